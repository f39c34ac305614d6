"""Single figures of a loaded hull that is free to trim, as formulas ask for them.

KG acts on a cross curve or an angle only through the trim, and slightly. So each is worked out for a KG on either side
and interpolated, which lets a search over KG share the work. Where the two differ by much, it is worked out directly.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve, within
from deckline.naval.hull.equilibrium import Loading, afloat
from deckline.naval.hull.hydrostatics import hydrostatics
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.righting import deck_edge_angle, immersion_angle, kn_curve

_BEAM_ENDS, _NEVER = 90.0, 180.0
# The most that the two sides may differ by, in metres and degrees. The error is a small part of that.
_ARMS_APART, _HEELS_APART = 0.004, 0.1
_Point = tuple[float, float, float]


def _loading(hull: Hull, volume: float, lcg: float, kg: float) -> Loading:
    if volume >= hull.volume:
        raise NoAnswerError(f"the ship sinks: it must displace {volume:.6g} m3 and holds {hull.volume:.6g} m3")
    return Loading(volume, lcg, kg, density=1.0)


def _either_side(hull: Hull, kg: float) -> tuple[float, float, float]:
    """The two among 0, 1, 2, 4, ... times the hull's height that enclose KG, and its share of the way between."""
    height = float(np.ptp(hull.bounds[:, 2]))
    low = 0.0 if kg < height else height * 2.0 ** math.floor(math.log2(kg / height))
    high = max(height, 2 * low)
    return low, high, (kg - low) / (high - low)


def mean_draught(hull: Hull, volume: float, lcg: float, kg: float) -> float:
    waterline = afloat(hull, _loading(hull, volume, lcg, kg)).waterline
    form = hydrostatics(hull, waterline)
    return float(waterline.draught_at((form.aft_end + form.fore_end) / 2))


def metacentre_height(hull: Hull, volume: float, lcg: float, kg: float) -> float:
    return kg + afloat(hull, _loading(hull, volume, lcg, kg)).gm


@lru_cache(maxsize=1024)
def _tried(measure: Callable[..., Any], hull: Hull, loading: Loading, *more: _Point) -> Any:
    """None if there is no answer, which takes longest to find out and so is worth keeping too."""
    try:
        return measure(hull, loading, *more)
    except NoAnswerError:
        return None


def free_trim_kn(hull: Hull, volume: float, lcg: float, kg: float) -> Curve:
    loading, (*sides, share) = _loading(hull, volume, lcg, kg), _either_side(hull, kg)
    below, above = (_tried(kn_curve, hull, replace(loading, kg=side)) for side in sides)
    if below and above and np.abs(above(below.breaks) - below(below.breaks)).max() < _ARMS_APART:
        # The blend checks the heel against both ranges, so neither need do so again.
        return within([below, above], lambda heel: below.function(heel) * (1 - share) + above.function(heel) * share)
    return kn_curve(hull, loading)


def _heel(measure: Callable[..., float], hull: Hull, loading: Loading, *more: _Point) -> float:
    *sides, share = _either_side(hull, loading.kg)
    below, above = (_tried(measure, hull, replace(loading, kg=side), *more) for side in sides)
    if below is not None and above is not None and abs(above - below) < _HEELS_APART:
        return float(below + (above - below) * share)
    return measure(hull, loading, *more)


def _deck_edge_heel(hull: Hull, loading: Loading) -> float:
    heel = deck_edge_angle(hull, loading)
    return _BEAM_ENDS if heel is None else heel


def _flooding_heel(hull: Hull, loading: Loading, point: _Point) -> float:
    x, y, z = point
    if (heel := immersion_angle(hull, loading, [(x, -abs(y), z)])) == 0:
        raise NoAnswerError(f"the opening at x = {x:g} m, z = {z:g} m is under water with the ship upright")
    return _NEVER if heel is None else heel


def deck_edge_heel(hull: Hull, volume: float, lcg: float, kg: float) -> float:
    return _heel(_deck_edge_heel, hull, _loading(hull, volume, lcg, kg))


def flooding_heel(hull: Hull, volume: float, lcg: float, kg: float, x: float, y: float, z: float) -> float:
    return _heel(_flooding_heel, hull, _loading(hull, volume, lcg, kg), (x, y, z))
