"""Finds where a state changes along one number, in many lanes at once.

Only numbers of six figures are tried. So each side of an edge is a number that was run, and can be printed as it is.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from deckline.analyse.solve.goals import State

FIGURES = 6
# Given lanes and places, it gives the state at each.
Probe = Callable[[Any, Any], Any]
Point = tuple[float, State]
_ROWS = 200_000
_MOST_EDGES_SCANNED = 40


@dataclass(frozen=True)
class Span:
    """What is searched. `own` is the ship's own value, and `costly` says that rows are worked one at a time."""

    low: float
    high: float
    own: float | None
    whole: bool
    costly: bool

    def _exponent(self, x: Any) -> Any:
        size = np.maximum(abs(x), min(self.high - self.low, abs(self.own or np.inf)) * 1e-3)
        exponent = np.floor(np.log10(size)) - (FIGURES - 1)
        return np.maximum(exponent, 0) if self.whole else exponent

    def snap(self, x: Any) -> Any:
        exponent = self._exponent(x)
        power = 10.0 ** abs(exponent)
        snapped = np.where(exponent < 0, np.rint(x * power) / power, np.rint(x / power) * power)
        return np.clip(snapped, self.low, self.high) + 0.0

    def grid(self, lanes: int) -> Any:
        """Even steps, even ratios, and both again close to the ship's own value."""
        count = 24 if self.costly else int(np.clip(_ROWS // (4 * lanes), 100, 4000))
        parts = [np.linspace(self.low, self.high, count + 1)]
        if self.high > 0:
            parts.append(np.geomspace(self.low if self.low > 0 else self.high / 1000, self.high, count // 2))
        if self.own is not None:
            reach = abs(self.own) or (self.high - self.low) / 20
            near = np.geomspace(1e-2 if self.costly else 1e-4, 0.1, count // 8)
            parts.append(self.own + reach * np.concatenate([np.linspace(-0.6, 0.6, count + 1), near, -near, [0]]))
        return np.unique(np.concatenate([self.snap(np.concatenate(parts)), [self.low, self.high]]))

    def around(self, edge: float, edges: int) -> Any:
        """Rounding in the rules can make the state flicker beside an edge."""
        count = 0 if self.costly else int(np.clip(_ROWS // (4 * edges), 50, 2000))
        steps = np.concatenate([np.arange(1, count + 1), np.geomspace(10, 10_000, count + 4)])
        return self.snap(edge + 10.0 ** self._exponent(edge) * np.concatenate([-steps, steps]))


def search(span: Span, lanes: int, probe: Probe) -> list[list[Point]]:
    """For each lane, in rising order, the first and last point of each run of like states."""
    grid = span.grid(lanes)
    found = _Tried(probe)
    found.add([(lane, grid) for lane in range(lanes)])
    _refine(span, found)
    edges = [(lane, a) for lane, a, _, changed in found.brackets() if changed]
    if 0 < len(edges) <= _MOST_EDGES_SCANNED * lanes:
        found.add([(lane, span.around(edge, len(edges))) for lane, edge in edges])
        _refine(span, found)
    points: list[list[Point]] = [[] for _ in range(lanes)]
    changes = found.changes()
    for n in np.unique(np.concatenate([[0, len(found.x) - 1], changes, changes + 1])):
        points[found.lane[n]].append((float(found.x[n]), found.states[n]))
    return points


def runs(points: list[Point]) -> list[list[Point]]:
    return [list(run) for _, run in groupby(points, lambda point: (point[1].status, point[1].side))]


class _Tried:
    """Every point so far, in order of lane and place."""

    def __init__(self, probe: Probe) -> None:
        self.probe = probe
        self.lane: Any = np.zeros(0, int)
        self.x: Any = np.zeros(0)
        self.states: Any = np.zeros(0, object)

    def add(self, wanted: list[tuple[int, Any]]) -> None:
        places = [np.unique(x) for _, x in wanted]
        lane, x = np.repeat([lane for lane, _ in wanted], list(map(len, places))), np.concatenate(places)
        states = np.concatenate([self.states, self.probe(lane, x)])
        lane, x = np.concatenate([self.lane, lane]), np.concatenate([self.x, x])
        order = np.lexsort((x, lane))
        self.lane, self.x, self.states = lane[order], x[order], states[order]

    def changes(self) -> Any:
        """The points after which the lane or the state may be another."""
        identities = np.fromiter(map(id, self.states), np.uint64, len(self.states))
        return np.flatnonzero((identities[1:] != identities[:-1]) | (self.lane[1:] != self.lane[:-1]))

    def brackets(self) -> list[tuple[int, float, float, bool]]:
        """Neighbours with an edge between them, or with room for one; and whether their statuses differ."""
        found = []
        for n in self.changes():
            a, b = self.states[n : n + 2]
            # Between a point that fails one check and a point that fails another, all may pass.
            apart = a.status != "pass" and a.names != b.names and not {*a.names} & {*b.names}
            changed = (a.status, a.side) != (b.status, b.side)
            if self.lane[n] == self.lane[n + 1] and (changed or apart):
                found.append((int(self.lane[n]), self.x[n], self.x[n + 1], changed))
        return found


def _refine(span: Span, found: _Tried) -> None:
    shares = np.linspace(0, 1, 3 if span.costly else 33)[1:-1]
    while True:
        inside = [(lane, a, b, span.snap(a + (b - a) * shares)) for lane, a, b, _ in found.brackets()]
        wanted = [(lane, x[(a < x) & (x < b)]) for lane, a, b, x in inside]
        if not any(len(x) for _, x in wanted):
            return
        found.add(wanted)
