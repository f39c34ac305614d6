"""Sweeps, their ties, and the crossings of curves whose closed forms are known."""

import math

import pytest

from deckline.analyse.compare.contenders import contenders
from deckline.analyse.compare.sweep import compare_sweep
from deckline.analyse.sweep import build_sweep
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.rules.load import load_rulebook


def columns(*vary, **base):
    book = load_rulebook("bow-height-1966")
    sweep = build_sweep(vary, [book], read_ship(base, book.vocabulary))
    return {name: column.tolist() for name, column in sweep.tied(sweep.grid()).items()}


@pytest.fixture
def swept(write_rules):
    def swept(first, second, *vary):
        head = "inputs:\n  x: {title: x}\n  k: {title: k}\nresults: [y]\nrules:\n  y:\n    "
        paths = [write_rules(head + y + "\n", id=id, vocabulary="none") for id, y in (("a", first), ("b", second))]
        books = list(map(load_rulebook, paths))
        return compare_sweep(contenders(books), build_sweep(vary, books, Ship()))

    return swept


def test_a_range_ends_where_it_was_told_to():
    assert columns("block_coefficient_85=0.6:0.9:0.1") == {"block_coefficient_85": [0.6, 0.7, 0.8, 0.9]}
    assert columns("length=24:29:2") == {"length": [24, 26, 28]}


def test_axes_combine_and_the_first_number_runs_fastest():
    assert columns("type=a,B", "length=60,50") == {"length": [50, 60, 50, 60], "type": ["A", "A", "B", "B"]}


@pytest.mark.parametrize("length", ["length=100:200:100 ft", "length [ft]=100,200", "length=100 ft,60.96 m"])
def test_ties_follow_each_other_and_convert_units(length):
    found = columns(
        "draught = moulded_depth - 500 mm", "moulded_depth = (length + breadth) / 10", length, breadth="9 m"
    )
    assert found["draught"] == pytest.approx([3.948 - 0.5, 6.996 - 0.5])


@pytest.mark.parametrize(
    ("vary", "said"),
    [
        (["lenght=1:2"], "Did you mean `length`?"),
        (["length"], "a name and its values are needed"),
        (["length=400:24:2"], "does not run upward"),
        (["length=24:400:0"], "does not run upward"),
        (["length=24:2:400"], "does not run upward"),
        (["length=24:30:400"], "longer than the range"),
        (["length=24:400:1e-9"], "more than 1,000,000 points"),
        (["length=24:400:0.1", "breadth=1:50:0.1"], "The limit is 1,000,000"),
        (["length=24:400:2 t"], "a length is needed"),
        (["length=90,5, 100,5"], "`90,5` could be one number or two"),
        (["length=24,x"], "`x` is not a number"),
        (["type=A,Z"], "not one of the choices"),
        (["length=24,30", "length=1,2"], "varied twice"),
        (["length=24,30", "breadth=length^2"], "but breadth is a length"),
        (["length=24,30", "breadth=length + 1"], "plain number"),
        (["length=24,30", "breadth=draught"], "`draught` is neither varied nor stated"),
        (["length=24,30", "breadth=open(length)"], "no function `open`"),
        (["length=24,30", "breadth=draught", "draught=breadth"], "go round in a loop"),
        (["length=24,30", "breadth=1 m2 / (length - 30 m)"], "at length = 30 m"),
        (["breadth=2 * 3 m"], "nothing is varied"),
    ],
)
def test_a_bad_sweep_says_what_is_wrong(refusal, vary, said):
    assert said in refusal(columns, *vary)


def test_crossings_are_refined_in_each_panel(swept):
    found = swept("formula: x^2", "formula: k", "x=-3:3:1", "k=2,4")
    assert [(one.kind, one.panel, one.upper) for one in found.crossings] == [
        ("crossing", panel, upper) for panel in (0, 1) for upper in (0, 1)
    ]
    assert [one.at for one in found.crossings] == pytest.approx([-math.sqrt(2), math.sqrt(2), -2, 2], rel=1e-7)
    assert [one.value for one in found.crossings] == pytest.approx([2, 2, 4, 4])


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("cases:\n    - {when: x < 2.3, formula: x - 3}\n    - otherwise: x", [("jump", 2.3, 2.3)]),
        ("formula: 1 + min(x - 1.5, 0) + max(x - 3.5, 0)", [("level", 1.5, 3.5)]),
        ("formula: 1 + (x - 2)^2", []),
        ("formula: x - 1.5\n    applies_when: abs(x - 2.5) > 0.2", [("unresolved", 2, 3)]),
        ("formula: x - 1.5\n    applies_when: abs(x - 2) > 0.2", []),
    ],
)
def test_only_curves_that_meet_are_said_to_cross(swept, formula, expected):
    found = swept("formula: 1 + 0 * x", formula, "x=0:5:1").crossings
    assert [(one.kind, round(one.at, 6), round(one.until, 6)) for one in found] == expected
    assert all(one.value is None for one in found)


def test_a_parameter_is_swept_in_the_rule_set_that_has_it(write_rules):
    fixed = write_rules("rules:\n  y: {unit: mm, formula: 250 mm}\n", id="a")
    tuned = write_rules("parameters:\n  p: {value: 1 m}\nrules:\n  y: {unit: m, formula: 2 * p}\n", id="b")
    books = [load_rulebook(fixed), load_rulebook(tuned)]
    found = compare_sweep(contenders(books), build_sweep(["p=10:20:10 cm"], books, Ship()))
    assert found.points.values.tolist() == [[250, 250], [200, 400]]
    assert [one.at for one in found.crossings] == pytest.approx([12.5])
