"""DDS 079-1's intact criteria against its Table 5, against separate calculations, and against each other."""

import json
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.files.bundled import EXAMPLES

RULES = "dds-079-1-intact"
PATROL_SHIP = EXAMPLES / "patrol-ship.yaml"
TABLE_5 = np.loadtxt(Path(__file__).with_name("dds-079-1-table-5.csv"), delimiter=",", skiprows=2)
FOOT_TON = 0.3048 * 1.0160469088  # in t m
HEELS = np.arange(0, 91, 2.5)


@pytest.fixture(scope="module")
def rules():
    return deckline.load(RULES)


def ship(loll=0.0, **keys):
    """KN is such that GZ = 0.5 sin 2θ - loll sin 4θ at a KG of 5 m."""
    heel = np.radians(HEELS)
    kn = 0.5 * np.sin(2 * heel) - loll * np.sin(4 * heel) + 5 * np.sin(heel)
    return {
        "kn_curve": {"heel [deg]": HEELS.tolist(), "kn [m]": kn.round(10).tolist()},
        "displacement": "1000 t",
        "kg": "5 m",
        "draught": "4 m",
        "service": "harbour",
        "windage_area": "400 m2",
        "windage_lever": "5 m",
    } | keys


def test_the_layer_method_gives_every_legible_cell_of_table_5(rules):
    bottom, depth, printed = TABLE_5.T
    fleet = rules.evaluate_fleet(
        {
            "draught [ft]": 2 * depth,
            "windage_layer_1_bottom [ft]": bottom,
            "windage_layer_1_top [ft]": bottom + 5,
            "windage_layer_1_area [ft2]": np.ones_like(bottom),
        }
    )
    assert len(printed) == 317
    assert (np.array(fleet["reference_wind_moment"].tolist()) / FOOT_TON).tolist() == pytest.approx(printed, abs=0.011)


@settings(max_examples=15)
@given(draught=st.floats(4, 38), height=st.floats(6, 99), length=st.floats(20, 900))
def test_a_triangular_profile_is_the_sum_of_its_layers(rules, draught, height, length):
    """The wind is even within a layer, so Simpson's rule is exact there."""
    profile = {"height [ft]": [0, draught, draught + height], "length [ft]": [length, length, 0]}
    found = rules.evaluate({"draught [ft]": draught, "side_profile": profile})
    gradient = Path(__file__).parents[2] / "tables" / "dds-079-1" / "wind-gradient.csv"
    bottom, wind = np.loadtxt(gradient, delimiter=",", skiprows=3).T
    z = np.linspace(bottom.clip(max=height), (bottom + 5).clip(max=height), 3)
    moments = np.array([1, 4, 1]) / 6 @ (length * (1 - z / height) * (z + draught / 2)) * (z[2] - z[0])
    assert found["reference_wind_moment"].value / FOOT_TON == pytest.approx(0.004 * wind**2 @ moments / 2240, rel=3e-4)


def test_a_profile_that_starts_above_the_waterline_gives_no_arm(rules):
    found = rules.evaluate(ship(side_profile={"height [m]": [5, 9], "length [m]": [50, 50]}))
    assert (found["wind_arm"].value, found.verdict) == (None, "undetermined")
    assert "side_profile below 5 m" in found.missing


@settings(max_examples=25)
@given(
    ice_kg=st.floats(5, 12),
    flooding=st.floats(10, 90),
    tcg=st.sampled_from([0, 0.03]),
    loll=st.sampled_from([0, 0.1, 0.26]),
    roll=st.floats(10, 30),
)
def test_the_icing_checks_turn_at_the_greatest_wind(rules, ice_kg, flooding, tcg, loll, roll):
    """The checks do not read the greatest wind, so they are a separate calculation of it."""
    iced = ship(loll, ice_weight="50 t", ice_kg=f"{ice_kg} m", tcg=f"{tcg} m")
    iced |= {"flooding_angle [deg]": flooding, "tested_roll_angle [deg]": roll}
    greatest = rules.evaluate(iced)["greatest_icing_wind"].value

    def fails(wind):
        checks = rules.evaluate(iced | {"icing_wind_speed [kn]": wind}).checks
        return any(status == "fail" for name, status in checks.items() if name.startswith("icing"))

    assert fails(max(greatest + 0.05, 1))
    assert greatest < 1.05 or not fails(greatest - 0.05)


def test_a_lift_is_the_ship_with_the_weight_aboard_and_a_crowd_of_its_moment(rules):
    slack = {"free_surface_correction": "0.11 m", "tcg": "0.022 m"}
    lifting = rules.evaluate(ship(lifted_weight="100 t", lift_height="7.2 m", lift_outreach="1 m", **slack))
    loaded = {"displacement": "1100 t", "kg": "5.2 m", "free_surface_correction": "0.1 m", "tcg": "0.02 m"}
    crowded = rules.evaluate(ship(crowd_weight="100 t", crowd_offset="1 m", **loaded))
    for measure in ("heel", "arm_ratio", "reserve_ratio"):
        assert lifting[f"lifting_{measure}"].value == pytest.approx(crowded[f"crowding_{measure}"].value)
    assert "cross curve with the lift is taken as that without" in " ".join(str(lifting).split())


def test_an_arm_that_is_never_reached_fails_in_words(cli):
    result = cli("run", RULES, PATROL_SHIP, "--set", "kg=4.9 m")
    assert result.exit_code == 1
    assert "fail  The righting arm reaches the heeling arm in the wind; if it never does, the ship" in result.stdout


@pytest.mark.parametrize("changes", [(), ("--set", "kg=4.7 m", "--set", "tcg=0.02 m")], ids=["passing", "failing"])
def test_the_example_ship_is_verified(cli, write, changes):
    record = cli("explain", RULES, PATROL_SHIP, "--condition", "full load", "--json", *changes).stdout
    assert json.loads(record)["verdict"] == ("fail" if changes else "pass")
    assert cli("verify", write("record.json", record)).exit_code == 0


def test_the_report_draws_each_stated_operation_and_no_other(cli, tmp_path):
    assert cli("report", RULES, PATROL_SHIP, "--condition", "full load", "-o", "report.html").exit_code == 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert page.count("<figure") == 5
    assert "Towline pull" not in page
    assert "Not drawn" not in page
