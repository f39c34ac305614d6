"""Exact integrals over the part of a solid that is under water, and exact cuts of solids."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from deckline.naval.hull.mesh import Solid
from deckline.naval.hull.triangles import IN_PLANE, split
from deckline.naval.hull.waterline import Waterline

Point = tuple[float, float, float]
Span = tuple[float, float]

_ALL = (-math.inf, math.inf)
# Planes in one sweep, to bound the memory.
_BATCH = 6
# Where each of a solid's distinct products belongs among the 16.
_SPREAD = np.array([[0, 1, 2, 3], [1, 4, 5, 6], [2, 5, 7, 8], [3, 6, 8, 9]])


@dataclass(frozen=True)
class Immersion:
    """Centres are in the ship's axes, and are nan where there is no volume or no waterplane.

    The inertias are the waterplane's about level axes through its centre: `transverse_inertia` resists heel.
    """

    volume: float
    centre: Point
    waterplane_area: float
    waterplane_centre: Point
    transverse_inertia: float
    longitudinal_inertia: float


def wet_moments(solid: Solid, axes: Any, levels: Any) -> Any:
    """For each of k planes, the integrals of (u, v, w, 1) times itself over the wet surface seen from below: (k, 4, 4).

    u and v lie along the first two `axes`, and w is the height above the water. By the divergence theorem these hold
    every integral over the immersed volume and the waterplane, so the cut needs no lid.
    """
    moments = [_swept(solid, axes[n : n + _BATCH, 2], levels[n : n + _BATCH]) for n in range(0, len(levels), _BATCH)]
    frames = np.zeros((len(levels), 4, 4))
    frames[:, :3, :3], frames[:, 2, 3], frames[:, 3, 3] = axes, -levels, 1
    return -frames @ np.concatenate(moments) @ frames.transpose(0, 2, 1)


def _swept(solid: Solid, ups: Any, levels: Any) -> Any:
    """Plane by plane, since larger products wake the threads of the linear algebra, which cost more than they save."""
    moments, cuts, cut_heights, cut_areas = np.empty((len(ups), 4, 4)), [], [], []
    for n, (up, level) in enumerate(zip(ups, levels, strict=True)):
        heights = (up @ solid.corners.reshape(3, -1)).reshape(3, -1)
        heights -= level
        below = (heights < -IN_PLANE).view(np.int8)
        count = below[0] + below[1] + below[2]
        # A triangle with two corners wet counts whole, less its dry tip.
        seen = solid.areas @ up
        moments[n] = (solid.distinct_products @ (seen * (count >= 2))).take(_SPREAD)
        cuts.append(((count == 1) | (count == 2)).nonzero()[0])
        cut_heights.append(heights.take(cuts[-1], axis=1))
        cut_areas.append(seen.take(cuts[-1]))
    cut, sizes = np.concatenate(cuts), [len(one) for one in cuts]
    heights = np.concatenate(cut_heights, axis=1)
    below = heights < -IN_PLANE
    tip_below = below.sum(axis=0) == 1
    order = ((below[1] == tip_below) + 2 * (below[2] == tip_below) + np.arange(3)[:, None]) % 3
    heights = heights.take(order * len(cut) + np.arange(len(cut)))
    shares = (heights[0] / (heights[0] - heights[1:])).clip(0, 1)
    # The tip's corners and their sum, as (x y z 1, 4, tips): see mean_products.
    points = np.ones((4, 4, len(cut)))
    points[:3, :3] = solid.corners.reshape(3, -1).take(order * len(solid.triangles) + cut, axis=1)
    points[:3, 1:3] = points[:3, :1] + (points[:3, 1:3] - points[:3, :1]) * shares
    points[:, 3] = points[:, 0] + points[:, 1] + points[:, 2]
    seen = np.concatenate(cut_areas) * shares[0] * shares[1] * np.where(tip_below, 1 / 12, -1 / 12)
    for n, (start, end) in enumerate(pairwise(np.cumsum([0, *sizes]))):
        own = points[:, :, start:end]
        moments[n] += (own * seen[start:end]).reshape(4, -1) @ own.reshape(4, -1).T
    return moments


def immersion(solid: Solid, waterline: Waterline) -> Immersion:
    """A flat that lies in the water's surface is dry, so a hull immersed just to its deck has a waterplane."""
    axes, level = waterline.axes, waterline.level
    moments = wet_moments(solid, axes[None], np.array([level], float))[0]
    noise = 1e-12 * float(np.abs(solid.areas).sum())
    volume, area = (float(value) if abs(value) > noise else 0.0 for value in (-moments[2, 3], moments[3, 3]))

    def placed(first_moments: Any, size: float) -> Point:
        x, y, z = (first_moments / (size or math.nan) + (0, 0, level)) @ axes
        return float(x), float(y), float(z)

    inertia = moments[:2, :2] - np.outer(moments[:2, 3], moments[:2, 3]) / area if area else np.zeros((2, 2))
    return Immersion(
        volume,
        placed(moments[2, :3] * (-1, -1, -0.5), volume),
        area,
        placed(moments[3, :3] * (1, 1, 0), area),
        float(inertia[1, 1]),
        float(inertia[0, 0]),
    )


def cut(solid: Solid, x: Span = _ALL, y: Span = _ALL, z: Span = _ALL) -> Solid:
    """The part within a box, closed, and perhaps empty. A limit may be infinite.

    Its lids are fans of triangles that may overlap and cancel. So every integral is exact, but it is no mesh to draw.
    """
    triangles, weights = solid.triangles, solid.weights
    for axis, (low, high) in enumerate((x, y, z)):
        if low >= high or not len(triangles):
            return Solid(triangles[:0])
        for side, limit in ((-1, low), (1, high)):
            heights = side * (triangles[:, :, axis] - limit)
            if (heights > 0).any():
                triangles, sources, edges, crossed = split(triangles, heights)
                if len(edges):
                    hub = np.broadcast_to(edges.mean(axis=(0, 1)), (len(edges), 1, 3))
                    triangles = np.concatenate([triangles, np.concatenate([edges, hub], axis=1)])
                weights = weights[np.concatenate([sources, crossed])]
    return Solid(triangles, weights)
