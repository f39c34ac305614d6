"""Tables of text that are laid out once, and shown both in the terminal and on a page."""

from collections.abc import Sequence
from dataclasses import dataclass

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table

from deckline.present.console import STYLES, section, text

_ROW_STYLES = {"strong": "bold", "minor": "dim"}


@dataclass(frozen=True)
class Row:
    """`style` is strong, minor or nothing. `level` indents the first cell."""

    cells: Sequence[str]
    style: str = ""
    level: int = 0


@dataclass(frozen=True)
class Sheet:
    """`layout` has a letter for each column: l for text, r for figures. With no rows, only the notes are shown."""

    title: str
    headings: Sequence[str]
    layout: str
    rows: Sequence[Row]
    notes: Sequence[str] = ()


def status_of(cell: str) -> str:
    """The verdict or status that a cell holds, if any."""
    return word if (word := cell.replace(" ", "-")) in STYLES else ""


def sheet_view(sheet: Sheet) -> list[RenderableType]:
    table = Table(box=None, pad_edge=False, header_style="dim", show_header=any(sheet.headings))
    for title, side in zip(sheet.headings, sheet.layout, strict=True):
        table.add_column(text(title), justify="right" if side == "r" else "left", overflow="fold")
    for row in sheet.rows:
        first, *rest = (text((cell, STYLES.get(status_of(cell), ""))) for cell in row.cells)
        table.add_row(Padding(first, (0, 0, 0, 2 * row.level)), *rest, style=_ROW_STYLES.get(row.style))
    return section(sheet.title, Group(*[table] * bool(sheet.rows), *map(text, sheet.notes)))
