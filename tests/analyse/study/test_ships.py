"""The ships of the bundled studies, and how ships are shared among workers."""

from collections import Counter

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from deckline.analyse.study import work
from deckline.analyse.study.reading import bundled_studies, find_study, read_study
from deckline.analyse.study.ships import ships_of
from deckline.analyse.study.table import Column, Table
from deckline.analyse.study.workers import similar_together
from deckline.files.units import parse_unit
from deckline.formula.kinds import NUMBER, number


def first_ships(name):
    return ships_of(read_study(find_study(name)).stages[0], {}).columns


def test_every_bundled_study_can_be_read_and_says_what_it_assumes():
    studies = [read_study(path) for path in bundled_studies().values()]
    assert studies
    assert all(study.assumed for study in studies)


def test_the_dutch_series_is_that_of_table_1():
    ships = first_ships("netherlands-study")
    assert list(Counter(ships["parent"].values).values()) == [132] * 15
    ratios = ships["length_bp"].values / ships["breadth"].values
    for band, ends in {"low": [3.5, 5], "medium": [4.75, 6.25], "high": [6, 7.5]}.items():
        within = ratios[ships["band"].values == band]
        assert np.allclose([within.min(), within.max()], ends)


def test_chinas_series_is_that_of_section_3_1():
    ships = first_ships("china-study")
    groups = Counter(zip((name[0] for name in ships["parent"].values), ships["length_bp"].values, strict=True))
    expected = {("A", length): 20 for length in (80, 150, 250, 350)}
    assert groups == expected | {("B", length): 32 for length in (24, 50, 75, 100, 150, 200, 300, 400)}


@given(st.lists(st.integers(0, 4), min_size=1, max_size=30))
def test_ships_that_differ_only_in_scale_lie_side_by_side(shapes):
    lengths = Column("length", number(parse_unit("m")), "varied").holding(range(len(shapes)))
    table = Table(faults=np.full(len(shapes), "")).with_columns(
        Column("shape", NUMBER, "varied").holding(shapes), lengths
    )
    order = similar_together(table, list(range(len(shapes))))
    assert sorted(order) == list(range(len(shapes)))
    assert np.count_nonzero(np.diff([shapes[row] for row in order])) == len(set(shapes)) - 1


def test_a_calculation_that_breaks_down_on_one_ship_spares_the_rest(monkeypatch):
    stage = read_study(find_study("netherlands-study")).stages[0]
    task, sound = (
        work.task_for(stage.book, ships_of(stage, {}).picked([0, 1, 2]), stage.keep, stage.results),
        work._answers,
    )

    def breaking(task):
        if 38 in task.ships.columns["length_bp"].values:
            raise ArithmeticError("singular")
        return sound(task)

    monkeypatch.setattr(work, "_answers", breaking)
    found = work.answers(task)
    assert [(one.verdict, one.mishap) for one in found] == [("pass", False), ("error", True), ("pass", False)]
    assert "singular" in found[1].reason
