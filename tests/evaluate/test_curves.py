"""Curves, bounds and loading conditions, on GZ = a sin 2θ, for which everything has a closed form."""

import json
from math import asin, cos, degrees, radians, sin

import numpy as np
import pytest

import deckline

RULES = """
vocabulary: none
per_condition: yes
inputs:
  gz_curve:
    title: Righting arms
    columns: ["heel [deg]", "gz [m]"]
    symmetry: odd
    remembers: {kg: gz_curve_kg}
  kn_curve:
    title: Cross curves
    columns: ["heel [deg]", "kn [m]", "weight [t]"]
    symmetry: odd
  kg: {title: KG, unit: m, default: 0 m}
  gz_curve_kg: {title: KG of the curve, unit: m, default: kg}
  weight: {title: Weight, unit: t}
  lever: {title: Heeling lever, unit: m, default: 0.2 m}
rules:
  gz:
    along: heel [deg]
    unit: m
    cases:
      - when: given(kn_curve)
        formula: kn_curve(heel, weight)
      - otherwise: gz_curve - (kg - gz_curve_kg) * sin(heel)
  arm:
    along: θ [rad]
    unit: mm
    formula: lever * cos(θ)
  first: {unit: deg, formula: "crossing_up(gz - arm, 0 deg, 90 deg)"}
  second: {unit: deg, formula: "crossing_down(gz - arm, first, 180 deg)"}
  limit: {unit: deg, formula: "min(50 deg, second)"}
  reserve: {unit: m rad, formula: "area(gz - arm, first, limit)"}
  to_40: {unit: m rad, formula: "area(gz, 0 deg, 40 deg)"}
  doubled: {unit: m deg, formula: 2 * to_40}
  windward: {unit: m rad, formula: "area(gz, -20 deg, 0 deg)"}
  top: {unit: m, formula: "maximum(gz, 0 deg, 90 deg)"}
  top_at: {unit: deg, formula: "maximum_at(gz, 0 deg, 90 deg)"}
  gm: {unit: m, formula: "slope(gz, 0 deg) * 1 rad"}
  at_60: {unit: mm, formula: gz(60 deg)}
  graded:
    unit: m
    cases:
      - when: to_40 > 0.3 m rad
        formula: 2 m
      - otherwise: 1 m
results: [to_40]
checks:
  enough_area: {require: to_40 >= 0.09 m rad}
  heel_is_small: {require: first <= 16 deg}
"""


@pytest.fixture
def rules(load_rules):
    return load_rules(RULES)


def curve(a=1.0, end=95, start=0):
    heels = np.arange(start, end + 1, 2.5)
    return {"heel [deg]": heels.tolist(), "gz [m]": (a * np.sin(2 * np.radians(heels))).round(12).tolist()}


def test_measures_match_their_closed_forms(rules):
    found = rules.evaluate({"gz_curve": curve()})
    first = asin(0.1)
    expected = {
        "first": degrees(first),
        "second": 90,
        "reserve": (cos(2 * first) - cos(radians(100))) / 2 - 0.2 * (sin(radians(50)) - 0.1),
        "to_40": (1 - cos(radians(80))) / 2,
        "windward": -(1 - cos(radians(40))) / 2,
        "top": 1,
        "top_at": 45,
        "gm": 2,
        "at_60": 1000 * sin(radians(120)),
    }
    assert {name: found[name].value for name in expected} == pytest.approx(expected, rel=1e-5)
    assert found["gz"].value(-15) == pytest.approx(-0.5)
    assert found["to_40"].working.substituted == "area(gz, 0 deg, 40 deg)"


def test_a_short_curve_gives_bounds_that_decide_what_they_can(rules):
    found = rules.evaluate({"gz_curve": curve(end=30)})
    assert (found["to_40"].value, found["to_40"].at_most) == (None, None)
    assert found["to_40"].at_least == pytest.approx(0.25, rel=1e-5)
    assert found["doubled"].at_least == pytest.approx(degrees(0.5), rel=1e-5)
    assert (found["limit"].at_least, found["limit"].at_most) == pytest.approx((30, 50))
    assert found["top"].at_least == pytest.approx(sin(radians(60)))
    assert found["at_60"].missing == ("gz_curve beyond 30 deg",)
    assert (found["graded"].status, found["graded"].at_least) == ("undetermined", None)
    assert found.verdict == "pass"
    assert found.summary()["bounds"]["second"] == {"at_least": pytest.approx(30), "unit": "deg"}


def test_a_bound_that_proves_nothing_leaves_the_check_undetermined(rules):
    found = rules.evaluate({"gz_curve": curve(0.3, end=30), "lever": "0.01 m"})
    assert found.checks == {"enough_area": "undetermined", "heel_is_small": "pass"}
    assert "gz_curve beyond 30 deg" in found.missing


def test_a_crossing_beyond_the_data_is_capped(rules):
    assert rules.evaluate({"gz_curve": curve(end=55)})["limit"].value == 50


def test_an_arm_that_is_never_reached_fails(rules):
    found = rules.evaluate({"gz_curve": curve(end=85), "lever": "3 m"})
    assert (found.checks["heel_is_small"], found["reserve"].value) == ("fail", 0)
    assert "at least 85 deg; needs at most 16 deg" in str(found)


