"""Fair hulls from main dimensions and coefficients, to stand in for ships whose lines are not at hand.

Under water a hull is its form stretched by L, B and d, whatever its depth.
"""

import math
from functools import lru_cache

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.generator_form import Array, Form, facets, ship_form
from deckline.naval.hull.mesh import Hull

_ABOVE_WATER = np.array([0.1, 0.25, 0.45, 0.7, 1.0])


@lru_cache(maxsize=64)
def fair_hull(
    length: float, breadth: float, draught: float, depth: float, block: float, waterplane: float, forward_block: float
) -> Hull:
    """`waterplane` and `forward_block` are the coefficients of the forward half. All are 1 for a pontoon."""
    if not all(0 < size < math.inf for size in (length, breadth, draught, depth)):
        raise NoAnswerError("a generated hull needs a length, breadth, draught and depth above zero")
    if depth <= draught:
        raise NoAnswerError(f"a generated hull needs a depth above its draught of {draught:.6g} m, not {depth:.6g} m")
    label = (
        f"a generated stand-in, {length:.6g} x {breadth:.6g} x {depth:.6g} m, "
        f"with Cb {block:.4g}, Cbf {forward_block:.4g} and Cwf {waterplane:.4g} at {draught:.6g} m"
    )
    return Hull(_shell(ship_form(block, waterplane, forward_block), length, breadth, draught, depth), label)


@lru_cache(maxsize=64)
def with_coamings(hull: Hull, height: float, breadth: float, length: float, x: float) -> Hull:
    """Adds one watertight box on the hull's flat deck, with its middle at `x`."""
    if height == 0:
        return hull
    if not all(0 < size < math.inf for size in (height, breadth, length)):
        raise NoAnswerError("hatch coamings need a height, breadth and length above zero")
    points, deck = hull.triangles.reshape(-1, 3), hull.bounds[1, 2]
    aft, fore = x - length / 2, x + length / 2
    xs, ys, _ = np.unique(points[(points[:, 2] == deck) & (points[:, 1] > 0)], axis=0).T
    room = 2 * np.interp([aft, fore, *xs[(aft < xs) & (xs < fore)]], xs, ys, left=0, right=0).min() if len(xs) else 0
    if breadth > room:
        raise NoAnswerError(
            f"hatch coamings {length:.6g} m long and {breadth:.6g} m wide do not fit on the deck, "
            f"which narrows to {room:.4g} m within that length"
        )
    box = Hull.from_sections([aft, fore], [[breadth / 2] * 2] * 2, [deck, deck + height], "")
    label = f"{hull}, and coamings {length:.6g} x {breadth:.6g} x {height:.6g} m"
    return Hull(np.concatenate([hull.triangles, box.triangles]), label)


def _shell(form: Form, length: float, breadth: float, draught: float, depth: float) -> Array:
    halves = []
    for half, sign in ((form.aft, -1), (form.fore, 1)):
        grid = half.up_to(_ABOVE_WATER * (depth / draught - 1)) * (sign * length / 2, breadth / 2, draught)
        grid[:, :, 0] += length / 2
        grid[:, -1, 2] = depth
        # Drawing the edge in to the centre plane closes the deck and the end.
        grid = np.concatenate([grid, grid[:, -1:] * (1, 0, 1)], axis=1)
        grid = np.concatenate([grid, grid[-1:] * (1, 0, 1)])
        halves.append(facets(grid)[:, ::sign])
    side = np.concatenate(halves)
    side = side[side[:, :, 1].any(axis=1) & (side != np.roll(side, 1, axis=1)).any(axis=2).all(axis=1)]
    return np.concatenate([side, side[:, ::-1] * (1, -1, 1) + 0.0])
