"""Reasons about conditions exactly, by cutting each quantity that they compare into the stretches between thresholds.

Quantities are taken to vary freely of each other. That admits more ships than exist, so what holds in no cell holds
for no ship; but a cell is no proof that there is a ship in it.
"""

import math
import operator
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np
import sympy

from deckline.analyse.expressions import simplified
from deckline.formula import plan
from deckline.formula.kernel import argument
from deckline.formula.kinds import encode
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Rulebook

_MOST_CELLS = 1_000_000
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq}
_COMPARE["!="] = operator.ne


@dataclass(frozen=True)
class Test:
    """`subject` against `marks`: a threshold, or the choices that pass. `name` is set if the subject is one name."""

    subject: str
    relation: str
    marks: tuple[Any, ...]
    name: str = ""
    reversed: bool = False


def spelt_out(part: Plan, book: Rulebook) -> Plan:
    """The formula behind a name that stands for just one, so that a named condition counts as written in place."""
    while isinstance(part, plan.Reference) and part.ask == "value":
        named = book.definitions[part.name]
        if named.role != "parameter" and (named.role != "rule" or named.kind.shape != "flag"):
            break
        if len(named.cases) != 1 or named.cases[0].when:
            break
        part = named.cases[0].formula.plan
    return part


def atoms(condition: Plan, book: Rulebook) -> Iterator[Plan]:
    """What `and`, `or` and `not` join."""
    waiting, seen = [condition], set()
    while waiting:
        if id(part := spelt_out(waiting.pop(), book)) not in seen:
            seen.add(id(part))
            if isinstance(part, plan.Logic):
                waiting += reversed(part.operands)
            else:
                yield part


def test_of(atom: Plan, book: Rulebook) -> Test:
    """Anything that is not understood is a yes or no of its own."""
    known = book.runtime.setdefault("tests", {})
    if atom not in known:
        understood = _understood(atom, book) if isinstance(atom, plan.Kernel) else None
        known[atom] = understood or Test(repr(atom), "is", (True,))
    return known[atom]  # type: ignore[no-any-return]


def _name(part: Plan) -> str:
    return part.name if isinstance(part, plan.Reference) and part.ask == "value" else ""


def _understood(kernel: plan.Kernel, book: Rulebook) -> Test | None:
    expression = simplified(kernel)
    parts = {argument(n): spelt_out(part, book) for n, part in enumerate(kernel.arguments)}
    if expression.func.__name__ == "one_of" and all(one in parts for one in expression.args):
        subject, *options = (parts[one] for one in expression.args)
        choices = tuple(one.value for one in options if isinstance(one, plan.Constant))
        if len(choices) == len(options) and all(isinstance(one, str | bool) for one in choices):
            return Test(repr(subject), "is", choices, _name(subject))
    if not expression.is_Relational:
        return None
    meanings = {
        symbol: sympy.Rational(repr(float(encode(part.value))))
        if isinstance(part, plan.Constant)
        else sympy.Symbol(repr(part), real=True)
        for symbol, part in parts.items()
    }
    try:
        constant, varying = (expression.lhs - expression.rhs).xreplace(meanings).as_coeff_Add()
    except ValueError:  # with the parameters put in, a term of a min or max has no real value
        return None
    if not varying.free_symbols or not constant.is_Rational:
        return None
    scale = varying.as_ordered_terms()[0].as_coeff_Mul()[0]
    subject = varying / scale
    name = next((_name(parts[symbol]) for symbol in parts if meanings[symbol] == subject), "")
    return Test(str(subject), expression.rel_op, (float(-constant / scale),), name, bool(scale < 0))


def stretches(thresholds: Iterable[float]) -> list[float]:
    """Each threshold, and a value in each stretch that they leave."""
    marks = sorted(set(thresholds))
    beyond = [marks[0] - max(abs(marks[0]) / 2, 1), marks[-1] + max(abs(marks[-1]) / 2, 1)] if marks else []
    return sorted([*marks, *((a + b) / 2 for a, b in pairwise(marks)), *beyond])


class Cells:
    """A grid with an axis for each subject of the conditions. It is not `usable` if it would be too large."""

    def __init__(self, conditions: Iterable[Plan], book: Rulebook) -> None:
        self.book = book
        tests: dict[str, list[Test]] = {}
        for test in (test_of(atom, book) for condition in conditions for atom in atoms(condition, book)):
            tests.setdefault(test.subject, []).append(test)
        self.axes = {subject: self._values(same) for subject, same in tests.items()}
        self.shape = tuple(map(len, self.axes.values()))
        self.usable = len(self.shape) < 32 and math.prod(self.shape) <= _MOST_CELLS

    def _values(self, tests: list[Test]) -> list[Any]:
        marks = [mark for test in tests for mark in test.marks]
        named = self.book.definitions.get(tests[0].name)
        if isinstance(marks[0], bool):
            return [False, True]
        if isinstance(marks[0], str):
            return list((named and named.kind.choices) or [*dict.fromkeys(marks), None])
        if named and named.word and named.word.range:
            low, high = named.word.range
            return [value for value in stretches([*marks, low, high]) if low <= value <= high]
        return stretches(marks)

    def holds(self, condition: Plan) -> Any:
        part = spelt_out(condition, self.book)
        if isinstance(part, plan.Logic):
            inner = [self.holds(operand) for operand in part.operands]
            if part.operator == "not":
                return ~inner[0]
            return reduce(operator.and_ if part.operator == "and" else operator.or_, inner)
        if isinstance(part, plan.Constant):
            return np.full(self.shape, bool(part.value))
        test = test_of(part, self.book)
        if test.relation == "is":
            passes = [value in test.marks for value in self.axes[test.subject]]
        else:
            sign = -1 if test.reversed else 1
            passes = [_COMPARE[test.relation](sign * one, sign * test.marks[0]) for one in self.axes[test.subject]]
        along = [-1 if subject == test.subject else 1 for subject in self.axes]
        return np.broadcast_to(np.reshape(passes, along), self.shape)

    def straddle(self, first: Plan, second: Plan) -> bool:
        """Whether they test the same things, and on one of them share a stretch while each has another to itself.

        An exception before the general case does not, nor does a ladder of rising thresholds.
        """
        subjects = [{test_of(atom, self.book).subject for atom in atoms(one, self.book)} for one in (first, second)]
        if subjects[0] != subjects[1]:
            return False
        grids = self.holds(first), self.holds(second)
        for n in range(len(self.shape)):
            others = tuple(m for m in range(len(self.shape)) if m != n)
            a, b = (grid.any(axis=others) for grid in grids)
            if (a & b).any() and (a & ~b).any() and (b & ~a).any():
                return True
        return False
