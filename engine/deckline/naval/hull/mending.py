"""Makes a closed, outward-facing surface of loose triangles, or says where that cannot be done."""

from collections import defaultdict
from typing import Any

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from deckline.files.problems import BadValueError
from deckline.naval.hull.mesh import Solid
from deckline.naval.hull.triangles import area_vectors

MAX_BODIES = 100

# Corners closer than this share of the hull's size are one.
_WELD = 1e-6
_MOST_FREE_EDGES = 50_000
_CLOSE_IT = (
    "Close it in the program that drew it. The mesh needs both sides and the transom; only the deck may be open."
)


def mended(triangles: Any) -> Any:
    """Raises BadValueError, with the place in the ship's axes."""
    size = np.ptp(triangles, axis=(0, 1)).max()
    points, faces = _stitched(*_welded(triangles, _WELD * size), _WELD * size)
    faces, bodies = _agreeing(faces)
    shells, decks = [], []
    for body in np.unique(bodies):
        own = faces[bodies == body]
        lids = [_lid(points[rim]) for rim in _rims(own)]
        shell = np.concatenate([points[own], *lids])
        way = 1 if Solid(shell).volume > 0 else -1
        decks += [lid[:, ::way] for lid in lids]
        shells.append(shell[:, ::way])
        if len(shells) > MAX_BODIES:
            hint = "Export the watertight hull alone, as one joined surface."
            raise BadValueError(f"the mesh is in more than {MAX_BODIES} separate pieces", hint)
    whole = np.concatenate(shells)
    for lid in sorted(decks, key=lambda lid: lid[:, :, 2].min()):
        if not _is_deck(lid, whole):
            raise BadValueError(f"the hull leaks below its deck, {_extent(lid)}", _CLOSE_IT)
    _check_apart(shells, size)
    return whole


def _groups(count: int, pairs: Any) -> Any:
    return connected_components(coo_array((np.ones(len(pairs), bool), tuple(pairs.T)), (count, count)), False)[1]


def _welded(triangles: Any, gap: float) -> tuple[Any, Any]:
    points, index = np.unique(triangles.reshape(-1, 3) + 0.0, axis=0, return_inverse=True)
    distances, nearest = KDTree(points).query(points, k=8, distance_upper_bound=gap)
    close = np.isfinite(distances)
    groups = _groups(len(points), np.stack([np.nonzero(close)[0], nearest[close]], axis=1))
    faces = groups[index].reshape(-1, 3)
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    # A face given twice counts once, and one given back to back, as between touching bodies, not at all.
    _, first, same = np.unique(np.sort(faces), axis=0, return_index=True, return_inverse=True)
    turns = np.sign(faces - np.roll(faces, 1, axis=1)).sum(axis=1)
    faces = faces[np.sort(first[np.bincount(same.ravel(), turns, len(first)) != 0])]
    if not len(faces):
        raise BadValueError("the mesh encloses no volume", _CLOSE_IT)
    return points[np.unique(groups, return_index=True)[1]], faces


def _edges(faces: Any) -> tuple[Any, Any, Any]:
    """Each edge once, with its lower corner first; which of them each side of each face is; and which way it runs."""
    start, end = faces.ravel().astype(np.int64), np.roll(faces, -1, axis=1).ravel()
    base = start.max() + 1
    keys, which = np.unique(np.minimum(start, end) * base + np.maximum(start, end), return_inverse=True)
    return np.stack(np.divmod(keys, base), axis=1), which, np.sign(end - start)


def _stitched(points: Any, faces: Any, gap: float) -> tuple[Any, Any]:
    """Splits each free edge at the corners of neighbours that lie on it, as where two patches were meshed apart."""
    _, which, _ = _edges(faces)
    free = (np.bincount(which)[which] == 1).reshape(-1, 3)
    if not 0 < free.sum() <= _MOST_FREE_EDGES:
        return points, faces
    loose = np.union1d(faces[free], np.roll(faces, -1, axis=1)[free])
    tree = KDTree(points[loose])

    def lying_on(start: int, end: int) -> list[int]:
        edge = points[end] - points[start]
        length = np.linalg.norm(edge)
        near = loose[tree.query_ball_point(points[start] + edge / 2, length / 2)]
        offsets = points[near] - points[start]
        along = offsets @ edge / length**2
        on = (np.linalg.norm(offsets - along[:, None] * edge, axis=1) < gap) & (near != start) & (near != end)
        return list(near[on][along[on].argsort()])

    kept, hubs, fans = np.ones(len(faces), bool), list[Any](), []
    for n in np.flatnonzero(free.any(axis=1)):
        rim = []
        for side, start in enumerate(faces[n]):
            rim += [start, *(lying_on(start, faces[n, side - 2]) if free[n, side] else [])]
        if len(rim) > 3:
            kept[n] = False
            # A face of no area is itself such a seam, and its neighbours close over it.
            if len(set(rim)) == len(rim):
                fans += [(rim[k - 1], rim[k], len(points) + len(hubs)) for k in range(len(rim))]
                hubs.append(points[faces[n]].mean(axis=0))
    if not fans:
        return points, faces
    return np.concatenate([points, hubs]), np.concatenate([faces[kept], fans])


