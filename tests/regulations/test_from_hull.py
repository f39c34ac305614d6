"""What a hull supplies to the rule sets, against closed forms for a box and for a wedge-bowed prism."""

import math
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.analyse.verify.verification import verify
from deckline.evaluate.assessment import assess
from deckline.evaluate.record import record
from deckline.evaluate.ship_reading import read_ship
from deckline.files.problems import DecklineError
from deckline.naval.hull import afloat, measures, righting
from deckline.naval.hull.equilibrium import Loading
from deckline.naval.hull.mesh import Hull
from deckline.rules.load import load_rulebook

CARGO_SHIP = Path(__file__).parents[2] / "docs/examples/cargo-ship.yaml"
# Stations of x, half-breadth and height of the deck. The sides are vertical and the bottom flat.
BOX = [(0, 7, 8), (80, 7, 8)]
WEDGE = [(-4, 7, 8), (60, 7, 8), (80, 0, 8)]
SHEERED = [(0, 7, 9), (40, 7, 8), (80, 7, 10)]
LOADED = {"displacement": "4592 t", "kg": "5 m", "bilge": "sharp", "service": "harbour"}  # 4 m draught in the box
TOPSIDES = {"topside_area": "80 m2", "topside_centre": "11 m"}
VENT = {"openings": [{"name": "vent", "x": "40 m", "y": "6 m", "z": "7 m"}]}
READS_ALL = """\
format: 1
id: reads-all
version: 1.0.0
title: Reads every figure
status: guidance
results: [{}]
"""


@pytest.fixture
def run(tmp_path):
    def run(rules, stations=BOX, **stated):
        path = tmp_path / "hull.csv"
        rows = (f"{x},{y},{z}" for x, side, deck in stations for y, z in ((0, 0), (side, 0), (side, deck)))
        path.write_text("\n".join(["x_m,half_breadth_m,z_m", *rows]))
        if isinstance(rules, list):
            (tmp_path / "all.yaml").write_text(READS_ALL.format(", ".join(rules)))
            rules = tmp_path / "all.yaml"
        book = load_rulebook(rules)
        return assess(book, read_ship({"hull": str(path), **stated}, book.vocabulary))

    return run


def meets(found, expected):
    assert {name: found.value(name) for name in expected} == pytest.approx(expected, rel=1e-6, abs=1e-6)


def test_form_of_a_prism_with_a_wedge_bow_and_an_overhang(run):
    area, length = 64 * 14 + 140, 0.96 * 84
    centre = (64 * 14 * 28 + 140 * (60 + 20 / 3)) / area
    forward_85, forward = 140 + 14 * (length / 2 - 20), 140 + 14 * 20
    expected = {
        "waterline_length_85": 84,
        "stem_to_rudder_stock": 80,
        "length": length,
        "length_bp": 80,
        "waterline_length": 84,
        "breadth": 14,
        "moulded_depth": 8,
        "least_moulded_depth": 8,
        "volume_85": area * 6.8,
        "block_coefficient_85": area / (length * 14),
        "waterplane_coefficient_85": area / (length * 14),
        "forward_waterplane_coefficient_85": forward_85 / (length * 7),
        "lcf_from_amidships_85": centre - (80 - length / 2),
        "block_coefficient_at_draught": area / (80 * 14),
        "waterplane_coefficient_at_draught": area / (80 * 14),
        "forward_block_coefficient_at_draught": forward / (40 * 14),
        "forward_waterplane_coefficient_at_draught": forward / (40 * 14),
        "lcb_from_amidships_at_draught": centre - 40,
        "lcf_from_amidships_at_draught": centre - 40,
        "length_of_entrance": 20,
        "summer_displacement": area * 5 * 1.025,
        "displacement": area * 5 * 1.025,
        "tonnes_per_cm": area * 1.025 / 100,
        "bow_area": 0.15 * length * 3,
    }
    meets(run(list(expected), WEDGE, draught="5 m", superstructures=[]), expected)


def test_sheer_and_freeboards_come_from_a_sheered_deck(run):
    expected = {"sheer_ap": 1, "sheer_aft_sixth": 2 / 3, "sheer_aft_third": 1 / 3, "sheer_forward_third": 2 / 3}
    expected |= {"sheer_forward_sixth": 4 / 3, "sheer_fp": 2, "moulded_depth": 8, "draught": 4}
    expected |= {"freeboard_station_0": 6, "freeboard_stem": 6, "freeboard_station_3": 5.4, "bow_area": 12 * 5.7}
    meets(run(list(expected), SHEERED, summer_displacement="4592 t", superstructures=[]), expected)


def test_a_flat_top_says_nothing_of_sheer_and_a_forecastle_is_not_guessed(run):
    forecastle = [{"kind": "forecastle", "length": "8 m", "height": "2 m"}]
    found = run("icll-2005", type="B", draught="5 m", deck_thickness="10 mm", superstructures=forecastle)
    assert {"sheer", "bow_area"} <= set(found.missing)
    assert found.wanted_for("bow_area") == ["bow_topside_area"]
    found = run("dds-079-2", naval_type="combatant", draught="5 m", superstructures=forecastle)
    assert {step.name: step.value for step in found.defaults}["freeboard_station_0"] == pytest.approx(5)


