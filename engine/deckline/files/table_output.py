"""Writes a table, piece by piece, as CSV, xlsx, Parquet or JSON Lines. No text can become a spreadsheet's formula."""

import datetime
import io
import math
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any

import polars as pl

from deckline.files.disk import replacing
from deckline.files.problems import error, listing
from deckline.files.values import plain_word

MAX_SHEET_ROWS, MAX_SHEET_COLUMNS, MAX_CELL_CHARACTERS = 1_048_576, 16_384, 32_767
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# A lone dash says "not given", and no spreadsheet takes it for a formula.
_HARMLESS = r"^(-|[+-][.,]?[0-9][0-9.,]*([eE][+-]?[0-9]+)?)\s*$"
# Only what a spreadsheet would show as it was typed: neither 007 nor a long serial number.
_NUMBER = re.compile(r"-?((0|[1-9][0-9]{0,14})|(0|[1-9][0-9]{0,8})\.[0-9]{1,17})")


def write_table(pieces: Iterable[pl.DataFrame], path: Path) -> None:
    """The suffix chooses the format. The file appears only once it is whole."""
    if not (writer := _WRITERS.get(path.suffix.lower())):
        raise error(f"cannot tell what kind of file {path} should be", hint=f"End it in {listing(_WRITERS, 'or')}.")
    with replacing(path) as scratch, scratch.open("wb") as stream, TemporaryDirectory(prefix="deckline-") as folder:
        try:
            writer(pieces, stream, Path(folder))
        except pl.exceptions.PolarsError as failure:
            raise OSError(str(failure).partition("\n")[0]) from None


def write_csv(pieces: Iterable[pl.DataFrame], stream: IO[bytes]) -> None:
    for number, piece in enumerate(pieces):
        names = _defused(pl.Series(piece.columns))
        table = pl.DataFrame([_defused(_flat(column)).alias(name) for column, name in zip(piece, names, strict=True)])
        # Polars would report a closed pipe as it does any other failure, so Python does the writing.
        table.write_csv(held := io.BytesIO(), include_header=not number)
        stream.write(held.getbuffer())


def _flat(column: pl.Series) -> pl.Series:
    """Parquet has types that a cell cannot hold."""
    if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Duration, pl.Object):
        return pl.Series(column.name, [None if cell is None else str(cell) for cell in column.to_list()], pl.String)
    return column.cast(pl.String) if column.dtype in (pl.Categorical, pl.Enum) else column


def _defused(column: pl.Series) -> pl.Series:
    if column.dtype != pl.String or column.null_count() == len(column):
        return column
    # The least and greatest text clear most columns, far sooner than a search would.
    least, greatest = str(column.min())[:1], str(column.max())[:1]
    starts = [start for start in _FORMULA_STARTS if least <= start <= greatest]
    if not starts:
        return column
    rows = column.to_frame("text").select(pl.any_horizontal(pl.first().str.starts_with(start) for start in starts))
    places = rows.to_series().arg_true()
    places = places.filter(~column.gather(places).str.contains(_HARMLESS))
    return column.clone().scatter(places, "'" + column.gather(places)) if len(places) else column


def _json_lines(pieces: Iterable[pl.DataFrame], stream: IO[bytes], folder: Path) -> None:
    for piece in pieces:
        piece.with_columns(_flat(column) for column in piece if column.dtype == pl.Binary).write_ndjson(stream)


def _parquet(pieces: Iterable[pl.DataFrame], stream: IO[bytes], folder: Path) -> None:
    """Polars cannot add to a Parquet file, so the pieces wait on disk."""
    parts = []
    for number, piece in enumerate(pieces):
        parts.append(folder / f"{number}.parquet")
        piece.write_parquet(parts[-1], compression="lz4")
    pl.scan_parquet(parts, glob=False, hive_partitioning=False).sink_parquet(stream)


def _workbook(pieces: Iterable[pl.DataFrame], stream: IO[bytes], folder: Path) -> None:
    import xlsxwriter

    options = {"constant_memory": True, "tmpdir": folder, "default_date_format": "yyyy-mm-dd"}
    # After a failure XlsxWriter leaves its archive open, and Python would complain of a file that was closed under it.
    held = io.BytesIO()
    try:
        with xlsxwriter.Workbook(held, options) as workbook:
            sheet, bold, row = workbook.add_worksheet("Results"), workbook.add_format({"bold": True}), 0
            for piece in pieces:
                if row + piece.height >= MAX_SHEET_ROWS or piece.width > MAX_SHEET_COLUMNS:
                    raise error("the results are more than a sheet can hold", hint="Write .csv or .parquet.")
                piece = pl.DataFrame([_flat(column) for column in piece])
                for n, column in enumerate(piece if not row else ()):
                    longest = max(len(str(cell)) for cell in (column.name, *column.head(200)))
                    sheet.set_column(n, n, min(longest + 2, 60))
                    sheet.write_string(0, n, column.name, bold)
                is_name = ["name" in plain_word(name).split("_") for name in piece.columns]
                for cells in piece.iter_rows():
                    row += 1
                    for n, cell in enumerate(cells):
                        if cell is not None:
                            _put(sheet, row, n, cell, is_name[n])
            sheet.freeze_panes(1, 0)
    except xlsxwriter.exceptions.XlsxFileError as failure:
        raise OSError(str(failure)) from None
    stream.write(held.getbuffer())


def _put(sheet: Any, row: int, column: int, cell: Any, is_name: bool) -> None:
    if isinstance(cell, bool):
        sheet.write_boolean(row, column, cell)
    elif isinstance(cell, float) and math.isfinite(cell):
        sheet.write_number(row, column, cell)
    elif type(cell) is datetime.date and cell.year > 1900:
        sheet.write_datetime(row, column, cell)
    elif _NUMBER.fullmatch(text := str(cell)) and not is_name:
        sheet.write_number(row, column, float(text))
    elif len(text) > MAX_CELL_CHARACTERS:
        raise error(f"a text in row {row} is longer than a sheet's cell can hold", hint="Write .csv or .parquet.")
    elif text.startswith("<r>") and text.endswith("</r>"):
        # XlsxWriter would take this for its own markup.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:])
    else:
        sheet.write_string(row, column, text)


_WRITERS: dict[str, Callable[[Iterable[pl.DataFrame], IO[bytes], Path], None]] = {
    ".csv": lambda pieces, stream, folder: write_csv(pieces, stream),
    ".xlsx": _workbook,
    ".parquet": _parquet,
    ".jsonl": _json_lines,
    ".ndjson": _json_lines,
}
