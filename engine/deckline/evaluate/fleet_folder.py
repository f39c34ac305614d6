"""A fleet that is a folder of ship files. Each has its own overrides, so each is a run of one row."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from pathlib import Path

import numpy as np
import polars as pl

from deckline.evaluate.assessment import try_assess
from deckline.evaluate.facts import apply_overrides, facts_of, overrides_text, rules_for, with_settings
from deckline.evaluate.fleet import FleetRun
from deckline.evaluate.fleet_columns import RowErrors
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.frame import Facts, Frame
from deckline.evaluate.headings import Heading
from deckline.evaluate.runners import new_frame
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.problems import DecklineError, error, listing
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary

_SUFFIXES = (".yaml", ".yml", ".json")


class _Ships(FleetInput):
    def __init__(self, ships: list[Ship | DecklineError], vocabulary: Vocabulary) -> None:
        super().__init__({}, vocabulary)
        self.listed, self.size = ships, len(ships)

    def facts(self, rows: slice, errors: RowErrors, wanted: set[str]) -> Facts:
        if isinstance(ship := self.listed[rows.start], DecklineError):
            _note(errors, rows, ship)
            ship = Ship()
        return facts_of(ship)

    def rules(self, book: Rulebook) -> Rulebook:
        return rules_for(book, *(ship for ship in self.listed if isinstance(ship, Ship)))

    def ship(self, row: int) -> Ship:
        if isinstance(ship := self.listed[row], DecklineError):
            raise ship
        return ship


class _FolderRun(FleetRun):
    ships: _Ships

    def slices(self) -> Iterator[slice]:
        return (slice(row, row + 1) for row in range(self.size))

    def frame_for(self, book: Rulebook, facts: Facts, rows: slice) -> Frame:
        facts = Facts(facts.values, facts.lists)
        if isinstance(ship := self.ships.listed[rows.start], Ship):
            try:
                apply_overrides(ship, book, (book.id, self.book.id), facts)
            except DecklineError as failure:
                _note(self.input_errors, rows, failure)
        return new_frame(book, facts, self.gaps)


def _note(errors: RowErrors, rows: slice, failure: DecklineError) -> None:
    first = failure.problems[0]
    place = f"{first.location}: " if first.location else ""
    errors.note(np.array([rows.start]), [" ".join(f"{place}{first.message}. {first.hint}".split())])


class FolderFleet:
    start, done = 0, 1.0

    def __init__(self, folder: Path, vocabulary: Vocabulary, base: Ship) -> None:
        found = sorted(path for path in folder.iterdir() if not path.name.startswith("."))
        paths = [path for path in found if path.suffix.lower() in _SUFFIXES]
        if not paths:
            raise error(f"the folder {folder} has no ship files", hint=f"They end in {listing(_SUFFIXES, 'or')}.")
        self._vocabulary, self._ships = vocabulary, [_read(path, vocabulary, base) for path in paths]
        self._base = base
        stated = [ship.name if isinstance(ship, Ship) else "" for ship in self._ships]
        self.names = [name or path.stem for name, path in zip(stated, paths, strict=True)]
        self.table, self.size = pl.DataFrame({"file": [path.name for path in paths], "name": self.names}), len(paths)
        self.headings: list[Heading] = []
        others = [path.name for path in found if path.suffix.lower() not in _SUFFIXES]
        shown = others[:3] + [f"{len(others) - 3} more"] * (len(others) > 3)
        self.warnings = [f"Only ship files are read, not {listing(shown)}."] if others else []

    def run(self, book: Rulebook, names: Iterable[str] = ()) -> FleetRun:
        listed = [_governing(book, ship) for ship in self._ships]
        ships = _Ships(listed, self._vocabulary)
        ships.base = Ship(conditions=self._base.conditions)
        run = _FolderRun(book, ships, names)
        run.conditions = [(isinstance(ship, Ship) and ship.condition) or self._base.condition for ship in listed]
        return run

    def ship(self, row: int) -> Ship:
        return _Ships(self._ships, self._vocabulary).ship(row)

    def overrides(self, book: Rulebook) -> list[str]:
        return [
            overrides_text(ship, book) if isinstance(ship, Ship) else ""
            for ship in (_governing(book, one) for one in self._ships)
        ]

    def with_settings(self, settings: Mapping[str, str], book: Rulebook, reason: str) -> "FolderFleet":
        fleet = copy(self)
        fleet._ships = [with_settings(s, settings, book, reason) if isinstance(s, Ship) else s for s in self._ships]
        return fleet


def _governing(book: Rulebook, ship: Ship | DecklineError) -> Ship | DecklineError:
    """A ship's one row is that of its governing condition, as `run` would report it."""
    try:
        return try_assess(book, ship).ship if isinstance(ship, Ship) and ship.conditions else ship
    except DecklineError as failure:
        return failure


def _read(path: Path, vocabulary: Vocabulary, base: Ship) -> Ship | DecklineError:
    try:
        ship = read_ship(path, vocabulary)
    except DecklineError as failure:
        return failure
    shared = {key: stated for key, stated in base.values.items() if key != "name"}

    def on_base(one: Ship) -> Ship:
        values, lists = shared | one.values, base.lists | one.lists
        return Ship(values, lists, base.overrides + one.overrides, list(map(on_base, one.conditions)), one.condition)

    return on_base(ship)
