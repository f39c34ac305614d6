"""Least squares under equality constraints, with tests of what it finds. It knows nothing of rules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.linalg import null_space
from scipy.optimize import least_squares, minimize
from scipy.sparse.csgraph import connected_components

from deckline.files.problems import DecklineError, error, listing

MOST_TRIALS = 500
_PASSES = 20
# A direction counts as flat below this share of the steepest, once each parameter is scaled to the same effect.
_FLAT = 1e-8
# At a minimum, a further step could take away no more than this share of the residuals' length.
_SETTLED = 1e-5
_EXACT = 1e-9


@dataclass(frozen=True)
class Squares:
    """`residuals` are weighted, and `size` is the length of the weighted target. `misses` must come to zero."""

    names: list[str]
    residuals: Callable[[Any], Any]
    jacobian: Callable[[Any], Any]
    misses: Callable[[Any], Any]
    miss_jacobian: Callable[[Any], Any]
    size: float


@dataclass(frozen=True)
class Minimum:
    """`spread` times the residuals' standard deviation gives the standard errors."""

    values: Any
    spread: Any
    at_corner: bool


def find_minimum(squares: Squares, start: Any) -> Minimum:
    values, finished = _descend(squares, start)
    if np.any(abs(squares.misses(values)) > _EXACT):
        raise _unsettled(squares, values, "the constraints could not be met")
    directions, basis = _directions(squares, values)
    residuals = squares.residuals(values)
    reach, length = basis.T @ residuals, np.linalg.norm(residuals)
    settled = np.linalg.norm(reach) <= _SETTLED * length + _EXACT * squares.size
    if not settled:
        if not finished or not _is_corner(squares, values, -directions @ reach):
            why = "the search stopped where the sum of squares still falls"
            raise _unsettled(squares, values, why if finished else f"it was still moving after {MOST_TRIALS} trials")
        values = _along_corner(squares, values, directions * length)
        directions, _ = _directions(squares, values)
    return Minimum(values, np.linalg.norm(directions, axis=1), not settled)


def _descend(squares: Squares, values: Any) -> tuple[Any, bool]:
    """The method of multipliers: each pass shifts the constraints by what the last one missed."""
    shift, weight = np.zeros(len(squares.misses(values))), squares.size or 1.0

    def residuals(at: Any) -> Any:
        return np.concatenate([squares.residuals(at), weight * (squares.misses(at) + shift)])

    def jacobian(at: Any) -> Any:
        found = np.vstack([squares.jacobian(at), weight * squares.miss_jacobian(at)])
        if not np.isfinite(found).all():
            raise _unsettled(squares, at, "it came to values where the result has no derivative")
        return found

    for _ in range(_PASSES):
        with np.errstate(all="ignore"):
            found = least_squares(
                residuals, values, jacobian, x_scale="jac", ftol=1e-15, xtol=1e-14, gtol=None, max_nfev=MOST_TRIALS
            )
        values, misses = found.x, squares.misses(found.x)
        if np.all(abs(misses) <= _EXACT / 10) or not found.success:
            break
        shift, weight = (shift + misses) / 9, weight * 3
    return values, bool(found.success)


def _directions(squares: Squares, values: Any) -> tuple[Any, Any]:
    """Steps that keep the constraints, and the change that each makes in the residuals. The changes are orthonormal."""
    jacobian, held = squares.jacobian(values), squares.miss_jacobian(values)
    scale = np.linalg.norm(np.vstack([jacobian, (squares.size or 1.0) * held]), axis=0)
    if idle := [f"`{name}`" for name, size in zip(squares.names, scale, strict=True) if not size]:
        raise error(
            f"the data cannot fix {listing(idle)}: no ship's result changes with {'them' if idle[1:] else 'it'}",
            hint="Add ships that reach that branch, or give another start. For a threshold, list values to try.",
        )
    held = held / scale
    lengths = np.linalg.norm(held, axis=1, keepdims=True)
    free = null_space(held / np.where(lengths, lengths, 1), _FLAT) if len(held) else np.eye(len(values))
    if free.shape[1] > len(values) - len(held):
        raise error("a constraint repeats another, or the parameters do not move it", hint="Take that one out.")
    # A parameter that the constraints fix has no freedom, and so no standard error.
    free[np.linalg.norm(free, axis=1) < _FLAT**1.5] = 0
    basis, gains, turns = np.linalg.svd(jacobian / scale @ free, full_matrices=False)
    if (flat := free @ turns[gains < _FLAT].T).size:
        raise _confounded(squares.names, flat)
    return free @ turns.T / gains / scale[:, None], basis


def _confounded(names: list[str], flat: Any) -> DecklineError:
    linked = abs(flat @ flat.T) > 1e-7
    count, labels = connected_components(linked)
    groups = [[f"`{names[n]}`" for n in np.flatnonzero((labels == label) & linked.any(0))] for label in range(count)]
    return error(
        "the data cannot tell apart " + "; nor ".join(listing(group) for group in groups if group),
        hint=f"Other values fit just as well. Leave {flat.shape[1]} of them out of the fit, add as many constraints, "
        "or add ships that differ in what they multiply. If they belong to one branch, try another start.",
    )


def _is_corner(squares: Squares, values: Any, step: Any) -> bool:
    """Whether some ship changes its branch of a min or max here."""
    before, after = (squares.jacobian(values + sign * 1e-6 * step) @ step for sign in (-1, 1))
    return bool(np.linalg.norm(after - before) > 1e-2 * np.linalg.norm(before))


def _along_corner(squares: Squares, values: Any, directions: Any) -> Any:
    """Slopes mislead on a ridge, so the search ends without them."""
    first, count = np.sum(squares.residuals(values) ** 2), directions.shape[1]

    def share(step: Any) -> float:
        return float(np.nan_to_num(np.sum(squares.residuals(values + directions @ step) ** 2) / first, nan=np.inf))

    simplex = np.vstack([np.zeros(count), 0.05 * np.eye(count)])
    options = {"initial_simplex": simplex, "xatol": 1e-7, "fatol": 1e-13, "maxfev": MOST_TRIALS * count}
    found = minimize(share, simplex[0], method="Nelder-Mead", options=options)
    last = values + directions @ found.x
    if not found.success or np.any(abs(squares.misses(last)) > _EXACT):
        raise _unsettled(squares, values, "it stuck where a ship changes from one branch to another")
    return last


def _unsettled(squares: Squares, values: Any, why: str) -> DecklineError:
    last = ", ".join(f"{name} = {value:.4g}" for name, value in zip(squares.names, values, strict=True))
    return error(
        f"the fit did not converge: {why}",
        hint=f"It ended at {last}. Give another start, or check that the formula can take the shape of the target.",
    )
