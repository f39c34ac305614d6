"""Lines on a hull: its sections and its deck edge. `corners` is the mesh as (xyz, 3 corners, n)."""

from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.triangles import IN_PLANE, split

_DECK_STATIONS = 200
_SIDE_STRIPS = 200
# Plating that faces up and slopes less than this, about 30 degrees, may be deck.
_DECK_SLOPE = 0.6


def section(corners: Any, x: float, *, forward: bool = False) -> Any:
    heights = x - corners[0] if forward else corners[0] - x
    below = heights < -IN_PLANE
    cut = np.flatnonzero((below[0] != below[1]) | (below[0] != below[2]))
    edges = split(corners[:, :, cut].T, heights[:, cut].T)[2][:, :: -1 if forward else 1, 1:]
    return edges[np.abs(edges[:, 0] - edges[:, 1]).max(axis=1) > IN_PLANE]


def port_lines(segments: Any) -> list[Any]:
    segments = segments[segments[:, :, 0].max(axis=1) > IN_PLANE]
    for end in (0, 1):
        over = segments[:, end, 0] < 0
        near, far = segments[over, end], segments[over, 1 - end]
        segments[over, end] = (near + (far - near) * (near[:, :1] / (near[:, :1] - far[:, :1]))) * (0, 1) + 0.0
    lines, left = [], np.ones(len(segments), bool)
    starts = segments[:, 0]
    for first in np.lexsort((starts[:, 1], starts[:, 0] > IN_PLANE)):
        line, at = [starts[first]], first
        while left[at]:
            left[at] = False
            line.append(segments[at, 1])
            gaps = np.where(left, np.abs(starts - line[-1]).max(axis=1), np.inf)
            if gaps.min() < 1e-7 and line[-1][0] > IN_PLANE:
                at = gaps.argmin()
        if len(line) > 1:
            lines.append(np.array(line))
    return sorted(lines, key=lambda line: line[:, 1].min())


def deck_edge(corners: Any, areas: Any) -> Any:
    """At each x, the outermost points of deck in the upper half of the section."""
    xs = np.unique(corners[0][:, areas[:, 2] * _DECK_SLOPE > np.abs(areas[:, 1])])
    if len(xs) > _DECK_STATIONS:
        xs = np.unique(xs[np.searchsorted(xs, np.linspace(xs[0], xs[-1], _DECK_STATIONS)).clip(max=len(xs) - 1)])
    # Just off each x on both sides, so that a step in the deck has its foot and its top.
    nudge = 1e-7 * np.ptp(corners[0])
    found = [edge for x in xs for off in (-nudge, nudge) if (edge := _deck_at(section(corners, x + off), x))]
    if not found:
        raise NoAnswerError("the hull has no deck")
    edges = np.array(found)
    edges = edges[np.append(True, np.abs(np.diff(edges, axis=0)).max(axis=(1, 2)) > 100 * nudge)]
    # The top of a bulb that juts out ahead, or of a skeg astern, is no deck.
    rise = edges[:, :, 2].min(axis=1) - corners[2].min()
    usual = np.median(np.interp(np.linspace(xs[0], xs[-1], 21), edges[:, 0, 0], rise))
    first, last = np.flatnonzero(rise >= 0.4 * usual)[0], np.flatnonzero(rise >= 0.75 * usual)[-1]
    return edges[first : last + 1].transpose(1, 0, 2)


def _deck_at(segments: Any, x: float) -> list[tuple[float, ...]]:
    if not len(segments):
        return []
    run, rise = (segments[:, 0] - segments[:, 1]).T
    heights = segments[:, :, 1]
    upper = heights.min(axis=1) >= (heights.min() + heights.max()) / 2
    points = segments[upper & (run * _DECK_SLOPE > np.abs(rise))].reshape(-1, 2)
    if not len(points):
        points = segments.reshape(-1, 2)[[heights.argmax()]]
    return [(x, *points[(side * points[:, 0] - 1e-9 * points[:, 1]).argmax()]) for side in (-1, 1)]


def hidden_sides(corners: Any) -> Any:
    width = np.ptp(corners[0]) / _SIDE_STRIPS
    strips = []
    for x in corners[0].min() + width * (np.arange(_SIDE_STRIPS) + 0.5):
        spans = section(corners, x)[:, :, 1]
        spans = spans[spans[:, 1] > spans[:, 0]]
        low, high = spans[spans[:, 0].argsort()].T
        covered = np.minimum(high[1:], np.maximum.accumulate(high)[:-1])
        strips += [(x, width, a, b) for a, b in zip(low[1:], covered, strict=True) if b - a > 1e-7]
    return np.array(strips).reshape(-1, 4)
