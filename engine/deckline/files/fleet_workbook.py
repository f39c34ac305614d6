"""Reads a fleet from the sheet of a workbook that holds one."""

from dataclasses import replace
from pathlib import Path

from deckline.files.fleet_rows import Piece, find_header
from deckline.files.problems import Source, listing
from deckline.files.rows import ShapeOf, header_place
from deckline.files.workbook import best_sheet


def workbook_piece(path: Path, source: Source, shape_of: ShapeOf) -> Piece:
    sheets, title, rows = best_sheet(path, source, lambda first: header_place(first, shape_of)[0])
    # A cell of a workbook cannot have been shifted, so a column without a heading is one of the user's own.
    if rows:
        count, place = header_place(rows, shape_of)
        names = rows[place].cells
        for n in range(len(names) if count else 0):
            if not names[n].strip() and any(row.cells[n].strip() for row in rows[place + 1 :]):
                names[n] = f"column {n + 1}"
    header = find_header(rows, shape_of, source)
    others = listing(f"`{other}`" for other in sheets if other != title)
    notes = (f"The fleet is read from the sheet `{title}`, not from {others}.",) if others else ()
    return replace(header.piece(rows[header.skip :]), notes=notes)
