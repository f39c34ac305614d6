"""Coupled heave and pitch, after Salvesen, Tuck and Faltinsen (1970), with their terms for a transom.

The wetted length, gravity and the water's density are all 1, and x is forward of the middle of that length. The wave is
exp(i (encounter frequency t + k x)). Heave is up, and pitch is bow down.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.seakeeping.sections import DEPTHS, LEVELS, gathered, masses_at, section_of
from deckline.naval.seakeeping.strips import STATIONS, Form

# Down to waves a tenth of the ship's length.
FREQUENCIES = np.linspace(0, 8, 129)
_NUMBERS = FREQUENCIES[1:] ** 2
_LEAST_BREADTH = 1e-6
# The share of the displacement that may lie in sections that no map fits.
_MOST_UNMAPPED = 0.2


class Strips(NamedTuple):
    """At each station. `areas` and `masses` are gathered at `depths`."""

    breadths: Any
    depths: Any
    areas: Any
    sizes: Any
    masses: Any
    volume: float
    buoyancy_centre: float


def _hats(knots: Any) -> tuple[Any, Any]:
    """Points, and weights (points, knots) that integrate what is linear between the knots, times anything smooth."""
    nodes, weights = np.polynomial.legendre.leggauss(5)
    half = np.diff(knots)[:, None] / 2
    points = (knots[:-1, None] + half * (1 + nodes)).ravel()
    hats = np.stack([np.interp(points, knots, row) for row in np.eye(len(knots))], axis=1)
    return points, hats * (half * weights).reshape(-1, 1)


@lru_cache(maxsize=1)
def _weights() -> tuple[Any, Any, Any]:
    """For integrals over depth; along the ship, times 1, x and x squared; and with the wave, times 1 and x."""
    depths, down = _hats(LEVELS[::-1])
    xs, along = _hats(STATIONS)
    powers = xs ** np.arange(3)[:, None]
    return (
        down.T[::-1] @ gathered(depths),
        powers @ along,
        (powers[:2, None] * np.exp(1j * np.outer(_NUMBERS, xs))) @ along,
    )


@lru_cache(maxsize=64)
def strips_of(form: Form) -> Strips:
    down, along, _ = _weights()
    draughts, half_breadths = form.draughts, form.half_breadths
    widest = half_breadths.max(axis=1)
    wet = np.flatnonzero((widest > _LEAST_BREADTH) & (draughts > 0))
    areas = 2 * draughts[:, None] * (half_breadths @ down)
    volume, moment, _ = along @ areas.sum(axis=1)
    if not len(wet) or half_breadths[:, -1].max() <= _LEAST_BREADTH:
        raise NoAnswerError("the hull has no waterplane at that draught")
    sections = [section_of(half_breadths[n], draughts[n]) for n in wet]
    unmapped = wet[[not section.mapped for section in sections]]
    if (share := along[0, unmapped] @ areas[unmapped].sum(axis=1) / volume) > _MOST_UNMAPPED:
        raise NoAnswerError(
            f"motions cannot be worked out: {share:.0%} of the displacement lies in sections that no conformal map fits"
        )
    sizes, masses = np.ones(len(STATIONS)), np.zeros((len(STATIONS), *sections[0].masses.shape), complex)
    sizes[wet] = widest[wet] * [section.size for section in sections]
    masses[wet] = widest[wet, None, None] ** 2 * np.array([section.masses for section in sections])
    depths = draughts[:, None] * DEPTHS
    return Strips(2 * half_breadths[:, -1], depths, areas, sizes, masses, float(volume), float(moment / volume))


@lru_cache(maxsize=512)
def solved(form: Form, speed: float, gyradius: float, centre: float) -> Any:
    """Heave at x = 0 and pitch, per unit of wave amplitude, as (2, FREQUENCIES). `centre` is that of gravity."""
    strips, (_, along, with_wave) = strips_of(form), _weights()
    number, frequency, stern = _NUMBERS, FREQUENCIES[1:], STATIONS[0]
    encounter = frequency + speed * number
    rate = 1j * encounter
    parts = masses_at(strips.masses, np.outer(encounter**2, strips.sizes))
    decay = np.exp(-number[:, None, None] * strips.depths)

    def loads(total: Any, moment: Any, at_stern: Any) -> Any:
        """The force and moment of (d/dt - U d/dx) of the water's momentum, which leaves the hull at the stern."""
        return np.array([rate * total + speed * at_stern, -rate * moment - speed * (total + stern * at_stern)])

    masses = np.einsum("fsd->fs", parts)
    m0, m1, m2 = along @ masses.T
    by_heave = rate * loads(m0, m1, masses[:, 0])
    by_pitch = loads(speed * m0 - rate * m1, speed * m1 - rate * m2, (speed - rate * stern) * masses[:, 0])
    c0, c1, c2 = along @ strips.breadths
    stiffness = np.array([[c0, -c1], [-c1, c2]])
    inertia = strips.volume * np.array([[1, -centre], [-centre, gyradius**2 + centre**2]])
    (a, b), (c, d) = np.stack([by_heave, by_pitch], axis=1) + stiffness[..., None] + inertia[..., None] * rate**2

    pressure = strips.breadths - number[:, None] * np.einsum("fsd,sd->fs", decay, strips.areas)
    momentum = 1j * frequency[:, None] * np.einsum("fsd,fsd->fs", parts, decay)
    p0, p1 = (with_wave * pressure).sum(axis=2)
    q0, q1 = (with_wave * momentum).sum(axis=2)
    force, moment = np.array([p0, -p1]) + loads(q0, q1, momentum[:, 0] * np.exp(1j * number * stern))
    motions = np.array([d * force - b * moment, a * moment - c * force]) / (a * d - b * c)
    return np.column_stack([[1, 0], motions])
