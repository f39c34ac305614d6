"""Reads a rule file's table into a grid with one axis for each key column."""

import math
import re
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from deckline.files.csv_rows import Sheet, read_sheet
from deckline.files.problems import BadValueError, Location, Problem, Source, error, raise_if_any
from deckline.files.units import parse_unit
from deckline.files.values import MISTYPED_HINT, NOT_GIVEN, name_and_unit, parse_quantity, plain_word, split_heading
from deckline.files.yaml_tree import Text
from deckline.formula.kinds import Kind, encode, number

MAX_CELLS = 2_000_000


@dataclass(frozen=True)
class Axis:
    """`keys` ascend. `spacing` is their step if it is even, and otherwise 0."""

    lookup: str
    keys: Any
    holds_below: bool
    holds_above: bool
    spacing: float


@dataclass(frozen=True)
class Table:
    """The first columns are the keys. `cells` is the table as printed, and `row_at` leads from the grid back to it."""

    name: str
    title: str
    clause: str
    note: str
    origin: str
    location: Location
    source: Source
    columns: dict[str, Kind]
    cells: tuple[tuple[float | str | None, ...], ...]
    lines: tuple[int, ...]
    axes: tuple[Axis, ...]
    grids: dict[str, Any]
    row_at: Any
    # The first keys of rows that are meant to be out of line with their neighbours.
    irregular: tuple[str, ...] = ()

    @property
    def key_kinds(self) -> tuple[Kind, ...]:
        return tuple(self.columns.values())[: len(self.axes)]


def read_table(name: str, fields: dict[str, Any], source: Source, location: Location, origin: str) -> Table:
    sheet = read_sheet(source)
    lookups = _each(fields.get("lookup", "linear"), 1)
    sheet = _without_remarks(sheet, len(lookups)) if "linear" in lookups else sheet
    if len(sheet.header) <= len(lookups):
        raise error(
            "the table has no column of values", sheet.header[0].location, "Put the keys first, then the values."
        )
    problems: list[Problem] = []
    read = [_column(sheet, n, lookups, problems) for n in range(len(sheet.header))]
    columns = {heading: kind for heading, kind, _ in read}
    if len(columns) < len(read):
        problems.append(Problem("two columns have the same heading", sheet.header[0].location, "Rename one."))
    raise_if_any(problems)

    held = [np.array([np.nan if cell is None else encode(cell) for cell in cells]) for _, _, cells in read]
    ends = [_each(fields.get(side, "error"), len(lookups)) for side in ("below", "above")]
    if any(len(end) != len(lookups) for end in ends):
        raise error("`below` and `above` need one word, or one for each key", location)
    axes = tuple(_axis(*parts) for parts in zip(lookups, held, *ends, strict=False))
    row_at = _rows_by_key(sheet, axes, held)
    grids = {key: np.append(held[n], np.nan)[row_at] for n, key in enumerate(columns) if n >= len(axes)}
    title, clause, note = (str(fields.get(key, "")) for key in ("title", "clause", "note"))
    cells = tuple(zip(*(cells for _, _, cells in read), strict=True))
    lines = tuple(row[0].location.line for row in sheet.rows)
    meant = tuple(map(str, fields.get("irregular", ())))
    return Table(
        name, title or name, clause, note, origin, location, source, columns, cells, lines, axes, grids, row_at, meant
    )


def _each(stated: str | list[str], count: int) -> list[str]:
    return [str(stated)] * count if isinstance(stated, str) else list(map(str, stated))


def _without_remarks(sheet: Sheet, keys: int) -> Sheet:
    """Words cannot be interpolated, so columns of them after the values are for the reader."""

    def is_words(n: int) -> bool:
        cells = [row[n] for row in sheet.rows if row[n].lower() not in NOT_GIVEN]
        return bool(cells) and all(cell[0].isalpha() for cell in cells) and split_heading(sheet.header[n])[1] is None

    width = len(sheet.header)
    while width > keys + 1 and is_words(width - 1):
        width -= 1
    return replace(sheet, header=sheet.header[:width], rows=[row[:width] for row in sheet.rows])


