"""Generated hulls, measured by the clipping code, which shares nothing with the generator."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.generator import fair_hull, with_coamings
from deckline.naval.hull.generator_form import forward_block_for_lcb, ship_form
from deckline.naval.hull.hydrostatics import forward_of, hydrostatics
from deckline.naval.hull.waterline import Waterline

SIZE = 100, 16, 6, 9


def waterplane_for(n, forward_block):
    return (n + 9 + 75.6 * forward_block) / 85.7


@st.composite
def forms(draw):
    block = draw(st.floats(0.55, 0.9))
    n = draw(st.floats(0, 10) if block <= 0.8 else st.floats(1, 7))
    return block, waterplane_for(n, block), block


@settings(max_examples=40, deadline=None, derandomize=True)
@given(forms(), st.floats(24, 400), st.floats(5, 9), st.floats(2, 4), st.floats(1.05, 2.5))
def test_the_mesh_has_the_coefficients_asked_for(form, length, slenderness, beaminess, depth_ratio):
    breadth = length / slenderness
    draught = breadth / beaminess
    hull, water = fair_hull(length, breadth, draught, draught * depth_ratio, *form), Waterline(draught)
    whole, fore = hydrostatics(hull, water), forward_of(hull, water, length / 2)
    box = length * breadth * draught
    measured = whole.volume / box, 2 * fore.waterplane_area * draught / box, 2 * fore.volume / box
    assert measured == pytest.approx(form, rel=1e-8)
    assert (whole.aft_end, whole.fore_end, whole.breadth) == pytest.approx((0, length, breadth), abs=1e-6)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(forms())
def test_every_section_widens_upward_and_has_a_lewis_form(form):
    shape = ship_form(*form)
    for y, z in (station.T[1:] for station in (*shape.aft.points, *shape.fore.points[:-1])):
        assert min(np.diff(y).min(), np.diff(z).min()) >= -1e-12
        area = np.diff(z) @ (y[1:] + y[:-1]) / 2 / (y[-1] * np.ptp(z))
        assert 3 * np.pi / 16 < area <= 1


@pytest.mark.parametrize("form", [(0.55, 0.6, 0.55), (0.9, 0.95, 0.9), (1, 1, 1)])
def test_the_surface_is_closed(form):
    corners = [list(map(tuple, one)) for one in fair_hull(*SIZE, *form).triangles]
    edges = Counter((one[n - 1], one[n]) for one in corners for n in range(3))
    assert all(count == edges[b, a] == 1 for (a, b), count in edges.items())


def test_the_underwater_form_is_affine_and_ignores_the_depth():
    def wet(length, breadth, draught, depth):
        triangles = fair_hull(length, breadth, draught, depth, 0.7, 0.8, 0.7).triangles / (length, breadth, draught)
        return triangles[triangles[:, :, 2].max(axis=1) < 1 + 1e-12]

    np.testing.assert_allclose(wet(*SIZE), wet(31, 7, 1.9, 5), atol=1e-14)


@pytest.mark.parametrize("lcb", [-0.02, 0, 0.025])
def test_the_centre_of_buoyancy_is_met(lcb):
    forward = forward_block_for_lcb(0.7, cwf := waterplane_for(5, 0.7 + 2.1 * lcb), lcb)
    found = hydrostatics(fair_hull(*SIZE, 0.7, cwf, forward), Waterline(6))
    assert (found.lcb, found.volume) == pytest.approx((50 + 100 * lcb, 0.7 * 9600))


def test_a_pontoon_with_coamings_is_two_boxes():
    hull = with_coamings(fair_hull(*SIZE, 1, 1, 1), 1.5, 10, 60, 50)
    assert hull.volume == pytest.approx(100 * 16 * 9 + 1.5 * 10 * 60)
    assert hydrostatics(hull, Waterline(10)).waterplane_area == pytest.approx(600)
    assert hull.deck_edge[:, :, 2] == pytest.approx(9)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((*SIZE, 0.7, 0.69, 0.7), "U-shaped"),
        ((*SIZE, 0.55, 0.9, 0.55), "V-shaped"),
        ((*SIZE, 0.97, 0.98, 0.97), "from 0.45 to 0.93"),
        ((*SIZE, float("nan"), 0.8, 0.7), "block coefficient of nan"),
        ((100, 16, 6, 6, 0.7, 0.8, 0.7), "depth above its draught"),
        ((100, 0, 6, 9, 0.7, 0.8, 0.7), "above zero"),
    ],
)
def test_an_impossible_hull_is_refused(arguments, message):
    with pytest.raises(NoAnswerError, match=message):
        fair_hull(*arguments)


def test_coamings_must_fit_on_the_deck():
    with pytest.raises(NoAnswerError, match="do not fit"):
        with_coamings(fair_hull(*SIZE, 0.7, 0.8, 0.7), 1, 14, 95, 50)
