"""How a solid floats at a given heel, free to sink and to trim. The solid may be a hull, or a weighted sum."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.clipping import wet_moments
from deckline.naval.hull.mesh import Solid
from deckline.naval.hull.waterline import Waterline, water_axes

_TOLERANCE = 1e-10
_NEWTON_STEPS = 15
_TRIM_STEP = math.radians(3)
_MOST_TRIM = math.radians(80)


class SinksError(NoAnswerError):
    """The weight is more than the buoyancy, or no trim short of standing on end balances it."""


@dataclass(frozen=True)
class Loading:
    """Tonnes, metres in the ship's axes (`tcg` is to port), and the water's density in tonnes to the cubic metre."""

    displacement: float
    lcg: float
    kg: float
    density: float
    tcg: float = 0.0

    @property
    def volume(self) -> float:
        return self.displacement / self.density

    @property
    def centre(self) -> Any:
        return np.array([self.lcg, self.tcg, self.kg], float)


@dataclass(frozen=True)
class Afloat:
    """`gz` is positive when it turns the ship to port, which rights a positive heel. `kn` is that arm from the keel.

    `gm` is the height of the transverse metacentre above G at this waterline.
    """

    waterline: Waterline
    gz: float
    kn: float
    gm: float


@lru_cache(maxsize=256)
def afloat(solid: Solid, loading: Loading, heel: float = 0.0) -> Afloat:
    """Held at one heel. Raises SinksError, a NoAnswerError, if it cannot float."""
    return afloat_at(solid, loading, [heel])[0]


def afloat_at(solid: Solid, loading: Loading, heels: Any, near: Any = None) -> list[Afloat]:
    """Held at each of several heels, which is much quicker than one at a time.

    `near` may give a level and a trim to start from at each, as (n, 2).
    """
    degrees = np.asarray(heels, float)
    if not np.isfinite([*vars(loading).values(), *degrees]).all() or min(loading.displacement, loading.density) <= 0:
        raise NoAnswerError("a ship floats only with a positive displacement and density, and a finite centre and heel")
    if loading.volume >= solid.volume:
        most = max(solid.volume, 0) * loading.density
        raise SinksError(f"the ship sinks: it weighs {loading.displacement:.6g} t, and can displace {most:.6g} t")
    if not len(degrees):
        return []
    angles = np.radians(degrees)
    trims, levels, moments, settled = _newton(solid, loading, angles, near)
    for n in np.flatnonzero(~settled):
        trims[n], levels[n], moments[n] = _bracketed(solid, loading, angles[n])
    gravity = water_axes(trims, angles) @ loading.centre
    volume, area = -moments[:, 2, 3], moments[:, 3, 3]
    kn = moments[:, 1, 2] / volume
    inertia = moments[:, 1, 1] - moments[:, 1, 3] ** 2 / np.where(area > 0, area, np.inf)
    gm = (inertia - moments[:, 2, 2] / 2) / volume + levels - gravity[:, 2]
    rows = np.stack([levels, np.degrees(trims), degrees, kn + gravity[:, 1], kn, gm], axis=1).tolist()
    return [Afloat(Waterline(*row[:3]), *row[3:]) for row in rows]


def _reach(solid: Solid, ups: Any) -> tuple[Any, Any]:
    heights = [up @ solid.corners.reshape(3, -1) for up in ups]
    return np.array([one.min() for one in heights]), np.array([one.max() for one in heights])


class TrimStep(NamedTuple):
    """The volume and the trimming moment that are out of balance, and the change that would mend them.

    The ship trims by `turn` radians. The water rises by `sinkage` at the centre of flotation, and `rise` at the origin.
    """

    excess: Any
    moment: Any
    stiffness: Any
    turn: Any
    sinkage: Any
    rise: Any


def trim_step(m: Any, loading: Loading, axes: Any, levels: Any, most_turn: float, most_sinkage: Any) -> TrimStep:
    """One step of Newton's method at each heel, from the wet moments `m`, which hold the exact derivatives."""
    along, _, above = (axes @ loading.centre).T
    volume, area = -m[:, 2, 3], m[:, 3, 3]
    excess, moment = volume - loading.volume, -m[:, 0, 2] - volume * along
    with np.errstate(all="ignore"):
        flotation = m[:, 0, 3] / area
        stiffness = m[:, 0, 0] - flotation * m[:, 0, 3] - m[:, 2, 2] / 2 + volume * (levels - above)
        turn = ((excess * (flotation - along) - moment) / stiffness).clip(-most_turn, most_turn)
        sinkage = (-excess / area).clip(-most_sinkage, most_sinkage)
        return TrimStep(excess, moment, stiffness, turn, sinkage, sinkage - flotation * turn)


