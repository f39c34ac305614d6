"""Conformal maps of the unit circle on to a section.

A point is W = depth + i half-breadth. A map is the real c of W = sum of c[n] zeta^(1 - 2n), and the section is the
image of zeta = exp(i angle), from the keel at 0 to the waterline at a right angle. c[0] is the scale, and the rest are
the parameters: two in a Lewis form.
"""

import math
from typing import Any

import numpy as np

MOST_PARAMETERS = 10
POWERS = 1 - 2 * np.arange(MOST_PARAMETERS + 1)
# A misfit is the area between the map's outline and the section's, over the section's area.
_CLOSE_MISFIT, _WORST_MISFIT = 0.01, 0.15
_ANGLES = (np.arange(32) + 0.5) * np.pi / 64
_TERMS = np.exp(1j * np.outer(_ANGLES, POWERS))
# Changes to a map that keep its draught and its breadth: c[0] or c[1] makes up for each later term.
_FREE = np.vstack([-(np.arange(2, len(POWERS)) % 2 == np.arange(2)[:, None]).astype(float), np.eye(len(POWERS) - 2)])
_MOVES = _TERMS @ _FREE
_SLOPES = POWERS * np.exp(1j * np.outer(np.linspace(0, np.pi / 2, 65), POWERS - 1))


def lewis_map(outline: Any) -> Any:
    """It has the outline's draught and breadth, and its area or the nearest that a sound Lewis form can have."""
    depth, breadth = outline[0].real, outline[-1].imag
    mean = (depth + breadth) / 2
    root = math.sqrt(max(mean**2 + 2 * (breadth * depth - 4 * _area(outline) / math.pi), 0))
    third = min(max((root - mean) / 2, -0.25 * mean), 0.24 * min(breadth, depth))
    terms = np.zeros(len(POWERS))
    terms[:3] = mean - third, (depth - breadth) / 2, third
    return terms


def fitted_map(outline: Any) -> Any | None:
    """The map with the fewest parameters that fits closely, or else the best. None if even that is far off.

    `outline` is points from the keel on the centreline to the waterline.
    """
    outline = outline[np.append(True, np.diff(outline) != 0)]
    area = _area(outline)
    best = lewis_map(outline)
    best_gaps = _gaps(best, outline, area)
    for parameters in (5, MOST_PARAMETERS):
        terms, gaps, moves = best, best_gaps, _MOVES[:, : parameters - 1]
        for _ in range(3 if parameters < MOST_PARAMETERS else 6):
            if best_gaps[0] < _CLOSE_MISFIT:
                return best
            # Gauss-Newton on the distances square to the outline, damped so that points do not slide along it.
            misfit, distances, directions = gaps
            rates = (moves * directions.conj()[:, None]).real
            normal = rates.T @ rates
            normal.flat[::parameters] *= 1.01
            step = _FREE[:, : parameters - 1] @ np.linalg.solve(normal + 1e-6 * np.eye(len(normal)), distances @ rates)
            trials = (terms - share * step for share in (1, 0.5, 0.25))
            if (sound := next(filter(_is_conformal, trials), None)) is None:
                break
            terms, gaps = sound, _gaps(sound, outline, area)
            if gaps[0] < best_gaps[0]:
                best, best_gaps = terms, gaps
            if abs(gaps[0] - misfit) < 0.03 * misfit:
                break
    return best if best_gaps[0] < _WORST_MISFIT else None


def _area(outline: Any) -> float:
    return float((outline[:-1].conj() * outline[1:]).imag.sum() / 2)


def _gaps(terms: Any, outline: Any, area: float) -> tuple[float, Any, Any]:
    """The misfit, and how far and in which direction each point of the map lies from the outline."""
    points, sides = _TERMS @ terms, outline[1:] - outline[:-1]
    along = (points[:, None] - outline[:-1]) / sides
    offsets = (along - along.real.clip(0, 1)) * sides
    nearest = np.abs(offsets).argmin(axis=1)
    offset = offsets[np.arange(len(points)), nearest]
    distances = np.abs(offset)
    directions = np.where(distances > 1e-12, offset, 1j * sides[nearest])
    girths = np.abs(_TERMS @ (POWERS * terms)) * (_ANGLES[1] - _ANGLES[0])
    return float(distances @ girths) / area, distances, directions / np.abs(directions)


def _is_conformal(terms: Any) -> bool:
    """The derivative has no zero in the water if it does not wind round the origin."""
    slopes, points = _SLOPES @ terms, _TERMS @ terms
    if min(slopes[0].real, slopes[-1].real, points.real.min(), points.imag.min()) <= 0:
        return False
    return bool(abs(np.angle(slopes[1:] * slopes[:-1].conj()).sum()) < 1)
