"""The load line rules, run by the engine, against a calculation that shares no code with either."""

from pathlib import Path

import pytest
import yaml
from hypothesis import HealthCheck, given, settings

import deckline
from oracles.load_line import assign
from oracles.random_ships import ships

EXAMPLES = Path(__file__).parents[2] / "regulations" / "icll" / "examples"


def examples_with_values():
    for path in sorted(EXAMPLES.rglob("*.yaml")):
        group = path.relative_to(EXAMPLES).with_suffix("").parts[0]
        for example in yaml.safe_load(path.read_text(encoding="utf-8"))["examples"]:
            # The oracle has no geometry; examples with a hull are boxes, worked in closed form.
            if "expect" in example and not {"hull", "generated_hull"} & set(example["ship"]):
                edition = group
                if group == "editions":
                    edition = "2005" if example["ship"]["keel_laid"].year >= 2005 else "1966"
                yield edition, example


def disagreements(computed):
    found = []
    compared = 0
    for edition, example in examples_with_values():
        if example["origin"].startswith("computed") != computed:
            continue
        results = assign(edition, example["ship"])
        for name, expected in example["expect"].items():
            compared += 1
            agrees = results[name] == expected if isinstance(expected, str) else within(results[name], *expected)
            if not agrees:
                found.append((example["name"], name, expected, results[name]))
        for name, outcome in example.get("checks", {}).items():
            if results.get(name) is not {"pass": True, "fail": False}.get(outcome):
                found.append((example["name"], name, outcome, results.get(name)))
    assert compared
    return found


def within(actual, value, _unit, tolerance):
    return abs(actual - value) <= tolerance


def test_oracle_reproduces_the_published_examples():
    assert disagreements(computed=False) == []


def test_computed_examples_hold_the_oracles_values():
    assert disagreements(computed=True) == []


@pytest.fixture(scope="module", params=["1966", "2005"])
def edition_and_rules(request):
    return request.param, deckline.load(f"icll-{request.param}")


@settings(derandomize=True, deadline=None, max_examples=120, suppress_health_check=[HealthCheck.too_slow])
@given(ship=ships())
def test_engine_agrees_with_the_oracle(edition_and_rules, ship):
    edition, rules = edition_and_rules
    expected = assign(edition, ship)
    if expected["maximum_draught"] <= 0:
        with pytest.raises(deckline.DecklineError, match="whole depth"):
            rules.evaluate(ship)
        return
    derivation = rules.evaluate(ship)
    assert {name: derivation[name].value for name in expected} == pytest.approx(expected, abs=1e-6)
