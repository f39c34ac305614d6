"""A study as it is read and checked, before any ship is worked."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from deckline.analyse.solve.edges import Span
from deckline.analyse.study.table import Column, Table
from deckline.analyse.ties import Tie
from deckline.evaluate.ship import Ship, ShipLike
from deckline.files.values import format_quantity
from deckline.files.yaml_tree import Map
from deckline.rules.rulebook import Rulebook


def ship_named(stated: Any, folder: Path) -> ShipLike:
    """A study gives a ship by its keys, or by a path from its own folder."""
    return folder / stated.replace("\\", "/") if isinstance(stated, str) else stated


@dataclass(frozen=True)
class Layout:
    """How a stage comes by its ships: those of `earlier` or of `fleet`, times each axis, with ties, then sifted.

    `columns` are all that the ships then have, without values. `cautions` are about how the fleet file was read.
    """

    base: Ship
    earlier: str
    fleet: Table | None
    axes: tuple[list[Column], ...]
    ties: tuple[Tie, ...]
    where: Tie | None
    columns: Mapping[str, Column]
    fleet_file: str
    cautions: tuple[str, ...]


@dataclass(frozen=True)
class Sought:
    """`bound` is greatest or least. The span is in the column's unit."""

    column: Column
    span: Span
    bound: str

    def text(self, value: float) -> str:
        return format_quantity(value, self.column.kind.unit.name, 6)


@dataclass(frozen=True)
class Stage:
    """If `rules_from` names a stage, its amendment will take the place of `book`, which has the same names.

    `keep` gives the rule behind each column of results. `entry` is the stage as it stands in the file. If it
    solves, the last two of `results` are the input that is `sought` and the checks that govern it.
    """

    name: str
    title: str
    note: str
    book: Rulebook
    rules_from: str
    layout: Layout
    keep: Mapping[str, str]
    results: tuple[Column, ...]
    entry: Map
    sought: Sought | None = None

    @property
    def columns(self) -> dict[str, Column]:
        return {**self.layout.columns, **{one.name: one for one in self.results}}

    @property
    def curves_file(self) -> str:
        return f"{self.name}.curves.csv" * ("curves" in self.entry)

    @property
    def fitting(self) -> Map | None:
        found: Map | None = self.entry.field("fit", self.entry.field("choose"))
        return found


@dataclass(frozen=True)
class Study:
    """`inputs` are the files that it names, itself among them."""

    path: Path
    sha256: str
    title: str
    source: str
    note: str
    assumed: tuple[str, ...]
    stages: tuple[Stage, ...]
    folders: tuple[Path, ...]
    inputs: frozenset[Path]
