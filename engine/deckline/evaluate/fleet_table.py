"""A fleet that is the rows of a file."""

from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from deckline.evaluate.facts import overrides_text, with_settings
from deckline.evaluate.fleet import FleetRun
from deckline.evaluate.fleet_columns import RowErrors
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.frame import Facts
from deckline.evaluate.headings import read_heading
from deckline.evaluate.ship import Ship, Stated
from deckline.files.fleet_rows import Piece
from deckline.files.problems import BadValueError, DecklineError, Location, Source, error
from deckline.files.rows import ShapeOf
from deckline.files.values import plain_word, split_heading
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary


def shapes(vocabulary: Vocabulary) -> ShapeOf:
    def shape_of(text: str) -> str | None:
        try:
            heading = read_heading(" ".join(text[:300].split()), vocabulary, False)
        except BadValueError:
            return "number"
        return heading.word.kind.shape if heading else "text" if plain_word(text) == "name" else None

    return shape_of


class _FileInput(FleetInput):
    """A row that could not be split into cells is in error for that, whatever its cells seem to hold."""

    faults: dict[int, str]

    def facts(self, rows: slice, errors: RowErrors, wanted: set[str]) -> Facts:
        if self.faults and not rows.start:
            errors.note(np.array(list(self.faults)), list(self.faults.values()), np.arange(len(self.faults)))
        return super().facts(rows, errors, wanted)


class TableFleet:
    def __init__(self, path: Path, piece: Piece, start: int, vocabulary: Vocabulary, base: Ship) -> None:
        self.table, self.size, self.start, self.done = piece.table, piece.table.height, start, piece.done
        self._source, self._piece, self._vocabulary = Source.unread(path), piece, vocabulary
        self._folder = path.parent
        self._displaced: list[str] = []
        self._read(self.table.to_dict(), base)
        if not self.headings:
            hint = "Head each column with a key of a ship file and its unit, such as `length [m]`."
            raise error("no heading names an input", Location(self._source), " ".join([*self.warnings, hint]))
        named = [one.text for one in self.headings if one.key == "name"]
        self._name = next(iter(named or [text for text in self.table.columns if plain_word(text) == "name"]), None)

    def _read(self, columns: dict[str, Any], base: Ship) -> None:
        try:
            self._input = _FileInput(
                columns, self._vocabulary, base, bare=False, decimal=self._piece.decimal, folder=self._folder
            )
        except DecklineError as failure:
            raise _placed(failure, Location(self._source)) from None
        self._columns, self._input.faults, self._input.size = columns, self._piece.faults, self.size
        self.headings = [one for one in self._input.headings if not isinstance(columns[one.text], str)]
        self.warnings = [*self._piece.notes, *self._input.warnings]

    @cached_property
    def names(self) -> list[str]:
        return self._names(0, self.size)

    def _names(self, row: int, count: int) -> list[str]:
        given = self.table[self._name].slice(row, count).cast(pl.String).to_list() if self._name else [None] * count
        return [(name or "").strip() or f"row {number}" for number, name in enumerate(given, self.start + row + 1)]

    def run(self, book: Rulebook, names: Iterable[str] = ()) -> FleetRun:
        return FleetRun(book, self._input, names)

    def ship(self, row: int) -> Ship:
        place, base = Location(self._source, self._piece.lines[row]), self._input.base
        if fault := self._piece.faults.get(row):
            raise error(fault, place)
        # Cut to one row first, so that the other rows' names need not be read.
        cells = {text: cell if isinstance(cell, str) else cell[row : row + 1] for text, cell in self._columns.items()}
        try:
            ship = FleetInput(
                cells, self._vocabulary, base, bare=False, decimal=self._piece.decimal, folder=self._folder
            ).ship(0)
        except DecklineError as failure:
            raise _placed(failure, place) from None
        for values in (ship.values, *(item for items in ship.lists.values() for item in items)):
            for key, stated in values.items():
                if stated.location is None and stated is not base.values.get(key):
                    values[key] = stated._replace(location=place)
        if ship.values.get("name") is base.values.get("name"):
            (name,) = self._names(row, 1)
            ship.values["name"] = Stated(name, name, place)
        return ship

    def overrides(self, book: Rulebook) -> str:
        return "; ".join(filter(None, [*self._displaced, overrides_text(self._input.base, book)]))

    def with_settings(self, settings: Mapping[str, str], book: Rulebook, reason: str) -> "TableFleet":
        fleet, columns, for_base, displaced = copy(self), dict(self._columns), dict(settings), []
        # A bad setting is refused once, not in every row. A later item may follow one that only the columns describe.
        later = [
            key for key in settings if (flat := self._vocabulary.find_flat(split_heading(key)[0])) and flat.number > 1
        ]
        with_settings(self._input.base, {key: settings[key] for key in settings if key not in later}, book, reason)
        for key, value in settings.items():
            if not (mine := read_heading(key, self._vocabulary, False)):
                continue
            for one in self.headings:
                if mine.key in (one.key, one.item and one.item.list_word.key) and one.text in columns:
                    del columns[one.text]
                    displaced.append(f"{one.key} = {value or 'not given'} ({reason})")
            # As a column it reaches the item that each row describes, which the base ship may not have.
            if mine.item and value:
                columns[key] = for_base.pop(key)
        fleet._read(columns, with_settings(self._input.base, for_base, book, reason))
        fleet._displaced = [*self._displaced, *displaced]
        fleet.warnings += [f"In place of the fleet's own column, every row has {text}." for text in displaced]
        return fleet


def _placed(failure: DecklineError, place: Location) -> DecklineError:
    return DecklineError(*(replace(problem, location=problem.location or place) for problem in failure.problems))
