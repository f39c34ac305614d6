"""Curves redrawn from the record, as functions in floating point and base units."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from itertools import pairwise
from math import inf
from typing import Any

import numpy as np

from deckline.analyse.verify.arithmetic import amounts
from deckline.analyse.verify.arithmetic.amounts import UNDETERMINED, Amount, CannotCheckError, Gap, WrongError, unit_of
from deckline.analyse.verify.arithmetic.sheet import Json
from deckline.analyse.verify.arithmetic.tables import Table
from deckline.files.units import Dimension
from deckline.files.values import split_heading

# Two sound ways of drawing and reading the same curve agree to this share of its height.
ACCURACY = 1e-10
_MOST_OPERATIONS = 2000
_ANGLE = unit_of("deg")[1]


@dataclass(frozen=True, eq=False)
class Curve:
    """`lacks` names what is wanted before its start and past its end. `cost` counts the operations in one reading.

    A family has `members`, by their keys, and `label` names a member that it lacks.
    """

    function: Callable[[Any], Any]
    dimension: Dimension | None
    along: Dimension
    start: float = -inf
    end: float = inf
    knots: frozenset[float] = frozenset()
    lacks: tuple[str, str] = ("", "")
    cost: int = 1
    points: Any = ()
    members: tuple[tuple[float, "Curve"], ...] = ()
    label: Callable[[float], str] = str

    def __call__(self, x: Any) -> Any:
        x = np.clip(np.asarray(x, float), self.start, self.end)
        with np.errstate(all="ignore"):
            values = self.function(x) + np.zeros_like(x)
        if not np.isfinite(values).all():
            raise CannotCheckError("a curve has no value somewhere in the range")
        return values

    def wanting(self, x: float, side: int) -> frozenset[str]:
        """What it lacks to reach back (side 0) or forward (side 1) to x."""
        short = x > self.end + 1e-9 * abs(self.end) if side else x < self.start - 1e-9 * abs(self.start)
        return frozenset({self.lacks[side]} if short else ())


def measured(value: float, dimension: Dimension | None, noise: float) -> Amount:
    return Amount(amounts.exact(float(value)), amounts.exact(float(value)), dimension, float(noise))


def variable(unit: str) -> Curve:
    return Curve(lambda x: x, unit_of(unit)[1], unit_of(unit)[1])


def stated(step: Json) -> Curve:
    points = step["value"]["points"]
    if len({len(point) for point in points}) != 1:
        raise WrongError("its points are not all alike")
    if len(points[0]) == 2:
        return replace(_drawn(step, points), points=points)
    rows: dict[float, list[Any]] = {}
    for x, y, key in points:
        rows.setdefault(key, []).append((x, y))
    unit = step.get("family", "")
    scale = float(unit_of(unit)[0])
    members = tuple((key * scale, _drawn(step, rows[key])) for key in sorted(rows))
    return replace(
        _over([curve for _, curve in members], members[0][1].function, members[0][1].dimension, 1),
        points=points,
        members=members,
        label=lambda key: f"{step['name']} at {key / scale:g} {unit}".strip(),
    )


def _drawn(step: Json, points: list[Any]) -> Curve:
    from scipy.interpolate import make_interp_spline

    if len(points) < 2 or any(after[0] <= before[0] for before, after in pairwise(points)):
        raise WrongError("its points are too few, or not in rising order")
    if step.get("odd") and (points[0][0] > 0 or list(points[0]) == [0, 0]):
        beyond = [(x, y) for x, y in points if x > 0]
        points = [*((-x, -y) for x, y in reversed(beyond)), (0, 0), *beyond]
    unit = split_heading(step["along"])[1] or ""
    (x_scale, along), (y_scale, dimension) = unit_of(unit), unit_of(step.get("unit", ""))
    x, y = (np.array(points, float) * [float(x_scale), float(y_scale)]).T
    # B-splines with the not-a-knot ends that the evaluator gets from piecewise cubics.
    spline = make_interp_spline(x, y, k=min(3, len(x) - 1) if step.get("smooth") else 1)
    below, past = (
        f"{step['name']} {word} {points[n][0]:g} {unit}".strip() for word, n in (("below", 0), ("beyond", -1))
    )
    return Curve(spline, dimension, along, float(x[0]), float(x[-1]), frozenset(x.tolist()), (below, past))


def _over(curves: list[Curve], function: Callable[[Any], Any], dimension: Dimension | None, cost: int = 0) -> Curve:
    """A function of some curves, as far as all of them reach."""
    if (cost := cost or 1 + sum(curve.cost for curve in curves)) > _MOST_OPERATIONS:
        raise CannotCheckError("a curve is built from too many others")
    first, last = max(curves, key=lambda one: one.start), min(curves, key=lambda one: one.end)
    knots = frozenset().union(*(curve.knots for curve in curves))
    lacks = first.lacks[0], last.lacks[1]
    return Curve(function, dimension, curves[0].along, first.start, last.end, knots, lacks, cost)


def _stepped(whole: Callable[[Any], Any], side: int) -> Callable[..., Any]:
    return lambda x, step=1.0: whole(x / step + side * np.minimum(1e-9 * abs(x / step), 1e-4)) * step


_SAME_UNIT: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "clamp": np.clip,
    "abs": np.abs,
    "round": _stepped(lambda x: np.floor(x + 0.5), 1),
    "floor": _stepped(np.floor, 1),
    "ceil": _stepped(np.ceil, -1),
}
# With the dimension that each takes and gives. The base unit of angle is the degree.
_FIXED_UNIT: dict[str, tuple[Callable[..., Any], Dimension, Dimension]] = {
    "sin": (lambda x: np.sin(np.radians(x)), _ANGLE, ()),
    "cos": (lambda x: np.cos(np.radians(x)), _ANGLE, ()),
    "tan": (lambda x: np.tan(np.radians(x)), _ANGLE, ()),
    "asin": (lambda x: np.degrees(np.arcsin(x)), (), _ANGLE),
    "acos": (lambda x: np.degrees(np.arccos(x)), (), _ANGLE),
    "atan": (lambda x: np.degrees(np.arctan(x)), (), _ANGLE),
    "ln": (np.log, (), ()),
    "log10": (np.log10, (), ()),
    "exp": (np.exp, (), ()),
    "expm1": (np.expm1, (), ()),
}


def combined(word: str, values: list[Any]) -> Curve:
    """An operator or function, applied all along the curves among its values."""
    if word == "sqrt":
        word, values = "^", [*values, amounts.amount("0.5")]
    first, last = values[0], values[-1]
    operation: Callable[..., Any]
    if word in _SAME_UNIT:
        operation, dimension = _SAME_UNIT[word], amounts.shared_dimension(*values)
    elif word in _FIXED_UNIT:
        operation, takes, dimension = _FIXED_UNIT[word]
        amounts.shared_dimension(first, Amount(0, 0, takes))
    elif word == "^":
        exponent = Fraction(float(last.low)).limit_denominator(1000) if first.dimension else 1
        operation, dimension = np.power, amounts.dimension_of((first.dimension, exponent))
    else:
        operation = np.multiply if word == "*" else np.divide
        dimension = amounts.dimension_of((first.dimension, 1), (last.dimension, 1 if word == "*" else -1))
    parts = [one.function if isinstance(one, Curve) else _level(float(one.low)) for one in values]
    curves = [one for one in values if isinstance(one, Curve)]
    return _over(curves, lambda x: operation(*(part(x) for part in parts)), dimension)


def _level(height: float) -> Callable[[Any], Any]:
    return lambda x: height


def level(height: Amount, unit: str) -> Curve:
    return Curve(_level(float(height.low)), height.dimension, unit_of(unit)[1])


def looked_up(table: Table, column: str, keys: list[Any]) -> Curve:
    if table.stated["lookup"] != ["linear"]:
        raise CannotCheckError(f"it reads {table.name} along a curve")
    at, (key,) = table.stated["columns"].index(column), keys
    (y_scale, dimension), x_scale = unit_of(table.unit(column)), unit_of(table.stated["units"][0])[0]
    x, y = np.array(sorted((row[0], row[at]) for row in table.stated["rows"]), float).T
    x, y = x * float(x_scale), y * float(y_scale)
    low, high = (
        far if table.stated[side] == ["hold"] else end + np.sign(far) * 1e-9 * abs(end)
        for side, end, far in (("below", x[0], -inf), ("above", x[-1], inf))
    )

    def function(along: Any) -> Any:
        place = key.function(along)
        return np.where((low <= place) & (place <= high), np.interp(place, x, y), np.nan)

    return _over([key], function, dimension)


def _member(family: Curve, key: float) -> Curve | Gap:
    for known, curve in family.members:
        if abs(key - known) <= 1e-9 * abs(known):
            return curve
    for (below, first), (above, second) in pairwise(family.members):
        if below < key < above:
            parts = [
                combined("*", [curve, measured(abs(key - far) / (above - below), (), 0)])
                for curve, far in ((first, above), (second, below))
            ]
            return combined("+", parts)
    return Gap(UNDETERMINED, frozenset({family.label(key)}))


def read(family: Curve, place: Amount | Curve, key: Amount | None = None) -> Amount | Curve | Gap:
    """At one place, or at a place that moves evenly with the variable of another curve."""
    curve = _member(family, float(key.low)) if key and family.members else family
    if isinstance(curve, Gap):
        return curve
    if place.dimension not in (curve.along, None):
        raise WrongError("its formula reads a curve at a place in the wrong unit")
    if isinstance(place, Amount):
        x = float(place.low)
        if lacks := curve.wanting(x, 0) | curve.wanting(x, 1):
            return Gap(UNDETERMINED, lacks)
        around = curve(x + np.array([0, place.noise, -place.noise, 0.01 * (abs(x) or 1), -0.01 * (abs(x) or 1)]))
        return measured(around[0], curve.dimension, np.ptp(around[:3]) + ACCURACY * abs(around).max())
    origin, next_one, far = place.function(np.array([0.0, 1.0, 5.0]))
    if not (rate := next_one - origin) or abs(far - origin - 5 * rate) > 1e-9 * abs(5 * rate):
        return Gap(amounts.ERROR)
    start, end = sorted(float((x - origin) / rate) for x in (curve.start, curve.end))
    knots = frozenset(float((x - origin) / rate) for x in curve.knots)
    lacks_at = curve.lacks if rate > 0 else curve.lacks[::-1]
    moved = replace(curve, along=place.along, start=start, end=end, knots=knots, lacks=lacks_at)
    source = curve.function
    return replace(_over([moved, place], lambda x: source(place.function(x)), curve.dimension), points=family.points)
