"""Columns of values with gaps in them.

A column is a pair of value and gap. Each is one scalar while all rows agree, and otherwise an array, so one ship costs
no arrays at all. A gap is 0 where the value is known, and otherwise the number of a `Gap` that says why it is not.
The value under a gap means nothing, and is None if no row has a value.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy import ndarray

Column = tuple[Any, Any]
# A name, and the number of the item if it has a value for each item of a list.
Key = tuple[str, int | None]

YES, NO = np.True_, np.False_
KNOWN, MISSING, NOT_APPLICABLE, FAULT = range(4)
STATUS = ("known", "undetermined", "not-applicable", "error")


class Gap(NamedTuple):
    """Where two gaps meet, the higher rank wins. A missing value may still be known to lie within `bounds`."""

    rank: int
    missing: frozenset[str] = frozenset()
    fault: str = ""
    where: Key = ("", None)
    bounds: tuple[float, float] | None = None

    @property
    def ends(self) -> tuple[float | None, float | None]:
        """The least and the most that the value can be, each None if there is no such limit."""
        low, high = (end if math.isfinite(end) else None for end in self.bounds or (-math.inf, math.inf))
        return low, high


class Gaps:
    """Numbers the gaps of one evaluation."""

    def __init__(self) -> None:
        self.table = [Gap(KNOWN), Gap(NOT_APPLICABLE)]
        self.not_applicable = 1
        self.has_fault = self.has_bounds = False
        self._numbers: dict[Gap, int] = {}
        # The fields that are missing from items which a ship states.
        self.unfinished: set[str] = set()

    def number(self, gap: Gap) -> int:
        if (found := self._numbers.get(gap)) is None:
            found = self._numbers[gap] = len(self.table)
            self.table.append(gap)
            self.has_bounds = self.has_bounds or bool(gap.bounds)
        return found

    def missing(self, name: str) -> int:
        return self.number(Gap(MISSING, frozenset((name,))))

    def fault(self, message: str, where: Key) -> int:
        self.has_fault = True
        return self.number(Gap(FAULT, fault=message, where=where))

    def rank(self, gap: Any) -> Any:
        if type(gap) is int:
            return self.table[gap].rank
        return np.array([one.rank for one in self.table], np.int8).take(gap)

    def _each(self, gap: Any, change: Callable[[int], Any], dtype: Any) -> Any:
        if type(gap) is int:
            return change(gap)
        numbers, which = np.unique(gap, return_inverse=True)
        return np.array([change(int(number)) for number in numbers], dtype)[which]

    def is_bounded(self, gap: Any) -> Any:
        return self.has_bounds and self._each(gap, lambda n: bool(self.table[n].bounds), bool)

    def without_bounds(self, gap: Any) -> Any:
        """Bounds belong to one value, and must not pass to another that is worked out from it."""

        def plain(n: int) -> int:
            return self.number(self.table[n]._replace(bounds=None)) if self.table[n].bounds else n

        return self._each(gap, plain, np.int32) if self.has_bounds else gap

    def only_unfinished(self, gap: Any) -> Any:
        """The part of a gap that lies in what the ship has begun to state, or 0. What a curve lacks is a phrase."""

        def part(n: int) -> int:
            names = frozenset(name for name in self.table[n].missing if name in self.unfinished or " " in name)
            return self.number(Gap(MISSING, names)) if names else 0

        return tidy(self._each(gap, part, np.int32))

    def worst(self, a: Any, b: Any) -> Any:
        """The gap of a result that needs both."""
        return self._combine(a, b, strict=True)

    def first(self, a: Any, b: Any) -> Any:
        """The gap of a result that needs `b` only for some values of `a`, so that b's fault may never come to pass."""
        return self._combine(a, b, strict=False)

    def _pair(self, a: int, b: int, strict: bool) -> int:
        if not a or not b or a == b:
            return a or b
        left, right = self.table[a], self.table[b]
        if left.rank == right.rank == MISSING:
            return self.number(Gap(MISSING, left.missing | right.missing))
        return b if strict and right.rank > left.rank else a

    def _combine(self, a: Any, b: Any, strict: bool) -> Any:
        if type(a) is int and type(b) is int:
            return self._pair(a, b, strict)
        if type(a) is int or type(b) is int:
            if not (a if type(a) is int else b):
                return b if type(a) is int else a
            numbers = range(len(self.table))
            pairs = [self._pair(a, n, strict) if type(a) is int else self._pair(n, b, strict) for n in numbers]
            return tidy(np.array(pairs, np.int32).take(b if type(a) is int else a))
        result = np.maximum(a, b)
        clash = (np.minimum(a, b) != 0) & (a != b)
        if clash.any():
            size = len(self.table)
            codes, inverse = np.unique(a[clash].astype(np.int64) * size + b[clash], return_inverse=True)
            result[clash] = np.array([self._pair(*divmod(int(code), size), strict) for code in codes])[inverse]
        return result


