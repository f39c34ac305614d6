"""The deck wetness methods against the formula that China fitted, and against their own definitions."""

import csv
import json
import re
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.files.bundled import EXAMPLES
from deckline.present.figures.grid import cells_of
from deckline.present.figures.sheet import Sheet

ROOT, SHIP = Path(__file__).parents[2], EXAMPLES / "bow-wetness.yaml"
load = cache(deckline.load)


def standard_ship(length):
    """Report 1270-P, 3.4.1, with the L/B of its group B."""
    sizes = {"length_bp": length, "breadth": length / 7, "draught": length / 19.4, "moulded_depth": length / 12}
    form = {"block_coefficient_at_draught": 0.68, "forward_waterplane_coefficient_at_draught": 0.7749}
    return {"generated_hull": True, **form, **{key: f"{size} m" for key, size in sizes.items()}}


def stated_ship(peak=2.0, **more):
    response = {"frequency [rad/s]": [0, 0.7, 1.5], "response": [0, peak, 1]}
    return {"length_bp": "120 m", "breadth": "18 m", "length_of_entrance": "40 m", "bow_response": response, **more}


@pytest.mark.parametrize(("name", "total"), [("china", 100_000), ("gl", 999_995)])
def test_the_scatter_diagrams_have_their_printed_sums(name, total):
    lines = (ROOT / f"tables/wetness/north-atlantic-winter-{name}.csv").read_text(encoding="utf-8").splitlines()
    assert sum(int(row["count"]) for row in csv.DictReader(line for line in lines if line[0] != "#")) == total


@pytest.mark.parametrize("length", [24, 50, 75, 100, 150, 200, 250, 300])
def test_the_joint_method_is_within_12_percent_of_chinas_formula(length):
    x = length / 100
    found = load("wetness-jpcm").evaluate(standard_ship(length))["minimum_bow_height"].value
    assert found == pytest.approx(6075 * x - 1875 * x**2 + 200 * x**3, rel=0.12)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(0.5, 4))
def test_the_minimum_is_the_least_height_with_the_accepted_probability(peak):
    def at(rules, height):
        return load(rules).evaluate(stated_ship(peak, bow_height=f"{height} mm"))

    least = at("wetness-jpcm", 1000)["minimum_bow_height"].value
    low, enough = at("wetness-jpcm", least - 0.01), at("wetness-jpcm", least)
    assert (low.verdict, enough.verdict) == ("fail", "pass")
    assert enough["wetness_probability"].value <= 1.5 < low["wetness_probability"].value
    height = at("wetness-ltp", 1000)["bow_height_at_rest"].value
    assert at("wetness-ltp", height)["probability_at_rest"].value == pytest.approx(6.44 - 0.0254 * 120)


def test_the_shares_in_the_figures_add_up():
    def total(rules, figure):
        found = load(rules).evaluate(stated_ship())._assessment
        return sum(cells_of(Sheet(found, found.book.figures[figure])).values())

    assert total("wetness-ltp", "shares_at_rest") == pytest.approx(100)
    assert total("wetness-ltp", "shares_under_way") == pytest.approx(100)
    height = load("wetness-jpcm").evaluate(stated_ship())["minimum_bow_height"].value
    wet = load("wetness-jpcm").evaluate(stated_ship(bow_height=f"{height} mm"))["wetness_probability"].value
    assert total("wetness-jpcm", "shares") == pytest.approx(wet)


def test_a_response_is_not_taken_for_a_speed_that_it_does_not_cover():
    response = {"frequency [rad/s]": [0, 2], "response": [1, 1], "froude_number": [0, 0]}
    found = load("wetness-ltp").evaluate(stated_ship(bow_response=response))
    assert found["bow_height_at_rest"].value > 0
    assert found["minimum_bow_height"].missing == ("bow_response at 0.1",)


def test_the_manuals_amendment_changes_the_wave_climate(write):
    manual = (ROOT / "docs/wetness.md").read_text(encoding="utf-8")
    amendment = next(block for block in re.findall(r"(?s)```yaml\n(.*?)```", manual) if "amends" in block)
    write("our-sea.csv", "height [m],period [s],count\n4,8,1\n")
    still = {"frequency [rad/s]": [0, 2], "response": [1, 1]}
    found = deckline.load(write("ours.yaml", amendment)).evaluate(stated_ship(bow_response=still))
    # m0 = 4²/16, so the height is sqrt(-2 ln 0.2) m, and the swell-up is 0.75 x 18 x 3 x 0.01 m.
    assert found["minimum_bow_height"].value == pytest.approx(1794.1 + 405, abs=0.1)


@pytest.mark.parametrize("rules", ["wetness-jpcm", "wetness-ltp", "wetness-bales"])
@pytest.mark.parametrize("has_hull", [True, False])
def test_a_record_verifies(rules, has_hull, cli, write):
    ship = stated_ship(bow_height="6 m", operating_wave_height="5 m", operating_speed="0 kn", accepted_wetness="2 %")
    ship["bow_stations"] = [{"station": 0, "response": ship["bow_response"]}]
    path = SHIP if has_hull else write("ship.yaml", json.dumps(ship))
    record = write("record.json", cli("explain", rules, path, "--json").stdout)
    assert json.loads(cli("verify", record, "--ship", path, "--json").stdout)["outcome"] == "verified"