def _heading(sheet: Sheet, n: int) -> tuple[str, str | None]:
    """`length_m` has a unit. A column of words has none, nor has `c_m`, `depth_min` or `cost_per_t`."""
    name, unit = name_and_unit(sheet.header[n])
    is_name = len(name) < 2 or re.search(r"(?i)(^|[\W_])per$", name) or (unit or "").lower() == "min"
    if is_name or any(row[n][:1].isalpha() and row[n].lower() not in NOT_GIVEN for row in sheet.rows):
        return split_heading(sheet.header[n])
    return name, unit


def _column(sheet: Sheet, n: int, lookups: list[str], problems: list[Problem]) -> tuple[str, Kind, list[Any]]:
    heading, stated = _heading(sheet, n)
    name = heading if heading.isidentifier() else plain_word(heading)
    texts: list[Text] = [row[n] for row in sheet.rows]
    blank = [text.lower() in NOT_GIVEN for text in texts]
    is_key = n < len(lookups)
    if is_key and any(blank):
        problems.append(
            Problem(f"this row has no {name}", texts[blank.index(True)].location, "Every row needs its key.")
        )
    may_be_text = stated is None and (lookups[n] == "keyed" if is_key else "linear" not in lookups)
    if may_be_text and any(text[:1].isalpha() for text, gap in zip(texts, blank, strict=True) if not gap):
        words = [None if gap else str(text) for text, gap in zip(texts, blank, strict=True)]
        return name, Kind("text", choices=tuple(dict.fromkeys(filter(None, words)))), words
    cells: list[Any] = []
    try:
        unit = parse_unit(stated or "")
    except BadValueError as fault:
        raise error(fault.message, sheet.header[n].location, fault.hint) from None
    for text, gap in zip(texts, blank, strict=True):
        try:
            cells.append(None if gap else parse_quantity(text, unit, unit, sheet.decimal))
        except BadValueError as fault:
            if is_key and text[0].isalpha():
                hint = "A table whose keys are words needs `lookup: keyed`."
                raise error(f"{name}: {fault.message}", text.location, hint) from None
            if fault.message.startswith("unknown unit"):
                fault = BadValueError(f"`{text[:40]}` is not a number", MISTYPED_HINT)
            problems.append(fault.at(text.location, name))
    return name, number(unit), cells


def _axis(lookup: str, held: Any, below: str, above: str) -> Axis:
    keys = np.unique(held)
    steps = np.diff(keys)
    even = len(keys) > 2 and lookup == "linear" and np.allclose(steps, steps[0], rtol=1e-12, atol=0)
    return Axis(lookup, keys, below == "hold", above == "hold", float(steps[0]) if even else 0.0)


def _rows_by_key(sheet: Sheet, axes: tuple[Axis, ...], held: list[Any]) -> Any:
    shape = [len(axis.keys) for axis in axes]
    if math.prod(shape) > MAX_CELLS:
        raise error(f"the keys make a grid of more than {MAX_CELLS:,} cells", sheet.header[0].location)
    row_at = np.full(shape, -1)
    places = list(zip(*(np.searchsorted(axis.keys, keys) for axis, keys in zip(axes, held, strict=False)), strict=True))
    problems = []
    for n, place in enumerate(places):
        key = sheet.rows[n][0]
        if row_at[place] >= 0:
            hint = f"It also stands on line {sheet.rows[row_at[place]][0].location.line}. Keep one."
            problems.append(Problem(f"the key {', '.join(sheet.rows[n][: len(axes)])} is repeated", key.location, hint))
        elif len(axes) == 1 and axes[0].lookup != "keyed" and n and (place > places[n - 1]) != (places[-1] > places[0]):
            hint = "Check it and the row above for a slip, or sort the rows."
            problems.append(Problem(f"the key {key} is out of order", key.location, hint))
        row_at[place] = n
    raise_if_any(problems)
    return row_at
