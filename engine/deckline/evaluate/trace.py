"""Writes the trail that the evaluator left for one value as a step."""

from functools import partial
from typing import Any

from deckline.evaluate.columns import STATUS, Column, Key
from deckline.evaluate.facts import step_name
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import TracingFrame
from deckline.evaluate.ship import Override, Ship, Stated
from deckline.evaluate.steps import Margin, Step, TableUse, Worked
from deckline.evaluate.substitute import substituted
from deckline.files.values import format_bounds, heading
from deckline.formula.kinds import decode
from deckline.formula.numerics import subtract
from deckline.rules.rulebook import Comparison, Formula
from deckline.rules.tables import Table
from deckline.rules.vocabulary import Word


def build_step(frame: TracingFrame, key: Key, ship: Ship, override: Override | None) -> Step:
    definition, trail = frame.book.definitions[key[0]], frame.trails[key]
    held, number = frame.memo[key]
    gap, taken = frame.gaps.table[number], trail.taken

    def worked(formula: Formula, condition: Column | None = None, empirical: bool = True) -> Worked:
        text = partial(substituted, frame, key, formula, definition.empirical if empirical else {})
        outcome = (
            ""
            if condition is None
            else STATUS[frame.gaps.rank(condition[1])]
            if condition[1]
            else "yes"
            if condition[0]
            else "no"
        )
        return Worked(formula.text, text, formula.names, outcome, formula.tables)

    location = taken.formula.location if taken else definition.location
    typed, item, stated = "", "", ship.values
    if key[1] is not None:
        items = ship.lists.get(definition.for_each)
        stated = items[key[1]] if items else {}
        item = _item_name(frame, frame.book.vocabulary.words[definition.for_each], key[1], stated)
    if override:
        typed, location = override.typed, override.location
    elif definition.word and trail.source == "stated":
        _, typed, location = stated[definition.word.key]
    low, high = gap.ends
    return Step(
        name=step_name(key),
        role=definition.role,
        title=definition.title,
        status=STATUS[gap.rank],
        source=trail.source if taken or trail.source != "default" else "missing",
        value=None if held is None else decode(held, definition.kind),
        unit=definition.kind.unit.name,
        symbol=definition.symbol,
        item=item,
        clause=(taken and taken.clause) or definition.clause,
        note=" ".join(filter(None, [definition.note, taken.note if taken else ""])),
        typed=typed,
        reason=override.reason if override else "",
        empirical={word: unit.name for word, unit in definition.empirical.items() if not override},
        applies_when=tuple(worked(*gate, empirical=False) for gate in trail.gates),
        cases=tuple(worked(*test) for test in trail.tests),
        abandoned=worked(trail.abandoned) if trail.abandoned else None,
        working=worked(taken.formula) if taken else None,
        lookups=tuple(_table_use(frame.book.tables[use[0]], *use[1:]) for use in trail.lookups),
        margins=tuple(
            _margin(frame, key, comparison)
            for comparison in definition.comparisons
            if taken and definition.role == "check"
        ),
        missing=tuple(sorted(gap.missing)),
        at_least=low,
        at_most=high,
        along=heading(definition.variable, definition.kind.along.name) if definition.kind.along else "",
        fault=gap.fault,
        uses=tuple(map(step_name, trail.uses)),
        rule_set="" if typed else taken.origin if taken else definition.origin,
        file=location.source.label if location else "",
        line=location.line if location else 0,
    )


def _item_name(frame: TracingFrame, listed: Word, slot: int, stated: dict[str, Stated]) -> str:
    name, naming = stated[listed.named_by].value if listed.named_by in stated else None, None
    if name is None and (naming := frame.book.definitions.get(f"{listed.item}.{listed.named_by}")):
        held, _ = frame.get(naming.name, slot)
        name = None if held is None else decode(held, naming.kind)
    return str(name or listed.item).replace("_", " ")


def _table_use(table: Table, column: str, keys: list[Any], rows: list[int], value: Any) -> TableUse:
    names = [*list(table.columns)[: len(table.axes)], column]
    places = [list(table.columns).index(name) for name in names]
    return TableUse(
        table=table.name,
        title=table.title,
        clause=table.clause,
        note=table.note,
        lookup=tuple(axis.lookup for axis in table.axes),
        columns=tuple(names),
        units=tuple(table.columns[name].unit.name for name in names),
        keys=tuple(map(decode, keys, table.key_kinds)),
        value=decode(value, table.columns[column]),
        rows=tuple(tuple(table.cells[row][place] for place in places) for row in rows),
        file=table.source.label,
        lines=tuple(table.lines[row] for row in rows),
    )


def margin_between(left: Any, operator: str, right: Any) -> Any:
    """Positive on the side that passes."""
    excess = subtract(left, right)
    return {"=": -abs(excess), "!=": abs(excess)}.get(operator, excess if operator[0] == ">" else -excess) + 0.0


def _margin(frame: TracingFrame, key: Key, comparison: Comparison) -> Margin:
    sides = [prepare(side, key[0], frame.book)(frame, key[1], None) for side in (comparison.left, comparison.right)]
    left, right = (value for value, _ in sides)
    margin = None if left is None or right is None else margin_between(left, comparison.operator, right)
    left, right, margin = (None if number is None else float(number) for number in (left, right, margin))
    ends = [frame.gaps.table[gap].ends for _, gap in sides]
    bounds = [format_bounds(low, high, comparison.unit.name, 6) for low, high in ends]
    return Margin(comparison.text, left, comparison.operator, right, comparison.unit.name, margin, *bounds)
