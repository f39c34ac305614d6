"""A fleet under one rulebook. It is worked in runs of rows that fit the processor's cache."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from deckline.evaluate.columns import (
    FAULT,
    MISSING,
    NO,
    NOT_APPLICABLE,
    Column,
    Gaps,
    both,
    collapse,
    either,
    rows_with,
    select,
)
from deckline.evaluate.facts import apply_overrides, hull_rows, rules_for
from deckline.evaluate.fleet_columns import RowErrors
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.frame import Facts, Frame
from deckline.evaluate.runners import new_frame, watching
from deckline.files.problems import DecklineError, error, suggest
from deckline.files.units import convert
from deckline.formula.kinds import decode, encode
from deckline.rules.rulebook import Definition, Rulebook

# A verdict's number is the exit status that the ship would give alone.
VERDICTS = ("pass", "fail", "error", "undetermined")
PASS, FAIL, ERROR, UNDETERMINED = range(4)
CHECK_STATUSES = ("pass", "fail", "undetermined", "not-applicable", "error")
RUN_OF_ROWS = 40_000
_EPOCH = 719163  # 1970-01-01 as an ordinal


class _Kept:
    """One name's column over the whole fleet. Its gaps are one number for as long as all rows agree."""

    def __init__(self, size: int, definition: Definition) -> None:
        self.definition = definition
        self.values = np.zeros(size, bool if definition.kind.shape == "flag" else float)
        self.gaps: Any = 0

    def put(self, rows: slice, column: Column) -> None:
        value, gap = column
        if value is not None:
            self.values[rows] = value
        if type(self.gaps) is int and type(gap) is int and (gap == self.gaps or not rows.start):
            self.gaps = gap
            return
        if type(self.gaps) is int:
            self.gaps = np.full(len(self.values), self.gaps, np.int32)
        self.gaps[rows] = gap


