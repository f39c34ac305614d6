"""Writes a hull as offsets or as STL."""

import numpy as np
from numpy.typing import NDArray

from deckline.files.csv_comments import comment_lines
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.stl import FACET

Array = NDArray[np.float64]

_MOST_STATIONS = 81


def _stations(triangles: Array) -> Array:
    """The hull's own stations if it has few, with more in the overhangs; otherwise closer towards the ends."""
    x = np.unique(triangles.reshape(-1, 3), axis=0)[:, 0]
    own, corners = np.unique(x.round(6), return_counts=True)
    own = own[corners > 4]
    if not 2 < len(own) <= _MOST_STATIONS:
        return np.asarray(x.min() + np.ptp(x) * (1 - np.cos(np.linspace(0, np.pi, _MOST_STATIONS))) / 2)
    step = np.ptp(x) / 80
    ends = [np.linspace(a, b, int(np.ceil((b - a) / step)) + 1) for a, b in ((x.min(), own[0]), (own[-1], x.max()))]
    places = np.concatenate([ends[0][:-1], own, ends[1][1:]])
    places = places[np.append(np.diff(places) > step / 10, True)]
    return np.asarray(places.clip(x.min(), x.max()))


def _offsets_at(hull: Hull, x: float) -> Array:
    """Half-breadths and heights from the keel up to the deck edge."""
    lines = hull.half_section(x)
    if not lines:  # the tip of the stem or the stern
        points = hull.triangles.reshape(-1, 3)
        return np.array([[0, points[abs(points[:, 0] - x).argmin(), 2]]])
    line = _thinned(np.concatenate(lines), 5e-4 * np.ptp(hull.bounds[:, 1]))
    return line[:-1] if len(line) > 2 and np.isclose(line[-1, 1], line[-2, 1]) else line


def _thinned(line: Array, within: float) -> Array:
    """Without the points that lie this near a chord, after Douglas and Peucker."""
    if len(line) < 3:
        return line
    chord, offset = line[-1] - line[0], line - line[0]
    away = abs(offset[:, 0] * chord[1] - offset[:, 1] * chord[0])
    if away[farthest := int(away.argmax())] <= within * np.hypot(*chord):
        return line[[0, -1]]
    return np.concatenate([_thinned(line[: farthest + 1], within)[:-1], _thinned(line[farthest:], within)])


def offsets_text(hull: Hull, about: str) -> str:
    lines = [*comment_lines(about), "x_m,half_breadth_m,z_m"]
    decimals = 3 if np.ptp(hull.bounds[:, 0]) > 20 else 5
    for x in _stations(hull.triangles):
        lines += [",".join(f"{one + 0.0:.{decimals}f}" for one in (x, *point)) for point in _offsets_at(hull, x)]
    return "\n".join(lines) + "\n"


def stl_bytes(triangles: Array, about: str) -> bytes:
    """Binary STL, in metres."""
    records = np.zeros(len(triangles), FACET)
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    records["corners"] = triangles
    head = f"Deckline, in metres: {about}".encode("ascii", "replace")[:80].ljust(80)
    return head + len(triangles).to_bytes(4, "little") + records.tobytes()
