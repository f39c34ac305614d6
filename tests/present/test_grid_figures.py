"""A table shaded by a formula over its rows."""

import pytest

import deckline
from deckline.present.figures import figures_of
from deckline.present.figures.grid import cells_of
from deckline.present.figures.sheet import Sheet

RULES = """
vocabulary: none
inputs:
  total: {title: Observations}
tables:
  sea:
    lookup: [keyed, keyed, keyed]
    rows: |
      height [m],period [s],month,count
      1,6,1,50
      2,6,1,20
      2,6,2,10
      2,8,1,20
rules:
  share: {formula: sum(sea.count) / total}
figures:
  climate:
    kind: grid
    x: Period [s]
    y: Height [cm]
    scale: Share [%]
    across: together(sea.period)
    up: together(sea.height)
    shade: together(sea.count / total)
"""


def test_cells_are_in_the_units_of_the_axes_and_rows_at_one_place_are_added(load_rules):
    found = load_rules(RULES).evaluate({"total": 100})._assessment
    assert cells_of(Sheet(found, found.book.figures["climate"])) == pytest.approx(
        {(6, 100): 50, (6, 200): 30, (8, 200): 20}
    )
    (figure,) = figures_of(found)
    assert ">30.0<" in figure.svg and "<image" not in figure.svg


def test_a_grid_of_unknown_values_is_left_out(load_rules):
    assert figures_of(load_rules(RULES).evaluate({})._assessment) == []


def test_different_rows_are_not_paired(load_rules):
    rules = load_rules(RULES.replace("together(sea.period)", "together(sea.period where sea.month = 1)"))
    assert "do not take the same rows" in figures_of(rules.evaluate({"total": 100})._assessment)[0].caption


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("together(sea.period)", "together(sea.height)", "to suit `x`"),
        ("together(sea.period)", "max(sea.period)", "must be `together"),
        ("    scale: Share [%]\n", "", "lacks `scale`"),
    ],
)
def test_misuse_is_named(load_rules, old, new, message):
    with pytest.raises(deckline.DecklineError, match=message):
        load_rules(RULES.replace(old, new))
