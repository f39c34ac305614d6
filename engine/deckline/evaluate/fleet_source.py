"""A fleet as the user keeps it: a CSV, xlsx or Parquet file, or a folder of ship files."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from deckline.evaluate.ship import Ship
from deckline.files.problems import error, listing, suggest
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary

if TYPE_CHECKING:
    import polars as pl

    from deckline.evaluate.fleet import FleetRun
    from deckline.evaluate.headings import Heading

FLEET_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".pq")


class FleetSource(Protocol):
    """A fleet, or a piece of one that has `start` rows before it and brings the share that is read up to `done`."""

    table: "pl.DataFrame"
    """The user's own columns, in order. Those of a CSV file or a workbook are text, as it was typed."""
    size: int
    start: int
    done: float
    headings: list["Heading"]
    warnings: list[str]

    @property
    def names(self) -> list[str]:
        """Each ship's name, or `row N`."""

    def run(self, book: Rulebook, names: Iterable[str] = ()) -> "FleetRun": ...

    def ship(self, row: int) -> Ship:
        """One row, counted from 0, with the places where its values stand. Raises if its input is bad."""

    def overrides(self, book: Rulebook) -> list[str] | str:
        """What is forced, and why: for each row, or for all."""

    def with_settings(self, settings: Mapping[str, str], book: Rulebook, reason: str) -> "FleetSource":
        """The fleet with these inputs set, or rules overridden, in every row."""


def is_fleet(path: Path) -> bool:
    return path.is_dir() or path.suffix.lower() in FLEET_SUFFIXES


def read_fleet(path: Path, vocabulary: Vocabulary, base: Ship | None = None) -> FleetSource:
    """The whole fleet. `base` gives whatever a row leaves blank."""
    (fleet,) = fleet_pieces(path, vocabulary, base, whole=True)
    return fleet


def fleet_pieces(
    path: Path, vocabulary: Vocabulary, base: Ship | None = None, whole: bool = False
) -> Iterator[FleetSource]:
    """The fleet in one or more pieces, so that a file of any size can be worked through."""
    from deckline.evaluate.fleet_folder import FolderFleet
    from deckline.evaluate.fleet_table import TableFleet, shapes
    from deckline.files.fleet_file import read_pieces
    from deckline.files.fleet_rows import joined

    if path.is_dir():
        yield FolderFleet(path, vocabulary, base or Ship())
        return
    if path.suffix.lower() in (".yaml", ".yml", ".json"):
        hint = "Name a CSV, xlsx or Parquet file, or a folder of ship files. For one ship, use `deckline run`."
        raise error(f"{path} is not a fleet", hint=hint)
    pieces, start = read_pieces(path, shapes(vocabulary)), 0
    for piece in [joined(list(pieces))] if whole else pieces:
        yield TableFleet(path, piece, start, vocabulary, base or Ship())
        start += piece.table.height


def pick_ship(pieces: Iterable[FleetSource], wanted: str, warn: Callable[[str], None]) -> Ship:
    """The ship of that name, or else the one in that row, counted from 1."""
    number = re.fullmatch(r"(?:row )?([0-9]{1,12})", wanted := wanted.strip().casefold())
    named: list[tuple[FleetSource, int]] = []
    numbered, size, some = None, 0, list[str]()
    for piece in pieces:
        names, size = piece.names, piece.start + piece.size
        named += [(piece, row) for row, name in enumerate(names) if name.casefold() == wanted][: 6 - len(named)]
        if number and piece.start < int(number[1]) <= size:
            numbered = piece, int(number[1]) - 1 - piece.start
        some = some or names[:2000]
    if len(named) > 1:
        rows = [str(piece.start + row + 1) for piece, row in named]
        raise error(f"rows {listing(rows)} have that name", hint=f'Pick one by its number: --pick "row {rows[0]}".')
    if not (found := named[0] if named else numbered):
        hint = suggest(wanted, some, f"Give a ship's name, or a row from 1 to {size:,}.")
        raise error(f"the fleet has no ship `{wanted}`", hint=hint)
    for warning in found[0].warnings:
        warn(warning)
    return found[0].ship(found[1])
