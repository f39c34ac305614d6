"""Reads a fleet's CSV file in pieces. Polars splits a piece that is regular; any other is split line by line."""

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TextIO

import numpy as np
import polars as pl

from deckline.files.encodings import from_code_page, stated_code_page, wide_encoding
from deckline.files.fleet_rows import Header, Piece, find_header
from deckline.files.problems import Location, Source, error
from deckline.files.rows import MAX_LINES_IN_ROW, Row, ShapeOf, decimal_of, delimiter_of, doubtful_point, split_rows

PIECE_CHARACTERS = 8 * 2**20
MAX_LINE = 2**20
_SAMPLE_ROWS = 2000
_QUOTE, _LINE_END = b'"\n'


def csv_pieces(path: Path, source: Source, shape_of: ShapeOf) -> Iterator[Piece]:
    with path.open("rb") as raw:
        first = raw.read(1000)
    wide, code_page, size = wide_encoding(first), stated_code_page(first), path.stat().st_size
    with path.open(encoding=wide or "utf-8-sig", errors="replace" if wide else "surrogateescape") as stream:
        data, notes = _block(stream, code_page, source)
        start = [line.decode() for line in data.split(b"\n", _SAMPLE_ROWS)[:_SAMPLE_ROWS]]
        delimiter = delimiter_of(start, shape_of)
        rows = list(split_rows(start, 1, delimiter))
        header = find_header(rows, shape_of, source)
        decimal, remarks = _decimal(header, rows, shape_of, delimiter)
        line = rows[header.skip].line if header.skip < len(rows) else len(start) + 1
        data = b"".join(data.split(b"\n", line - 1)[line - 1 :])
        while True:
            count = int(np.count_nonzero(np.frombuffer(data, np.uint8) == _LINE_END))
            piece = _regular(data, range(line, line + count), header, delimiter) or header.piece(
                split_rows(data.decode().split("\n"), line, delimiter)
            )
            done, line = min(os.lseek(stream.fileno(), 0, os.SEEK_CUR) / size, 0.999), line + count
            data, later = _block(stream, code_page, source)
            yield replace(piece, decimal=decimal, notes=(*notes, *remarks), done=done if data else 1.0)
            if not data:
                return
            notes = later


def _block(stream: TextIO, code_page: str | None, source: Source) -> tuple[bytes, tuple[str, ...]]:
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
        text, notes = from_code_page(text.encode(errors="surrogateescape"), code_page, source)
        return text.encode(), notes


def _decimal(header: Header, rows: list[Row], shape_of: ShapeOf, delimiter: str) -> tuple[str | None, tuple[str, ...]]:
    """The decimal mark that the first rows' inputs vouch for. A comma is never taken for one silently."""
    places = [n for name, n in header.columns.items() if shape_of(name) == "number"]
    whole = (row.cells for row in rows[header.skip :] if len(row.cells) in header.widths)
    cells = list({cells[n].strip(): None for cells in whole for n in places})
    mark, notes = decimal_of(cells)
    if not mark and delimiter == ";" and (doubtful := doubtful_point(cells)):
        return None, (f"The point in `{doubtful[:40]}` is read as a decimal mark, not as thousands.",)
    return mark, notes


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
