"""Turns a formula's plan into a function of the frame, this item, and the item that an aggregate has reached."""

import operator
from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from deckline.evaluate.columns import (
    NO,
    NOT_APPLICABLE,
    YES,
    Column,
    Key,
    both,
    branch,
    collapse,
    column,
    either,
    join,
    select,
)
from deckline.evaluate.counted_lists import position
from deckline.evaluate.frame import Frame, StatedColumn
from deckline.evaluate.lookup import look_up, rows_used
from deckline.formula import numerics, plan
from deckline.formula.kinds import Kind, decode, encode
from deckline.formula.plan import Plan
from deckline.naval.models import Several
from deckline.rules.rulebook import Definition, Rulebook

Run = Callable[[Frame, int | None, int | None], Column]
_ItemTerm = Callable[[int, Any], tuple[Any, Column]]

_NEUTRAL: dict[str, Any] = {"sum": np.float64(0), "max": np.float64(-np.inf), "min": np.float64(np.inf)}
_NEUTRAL |= {"any": NO, "all": YES, "together": Several()}
_FOLD: dict[str, Callable[[Any, Any], Any]] = {"sum": numerics.add, "max": numerics.maximum, "min": numerics.minimum}
_FOLD |= {"together": operator.add}


def prepare(part: Plan, owner: str, book: Rulebook) -> Run:
    """`owner` is the rule to which a fault is put down."""
    match part:
        case plan.Constant(value):
            constant = encode(value), 0
            return lambda frame, this, each: constant
        case plan.Reference():
            return _reference(part, book)
        case plan.Kernel():
            return _kernel(part, owner, book)
        case plan.Logic():
            return _logic(part, owner, book)
        case plan.Lookup():
            return _lookup(part, owner, book)
        case plan.Routine() | plan.CurveOf() | plan.OverRows():
            return _by_row(part, owner, book)
    assert isinstance(part, plan.Aggregate)
    return _aggregate(part, owner, book)


def stated(frame: Frame, definition: Definition, slot: int | None) -> StatedColumn | None:
    assert definition.word is not None
    values = frame.facts.values if slot is None else frame.facts.lists[definition.for_each][slot].values
    return values.get(definition.word.key)


def lacking(frame: Frame, definition: Definition, slot: int | None) -> Column:
    assert definition.word is not None
    item = None if slot is None else frame.facts.lists[definition.for_each][slot]
    label = (item.label if item else "") + definition.word.key
    if item and not item.counted:
        frame.gaps.unfinished.add(label)
    return None, frame.gaps.missing(label)


def with_faults(frame: Frame, result: Column, faults: list[tuple[Any, str]], where: Key) -> Column:
    """A row that already has a gap keeps it, since its value was never real."""
    value, gap = result
    for failed, message in faults:
        if collapse(failed) is not NO:
            gap = np.where(failed & (gap == 0), np.int32(frame.gaps.fault(message, where)), gap).astype(np.int32)
    return column(value, gap)


def _reference(part: plan.Reference, book: Rulebook) -> Run:
    name, definition = part.name, book.definitions[part.name]
    if part.ask == "value" or (part.ask == "stated" and definition.role != "input"):
        if part.whose == "ship":
            return lambda frame, this, each: frame.get(name)
        if part.whose == "this":
            return lambda frame, this, each: frame.get(name, this)
        return lambda frame, this, each: frame.get(name, each)
    if part.ask == "position":
        return lambda frame, this, each: position(frame, name, (this if part.whose == "this" else each) or 0)
    gates = [prepare(gate.plan, name, book) for gate in definition.gates] if part.ask == "applies" else []

    def ask(frame: Frame, this: int | None, each: int | None) -> Column:
        slot = {"ship": None, "this": this, "each": each}[part.whose]
        if part.ask == "applies":
            return _applies(frame, name, slot, gates)
        if definition.role != "input":
            return YES, 0  # an input that the rule set using this one supplies
        value, rows = stated(frame, definition, slot) or (None, NO)
        if frame.trail is not None and rows:
            frame.get(name, slot)
        if part.ask == "given":
            return rows, 0
        return select(rows, lambda: (value, 0), lambda: lacking(frame, definition, slot))

    return ask


