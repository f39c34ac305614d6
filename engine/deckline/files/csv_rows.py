"""Small CSV files as rows of cells that know their line."""

import csv
import io
import re
from dataclasses import dataclass

from deckline.files.problems import Location, Source, error
from deckline.files.yaml_tree import Text

_DELIMITERS = "\t;,"


@dataclass(frozen=True)
class Sheet:
    header: list[Text]
    rows: list[list[Text]]
    decimal: str | None = None


def delimiter_of(text: str) -> str:
    """The separator that Excel's `sep=` line names, or else the one that splits the first lines most evenly."""
    if match := re.match(r'"?sep=(.)', text):
        return match[1]
    lines = [line for line in re.sub(r'"[^"]*"', "", text[:65536]).split("\n")[:50] if line.strip()]

    def evenness(delimiter: str) -> int:
        counts = [line.count(delimiter) for line in lines if delimiter in line]
        return max(map(counts.count, counts), default=0)

    return max(_DELIMITERS, key=evenness) if any(map(evenness, _DELIMITERS)) else ","


def decimal_mark(cells: list[str]) -> str | None:
    """The decimal mark, if some number can be read only one way and no other contradicts it."""
    sure = r"[+-]?(0M\d+|\d+M(\d\d?|\d{4,})|\d{4,}M\d+|\d{1,3}(G\d{3})+M\d+|\d{1,3}(G\d{3}){2,})(?![\d.,]).*"
    marks = [
        mark
        for mark, group in (".,", ",.")
        if any(map(re.compile(sure.replace("M", f"[{mark}]").replace("G", f"[{group}]")).fullmatch, cells))
    ]
    return marks[0] if len(marks) == 1 else None


def read_sheet(source: Source) -> Sheet:
    """The header and the rows under it. Titles, comments, blank rows and blank columns are passed over."""
    reader = csv.reader(io.StringIO(source.text), delimiter=delimiter_of(source.text), skipinitialspace=True)
    rows = []
    try:
        for cells in reader:
            if any(cell.strip() for cell in cells) and not cells[0].startswith(("#", "sep=")):
                rows.append([Text(cell.strip(), Location(source, reader.line_num)) for cell in cells])
    except csv.Error as failure:
        raise error(f"not valid CSV: {failure}", Location(source, reader.line_num), "Check its quotes.") from None
    start = next((n for n, row in enumerate(rows) if sum(map(bool, row)) > 1), 0)
    rows = rows[start:]
    if len(rows) < 2:
        raise error("the table has no rows", Location(source), "Write a header, then one row to a line.")
    used = sorted({n for row in rows for n, cell in enumerate(row) if cell})
    header, *body = [[row[n] if n < len(row) else Text("", row[0].location) for n in used] for row in rows]
    for row in body:
        if any(cell and not name for name, cell in zip(header, row, strict=True)):
            hint = "Give the column a heading, or put quotes round a cell that holds a comma."
            raise error("this row has a cell under no heading", row[0].location, hint)
    return Sheet(header, body, decimal_mark([cell for row in body for cell in row]))
