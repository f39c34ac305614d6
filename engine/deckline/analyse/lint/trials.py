"""Trial ships, held as columns for the evaluator, and the way from one of them to a ship file."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from deckline.evaluate.columns import Column, Gaps, collapse
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import Facts, Frame, Item
from deckline.evaluate.runners import new_frame, watching
from deckline.files.values import format_quantity
from deckline.formula.kinds import Kind, decode
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Definition, Rulebook

_MOST_TRIED = 300


class Cell(NamedTuple):
    """One thing that a ship states: an input, a field of an item in the list `owner`, or the override of a rule."""

    key: str
    owner: str = ""
    slot: int | None = None
    forced: bool = False


class Drawn(NamedTuple):
    definition: Definition
    values: Any
    stated: Any


@dataclass(frozen=True)
class Trials:
    book: Rulebook
    size: int
    cells: dict[Cell, Drawn]

    def take(self, rows: Any) -> "Trials":
        cells = {cell: Drawn(one.definition, one.values[rows], one.stated[rows]) for cell, one in self.cells.items()}
        return Trials(self.book, len(rows), cells)

    def changed(self, cell: Cell, **parts: Any) -> "Trials":
        return replace(self, cells=self.cells | {cell: self.cells[cell]._replace(**parts)})

    @cached_property
    def frame(self) -> Frame:
        facts = Facts()
        for cell, (_, values, stated) in self.cells.items():
            if cell.forced:
                facts.overrides[cell.key, cell.slot] = values
            elif cell.slot is None:
                facts.values[cell.key] = values, collapse(stated)
            else:
                items = facts.lists.setdefault(cell.owner, [])
                count = self.cells[Cell(cell.owner)].values
                items += [Item("", {}, collapse(count > n)) for n in range(len(items), cell.slot + 1)]
                items[cell.slot].values[cell.key] = values, collapse(stated)
        return new_frame(self.book, facts, Gaps())

    def _filled(self, column: Column) -> Any:
        value, gap = column
        return np.broadcast_to(np.where(gap == 0, np.nan if value is None else value, np.nan), self.size)

    def work(self, part: Plan, owner: Definition) -> Any:
        """A formula's values, NaN where there is none and 1 for yes. A rule for each item is worked for the first."""
        with watching():
            return self._filled(prepare(part, owner.name, self.book)(self.frame, 0 if owner.for_each else None, None))

    def get(self, name: str) -> Column:
        with watching():
            return self.frame.get(name)

    def accepted(self) -> Any:
        """The rows that no limit refuses."""
        refused = [self._filled(self.get(limit.name)) == 0 for limit in self.book.limits if limit.refuses]
        return ~np.any([np.zeros(self.size, bool), *refused], axis=0)

    def ship(self) -> dict[str, Any]:
        """The first row, as a ship file would have it."""
        ship: dict[str, Any] = {}
        for cell, (definition, values, stated) in self.cells.items():
            if not stated[0] or (cell.slot is not None and cell.slot >= self.cells[Cell(cell.owner)].values[0]):
                continue
            if definition.kind.shape == "list":
                ship[cell.key] = [{} for _ in range(int(values[0]))]
            elif cell.forced:
                name = cell.key if cell.slot is None else f"{cell.key}[{cell.slot + 1}]"
                value = written(values[0], definition.kind)
                ship.setdefault("overrides", {})[name] = {"value": value, "reason": "trial"}
            else:
                into = ship if cell.slot is None else ship[cell.owner][cell.slot]
                into[cell.key] = written(values[0], definition.kind)
        return ship


def written(held: Any, kind: Kind, digits: int = 12) -> str:
    value = decode(held, kind)
    if isinstance(value, bool):
        return "yes" if value else "no"
    return format_quantity(value, kind.unit.name, digits) if isinstance(value, float) else str(value)


def witness(trials: Trials, shows: Callable[[Trials], Any], keep: Iterable[Cell] = ()) -> Trials | None:
    """The plainest ship that shows a fault and is not refused, stripped of all that it can do without."""
    rows = np.flatnonzero(shows(trials))
    if not len(rows):
        return None
    digits = np.zeros(len(rows))
    for definition, values, stated in trials.cells.values():
        # A stated length is plainer than the two lengths that it can be worked out from.
        digits += 10 * ~stated[rows] * bool(definition.word and definition.cases)
        if values.dtype == float:
            digits += stated[rows] * sum(np.round(values[rows], n) != values[rows] for n in range(-2, 8))
    rows = rows[np.argsort(digits, kind="stable")]
    # The plainest may all be refused for the same reason, so others are tried from the whole range.
    rows = np.concatenate([rows[:_MOST_TRIED], rows[_MOST_TRIED :: max(len(rows) // _MOST_TRIED, 1)]])
    if not len(rows := rows[trials.take(rows).accepted()]):
        return None
    one = trials.take(rows[:1])
    for cell, drawn in reversed(one.cells.items()):
        if cell in keep or not drawn.stated[0]:
            continue
        if cell.forced:
            less = [replace(one, cells={other: held for other, held in one.cells.items() if other != cell})]
        elif drawn.definition.kind.shape == "list":
            less = [one.changed(cell, values=np.array([float(n)])) for n in range(int(drawn.values[0]))]
        else:
            less = [one.changed(cell, stated=np.array([False]))]
        one = next((other for other in less if shows(other)[0] and other.accepted()[0]), one)
    return one


def described(ship: Any) -> str:
    """On one line, as YAML that can be saved as a ship file."""
    if isinstance(ship, dict):
        return "{" + ", ".join(f"{described(key)}: {described(value)}" for key, value in ship.items()) + "}"
    if isinstance(ship, list):
        return "[" + ", ".join(map(described, ship)) + "]"
    return "'" + ship.replace("'", "''") + "'" if set(ship) & set("[]{},:#'\"&*!|>@`") else str(ship)