def _newton(solid: Solid, loading: Loading, heels: Any, near: Any) -> tuple[Any, Any, Any, Any]:
    """All heels at once. Only a balance that is stable in trim counts."""
    trims, settled = np.zeros(len(heels)), np.zeros(len(heels), bool)
    if near is None:
        low, high = _reach(solid, water_axes(trims, heels)[:, 2])
        levels, depths = low + (high - low) * (0.1 + 0.8 * loading.volume / solid.volume), high - low
    else:
        levels, trims = near[:, 0].copy(), np.radians(near[:, 1])
        depths = np.abs(water_axes(0 * heels, heels)[:, 2]) @ np.ptp(solid.bounds, axis=0)
    size = np.ptp(solid.bounds, axis=0).max()
    moments, busy = np.zeros((len(heels), 4, 4)), np.arange(len(heels))
    for _ in range(_NEWTON_STEPS):
        axes = water_axes(trims[busy], heels[busy])
        moments[busy] = m = wet_moments(solid, axes, levels[busy])
        step = trim_step(m, loading, axes, levels[busy], _TRIM_STEP, depths[busy] / 4)
        sound = (m[:, 3, 3] > _TOLERANCE * size**2) & (step.stiffness > 0) & (np.abs(trims[busy]) < _MOST_TRIM)
        done = np.maximum(np.abs(step.excess), np.abs(step.moment) / size) < _TOLERANCE * loading.volume
        settled[busy] = done & sound
        going = sound & ~done
        if not len(busy := busy[going]):
            break
        trims[busy] += step.turn[going]
        levels[busy] += step.rise[going]
    return trims, levels, moments, settled


def _bracketed(solid: Solid, loading: Loading, heel: float) -> tuple[float, float, Any]:
    """Lets the ship trim from level, the way its moment turns it, until that moment changes sign."""
    from scipy.optimize import brentq

    def sunk(trim: float) -> tuple[float, Any, float]:
        axes = water_axes(np.array([trim]), np.array([heel]))
        (low,), (high,) = _reach(solid, axes[:, 2])

        def moments(level: float) -> Any:
            return wet_moments(solid, axes, np.array([level]))[0]

        level = brentq(lambda level: -moments(level)[2, 3] - loading.volume, low, high + 1e-6, xtol=1e-12)
        found = moments(level)
        return level, found, found[0, 2] / found[2, 3] - axes[0, 0] @ loading.centre

    way = -1 if sunk(0.0)[2] > 0 else 1
    before = 0.0
    for trim in way * np.linspace(0, math.sqrt(_MOST_TRIM), 31)[1:] ** 2:
        if way * sunk(trim)[2] > 0:
            trim = brentq(lambda trim: sunk(trim)[2], before, trim, xtol=1e-13)
            return trim, *sunk(trim)[:2]
        before = trim
    heeled = f" at a heel of {math.degrees(heel):.4g} deg" if heel else ""
    end = "bow" if way > 0 else "stern"
    raise SinksError(f"the ship goes down by the {end}{heeled}: no trim brings its buoyancy under its weight")
