"""Slopes and thresholds, against closed forms and against differences of whole runs."""

import json
from math import cos, log, radians, sin

import pytest

from deckline.files.bundled import EXAMPLES

RULES = """
vocabulary: none
inputs:
  x: {title: x, unit: m}
  y: {title: y, unit: cm}
  angle: {title: Angle, unit: deg}
  follows: {title: Follows, unit: m, default: 3 * x}
  absent: {title: Absent, unit: m}
  arms: {title: Arms, columns: ["heel [deg]", "gz [m]"], symmetry: odd}
tables:
  line: {file: rows.csv}
  stairs: {file: rows.csv, lookup: step}
rules:
  gz: {along: "heel [deg]", unit: m, formula: arms - x * sin(heel)}
  cased:
    unit: m
    cases:
      - when: x > 2.03 m and y > 1 cm
        formula: 3 * x + 1 m
      - otherwise: x
  bent:
    unit: m
    cases:
      - when: x > 2 m
        formula: 4 * x - 6 m
      - otherwise: x
  answer: {unit: m, formula: "%s"}
results: [answer]
"""


@pytest.fixture
def explain(cli, write, write_rules):
    def explain(formula, *more):
        write("rows.csv", "key [m],value [m]\n0,0\n2,10\n4,40\n6,50\n")
        heels = list(range(0, 91, 2))
        arms = {"heel [deg]": heels, "gz [m]": [round(3 * sin(radians(2 * heel)), 12) for heel in heels]}
        ship = write("ship.json", json.dumps({"x": "2 m", "y": "300 cm", "angle": "30 deg", "arms": arms}))
        return json.loads(cli("explain", write_rules(RULES % formula), ship, "--sensitivity", "--json", *more).stdout)

    return explain


def slopes(found, side="above"):
    return {name: one[side] for name, one in found["slopes"].items()}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("x^2 / y * sin(angle)", {"x": 2 / 3, "y": -2 / 900, "angle": 4 / 3 * cos(radians(30)) * radians(1)}),
        ("sqrt(x * y) + follows", {"x": 1.5 / 6**0.5 + 3, "y": 0.01 / 6**0.5}),
        ("round(x * 1.2345, 1 cm) + abs(x - y)", {"x": 0.2345, "y": 0.01}),
        ("x * max(x, min(y, 9 m)) / 1 m", {"x": 3, "y": 0.02}),
        ("line(y) + stairs(y + x)", {"x": 0, "y": 0.15}),
        ("area(gz, 0 deg, angle) / 1 rad", {"x": cos(radians(30)) - 1, "angle": radians(3 * sin(radians(60)) - 1)}),
    ],
)
def test_slopes_match_closed_forms(explain, formula, expected):
    found = explain(formula)
    assert slopes(found) == slopes(found, "below") == pytest.approx(expected, rel=1e-6)
    said = " ".join(found["notices"])
    assert ("transparent" in said, "finite differences" in said) == ("round" in formula, "area" in formula)


@pytest.mark.parametrize(
    ("formula", "above", "below"),
    [("line(x)", 15, 5), ("min(3 * x, 6 m)", 0, 3), ("bent", 4, 1), ("stairs(x)", 0, None)],
)
def test_a_corner_has_two_slopes(explain, formula, above, below):
    assert explain(formula)["slopes"]["x"] == {"value": 2, "unit": "m", "above": above, "below": below}


def test_what_has_no_slope_is_not_given_one(explain):
    assert slopes(explain("sqrt((x - 2 m) * 1 m)")) == {"x": None}
    assert "lacks absent" in explain("x + absent")["notices"][0]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("cased", ("condition", "x", 0.03, 5.06, 3)),
        ("max(x^2 / 1 m, 4.1 m)", ("max", "x", 4.1**0.5 - 2, 0, 2 * 4.1**0.5)),
        ("stairs(y + 97 cm)", ("table step", "y", 3, 30, 0)),
        ("line(x + 3.99 m)", ("table end", "x", 0.01, None, None)),
    ],
)
def test_close_thresholds(explain, formula, expected):
    (found,) = explain(formula)["thresholds"]
    assert (found["kind"], found["input"]) == expected[:2]
    for key, value in zip(("change", "jump", "slope"), expected[2:], strict=True):
        assert found[key] == (value and pytest.approx(value, rel=1e-3))


def test_a_far_threshold_is_not_flagged(explain):
    assert explain("cased", "--set", "x=1.9 m")["thresholds"] == []


def test_the_load_line_rules_match_differences_of_whole_runs(cli):
    ship = EXAMPLES / "container-ship.yaml"
    found = json.loads(cli("explain", "icll-2005", ship, "corrected_freeboard", "--sensitivity", "--json").stdout)
    keys = {name: name for name in ("stem_to_rudder_stock", "moulded_depth", "block_coefficient_85", "deck_thickness")}
    keys |= {"superstructure.length[2]": "forecastle_length", "superstructure.height[1]": "raised_quarterdeck_height"}
    for name, key in keys.items():
        slope, values = found["slopes"][name], []
        for step in (-1e-4, 1e-4):
            setting = f"{key}={slope['value'] + step:.9f} {slope['unit']}"
            done = cli("run", "icll-2005", ship, "--json", "--set", setting)
            values.append(json.loads(done.stdout)["results"]["corrected_freeboard"]["value"])
        assert slope["above"] == pytest.approx((values[1] - values[0]) / 2e-4, rel=1e-5), name


def test_a_formula_that_sympy_would_make_complex_has_its_slope(explain):
    found = explain("abs(2^sqrt(x / 1 m)) * 1 m")
    assert slopes(found) == pytest.approx({"x": 2**2**0.5 * log(2) / (2 * 2**0.5)})


def test_a_slope_through_a_hull_agrees_with_two_whole_runs(cli):
    ship, name = EXAMPLES / "bow-wetness.yaml", "minimum_bow_height"
    runs = [cli("run", "wetness-ltp", ship, "--set", f"uv_number={n}", "--json").stdout for n in (5.9, 6.1)]
    low, high = (json.loads(run)["results"][name]["value"] for run in runs)
    slope = json.loads(cli("explain", "wetness-ltp", ship, name, "--sensitivity", "--json").stdout)["slopes"][
        "uv_number"
    ]
    assert [slope["above"], slope["below"]] == pytest.approx([(high - low) / 0.2] * 2, rel=0.05)