def tidy(gap: Any) -> Any:
    """One number where all rows agree."""
    if type(gap) is not ndarray or not gap.ndim:
        return int(gap)
    low = int(gap.min())
    return low if low == gap.max() else gap


def collapse(flags: Any) -> Any:
    """One yes or no where all rows agree, which lets whole branches be passed over."""
    if type(flags) is not ndarray:
        return YES if flags else NO
    count = np.count_nonzero(flags)
    return NO if not count else YES if count == flags.size else flags


def both(a: Any, b: Any) -> Any:
    """`a & b`, which numpy does twenty times as slowly when one side is a scalar."""
    if type(a) is not ndarray:
        return b if a else NO
    return a & b if type(b) is ndarray else a if b else NO


def either(a: Any, b: Any) -> Any:
    if type(a) is not ndarray:
        return YES if a else b
    return a | b if type(b) is ndarray else YES if b else a


def column(value: Any, gap: Any) -> Column:
    gap = tidy(gap)
    return (None, gap) if type(gap) is int and gap else (value, gap)


def rows_with(flags: Column, wanted: bool) -> Any:
    """The rows where a yes or no is known, and is as wanted."""
    value, gap = flags
    if value is None:
        return NO
    value = value if wanted else ~value
    return collapse(value if type(gap) is int else both(value, gap == 0))


def choose(mask: Any, a: Any, b: Any) -> Any:
    if a is b or (type(a) is not ndarray and type(b) is not ndarray and a == b):
        return a
    if getattr(a, "dtype", object) == object:  # noqa: E721 - a dtype compares by equality
        return np.where(mask, a, b)
    if a.dtype == bool:
        return either(both(mask, a), both(~mask, b))
    # Choosing by bits has no branches for the processor to guess wrong, and takes a third of np.where's time.
    a_bits, b_bits = a.view(np.int64), b.view(np.int64)
    bits = (a_bits ^ b_bits) * mask
    bits ^= b_bits
    return bits.view(np.float64)


def select(mask: Any, then: Callable[[], Column], otherwise: Callable[[], Column]) -> Column:
    """Row by row. A side that no row takes is never worked out; the gaps of rows that do not take it are dropped."""
    if type(mask) is not ndarray:
        return then() if mask else otherwise()
    (a, a_gap), (b, b_gap) = then(), otherwise()
    value = b if a is None else a if b is None else choose(mask, a, b)
    if type(a_gap) is int and type(b_gap) is int and a_gap == b_gap:
        return value, a_gap
    if type(b_gap) is int and not b_gap:
        return column(value, mask * np.asarray(a_gap, np.int32))
    if type(a_gap) is int and not a_gap:
        return column(value, ~mask * np.asarray(b_gap, np.int32))
    return column(value, mask * np.subtract(a_gap, b_gap, dtype=np.int32) + b_gap)


def branch(condition: Column, then: Callable[[], Column], otherwise: Callable[[], Column]) -> Column:
    """Rows whose condition is not known take neither side, and keep its gap."""
    value, gap = condition
    if value is None:
        return condition
    if type(gap) is int:
        return select(collapse(value), then, otherwise)
    known = gap == 0
    if collapse(both(value, known)) is NO:
        value = NO
    elif collapse(both(~value, known)) is NO:
        value = YES
    return select(known, lambda: select(value, then, otherwise), lambda: (None, gap))


def join(gaps: Gaps, decisive: bool, left: Column, right: Callable[[], Column]) -> Column:
    """`or` if yes is decisive, and otherwise `and`. Either side can decide it while the other is not known."""
    a, a_gap = left
    if type(a_gap) is int and not a_gap and type(a) is not ndarray:
        return left if a == decisive else right()
    other = b, b_gap = right()
    value = a if b is None else b if a is None else either(a, b) if decisive else both(a, b)
    if type(a_gap) is int and type(b_gap) is int and not a_gap and not b_gap:
        return collapse(value), 0
    unspoilt = gaps.rank(a_gap) != FAULT if gaps.has_fault else YES
    decided = either(rows_with(left, decisive), both(rows_with(other, decisive), unspoilt))
    gap = gaps.first(a_gap, b_gap)
    return select(collapse(decided), lambda: (np.bool_(decisive), 0), lambda: column(value, gap))
