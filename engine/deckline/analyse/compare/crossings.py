"""Where curves change places, found on a grid and then refined by bisection."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from deckline.analyse.round_off import difference

_HALVINGS = 44
_POINT = 1e-6


@dataclass(frozen=True)
class Crossing:
    """Curve `lower` lies under `upper` before this place, and over it after.

    `kind` is crossing, jump (they never meet), level (equal from `at` to `until`), or unresolved (somewhere between
    `at` and `until`, where there are points without a value). Only a crossing has a `value`.
    """

    panel: int
    lower: int
    upper: int
    kind: str
    at: float
    until: float
    value: float | None


def find_crossings(x: Any, curves: Any, values_at: Callable[[Any, Any], Any]) -> list[Crossing]:
    """`curves[curve, panel, point]` is NaN where there is no value. `values_at(panels, xs)` gives `[curve, point]`."""
    found = []
    for a, b in combinations(range(len(curves)), 2):
        signs = np.sign(difference(curves[a], curves[b]))
        panels, points = np.nonzero(signs)
        apart = signs[panels, points]
        for n in np.flatnonzero((panels[1:] == panels[:-1]) & (apart[1:] == -apart[:-1])).tolist():
            found.append((panels[n], *((a, b) if apart[n] < 0 else (b, a)), points[n], points[n + 1]))
    if not found:
        return []
    # Each bracket is halved twice over: for where the old order ends, and for where the new one starts.
    count = len(found)
    panel, lower, upper, first, last = np.tile(np.array(found).T, 2)
    rows, low, high = np.arange(2 * count), x[first], x[last]
    broken = np.zeros(2 * count, bool)

    def gaps_at(xs: Any) -> tuple[Any, Any]:
        values = values_at(panel, xs)
        return difference(values[upper, rows], values[lower, rows]), values[upper, rows]

    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        gap = gaps_at(middle)[0]
        broken |= np.isnan(gap)
        before = np.where(rows < count, gap > 0, gap >= 0)
        low, high = np.where(before & ~broken, middle, low), np.where(before | broken, high, middle)
    start, end = low[:count], high[count:]
    edges = abs(gaps_at(np.concatenate([start, end]))[0])
    inside, value = gaps_at(np.tile((start + end) / 2, 2))
    size = np.maximum(*(abs(curves[side, panel, at]) for side, at in ((upper, first), (lower, last))))
    crossings = []
    for n in range(count):
        width = _POINT * max(abs(start[n]), abs(end[n]), x[last[n]] - x[first[n]])
        if broken[n] or broken[n + count]:
            kind = "unresolved"
        elif end[n] - start[n] > width:
            kind = "level" if inside[n] == 0 else "unresolved"
        else:
            kind = "jump" if edges[n] + edges[n + count] > _POINT * size[n] else "crossing"
        ends = (start[n], end[n]) if kind in ("level", "unresolved") else ((start[n] + end[n]) / 2,) * 2
        at, until = (float(f"{place:.8g}") for place in ends)
        met = float(f"{value[n]:.8g}") if kind == "crossing" else None
        crossings.append(Crossing(int(panel[n]), int(lower[n]), int(upper[n]), kind, at, until, met))
    return sorted(crossings, key=lambda one: (one.panel, one.at))