def test_fresh_water_allowance_of_a_box_is_a_fortieth_of_its_load_draught(run):
    found = run("icll-2005", type="B", draught="3 m", deck_thickness="10 mm", superstructures=[], sheer="none")
    assert found.value("fresh_water_allowance") == pytest.approx(found.value("maximum_draught") * 1000 / 40)


def test_an_origin_amidships_is_not_taken_for_the_rudder_stock(run):
    found = run(["length_bp"], [(-40, 7, 8), (40, 7, 8)], draught="5 m")
    assert (found.missing, found.wanted_for("length_bp")) == (["length_bp"], ["aft_perpendicular"])


@pytest.mark.parametrize("rules", ["is-code-2008", "dds-079-1-intact"])
def test_stability_of_a_box_follows_the_displacement_and_not_the_summer_draught(run, rules):
    conditions = [LOADED | {"free_surface_correction": "0.1 m"}]
    found = run(rules, draught="6 m", conditions=conditions, **TOPSIDES, **VENT)
    bm, heel = 14**2 / 48, math.radians(20)
    expected = {"loaded_draught": 4, "km": 2 + bm, "lcg": 40, "flooding_angle": math.degrees(math.atan(3 / 6))}
    meets(found, expected | {"windage_area": 400, "windage_lever": (320 * 6 + 80 * 11) / 400 - 2})
    wall_sided = math.sin(heel) * (2 + bm - 5.1 + bm / 2 * math.tan(heel) ** 2)
    assert found.value("righting_arm")(20) == pytest.approx(wall_sided, abs=2e-4)
    if rules == "is-code-2008":
        meets(found, {"deck_edge_angle": math.degrees(math.atan(4 / 7)), "loaded_block_coefficient": 1})
    else:
        meets(found, {"wind_last_heel": expected["flooding_angle"]})


def test_a_lift_sinks_the_hull_deeper(run):
    lift = {"lifted_weight": "1148 t", "lift_height": "5 m", "lift_outreach": "1 m"}
    bm, heel = 14**2 / 60, math.radians(15)
    arm = run("dds-079-1-intact", **LOADED, **lift).value("lifting_righting_arm")(15)
    assert arm == pytest.approx(math.sin(heel) * (2.5 + bm - 5 + bm / 2 * math.tan(heel) ** 2), abs=2e-4)


def test_a_bare_hull_gives_neither_windage_nor_flooding_angle(run):
    found = run("is-code-2008", **LOADED)
    assert found.missing == ["flooding_angle", "windage_area", "windage_lever"]
    assert (found.wanted_for("windage_area"), found.wanted_for("flooding_angle")) == (["topside_area"], ["openings"])
    assert run("is-code-2008", **LOADED, openings=[]).value("flooding_angle") == 180


def test_a_ship_that_cannot_float_is_refused(run):
    with pytest.raises(DecklineError, match=r"sinks|cannot float"):
        run("is-code-2008", **LOADED | {"displacement": "10000 t"})


def test_a_stated_value_wins_and_is_warned_of_if_the_hull_disagrees(run):
    found = run("bow-height-2005", block_coefficient_85=0.9, breadth="14.02 m")
    assert found.value("block_coefficient_85") == 0.9
    assert [one.text for one in found.warnings] == [
        "The stated block_coefficient_85, 0.9, is used, but the hull gives 0.99857."
    ]
    assert verify(record(found), load_rulebook("bow-height-2005"), found.ship).outcome == "verified"


def test_the_hull_is_preferred_to_an_approximation(run):
    found = run("bow-height-joint-d", WEDGE, draught="5 m", lcf_from_amidships_at_draught="-6.8 m")
    assert found.value("forward_waterplane_coefficient_at_draught") == pytest.approx(0.75)
    assert not found.assumptions


def test_a_rule_set_holds_nothing_of_hulls_until_a_ship_has_one():
    assert not {"hull", "lcg", "openings"} & set(load_rulebook("is-code-2008").definitions)


@pytest.mark.parametrize("rules", ["icll-2005", "dds-079-2", "dds-079-1-intact", "is-code-2008"])
def test_the_cargo_ship_lacks_nothing(rules):
    book = load_rulebook(rules)
    found = assess(book, read_ship(CARGO_SHIP, book.vocabulary))
    assert (found.missing, found.verdict in ("pass", "fail")) == ([], True)


def test_camber_is_no_part_of_the_bow_area():
    cambered = Hull.from_sections([0, 80], [[7, 7, 0]] * 2, [[0, 8, 8.3]] * 2, "cambered")
    assert measures.side_area_between(cambered, 5, 68, 80) == pytest.approx(36)


@settings(max_examples=6, deadline=None, derandomize=True)
@given(st.floats(2000, 6000), st.floats(34, 46), st.floats(1, 20))
def test_interpolating_in_kg_agrees_with_working_directly(volume, lcg, kg):
    box, heels = Hull.from_sections([0, 80], [[7, 7]] * 2, [[0, 8]] * 2, "box"), [10, 30, 50, 70, 90]
    loading = Loading(volume, lcg, kg, 1.0)
    direct = righting.kn_curve(box, loading)(heels)
    assert afloat.free_trim_kn(box, volume, lcg, kg)(heels) == pytest.approx(direct, abs=3e-4)
    assert afloat.deck_edge_heel(box, volume, lcg, kg) == pytest.approx(
        righting.deck_edge_angle(box, loading), abs=0.01
    )
