"""Reads the `ships` of a stage: where they come from, and what is set, varied and tied."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from deckline.analyse.rule_sets import definitions_of, results_of
from deckline.analyse.study.fleets import fleet_table
from deckline.analyse.study.plan import Layout, Stage, ship_named
from deckline.analyse.study.table import Column
from deckline.analyse.sweep import read_values
from deckline.analyse.ties import read_ties
from deckline.evaluate.headings import read_heading
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.confinement import Bounds
from deckline.files.disk import read_source
from deckline.files.problems import BadValueError, DecklineError, error, listing, suggest
from deckline.files.yaml_tree import Map, Seq, Text
from deckline.formula.kinds import FLAG, Kind
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Definition, Rulebook
from deckline.rules.vocabulary import read_value


class Names:
    """What each name means to a rule set, with a hull or without, and among the study's own `variables`."""

    def __init__(self, book: Rulebook, variables: Mapping[str, Kind] | None = None) -> None:
        self.book, self.variables = book, variables or {}
        self.definitions = definitions_of(with_hull(book)) | definitions_of(book)
        self.rules = {
            name: one
            for name, one in self.definitions.items()
            if one.role in ("rule", "parameter") and not one.for_each and one.kind.shape == "number"
        }
        self.main_results = [name for name in results_of(book) if self.definitions[name].kind.fits_cell]

    def is_input(self, column: Column) -> bool:
        """A fleet's column that an earlier stage only carried may be an input here, under its heading as typed."""
        try:
            found = read_heading(column.name, self.book.vocabulary, True)
        except BadValueError as fault:
            raise DecklineError(fault.at(None, f"column `{column.name}`")) from None
        return bool(found and (found.key == column.name or column.origin == "fleet")) and not self.is_forced(column)

    def is_forced(self, column: Column) -> bool:
        """A result from an earlier stage, or a fleet's column, never overrides the rule whose name it has."""
        return column.name in self.rules and column.origin not in ("result", "fleet")

    def column(self, key: Text, origin: str) -> Column:
        if key in self.rules:
            return Column(str(key), self.rules[key].kind, origin)
        if "[" in key or "(" in key:
            raise error(f"`{key}` cannot have a unit here", key.location, "Write the unit after the values.")
        if (found := read_heading(key, self.book.vocabulary, True)) and found.key == key and not found.word.fields:
            return Column(found.key, found.word.kind, origin)
        if key in self.variables:
            return Column(str(key), self.variables[key], origin)
        known = {*self.book.vocabulary.candidates(key), *self.rules, *self.variables} - {key}
        hint = suggest(key, known, "If it is a name of the study's own, declare it under `variables`.")
        raise error(f"`{key}` is no input, parameter or variable that can be given here", key.location, hint)

    def result(self, name: Text) -> Definition:
        if (found := self.definitions.get(name)) is None:
            hint = suggest(name, self.definitions, f"`deckline show {self.book.id}` lists them.")
            raise error(f"{self.book.id} has no result `{name}`", name.location, hint)
        if (found.for_each and found.role in ("input", "rule")) or not found.kind.fits_cell:
            raise error(f"`{name}` is not one value for each ship", name.location, "Name a rule that sums it up.")
        return found


