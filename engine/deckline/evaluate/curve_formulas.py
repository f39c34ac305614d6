"""Works formulas along a curve's variable and over a table's rows, once the values that do not vary are known.

Rows run down the first axis of an array, and the variable along the last.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np

from deckline.evaluate.lookup import look_up
from deckline.evaluate.table_rows import FOLDS, cells
from deckline.formula import numerics, plan
from deckline.formula.plan import Plan
from deckline.formula.routines import ROUTINES
from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve, within
from deckline.naval.models import Model
from deckline.rules.rulebook import Rulebook

# Curves that each read the last twice would double the work at every step.
MAX_READINGS = 5000

_Along = Callable[[Any], Any]
_LOGIC: dict[str, Callable[..., Any]] = {
    "and": lambda *flags: reduce(np.logical_and, flags),
    "or": lambda *flags: reduce(np.logical_or, flags),
    "not": np.logical_not,
}


@dataclass(frozen=True)
class _Known:
    """The fixed values, a list in which to note the curves that are read, and the rows of the table in hand."""

    values: tuple[Any, ...]
    read: list[Curve] = field(default_factory=list)
    rows: Any = None


_Builder = Callable[[_Known], _Along]


def maker(whole: plan.CurveOf | plan.OverRows, book: Rulebook) -> tuple[list[Plan], Callable[..., Any]]:
    """The parts of the formula that do not vary, and a function that makes the curve or the total from their values."""
    builders = _Builders(book)
    build = builders.of(whole.body) if isinstance(whole, plan.CurveOf) else builders.over_rows(whole)

    def make(*values: Any) -> Any:
        known = _Known(tuple(np.float64(one) if isinstance(one, float) else one for one in values))
        function = build(known)
        if isinstance(whole, plan.CurveOf):
            per_row = 1 + sum(one.readings for one in values if isinstance(one, Curve))
            readings = 1 + sum(one.readings for one in known.read) + builders.rows * per_row
            if readings > MAX_READINGS:
                raise NoAnswerError(
                    f"a point of this curve takes more than {MAX_READINGS:,} readings of curves and rows"
                )
            return replace(within(known.read, function), readings=readings)
        total = function(None)
        return total if isinstance(total, Model) else total.item()

    return builders.fixed, make


class _Builders:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.fixed: list[Plan] = []
        # Those of the tables that are summed anew at each point of the curve.
        self.rows = 0

    def of(self, part: Plan) -> _Builder:
        if plan.walk_varying(part):
            return self._varying(part)
        if plan.walk_on_rows(part):
            return _once(self._varying(part))
        self.fixed.append(part)
        position = len(self.fixed) - 1
        return lambda known: lambda x: known.values[position]

    def _varying(self, part: Plan) -> _Builder:
        if isinstance(part, plan.Variable):
            return lambda known: lambda x: x
        if isinstance(part, plan.Cell):
            return lambda known: lambda x: cells(self.book.tables[part.table], part.column, known.rows)[:, None]
        if isinstance(part, plan.OverRows):
            return self.over_rows(part)
        inner = [self.of(one) for one in plan.parts(part)]
        if isinstance(part, plan.Routine) and not part.name and not plan.walk_on_rows(part):
            return lambda known: _reading([one(known) for one in inner], known.read)
        operation = self._operation(part)

        def build(known: _Known) -> _Along:
            operands = [one(known) for one in inner]
            return lambda x: operation(*(operand(x) for operand in operands))

        return build

    def _operation(self, part: Plan) -> Callable[..., Any]:
        match part:
            case plan.Kernel(code):
                return _kernel(code)
            case plan.Logic(operator):
                return _LOGIC[operator]
            case plan.Routine(name):
                return ROUTINES[name].function() if name else _read_at
        return _lookup(part, self.book)

    def over_rows(self, part: plan.OverRows) -> _Builder:
        terms, where = [self.of(one) for one in part.terms], part.where and self.of(part.where)
        every = np.arange(len(self.book.tables[part.table].cells))
        self.rows += len(every) * bool(plan.walk_varying(part))

        def build(known: _Known) -> _Along:
            kept = where(replace(known, rows=every))(None) if where else True
            rows = every[np.broadcast_to(kept, (len(every), 1))[:, 0]]
            if not len(rows):
                return lambda x: FOLDS[part.operation](*(np.empty((0, 1)) for _ in terms))
            operands, down = [one(replace(known, rows=rows)) for one in terms], np.empty((len(rows), 1))
            return lambda x: FOLDS[part.operation](*np.broadcast_arrays(down, *(one(x) for one in operands))[1:])

        return build


def _once(build: _Builder) -> _Builder:
    """What differs from row to row, but not along the curve, need not be worked again at each reading."""

    def built(known: _Known) -> _Along:
        value = build(known)(None)
        return lambda x: value

    return built


def _read_at(curve: Curve, place: Any, key: float | None = None) -> Any:
    member = curve if key is None else curve.member(key)
    return member(np.ravel(place)).reshape(np.shape(place))


def _kernel(code: str) -> Callable[..., Any]:
    function = numerics.function_of(code)

    def apply(*operands: Any) -> Any:
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise"):
                return function(*operands)
        except FloatingPointError:
            _, faults = numerics.run_watched(code, list(operands))
            where = " in a row of a table" if any(np.ndim(one) > 1 for one in operands) else " along a curve"
            raise NoAnswerError(next(text for rows, text in faults if np.any(rows)) + where) from None

    return apply


def _lookup(part: Plan, book: Rulebook) -> Callable[..., Any]:
    assert isinstance(part, plan.Lookup)

    def apply(*keys: Any) -> Any:
        with np.errstate(all="ignore"):
            values, faults = look_up(book.tables[part.table], part.column, list(keys))
        for rows, text in faults:
            if np.any(rows):
                raise NoAnswerError(text)
        return values

    return apply


def _reading(operands: list[_Along], read: list[Curve]) -> _Along:
    """Another curve, read at the variable or at a place that moves evenly with it. Its ends become this curve's."""
    source, place, *key = operands
    curve: Curve = source(None).member(key[0](None)) if key else source(None)
    origin, one, far = place(np.array([0.0, 1.0, 7.0]))
    rate = one - origin
    if not rate or not numerics.equal(far - origin, 7 * rate):
        raise NoAnswerError("a curve is read at a place that does not move evenly with the variable")
    start, end = sorted((float((x - origin) / rate)) for x in (curve.start, curve.end))
    breaks = tuple(float((x - origin) / rate) for x in curve.breaks)
    read.append(
        replace(curve, start=start, end=end, breaks=breaks, lacks=curve.lacks if rate > 0 else curve.lacks[::-1])
    )
    return lambda x: curve.function(place(x))
