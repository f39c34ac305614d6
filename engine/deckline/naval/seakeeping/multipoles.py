"""The flow round a heaving section, by Ursell's multipoles on Tasai's conformal map.

The potential is a source at the origin, which makes the waves, and multipoles, which make none. Each meets the free
surface condition, and their strengths are fitted so that the stream function on the section is that of its motion.
"""

from functools import cache
from typing import Any

import numpy as np

from deckline.naval.seakeeping.mapping import POWERS

# A very flat or very thin section has a sharp edge, which takes more multipoles.
_MULTIPOLES, _MULTIPOLES_AT_AN_EDGE, _EDGE_RATIO = 32, 72, 16


@cache
def _series(count: int) -> tuple[Any, Any, Any, Any]:
    """Gauss weights; the map's terms and the multipoles at those points; and what fits each to the free surface."""
    orders = 2 * np.arange(1, count + 1)
    nodes, weights = np.polynomial.legendre.leggauss(count * 3 // 2)
    turns = 1j * (nodes[:, None] + 1) * np.pi / 4
    return (
        weights * np.pi / 4,
        np.exp(turns * POWERS),
        np.exp(-turns * orders),
        POWERS[:, None] / (orders - POWERS[:, None]),
    )


def heave_masses(terms: Any, wave_numbers: Any) -> tuple[Any, Any]:
    """The depths of points on a mapped section, and each one's part of its mass, as (wave numbers, points).

    The parts add up to (added mass - i damping / frequency) / density, per unit length and for both sides.
    """
    from scipy.special import expi

    draught, half_breadth = terms.sum(), terms[::2].sum() - terms[1::2].sum()
    is_stout = 1 / _EDGE_RATIO < draught / half_breadth < _EDGE_RATIO
    widths, powers, plain, surface = _series(_MULTIPOLES if is_stout else _MULTIPOLES_AT_AN_EDGE)
    points = powers @ terms
    across = (powers @ (POWERS * terms)).real * widths
    # Real parts are potentials and imaginary parts are stream functions, until each is given its phase in time.
    added, numbers = plain * ((powers * terms) @ surface), wave_numbers[:, None, None]
    potentials, streams = plain.real + numbers * added.real, plain.imag + numbers * added.imag
    scaled = wave_numbers[:, None] * points
    wave = np.exp(-scaled)
    source = -wave * expi(scaled)
    potential, stream = np.pi * wave.real + 1j * source.real, np.pi * wave.imag + 1j * source.imag

    # Least squares: the multipoles are fitted to the motion and to the source apart, and the source takes the rest.
    targets = np.stack([np.broadcast_to(points.imag, stream.shape), stream.real, stream.imag], axis=2)
    weighted = streams.transpose(0, 2, 1) * widths
    strengths = np.linalg.solve(weighted @ streams, weighted @ targets)
    left, made = targets - streams @ strengths, potentials @ strengths
    unmatched = left[..., 1] + 1j * left[..., 2]
    strength = ((unmatched.conj() * left[..., 0]) @ widths) / (np.abs(unmatched) ** 2 @ widths)
    total = made[..., 0] + strength[:, None] * (potential - made[..., 1] - 1j * made[..., 2])
    return points.real, -2 * total * across
