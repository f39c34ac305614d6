"""The limits that flooding sets: on the water at a bulkhead, on the length of a compartment, and on the draught."""

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from scipy.optimize import brentq

from deckline.naval.curves import Curve
from deckline.naval.damage.attitudes import buoyant
from deckline.naval.damage.clearances import deck_at_side
from deckline.naval.damage.flooding import flooded, flooded_draught
from deckline.naval.damage.groups import Group, check_hull, group_aft, group_forward
from deckline.naval.damage.settling import settled
from deckline.naval.damage.spaces import TOUCH, Space, check_permeability
from deckline.naval.hull.clipping import cut, immersion
from deckline.naval.hull.equilibrium import Loading, SinksError, afloat
from deckline.naval.hull.mesh import Hull, weighted
from deckline.naval.hull.waterline import Waterline
from deckline.naval.models import Several

_STATIONS = 41
_DRAUGHTS = 10
_LOST = -10.0
_WITHIN = 2e-4


def highest_water(
    hull: Hull, groups: Several, x: float, displacement: float, lcg: float, tcg: float, kg: float, density: float
) -> float | None:
    ending = [one for one in groups.members if min(abs(group_aft(one) - x), abs(group_forward(one) - x)) < 2 * TOUCH]
    levels = [flooded_draught(flooded(hull, one, displacement, lcg, tcg, kg, density), x, 0.0) for one in ending]
    known = [level for level in levels if level is not None]
    return max(known) if known and len(known) == len(levels) else None


def _spare(water: Waterline | None, points: Any, clearance: float) -> float:
    return float(water.height_of(points).min()) - clearance if water else _LOST


@lru_cache(maxsize=32)
def floodable_length(
    hull: Hull,
    displacement: float,
    lcg: float,
    kg: float,
    density: float,
    permeability: float,
    deck: float,
    clearance: float,
) -> Curve | None:
    """Held upright. It is worked at 41 places, each when it is first needed, and is straight between them."""
    check_permeability(permeability)
    loading, points = Loading(displacement, lcg, kg, density), deck_at_side(hull, deck)
    try:
        intact = afloat(hull, loading).waterline
    except SinksError:
        return None
    aft, forward = hull.bounds[:, 0].tolist()
    places = np.linspace(aft, forward, _STATIONS)

    @cache
    def longest(x: float) -> float:
        @cache
        def spare(length: float) -> float:
            solid = weighted([(1.0, hull), (-permeability, cut(hull, x=(x - length / 2, x + length / 2)))])
            return _spare(settled(solid, loading, intact, held=True), points, clearance)

        most = 2 * min(x - aft, forward - x)
        if _spare(intact, points, clearance) <= 0:
            return 0.0
        return most if spare(most) >= 0 else float(brentq(spare, 0.0, most, xtol=5 * _WITHIN))

    def lengths(xs: Any) -> Any:
        before = (np.searchsorted(places, np.ravel(xs), "right") - 1).clip(0, _STATIONS - 2)
        needed = places[np.union1d(before, before + 1)]
        return np.interp(xs, needed, [longest(x) for x in needed.tolist()])

    lacks = "floodable length aft of the hull", "floodable length forward of the hull"
    return Curve(lengths, aft, forward, tuple(places.tolist()), lacks)


def limiting_draught(
    hull: Hull, group: Group, x: float, trim: float, kg: float, deck: float, clearance: float
) -> float:
    check_hull(group, hull)
    return _limiting_draught(hull, group.spaces, x, trim, kg, deck, clearance)


@lru_cache(maxsize=2048)
def _limiting_draught(
    hull: Hull, spaces: tuple[Space, ...], x: float, trim: float, kg: float, deck: float, clearance: float
) -> float:
    solid, points = buoyant(hull, spaces), deck_at_side(hull, deck)

    @cache
    def spare(draught: float) -> float:
        intact, loading = _intact(hull, x, trim, kg, draught)
        return _spare(settled(solid, loading, intact) if loading else None, points, clearance)

    awash = Waterline(float(Waterline(0.0, trim).height_of(points).min()) - clearance, trim)
    return _deepest(spare, float(awash.draught_at(x)))


@lru_cache(maxsize=64)
def _intact(hull: Hull, x: float, trim: float, kg: float, draught: float) -> tuple[Waterline, Loading | None]:
    """The loading that floats the ship at a draught and trim. G is on the vertical through B."""
    water = Waterline.at(draught, x, trim)
    if (wet := immersion(hull, water)).volume <= 0:
        return water, None
    lcg = wet.centre[0] - (kg - wet.centre[2]) * np.tan(np.radians(trim))
    return water, Loading(wet.volume, float(lcg), kg, 1.0)


def _deepest(spare: Callable[[float], float], most: float) -> float:
    """From the top down, since a ship may also be lost at a light draught, for want of stability."""
    if most <= 0 or spare(most) >= 0:
        return max(most, 0.0)
    for deep, light in pairwise(np.linspace(most, most / 50, _DRAUGHTS + 1).tolist()):
        if spare(light) >= 0:
            return float(brentq(spare, light, deep, xtol=_WITHIN))
    return 0.0
