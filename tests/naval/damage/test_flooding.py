"""A flooded box against closed forms. While its sides are walls, GZ = sin(a) (GM + BM tan(a)^2 / 2) - offset cos(a)."""

from math import atan, cos, degrees, radians, sin, tan

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

from deckline.naval.answers import LacksError
from deckline.naval.damage import clearances, flooding, limits
from deckline.naval.damage.attitudes import buoyant
from deckline.naval.damage.groups import group_named, groups_by_count
from deckline.naval.damage.spaces import space, subdivision
from deckline.naval.hull.equilibrium import SinksError
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.righting import righting_arms
from deckline.naval.models import Several

L, B, D, T, KG, FAR = 100.0, 20.0, 14.0, 5.0, 7.0, 1000.0
VOLUME = L * B * T
BOX = Hull.from_sections([0, L], [[B / 2] * 2] * 2, [[0, D]] * 2, "box")


def hold(aft, forward, permeability=1.0, port=-FAR, starboard=FAR):
    one = space("hold", aft, forward, port, starboard, -FAR, FAR, permeability)
    return group_named(subdivision(BOX, Several(), Several((one,)), 0.95), "hit", "hold")


def ship(group, kg=KG, tcg=0.0):
    return flooding.flooded(BOX, group, VOLUME * 1.025, L / 2, tcg, kg, 1.025)


def tangent(gm, bm, offset):
    return brentq(lambda t: t * (gm + bm * t**2 / 2) - offset, 1e-9, 2)


def strip(length, across, size, centre, permeability=1.0):
    """Draught, GM, BM and the shift of the waterplane, when a strip of it is lost. `size` runs along `length`."""
    lost = permeability * size * across
    area = L * B - lost
    shift = lost * centre / area
    inertia = L * B * length**2 / 12 - lost * (size**2 / 12 + centre**2) - area * shift**2
    draught = VOLUME / area
    return draught, draught / 2 + inertia / VOLUME - KG, inertia / VOLUME, shift


def test_a_middle_compartment():
    damaged = ship(hold(40, 60, 0.85))
    draught = T * L / (L - 0.85 * 20)
    bm = B**2 / 12 / draught
    assert (flooding.flooded_heel(damaged), flooding.flooded_trim(damaged)) == approx((0, 0), abs=1e-9)
    assert flooding.flooded_draught(damaged, 10, 0) == approx(draught)
    for heel in (-23, 3, 11, 28):
        wall_sided = sin(radians(heel)) * (draught / 2 + bm - KG + bm * tan(radians(heel)) ** 2 / 2)
        assert flooding.flooded_gz(damaged)(heel) == approx(wall_sided, abs=5e-4)
    assert clearances.deck_clearance(damaged, 9, 0) == approx(9 - draught)
    assert clearances.deck_clearance(damaged, FAR, 12) == approx(
        (D - draught) * cos(radians(12)) - 10 * sin(radians(12))
    )
    assert clearances.immersion_heel(damaged, 30, -8, 9) == approx(degrees(atan((9 - draught) / 8)), abs=0.01)
    assert (clearances.immersion_heel(damaged, 30, 0, 2), clearances.immersion_heel(damaged, 30, 0, 40)) == (0, 90)
    assert clearances.flooded_side_area(damaged) == approx(L * (D - draught))
    assert clearances.flooded_side_lever(damaged) == approx(D / 2)


def test_an_end_compartment():
    damaged = ship(hold(90, 100))
    draught, gm, bm, shift = strip(L, B, 10, 45)
    slope = tangent(gm, bm, shift)
    assert flooding.flooded_trim(damaged) == approx(degrees(atan(slope)), abs=1e-3)
    assert flooding.flooded_draught(damaged, 90, 0) == approx(draught + 45 * slope, abs=5e-4)


@pytest.mark.parametrize(("side", "limits_"), [("starboard", (6, FAR)), ("port", (-FAR, -6))])
def test_a_wing_compartment(side, limits_):
    damaged = ship(hold(35, 65, 0.95, *limits_))
    _, gm, bm, shift = strip(B, 30, 4, 8, 0.95)
    assert flooding.flooded_side(damaged) == side
    assert flooding.flooded_heel(damaged) == approx(degrees(atan(tangent(gm, bm, shift))), abs=0.005)
    for heel in (-17, 0, 21):
        angle = radians(heel)
        wall_sided = sin(angle) * (gm + bm * tan(angle) ** 2 / 2) - shift * cos(angle)
        assert flooding.flooded_gz(damaged)(heel) == approx(wall_sided, abs=5e-4)


def test_a_weight_to_starboard_lists_it_to_starboard():
    assert flooding.flooded_side(ship(hold(40, 60), tcg=0.2)) == "starboard"
    assert flooding.flooded_side(ship(hold(40, 60), tcg=-0.2)) == "port"


@pytest.mark.parametrize(("sign", "wing"), [(1, (6, FAR)), (-1, (-FAR, -6))])
@pytest.mark.parametrize("toward", [0.1, -0.1])
def test_a_weight_toward_a_flooded_wing_adds_to_the_list(sign, wing, toward):
    _, gm, bm, shift = strip(B, 30, 4, 8, 0.95)
    damaged = ship(hold(35, 65, 0.95, *wing), tcg=sign * toward)
    assert flooding.flooded_heel(damaged) == approx(degrees(atan(tangent(gm, bm, shift + toward))), abs=0.005)


