"""The Navy's damage criteria, beyond what their worked examples show."""

import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.files.bundled import EXAMPLES, REGULATIONS

RULES, FRIGATE = "dds-079-1-damage", EXAMPLES / "frigate-damage.yaml"
ALLOWANCE = 0.05 * 0.3048
WIND = {
    "windage_area": "200 m2",
    "windage_lever": "5 m",
    "damaged_wind_speed": "30 kn",
    "damaged_roll_angle": "10 deg",
}
BOX = WIND | {
    "hull": str(REGULATIONS / "dds-079-1/damage/examples/box.csv"),
    "displacement": "10250 t",
    "kg": "6 m",
    "lcg": "50 m",
    "permeability": 1,
    "bulkheads": [{"x": "40 m"}, {"x": "60 m"}],
    "compartments": [{"name": "hold", "aft": "40 m", "forward": "60 m", "permeability": 1}],
    "damage_cases": [{"flooded": "hold"}],
}


@pytest.fixture(scope="module")
def rules():
    return deckline.load(RULES)


def listed(*arms):
    """A ship with one case for each listing arm, in which GZ = 0.5 sin 2θ - arm cos θ."""
    heels = list(range(-20, 55, 5))

    def curve(arm):
        gz = [round(0.5 * math.sin(2 * heel) - arm * math.cos(heel), 8) for heel in map(math.radians, heels)]
        return {"heel [deg]": heels, "gz [m]": gz}

    cases = [{"name": f"hit {n}", "gz_curve": curve(arm), "deck_clearance": "3 m"} for n, arm in enumerate(arms, 1)]
    return WIND | {"displacement": "1000 t", "damage_cases": cases}


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.lists(st.integers(1, 40), min_size=1, max_size=4, unique=True))
def test_the_greatest_list_is_the_worst_case_and_decides(rules, centimetres):
    found = rules.evaluate(listed(*(arm / 100 for arm in centimetres)))
    worst = centimetres.index(max(centimetres)) + 1
    heel = math.degrees(math.asin(max(centimetres) / 100 + ALLOWANCE))
    assert found["worst_case"].value == f"hit {worst}"
    assert found[f"case_heel[{worst}]"].value == pytest.approx(heel, abs=1e-3)
    assert found.verdict == ("pass" if heel <= 15 else "fail")


def test_forty_cases_read_as_a_summary(cli, write):
    ship = listed(*[0.1] * 38, 0.3)
    ship["damage_cases"].append({"name": "fore end", "sinks": True})
    done = cli("run", RULES, write("ship.json", json.dumps(ship)))
    said = " ".join(done.stdout.split())
    assert done.exit_code == 1 and len(done.stdout.splitlines()) < 70
    assert "The ship sinks in fore end" in said and "Fails for 1 of 39: hit 39" in said


def test_the_limiting_kg_of_a_flooded_box_is_that_of_the_closed_form(cli, write):
    """At 6.25 m the box is wall-sided up to 15 deg, where the allowance just holds it."""
    tangent, radius = math.tan(math.radians(15)), 20**2 / 12 / 6.25
    limit = 6.25 / 2 + radius * (1 + tangent**2 / 2) - ALLOWANCE / tangent
    ship = write("box.json", json.dumps(BOX | {"damaged_wind_speed": "1 kn", "damaged_roll_angle": "1 deg"}))
    for change, status in ((-0.002, "pass"), (0.002, "fail")):
        found = json.loads(cli("run", RULES, ship, "--set", f"kg={limit + change} m", "--json").stdout)
        assert found["checks"]["damaged_heel_is_small"]["status"] == status


def test_the_record_of_the_frigate_verifies(cli, write):
    done = cli("explain", RULES, FRIGATE, "--condition", "minimum operating", "--json")
    assert done.exit_code == 0
    checked = cli("verify", write("record.json", done.stdout), "--ship", FRIGATE)
    assert (checked.exit_code, checked.stdout.splitlines()[-1]) == (0, "VERIFIED")
