"""A table, a curve, offsets or claims, from CSV or a workbook, as rows of cells that know their line."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from deckline.files.disk import read_source
from deckline.files.problems import DecklineError, Location, Source, error, listing, tell
from deckline.files.rows import (
    HEADER_WITHIN,
    SPREADSHEET_ERROR,
    Row,
    ShapeOf,
    decimal_of,
    delimiter_of,
    doubtful_point,
    header_place,
    headings_at,
    is_comment,
    is_unit,
    split_rows,
)
from deckline.files.values import NOT_GIVEN, name_and_unit, split_heading
from deckline.files.yaml_tree import Text
from deckline.files.yaml_tree import place as place_of

WORKBOOKS = (".xlsx", ".xlsm")
SHEET_FILES = (".csv", ".tsv", ".txt", *WORKBOOKS)
MAX_LINES, MAX_CELLS = 200_000, 2_000_000
_FIGURE = re.compile(r"\s*[-−–+]?[.,]?\d")
_HUNDREDS = re.compile(r"[1-9]\d\d\.\d")
_EITHER_WAY = re.compile(r"[-−+]?[1-9]\d{0,2}[.,]\d{3}(?!\d)")


@dataclass(frozen=True)
class Sheet:
    header: list[Text]
    rows: list[list[Text]]
    decimal: str | None = None
    has_units_row: bool = False


class _FromWorkbook(Source):
    """Its text is one sheet as CSV, row for line. Its numbers have points, whatever its texts have."""


def sheet_source(
    path: Path, label: str | None = None, named_at: Location | None = None, shape_of: ShapeOf | None = None
) -> Source:
    """As `read_source`, but of a workbook the text is the one sheet that holds what is wanted."""
    if path.suffix.lower() not in WORKBOOKS or not path.is_file():
        return read_source(path, label, named_at)
    from deckline.files.workbook import best_sheet

    def merit(rows: list[Row]) -> int:
        if shape_of:
            return header_place(rows, shape_of)[0]
        # A cover sheet may have a date or a number too, but not in every row under a header.
        figures = [
            any(map(_FIGURE.match, row.cells)) for row in rows[_likeliest_header(rows) + 1 :] if _filled(row) > 1
        ]
        return (len(figures) > 1) + (sum(figures) > 1 and all(figures[1:]))

    source = Source.unread(path, label)
    try:
        merits, title, rows = best_sheet(path, source, merit)
    except OSError as failure:
        raise error(f"cannot read {source.shown}: {failure.strerror}", named_at) from None
    if merits[title] and len(alike := [f"`{one}`" for one in merits if merits[one] == merits[title]]) > 1:
        message = f"the sheets {listing(alike)} could each be the one that is meant"
        raise error(message, Location(source), "Hide the others, or save that sheet as CSV.")
    if len(merits) > 1:
        tell(source, f"The sheet `{title}` is read.")
    text, line = io.StringIO(), 1
    for row in rows:
        text.write("\n" * (row.line - line))
        csv.writer(text, lineterminator="\n").writerow(" ".join(cell.split()) for cell in row.cells)
        line = row.line + 1
    return _FromWorkbook(source.label, text.getvalue(), source.path)


def read_sheet(source: Source, shape_of: ShapeOf | None = None) -> Sheet:
    """The header and the rows under it. Titles, comments, blank rows and blank columns are passed over.

    `shape_of` knows the headings to look for. Without it, as for a rule file's table, any heading will do.
    """
    if source.text.strip().count("\n") >= MAX_LINES:
        raise error(f"the table has more than {MAX_LINES:,} lines", Location(source), "Give fewer rows.")
    lines, is_workbook = [line.lstrip(" ") for line in source.text.split("\n")], isinstance(source, _FromWorkbook)
    delimiter = "," if is_workbook else delimiter_of([line for line in lines if line.strip()], shape_of)
    rows = [row for row in split_rows(lines, 1, delimiter) if _filled(row) and not _is_sep_line(row)]
    named, place = header_place(rows, shape_of) if shape_of else (0, 0)
    place = place if named else _likeliest_header(rows)
    rows = rows[place : place + 1] + [row for row in rows[place + 1 :] if not _is_remark(row, rows[place])]
    if len(rows) < 2:
        raise error("the table has no rows", Location(source), "Write a header, then one row to a line.")
    at = Location(source, rows[0].line)
    if faulty := next((row for row in rows if row.fault), None):
        raise error(f"not valid CSV: this line {faulty.fault}".rstrip("."), Location(source, faulty.line))
    if all(_FIGURE.match(cell) for cell in rows[0].cells if cell.strip()):
        raise error("the table has no header", at, "Above the figures, give each column's name and unit.")
    shapes = shape_of if shape_of and named else _shapes_by_content(rows)
    try:
        names, skip = headings_at(rows, 0, shapes)
    except DecklineError as failure:
        raise error(failure.problems[0].message, at, failure.problems[0].hint) from None
    if skip == len(rows):
        raise error("the table has no rows", at, "Write a header, then one row to a line.")
    header, *body = _squared([Row(at.line, names), *rows[skip:]], source)
    columns = [n for n, name in enumerate(header) if _holds_figures(name, shapes)]
    figures = [row[n] for row in (header, *body) for n in columns if _FIGURE.match(row[n])]
    decimal, notes = decimal_of(list(map(str, figures)))
    # Where points may well mark thousands, as they do beside semicolons, `3.765` is as doubtful as `3,765`.
    # So it is in millimetres, but hardly `888.125`, which as thousands would be longer than any ship.
    in_mm = any(name_and_unit(name)[1] == "mm" for name in header) and not any(map(_HUNDREDS.match, figures))
    is_suspect = decimal == "," if is_workbook else decimal != "," and (delimiter == ";" or in_mm)
    if is_suspect and (cell := doubtful_point(list(figures))):
        hint = f"Write {cell.replace('.', '')} or {re.sub(r'(?<=[.]...)', '0', cell, count=1)}, whichever is meant."
        hint = "Store the figures as numbers, not as text." if is_workbook else hint
        raise error(f"the point in `{cell}` could mark decimals or thousands", place_of(cell), hint)
    if not is_workbook and any(map(_EITHER_WAY.match, figures)):
        tell(source, *notes)
    return Sheet(header, body, None if is_workbook else decimal, skip > 1)


def _filled(row: Row) -> int:
    return sum(bool(cell.strip()) for cell in row.cells)


def _is_sep_line(row: Row) -> bool:
    return row.line == 1 and row.cells[0].lstrip('"').startswith("sep=")


def _is_remark(row: Row, header: Row) -> bool:
    """`#2 hold,0.6` is a row, and must not be lost as a comment. A row of dashes says nothing."""
    is_row = row.cells[0][1:2].strip() and _filled(row) == _filled(header) and any(map(_FIGURE.match, row.cells[1:]))
    return (is_comment(row.cells) and not is_row) or not "".join(row.cells).strip("-–— ")


def _holds_figures(name: str, shape_of: ShapeOf) -> bool:
    return bool(_FIGURE.match(name)) or shape_of(name) == "number"


def _likeliest_header(rows: list[Row]) -> int:
    """Of the rows of words above the figures, the first that has units, or else the first that is wide enough."""
    wide = [n for n, row in enumerate(rows[:HEADER_WITHIN]) if _filled(row) > 1 and not is_comment(row.cells)]
    if not wide:
        return next((n for n, row in enumerate(rows) if not is_comment(row.cells)), len(rows))
    usual = Counter(_filled(rows[n]) for n in reversed(wide)).most_common(1)[0][0]
    merits: dict[int, tuple[bool, bool]] = {}
    for n in wide:
        cells = [cell.strip() for cell in rows[n].cells if cell.strip()]
        has_units = any(name and is_unit(unit or "") for name, unit in map(name_and_unit, cells))
        if any(map(_FIGURE.match, cells)):
            # Until a header with units has been seen, this may be a title such as `Table A, 2005`.
            if merits and (max(merits.values())[0] or not any(_has_bracketed_unit(rows[m]) for m in wide if m > n)):
                break
        elif merits and all(is_unit(cell.strip("[]()")) or cell.lower() in NOT_GIVEN for cell in cells):
            above = max(merits)
            merits[above] = True, merits[above][1]
        else:
            merits[n] = has_units, len(cells) >= usual
    return max(merits, key=merits.__getitem__, default=wide[0])


def _has_bracketed_unit(row: Row) -> bool:
    return not any(map(_FIGURE.match, row.cells)) and any(is_unit(split_heading(c)[1] or "") for c in row.cells)


def _shapes_by_content(rows: list[Row]) -> ShapeOf:
    numeric = {n for row in rows[1:HEADER_WITHIN] for n, cell in enumerate(row.cells) if _FIGURE.match(cell)}
    shapes = {" ".join(name.split()): "number" if n in numeric else "text" for n, name in enumerate(rows[0].cells)}

    def shape_of(text: str) -> str | None:
        name = split_heading(text)[0]
        return (shapes.get(text) or (shapes.get(name) if name_and_unit(name)[1] is None else None)) if text else None

    return shape_of


def _squared(rows: list[Row], source: Source) -> list[list[Text]]:
    """The header and its rows, with a cell in each column that is used."""
    used = sorted({n for row in rows for n, cell in enumerate(row.cells) if cell.strip()})
    if len(used) * len(rows) > MAX_CELLS:
        raise error(f"the table has more than {MAX_CELLS:,} cells", Location(source))
    squared: list[list[Text]] = []
    for row in rows:
        at = Location(source, row.line)
        squared.append([Text(row.cells[n].strip() if n < len(row.cells) else "", at) for n in used])
        for name, cell in zip(squared[0], squared[-1], strict=True):
            if cell and not name:
                hint = "Give the column a heading, or put quotes round a cell that holds a comma."
                raise error("this row has a cell under no heading", at, hint)
            is_error = cell.startswith("#") and SPREADSHEET_ERROR.fullmatch(cell)
            if is_error and (cell is squared[-1][0] or cell.lower() not in NOT_GIVEN):
                raise error(f"`{cell}` is not a number", at, "Mend the cell in the spreadsheet, and save it again.")
    return squared
