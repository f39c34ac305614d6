"""Totals over the rows of a table, against the same sums written out."""

import json
from math import exp, log

import pytest

import deckline

RULES = """
vocabulary: none
symbols: {H: sea.height, T: sea.period, q: sea.count}
inputs:
  level: {title: Level, unit: m}
  response: {title: Response, columns: ["period [s]", "share"], between: linear}
tables:
  sea:
    lookup: [keyed, keyed]
    rows: |
      height [m],period [s],count
      1,6,50
      2,6,30
      2,8,15
      4,8,5
rules:
  mean_height: {unit: mm, formula: sum(q * H) / sum(q)}
  above: {formula: sum(q where H > level and T < 9 s) / sum(q)}
  steepest: {unit: m/s, formula: max(H / T)}
  spared: {unit: 1/m, formula: sum(1 / (H - 1 m) where H > 1 m)}
  has_long: {formula: any(T > 7 s)}
  top: {unit: m, formula: "quantile(H, q, 95 %)"}
  next_top: {unit: m, formula: "quantile(H, q, 0.951)"}
  felt: {unit: m, formula: sum(q * H * response(T)) / sum(q)}
  chance:
    along: x [m]
    formula: sum(q * exp(-x / H)) / sum(q)
  single:
    along: x [m]
    formula: sum(exp(-x / H) where H > 3 m)
  root: {unit: m, formula: "crossing_down(single - 0.1, 0 m, 50 m)"}
"""
SHIP = {"level": "1.5 m", "response": {"period [s]": [5, 9], "share": [1, 0]}}


def test_totals_match_the_sums_written_out(load_rules):
    found = load_rules(RULES).evaluate(SHIP)
    expected = {
        "mean_height": 1600,
        "above": 0.5,
        "steepest": 0.5,
        "spared": 2 + 1 / 3,
        "top": 2,
        "next_top": 4,
        "felt": (110 * 0.75 + 50 * 0.25) / 100,
        "root": 4 * log(10),
    }
    assert {name: found[name].value for name in expected} == pytest.approx(expected)
    assert found["has_long"].value is True
    assert found["chance"].value(2) == pytest.approx(0.5 * exp(-2) + 0.45 * exp(-1) + 0.05 * exp(-0.5))
    assert found["above"].working.substituted == "sum(q where H > 1.5 m and T < 9 s) / sum(q)"


def test_each_ship_of_a_fleet_has_its_own_rows(load_rules):
    fleet = load_rules(RULES).evaluate_fleet({"level": [0.5, 3, None, 9]})
    assert fleet["above"].tolist() == [1, 0.05, None, 0]


def test_a_curve_that_misses_a_row_is_not_stretched(load_rules):
    found = load_rules(RULES).evaluate({"response": {"period [s]": [5, 7], "share": [1, 0]}})
    assert found["felt"].missing == ("response beyond 7 s",)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("H / 1 s", "has a value for each row"),
        ("max(H / T - sum(H / T))", "cannot stand inside another sum"),
        ("quantile(H / T, q)", "wrong number of values"),
        ("quantile(H / T, q, q)", "share cannot differ"),
        ("sum(H / T * maximum(response, 5 s, T))", "cannot depend on the table's row"),
        ("sum(H^2 / (H - 1 m) / T)", "division by zero in a row"),
        ("max(H / T where H > 9 m)", "no row to choose from"),
        ("quantile(H / T, -q, 0.5)", "may not be negative"),
    ],
)
def test_misuse_is_named(load_rules, formula, message):
    with pytest.raises(deckline.DecklineError, match=message):
        load_rules(RULES.replace("max(H / T)", f'"{formula}"')).evaluate(SHIP)


def test_verify_redoes_plain_totals_by_its_own_arithmetic(write_rules, write, cli):
    rules, ship = write_rules(RULES), write("ship.yaml", json.dumps(SHIP))
    text = cli("explain", rules, ship, "--json").stdout
    found = json.loads(cli("verify", write("record.json", text), "--rules", rules, "--ship", ship, "--json").stdout)
    assert found["outcome"] == "verified"
    assert {one["name"] for one in found["rerun"]} == {"felt", "chance", "single", "root"}
    for name, forged in (("mean_height", 1700), ("top", 4), ("above", 0.2)):
        record = json.loads(text)
        next(step for step in record["steps"] if step["name"] == name)["value"] = forged
        found = json.loads(cli("verify", write("forged.json", json.dumps(record)), "--json").stdout)
        assert found["wrong"][0]["name"] == name
