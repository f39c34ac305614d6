"""Makes a closed surface through stations."""

from itertools import pairwise
from typing import Any

import numpy as np

from deckline.naval.hull.triangles import area_vectors


def loft(bays: list[tuple[Any, Any]]) -> Any:
    """Triangles from pairs of port half sections, (points, xyz), aft then forward, that match point for point."""
    stern, bow = bays[0][0], bays[-1][1]
    pieces = [_plating(aft, fore) for aft, fore in bays]
    port = np.concatenate([_end(stern)[:, ::-1], *pieces, _end(bow)])
    # Plating on the centreline encloses nothing, and would count as side area.
    port = port[port[:, :, 1].any(axis=1) & area_vectors(port).any(axis=1)]
    return np.concatenate([port, port[:, ::-1] * (1, -1, 1) + 0.0])


def _plating(aft: Any, fore: Any) -> Any:
    """Four triangles about its middle hold the same volume as a twisted panel; two would favour one diagonal."""
    panels = np.stack([aft[:-1], aft[1:], fore[1:], fore[:-1]], axis=1)
    edges = panels[:, 1:] - panels[:, :1]
    twisted = np.abs(np.linalg.det(edges)) > 1e-12 * np.abs(edges).max(axis=(1, 2)) ** 3
    flat, bent = panels[~twisted], panels[twisted]
    middles = np.broadcast_to(bent.mean(axis=1, keepdims=True), bent.shape)
    fans = np.stack([bent, np.roll(bent, -1, axis=1), middles], axis=2).reshape(-1, 3, 3)
    return np.concatenate([flat[:, [0, 1, 2]], flat[:, [0, 2, 3]], fans])


def _end(section: Any) -> Any:
    """Level strips from the centreline, facing forward."""
    inner = section * (1, 0, 1)
    strips = np.stack([inner[:-1], section[:-1], section[1:], inner[1:]], axis=1)
    strips = strips[np.diff(section[:, 2]) != 0]
    return np.concatenate([strips[:, [0, 1, 2]], strips[:, [0, 2, 3]]])


def loft_uneven(stations: list[Any]) -> Any:
    """The same from stations with any points, which are matched by their share of the station's rise."""
    closed = [np.concatenate([points[:1] * (1, 0, 1), points, points[-1:] * (1, 0, 1)]) for points in stations]
    bays = []
    for aft, fore in pairwise(closed):
        shares = np.union1d(_rise(aft), _rise(fore))
        bays.append((_at_shares(aft, shares), _at_shares(fore, shares)))
    return loft(bays)


def _rise(points: Any) -> Any:
    rise = np.concatenate([[0.0], np.abs(np.diff(points[:, 2])).cumsum()])
    # A station with no height is the edge where bottom and deck meet.
    return (rise / rise[-1]).round(12) if rise[-1] else (np.arange(len(points)) > points[:, 1].argmax()) * 1.0


def _at_shares(points: Any, shares: Any) -> Any:
    """Two points for each share, which differ where the section runs level, so that a flat is joined to a flat."""
    if not np.ptp(points[:, 2]):
        points = points[[0, points[:, 1].argmax(), points[:, 1].argmax(), -1]]
    rise = _rise(points)
    first, last = np.searchsorted(rise, shares, "left"), np.searchsorted(rise, shares, "right") - 1
    span = rise[first] - rise[last]
    part = np.divide(shares - rise[last], span, out=np.zeros(len(shares)), where=span > 0)[:, None]
    between = points[last] + (points[first] - points[last]) * part
    return np.stack([np.where(span[:, None] > 0, between, points[first]), between], axis=1).reshape(-1, 3)
