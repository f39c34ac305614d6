import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.spatial import ConvexHull, HalfspaceIntersection

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.clipping import cut, immersion
from deckline.naval.hull.hydrostatics import breadth_at, depth_at, forward_of, hydrostatics, side_above, side_below
from deckline.naval.hull.mesh import Hull, weighted
from deckline.naval.hull.waterline import Waterline
from oracles.hulls import box, lumpy

quick = settings(max_examples=40, deadline=None, derandomize=True)
angles = st.tuples(st.floats(-20, 20), st.floats(-180, 180))


def pointed():
    """100 m by 20 m, wall-sided, with a wedge for its last 30 m and 3 m of sheer over that."""
    return Hull.from_sections([0, 70, 100], [[10, 10], [10, 10], [0, 0]], [[0, 10], [0, 10], [0, 13]], "pointed")


def test_a_box_upright():
    found = hydrostatics(box(), Waterline(4))
    assert (found.volume, found.lcb, found.kb, found.waterplane_area, found.lcf) == approx((8000, 50, 2, 2000, 50))
    assert (found.km, found.kml) == approx((2 + 20**2 / 48, 2 + 100**2 / 48))
    assert (found.length, found.breadth, found.entrance, found.wetted_area) == approx((100, 20, 0, 2960))


def test_trim_is_by_the_bow_and_heel_to_starboard():
    trimmed = Waterline.at(4, 50, trim=math.degrees(math.atan(0.02)))
    assert trimmed.draught_at(100) == approx(5)
    assert hydrostatics(box(), trimmed).lcb == approx(50 + 100**2 / 48 * 0.02)
    heeled = hydrostatics(box(), Waterline.at(4, heel=10))
    assert heeled.tcb == approx(-(20**2) / 48 * math.tan(math.radians(10)))
    assert heeled.breadth == approx(20 / math.cos(math.radians(10)))


def test_water_just_at_the_deck_has_a_waterplane_and_beyond_the_hull_none():
    assert hydrostatics(box(), Waterline(10)).waterplane_area == approx(2000)
    for level, where in ((0, "below"), (10.1, "above")):
        with pytest.raises(NoAnswerError, match=f"lies {where} the hull"):
            hydrostatics(box(), Waterline(level))


def test_the_measures_of_a_pointed_hull():
    hull, water = pointed(), Waterline(4)
    fore = forward_of(hull, water, 50)
    assert (fore.waterplane_area, fore.volume) == approx((700, 2800))
    assert hydrostatics(hull, water).entrance == approx(30)
    assert side_below(hull, water) == approx((400, 50, 2))
    assert side_above(hull, water) == approx((645, (600 * 50 + 45 * 90) / 645, (600 * 7 + 45 * 11) / 645))
    assert side_above(hull, water, aft=85).area == approx(15 * 8.25)
    assert (breadth_at(hull, 85), depth_at(hull, 50), depth_at(hull, 85)) == approx((10, 10, 11.5), abs=1e-4)
    with pytest.raises(NoAnswerError, match="off the hull"):
        depth_at(hull, 101)


def test_twin_hulls_show_one_side():
    one = box(breadth=4).triangles
    twins = Hull(np.concatenate([one + np.array([0, y, 0]) for y in (-8, 8)]), "twins")
    assert side_above(twins, Waterline(4), aft=33.3) == approx((66.7 * 6, 66.65, 7))
    assert hydrostatics(twins, Waterline(4)).bm == approx((4**2 / 12 + 64) / 4)


def test_the_deck_edge_is_not_the_top_of_a_coaming():
    hull = Hull.from_sections([0, 50], [[10, 10, 6, 6]] * 2, [0, 8, 8, 9.5], "coaming")
    assert hull.deck_edge == approx(np.array([[[0, y, 8], [50, y, 8]] for y in (-10, 10)]))


@pytest.mark.parametrize("x", [0, 30, 100])
def test_a_half_section_runs_from_the_keel_round_to_the_deck(x):
    (line,) = box().half_section(x)
    assert line[[0, -1]] == approx(np.array([[0, 0], [0, 10]]))
    assert np.trapezoid(line[:, 0], line[:, 1]) == approx(100)


def test_equal_hulls_share_their_work():
    assert box() == box() and hash(box()) == hash(box()) and box() != box(depth=11)


@quick
@given(angles, st.floats(2, 8))
def test_a_box_under_any_plane_agrees_with_qhull(angles, z):
    water = Waterline.at(z, 50, *angles)
    walls = np.column_stack([np.vstack([-np.eye(3), np.eye(3)]), [0, -10, 0, -100, -10, -10]])
    planes = np.vstack([walls, [*water.axes[2], -water.level]])
    corners = HalfspaceIntersection(planes, np.array([50, 0, z]) - water.axes[2]).intersections
    assert immersion(box(), water).volume == approx(ConvexHull(corners).volume)


@quick
@given(st.integers(0, 99), angles, st.tuples(st.floats(0, 60), st.floats(-6, 6), st.floats(0, 8)))
def test_the_eight_parts_of_a_hull_make_the_whole(seed, angles, corner):
    hull, water = lumpy(seed), Waterline.at(4.1, 30, *angles)
    halves = [((-math.inf, at), (at, math.inf)) for at in corner]
    parts = [cut(hull, x, y, z) for x in halves[0] for y in halves[1] for z in halves[2]]
    assert min(part.volume for part in parts) > -1e-7
    whole, summed = immersion(hull, water), immersion(weighted((1, part) for part in parts), water)
    assert sum(immersion(part, water).volume for part in parts) == approx(whole.volume)
    assert summed.centre == approx(whole.centre, abs=1e-7)
    assert summed.transverse_inertia == approx(whole.transverse_inertia)


@quick
@given(st.integers(0, 99), angles)
def test_the_waterplane_is_the_rate_of_change_of_volume(seed, angles):
    hull, level = lumpy(seed), Waterline.at(4.1, 30, *angles).level
    low, middle, high = (immersion(hull, Waterline(level + step, *angles)) for step in (-1e-5, 0, 1e-5))
    assert middle.waterplane_area == approx((high.volume - low.volume) / 2e-5, rel=1e-5)


def test_a_cut_along_the_shell_keeps_it_and_one_outside_is_empty():
    part = cut(box(), (0, 10), (-10, 0), (2, 10))
    assert (part.volume, *part.centre) == approx((800, 5, -5, 6))
    assert immersion(cut(box(), x=(100, 120)), Waterline(4)).volume == 0
