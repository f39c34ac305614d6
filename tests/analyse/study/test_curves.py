"""Where the checks pass along a curve."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.analyse.study.curves import End, curves_of, passing_ranges
from deckline.analyse.study.table import Column, Table
from deckline.files.problems import Source
from deckline.files.yaml_tree import read_yaml
from deckline.formula.kinds import NUMBER


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.floats(0.1, 8.9), st.floats(0.01, 100))
def test_a_straight_margin_ends_its_range_at_its_root(root, slope):
    x = np.arange(10.0)
    margins = slope * (x - root)
    ((start, end),) = passing_ranges(x, np.where(margins < 0, "pass", "fail"), margins)
    assert (start, end) == (End(0, "open"), End(pytest.approx(root), "interpolated"))


def test_nothing_is_interpolated_toward_a_ship_that_is_undetermined():
    found = passing_ranges(np.arange(3.0), ["pass", "undetermined", "pass"], np.array([-1.0, 1, -1]))
    assert found == ((End(0, "open"), End(0, "tried")), (End(2, "tried"), End(2, "open")))


def test_a_ship_without_a_place_breaks_the_range_of_its_neighbours():
    x, y = Column("a", NUMBER, "result").holding([4, 3, np.nan, 1]), Column("b", NUMBER, "result").holding([9, 5, 0, 7])
    table = Table(faults=np.array([""] * 4, object)).with_columns(x, y)
    asked = read_yaml(Source("curves", "{x: a, y: b}"), [])
    (curve,) = curves_of(asked, table, ["pass", "pass", "error", "pass"], None).every
    assert [(low.x, high.x) for low, high in curve.passing] == [(1, 1), (3, 4)]
    assert (curve.x[curve.least], curve.least_is_open) == (3, True)
