"""Reads a table of offsets, one point to a row or as a grid of stations by waterlines."""

import re
from typing import Any

import numpy as np

from deckline.files.csv_rows import Sheet, read_sheet
from deckline.files.problems import BadValueError, DecklineError, Location, Source, error
from deckline.files.rows import is_unit
from deckline.files.units import Unit, parse_unit
from deckline.files.values import NOT_GIVEN, name_and_unit, parse_quantity, plain_word, split_heading
from deckline.files.yaml_tree import Text

MAX_OFFSETS = 50_000

_COLUMNS = {
    "x": "x",
    "half_breadth": "half_breadth",
    "halfbreadth": "half_breadth",
    "y": "half_breadth",
    "z": "z",
    "height": "z",
}
_FORMS = (
    "Head the columns `x [m]`, `half_breadth [m]` and `z [m]`. Or, for a grid, head the first `x [m]`\n"
    "and each of the others with its waterline's height."
)

# A point's x, half breadth and z in metres, and its line.
_Offset = tuple[float, float, float, Location]


def shape_of(heading: str) -> str | None:
    return "number" if plain_word(name_and_unit(heading)[0]) in _COLUMNS else None


def read_offsets(source: Source, unit: Unit | None) -> list[Any]:
    """Stations from aft forward, each as (points, xyz) from the keel up. `unit` serves where a heading has none."""
    sheet = read_sheet(source, shape_of)
    if len(sheet.rows) * (len(sheet.header) - 2) > MAX_OFFSETS:
        raise error(f"the table has more than {MAX_OFFSETS:,} offsets", Location(source), "Give fewer stations.")
    is_grid = len(sheet.header) > 2 and any(re.match(r"[-−+]?[.,]?\d", text) for text in sheet.header[1:])
    stations: dict[float, list[_Offset]] = {}
    for offset in (_grid if is_grid else _long)(sheet, unit):
        if offset[1] < 0:
            raise error("a half breadth cannot be negative", offset[3], "Measure it out from the centreline.")
        stations.setdefault(offset[0], []).append(offset)
    if len(stations) < 2:
        raise error("a hull needs at least two stations", Location(source), "Give one at each end, at the least.")
    if sum(len(offsets) == 1 for offsets in stations.values()) > 2 and not is_grid:
        lone = [offsets[0] for offsets in stations.values() if len(offsets) == 1][1]
        raise error("this is its station's only point", lone[3], "Give all the points of a station the same x.")
    xs = sorted(stations)
    return [_station(stations[x], at_end=x in (xs[0], xs[-1])) for x in xs]


def _station(offsets: list[_Offset], *, at_end: bool) -> Any:
    if len(offsets) < 2 and not at_end:
        raise error("this is its station's only point", offsets[0][3], "Check its x, or give the rest of the station.")
    if offsets[0][2] > offsets[-1][2]:
        offsets = offsets[::-1]
    points = np.array([offset[:3] for offset in offsets])
    # A section may fall, as round a tunnel. It may not double back through itself, as points out of order do.
    line = np.concatenate([points[:1] * (1, 0, 1), points, points[-1:] * (1, 0, 1)])[:, 1:]
    for n in np.flatnonzero(np.diff(points[:, 2]) < 0):
        (y0, z0), (y1, z1) = points[n : n + 2, 1:]
        if z0 - z1 < (y0 - y1) / 2 and points[n + 1 :, 1].max() <= y1:
            continue  # a deck that dips towards the centreline
        y, z = (y0 + y1) / 2, z0 + (z1 - z0) * 0.4999
        a, b = line[:-1], line[1:]
        spans = (a[:, 1] <= z) != (b[:, 1] <= z)
        a, b = a[spans], b[spans]
        outboard = a[:, 0] + (b[:, 0] - a[:, 0]) * (z - a[:, 1]) / (b[:, 1] - a[:, 1]) > y + abs(y1 - y0) / 1000 + 1e-9
        if np.sign(b[:, 1] - a[:, 1])[outboard].sum() != 1 or points[: n + 1, 1].max() > y0:
            hint = "Give each station's points in order, from the keel up to the deck, and each station once."
            raise error("this point is out of order in its station", offsets[n + 1][3], hint)
    return points


def _heading(text: Text, unit: Unit | None) -> tuple[str, Unit | None]:
    """`x [m]` or `x_m` as the column that it is, or as nothing, and its unit."""
    name, written = name_and_unit(text)
    name = plain_word(name)
    if name not in _COLUMNS:
        return "", None
    try:
        return _COLUMNS[name], parse_unit(written) if written else unit
    except BadValueError as fault:
        raise DecklineError(fault.at(text.location, text)) from None


def _metres(text: str, at: Location, unit: Unit | None, sheet: Sheet) -> float:
    if not text:
        raise error("this row has an empty cell", at, "Give every point its x, half breadth and z.")
    try:
        return parse_quantity(text, parse_unit("m"), unit, sheet.decimal)
    except BadValueError as fault:
        hint = "Put it in the heading, as in `x [m]`." if "no unit" in fault.message else fault.hint
        raise error(fault.message, at, hint) from None


def _long(sheet: Sheet, unit: Unit | None) -> list[_Offset]:
    headings = [_heading(text, unit) for text in sheet.header]
    names = [name for name, _ in headings]
    wanted = ("x", "half_breadth", "z")
    for name in wanted:
        if names.count(name) != 1:
            fault = "more than one" if name in names else "no"
            raise error(f"the offsets have {fault} column `{name}`", sheet.header[0].location, _FORMS)
    offsets = []
    for row in sheet.rows:
        x, y, z = (_metres(row[n], row[n].location, headings[n][1], sheet) for n in map(names.index, wanted))
        offsets.append((x, y, z, row[0].location))
    return offsets


def _grid(sheet: Sheet, unit: Unit | None) -> list[_Offset]:
    at = sheet.header[0].location
    name, unit = _heading(sheet.header[0], unit)
    if name != "x":
        raise error("the first column of a grid of offsets should be `x`", at, _FORMS)
    columns = []
    for n, text in enumerate(sheet.header[1:], 1):
        if all(row[n].lower() in NOT_GIVEN for row in sheet.rows):
            raise error(f"the waterline {text} has no half breadths", at, "Fill in its column, or take it out.")
        height, written = split_heading(text)
        if written and unit and sheet.has_units_row and is_unit(written) and parse_unit(written) != unit:
            hint = "Give the whole grid in one unit, or one point to a row."
            raise error(f"the row of units has both {unit.name} and {written}", at, hint)
        columns.append(_metres(f"{height} {written or ''}".strip(), at, unit, sheet))
    if len(set(columns)) < len(columns):
        raise error("two waterlines have the same height", at, "Give each once.")
    order = np.argsort(columns)
    offsets, seen = [], set()
    for first, *cells in sheet.rows:
        at = first.location
        if (x := _metres(first, at, unit, sheet)) in seen:
            raise error(f"the station at {first} is given twice", at, "Give each station one row.")
        seen.add(x)
        given = [n for n, column in enumerate(order) if cells[column].lower() not in NOT_GIVEN]
        if not given or given[-1] - given[0] >= len(given):
            hint = (
                "Give the half breadth, or 0 where there is no hull. Leave blanks only under the keel or over the deck."
            )
            raise error("this station has a gap", at, hint)
        offsets += [(x, _metres(cells[n], at, unit, sheet), columns[n], at) for n in order[given]]
    return offsets
