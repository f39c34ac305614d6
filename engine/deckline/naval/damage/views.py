"""Outlines of a flooded ship, to be drawn. Each is an array of points."""

from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.hull.clipping import Span
from deckline.naval.hull.mesh import Hull

_PLACES = 81


@lru_cache(maxsize=8)
def profile(hull: Hull) -> Any:
    """The hull from the side, as x and z."""
    aft, forward = hull.bounds[:, 0]
    xs = aft + (forward - aft) * (1 - np.cos(np.linspace(0, np.pi, _PLACES))) / 2
    found = [(x, z.min(), z.max()) for x in xs if (z := hull.section(x)[:, :, 1]).size]
    x, low, high = np.array(found).T
    return np.column_stack([np.r_[x, x[::-1]], np.r_[low, high[::-1]]])


@lru_cache(maxsize=256)
def section(hull: Hull, x: float) -> list[Any]:
    """The pieces of the section, as y and z. The starboard half is drawn as the port half's mirror."""
    pieces = []
    for line in hull.half_section(x):
        mirror = line[::-1] * (-1, 1)
        pieces += [np.concatenate([line, mirror])] if line[0, 0] < 1e-6 else [line, mirror]
    return pieces


def clipped(outline: Any, across: Span, up: Span) -> Any:
    """The part of an outline within a rectangle, by Sutherland and Hodgman's method."""
    for axis, side, limit in ((0, -1, across[0]), (0, 1, across[1]), (1, -1, up[0]), (1, 1, up[1])):
        beyond, following = side * (outline[:, axis] - limit), np.roll(outline, -1, axis=0)
        then = np.roll(beyond, -1)
        crosses = (beyond > 0) != (then > 0)
        share = np.divide(beyond, beyond - then, out=np.zeros(len(beyond)), where=crosses)[:, None]
        points = np.stack([outline, outline + share * (following - outline)], axis=1)
        outline = points[np.column_stack([beyond <= 0, crosses])]
    return outline