def _agreeing(faces: Any) -> tuple[Any, Any]:
    """Faces turned to agree with their neighbours, and the body that each belongs to."""
    _, which, ways = _edges(faces)
    sides = np.flatnonzero(np.bincount(which)[which] == 2)
    one, other = sides[which[sides].argsort()].reshape(-1, 2).T
    # Each face stands in the graph twice, as given and turned over, and is linked to the neighbours that suit it.
    count, clash = len(faces), ways[one] == ways[other]
    links = [
        np.stack([one // 3 + count * turned, other // 3 + count * (clash ^ turned)], 1) for turned in (False, True)
    ]
    given, over = _groups(2 * count, np.concatenate(links)).reshape(2, -1)
    if (given == over).any():
        raise BadValueError("the mesh is twisted, so that it has no inside and outside", _CLOSE_IT)
    return np.where((given > over)[:, None], faces[:, ::-1], faces), np.minimum(given, over)


def _rims(faces: Any) -> list[list[int]]:
    """The loops of corners round each hole, running as a lid's would."""
    edges, which, ways = _edges(faces)
    spare = np.bincount(which, ways).astype(int)
    onward: dict[int, list[int]] = defaultdict(list)
    for (low, high), count in zip(edges[spare != 0].tolist(), spare[spare != 0].tolist(), strict=True):
        onward[high if count > 0 else low] += [low if count > 0 else high] * abs(count)
    rims = []
    for start in list(onward):
        while onward[start]:
            rim = [start]
            while (corner := onward[rim[-1]].pop()) != start:
                rim.append(corner)
            rims.append(rim)
    return rims


def _lid(rim: Any) -> Any:
    """Laced from side to side, from aft forward, so that a deck follows the sheer."""
    rim = np.roll(rim, -np.lexsort((np.abs(rim[:, 1]), rim[:, 0]))[0], axis=0)
    lid, left, right = [], 0, len(rim) - 1
    while right - left > 1:
        if rim[left + 1, 0] <= rim[right - 1, 0]:
            lid.append((left, left + 1, right))
            left += 1
        else:
            lid.append((left, right - 1, right))
            right -= 1
    return rim[np.array(lid)]


def _is_deck(lid: Any, whole: Any) -> bool:
    """It faces up, and lies in the upper half of the hull, as the mean height of what faces up measures that."""
    vectors = area_vectors(lid)
    areas = np.linalg.norm(vectors, axis=1)
    plan = area_vectors(whole)[:, 2].clip(min=0)
    top = plan @ whole[:, :, 2].mean(axis=1) / (plan.sum() or 1.0)
    steep = areas[vectors[:, 2] < 0.8 * areas].sum()
    return bool(steep <= 1e-3 * areas.sum() and lid[:, :, 2].min() > whole[:, :, 2].min() * 0.4 + top * 0.6)


def _extent(triangles: Any) -> str:
    points = triangles.reshape(-1, 3).round(3) + 0.0
    spans = zip("xyz", points.min(axis=0), points.max(axis=0), strict=True)
    return "at " + ", ".join(f"{axis} = {a:g}{f' to {b:g}' * bool(b > a)} m" for axis, a, b in spans)


def _check_apart(shells: list[Any], size: float) -> None:
    """Bodies that overlap would displace the same water twice. Points just inside each are tried against the rest."""
    bounds = [(shell.min(axis=(0, 1)), shell.max(axis=(0, 1))) for shell in shells]
    for shell in shells if len(shells) > 1 else ():
        vectors = area_vectors(shell)
        areas = np.linalg.norm(vectors, axis=1, keepdims=True)
        inside = (shell.mean(axis=1) - 10 * _WELD * size * vectors / np.maximum(areas, 1e-30))[areas[:, 0] > 0]
        for other, (low, high) in zip(shells, bounds, strict=True):
            near = inside[((inside > low) & (inside < high)).all(axis=1)] if other is not shell else inside[:0]
            for point in near[:: len(near) // 20 + 1]:
                if _winding(other - point) > 0.5:
                    hint = "Unite them, or export the outer skin alone."
                    raise BadValueError(f"two bodies of the mesh overlap, {_extent(point)}", hint)


def _winding(triangles: Any) -> float:
    """How many times a surface wraps the origin, by the solid angles of Van Oosterom and Strackee."""
    rays = triangles / np.maximum(np.linalg.norm(triangles, axis=2, keepdims=True), 1e-30)
    cosines = (rays * np.roll(rays, 1, axis=1)).sum(axis=(1, 2))
    return float(np.arctan2(np.linalg.det(rays), 1 + cosines).sum() / (2 * np.pi))
