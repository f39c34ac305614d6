"""Areas, maxima, crossings and slopes of a redrawn curve, by SciPy's adaptive methods."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from math import inf, isfinite
from typing import Any

import numpy as np
from sympy import oo

from deckline.analyse.verify.arithmetic.amounts import (
    ERROR,
    UNDETERMINED,
    Amount,
    CannotCheckError,
    Gap,
    WrongError,
    dimension_of,
    exact,
    unbounded,
    worst,
)
from deckline.analyse.verify.arithmetic.curves import ACCURACY, Curve, measured

MEASURES = ("area", "maximum", "maximum_at", "crossing_up", "crossing_down", "slope", "curve_end")
_SAMPLES = 2001
# How well each measure is defined, as a share of the curve's height, of the range, or of both.
_AREA, _PEAK, _PEAK_PLACE, _CROSSING, _SLOPE = 1e-7, 1e-9, 1e-6, 1e-9, 1e-6


@dataclass(frozen=True)
class _Stretch:
    """`first` to `last` is asked about for certain, and known. `before` and `after` name what the rest lacks."""

    curve: Curve
    start: Amount
    end: Amount
    first: float
    last: float
    before: frozenset[str]
    after: frozenset[str]

    def samples(self) -> tuple[Any, Any]:
        x = np.unique([*np.linspace(self.first, self.last, _SAMPLES), *self.knots()])
        return x, self.curve(x)

    def knots(self) -> list[float]:
        return sorted(x for x in self.curve.knots if self.first < x < self.last)


def _between(low: float, high: float, dimension: Any, noise: float, lacks: frozenset[str]) -> Amount | Gap:
    if not (isfinite(low) or isfinite(high)):
        return Gap(UNDETERMINED, lacks)
    ends = exact(float(low)) if isfinite(low) else -oo, exact(float(high)) if isfinite(high) else oo
    return Amount(*ends, dimension, float(noise), lacks)


def measure(word: str, values: list[Any], spend: Callable[[int], None]) -> Amount | Gap:
    values = list(map(unbounded, values)) if word == "slope" else values
    if gap := worst(values):
        return gap
    curve, *places = values
    if not isinstance(curve, Curve) or any(place.dimension not in (curve.along, None) for place in places):
        raise WrongError(f"its formula gives {word} the wrong kind of values")
    if curve.members:
        return Gap(ERROR)
    spend(50 * curve.cost + len(curve.knots))
    if word == "curve_end":
        return measured(curve.end, curve.along, ACCURACY * abs(curve.end)) if isfinite(curve.end) else Gap(ERROR)
    if word == "slope":
        return _slope(curve, float(places[0].low))
    start, end = places
    stretch = _Stretch(
        curve,
        start,
        end,
        max(float(start.high), curve.start),
        min(float(end.low), curve.end),
        start.lacks | curve.wanting(float(start.low), 0),
        end.lacks | curve.wanting(float(end.low), 1),
    )
    if word == "area":
        return _area(stretch, spend)
    return _peak(stretch, word == "maximum_at") if "maximum" in word else _crossing(stretch, word == "crossing_up")


def _slope(curve: Curve, x: float) -> Amount | Gap:
    if lacks := curve.wanting(x, 0) | curve.wanting(x, 1):
        return Gap(UNDETERMINED, lacks)
    reach = 1e-4 * min(curve.end - curve.start, max(abs(x), 1))
    offsets = np.linspace(max(-reach, curve.start - x), min(reach, curve.end - x), 9)
    heights = curve(x + offsets)
    slope, rougher = (np.polynomial.Polynomial.fit(offsets, heights, degree).deriv()(0) for degree in (4, 2))
    noise = _SLOPE * abs(slope) + 4 * abs(slope - rougher) + 1e-14 * abs(heights).max() / reach
    return measured(slope, dimension_of((curve.dimension, 1), (curve.along, -1)), noise)


def _area(stretch: _Stretch, spend: Callable[[int], None]) -> Amount | Gap:
    from scipy.integrate import quad_vec

    curve, lacks = stretch.curve, stretch.before | stretch.after
    dimension = dimension_of((curve.dimension, 1), (curve.along, 1))
    if stretch.start.low >= stretch.end.high or (stretch.first >= stretch.last and not lacks):
        return measured(0, dimension, 0)
    if stretch.first >= stretch.last:
        return Gap(UNDETERMINED, lacks)
    edges = np.array([stretch.first, *stretch.knots(), stretch.last])
    widths = np.diff(edges)

    def across(share: float) -> float:
        """All the spans between knots at once, so that the integrand is smooth."""
        spend(curve.cost * (1 + len(widths) // 100))
        return float(curve(edges[:-1] + share * widths) @ widths)

    x, y = stretch.samples()
    total, doubt = quad_vec(across, 0, 1, epsabs=1e-12 * abs(y).max() * np.ptp(x), epsrel=1e-10, limit=100)
    # A fixed rule loses accuracy where the curve has a corner or a jump, which shows in the third differences.
    rough = abs(np.diff(curve(np.linspace(stretch.first, stretch.last, 361)), 3)).max() / 360
    # Between two curves that barely cross, the round-off is that of the curves and not of their difference.
    tallest = 0.0
    with suppress(CannotCheckError):  # outside the range, a curve need have no value
        tallest = abs(curve(np.clip([stretch.first, *curve.knots], curve.start, curve.end))).max()
    noise = doubt + (_AREA * abs(y).mean() + rough / 20 + 1e-12 * tallest) * np.ptp(x)
    if not lacks:
        return measured(total, dimension, noise)
    open_ends = [(max(float(stretch.start.low), curve.start), stretch.first)] if stretch.before else []
    open_ends += [(stretch.last, min(float(stretch.end.high), curve.end))] if stretch.after else []
    if not np.isfinite(open_ends).all():
        return Gap(UNDETERMINED, lacks)
    rest = np.concatenate([curve(np.linspace(*span, _SAMPLES)) for span in open_ends])
    return _between(total if (rest > 0).all() else -inf, total if (rest < 0).all() else inf, dimension, noise, lacks)


def _peak(stretch: _Stretch, wants_place: bool) -> Amount | Gap:
    from scipy.optimize import minimize_scalar

    curve, earliest, latest = stretch.curve, float(stretch.start.low), float(stretch.end.high)
    if earliest > latest:
        return Gap(ERROR)
    if stretch.first > stretch.last:
        ends = (earliest, latest) if wants_place else (-inf, inf)
        return _between(*ends, curve.along, 0, stretch.before | stretch.after)
    x, y = stretch.samples()
    best = int(y.argmax())
    place, height = x[best], y[best]
    if len(x) > 1:
        bracket = x[max(best - 1, 0)], x[min(best + 1, len(x) - 1)]
        found = minimize_scalar(lambda at: -curve(at), bounds=bracket, options={"xatol": 1e-12 * np.ptp(x)})
        place, height = (found.x, -found.fun) if -found.fun > height else (place, height)
        if y[-1] < y[-2]:
            stretch = replace(stretch, after=frozenset())
    lacks = stretch.before | stretch.after
    if wants_place:
        low, high = (earliest if stretch.before else place, latest) if lacks else (place, place)
        inside = stretch.first < place < stretch.last
        return _between(low, high, curve.along, (_PEAK_PLACE if inside else 1e-14) * abs(x).max(), lacks)
    return _between(height, inf if lacks else height, curve.dimension, _PEAK * abs(y).max(), lacks)


def _crossing(stretch: _Stretch, upward: bool) -> Amount | Gap:
    from scipy.optimize import bisect, minimize_scalar

    curve, side = stretch.curve, 1 if upward else -1
    if stretch.before or stretch.first > stretch.last:
        return _between(float(stretch.start.low), inf, curve.along, 0, stretch.before | stretch.after)
    x, y = stretch.samples()
    # A range often starts at an earlier crossing, where the sign of the curve is only round-off.
    faint = 1e-12 * abs(y).max()
    if len(x) > 1 and (side * y).max() <= faint:
        # It may get there between two samples.
        best = int((side * y).argmax())
        near = x[max(best - 1, 0)], x[min(best + 1, len(x) - 1)]
        top = minimize_scalar(lambda at: -side * curve(at), bounds=near, options={"xatol": 1e-12 * np.ptp(x)})
        y = curve(x := np.union1d(x, top.x))
    there = np.flatnonzero(side * y > faint)
    if not len(there):
        # Just past the end, so that it compares as greater than the end.
        beyond = stretch.last + 1e-8 * max(abs(stretch.last), 1)
        return _between(beyond, inf, curve.along, 1e-14 * abs(beyond), stretch.after)
    place = stretch.first
    if there[0]:
        bracket = x[there[0] - 1], x[there[0]]
        place = bisect(lambda at: 1 if side * curve(at) > faint else -1, *bracket, xtol=1e-14 * np.ptp(x))
        rise = abs(y[there[0]] - y[there[0] - 1]) / (bracket[1] - bracket[0])
        noise = _CROSSING * abs(x).max() + min(np.sqrt(faint / rise * np.ptp(bracket)), np.ptp(bracket))
        return measured(place, curve.along, noise)
    return measured(place, curve.along, 1e-14 * abs(place) + stretch.start.noise)
