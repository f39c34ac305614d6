"""What all fleet files share: finding the header, and setting rows under it without losing or shifting one."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from deckline.files.problems import Location, Source, error
from deckline.files.rows import Row, ShapeOf, header_place, headings_at, is_comment

_TOTAL = re.compile(r"((grand|fleet) )?(totals?|sum|average|mean|median):?", re.IGNORECASE)
_LAST_ROWS = 4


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
            if not filled or (is_comment(cells) and (not fits or (filled == [0] and width > 1))):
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


def find_header(rows: Sequence[Row], shape_of: ShapeOf, source: Source) -> Header:
    """`rows` are the first of the file."""
    count, place = header_place(rows, shape_of)
    if not count:
        found = next((row for row in rows if "".join(row.cells).strip() and not is_comment(row.cells)), None)
        if found is None:
            raise error("the fleet is empty", Location(source), "Write a header, then one ship to a row.")
        hint = "Head each column with a key of a ship file and its unit, such as `name,length [m],breadth [m]`."
        raise error("no heading names an input", Location(source, found.line), hint)
    names, skip = headings_at(rows, place, shape_of)
    body = [row.cells for row in rows[skip:] if "".join(row.cells).strip() and not is_comment(row.cells)]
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


def without_totals(piece: Piece) -> Piece:
    """Puts a spreadsheet's closing sums in error, since the sums of a few small ships look like a large one."""
    if piece.done < 1:
        return piece
    table, faults = piece.table, dict(piece.faults)
    named = [n for n, heading in enumerate(table.columns) if heading.strip().lower() == "name"]
    for row in reversed(range(table.height)[-_LAST_ROWS:]):
        cells = [str(cell or "").strip() for cell in table.row(row)]
        place = next((n for n in (*named, *range(len(cells))) if cells[n]), 0)
        # A word that other rows have too is a value, such as an owner.
        if not _TOTAL.fullmatch(cells[place]) or (table[:, place] == table[row, place]).sum() > 1:
            break
        faults[row] = (
            f"line {piece.lines[row]} is labelled `{cells[place]}`, so it is not taken for a ship. "
            "Take the row out, or name it otherwise if it is one."
        )
    return replace(piece, faults=faults)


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
