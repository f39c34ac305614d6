"""The two bow heights as a zen-engine decision, which takes one ship at a time. With `cold`, it works one and exits."""

import json
import sys
import time

import zen

SHIP = {"L": 150, "D": 12, "Cb": 0.72, "Cwf": 0.8}
FORMULAS = {
    "old": "(L < 250 ? 56 * L * (1 - L / 500) : 7000) * 1.36 / (max([Cb, 0.68]) + 0.68)",
    "x": "min([L, 300]) / 100",
    "joint": "1000 * (6.081 * $.x - 1.958 * $.x ^ 2 + 0.223 * $.x ^ 3)"
    " * (2.080 + 0.609 * Cb - 1.603 * Cwf - 0.0129 * L / (0.85 * D))",
}
expressions = [{"id": key, "key": key, "value": value} for key, value in FORMULAS.items()]
graph = {
    "nodes": [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "work", "name": "work", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ],
    "edges": [{"id": "a", "sourceId": "in", "targetId": "work"}, {"id": "b", "sourceId": "work", "targetId": "out"}],
}
decision = zen.ZenEngine().create_decision(json.dumps(graph))
result = decision.evaluate(SHIP)["result"]
found = {"heights": [result["old"], result["joint"]]}
if sys.argv[1] != "cold":
    start = time.process_time()
    for _ in range(5000):
        decision.evaluate(SHIP)
    found["fleet"] = (time.process_time() - start) / 5000 * int(sys.argv[1])
print(json.dumps(found))
