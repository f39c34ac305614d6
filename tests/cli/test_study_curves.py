"""The curves and limits of a study, on rules whose answers have closed forms."""

import csv
import json
import math
from pathlib import Path

import pytest

# With u = (L - 100 m) / B, the risk is 10^(|u| - 5). It is accepted for |u| < 2.5, and linear on a logarithmic scale.
RISK = """
    parameters:
      accepted: {title: Accepted, value: 0.00316227766}
    rules:
      risk: {title: Risk, formula: 10^(abs(length - 100 m) / breadth - 5)}
      low: {title: Low, formula: risk / 2}
      high: {title: High, formula: risk * 2}
      slenderness: {title: Slenderness, formula: length / breadth}
    checks:
      safe: {title: Safe, require: risk < accepted}
      not_too_long: {title: Not too long, require: length <= 145 m}
    results: [risk]
"""
STUDY = """
    format: 1
    title: A trial
    variables: {case: text}
    stages:
      - name: limit
        rules: trial.yaml
        ships:
          base: {length: 100 m}
          vary: {case: [one, two], breadth: [10 m, 20 m]}
        solve: {for: length, between: 90:200 m, limit: greatest}
        keep: [slenderness]
      - name: marks
        rules: trial.yaml
        ships: {from: limit}
        keep: [risk]
      - name: sweep
        rules: trial.yaml
        ships:
          vary: {case: [one, two], breadth: [10 m, 20 m], length: 60:160:10 m}
        keep: [risk, low, high, accepted]
        curves:
          x: length
          y: risk
          each: breadth
          panel: case
          scale: log
          band: [low, high]
          threshold: accepted
          marks: marks
"""


def rows(path):
    with Path(path).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


@pytest.fixture
def study(cli, write, write_rules):
    write_rules(RISK)
    return lambda text, jobs=1: cli("study", write("study.yaml", text), "-o", "out", "--jobs", str(jobs))


def lines():
    return json.loads(Path("out/study.json").read_text())["stages"][-1]["curves"]["lines"]


def test_ranges_least_values_and_marks_are_those_of_the_closed_form(study):
    done = study(STUDY)
    assert done.exit_code == 0
    narrow, wide, *others = lines()
    assert [(one["panel"], one["each"]) for one in others] == [("two", 10), ("two", 20)]
    ends = {"from": pytest.approx(75), "from_end": "interpolated", "to": pytest.approx(125), "to_end": "interpolated"}
    assert narrow["passing"] == [ends]
    assert narrow["least"] == {"x": 100, "y": pytest.approx(1e-5), "open": False}
    assert narrow["mark"]["x"] == pytest.approx(125, abs=0.0011)
    assert narrow["mark"]["governed_by"] == "safe"
    assert (wide["passing"][0]["from"], wide["passing"][0]["from_end"]) == (60, "open")
    assert (wide["mark"]["x"], wide["mark"]["governed_by"]) == (145, "not_too_long")
    assert wide["mark"]["y"] == pytest.approx(10**-2.75)
    assert [float(row["slenderness"]) for row in rows("out/limit.csv")[:2]] == pytest.approx([12.5, 7.25], abs=2e-4)
    first = rows("out/sweep.curves.csv")[0]
    assert (float(first["passes_to [m]"]), first["mark_governed_by"]) == (pytest.approx(125), "safe")
    assert "75 to 125" in done.stdout
    assert "60 (open)" in done.stdout
    assert "risk against length" in Path("out/study.html").read_text(encoding="utf-8")


def test_an_end_that_the_threshold_does_not_explain_is_the_last_point_tried(study):
    study(STUDY.replace("10 m, 20 m", "10 m, 40 m").replace("scale: log", "scale: linear"))
    narrow, wide, *_ = lines()
    assert narrow["passing"][0]["to"] == pytest.approx(120 + 10 * (10**-2.5 - 1e-3) / (1e-2 - 1e-3))
    assert (wide["passing"][0]["to"], wide["passing"][0]["to_end"]) == (140, "tried")


def test_limits_are_shared_among_workers_and_resumed_unless_the_search_changes(study):
    limit = STUDY[: STUDY.index("      - name: marks")]
    study(limit, jobs=2)
    assert "(4 from before)" in study(limit).stderr
    assert "from before" not in study(limit.replace("90:200 m, limit: greatest", "30:110 m, limit: least")).stderr
    assert [float(row["length [m]"]) for row in rows("out/limit.csv")[:2]] == pytest.approx([75, 50], abs=0.0011)


@pytest.mark.parametrize(
    ("between", "reason"), [("90:110 m", "still pass at a length of 110 m"), ("160:200 m", "no length from 160 m")]
)
def test_a_ship_without_a_limit_is_never_marked_at_the_base_value(study, between, reason):
    assert study(STUDY.replace("90:200 m", between)).exit_code == 2
    mark = lines()[0]["mark"]
    assert (mark["x"], mark["y"]) == (None, None)
    assert reason in mark["reason"]


def test_a_limit_is_in_the_unit_of_its_range_and_its_mark_in_that_of_the_curve(study):
    study(STUDY.replace("90:200 m", "300:600 ft"))
    assert float(rows("out/limit.csv")[1]["length [ft]"]) == pytest.approx(145 / 0.3048, abs=0.0011)
    assert math.isclose(lines()[1]["mark"]["x"], 145, abs_tol=0.001)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("y: risk", "y: riks", "no column of numbers `riks`"),
        ("[low, high]\n", "[low, length]\n", "`length` is"),
        ("marks: marks", "marks: sweep", "no earlier stage `sweep`"),
        ("marks: marks", "marks: limit", "the ships of `limit` have no column of numbers `risk`"),
        ("          panel: case\n", "", "share a place on one curve"),
        ("for: length", "for: breadth", "solved for, and given too"),
        ("for: length", "for: accepted", "not an input"),
        ("90:200 m", "200:90 m", "does not run upward"),
        ("90:200 m", "'90:200'", "no unit"),
    ],
)
def test_a_slip_is_named_with_its_line(study, old, new, message):
    done = study(STUDY.replace(old, new))
    assert done.exit_code == 2
    assert message in done.stderr
    assert "study.yaml:" in done.stderr
