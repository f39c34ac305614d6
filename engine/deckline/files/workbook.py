"""The rows of the one sheet of a workbook that is wanted, as text."""

import datetime
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl

from deckline.files.cells import number_text
from deckline.files.problems import DecklineError, Location, Source, error
from deckline.files.rows import HEADER_WITHIN, Row

MAX_EXPANDED_BYTES = 256 * 2**20
_UNWORKED_FORMULA = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")
# How likely a sheet is to be the one, from its first rows.
Merit = Callable[[list[Row]], int]


def best_sheet(path: Path, source: Source, merit: Merit) -> tuple[dict[str, int], str, list[Row]]:
    """The merit of each visible sheet, the title of the best, and its rows, all of one width."""
    try:
        with warnings.catch_warnings(action="ignore"):
            sheets, title, rows = _read(path, source, merit)
    except (DecklineError, OSError):
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        hint = "Open it in a spreadsheet program and save it as .xlsx, without a password."
        raise error("this is not a workbook that can be read", Location(source), hint) from None
    width = max((len(row.cells) for row in rows), default=0)
    if width * len(rows) > MAX_EXPANDED_BYTES // 8:
        raise error(f"the sheet `{title}` has too many cells", Location(source), "Save the sheet as CSV.")
    return sheets, title, [Row(row.line, row.cells + [""] * (width - len(row.cells))) for row in rows]


def _read(path: Path, source: Source, merit: Merit) -> tuple[dict[str, int], str, list[Row]]:
    with zipfile.ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_EXPANDED_BYTES:
            message = f"the workbook expands to more than the limit of {MAX_EXPANDED_BYTES >> 20} MB"
            raise error(message, Location(source), "Save the sheet as CSV.")
        unworked = any(_UNWORKED_FORMULA.search(archive.read(n)) for n in archive.namelist() if "worksheets/" in n)
    with ExitStack() as stack:

        def opened(values: bool) -> Any:
            stream = stack.enter_context(path.open("rb"))
            return stack.enter_context(closing(openpyxl.load_workbook(stream, read_only=True, data_only=values)))

        sheets = [sheet for sheet in opened(True).worksheets if sheet.sheet_state == "visible"]
        merits = {sheet.title: merit(list(islice(_rows(sheet), HEADER_WITHIN))) for sheet in sheets}
        best = max(sheets, key=lambda sheet: merits[sheet.title])
        rows = list(_rows(best, opened(False)[best.title] if unworked else None))
        return merits, best.title, rows


def _rows(sheet: Any, formulas: Any = None) -> Iterator[Row]:
    """A formula that no program has worked out is given as it is written, since it must not pass for a blank."""
    for one in filter(None, (sheet, formulas)):
        one.reset_dimensions()
    written = formulas.iter_rows() if formulas else None
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if written:
            cells = [
                formula if cell.value is None and cell.data_type == "n" else cell
                for cell, formula in zip(cells, next(written), strict=True)
            ]
        texts = [_text(cell) for cell in cells]
        while texts and not texts[-1]:
            texts.pop()
        if texts:
            yield Row(line, texts)


def _text(cell: Any) -> str:
    match value := cell.value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case int() | float() if "%" in cell.number_format:
            return f"{value * 100:.15g}%"
        case int() if re.fullmatch("00+", cell.number_format):
            return str(value).zfill(len(cell.number_format))
        case float():
            return number_text(value)
        case datetime.datetime() if value.time() == datetime.time():
            return value.date().isoformat()
    return str(value)
