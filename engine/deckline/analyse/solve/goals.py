"""What `solve` looks for, and how each row of a fleet stands against it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.analyse.round_off import difference
from deckline.analyse.rule_sets import definitions_of
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import MISSING
from deckline.evaluate.fleet import CHECK_STATUSES, ERROR, UNDETERMINED, FleetRun
from deckline.evaluate.reasons import reasons
from deckline.files.problems import BadValueError, DecklineError, error, listing, suggest
from deckline.files.values import format_quantity, parse_quantity
from deckline.rules.rulebook import Definition, Rulebook

# The signs of (result - target) that each operator accepts.
_ACCEPTS = {"=": (0,), "<=": (-1, 0), ">=": (0, 1), "<": (-1,), ">": (1,)}


@dataclass(frozen=True)
class State:
    """`status` is pass, fail, undetermined or refused, and `names` holds the checks, limits or results behind it.

    `side` is 1 above a target that is missed and -1 below it. `decided` and `open` sort the checks that apply.
    """

    status: str
    names: tuple[str, ...] = ()
    reason: str = ""
    side: int = 0
    decided: frozenset[str] = frozenset()
    open: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Checks:
    """With `whole`, the goal is the ship's verdict, which also needs its main results."""

    names: tuple[str, ...]
    whole: bool

    @property
    def text(self) -> str:
        return "all checks pass" if self.whole else f"{listing(self.names)} pass" + "es" * (len(self.names) == 1)

    def columns(self, run: FleetRun) -> list[Any]:
        return [run.check_statuses(name) for name in self.names]

    def state(self, run: FleetRun, row: int, cells: list[Any]) -> State:
        failing, passing, unknown = (
            tuple(name for name, cell in zip(self.names, cells, strict=True) if CHECK_STATUSES[cell] == status)
            for status in ("fail", "pass", "undetermined")
        )
        sorted_checks: dict[str, Any] = {"decided": frozenset(failing + passing), "open": frozenset(unknown)}
        if failing:
            return State("fail", failing, **sorted_checks)
        if unknown or (self.whole and run.verdicts[row] == UNDETERMINED):
            names = unknown or tuple(name for name in run.results if _lacks(run, row, [name]))
            return State("undetermined", names, _lacks(run, row, names), **sorted_checks)
        return State("pass", **sorted_checks)

    def met(self, ship: Assessment) -> bool:
        if self.whole:
            return ship.verdict == "pass"
        return all(
            ship.checks[name].outcome in ("pass", "not-applicable") for name in self.names if name in ship.checks
        )


@dataclass(frozen=True)
class Target:
    """`value` is in the result's own unit."""

    result: Definition
    operator: str
    value: float

    @property
    def names(self) -> tuple[str, ...]:
        return (self.result.name,)

    @property
    def text(self) -> str:
        return f"{self.result.name} {self.operator} {format_quantity(self.value, self.result.kind.unit.name)}"

    def columns(self, run: FleetRun) -> list[Any]:
        found = run.column(self.result.name).filled(self.value)
        return [np.sign(difference(found, self.value)), np.broadcast_to(run.raw(self.result.name)[1], run.size)]

    def state(self, run: FleetRun, row: int, cells: list[Any]) -> State:
        side, gap = map(int, cells)
        if run.gaps.rank(gap) == MISSING:
            return State("undetermined", self.names, _lacks(run, row, self.names))
        if gap:
            return State("fail", self.names, "does not apply")
        if side in _ACCEPTS[self.operator]:
            return State("pass")
        side = side or -_ACCEPTS[self.operator][0]
        return State("fail", self.names, "is too high" if side > 0 else "is too low", side)

    def met(self, ship: Assessment) -> bool:
        found = ship.value(self.result.name)
        return found is not None and np.sign(difference(found, self.value)) in _ACCEPTS[self.operator]


Goal = Checks | Target


def read_goal(book: Rulebook, target: str | None, checks: Sequence[str]) -> Goal:
    known = definitions_of(book)
    if target is not None:
        if checks:
            raise error("--target and --check cannot go together", hint="Solve for one, then for the other.")
        return _target(book, target, known)
    names = [name for name, one in known.items() if one.role == "check"]
    if not names:
        raise error(f"{book.id} has no checks", hint='Name a result to reach, with --target "NAME=VALUE".')
    for name in checks:
        if name not in names:
            raise error(f"{book.id} has no check `{name}`", hint=suggest(name, names, f"They are {listing(names)}."))
    return Checks(tuple(dict.fromkeys(checks or names)), not checks)


def _target(book: Rulebook, text: str, known: dict[str, Definition]) -> Target:
    numbers = {name: one for name, one in known.items() if one.kind.shape == "number" and not one.for_each}
    try:
        if not (match := re.fullmatch(r"\s*([\w.]+)\s*([<>]=?|=)\s*(\S.*)", text)):
            raise BadValueError("a result and its value are needed", 'Write "NAME=VALUE", or use <= or >=.')
        if match[1] not in numbers:
            hint = suggest(match[1], numbers, f"`deckline show {book.id}` lists the results.")
            raise BadValueError(f"`{match[1]}` is not a number that {book.id} gives for the whole ship", hint)
        return Target(numbers[match[1]], match[2], parse_quantity(match[3].strip(), numbers[match[1]].kind.unit))
    except BadValueError as fault:
        raise DecklineError(fault.at(None, f"--target {text}")) from None


def states_of(goal: Goal, run: FleetRun) -> Any:
    """A state for each row. Neighbours mostly agree, so only the first of each run of like rows is worded."""
    why, own = reasons(run), goal.columns(run)
    columns = np.array([run.verdicts, why.codes, *own])
    starts = np.flatnonzero(np.append(True, (columns[:, 1:] != columns[:, :-1]).any(axis=0)))
    refusing = [(book.id, limit.name, book.with_hull) for book in run.books for limit in book.limits if limit.refuses]
    states = np.empty(len(starts), object)
    for n, row in enumerate(starts):
        if run.verdicts[row] == ERROR:
            names = tuple(key[1] for key in refusing if key in run.broken and run.broken[key][row])
            states[n] = State("refused", names, why.texts[why.codes[row]])
        else:
            states[n] = goal.state(run, int(row), [column[row] for column in own])
    return np.repeat(states, np.diff(np.append(starts, run.size)))


def _lacks(run: FleetRun, row: int, names: Sequence[str]) -> str:
    gaps = (run.gaps.table[np.broadcast_to(run.raw(name)[1], run.size)[row]] for name in names)
    missing = sorted({lack for gap in gaps for lack in gap.missing})
    return f"lacks {', '.join(missing)}" if missing else ""
