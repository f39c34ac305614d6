"""Makes a curve from a formula in a free variable, once the values that do not vary along it are known."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from deckline.evaluate.lookup import look_up
from deckline.formula import numerics, plan
from deckline.formula.plan import Plan
from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve, within
from deckline.rules.rulebook import Rulebook

_Along = Callable[[Any], Any]
# Given the fixed values and a list in which to note the curves that it reads, it gives the function of the variable.
_Builder = Callable[[tuple[Any, ...], list[Curve]], _Along]


def curve_maker(body: Plan, book: Rulebook) -> tuple[list[Plan], Callable[..., Curve]]:
    """The parts of the formula that do not vary, and a function that makes the curve from their values."""
    fixed: list[Plan] = []

    def builder(part: Plan) -> _Builder:
        if isinstance(part, plan.Variable):
            return lambda values, read: lambda x: x
        if not plan.walk_varying(part):
            fixed.append(part)
            position = len(fixed) - 1
            return lambda values, read: lambda x: values[position]
        inner = [builder(one) for one in plan.parts(part)]
        if isinstance(part, plan.Routine):
            return lambda values, read: _reading([one(values, read) for one in inner], read)
        operation = _kernel(part.code) if isinstance(part, plan.Kernel) else _lookup(part, book)

        def build(values: tuple[Any, ...], read: list[Curve]) -> _Along:
            operands = [one(values, read) for one in inner]
            return lambda x: operation(*(operand(x) for operand in operands))

        return build

    whole = builder(body)

    def make(*values: Any) -> Curve:
        read: list[Curve] = []
        function = whole(tuple(np.float64(one) if isinstance(one, float) else one for one in values), read)
        return within(read, function)

    return fixed, make


def _kernel(code: str) -> Callable[..., Any]:
    function = numerics.function_of(code)

    def apply(*operands: Any) -> Any:
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise"):
                return function(*operands)
        except FloatingPointError:
            _, faults = numerics.run_watched(code, list(operands))
            raise NoAnswerError(next(text for rows, text in faults if np.any(rows)) + " along a curve") from None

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
