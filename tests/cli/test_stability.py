"""The commands on a stability rule set. With KN = 5 sin θ + a sin 2θ, every limit of 2.2 has a closed form."""

import csv
import io
import json
from math import cos, radians, sin

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.files.bundled import EXAMPLES

CODE, BOX = "is-code-2008", EXAMPLES / "box-ship.yaml"
HULL = {
    "waterline_length": "100 m",
    "breadth": "15 m",
    "block_coefficient_at_draught": 0.65,
    "bilge": "sharp",
    "flooding_angle": "60 deg",
    "deck_edge_angle": "25 deg",
    "windage_area": "300 m2",
    "windage_lever": "5 m",
    "displacement": "4000 t",
    "draught": "4 m",
    "kg": "5 m",
}
HEELS = [2.5 * n for n in range(37)]


def kn(a, heel):
    return round(5 * sin(radians(heel)) + a * sin(radians(2 * heel)), 9)


@pytest.fixture
def ship(write):
    rows = [f"{weight},{heel},{kn(a, heel)}" for weight, a in ((4000, 0.8), (6000, 2.2)) for heel in HEELS]
    write("kn.csv", "\n".join(["displacement [t],heel [deg],kn [m]", *rows]))
    return write("ship.json", json.dumps(HULL | {"kn_curve": "kn.csv"}))


def test_the_limit_curve_and_the_least_gm(cli, ship):
    sweep = "--vary", "displacement=4000,5000", "--vary", "draught = displacement / (1000 t/m)"
    found = json.loads(cli("solve", CODE, ship, "--for", "kg", *sweep, "--json").stdout)
    # The arm at 30 deg is 0.2 m; the curve is level at 25 deg.
    rises = {
        "enough_righting_arm": (0.8, (0.8 * sin(radians(60)) - 0.2) / 0.5),
        "maximum_late_enough": (1.5, 3 * cos(radians(50)) / cos(radians(25))),
    }
    for answer, (check, (a, rise)) in zip(found["answers"], rises.items(), strict=True):
        (limit,) = answer["limits"]
        assert (limit["beyond"]["names"], limit["confirmed"]) == ([check], True)
        assert limit["value"] == pytest.approx(5 + rise, abs=1e-4)
        assert limit["results"]["metacentric_height"]["value"] == pytest.approx(2 * a - rise, abs=1e-4)
    assert not any("The draught was" in notice for notice in found["notices"])
    assert any("The flooding angle was" in notice for notice in found["notices"])


def test_a_draught_that_is_not_tied_is_warned_of(cli, ship):
    shown = cli("solve", CODE, ship, "--for", "kg", "--between", "6:8", "--vary", "displacement=5000,5500").stdout
    assert "The draught was stated for another displacement" in shown
    assert "metacentric_height [m]" in shown


def test_batch_reads_curves_from_a_column(cli, ship, write):
    write("one.csv", "heel [deg],kn [m]\n" + "\n".join(f"{heel},{kn(1, heel)}" for heel in HEELS))
    fleet = write("fleet.csv", "name,kn_curve,displacement [t]\na,kn.csv,5000\nb,one.csv,5000\nc,,6000\nd,,7000\n")
    rows = list(csv.DictReader(io.StringIO(cli("batch", CODE, fleet, "--base", ship).stdout)))
    assert [row["verdict"] for row in rows] == ["pass", "pass", "pass", "undetermined"]
    assert [float(row["area_to_30 [m rad]"]) for row in rows[:3]] == pytest.approx([0.375, 0.25, 0.55], rel=1e-5)


def test_a_fleet_ties_only_a_single_curve_to_its_displacement(ship, write):
    one = write("one.csv", "heel [deg],kn [m]\n10,1\n20,2\n30,3\n")
    columns = {"kn_curve": [str(ship.parent / "kn.csv"), str(one)], "displacement": [5000, 5000]}
    rules = deckline.load(CODE)
    fleet = rules.evaluate_fleet(columns)
    assert fleet["kn_curve_displacement"].tolist() == [None, 5000]
    assert [fleet.derivation(row)["kn_curve_displacement"].value for row in (0, 1)] == [None, 5000]


def test_diff_finds_a_ship_with_curves(cli, write_rules, write):
    changed = write_rules("rules:\n  area_to_30:\n    formula: area(GZ, 0 deg, 28 deg)\n", amends=CODE)
    (part,) = json.loads(cli("diff", CODE, changed, "--json").stdout)["parts"]
    (change,) = [one for one in part["changes"] if one["witness"]]
    witness = write("witness.json", json.dumps(change["witness"]["ship"]))
    areas = [deckline.load(rules).evaluate(witness)["area_to_30"].value for rules in (CODE, changed)]
    assert areas == pytest.approx([(1 - cos(radians(2 * end))) / 2 for end in (30, 28)], rel=1e-5)


def test_compare_says_when_different_conditions_govern(cli, write_rules):
    stiffer = write_rules("checks:\n  enough_gm:\n    require: GM >= 0.8 m\n", amends=CODE)
    notices = " ".join(json.loads(cli("compare", CODE, stiffer, BOX, "--json").stdout)["notices"])
    assert all(words in notices for words in ("loaded arrival", "part load", "Choose one with --condition"))


@pytest.mark.parametrize("setting", ["tcg=0 m", "tcg=0.1 m", "kg=7.5 m"])
def test_a_record_verifies(cli, write, setting):
    record = cli("explain", CODE, BOX, "--condition", "part load", "--set", setting, "--json").stdout
    assert cli("verify", write("record.json", record)).exit_code == 0


def test_the_template_shows_how_to_write_a_curve(cli, write):
    blank = cli("template", CODE).stdout
    assert "gz_curve:\n#  heel [deg]: []\n#  gz [m]: []\n" in blank
    assert not [key for key in yaml.safe_load(blank) if key.endswith("_displacement")]
    assert cli("run", CODE, write("blank.yaml", blank)).exit_code == 3


def test_a_ship_that_capsizes_fails_with_the_reason(cli):
    ran = cli("run", CODE, BOX, "--set", "kg=7.5 m")
    assert ran.exit_code == 1
    assert "never reaches the heeling arm of the gust" in ran.stdout


@settings(max_examples=25, derandomize=True, deadline=None)
@given(kg=st.floats(3, 9), tcg=st.floats(-1, 1))
def test_any_loading_gets_a_verdict_and_none_passes_without_gm(kg, tcg):
    curve = {"heel [deg]": HEELS, "kn [m]": [kn(1, heel) for heel in HEELS]}
    found = deckline.load(CODE).evaluate(HULL | {"kn_curve": curve, "kg": f"{kg:.4f} m", "tcg": f"{tcg:.4f} m"})
    assert found.verdict in (("fail",) if kg > 6.85 else ("pass", "fail"))


def test_the_box_ships_cross_curves_are_wall_sided_until_her_deck_edge_goes_under():
    rows = csv.reader((EXAMPLES / "box-ship-cross-curves.csv").read_text().splitlines()[2:])
    for weight, heel, arm in (map(float, row) for row in rows if float(row[1]) <= 10):
        draught, angle = weight / 1148, radians(heel)
        wall_sided = draught / 2 + 14**2 / (12 * draught) * (1 + (sin(angle) / cos(angle)) ** 2 / 2)
        assert arm == pytest.approx(wall_sided * sin(angle), abs=6e-5)