def read_layout(entry: Map, names: Names, stages: Mapping[str, Stage], bounds: Bounds, fleet: Path | None) -> Layout:
    """The first folder of `bounds` is the study's own."""
    folder = bounds.folders[0]
    base, earlier, table, columns = Ship(), entry.field("from", ""), None, dict[str, Column]()
    fleet_file, cautions = "", tuple[str, ...]()
    if earlier and "fleet" in entry:
        raise error("the ships come from a stage and from a fleet", entry.place_of("fleet"), "Keep one.")
    if earlier:
        if earlier not in stages:
            hint = suggest(earlier, stages, f"The stages above this one are {listing(stages) or 'none'}.")
            raise error(f"there is no earlier stage `{earlier}`", earlier.location, hint)
        base = stages[earlier].layout.base
        columns = stages[earlier].columns
    if named := entry.field("fleet"):
        if not (path := fleet or bounds.file(folder, named, named.location)).exists() and not fleet:
            raise error(f"there is no file {named}", named.location, "Put it beside the study, or give --fleet FILE.")
        fleet_file = path.name
        table, cautions = fleet_table(path, names.book.vocabulary)
        columns = dict(table.columns)
    if stated := entry.field("base"):
        base = named_ship(stated, names.book, bounds)
        _refuse_conditions(base, stated)

    axes = [[_listed(key, [value], names, "set", folder)] for key, value in entry.field("set", {}).items()]
    axes += [_axis(key, values, names, folder) for key, values in entry.field("vary", {}).items()]
    tied = {key: names.column(key, "tied") for key in entry.field("tie", {})}
    new = [*(one for axis in axes for one in axis), *tied.values()]
    for number, one in enumerate(new):
        if any(other.name == one.name for other in new[:number]):
            raise error(f"`{one.name}` is given twice", entry.location, "Keep it under one of set, vary and tie.")
    for key, one in tied.items():
        if not one.is_number:
            raise error(f"`{key}` is {one.kind.describe()}, so it cannot be tied", key.location, "Give it in rows.")
    columns |= {one.name: one for one in new}
    _check_files(columns.values(), names, bounds, bool(fleet), entry)

    words = names.book.vocabulary.words
    known = {key: words[key].kind for key in base.values if key in words}
    known |= {name: one.kind for name, one in columns.items() if one.kind.fits_cell}
    ties = read_ties({str(key): (entry.field("tie")[key], one.kind) for key, one in tied.items()}, known, names.book)
    where = read_ties({"where": (entry.field("where"), FLAG)}, known, names.book)[0] if "where" in entry else None
    return Layout(base, str(earlier), table, tuple(axes), ties, where, columns, fleet_file, cautions)


def _check_files(columns: Iterable[Column], names: Names, bounds: Bounds, own_fleet: bool, entry: Map) -> None:
    """A fleet that the user gives may name any file, as it may under `batch`."""
    for column in columns:
        found = names.is_input(column) and read_heading(column.name, names.book.vocabulary, True)
        if not found or not found.word.may_name_file or (own_fleet and column.origin == "fleet"):
            continue
        if column.origin == "result":
            raise error(f"the result `{column.name}` cannot name a file", entry.location, "Keep it under another name.")
        for name in filter(None, dict.fromkeys(column.values)):
            bounds.file(Path(), str(name), entry.location)


def named_ship(stated: Map | Text, book: Rulebook, bounds: Bounds) -> Ship:
    folder = bounds.folders[0]
    if isinstance(stated, Text):
        read_source(bounds.file(folder, stated, stated.location), named_at=stated.location)
    return read_ship(ship_named(stated, folder), book.vocabulary, bounds)


def _refuse_conditions(ship: Ship, stated: Map | Text) -> None:
    if ship.conditions:
        hint = "Leave one condition's keys at the top of the ship, or vary them as rows."
        raise error("the base ship has loading conditions, and a study has one row for each", stated.location, hint)


def _axis(key: Text, values: Text | Seq, names: Names, folder: Path) -> list[Column]:
    """One key with its values, or rows of several keys, for which `key` is only a caption."""
    if isinstance(values, Text):
        return [_range(key, values, names)]
    if not any(isinstance(row, Map) for row in values):
        return [_listed(key, values, names, "varied", folder)]
    for row in values:
        if not isinstance(row, Map) or set(row) != set(values[0]):
            raise error(f"the rows of `{key}` differ in their keys", row.location, "Give each row the same keys.")
    return [_listed(name, [row[name] for row in values], names, "varied", folder) for name in values[0]]


def _range(key: Text, text: Text, names: Names) -> Column:
    column = names.column(key, "varied")
    try:
        if not (read := read_values(text, column.kind)):
            raise BadValueError("these are not values", "Write FROM:TO:STEP or a list. A formula goes under `tie`.")
        kind, values = read
        if column.kind.unit.name and not any(letter.isalpha() or letter in "%°" for letter in text):
            raise BadValueError("the numbers have no unit", f"Write `{text} {column.kind.unit.name}`.")
    except BadValueError as fault:
        raise DecklineError(fault.at(text.location, key)) from None
    return replace(column, kind=kind).holding(values)


def _listed(key: Text, cells: list[Text], names: Names, origin: str, folder: Path) -> Column:
    column = names.column(key, origin)
    return column.holding([_cell(key, cell, column.kind, folder) for cell in cells])


def _cell(key: Text, cell: Text, kind: Kind, folder: Path) -> Any:
    if not kind.fits_cell:
        return str(folder / cell)
    try:
        value = read_value(cell, kind)
    except BadValueError as fault:
        raise DecklineError(fault.at(cell.location, key)) from None
    return value if kind.shape == "number" else text_of(value)


def text_of(value: Any) -> str:
    """As a ship file would have it."""
    return "" if value is None else ("no", "yes")[value] if isinstance(value, bool) else str(value)
