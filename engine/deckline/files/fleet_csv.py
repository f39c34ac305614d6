"""Reads a fleet's CSV file in pieces. Polars splits a piece that is regular; any other is split line by line."""

import csv
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import polars as pl

from deckline.files.csv_rows import decimal_mark, delimiter_of
from deckline.files.disk import encoding_of
from deckline.files.fleet_rows import HEADER_WITHIN, Header, Piece, Row, ShapeOf, find_header, header_place
from deckline.files.problems import Location, Source, error

PIECE_CHARACTERS = 8 * 2**20
MAX_LINE = 2**20
MAX_LINES_IN_ROW = 100
_SAMPLE_ROWS = 2000
_QUOTE, _LINE_END = b'"\n'


def csv_pieces(path: Path, source: Source, shape_of: ShapeOf) -> Iterator[Piece]:
    with path.open("rb") as raw:
        encoding = encoding_of(raw.read(200))
    wide, size = encoding.startswith("utf-16"), path.stat().st_size
    with path.open(
        encoding=encoding if wide else "utf-8-sig", errors="replace" if wide else "surrogateescape"
    ) as stream:
        data, notes = _block(stream, source)
        start = [line.decode() for line in data.split(b"\n", _SAMPLE_ROWS)[:_SAMPLE_ROWS]]
        delimiter = _delimiter(start, shape_of)
        rows = list(_rows(start, 1, delimiter))
        header = find_header(rows, shape_of, source)
        decimal, remarks = _decimal(header, rows, shape_of)
        line = rows[header.skip].line if header.skip < len(rows) else len(start) + 1
        data = b"".join(data.split(b"\n", line - 1)[line - 1 :])
        while True:
            count = int(np.count_nonzero(np.frombuffer(data, np.uint8) == _LINE_END))
            piece = _regular(data, range(line, line + count), header, delimiter) or header.piece(
                _rows(data.decode().split("\n"), line, delimiter)
            )
            done, line = min(os.lseek(stream.fileno(), 0, os.SEEK_CUR) / size, 0.999), line + count
            data, later = _block(stream, source)
            yield replace(piece, decimal=decimal, notes=(*notes, *remarks), done=done if data else 1.0)
            if not data:
                return
            notes = later


def _block(stream: TextIO, source: Source) -> tuple[bytes, tuple[str, ...]]:
    """The next whole rows, in UTF-8, and what should be said about their encoding."""
    text = stream.read(PIECE_CHARACTERS)
    text += (rest := stream.readline(MAX_LINE))
    if len(rest) == MAX_LINE:
        raise error(f"a line is longer than the limit of {MAX_LINE >> 20} MB", Location(source))
    if "\0" in text:
        raise error("this is not a text file", Location(source), "Save the fleet as .csv, .xlsx or .parquet.")
    if '"' in text and text.count('"') % 2:
        for _ in range(MAX_LINES_IN_ROW):
            text += (rest := stream.readline(MAX_LINE))
            if rest.count('"') % 2:
                break
    if text and not text.endswith("\n"):
        text = text.rstrip("\x1a") + "\n"
    try:
        return text.encode(), ()
    except UnicodeEncodeError:
        # Only the bytes that did not decode, so that one stray byte does not spoil every accent in the file.
        text = re.sub(
            "[\udc80-\udcff]+", lambda run: run[0].encode(errors="surrogateescape").decode("cp1252", "replace"), text
        )
        note = "Text that is not UTF-8 is read as Windows-1252. If names look wrong, save the file as UTF-8."
        return text.encode(), (note,)


def _delimiter(lines: list[str], shape_of: ShapeOf) -> str:
    """The one under which the header names most inputs."""
    evenest = delimiter_of("\n".join(line for line in lines[:HEADER_WITHIN] if not line.startswith("#")))
    return max(
        dict.fromkeys((evenest if evenest.isascii() and evenest != '"' else ",") + ",;\t|"),
        key=lambda one: header_place(list(_rows(lines[:HEADER_WITHIN], 1, one)), shape_of)[0],
    )


def _decimal(header: Header, rows: list[Row], shape_of: ShapeOf) -> tuple[str | None, tuple[str, ...]]:
    """The decimal mark that the first rows' inputs vouch for. A comma is never taken for one silently."""
    places = [n for name, n in header.columns.items() if shape_of(name) == "number"]
    whole = (row.cells for row in rows[header.skip :] if len(row.cells) in header.widths)
    cells = list({cells[n].strip(): None for cells in whole for n in places})
    mark = decimal_mark(cells)
    if mark == ",":
        sure = next(cell for cell in cells if decimal_mark([cell]))
        return mark, (f"Commas are read as decimal marks and points as thousands, because of `{sure[:40]}`.",)
    if mark and (grouped := next((cell for cell in cells if re.match(r"[+-]?[1-9]\d{0,2},\d{3}(?!\d)", cell)), "")):
        return mark, (f"The comma in `{grouped[:40]}` is read as thousands, because other numbers have points.",)
    return None, ()


def _rows(lines: list[str], first: int, delimiter: str) -> Iterator[Row]:
    """A quote that is never closed spoils its own line only."""
    place = 0
    while place < len(lines):
        line, used, fault = lines[place], 1, ""
        cells = line.split(delimiter)
        if '"' in line:
            ahead = (lines[n] + "\n" for n in range(place, len(lines)))
            reader = csv.reader(
                islice(ahead, 1 if line.startswith("#") else MAX_LINES_IN_ROW),
                delimiter=delimiter,
                skipinitialspace=True,
                strict=True,
            )
            try:
                cells, used = next(reader), reader.line_num
            except csv.Error:
                if line.count('"') % 2 or len(line) > csv.field_size_limit():
                    fault = 'has a quote that is not closed. Close it, or write it twice ("") inside a quoted cell.'
                else:
                    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        yield Row(first + place, cells, fault)
        place += used


def _regular(data: bytes, lines: range, header: Header, delimiter: str) -> Piece | None:
    """None unless each line is one ship with a cell for each heading. Polars would fill a short row silently."""
    codes = np.frombuffer(data, np.uint8)
    splits = codes == ord(delimiter)
    count = int(np.count_nonzero(splits))
    if b'"' in data:
        quotes, edges = np.flatnonzero(codes == _QUOTE), [ord(delimiter), _LINE_END, _QUOTE]
        opens, closes = quotes[::2], quotes[1::2]
        if len(quotes) % 2 or not np.isin(codes[np.concatenate([opens - 1, closes + 1])], edges).all():
            return None
        places = np.flatnonzero(splits)
        count -= int((places.searchsorted(closes) - places.searchsorted(opens)).sum())
    if not lines or count % len(lines) or (width := count // len(lines) + 1) not in header.widths:
        return None
    try:
        table = pl.read_csv(
            data, has_header=False, separator=delimiter, schema={str(n): pl.String for n in range(width)}
        )
    except pl.exceptions.PolarsError:
        return None
    unused = [table[:, n] for n in range(width) if n not in header.columns.values()]
    if table.height != len(lines) or any(column.null_count() < len(column) for column in unused):
        return None
    # Only a row that starts with a blank or a # can be blank or a comment.
    first = pl.first()
    doubtful = table.filter(first.is_null() | (first < "$"))
    others = [pl.nth(n).str.strip_chars().fill_null("") == "" for n in range(1, width)]
    if doubtful.height and (not others or doubtful.select(pl.all_horizontal(others).any()).item()):
        return None
    return Piece(pl.DataFrame({name: table[:, n] for name, n in header.columns.items()}), lines)
