"""The chain rule by some parameters, over all the rows of a frame at once.

A derivative has a row for each parameter, and a column for each ship or one for all. Kernels hold their own changes of
unit, so it is in the rule's unit over the parameter's.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import sympy

from deckline.analyse.expressions import simplified
from deckline.analyse.unrounded import ROUNDING
from deckline.evaluate.columns import rows_with
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import Frame
from deckline.evaluate.runners import watching
from deckline.formula import numerics, plan
from deckline.formula.plan import Plan

_STEP = 1e-5


class Derivatives:
    """`frame_at` gives the frame for any values of the parameters. `moving` holds the names that rest on them.

    `differenced` gains the rules in which a table, a list or a routine left nothing for sympy to work on.
    """

    def __init__(
        self, frame_at: Callable[[Any], Frame], parameters: list[str], values: Any, moving: set[str], sizes: Any
    ) -> None:
        self.frame, self.moving = frame_at(values), moving
        self.differenced: set[str] = set()
        units = np.eye(len(parameters))
        self._steps = _STEP * np.maximum(abs(values), sizes)
        self._nudged = cache(lambda n, sign: frame_at(values + sign * self._steps * units[n]))
        self._zero = np.zeros((len(parameters), 1))
        self._known = {name: unit[:, None] for name, unit in zip(parameters, units, strict=True)}

    def of(self, name: str) -> Any:
        if name not in self._known:
            self._known[name] = self._rule(name)
        return self._known[name]

    def _rule(self, name: str) -> Any:
        definition = self.frame.book.definitions[name]
        if name not in self.moving or (name, None) in self.frame.facts.overrides or definition.kind.shape != "number":
            return self._zero
        if definition.role == "input":
            return self._differences(plan.Reference(name, "ship"), name)
        total, undecided = self._zero, np.True_
        for case in definition.cases:
            taken = undecided
            if case.when:
                with watching():
                    holds = prepare(case.when.plan, name, self.frame.book)(self.frame, None, None)
                taken, undecided = undecided & rows_with(holds, True), undecided & rows_with(holds, False)
            if taken.any():
                total = np.where(taken, self._part(case.formula.plan, name), total)
        return total

    def _value(self, part: Plan, owner: str, frame: Frame) -> Any:
        with watching():
            value, gap = prepare(part, owner, frame.book)(frame, None, None)
        return np.float64(np.nan) if value is None else np.where(gap == 0, value, np.nan)

    def _part(self, part: Plan, owner: str) -> Any:
        if not any(isinstance(one, plan.Reference) and one.name in self.moving for one in plan.walk(part)):
            return self._zero
        if isinstance(part, plan.Reference):
            return self.of(part.name) if part.ask == "value" else self._differences(part, owner)
        if not isinstance(part, plan.Kernel):
            return self._differences(part, owner)
        operands = [(self._value(one, owner, self.frame), self._part(one, owner)) for one in part.arguments]
        with np.errstate(all="ignore"):
            return self._pair(simplified(part), operands)[1]

    def _pair(self, expression: Any, operands: list[tuple[Any, Any]]) -> tuple[Any, Any]:
        """The value and its derivative. At a tie in min or max, the first of the equals has the say."""
        if expression.is_Symbol:
            return operands[int(expression.name[1:])]
        if not expression.args:
            return np.float64(expression), self._zero
        pairs, name = [self._pair(one, operands) for one in expression.args], expression.func.__name__
        value, slope = pairs[0]
        if name in ROUNDING:
            return value, slope
        if name in ("Min", "Max"):
            for other, its in pairs[1:]:
                better = other < value if name == "Min" else other > value
                value, slope = np.where(better, other, value), np.where(better, its, slope)
            return value, slope
        function, partials = _operation(expression.func, len(pairs))
        values, total = [value for value, _ in pairs], self._zero
        for partial, (_, slope) in zip(partials, pairs, strict=True):
            if slope.any():
                total = total + np.where(slope == 0, 0.0, slope * partial(*values))
        return function(*values), total

    def _differences(self, part: Plan, owner: str) -> Any:
        """Central, or from one side where the other has no value."""
        self.differenced.add(owner)
        here, rows = self._value(part, owner, self.frame), []
        for n, step in enumerate(self._steps):
            up, down = (sign * (self._value(part, owner, self._nudged(n, sign)) - here) / step for sign in (1, -1))
            rows.append(np.atleast_1d(np.where(np.isnan(up), down, np.where(np.isnan(down), up, (up + down) / 2))))
        return np.array(np.broadcast_arrays(*rows))


@cache
def _operation(operation: Any, count: int) -> tuple[Any, list[Any]]:
    """One operation as a numpy function, and its derivative by each operand."""
    symbols = sympy.symbols(f"x:{count}", real=True)
    whole = operation(*symbols)
    partials = [sympy.powsimp(whole.diff(one)) for one in symbols]
    # Zero to a positive power stays zero as the power changes, though its logarithm has no value.
    modules = [{"log": lambda x: np.log(np.where(x == 0, 1.0, x))}, "numpy"]
    function = sympy.lambdify(symbols, whole, [numerics.OPERATIONS, "numpy"])
    return function, [sympy.lambdify(symbols, one, modules) for one in partials]