def _applies(frame: Frame, name: str, slot: int | None, gates: list[Run]) -> Column:
    trail, result = frame.trail, (YES, 0)
    if trail is not None:
        frame.get(name, slot)  # its own step shows why it does or does not apply
        frame.trail = None
    for gate in gates:
        result = branch(result, partial(gate, frame, slot, None), lambda: (NO, 0))
    frame.trail = trail
    answer = select(collapse(frame.gaps.rank(result[1]) == NOT_APPLICABLE), lambda: (NO, 0), lambda: result)
    if trail is not None:
        trail.applies[name, slot] = answer[0]
    return answer


def _operands(frame: Frame, columns: list[Column]) -> tuple[list[Any] | None, Any]:
    """The values, or None if no row has them all; and the gap of whatever needs them all."""
    values, gap, blank = [], 0, False
    for value, other in columns:
        if type(other) is not int or other:
            gap = frame.gaps.worst(gap, other)
            blank = blank or value is None
        values.append(value)
    return None if blank else values, frame.gaps.without_bounds(gap) if frame.gaps.has_bounds else gap


def _by_row(part: plan.Routine | plan.CurveOf | plan.OverRows, owner: str, book: Rulebook) -> Run:
    # Only rule sets with curves or physics pay for these imports.
    from deckline.evaluate.by_row import by_row
    from deckline.evaluate.curve_formulas import maker
    from deckline.formula.routines import ROUTINES
    from deckline.formula.routines.curves import READING

    if isinstance(part, plan.Routine):
        routine = ROUTINES.get(part.name, READING)
        arguments, function, bounds = list(part.arguments), routine.function(), routine.bounds
        if texts := {
            n: kind for n, kind in enumerate(routine.takes) if isinstance(kind, Kind) and kind.shape == "text"
        }:
            function = partial(_with_texts, function, texts)
    else:
        (arguments, function), bounds = maker(part, book), False
    runs = [prepare(argument, owner, book) for argument in arguments]
    return lambda frame, this, each: by_row(
        frame.gaps, [run(frame, this, each) for run in runs], function, (owner, this), bounds
    )


def _with_texts(function: Callable[..., Any], texts: dict[int, Kind], *values: Any) -> Any:
    return function(*(decode(value, texts[n]) if n in texts else value for n, value in enumerate(values)))


def _kernel(part: plan.Kernel, owner: str, book: Rulebook) -> Run:
    function = numerics.function_of(part.code)
    runs = [prepare(argument, owner, book) for argument in part.arguments]

    def run(frame: Frame, this: int | None, each: int | None) -> Column:
        columns = [operand(frame, this, each) for operand in runs]
        if frame.gaps.has_bounds:
            from deckline.evaluate.by_row import by_row, on_bounds

            rows = collapse(reduce(either, (frame.gaps.is_bounded(gap) for _, gap in columns), NO))
            bounded = partial(by_row, frame.gaps, columns, on_bounds(part.code), (owner, this), True)
            return select(rows, bounded, partial(exact, frame, columns, this))
        return exact(frame, columns, this)

    def exact(frame: Frame, columns: list[Column], this: int | None) -> Column:
        values, gap = _operands(frame, columns)
        if values is None:
            return None, gap
        try:
            return function(*values) if runs else np.asarray(function())[()], gap
        except (FloatingPointError, ZeroDivisionError):
            value, faults = numerics.run_watched(part.code, values)
            return with_faults(frame, (value, gap), faults, (owner, this))

    return run


def _logic(part: plan.Logic, owner: str, book: Rulebook) -> Run:
    first, *rest = (prepare(operand, owner, book) for operand in part.operands)
    decisive = part.operator == "or"

    def negation(frame: Frame, this: int | None, each: int | None) -> Column:
        value, gap = first(frame, this, each)
        return None if value is None else ~value, gap

    def run(frame: Frame, this: int | None, each: int | None) -> Column:
        value, gap = first(frame, this, each)
        result = collapse(value) if type(gap) is int and not gap else value, gap
        for operand in rest:
            result = join(frame.gaps, decisive, result, partial(operand, frame, this, each))
        return result

    return negation if part.operator == "not" else run


