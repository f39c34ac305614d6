"""The operations that generated kernels call. Each takes numpy scalars or arrays, and gives the same bits for both."""

import marshal
import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy import ndarray

# Values this close, relative to their size, are equal: 0.07 * 100 must not exceed 7.
TOLERANCE = 1e-9
_LARGEST_NUDGE = 1e-4
TOO_LARGE = "a number too large to hold"


def _settled(result: Any, a: Any, b: Any) -> Any:
    """Zero where the two terms cancel to within the tolerance."""
    if type(result) is not ndarray:
        return np.float64(0) if abs(result) < TOLERANCE * abs(a) else result
    if type(a) is not ndarray or type(b) is not ndarray:
        # Where the terms cancel they are the same size, so the scalar can show in one pass that they nowhere do.
        clear = 2 * TOLERANCE * abs(b if type(a) is ndarray else a)
        if np.fmin.reduce(result) > clear or np.fmax.reduce(result) < -clear:
            return result
    slack = abs(a)
    slack *= TOLERANCE
    if np.count_nonzero(cancelled := np.abs(result) < slack):
        result[cancelled] = 0
    return result


def add(a: Any, b: Any) -> Any:
    if type(a) is ndarray and type(b) is not ndarray and not b:
        return a
    return _settled(a + b, a, b)


def subtract(a: Any, b: Any) -> Any:
    if type(a) is ndarray and type(b) is not ndarray and not b:
        return a
    return _settled(a - b, a, b)


def less(a: Any, b: Any) -> Any:
    return a < b - TOLERANCE * abs(b)


def at_most(a: Any, b: Any) -> Any:
    return a <= b + TOLERANCE * abs(b)


def greater(a: Any, b: Any) -> Any:
    return a > b + TOLERANCE * abs(b)


def at_least(a: Any, b: Any) -> Any:
    return a >= b - TOLERANCE * abs(b)


def equal(a: Any, b: Any) -> Any:
    return abs(a - b) <= TOLERANCE * abs(b)


def unequal(a: Any, b: Any) -> Any:
    return np.logical_not(equal(a, b))


def one_of(subject: Any, *options: Any) -> Any:
    found = subject == options[0]
    for option in options[1:]:
        found = found | (subject == option)
    return found


def minimum(a: Any, b: Any) -> Any:
    return np.minimum(a, b) if type(a) is ndarray or type(b) is ndarray else np.float64(min(a, b))


def maximum(a: Any, b: Any) -> Any:
    return np.maximum(a, b) if type(a) is ndarray or type(b) is ndarray else np.float64(max(a, b))


def _nudge(x: Any) -> Any:
    return minimum(TOLERANCE * abs(x), _LARGEST_NUDGE)


def floor(x: Any) -> Any:
    return np.floor(x + _nudge(x))


def ceiling(x: Any) -> Any:
    return np.ceil(x - _nudge(x))


def nearest(x: Any) -> Any:
    return np.floor(x + 0.5 + _nudge(x))


def _exact_zeros(function: Any) -> Callable[[Any], Any]:
    """cos(90 deg) is zero, not 6e-17, so that dividing by it is a fault."""

    def apply(x: Any) -> Any:
        result = function(x)
        return result * (abs(result) > 1e-12 * abs(x))

    return apply


def _to_unit_range(x: Any) -> Any:
    return np.where(equal(abs(x), 1.0), np.sign(x), x)[()]


sin, cos = _exact_zeros(np.sin), _exact_zeros(np.cos)

_SAFE: dict[str, Callable[..., Any]] = {
    f.__name__: f for f in (add, subtract, less, at_most, greater, at_least, equal, unequal, one_of, minimum, maximum)
} | {"floor": floor, "ceiling": ceiling, "nearest": nearest, "sin": sin, "cos": cos, "atan": np.arctan, "Abs": abs}

# Operations that have no answer for some arguments, with what to say then.
_RISKY: dict[str, tuple[Callable[..., Any], str]] = {
    "divide": (operator.truediv, "division by zero"),
    "sqrt": (np.sqrt, "the square root of a negative number"),
    "power": (np.power, "a power that has no real value or is too large"),
    "log": (np.log, "the logarithm of a number that is not positive"),
    "exp": (np.exp, TOO_LARGE),
    "expm1": (np.expm1, TOO_LARGE),
    "tan": (lambda x: sin(x) / cos(x), "the tangent of a right angle"),
    "asin": (lambda x: np.arcsin(_to_unit_range(x)), "the arcsine of a number beyond 1"),
    "acos": (lambda x: np.arccos(_to_unit_range(x)), "the arccosine of a number beyond 1"),
}

OPERATIONS = _SAFE | {name: function for name, (function, _) in _RISKY.items()}


# By the text of the code. A cached rulebook brings its kernels' bytecode with it.
BYTECODE: dict[str, bytes] = {}


def bytecode(code: str) -> bytes:
    if code not in BYTECODE:
        BYTECODE[code] = marshal.dumps(compile(code, "<kernel>", "exec"))
    return BYTECODE[code]


def function_of(code: str, operations: dict[str, Callable[..., Any]] = OPERATIONS) -> Callable[..., Any]:
    """Generated code as a function. It holds generated names and numbers only, never a rule file's text."""
    names: dict[str, Any] = {"__builtins__": {}, **operations}
    exec(marshal.loads(bytecode(code)), names)
    return names["kernel"]  # type: ignore[no-any-return]


def run_watched(code: str, arguments: list[Any]) -> tuple[Any, list[tuple[Any, str]]]:
    """Run a kernel that met a fault, and give with its result which rows failed and why, earliest first."""
    faults: list[tuple[Any, str]] = []

    def watched(function: Callable[..., Any], message: str) -> Callable[..., Any]:
        def apply(*operands: Any) -> Any:
            # A product that overflowed must not vanish in a comparison or a minimum.
            faults.extend((~np.isfinite(operand), TOO_LARGE) for operand in operands)
            result = function(*operands)
            faults.append((~np.isfinite(result), message))
            return result

        return apply

    with np.errstate(all="ignore"):
        entries = {name: (function, TOO_LARGE) for name, function in _SAFE.items()} | _RISKY
        result = function_of(code, {name: watched(*entry) for name, entry in entries.items()})(*arguments)
    return result, [*faults, (~np.isfinite(result), TOO_LARGE)]