def test_loll_and_list(rules):
    heels = np.arange(0, 61, 2.5)
    lolling = {"heel [deg]": heels, "gz [m]": np.sin(np.radians(heels)) * (np.tan(np.radians(heels)) ** 2 - 0.04)}
    found = rules.evaluate({"gz_curve": lolling, "lever": "0 m"})
    assert found["first"].value == pytest.approx(degrees(np.arctan(0.2)), abs=1e-3)
    listed = {"heel [deg]": [0, 10, 20, 30], "gz [m]": [-0.1, 0.1, 0.3, 0.5]}
    assert rules.evaluate({"gz_curve": listed})["windward"].missing == ("gz_curve below 0 deg",)


def test_cross_curves_are_linear_in_weight_and_never_extrapolated(rules, write):
    rows = [f"{w};{h};{a * sin(radians(2 * h)):.9f}" for w, a in ((100, 1), (200, 2)) for h in range(5, 91, 5)]
    write("kn.csv", "\n".join(["Weight [t];Heel (deg);KN [m]", *rows]).replace(".", ","))
    assert rules.evaluate(write("a.yaml", "kn_curve: kn.csv\nweight: 125 t"))["top"].value == pytest.approx(1.25)
    assert "kn_curve at 250 t" in rules.evaluate(write("b.yaml", "kn_curve: kn.csv\nweight: 250 t")).missing


def test_each_row_of_a_fleet_is_that_ship_alone(rules, write):
    files = {
        end: write(
            f"{end}.csv",
            "heel [deg],gz [m]\n" + "".join(f"{h},{sin(radians(2 * h)):.6f}\n" for h in range(0, end + 1, 5)),
        )
        for end in (15, 30, 90)
    }
    columns = {"gz_curve": [str(files[end]) if end else None for end in (15, 30, 90, 0, 90, 30, 0)]}
    columns |= {"lever": [0.2, 0.2, 0.2, 0.2, 3, None, 0.1], "kg": [1, 1, 2, 2.2, None, 3, None]}
    fleet = rules.evaluate_fleet(columns, base={"gz_curve": curve(0.5, 55), "kg": "2 m"})
    assert set(fleet.verdicts) == {"pass", "fail", "undetermined"}
    for row in range(len(fleet)):
        alone = fleet.derivation(row)
        assert fleet.verdicts[row] == alone.verdict
        for name in ("first", "limit", "reserve", "top", "graded", "doubled", "gm"):
            assert fleet[name].tolist()[row] == alone[name].value


def test_conditions_are_all_run_and_the_worst_governs(write_rules, write, cli):
    ship = {"gz_curve": curve(), "kg": "5 m"}
    ship["conditions"] = [
        {"name": "deep"},
        {"name": "light", "kg": "5.5 m"},
        {"name": "own", "kg": "9 m", "gz_curve": curve(2)},
    ]
    rules, path = write_rules(RULES), write("ship.json", json.dumps(ship))
    printed = json.loads(cli("run", rules, path, "--json").stdout)
    assert [one["results"]["gm"]["value"] for one in printed["conditions"]] == pytest.approx([2, 1.5, 4], rel=1e-5)
    assert (printed["condition"], printed["verdict"]) == ("light", "pass")
    assert cli("run", rules, path, "--set", "kg=7 m").exit_code == 1
    assert cli("run", rules, path, "--set", "kg=7 m", "--condition", "own").exit_code == 0
    assert "Did you mean `deep`" in cli("run", rules, path, "--condition", "deeep").stderr
    assert "a curve in m, from -95 to 95 deg" in cli("explain", rules, path, "top").stdout
    assert len(json.loads(cli("explain", rules, path, "--json").stdout)["conditions"]) == 3


def test_other_rule_sets_take_the_top_of_the_file():
    ship = {"length": "100 m", "block_coefficient_85": 0.6, "conditions": [{"name": "odd", "length": "200 m"}]}
    found = deckline.load("bow-height-1966").evaluate(ship)
    assert (found["minimum_bow_height"].value, found.conditions) == (pytest.approx(4480), {})


@pytest.mark.parametrize(
    ("stated", "message"),
    [
        ({"heel [deg]": [0, 20, 10], "gz [m]": [0, 1, 2]}, "the heel 10 comes after 20"),
        ({"heel [deg]": [0, 10, 20], "gz [m]": [0, 1]}, "3 of heel and 2 of gz"),
        ({"heel [deg]": [0, 10, 20], "gz": [0, 1, 2]}, r"`gz \[m\]`"),
        ({"heel [deg]": [0, 10, 20], "kn [m]": [0, 1, 2]}, "cannot have a column"),
        ({"heel [deg]": [0, 10], "gz [m]": [0, 1]}, "at least 3 points"),
        ([1, 2], "should be a curve"),
        ("nowhere.csv", "there is no file"),
    ],
)
def test_a_bad_curve_says_what_is_wrong(rules, stated, message):
    with pytest.raises(deckline.DecklineError, match=message):
        rules.evaluate({"gz_curve": stated})


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("gz + 1 m", "is a curve, where a number is needed"),
        ("gz(3 m)", "needs an angle here"),
        ("maximum(lever, 0 deg, 9 deg)", "needs a curve"),
        ("maximum(gz, 0 deg)", "wrong number of values"),
        ("maximum(gz - 1, 0 deg, 9 deg)", "cannot subtract"),
        ("kn_curve(5 deg)", "an angle and a mass"),
    ],
)
def test_a_misused_curve_is_an_error_at_load(load_rules, formula, message):
    with pytest.raises(deckline.DecklineError, match=message):
        load_rules(RULES.replace("gz(60 deg)", f'"{formula}"'))
