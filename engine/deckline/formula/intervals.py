"""A kernel's operations on values that are known only between limits, so that a bound decides what it can."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.formula import numerics


@dataclass(frozen=True)
class Interval:
    low: float
    high: float

    def __mul__(self, other: Any) -> "Interval":
        other = interval(other)
        # An infinite end stands for "any finite value", which zero still annuls.
        corners = [a * b if a and b else 0.0 for a in (self.low, self.high) for b in (other.low, other.high)]
        return Interval(min(corners), max(corners))

    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> "Interval":
        other = interval(other)
        return ANYTHING if other.low <= 0 <= other.high else self * Interval(1 / other.high, 1 / other.low)


ANYTHING = Interval(-math.inf, math.inf)


def interval(value: Any) -> Interval:
    return value if isinstance(value, Interval) else Interval(float(value), float(value))


def _rising(function: Callable[..., Any]) -> Callable[..., Interval]:
    """For a function that never falls as any of its arguments rises."""

    def apply(*operands: Interval) -> Interval:
        low, high = (float(function(*(np.float64(getattr(x, end)) for x in operands))) for end in ("low", "high"))
        return ANYTHING if math.isnan(low) or math.isnan(high) else Interval(low, high)

    return apply


def _less(holds: Callable[[Any, Any], Any]) -> Callable[[Interval, Interval], bool | None]:
    def apply(a: Interval, b: Interval) -> bool | None:
        if math.isfinite(a.high - b.low) and holds(a.high, b.low):
            return True
        return False if math.isfinite(a.low - b.high) and not holds(a.low, b.high) else None

    return apply


def _apart(a: Interval, b: Interval) -> bool | None:
    return _less(numerics.less)(a, b) or _less(numerics.less)(b, a) or None


def _absolute(x: Interval) -> Interval:
    return Interval(max(x.low, -x.high, 0.0), max(-x.low, x.high))


def _power(base: Interval, exponent: Interval) -> Interval:
    return _rising(np.power)(base, exponent) if base.low >= 0 and exponent.low == exponent.high > 0 else ANYTHING


_KNOWN: dict[str, Callable[..., Any]] = {
    **{
        name: _rising(numerics.OPERATIONS[name]) for name in ("add", "minimum", "maximum", "sqrt", "log", "exp", "atan")
    },
    **{name: _rising(numerics.OPERATIONS[name]) for name in ("expm1", "floor", "ceiling", "nearest")},
    "subtract": lambda a, b: _rising(numerics.add)(a, b * -1.0),
    "divide": lambda a, b: a / b,
    "power": _power,
    "Abs": _absolute,
    "sin": lambda x: Interval(-1.0, 1.0),
    "cos": lambda x: Interval(-1.0, 1.0),
    "less": _less(numerics.less),
    "at_most": _less(numerics.at_most),
    "greater": lambda a, b: _less(numerics.less)(b, a),
    "at_least": lambda a, b: _less(numerics.at_most)(b, a),
    "equal": lambda a, b: False if _apart(a, b) else None,
    "unequal": _apart,
}


def _on_intervals(name: str) -> Callable[..., Any]:
    def apply(*operands: Any) -> Any:
        spans = list(map(interval, operands))
        if any(span.low != span.high for span in spans):
            return _KNOWN[name](*spans) if name in _KNOWN else ANYTHING
        result = numerics.OPERATIONS[name](*(np.float64(span.low) for span in spans))
        return bool(result) if isinstance(result, np.bool_) else interval(result) if np.isfinite(result) else ANYTHING

    return apply


def run_on_intervals(code: str, arguments: list[Any]) -> Interval | bool | None:
    """None for a comparison that the limits do not decide."""
    with np.errstate(all="ignore"):
        operations = {name: _on_intervals(name) for name in numerics.OPERATIONS}
        return numerics.function_of(code, operations)(*map(interval, arguments))  # type: ignore[no-any-return]
