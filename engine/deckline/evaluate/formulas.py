"""Turns a formula's plan into a function of the frame, this item, and the item that an aggregate has reached."""

from collections.abc import Callable
from functools import partial, reduce
from typing import Any

import numpy as np

from deckline.evaluate.aggregates import aggregate
from deckline.evaluate.columns import (
    NO,
    NOT_APPLICABLE,
    YES,
    Column,
    branch,
    collapse,
    either,
    join,
    select,
)
from deckline.evaluate.counted_lists import position
from deckline.evaluate.frame import Frame, Run, lacking, stated, with_faults
from deckline.evaluate.lookup import look_up, rows_used
from deckline.formula import numerics, plan
from deckline.formula.kinds import Kind, decode, encode
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Rulebook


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
    where = prepare(part.where, owner, book) if part.where else None
    return aggregate(part, prepare(part.term, owner, book), where, owner)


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
