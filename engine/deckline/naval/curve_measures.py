"""Areas, maxima and crossings of a curve over a range. Where the curve or the range is cut short, they give bounds."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from deckline.naval.answers import Bound, NoAnswerError, limits
from deckline.naval.curves import Curve

Limit = float | Bound

_PANELS = 360
_GAUSS = np.polynomial.legendre.leggauss(4)
# Each round of narrowing down cuts a bracket evenly, and ever more closely about a guess. A good guess saves rounds.
_EVEN = np.linspace(0, 1, 129)[1:-1]
_CLOSER = np.concatenate([-(0.5 ** np.arange(7, 44, 0.5)), [0], 0.5 ** np.arange(7, 44, 0.5)])
# The shares of the first bracket at which the arithmetic gives out. A summit is flat, so it does so sooner.
_CROSSING_WITHIN = 2.0**-42
_SUMMIT_WITHIN = 2.0**-30
# "Beyond x" must compare as greater than x, in spite of the tolerance of comparisons.
_JUST = 1e-8


class _Range(NamedTuple):
    """The part of a range that is certainly asked about and known, and what is lacking for the rest on each side."""

    first: float
    last: float
    before: frozenset[str]
    after: frozenset[str]

    def grid(self, curve: Curve) -> Any:
        inside = [x for x in curve.breaks if self.first < x < self.last]
        return np.union1d(np.linspace(self.first, self.last, _PANELS + 1), inside)


def _known_range(curve: Curve, start: Limit, end: Limit) -> _Range:
    start, end = limits(start), limits(end)
    before = start.lacks | ({curve.lacks[0]} if curve.starts_after(start.low) else set())
    after = end.lacks | ({curve.lacks[1]} if curve.ends_before(end.low) else set())
    return _Range(max(start.high, curve.start), min(end.low, curve.end), before, after)


def value(curve: Curve, x: float, key: float | None = None) -> float:
    return (curve if key is None else curve.member(key))(x)  # type: ignore[no-any-return]


def slope(curve: Curve, x: float) -> float:
    curve(x)
    step = 1e-4 * min(curve.end - curve.start, max(abs(x), 1.0))
    first = min(max(x - step, curve.start), curve.end - 2 * step)
    # A parabola through three points, so that it is as good at an end as between the ends.
    a, b, c = curve(first + step * np.arange(3))
    return float((b - a) / step + (a - 2 * b + c) / step**2 * (x - first - step / 2))


def curve_end(curve: Curve) -> float:
    if math.isinf(curve.end):
        raise NoAnswerError("a curve that is only a formula has no end")
    return curve.end


def area(curve: Curve, start: Limit, end: Limit) -> Limit:
    """Area below the axis counts as negative. A range that ends before it starts holds none.

    Past its data a curve is taken to stay on the side of the axis where it left off, and nothing more.
    """
    if limits(start).low >= limits(end).high:
        return 0.0
    known = _known_range(curve, start, end)
    lacks = known.before | known.after
    if known.first >= known.last:
        return Bound(lacks=lacks) if lacks else 0.0
    edges = known.grid(curve)
    half = np.diff(edges)[:, None] / 2
    total = float((curve((edges[:-1, None] + half * (1 + _GAUSS[0])).ravel()).reshape(-1, 4) * half * _GAUSS[1]).sum())
    if not lacks:
        return total
    doubtful = [(max(limits(start).low, curve.start), known.first)] * bool(known.before)
    doubtful += [(known.last, min(limits(end).high, curve.end))] * bool(known.after)
    if not np.isfinite(doubtful).all():
        return Bound(lacks=lacks)
    rest = curve(np.concatenate([np.linspace(low, high, _PANELS) for low, high in doubtful]))
    return Bound(total if rest.min() > 0 else -math.inf, total if rest.max() < 0 else math.inf, lacks)


def _peak(curve: Curve, start: Limit, end: Limit) -> tuple[float, float, _Range]:
    """A curve that has passed its highest point and is falling when its data end is taken to have shown its maximum."""
    if limits(start).low > limits(end).high:
        raise NoAnswerError("the range of a maximum ends before it starts")
    known = _known_range(curve, start, end)
    if known.first > known.last:
        return math.nan, math.nan, known
    grid = known.grid(curve)
    values = curve(grid)
    if len(values) > 1 and values[-1] < values[-2]:
        known = known._replace(after=frozenset())
    at, top = _summit(curve, grid, values)
    # The top is so flat that its place is known to half the digits; the rest would be noise at a threshold.
    return at if at in (known.first, known.last) else float(f"{at:.7g}"), top, known


def _zoomed(low: float, high: float, guess: float, finest: float) -> Any:
    steps = (high - low) * _CLOSER
    inside = np.concatenate([low + (high - low) * _EVEN, guess + steps[(np.abs(steps) >= finest / 4) | (steps == 0)]])
    return np.unique(np.concatenate([inside[(low < inside) & (inside < high)], [low, high]]))


def _summit(function: Callable[[Any], Any], grid: Any, values: Any) -> tuple[float, float]:
    finest = None
    while True:
        best = int(values.argmax())
        beside = slice(max(best - 1, 0), best + 2)
        xs, ys = grid[beside].tolist(), values[beside].tolist()
        finest = finest or max((xs[-1] - xs[0]) * _SUMMIT_WITHIN, 8 * math.ulp(max(map(abs, xs))))
        if xs[-1] - xs[0] <= finest:
            return float(grid[best]), float(values[best])
        guess = _vertex(xs, ys) if len(xs) == 3 else grid[best]
        values = function(grid := _zoomed(xs[0], xs[-1], guess, finest))


def _vertex(xs: list[float], ys: list[float]) -> float:
    """The top of the parabola through three points, of which the middle one is highest."""
    rise, fall = (ys[1] - ys[0]) / (xs[1] - xs[0]), (ys[1] - ys[2]) / (xs[2] - xs[1])
    return (xs[0] + xs[1] + (xs[2] - xs[0]) * rise / (rise + fall)) / 2 if rise + fall > 0 else xs[1]


def maximum(curve: Curve, start: Limit, end: Limit) -> Limit:
    _, top, known = _peak(curve, start, end)
    lacks = known.before | known.after
    return Bound(-math.inf if math.isnan(top) else top, math.inf, lacks) if lacks else top


def maximum_at(curve: Curve, start: Limit, end: Limit) -> Limit:
    at, _, known = _peak(curve, start, end)
    lacks = known.before | known.after
    return Bound(limits(start).low if known.before or math.isnan(at) else at, limits(end).high, lacks) if lacks else at


def crossing_up(curve: Curve, start: Limit, end: Limit) -> Limit:
    return _first(curve, start, end, 1)


def crossing_down(curve: Curve, start: Limit, end: Limit) -> Limit:
    return _first(curve, start, end, -1)


def _first(curve: Curve, start: Limit, end: Limit, side: int) -> Limit:
    """Where the curve is first on the given side of zero, or how far it is known not to be."""
    known = _known_range(curve, start, end)
    if known.before or known.first > known.last:
        return Bound(limits(start).low, math.inf, known.before | known.after)
    grid = known.grid(curve)
    heights = side * curve(grid)
    there, best = heights > 0, int(heights.argmax())
    if not there.any() and heights[best] + np.ptp(heights[max(best - 1, 0) : best + 2]) > 0:
        # A curve that barely gets there may do so between two points of the grid, where `maximum` would find it.
        grid = np.union1d(grid, _summit(lambda x: side * curve(x), grid, heights)[0])
        heights = side * curve(grid)
    if not (heights > 0).any():
        return Bound(known.last + _JUST * max(abs(known.last), 1), math.inf, known.after)
    at = _rise(lambda x: side * curve(x), grid, heights)
    is_start = at - known.first < 1e-12 * (known.last - known.first)
    return known.first if is_start else at


def _rise(function: Callable[[Any], Any], grid: Any, heights: Any) -> float:
    """The first place above zero, given a grid that has one."""
    finest = None
    while found := int((heights > 0).argmax()):
        (low, high), (under, over) = grid[found - 1 : found + 1].tolist(), heights[found - 1 : found + 1].tolist()
        finest = finest or max((high - low) * _CROSSING_WITHIN, math.ulp(max(abs(low), abs(high))))
        if high - low <= finest:
            break
        grid = _zoomed(low, high, low + (high - low) * under / (under - over), finest)
        heights = np.concatenate([[under], function(grid[1:])[:-1], [over]])
    return float(grid[found])
