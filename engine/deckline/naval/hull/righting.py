"""Righting arms over a range of heel, with free trim, and the heels at which things go under."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.curves import Curve, through
from deckline.naval.hull.equilibrium import Afloat, Loading, afloat, afloat_at
from deckline.naval.hull.mesh import Hull, Solid
from deckline.naval.hull.waterline import Waterline

# Degrees between the first samples, and the least that a gap is halved to.
_SPACING = 2.5
_FINEST = 0.002
# Metres. Well under the millimetre that is promised, since a gap is tried at its middle only.
_ARM_ERROR = 1e-4
_LOPSIDED = 4e-4


def righting_arms(solid: Solid, loading: Loading, heels: Any, near: Any = None) -> Any:
    """GZ at each heel, exactly. It is positive when it turns the ship to port."""
    return np.array([state.gz for state in afloat_at(solid, loading, heels, near)])


@lru_cache(maxsize=256)
def gz_curve(solid: Solid, loading: Loading, end: float = 90.0) -> Curve:
    """GZ from `-end` to `end` degrees, at most 180, within a millimetre. An even-sided ship's curve is exactly odd."""
    heels = _first_heels(end)
    states = _first_states(solid, loading, end)
    arms, near = np.array([state.gz for state in states]), _places(states)
    odd = bool(np.abs(arms[::2] + righting_arms(solid, loading, -heels[::2], near[::2])).max() < _LOPSIDED)
    if odd:
        arms[0] = 0.0
    else:
        states = [*_first_states(solid, loading, -end)[:0:-1], *states]
        arms, heels = np.array([state.gz for state in states]), np.concatenate([-heels[:0:-1], heels])
    known = dict(zip(heels.tolist(), arms.tolist(), strict=True))
    tried: dict[float, float] = {}
    while True:
        xs = sorted(known)
        curve = through(xs, [known[x] for x in xs], odd=odd, smooth=True, name="righting arms", unit="deg")
        # A new point bends the spline in the gaps beside it too, so every gap is tried again.
        middles = ((np.array(xs[:-1]) + xs[1:]) / 2)[np.diff(xs) > _FINEST].tolist()
        fresh = [x for x in middles if x not in tried]
        tried.update(zip(fresh, righting_arms(solid, loading, fresh, _between(states, fresh)).tolist(), strict=True))
        missed = {x: tried[x] for x, y in zip(middles, curve(middles), strict=True) if abs(y - tried[x]) > _ARM_ERROR}
        if not missed:
            return curve
        known |= missed


def kn_curve(solid: Solid, loading: Loading, end: float = 90.0) -> Curve:
    """The arm from the keel, with the trim that this loading takes. Cross curves usually put `kg` at 0."""
    gz = gz_curve(solid, loading, end)

    def kn(heel: Any) -> Any:
        return gz.function(heel) + loading.kg * np.sin(np.radians(heel)) - loading.tcg * np.cos(np.radians(heel))

    return Curve(kn, gz.start, gz.end, gz.breaks, gz.lacks)


def _first_heels(end: float) -> Any:
    return np.linspace(0, end, max(4, int(np.ceil(abs(end) / _SPACING))) + 1)


@lru_cache(maxsize=64)
def _first_states(solid: Solid, loading: Loading, end: float) -> list[Afloat]:
    """Every fourth heel is solved first, and shows where to start at the others."""
    heels = _first_heels(end)
    few = afloat_at(solid, loading, heels[::4])
    rest = np.delete(heels, np.s_[::4])
    others = iter(afloat_at(solid, loading, rest, _between(few, rest)))
    return [next(others) if n % 4 else few[n // 4] for n in range(len(heels))]


def _places(states: Sequence[Afloat]) -> Any:
    return np.array([(state.waterline.level, state.waterline.trim) for state in states])


def _between(states: Sequence[Afloat], heels: Any) -> Any:
    """A guess at the level and trim at some heels, from the cubic through the four states round each."""
    known, heels = np.array([state.waterline.heel for state in states]), np.asarray(heels, float)
    if len(known) < 4 or known[0] == known[-1]:
        return None
    steps = (heels - known[0]) / (known[1] - known[0])
    first = (steps.astype(int) - 1).clip(0, len(known) - 4)
    shares = np.vander(steps - first, 4) @ np.linalg.inv(np.vander(np.arange(4.0)))
    return np.einsum("nk,nkj->nj", shares, _places(states)[first[:, None] + np.arange(4)])


def immersion_angle(solid: Solid, loading: Loading, points: Any, end: float = 90.0) -> float | None:
    """The heel, from upright towards `end`, at which the first of some points, (n, xyz), goes under.

    It is 0 if one is under already, and None if none goes under. A negative `end` heels the ship to port.
    """
    from scipy.optimize import brentq

    def clearance(waterline: Waterline) -> float:
        return float(np.min(waterline.height_of(points), initial=np.inf))

    dry = None
    for waterline in (state.waterline for state in _first_states(solid, loading, end)):
        # The margin keeps rounding from spoiling the bracket when a point goes under just at a sample.
        if (height := clearance(waterline)) < 1e-7:
            if dry is None or height > -1e-7:
                return waterline.heel
            return float(
                brentq(lambda h: clearance(afloat(solid, loading, h).waterline), dry, waterline.heel, xtol=1e-8)
            )
        dry = waterline.heel
    return None


def deck_edge_angle(hull: Hull, loading: Loading, end: float = 90.0) -> float | None:
    """The heel at which the deck edge first goes under, anywhere along it."""
    return immersion_angle(hull, loading, hull.deck_edge, end)
