"""A small drawing for each item of a list, in rows."""

from dataclasses import dataclass
from textwrap import wrap
from typing import Any

from deckline.files.values import split_heading
from deckline.present.figures.canvas import LETTER, TEXT_SIZE, Canvas, Cell, svg
from deckline.present.figures.plot import Plot, plot_of
from deckline.present.figures.sheet import PAGE_WIDTH, Sheet
from deckline.present.figures.small_plot import Shared, draw_legend, draw_plot, shared_by
from deckline.present.figures.table import NOT_APPLICABLE, Row, Table, table_of
from deckline.present.plot_style import INK, LINE, MUTED, RISE, label

_WIDTH = PAGE_WIDTH * 72
_ACROSS = {"plot": 3, "flooding": 1}
_HEIGHT = {"plot": 112, "flooding": 84}
_PLOT_BESIDE_SHIP, _GAP, _LINE = 160, 8, 9


@dataclass(frozen=True)
class _Panel:
    row: Row
    ship: Any
    plot: Plot | None


def panels(sheet: Sheet, items: list[Sheet]) -> tuple[str, tuple[str, ...]]:
    """The whole picture, and its rows one by one. What could not be drawn goes into the sheet's caption."""
    plan, table = sheet.plan, table_of(items)
    found = [
        _Panel(row, next(iter(one.known(plan.whole, "ship") or ()), None), plot_of(one) if plan.axes else None)
        for one, row in zip(items, table.rows, strict=True)
    ]
    _gather_remarks(sheet, items)
    found = [panel for panel in found if panel.ship or panel.plot]
    plots = [panel.plot for panel in found if panel.plot]
    shared, across = shared_by(plots) if plots else None, _ACROSS[plan.kind]
    strips: list[tuple[Canvas, float, str]] = []
    if shared:
        strips.append((canvas := Canvas(), draw_legend(canvas, _WIDTH, shared, plan.axes), "Legend"))
    for start in range(0, len(found), across):
        canvas, height, beside = Canvas(), _HEIGHT[plan.kind], found[start : start + across]
        canvas.path(([0, _WIDTH], 0.5), stroke=LINE)
        for n, panel in enumerate(beside):
            _draw(canvas, Cell(n * _WIDTH / across, 0, _WIDTH / across - _GAP, height), panel, table, shared)
        strips.append((canvas, height, "; ".join(panel.row.heading for panel in beside) or plan.title))
    whole, top = "", 0.0
    for canvas, tall, _ in strips:
        whole, top = f'{whole}<g transform="translate(0 {top:g})">{"".join(canvas.marks)}</g>', top + tall
    rows = tuple(svg("".join(canvas.marks), _WIDTH, tall, said) for canvas, tall, said in strips)
    return svg(whole, _WIDTH, top, plan.title), rows


def _gather_remarks(sheet: Sheet, items: list[Sheet]) -> None:
    numbers: dict[str, list[str]] = {}
    for one in items:
        if one.slot is not None:
            for remark in dict.fromkeys([*one.remarks, *one.not_drawn()]):
                numbers.setdefault(remark, []).append(str(one.slot + 1))
    for remark, which in numbers.items():
        sheet.remarks.append(remark if len(which) == len(items) else f"In {', '.join(which)}: {remark}")


def _draw(canvas: Canvas, cell: Cell, panel: _Panel, table: Table, shared: Shared | None) -> None:
    words = cell._replace(width=cell.width - _PLOT_BESIDE_SHIP - _GAP) if panel.ship and shared else cell
    below = _draw_words(canvas, words, panel.row, table)
    rest = words._replace(top=below, height=cell.height - below - 3)
    if panel.ship:
        from deckline.present.figures.flooding import draw_ship

        draw_ship(canvas, rest, panel.ship)
        rest = Cell(cell.width - _PLOT_BESIDE_SHIP, 5, _PLOT_BESIDE_SHIP, cell.height - 7)
    if panel.plot and shared:
        draw_plot(canvas, rest, panel.plot, shared)


def _draw_words(canvas: Canvas, cell: Cell, row: Row, table: Table) -> float:
    """The heading and the values under it. Gives where they end."""
    letters, y = int(cell.width / (LETTER * TEXT_SIZE)), 2.0
    if row.heading:
        y += _LINE
        said = label(row.heading, int(0.9 * letters) - 8 * row.worst) + " (worst)" * row.worst
        canvas.text(cell.left, y, said, RISE if row.worst else INK, font_weight="bold")
    values = [
        f"{title} {value} {unit or ''}".strip().replace(" ", "\N{NO-BREAK SPACE}")
        for (title, unit), value in zip(map(split_heading, table.headings), row.cells, strict=True)
        if value != NOT_APPLICABLE
    ]
    for line in wrap(", ".join(values), int(1.1 * letters), max_lines=2, placeholder=" …"):
        y += _LINE
        canvas.text(cell.left, y, line.replace("\N{NO-BREAK SPACE}", " "), MUTED)
    return y + 5
