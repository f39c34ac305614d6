"""Arithmetic on arrays of triangles, (n, 3 corners, xyz)."""

from typing import Any

import numpy as np

# A corner nearer to a plane than this, in metres, lies in it.
IN_PLANE = 1e-10


def area_vectors(triangles: Any) -> Any:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def mean_products(triangles: Any) -> Any:
    """The mean over each triangle of the 16 products of (x, y, z, 1) with itself."""
    points = np.ones((len(triangles), 4, 4))
    points[:, :3, :3] = triangles
    points[:, 3] = points[:, 0] + points[:, 1] + points[:, 2]
    return (points.transpose(0, 2, 1) @ points).reshape(-1, 16) / 12


def _crossings(triangles: Any, heights: Any) -> tuple[Any, Any, Any]:
    """For triangles that a plane cuts, given the heights of their corners above it.

    Gives each turned so that the corner alone on its side is first; the tip, which is that corner and the two points
    where its edges meet the plane; and whether the tip is below.
    """
    below = heights < -IN_PLANE
    tip_below = below.sum(axis=1) == 1
    order = ((below == tip_below[:, None]).argmax(axis=1)[:, None] + np.arange(3)) % 3
    rows = np.arange(len(triangles))[:, None]
    turned, heights = triangles[rows, order], heights[rows, order]
    shares = (heights[:, :1] / (heights[:, :1] - heights[:, 1:])).clip(0, 1)[:, :, None]
    tips = turned.copy()
    tips[:, 1:] = turned[:, :1] * (1 - shares) + turned[:, 1:] * shares
    return turned, tips, tip_below


def split(triangles: Any, heights: Any) -> tuple[Any, Any, Any, Any]:
    """The parts below a plane and the edges of the lid that would close them, each with the triangle it came from."""
    count = (heights < -IN_PLANE).sum(axis=1)
    whole, cut = np.flatnonzero(count == 3), np.flatnonzero(count % 3)
    turned, tips, tip_below = _crossings(triangles[cut], heights[cut])
    rest = np.concatenate([tips[:, 1:2], turned[:, 1:], tips[:, 2:]], axis=1)[~tip_below]
    parts = np.concatenate([triangles[whole], tips[tip_below], rest[:, [0, 1, 2]], rest[:, [0, 2, 3]]])
    sources = np.concatenate([whole, cut[tip_below], cut[~tip_below], cut[~tip_below]])
    return parts, sources, np.where(tip_below[:, None, None], tips[:, :0:-1], tips[:, 1:]), cut
