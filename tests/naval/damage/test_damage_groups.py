"""Subdivision of a box, and its groups against an opening that is slid along it."""

from itertools import pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.naval.answers import NoAnswerError
from deckline.naval.damage import groups
from deckline.naval.damage.attitudes import buoyant
from deckline.naval.damage.spaces import space, subdivision
from deckline.naval.hull.mesh import Hull
from deckline.naval.models import Several

BOX = Hull.from_sections([0, 12], [[4, 4]] * 2, [[0, 5]] * 2, "box")


def divided(bulkheads, *spaces):
    made = tuple(space(name, *map(float, limits), 1.0) for name, *limits in spaces)
    return subdivision(BOX, Several(tuple(map(float, bulkheads))), Several(made), 0.5)


def names(found):
    return [group.name for group in found.members]


@st.composite
def layouts(draw):
    bulkheads = sorted(draw(st.sets(st.integers(1, 11), max_size=4)))
    spaces = []
    for x in pairwise([0, *bulkheads, 12]):
        for z in pairwise([0, *sorted(draw(st.sets(st.integers(1, 3), max_size=2))), 5]):
            sides = pairwise([-4, *sorted(draw(st.sets(st.integers(-3, 3), max_size=2))), 4])
            spaces += [(f"s{x}{y}{z}", *x, *y, *z) for y in sides]
    return bulkheads, spaces


@settings(max_examples=25, deadline=None, derandomize=True)
@given(layouts(), st.integers(1, 6), st.integers(1, 4), st.integers(0, 2), st.integers(1, 3))
def test_every_group_that_an_opening_reaches(layout, length, penetration, inner_bottom, count):
    bulkheads, spaces = layout
    by_length, by_count = set(), set()
    # Every limit is a whole number, so an opening that ends a quarter past each tries all that can differ.
    for first, last, depth, floor, side in product(
        range(12), range(12), range(1, penetration + 1), range(inner_bottom + 1), (-1, 1)
    ):
        aft, forward = first + 0.75, last + 0.25 + 0.6 * (first == last)
        hit = frozenset(
            name
            for name, x0, x1, y0, y1, _, top in spaces
            if x0 < forward and x1 > aft and max(side * y0, side * y1) > 4 - depth and top > floor
        )
        if aft < forward and forward - aft <= length:
            by_length.add(hit)
        if aft < forward and sum(aft < x < forward for x in bulkheads) < count:
            by_count.add(hit)
    made = divided(bulkheads, *spaces)
    for found, expected in (
        (groups.groups_by_length(made, length, penetration, inner_bottom), by_length),
        (groups.groups_by_count(made, count, penetration, inner_bottom), by_count),
    ):
        assert {frozenset(one.name for one in group.spaces) for group in found.members} == expected
        assert len(set(names(found))) == len(expected)


def test_what_is_not_listed_floods_too():
    layout = divided([4, 8], ("tank", 4, 8, 3, 99, -99, 99))
    found = groups.groups_by_count(layout, 1, 4, 0)
    assert names(found) == ["C1", "C2", "C2 rest", "tank", "C3"]
    assert [480 - buoyant(BOX, one.spaces).volume for one in found.members] == pytest.approx([80, 90, 70, 20, 80])


def test_unlisted_wings_are_not_joined_through_a_listed_space():
    found = groups.groups_by_count(divided([], ("hold", 0, 12, -2, 2, -9, 9)), 1, 2, 0)
    assert names(found) == ["C1 rest 1", "C1 rest 2"]


def test_an_inner_bottom_may_hold_where_no_space_is_listed():
    whole, above = groups.groups_by_count(divided([]), 1, 4, 1).members
    assert (above.name, buoyant(BOX, above.spaces).volume) == ("C1 (inner bottom intact)", pytest.approx(480 - 192))
    assert groups.group_with(above, whole).spaces == groups.group_with(whole, above).spaces == whole.spaces


def test_an_inner_bottom_below_the_hull_adds_no_case():
    raised = Hull.from_sections([0, 12], [[4, 4]] * 2, [[2, 5]] * 2, "raised box")
    assert names(groups.groups_by_count(subdivision(raised, Several(), Several(), 1.0), 1, 4, 1)) == ["C1"]


def test_sets_are_joined_counted_and_picked_from():
    layout = divided([4, 8])
    both = groups.groups_joined(groups.groups_by_count(layout, 1, 4, 0), groups.groups_by_length(layout, 4, 4, 0))
    assert names(both) == ["C1", "C1 + C2", "C2", "C2 + C3", "C3"]
    picked = groups.group_at(both, groups.group_count(both) - 1)
    assert (groups.group_aft(picked), groups.group_forward(picked)) == (4, 12)
    assert (
        groups.group_named(layout, "hit", "C3, C2").spaces == groups.group_between(layout, 5, 9).spaces == picked.spaces
    )


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: divided([], ("a", 0, 5, -9, 9, 0, 2), ("b", 4, 8, 0, 9, 1, 3)), "a and b overlap"),
        (lambda: divided([], ("a", 0, 4, -9, 9, 0, 2), ("a", 4, 8, 0, 9, 1, 3)), "two spaces are named a"),
        (lambda: divided([], ("a", 13, 15, -9, 9, 0, 2)), "outside the hull"),
        (lambda: divided([], ("a", 5, 3, -9, 9, 0, 2)), "has no size"),
        (lambda: divided([20]), "off the hull"),
        (lambda: groups.group_named(divided([4]), "hit", "C1, C7"), "no space `C7`"),
        (lambda: groups.groups_by_count(divided([4]), 1.5, 4, 0), "whole number"),
    ],
)
def test_refusals(make, message):
    with pytest.raises(NoAnswerError, match=message):
        make()