def test_a_space_to_port_is_on_the_side_of_positive_y_in_the_hull():
    assert buoyant(BOX, hold(0, 100, starboard=0).spaces).centre[1] == approx(-B / 4)


def test_a_loll():
    draught = T * L / (L - 20)
    bm = B**2 / 12 / draught
    damaged = ship(hold(40, 60), kg=draught / 2 + bm + 0.2)
    assert flooding.flooded_heel(damaged) == approx(degrees(atan((2 * 0.2 / bm) ** 0.5)), abs=0.01)


@pytest.mark.parametrize(
    ("ends", "kg", "fate"),
    [((10, 90), KG, (False, False, False)), ((55, 100), KG, (False, True, False)), ((40, 60), 12, (True, False, True))],
)
def test_a_ship_that_is_lost_is_an_answer(ends, kg, fate):
    damaged = ship(hold(*ends), kg)
    assert (flooding.floats(damaged), flooding.plunges(damaged), flooding.capsizes(damaged)) == fate
    assert flooding.flooded_heel(damaged) is flooding.flooded_trim(damaged) is None
    assert (flooding.flooded_gz(damaged) is None) == (not fate[0])


def test_a_ship_that_plunges_beyond_its_resting_heel():
    """A shallow, wide box is stable in trim upright. On its side it is not, since G is then far above B."""
    length, breadth, depth, draught, kg = 10.0, 40.0, 4.0, 1.0, 2.0
    raft = Hull.from_sections([0, length], [[breadth / 2] * 2] * 2, [[0, depth]] * 2, "raft")
    middle = space("hold", 0, length, -1, 1, -FAR, FAR, 1.0)
    group = group_named(subdivision(raft, Several(), Several((middle,)), 0.95), "hit", "hold")
    damaged = flooding.flooded(raft, group, length * (breadth - 2) * draught, length / 2 + 0.05, 0.0, kg, 1.0)
    assert (flooding.floats(damaged), flooding.plunges(damaged), flooding.capsizes(damaged)) == (True, False, False)
    assert flooding.flooded_heel(damaged) == 0
    curve = flooding.flooded_gz(damaged)
    bm = (breadth**3 - 2**3) / 12 / (breadth - 2) / draught
    assert curve(1) == approx(sin(radians(1)) * (draught / 2 + bm - kg + bm * tan(radians(1)) ** 2 / 2), abs=1e-3)
    assert 10 < curve.end < 90
    with pytest.raises(LacksError, match="where the flooded ship plunges"):
        curve(curve.end + 1)
    with pytest.raises(SinksError, match="goes down by the bow"):
        righting_arms(buoyant(raft, group.spaces), damaged.loading, [curve.end + 1])
    assert flooding.flooded_draught(damaged, 5, curve.end + 1) is None
    assert clearances.immersion_heel(damaged, 5, 0, 1000) == curve.end


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.floats(0, 80), st.floats(5, 20), st.floats(-9, 9), st.floats(3, 9))
def test_the_curve_is_within_a_millimetre_of_solving_each_heel(aft, length, inboard, kg):
    damaged = ship(hold(aft, aft + length, 0.9, port=inboard), kg)
    heels = np.linspace(-88.3, 88.9, 41)
    exact = righting_arms(buoyant(BOX, damaged.group.spaces), damaged.loading, damaged.side * heels)
    assert flooding.flooded_gz(damaged)(heels) == approx(damaged.side * exact, abs=1e-3)


def test_floodable_length():
    curve = limits.floodable_length(BOX, VOLUME, L / 2, KG, 1.0, 0.9, 9.0, 0.1)
    assert curve(50) == approx(L * (1 - T / 8.9) / 0.9, abs=2e-3)
    assert curve(np.array([0, 2.5, 100])) == approx([0, 5, 0])

    def spare(length):
        draught, gm, bm, shift = strip(L, B, length, 25, 0.9)
        slope = tangent(gm, bm, shift)
        return (9 - draught - slope * (50 + shift)) * cos(atan(slope)) - 0.1

    assert curve(25) == approx(curve(75), abs=2e-3)
    assert curve(75) == approx(brentq(spare, 1, 30), abs=2e-3)


def test_limiting_draught():
    assert limits.limiting_draught(BOX, hold(40, 60, 0.85), 50, 0, KG, 9, 0.1) == approx(8.9 * 0.83, abs=1e-3)
    assert limits.limiting_draught(BOX, hold(0, 100), 50, 0, KG, 9, 0.1) == 0
    draught, gm, bm, shift = strip(B, 30, 4, 8)
    slope = tangent(gm, bm, shift)
    deck = draught + slope * (10 + shift)
    assert limits.limiting_draught(BOX, hold(35, 65, port=6), 50, 0, KG, deck, 0) == approx(T, abs=1e-3)


def test_the_highest_water_at_a_bulkhead():
    groups = groups_by_count(subdivision(BOX, Several((10.0, 25.0, 40.0, 60.0, 75.0, 90.0)), Several(), 1.0), 1, 10, 0)
    draught, gm, bm, shift = strip(L, B, 15, 17.5)
    highest = max(T * L / 80, draught + tangent(gm, bm, shift) * (10 + shift))
    assert limits.highest_water(BOX, groups, 60, VOLUME, 50, 0, KG, 1) == approx(highest, abs=5e-4)
    assert limits.highest_water(BOX, groups, 61, VOLUME, 50, 0, KG, 1) is None
