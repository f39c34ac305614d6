"""What all fleet files share: finding the header, and setting rows under it without losing or shifting one."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import polars as pl

from deckline.files.problems import BadValueError, Location, Source, error
from deckline.files.units import parse_unit
from deckline.files.values import NOT_GIVEN, split_heading

HEADER_WITHIN = 200
# Gives the shape of the input that a heading names ("number", "text", ...), or None if it names none.
ShapeOf = Callable[[str], str | None]


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]
    fault: str = ""


@dataclass(frozen=True)
class Piece:
    """Some rows of a fleet file. `faults` holds those that could not be split into cells; `done` runs up to 1."""

    table: pl.DataFrame
    lines: Sequence[int]
    faults: dict[int, str] = field(default_factory=dict)
    decimal: str | None = None
    notes: tuple[str, ...] = ()
    done: float = 1.0


@dataclass(frozen=True)
class Header:
    """`columns` gives each heading's place in a row. `skip` counts the rows down to the first ship."""

    columns: dict[str, int]
    widths: frozenset[int]
    skip: int

    def piece(self, rows: Iterable[Row]) -> Piece:
        kept: list[list[str | None]] = []
        places, lines, faults = list(self.columns.values()), [], {}
        wanted, width = set(places), places[-1] + 1
        for row in rows:
            cells = row.cells
            filled = [n for n, cell in enumerate(cells) if cell.strip()]
            fits = len(cells) in self.widths
            if not filled or (_is_comment(cells) and (not fits or (filled == [0] and width > 1))):
                continue
            if row.fault or not fits or not wanted.issuperset(filled):
                faults[len(kept)] = f"line {row.line} {row.fault or self._misfit(cells, filled)}"
                cells = cells + [""] * width
            kept.append([cells[n] or None for n in places])
            lines.append(row.line)
        return Piece(pl.DataFrame(kept, dict.fromkeys(self.columns, pl.String), orient="row"), lines, faults)

    def _misfit(self, cells: list[str], filled: list[int]) -> str:
        width = max(self.columns.values()) + 1
        if len(cells) < width:
            return f"has only {len(cells)} of the header's {width} cells. Give every column a cell, blank if need be."
        stray = [cells[n].strip()[:40] for n in filled if n not in self.columns.values()]
        fault = f"has `{stray[0]}` under no heading" if stray else f"has {len(cells)} cells under {width} headings"
        return f"{fault}. Give the column a heading, or put quotes round a cell that holds the separator."


def _is_comment(cells: list[str]) -> bool:
    return bool(cells) and cells[0].startswith("#") and cells[0].strip() not in ("#", "#N/A")


def header_place(rows: Sequence[Row], shape_of: ShapeOf) -> tuple[int, int]:
    """How many inputs the likeliest header names, and its place. Titles and comments may stand above it."""
    for with_comments in (False, True):
        best, known = 0, list[int]()
        for place, row in enumerate(rows[:HEADER_WITHIN]):
            cells = row.cells
            if _is_comment(cells) and not with_comments:
                continue
            # Once figures stand under it, a ship that is called Barge or Tanker cannot take its place.
            if any(cells[n].strip()[:1].isdigit() and shape_of(rows[best].cells[n]) for n in known if n < len(cells)):
                break
            if len(named := [n for n, cell in enumerate(cells) if shape_of(cell)]) > len(known):
                best, known = place, named
        if known:
            break
    return len(known), best


def find_header(rows: Sequence[Row], shape_of: ShapeOf, source: Source) -> Header:
    """`rows` are the first of the file."""
    count, place = header_place(rows, shape_of)
    if not count:
        found = next((row for row in rows if "".join(row.cells).strip() and not _is_comment(row.cells)), None)
        if found is None:
            raise error("the fleet is empty", Location(source), "Write a header, then one ship to a row.")
        hint = "Head each column with a key of a ship file and its unit, such as `name,length [m],breadth [m]`."
        raise error("no heading names an input", Location(source, found.line), hint)
    names, skip = [" ".join(cell.split()) for cell in rows[place].cells], place + 1
    below = next((n for n in range(skip, len(rows)) if "".join(rows[n].cells).strip()), None)
    if below is not None and (with_units := _with_units(names, rows[below].cells, shape_of)):
        names, skip = with_units, below + 1
    body = [row.cells for row in rows[skip:] if "".join(row.cells).strip() and not _is_comment(row.cells)]
    last = max(n for n, name in enumerate(names) if name)
    columns: dict[str, int] = {}
    for n, name in enumerate(names[: last + 1]):
        if name in columns and shape_of(name):
            raise error(f"two columns are headed `{name}`", Location(source, rows[place].line), "Keep one.")
        if name or any(cells[n].strip() for cells in body if len(cells) > last):
            while not name or name in columns:
                name = f"{name} column {n + 1}".strip()
            columns[name] = n
    # One row that is longer than its fellows may have been shifted by a stray separator, even if it ends in blanks.
    usual = max((width for width, _ in Counter(map(len, body)).most_common(1)), default=0)
    return Header(columns, frozenset({*range(last + 1, len(names) + 1), max(usual, len(names))}), skip)


def _with_units(names: list[str], cells: list[str], shape_of: ShapeOf) -> list[str] | None:
    """The headings with their units, if `cells` is a row of units."""
    units = [cell.strip().strip("[]()").strip() for cell in cells] + [""] * len(names)
    stated = {
        n: units[n] for n, name in enumerate(names) if shape_of(name) == "number" and units[n].lower() not in NOT_GIVEN
    }
    if not any(map(_is_unit, stated.values())) or any(unit[0].isdigit() and unit != "1" for unit in stated.values()):
        return None

    def headed(n: int, name: str) -> str:
        wanted = n in stated or (name and not shape_of(name) and _is_unit(units[n]))
        return f"{name} [{units[n]}]" if wanted and split_heading(name)[1] != units[n] else name

    headings = [headed(n, name) for n, name in enumerate(names)]
    for n in stated:
        if not shape_of(headings[n]):
            headings[n] = _agreed(names[n], units[n])
    return headings


def _agreed(name: str, unit: str) -> str:
    """A heading that has a unit of its own, such as `length_m`, above a row of units."""
    if name.lower().rstrip("])").endswith(tuple(mark + unit.lower() for mark in "_ [(")):
        return name
    raise error(f"the column `{name}` has the unit `{unit}` under it", hint="State its unit once.")


def _is_unit(text: str) -> bool:
    try:
        return not text[:1].isdigit() and bool(parse_unit(text).name)
    except BadValueError:
        return False


def joined(pieces: Sequence[Piece]) -> Piece:
    if len(pieces) == 1:
        return pieces[0]
    lines: list[int] = []
    faults: dict[int, str] = {}
    for piece in pieces:
        faults |= {len(lines) + row: fault for row, fault in piece.faults.items()}
        lines += piece.lines
    notes = tuple(dict.fromkeys(note for piece in pieces for note in piece.notes))
    return Piece(pl.concat(piece.table for piece in pieces), lines, faults, pieces[0].decimal, notes)
