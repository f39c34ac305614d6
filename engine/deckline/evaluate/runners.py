"""Turns each definition into a function that works it out: its gates, its cases, and for an input its fallback."""

import sys
from functools import partial
from typing import Any

import numpy as np

from deckline.evaluate.aggregates import over_items
from deckline.evaluate.columns import (
    FAULT,
    KNOWN,
    NO,
    YES,
    Column,
    Gaps,
    both,
    branch,
    collapse,
    either,
    rows_with,
    select,
)
from deckline.evaluate.counted_lists import add_items, uncountable
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import Facts, Frame, Run, Runner, TracingFrame, lacking, stated, with_faults
from deckline.rules.rulebook import Case, Definition, Rulebook

_Cases = list[tuple[Case, Run | None, Run]]
# Python's stack, generously, for each rule that rests on another.
_FRAMES_PER_RULE = 60
_USUAL_DEPTH = 32


class _Runners(dict[str, Runner]):
    """Prepares each definition when it is first needed."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        if book.depth > _USUAL_DEPTH:
            sys.setrecursionlimit(max(sys.getrecursionlimit(), 1000 + _FRAMES_PER_RULE * book.depth))

    def __missing__(self, name: str) -> Runner:
        definition = self.book.definitions[name]
        self[name] = (_input if definition.role == "input" else _rule)(definition, self.book)
        return self[name]


def _runners(book: Rulebook) -> dict[str, Runner]:
    if "runners" not in book.runtime:
        book.runtime["runners"] = _Runners(book)
    return book.runtime["runners"]  # type: ignore[no-any-return]


def new_frame(book: Rulebook, facts: Facts, gaps: Gaps) -> Frame:
    return Frame(book, _runners(book), facts, gaps)


def new_tracing_frame(book: Rulebook, facts: Facts) -> TracingFrame:
    return TracingFrame(book, _runners(book), facts, Gaps())


def watching() -> Any:
    """Kernels run fast until numpy raises, so every use of a frame stands inside this."""
    return np.errstate(divide="raise", invalid="raise", over="raise", under="ignore")


def _prepared(cases: tuple[Case, ...], name: str, book: Rulebook) -> _Cases:
    return [
        (c, prepare(c.when.plan, name, book) if c.when else None, prepare(c.formula.plan, name, book)) for c in cases
    ]


def _first_case(frame: Frame, cases: _Cases, slot: int | None, none: Any, start: int = 0) -> Column:
    """The first case whose condition holds. `none` gives the column for rows that no case covers."""
    for n in range(start, len(cases)):
        case, when, then = cases[n]
        if when is not None:
            value, gap = condition = when(frame, slot, None)
            if frame.trail is not None and case.when:
                frame.trail.tests.append((case.when, condition))
            if type(gap) is not int or gap or type(value := collapse(value)) is np.ndarray:
                rest = partial(_first_case, frame, cases, slot, none, n + 1)
                return branch(condition, partial(then, frame, slot, None), rest)
            if not value:
                continue
        if frame.trail is not None:
            frame.trail.taken = case
        return then(frame, slot, None)
    return none(frame, slot)  # type: ignore[no-any-return]


def _rule(definition: Definition, book: Rulebook) -> Runner:
    name, cases = definition.name, _prepared(definition.cases, definition.name, book)
    gates = [(gate, prepare(gate.plan, name, book)) for gate in definition.gates]
    ship_gates = book.ship_gates(definition) if definition.for_each else []

    def uncovered(frame: Frame, slot: int | None) -> Column:
        return None, frame.gaps.fault("none of the cases applies", (name, slot))

    def run(frame: Frame, slot: int | None, passed: int = 0) -> Column:
        if passed == len(gates):
            return _first_case(frame, cases, slot, uncovered)
        formula, gate = gates[passed]
        condition = gate(frame, slot, None)
        if frame.trail is not None:
            frame.trail.gates.append((formula, condition))
        return branch(condition, partial(run, frame, slot, passed + 1), lambda: (None, frame.gaps.not_applicable))

    def run_for_all(frame: Frame, slot: int | None) -> Column:
        """A check or limit for each item holds for the ship if it holds for every item to which it applies."""
        if slot is not None:
            return run(frame, slot)
        return select(shut_out(frame), lambda: (None, frame.gaps.not_applicable), partial(run_items, frame))

    def shut_out(frame: Frame) -> Any:
        """The ships to which it applies for no item, whatever their list holds. Only a gate that shuts is recorded."""
        trail, shut = frame.trail, NO
        for formula, gate in (one for one in gates if one[0] in ship_gates):
            frame.trail = None
            shut = collapse(either(shut, rows_with(gate(frame, None, None), False)))
            frame.trail = trail
            if shut is YES:
                if trail is not None:
                    trail.gates.append((formula, gate(frame, None, None)))
                break
        return shut

    def run_items(frame: Frame) -> Column:
        result, _ = over_items(frame, "all", definition.for_each, lambda n, present: (present, frame.get(name, n)))
        some = collapse(result[1] != 0)
        for n, item in enumerate(frame.facts.lists.get(definition.for_each, ())):
            some = either(some, both(item.present, frame.get(name, n)[1] != frame.gaps.not_applicable))
        return select(collapse(some), lambda: result, lambda: (None, frame.gaps.not_applicable))

    return run_for_all if definition.for_each and definition.role != "rule" else run


def _input(definition: Definition, book: Rulebook) -> Runner:
    name, word = definition.name, definition.word
    assert word is not None
    fallback, default = (_prepared(cases, name, book) for cases in (definition.cases, definition.default))

    def missing(frame: Frame, slot: int | None) -> Column:
        return lacking(frame, definition, slot)

    def worked(frame: Frame, slot: int | None, cases: _Cases, source: str) -> Column:
        trail = frame.trail
        if trail is not None:
            trail.source = source
        value, _ = result = _first_case(frame, cases, slot, missing)
        if word.fields and value is not None:
            return with_faults(frame, result, uncountable(value), (name, slot))
        if value is None or not word.range or word.curve:
            return result
        low, high = word.bounds
        message = f"the value worked out for {word.key} is not plausible, for it should lie {word.span}"
        outside = collapse((value < low) | (value > high))
        return result if outside is NO else with_faults(frame, result, [(outside, message)], (name, slot))

    def assumed(frame: Frame, slot: int | None) -> Column:
        if (trail := frame.trail) is not None:
            trail.abandoned, trail.idle = trail.taken.formula if trail.taken else None, tuple(trail.uses)
            trail.taken, trail.source = None, "missing"
        return worked(frame, slot, default, "default") if default else missing(frame, slot)

    def unstated(frame: Frame, slot: int | None) -> Column:
        if not fallback:
            return assumed(frame, slot)
        derived = worked(frame, slot, fallback, "fallback")
        rank = frame.gaps.rank(derived[1])
        return select(
            collapse((rank == KNOWN) | (rank == FAULT)), lambda: derived, partial(failed, frame, slot, derived[1])
        )

    def failed(frame: Frame, slot: int | None, lacks: Any) -> Column:
        """A user who has begun to state what the fallback needs is asked for the rest of that, not for this input."""
        _, gap = found = assumed(frame, slot)
        if slot is not None:
            return found
        rest = frame.gaps.only_unfinished(lacks)
        return select(collapse(both(gap == missing(frame, slot)[1], rest != 0)), lambda: (None, rest), lambda: found)

    def run(frame: Frame, slot: int | None) -> Column:
        found = stated(frame, definition, slot)
        if found is None:
            return unstated(frame, slot)
        if found[1] is YES:
            if frame.trail is not None:
                frame.trail.source = "stated"
            return found[0], 0
        return select(found[1], lambda: (found[0], 0), partial(unstated, frame, slot))

    def run_for_list(frame: Frame, slot: int | None) -> Column:
        count, found = run(frame, slot), stated(frame, definition, slot)
        add_items(frame, name, count, ~found[1] if found else YES)
        return count

    return run_for_list if word.fields and (fallback or default) else run