def _lookup(part: plan.Lookup, owner: str, book: Rulebook) -> Run:
    table, runs = book.tables[part.table], [prepare(key, owner, book) for key in part.keys]

    def run(frame: Frame, this: int | None, each: int | None) -> Column:
        keys, gap = _operands(frame, [key(frame, this, each) for key in runs])
        if keys is None:
            return None, gap
        with np.errstate(all="ignore"):
            value, faults = look_up(table, part.column, keys)
        result = with_faults(frame, (value, gap), faults, (owner, this))
        if frame.trail is not None and not result[1]:
            frame.trail.lookups.append((part.table, part.column, keys, rows_used(table, keys), value))
        return result

    return run


def over_items(
    frame: Frame, operation: str, over: str, term: _ItemTerm, skip: int | None = None
) -> tuple[Column, list[int]]:
    """Fold a term over the items of a list, passing over those to which it does not apply.

    The term is given an item and the rows that have it, and gives the rows that it keeps with its column.
    Also gives the items that had a say, which has a meaning for one ship only.
    """
    _, list_gap = frame.get(over)
    neutral = _NEUTRAL[operation], 0
    total: Column = neutral
    members = []
    for slot, item in enumerate(frame.facts.lists.get(over, ())):
        if slot == skip:
            continue
        counts, part = term(slot, item.present)
        if type(part[1]) is int and part[1] == frame.gaps.not_applicable:
            continue
        counts = counts if type(part[1]) is int else both(counts, part[1] != frame.gaps.not_applicable)
        part = select(collapse(counts), lambda part=part: part, lambda: neutral)  # type: ignore[misc]
        members.append(slot)
        if operation in ("any", "all"):
            total = join(frame.gaps, operation == "any", total, lambda part=part: part)  # type: ignore[misc]
        elif total is neutral:
            total = part
        else:
            with np.errstate(all="ignore"):
                value = None if total[0] is None or part[0] is None else _FOLD[operation](total[0], part[0])
            total = value, frame.gaps.worst(total[1], part[1])
    total = total[0], frame.gaps.without_bounds(total[1])
    return select(collapse(list_gap == 0), lambda: total, lambda: (None, list_gap)), members


def _as_several(term: Run, owner: str) -> Run:
    from deckline.evaluate.by_row import by_row

    return lambda frame, this, each: by_row(
        frame.gaps, [term(frame, this, each)], lambda member: Several((member,)), (owner, this), False
    )


def _aggregate(part: plan.Aggregate, owner: str, book: Rulebook) -> Run:
    term = prepare(part.term, owner, book)
    term = _as_several(term, owner) if part.operation == "together" else term
    where = prepare(part.where, owner, book) if part.where else None
    nothing = (
        f"{part.operation}(...) has no item to choose from"
        if part.operation in ("max", "min")
        else "a number too large to hold"
    )

    def run(frame: Frame, this: int | None, each: int | None) -> Column:
        left_out = None, frame.gaps.not_applicable

        def of_item(slot: int, present: Any) -> tuple[Any, Column]:
            if where is None:
                return present, term(frame, this, slot)
            condition = where(frame, this, slot)
            if type(condition[1]) is int and not condition[1]:
                kept = collapse(both(condition[0], present))
                return kept, left_out if kept is NO else term(frame, this, slot)
            return present, branch(condition, partial(term, frame, this, slot), lambda: left_out)

        result, members = over_items(frame, part.operation, part.over, of_item, this if part.others else None)
        if part.kind.shape == "number" and result[0] is not None:
            result = with_faults(frame, result, [(np.isinf(result[0]), nothing)], (owner, this))
        if frame.trail is not None:
            frame.trail.members[id(part.site)] = members, result[0]
        return result

    return run
