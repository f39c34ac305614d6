"""The forms in which a fleet's columns may come."""

import numpy as np
import pandas as pd
import polars as pl
import pytest

import deckline

COASTER = {
    "type": "B",
    "length": "100 m",
    "breadth": "16 m",
    "moulded_depth": "8 m",
    "deck_thickness": "10 mm",
    "draught": "5 m",
    "block_coefficient_85": 0.74,
    "sheer": "none",
    "superstructures": [
        {"kind": "forecastle", "length": "7 m", "height": "2.05 m"},
        {"kind": "poop", "length": "20 m", "height": "2.05 m"},
    ],
}


@pytest.fixture(scope="module")
def rules():
    return deckline.load("icll-1966")


def bow(length):
    return 56 * length * (1 - length / 500)


@pytest.mark.parametrize("frame", [dict, pl.DataFrame, pd.DataFrame])
def test_mappings_and_data_frames(rules, frame):
    columns = {"name": ["a", "b", None], "length": [100.0, None, 200.0], "type": ["B", "a", None]}
    fleet = rules.evaluate_fleet(frame(columns | {"block_coefficient_85": [0.6, 0.6, 0.68]}))
    assert fleet["minimum_bow_height"].tolist() == pytest.approx([bow(100), None, bow(200)])
    assert fleet["assigned_type"].tolist() == ["B", "A", None]
    assert np.isnan(fleet["minimum_bow_height"].data[1])


@pytest.mark.parametrize(
    ("heading", "column"),
    [
        ("length [ft]", np.array([500, 250])),
        ("Length (ft)", ["500", "76.2 m"]),
        ("length_ft", pl.Series(["500", "250 ft"])),
        ("length", np.array([152.4, 76.2], np.float32)),
        ("length", np.array(["152.4", "76,2"])),
        ("length", np.ma.array([152.4, 76.2])),
        ("length", pd.Series([152.4, 76.2], dtype="Float64")),
    ],
)
def test_units_and_types_of_column(rules, heading, column):
    fleet = rules.evaluate_fleet({heading: column, "block_coefficient_85": 0.6})
    assert fleet["minimum_bow_height"].tolist() == pytest.approx([bow(152.4), bow(76.2)], 1e-13)


def test_a_bad_row_says_why_and_touches_no_other(rules):
    fleet = rules.evaluate_fleet({"length": [100, 1e5, "long", 20, np.inf], "forecastle_length": 7}, base=COASTER)
    assert fleet.verdicts.tolist() == ["pass", "error", "error", "error", "error"]
    assert fleet["summer_freeboard"].tolist() == [2241, None, None, None, None]
    assert "100000 m is not plausible" in fleet.reasons[1]
    assert "`long` is not a number" in fleet.reasons[2]
    assert "under 24 m" in fleet.reasons[3]
    with pytest.raises(deckline.DecklineError, match="under 24 m"):
        fleet.derivation(3)


def test_flat_columns_change_remove_and_add_items(rules):
    columns = {
        "poop_length": [None, 0, 30, None, None],
        "bridge_length": [None, None, 5, None, 5],
        "bridge_height": [None, None, 2, None, 2],
        "bridge_aft_end": [None, None, 50, None, 50],
        "superstructures": [None, None, None, "none", "none"],
    }
    fleet = rules.evaluate_fleet(columns, base=COASTER)
    assert fleet["enclosed_length"].tolist() == [27, 7, 42, 0, None]
    assert [fleet.derivation(n)["enclosed_length"].value for n in range(4)] == [27, 7, 42, 0]
    assert "is none, yet" in fleet.reasons[4]


def test_blank_superstructure_columns_are_not_a_flush_deck(rules):
    base = {key: value for key, value in COASTER.items() if key != "superstructures"}
    fleet = rules.evaluate_fleet({"poop_length": [None, 0, 20]}, base=base)
    assert fleet.reasons[0] == "lacks superstructures"
    assert fleet["enclosed_length"].tolist() == [None, 0, 20]
    assert fleet.reasons[2] == "lacks poop_height"


def test_a_near_miss_warns_and_other_columns_do_not(rules):
    with pytest.warns(UserWarning, match="Did you mean `length`") as caught:
        rules.evaluate_fleet({"lenght": [100], "owner": ["x"], "LOA": [110]})
    assert len(caught) == 1


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"length": [1, 2], "breadth": [1]}, "differ in length"),
        ({"length [t]": [100]}, "a mass, where a length is needed"),
        ({"length": [100], "Length [ft]": [328]}, "both hold length"),
        ({"length": np.ones((2, 2))}, "one dimension"),
        ([100], "mapping of columns"),
    ],
)
def test_a_fault_of_the_whole_fleet_is_raised(rules, columns, message):
    with pytest.raises(deckline.DecklineError, match=message):
        rules.evaluate_fleet(columns)


def test_columns_changed_afterwards_are_noticed(rules):
    lengths = np.array([100.0, 110.0])
    fleet = rules.evaluate_fleet({"length": lengths}, base=COASTER)
    lengths[0] = 105
    with pytest.raises(deckline.DecklineError, match="have changed"):
        fleet["depth_correction"]


def test_no_ships(rules):
    fleet = rules.evaluate_fleet({"length": []})
    assert (len(fleet), fleet["summer_freeboard"].tolist(), fleet.reasons.tolist()) == (0, [], [])


def test_a_column_named_cb_is_told_its_two_keys():
    with pytest.warns(UserWarning, match="`block_coefficient_85` or `block_coefficient_at_draught`"):
        deckline.load("bow-height-1966").evaluate_fleet({"length": [100], "Cb": [0.7]})
