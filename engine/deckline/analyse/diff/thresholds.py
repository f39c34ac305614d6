"""Steers a ship onto a threshold, where `<` parts from `<=` and chance would never land."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from deckline.analyse.diff.changes import Cell
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import Frame
from deckline.evaluate.runners import watching
from deckline.files.units import convert
from deckline.formula import plan
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Definition, Rulebook
from deckline.rules.tables import Table

_STEPS = 8


@dataclass(frozen=True)
class Threshold:
    """It is met where `margin`, a formula of the rule `owner`, equals `level`."""

    book: Rulebook
    owner: Definition
    margin: Plan
    level: float = 0.0

    @property
    def names(self) -> list[str]:
        return [part.name for part in plan.walk(self.margin) if isinstance(part, plan.Reference)]

    def distance(self, frame: Frame, item: int) -> float | None:
        named = (self.book.definitions[name] for name in self.names)
        if any(item >= len(frame.facts.lists.get(one.for_each, ())) for one in (self.owner, *named) if one.for_each):
            return None
        with watching():
            value, gap = prepare(self.margin, self.owner.name, self.book)(frame, item, item)
        return None if gap else float(value) - self.level


def _parts(one: Definition) -> Iterator[Plan]:
    """Those that have one value for a ship, and not one for each place on a curve."""
    return (part for formula in one.formulas() for part in plan.walk(formula.plan) if not plan.walk_varying(part))


def thresholds_in(book: Rulebook, one: Definition) -> Iterator[Threshold]:
    """Where a comparison turns, or the least or greatest passes from one value to another."""
    import sympy

    from deckline.analyse.expressions import simplified
    from deckline.formula.kernel import build_kernel

    for part in _parts(one):
        for node in sympy.preorder_traversal(simplified(part)) if isinstance(part, plan.Kernel) else ():
            if node.is_Relational or isinstance(node, sympy.Min | sympy.Max):
                for other in node.args[1:]:
                    margin = sympy.Add(node.args[0], sympy.Mul(-1, other, evaluate=False), evaluate=False)
                    yield Threshold(book, one, build_kernel(margin, plan.parts(part)))


def rows_in(book: Rulebook, one: Definition, like: Table, cells: Sequence[Cell]) -> Iterator[list[Threshold]]:
    """For each cell, what brings a look-up to its row."""
    for part in _parts(one):
        if isinstance(part, plan.Lookup) and part.table == like.name:
            kinds = book.tables[like.name].key_kinds
            for cell in cells:
                yield [
                    Threshold(book, one, key, convert(at, theirs.unit, mine.unit))
                    for key, at, mine, theirs in zip(part.keys, cell.keys, kinds, like.key_kinds, strict=False)
                    if isinstance(at, float) and mine.unit.dimension == theirs.unit.dimension
                ]


def root(distance: Callable[[Any], float | None], start: Any) -> Any:
    """By the secant method, from a number or a date. None if it finds none."""
    if isinstance(start, datetime.date):
        days = distance(start)
        moves = [] if days is None or abs(days) > 100_000 else [datetime.timedelta(way * days) for way in (-1, 1)]
        return next((start + move for move in moves if distance(start + move) == 0), None)
    a, b = start, start * 0.98 or 0.01
    at_a = distance(a)
    for _ in range(_STEPS):
        if at_a == 0:
            return a
        at_b = None if at_a is None else distance(b)
        if at_a is None or at_b is None or at_a == at_b:
            return None
        a, at_a, b = b, at_b, b - at_b * (b - a) / (at_b - at_a)
        if abs(b - a) <= 1e-11 * abs(b):
            return b
    return None
