"""The flow round a heaving section, by Ursell's multipoles on Tasai's conformal map.

The potential is a source at the origin, which makes the waves, and multipoles, which make none. Each meets the free
surface condition, and their strengths are fitted so that the stream function on the section is that of its motion.
"""

from typing import Any

import numpy as np

from deckline.naval.seakeeping.mapping import POWERS

_ORDERS = 2 * np.arange(1, 15)
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)
_ANGLES, _WIDTHS = (_NODES + 1) * np.pi / 4, _WEIGHTS * np.pi / 4
_TERMS = np.exp(1j * np.outer(_ANGLES, POWERS))
_POLES = np.exp(-1j * np.outer(_ANGLES, _ORDERS))
_SURFACE_TERMS = POWERS[:, None] / (_ORDERS - POWERS[:, None])


def heave_masses(terms: Any, wave_numbers: Any) -> tuple[Any, Any]:
    """The depths of points on a mapped section, and each one's part of its mass, as (wave numbers, points).

    The parts add up to (added mass - i damping / frequency) / density, per unit length and for both sides.
    """
    from scipy.special import expi

    points = _TERMS @ terms
    across = (_TERMS @ (POWERS * terms)).real * _WIDTHS
    # Real parts are potentials and imaginary parts are stream functions, until they are joined with their phase in time.
    poles = _POLES + wave_numbers[:, None, None] * (_POLES * ((_TERMS * terms) @ _SURFACE_TERMS))
    scaled = wave_numbers[:, None] * points
    wave = np.exp(-scaled)
    source = -wave * expi(scaled)
    potential, stream = np.pi * wave.real + 1j * source.real, np.pi * wave.imag + 1j * source.imag

    # Least squares: the multipoles are fitted to the motion and to the source apart, and the source takes the rest.
    targets = np.stack([np.broadcast_to(points.imag, stream.shape), stream.real, stream.imag], axis=2)
    streams = np.ascontiguousarray(poles.imag)
    weighted = streams.transpose(0, 2, 1) * _WIDTHS
    strengths = np.linalg.solve(weighted @ streams, weighted @ targets)
    left, made = targets - streams @ strengths, np.ascontiguousarray(poles.real) @ strengths
    unmatched = left[..., 1] + 1j * left[..., 2]
    strength = ((unmatched.conj() * left[..., 0]) @ _WIDTHS) / (np.abs(unmatched) ** 2 @ _WIDTHS)
    total = made[..., 0] + strength[:, None] * (potential - made[..., 1] - 1j * made[..., 2])
    return points.real, -2 * total * across
