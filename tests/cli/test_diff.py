"""`diff` as its user meets it. Whether two formulas agree is known here by hand, and witnesses are run again."""

import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.analyse.diff import diff_rules
from deckline.cli.options import open_rules

BODY = """
symbols: {{L: length, T: draught}}
parameters:
  least: {{value: {least}}}
tables:
  allowance:
    rows: |
      length [m],extra [m]
      1,0
{rows}
      1000,9.99
rules:
  height:
    title: {title}
    unit: m
    formula: {formula}
  total:
    unit: m
    formula: height + least + allowance(L)
checks:
  high_enough: {{require: {require}}}
results: [total]
examples:
  - {{name: One, origin: By hand, ship: {{length: 100 m, draught: 6 m}}, verdict: pass}}
"""
USUAL = {"least": "2 m", "rows": "", "title": "Height", "formula": "(L + T) / 10", "require": "T <= total"}


@pytest.fixture
def pair(write_rules):
    def pair(before=None, **after):
        sides = {"old": before or {}, "new": after}
        return [write_rules(BODY.format(**USUAL | (before or {}) | own), id) for id, own in sides.items()]

    return pair


def changes(ran):
    return {one["name"]: one for part in json.loads(ran.stdout)["parts"] for one in part["changes"]}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("(L + T) / 10", "0.1 * T + 0.1 * L"),
        ("(L + T)^2 / L", "L + 2 * T + T^2 / L"),
        ("min(L, 300 m) / 10", "min(30000 mm, L / 10)"),
        ("abs(L - T)", "max(T - L, L - T)"),
    ],
)
def test_a_rewriting_is_proved_the_same(cli, pair, old, new):
    ran = cli("diff", *pair({"formula": old}, formula=new), "--json")
    assert (ran.exit_code, json.loads(ran.stdout)["outcome"]) == (0, "same")
    assert {name: one["outcome"] for name, one in changes(ran).items()} == {"height": "rewritten"}


@pytest.mark.parametrize(
    ("change", "name"),
    [
        ({"formula": "(L + T) / 10.001"}, "height"),
        ({"formula": "(min(L, 431 m) + T) / 10"}, "height"),
        ({"least": "2.1 m"}, "least"),
        ({"rows": "      700,8"}, "allowance"),
    ],
)
def test_a_witness_gives_the_same_figures_when_it_is_run(cli, pair, write, change, name):
    files = pair(**change)
    found = changes(cli("diff", *files, "--json"))
    assert list(found) == [name]
    assert (found[name]["outcome"], found[name]["downstream"]) == ("changed", ["total", "high_enough"])
    witness = found[name]["witness"]
    ship = write("ship.yaml", re.search(r"\{.*\}", cli("diff", *files).stdout)[0])
    values = [deckline.load(file).evaluate(ship)[witness["name"]].value for file in files]
    assert values == pytest.approx([witness["old"]["value"], witness["new"]["value"]], rel=1e-12)
    assert values[0] != values[1]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("L", "L + T - T"),
        ("L", "L * (L - 77 m) / (L - 77 m)"),
        ("L", "L + 0 * sqrt((L - 50 m) * 1 m)"),
        ("min(L, T)", "max(L, T)"),
        ("L\n    empirical: {L: m}", "L\n    empirical: {L: ft}"),
    ],
    ids=["missing input", "division by zero", "root of a negative", "least and greatest", "empirical unit"],
)
def test_what_only_looks_like_a_rewriting_is_not_proved(pair, old, new):
    books = (open_rules(str(one), ()) for one in pair({"formula": old}, formula=new))
    assert diff_rules(*books, ships=False).outcome == "unproved"


def test_a_strict_sign_differs_on_the_threshold(cli, pair):
    found = changes(cli("diff", *pair({"require": "T <= 7.31 m"}, require="T < 7.31 m"), "--json"))
    witness = found["high_enough"]["witness"]
    assert (witness["ship"], witness["old"]["status"], witness["new"]["status"]) == (
        {"draught": "7.31 m"},
        "pass",
        "fail",
    )


@pytest.mark.parametrize("formula", ["sqrt(L * L)", "L * 1.000000000001"])
def test_agreement_on_every_ship_tried_is_not_called_the_same(cli, pair, formula):
    ran = cli("diff", *pair({"formula": "L"}, formula=formula))
    assert ran.exit_code == 3
    assert "Whether they differ is not proved: 1 not proved either way." in ran.stdout


def test_a_row_on_the_line_and_another_unit_change_nothing(cli, pair):
    ran = cli("diff", *pair(rows="      501,5", least="2000 mm"), "--json")
    assert json.loads(ran.stdout)["outcome"] == "same"
    assert changes(ran)["allowance"]["cells"] == [{"keys": [501], "column": "extra", "old": None, "new": 5}]


def test_products_are_proved_the_same_only_when_they_are(pair):
    @settings(max_examples=8)
    @given(st.integers(1, 9), st.integers(1, 9), st.sampled_from([0, 1]))
    def holds(a, b, slip):
        old, new = f"(L + {a} * T) * (L + {b} * T) / L", f"L + {a + b} * T + {a * b + slip} * T^2 / L"
        found = diff_rules(*(open_rules(str(one), ()) for one in pair({"formula": old}, formula=new)))
        assert found.outcome == ("different" if slip else "same")

    holds()


def test_the_redline_marks_what_changed_and_shows_the_fleet(cli, pair, write, tmp_path):
    files = pair(formula="(L + T) / 20", title="<script>Height</script>", rows="      700,8")
    fleet = write("fleet.csv", "name,length [m],draught [m]\nA,94,6\nB,194,6\n")
    assert cli("diff", *files, fleet, "--result", "height", "-o", "a.html", "-o", "a.json").exit_code == 0
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert re.findall(r"<mn data-differs>(\d+)", page) == ["10", "20"]
    assert "<ins>8</ins>" in page
    assert "<svg" in page
    assert "<script" not in page
    data = json.loads((tmp_path / "a.json").read_text())
    assert (data["format"], data["fleet"]["changes"][0]["mean"]) == (1, pytest.approx(-7.5))


def test_a_rule_set_is_the_same_as_itself(cli):
    assert "They require the same: nothing has changed." in cli("diff", "icll", "icll").stdout


def test_the_joint_proposal_changes_the_bow_height_alone(cli):
    found = changes(cli("diff", "icll-2005", "icll-joint-d1", "--json"))
    assert [name for name, one in found.items() if one["outcome"] == "changed"] == ["minimum_bow_height"]
    assert "keel_laid_within_edition" not in found
    assert "summer_freeboard" in found["minimum_bow_height"]["downstream"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["-o", "a.pdf"], "End its name in .html or .json"),
        (["--by", "type"], "--by goes with a fleet"),
        (["old.yaml"], "is not a fleet"),
    ],
)
def test_slips_are_explained(cli, pair, words, message):
    ran = cli("diff", *pair(), *words)
    assert (ran.exit_code, ran.stdout) == (2, "")
    assert message in ran.stderr


@pytest.mark.parametrize("require", ["T / L * 1 rad <= atan(1)", "L / T >= exp(1)"])
def test_a_threshold_that_is_an_irrational_constant_is_found(cli, pair, require):
    strict = require.replace("=", "")
    found = changes(cli("diff", *pair({"require": require}, require=strict), "--json"))["high_enough"]
    assert (found["witness"]["old"]["status"], found["witness"]["new"]["status"]) == ("pass", "fail")
