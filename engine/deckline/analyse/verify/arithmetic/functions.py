"""The functions of the rule language, on exact numbers."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import sympy
from sympy import Rational

from deckline.analyse.verify.arithmetic import amounts
from deckline.analyse.verify.arithmetic.amounts import ONE, THRESHOLD, ZERO, Amount, in_unit, inexact, through

HALF = Rational(1, 2)
PI = Amount(sympy.pi.evalf(amounts.DIGITS), sympy.pi.evalf(amounts.DIGITS), noise=amounts.ROUND_OFF)


def _absolute(a: Amount) -> Amount:
    return replace(a, low=max(a.low, -a.high, ZERO), high=max(-a.low, a.high))


def _rounding(whole: Callable[[Any, Any], Any]) -> Callable[..., Amount]:
    def count(steps: Any) -> Any:
        return whole(steps, min(THRESHOLD * abs(steps), Rational(1, 10**4))) if steps.is_finite else steps

    def apply(a: Amount, step: Amount | None = None) -> Amount:
        step = step or Amount(ONE, ONE)
        return amounts.multiply(through(count, in_unit(amounts.divide(a, step), "")), step)

    return apply


def _wave(function: Any, angle: Any) -> Any:
    """The cosine of a right angle is zero, though the angle is known only to so many digits."""
    value = function(inexact(angle))
    return value if abs(value) > abs(angle) / 10**12 else ZERO


def _of_angle(function: Callable[[Any], Any], reach: Any) -> Callable[[Amount], Amount]:
    def apply(angle: Amount) -> Amount:
        if angle.is_bounded:
            return Amount(-reach, reach, lacks=angle.lacks)
        return through(function, in_unit(angle, "rad"))

    return apply


def _inverse(function: Any) -> Callable[[Amount], Amount]:
    def at(x: Any) -> Any:
        return function(inexact(sympy.sign(x) if x.is_finite and not amounts.order(abs(x), ONE) else x))

    def apply(a: Amount) -> Amount:
        if a.is_bounded and function is not sympy.atan:
            return amounts.with_unit(amounts.anything((), a), "rad")
        return amounts.with_unit(through(at, in_unit(a, "")), "rad")

    return apply


def _exponential(x: Any) -> Any:
    if x.is_finite and x > 800:
        raise OverflowError
    return ZERO if x < -800 else sympy.exp(inexact(x))


def _exponential_less_one(x: Any) -> Any:
    return 2 * _exponential(x / 2) * sympy.sinh(inexact(x / 2)) if abs(x) < 1 else _exponential(x) - 1


def _logarithm(a: Amount) -> Amount:
    return through(lambda x: sympy.log(inexact(x)), in_unit(a, ""))


OPERATORS: dict[str, Callable[[Amount, Amount], Amount]] = {
    "+": amounts.add,
    "-": lambda a, b: amounts.add(a, amounts.negate(b)),
    "*": amounts.multiply,
    "/": amounts.divide,
    "^": amounts.power,
}

FUNCTIONS: dict[str, Callable[..., Amount]] = {
    "min": partial(amounts.extreme, min),
    "max": partial(amounts.extreme, max),
    "clamp": lambda x, low, high: amounts.extreme(min, amounts.extreme(max, x, low), high),
    "abs": _absolute,
    "sqrt": lambda a: amounts.power(a, Amount(HALF, HALF)),
    "round": _rounding(lambda steps, slack: sympy.floor(steps + HALF + slack)),
    "floor": _rounding(lambda steps, slack: sympy.floor(steps + slack)),
    "ceil": _rounding(lambda steps, slack: sympy.ceiling(steps - slack)),
    "sin": _of_angle(partial(_wave, sympy.sin), ONE),
    "cos": _of_angle(partial(_wave, sympy.cos), ONE),
    "tan": _of_angle(lambda x: _wave(sympy.sin, x) / _wave(sympy.cos, x), sympy.oo),
    "asin": _inverse(sympy.asin),
    "acos": _inverse(sympy.acos),
    "atan": _inverse(sympy.atan),
    "ln": _logarithm,
    "log10": lambda a: amounts.divide(_logarithm(a), _logarithm(amounts.amount(10))),
    "exp": lambda a: through(_exponential, in_unit(a, "")),
    "expm1": lambda a: through(_exponential_less_one, in_unit(a, "")),
}
