"""Exact numbers in base units, the gaps that stand for missing values, and the operations on both."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy
from sympy import Rational, oo

from deckline.files.units import Dimension, parse_unit

DIGITS = 50
THRESHOLD = Rational(1, 10**9)
# What one operation in binary floating point may lose, with room to spare.
ROUND_OFF = 2e-15
ZERO, ONE = sympy.S.Zero, sympy.S.One
_MOST_BITS = 1200

# A formula is worked only once all its values are there, so a fault of its own counts for less than any gap in them.
OWN_FAULT, UNDETERMINED, NOT_APPLICABLE, ERROR = range(4)
STATUSES = {UNDETERMINED: "undetermined", NOT_APPLICABLE: "not-applicable", ERROR: "error"}


class WrongError(Exception):
    """The record says something that is not so."""


class CannotCheckError(Exception):
    """The record alone cannot settle this."""


@dataclass(frozen=True)
class Gap:
    rank: int
    missing: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Amount:
    """A number, or the limits of one that is bounded for want of what `lacks` names.

    `noise` is how far an honest result in floating point may lie from it. An empty sum has no `dimension`.
    """

    low: Any
    high: Any
    dimension: Dimension | None = ()
    noise: float = 0.0
    lacks: frozenset[str] = frozenset()

    @property
    def is_bounded(self) -> bool:
        return self.low is not self.high and bool(self.low != self.high)

    @property
    def size(self) -> float:
        ends = (abs(float(end)) for end in ((self.low, self.high) if self.is_bounded else (self.low,)))
        return max((end for end in ends if math.isfinite(end)), default=0.0)


@lru_cache(maxsize=65536)
def exact(number: float | str | Fraction) -> Any:
    """The number that the digits stand for: 0.1 is one tenth."""
    fraction = Fraction(repr(float(number)) if isinstance(number, float) else number)
    return Rational(fraction.numerator, fraction.denominator)


@lru_cache(maxsize=1024)
def unit_of(name: str) -> tuple[Any, Dimension]:
    unit = parse_unit(name)
    return exact(unit.scale), unit.dimension


def amount(number: Any, unit: str = "") -> Amount:
    if isinstance(number, bool) or not isinstance(number, int | float | str):
        raise WrongError("a number is needed where the record has something else")
    scale, dimension = unit_of(unit)
    value = exact(number) * scale
    return Amount(value, value, dimension, ROUND_OFF * abs(float(value)))


def worst(values: Any) -> Gap | None:
    """The gap of a result that needs all the values."""
    if not (gaps := [value for value in values if isinstance(value, Gap)]):
        return None
    lacks = frozenset().union(*(value.lacks for value in values if isinstance(value, Amount)))
    rank = max(gap.rank for gap in gaps)
    return Gap(rank, lacks.union(*(gap.missing for gap in gaps)) if rank == UNDETERMINED else frozenset())


def unbounded(value: Any) -> Any:
    """For the places that bounds do not pass through."""
    return Gap(UNDETERMINED, value.lacks) if isinstance(value, Amount) and value.is_bounded else value


def shared_dimension(*amounts: Amount) -> Dimension | None:
    dimensions = {one.dimension for one in amounts} - {None}
    if len(dimensions) > 1:
        raise WrongError("its formula mixes units that do not go together")
    return dimensions.pop() if dimensions else None


def in_unit(value: Any, unit: str) -> Amount:
    """The plain number of that unit."""
    scale, dimension = unit_of(unit)
    if not isinstance(value, Amount) or value.dimension not in (dimension, None):
        raise WrongError(
            f"its formula does not give {f'a value in {unit}' if unit else 'a plain number'} where it must"
        )
    low = value.low / scale
    return Amount(low, value.high / scale if value.is_bounded else low, (), value.noise / float(scale), value.lacks)


def with_unit(value: Amount, unit: str) -> Amount:
    return multiply(value, Amount(unit_of(unit)[0], unit_of(unit)[0], unit_of(unit)[1]))


def _held(number: Any) -> Any:
    """Exact while that stays cheap, and within the range that a record can hold."""
    if number.is_Rational and max(number.p.bit_length(), number.q.bit_length()) < _MOST_BITS - 200:
        return number
    if number.is_infinite:
        return number
    number = number.evalf(DIGITS)
    if not math.isfinite(size := float(number)):
        raise OverflowError
    return number if size else ZERO


def _result(ends: list[Any], dimension: Dimension | None, noise: float, *operands: Amount) -> Amount:
    low, high = (_held(min(ends)), _held(max(ends))) if len(ends) > 1 else (_held(ends[0]),) * 2
    found = Amount(low, high, dimension, noise, frozenset().union(*(one.lacks for one in operands)))
    return replace(found, noise=noise + ROUND_OFF * found.size)


def _ends(one: Amount) -> tuple[Any, ...]:
    return (one.low, one.high) if one.is_bounded else (one.low,)


def _sum(a: Any, b: Any) -> Any:
    total = a + b
    return ZERO if total.is_finite and abs(total) < THRESHOLD * abs(a) else total


def add(a: Amount, b: Amount) -> Amount:
    ends = [_sum(a.low, b.low)] + ([_sum(a.high, b.high)] if a.is_bounded or b.is_bounded else [])
    # Terms that cancel give exactly zero in floating point too, unless one came from numerical work.
    noise = a.noise + b.noise
    return _result(ends, shared_dimension(a, b), 0 if ends == [ZERO] and noise < 1e-10 * a.size else noise, a, b)


def negate(a: Amount) -> Amount:
    low = -a.high
    return replace(a, low=low, high=-a.low if a.is_bounded else low)


def dimension_of(*factors: tuple[Dimension | None, Fraction | int]) -> Dimension | None:
    """Of a product of powers."""
    powers: dict[str, Fraction] = {}
    for dimension, exponent in factors:
        if dimension is None:
            return None
        for base, power in dimension:
            powers[base] = powers.get(base, Fraction(0)) + power * exponent
    return tuple(sorted((base, power) for base, power in powers.items() if power))


def multiply(a: Amount, b: Amount) -> Amount:
    ends = [ZERO if x.is_zero or y.is_zero else x * y for x in _ends(a) for y in _ends(b)]
    noise = a.noise * b.size + b.noise * a.size
    return _result(ends, dimension_of((a.dimension, 1), (b.dimension, 1)), noise, a, b)


def anything(dimension: Dimension | None, *operands: Amount) -> Amount:
    return _result([-oo, oo], dimension, 0, *operands)


def divide(a: Amount, b: Amount) -> Amount:
    dimension = dimension_of((b.dimension, -1))
    if b.low <= 0 <= b.high:
        if a.is_bounded or b.is_bounded:
            return anything(dimension_of((a.dimension, 1), (dimension, 1)), a, b)
        raise ZeroDivisionError
    least = float(min(abs(end) for end in _ends(b)))
    return multiply(a, _result([1 / end for end in _ends(b)], dimension, b.noise / least / least, b))


def through(function: Callable[[Any], Any], a: Amount, dimension: Dimension | None = ()) -> Amount:
    """A function of one value. On a bounded value it must be one that never falls."""
    try:
        ends = [_real(function(end)) for end in _ends(a)]
    except ArithmeticError:
        if a.is_bounded:
            return anything(dimension, a)
        raise
    noise = 0.0
    for end, value in zip(_ends(a), ends, strict=True):
        for shift in (a.noise, -a.noise) if a.noise and end.is_finite else ():
            try:
                noise = max(noise, abs(float(_real(function(end + sympy.Float(shift, DIGITS))) - value)))
                break
            except ArithmeticError:
                continue
    return _result(ends, dimension, noise, a)


def _real(number: Any) -> Any:
    number = number if number.is_Rational else number.evalf(DIGITS)
    if not (number.is_Number and number.is_extended_real):
        raise ArithmeticError
    return number


def inexact(number: Any) -> Any:
    return number if number.is_zero else number.evalf(DIGITS + 10)


def _raised(base: Any, exponent: Any) -> Any:
    if base.is_zero:
        if exponent < 0:
            raise ZeroDivisionError
        return ONE if exponent.is_zero else ZERO
    if base.is_finite and abs(scale := float(exponent) * math.log(abs(float(base)))) > 800:
        if scale > 0:
            raise OverflowError
        return ZERO
    whole = sympy.Integer(int(exponent))
    if (exponent - whole).is_zero:
        return (base if abs(whole) <= 100 else inexact(base)) ** whole
    return inexact(base) ** inexact(exponent)


def power(base: Amount, exponent: Amount) -> Amount:
    by, dimension = in_unit(exponent, "").low, base.dimension
    if dimension:
        if not by.is_Rational:
            raise WrongError("its formula raises a value with a unit to a power that varies")
        dimension = dimension_of((dimension, Fraction(by.p, by.q)))
    if exponent.is_bounded or (base.is_bounded and (base.low < 0 or by <= 0)):
        return anything(dimension, base, exponent)
    found = through(lambda x: _raised(x, by), base, dimension)
    spread = found.size * exponent.noise * abs(math.log(base.size or 1))
    return replace(found, noise=found.noise + spread, lacks=found.lacks | exponent.lacks)


def extreme(choose: Callable[..., Any], *amounts: Amount) -> Amount:
    ends = [choose(one.low for one in amounts), choose(one.high for one in amounts)]
    noise = max(one.noise for one in amounts if one.low in ends or one.high in ends)
    return _result(ends, shared_dimension(*amounts), noise, *amounts)


def order(a: Any, b: Any) -> int:
    """-1, 0 or 1, where values within the threshold are equal."""
    difference = a - b
    return 0 if abs(difference) <= THRESHOLD * abs(b) else 1 if difference > 0 else -1


HOLDS = {"<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}, "=": {0}, "!=": {-1, 1}}


def compare(a: Amount, operator: str, b: Amount) -> bool | Gap:
    shared_dimension(a, b)
    if not (a.is_bounded or b.is_bounded):
        if abs(float(abs(a.low - b.low) - THRESHOLD * abs(b.low))) < a.noise + b.noise:
            raise CannotCheckError("a comparison is closer than the accuracy of the numerical work")
        return order(a.low, b.low) in HOLDS[operator]
    least = order(a.low, b.high) if a.low.is_finite and b.high.is_finite else -1
    most = order(a.high, b.low) if a.high.is_finite and b.low.is_finite else 1
    answers = {way in HOLDS[operator] for way in range(least, most + 1)}
    return answers.pop() if len(answers) == 1 else Gap(UNDETERMINED, a.lacks | b.lacks)


def agrees(recorded: Any, found: Any, noise: float) -> bool:
    """Whether a recorded number is what floating point could honestly have made of the exact one."""
    if isinstance(recorded, bool) or not isinstance(recorded, int | float):
        return False
    return abs(float(exact(recorded) - found)) <= 4 * noise + ROUND_OFF * abs(recorded) + 1e-300
