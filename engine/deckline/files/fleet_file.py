"""A fleet file of any kind, as pieces that fit in memory."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import polars as pl

from deckline.files.disk import where_to_look
from deckline.files.fleet_csv import csv_pieces
from deckline.files.fleet_rows import Piece, without_totals
from deckline.files.problems import Location, Source, error
from deckline.files.rows import ShapeOf

PIECE_CELLS = 4_000_000


def read_pieces(path: Path, shape_of: ShapeOf) -> Iterator[Piece]:
    """At least one piece, though it may have no rows. The kind of file is told from its first bytes."""
    source, shape_of = Source.unread(path), cache(shape_of)
    try:
        with path.open("rb") as stream:
            start = stream.read(4)
        if start == b"\xd0\xcf\x11\xe0" or path.suffix.lower() == ".ods":
            hint = "Save it as .xlsx or CSV, without a password."
            raise error("this kind of workbook cannot be read", Location(source), hint)
        if start == b"PK\3\4":
            from deckline.files.fleet_workbook import workbook_piece

            yield without_totals(workbook_piece(path, source, shape_of))
        elif start == b"PAR1":
            yield from _parquet_pieces(path, source)
        else:
            yield from map(without_totals, _ahead(csv_pieces(path, source, shape_of)))
    except FileNotFoundError:
        raise error(f"there is no file {source.shown}", hint=where_to_look(path)) from None
    except OSError as failure:
        raise error(f"cannot read {source.shown}: {failure.strerror or failure}") from None


def _ahead(pieces: Iterator[Piece]) -> Iterator[Piece]:
    """Reads the next piece while the caller works on this one."""
    with ThreadPoolExecutor(1) as reader:
        piece = next(pieces, None)
        while piece:
            coming = reader.submit(next, pieces, None)
            yield piece
            piece = coming.result()


def _parquet_pieces(path: Path, source: Source) -> Iterator[Piece]:
    try:
        scan = pl.scan_parquet(path.absolute(), glob=False, hive_partitioning=False)
        size, step = scan.select(pl.len()).collect().item(), PIECE_CELLS // max(len(scan.collect_schema()), 1) + 1
        for start in range(0, max(size, 1), step):
            table = scan.slice(start, step).collect()
            end = start + table.height
            yield Piece(table, range(start + 1, end + 1), done=end / size if size else 1.0)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as failure:
        reason = str(failure).partition("\n")[0]
        raise error("this Parquet file cannot be read", Location(source), reason) from None