class FleetRun:
    """Keeps the main results, the checks and any `names` asked for. Other names cost another pass over the fleet.

    `forced` gives rules or parameters a column of values, in their own units. A `brief` run leaves out the rules on
    which no verdict rests, so it cannot tell if one of those is in error.
    """

    def __init__(
        self,
        book: Rulebook,
        ships: FleetInput,
        names: Iterable[str] = (),
        forced: Mapping[str, Any] | None = None,
        brief: bool = False,
    ) -> None:
        self._brief = brief
        plain, book = book, ships.rules(book)
        self.book, self.ships, self.size, self.forced = book, ships, ships.size, forced or {}
        # For each edition, its form for the rows without a hull and its form for those with one.
        self._forms = {
            name: (rules_for(one), rules_for(book.editions.get(name, book)))
            for name, one in (plain.editions or {"": plain}).items()
        }
        self.books = list({id(one): one for forms in self._forms.values() for one in forms}.values())
        if ships.base.conditions and any(one.per_condition for one in self.books):
            raise error(
                "the ship has loading conditions, and a fleet has one row for each", hint="Choose one with --condition."
            )
        # The loading condition of each row, or one for all.
        self.conditions = [ships.base.condition]
        self.gaps, self.input_errors = Gaps(), RowErrors(ships.size)
        self.results = list(
            dict.fromkeys(name for one in self.books for name in one.results if one.definitions[name].kind.fits_cell)
        )
        self.checks = list(dict.fromkeys(check.name for one in self.books for check in one.checks))
        self.verdicts = np.zeros(self.size, np.int8)
        # The rows that break each limit, and for each row the gap that is its first fault.
        self.broken: dict[tuple[str, str, bool], Any] = {}
        self.faults: Any = 0
        chooser = ["edition"] * bool(book.editions)
        self._kept = {
            name: _Kept(self.size, self.definition(name)) for name in (*chooser, *self.results, *self.checks, *names)
        }
        with watching():
            for rows, parts in self._runs(self.input_errors):
                for kept in self._kept.values():
                    kept.put(rows, self._merged(parts, kept.definition))
                for frame, mine in parts:
                    self._judge(frame, rows, mine)
        if self.input_errors.codes is not None:
            self.verdicts[self.input_errors.codes != 0] = ERROR

    def definition(self, name: str) -> Definition:
        known = (
            {name: d for one in (*self.books, self.book) for name, d in one.definitions.items()}
            if self.book.editions or len(self.books) > 1
            else self.book.definitions
        )
        if name not in known:
            raise error(
                f"{self.book.id} has no result `{name}`",
                hint=suggest(name, known, f"`deckline show {self.book.id}` lists them."),
            )
        if known[name].for_each and known[name].role in ("input", "rule"):
            raise error(
                f"`{name}` has a value for each of the {known[name].for_each}", hint="Look at one ship to see it."
            )
        if not known[name].kind.fits_cell:
            raise error(f"`{name}` is {known[name].kind.describe()}", hint="Look at one ship to see it.")
        return known[name]

    def slices(self) -> Iterator[slice]:
        """The runs of rows that are worked together."""
        return (slice(start, min(start + RUN_OF_ROWS, self.size)) for start in range(0, self.size, RUN_OF_ROWS))

    def _runs(self, errors: RowErrors) -> Iterator[tuple[slice, list[tuple[Frame, Any]]]]:
        """For each run of rows, a frame for each edition and form that some of them fall under, with those rows."""
        wanted = {d.word.key for one in (self.book, *self.books) for d in one.definitions.values() if d.word}
        for rows in self.slices():
            facts = self.ships.facts(rows, errors, wanted)
            if not self.book.editions:
                yield rows, self._by_form("", facts, rows, np.True_)
                continue
            chooser = new_frame(self.book, facts, self.gaps)
            code, gap = chooser.get("edition")
            parts = [(chooser, collapse(gap != 0))]
            for name in self.book.editions:
                if code is not None and (mine := rows_with((code == encode(name), gap), True)) is not NO:
                    parts += self._by_form(name, facts, rows, mine)
            yield rows, parts

    def _by_form(self, edition: str, facts: Facts, rows: slice, mine: Any) -> list[tuple[Frame, Any]]:
        plain, hulled = self._forms[edition]
        if plain is hulled:
            return [(self.frame_for(plain, facts, rows), mine)]
        has_hull = hull_rows(facts)[0]
        without, having = collapse(both(mine, ~has_hull)), collapse(both(mine, has_hull))
        parts = [] if having is NO else [(self.frame_for(hulled, facts, rows), having)]
        if without is not NO:
            try:
                frame = self.frame_for(plain, facts, rows)
            except DecklineError as failure:
                # An override of a rule that only the other form has is an error for these rows alone.
                self.frame_for(hulled, facts, rows)
                self.input_errors.note_where(rows, without, failure.problems[0].message)
                frame = new_frame(plain, facts, self.gaps)
            parts.append((frame, without))
        return parts

    def frames(self) -> Iterator[tuple[slice, Frame, Any]]:
        """Fresh frames, each with its run of rows and those among them that it serves."""
        for rows, parts in self._runs(RowErrors(self.size)):
            yield from ((rows, frame, mine) for frame, mine in parts)

    def hull_frames(self) -> Iterator[tuple[slice, Frame, Any]]:
        """Those of the `frames` that are under the form for a hull."""
        for rows, frame, mine in self.frames() if self.book.with_hull else ():
            if frame.book.with_hull and mine is not NO:
                yield rows, frame, mine

    def frame_for(self, book: Rulebook, facts: Facts, rows: slice) -> Frame:
        """A frame for one run of rows, with its overrides in place."""
        facts = Facts(facts.values, facts.lists)
        if self.ships.base.overrides:
            apply_overrides(self.ships.base, book, (book.id, self.book.id), facts)
        facts.overrides |= {(name, None): values[rows] for name, values in self.forced.items()}
        return new_frame(book, facts, self.gaps)

    def _merged(self, parts: list[tuple[Frame, Any]], definition: Definition) -> Column:
        name, first = definition.name, parts[0][0]
        theirs = first.book.definitions.get(name)
        alone = len(parts) == 1 or (name == "edition" and self.book.editions)
        if theirs and alone and theirs.kind.unit == definition.kind.unit:
            return first.get(name)
        chooses = bool(self.book.editions)
        merged: Column = None, first.get("edition")[1] if chooses else self.gaps.not_applicable
        for frame, mine in parts[chooses:]:
            column: Column = None, self.gaps.not_applicable
            if theirs := frame.book.definitions.get(name):
                value, gap = frame.get(name)
                column = None if value is None else convert(value, theirs.kind.unit, definition.kind.unit), gap
            merged = select(mine, lambda column=column: column, lambda merged=merged: merged)  # type: ignore[misc]
        return merged

    def _judge(self, frame: Frame, rows: slice, mine: Any) -> None:
        book, gaps = frame.book, self.gaps
        refused = failed = unknown = NO
        fault: Any = 0
        for limit in book.limits:
            if (broken := rows_with(frame.get(limit.name), False)) is not NO:
                key = book.id, limit.name, book.with_hull
                if key not in self.broken:
                    self.broken[key] = np.zeros(self.size, bool)
                self.broken[key][rows] = both(broken, mine)
                refused = either(refused, broken) if limit.refuses else refused
        for check in book.checks:
            failed = either(failed, rows_with(frame.get(check.name), False))
        deciding = {*book.results, *(check.name for check in book.checks)}
        for name in (*(book.results if self._brief else book.outputs), *(d.name for d in (*book.checks, *book.limits))):
            gap = frame.get(name)[1]
            if (type(gap) is int and gap <= gaps.not_applicable) or not (gaps.has_fault or name in deciding):
                continue
            rank = gaps.rank(gap)
            if name in deciding:
                unknown = either(unknown, collapse(both(rank == MISSING, ~collapse(gaps.is_bounded(gap)))))
            if (here := collapse(rank == FAULT)) is not NO:
                fault = np.where(here & (fault == 0), gap, fault)
        if type(fault) is not int:
            if type(self.faults) is int:
                self.faults = np.zeros(self.size, np.int32)
            np.copyto(self.faults[rows], fault, where=mine, casting="unsafe")
            refused = either(refused, fault != 0)
        for verdict, given in (
            (UNDETERMINED, both(unknown, ~either(failed, refused))),
            (FAIL, both(failed, ~refused)),
            (ERROR, refused),
        ):
            if given is not NO:
                self.verdicts[rows] += both(given, mine) * np.int8(verdict)

    def keep(self, names: Iterable[str]) -> None:
        """Work out further names, in one pass for all of them."""
        new = {name: _Kept(self.size, self.definition(name)) for name in names if name not in self._kept}
        if not new:
            return
        again = {name: _Kept(self.size, self._kept[name].definition) for name in (*self.results, *self.checks)}
        with watching():
            for rows, parts in self._runs(RowErrors(self.size)):
                for kept in (new | again).values():
                    kept.put(rows, self._merged(parts, kept.definition))
        # The columns are the caller's, and were not copied.
        if not all(
            np.array_equal(kept.values, self._kept[name].values, equal_nan=True) for name, kept in again.items()
        ):
            raise error("the fleet's columns have changed since it was evaluated", hint="Evaluate it again.")
        self._kept |= new

    def raw(self, name: str) -> Column:
        """The values as the evaluator holds them, and their gaps. Rows in error are not marked."""
        self.keep([name])
        return self._kept[name].values, self._kept[name].gaps

    @cached_property
    def in_error(self) -> Any:
        return collapse(self.verdicts == ERROR)

    def column(self, name: str) -> Any:
        """A masked array in the rule's unit. Under the mask a number is NaN, so that it cannot pass for a result."""
        values, gaps = self.raw(name)
        kind, mask = self._kept[name].definition.kind, collapse(either(self.in_error, gaps != 0))
        if mask is not NO:
            mask = np.broadcast_to(mask, self.size).copy()
            values = np.where(mask, False if kind.shape == "flag" else np.nan, values)
        if kind.shape == "text":
            codes, which = np.unique(values, return_inverse=True)
            values = np.array([None if np.isnan(code) else decode(code, kind) for code in codes], object)[which]
        elif kind.shape == "date":
            values = (values - _EPOCH).astype("datetime64[D]")
        values = values.view()
        values.flags.writeable = False
        fill = np.nan if values.dtype == float else None
        return np.ma.MaskedArray(values, np.zeros(self.size, bool) if mask is NO else mask, fill_value=fill)

    def check_statuses(self, name: str) -> Any:
        """Each row's place in `CHECK_STATUSES`."""
        values, gaps = self.raw(name)
        rank = self.gaps.rank(gaps)
        status = np.where(rank == 0, ~values, np.where(rank == NOT_APPLICABLE, 3, 2)).astype(np.int8)
        return np.where(self.in_error, np.int8(4), status)
