"""A plot as one of many: all have the same axes, and share one legend."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator

from deckline.files.values import format_number, heading
from deckline.present.figures.canvas import LETTER, TEXT_SIZE, Canvas, Cell
from deckline.present.figures.plot import Plot, Span
from deckline.present.figures.sheet import signed
from deckline.present.plot_style import COLOURS, INK, LINE, MUTED, label

_DASHES = ("", "", "4 2", "5 2 1 2", "1 2")
_MARK_DASHES = ("3 2", "1 1.5", "6 2")
_LEFT, _BELOW, _ROW = 22, 10, 11
_THINNING = 3


@dataclass(frozen=True)
class Shared:
    """The axes, and the look of each entry by its sort and label."""

    x: Span
    y: Span
    styles: dict[tuple[str, str], dict[str, Any]]


def shared_by(plots: list[Plot]) -> Shared:
    heights = [line.y for one in plots for line in one.lines] + [[y] for one in plots for *_, y in one.points]
    values = np.concatenate([[0.0], *heights])
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    pad = 0.05 * (high - low) or 1.0
    styles: dict[tuple[str, str], dict[str, Any]] = {}
    for n, name in enumerate(dict.fromkeys(line.label for one in plots for line in one.lines)):
        dashes = _DASHES[n % len(_DASHES)]
        styles["line", name] = {"stroke": COLOURS[n % len(COLOURS)], "stroke_width": 1, "stroke_dasharray": dashes}
    for n, name in enumerate(dict.fromkeys(area.label for one in plots for area in one.areas)):
        styles["area", name] = {"fill": COLOURS[(3 + n) % len(COLOURS)], "fill_opacity": (0.3, 0.65)[n % 2]}
    for n, name in enumerate(dict.fromkeys(mark[0] for one in plots for mark in one.points)):
        styles["point", name] = {"stroke": INK, "fill": ("white", *COLOURS)[n % len(COLOURS)]}
    for n, name in enumerate(dict.fromkeys(mark[0] for one in plots for mark in one.verticals)):
        styles["vertical", name] = {"stroke": MUTED, "stroke_dasharray": _MARK_DASHES[n % len(_MARK_DASHES)]}
    along = min(one.span[0] for one in plots), max(one.span[1] for one in plots)
    return Shared(along, (low - pad, high + pad), styles)


def draw_plot(canvas: Canvas, cell: Cell, found: Plot, shared: Shared) -> None:
    left, right, top, bottom = cell.left + _LEFT, cell.left + cell.width, cell.top, cell.top + cell.height - _BELOW

    def at(x: Any, y: Any) -> tuple[Any, Any]:
        return np.interp(x, shared.x, (left, right)), np.interp(y, shared.y, (bottom, top))

    xs, ys = _ticks(shared.x, 6), _ticks(shared.y, 6)
    canvas.path(*(at(x, shared.y) for x in xs), *(at(shared.x, y) for y in ys), stroke=LINE)
    canvas.path(at(shared.x, 0), stroke=MUTED)
    for x in xs:
        canvas.text(at(x, 0)[0], bottom + 8, signed(format_number(x, 4)), MUTED, text_anchor="middle")
    for y in ys:
        canvas.text(left - 3, at(0, y)[1] + 2.4, signed(format_number(y, 4)), MUTED, text_anchor="end")
    for area in found.areas:
        x, first, second = map(_thinned, (area.x, area.first, area.second))
        canvas.path(at(np.r_[x, x[::-1]], np.r_[first, second[::-1]]), closed=True, **shared.styles["area", area.label])
    for name, x in found.verticals:
        canvas.path(at(x, shared.y), **shared.styles["vertical", name])
    for line in found.lines:
        canvas.path(at(_thinned(line.x), _thinned(line.y)), **shared.styles["line", line.label])
    for name, x, y in found.points:
        canvas.dot(*at(x, y), **shared.styles["point", name])


def _thinned(values: Any) -> Any:
    return np.r_[values[:-1:_THINNING], values[-1]] if len(values) > 100 else values


def _ticks(span: Span, most: int) -> list[float]:
    ticks = MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(*span)
    return [round(float(tick), 9) + 0.0 for tick in ticks if span[0] <= tick <= span[1]]


def draw_legend(canvas: Canvas, width: float, shared: Shared, axes: dict[str, tuple[str, str]]) -> float:
    """Gives the height that it takes."""
    y = _ROW - 2.0
    canvas.text(0, y, f"Up: {heading(*axes['y'])}. Along: {heading(*axes['x'])}.", MUTED)
    x, y = 0.0, y + _ROW
    for (sort, name), style in shared.styles.items():
        room = 26 + LETTER * TEXT_SIZE * len(said := label(name))
        if x + room > width:
            x, y = 0.0, y + _ROW
        if sort == "point":
            canvas.dot(x + 9, y - 2.5, **style)
        elif sort == "area":
            canvas.path(([x, x + 14, x + 14, x], [y, y, y - 6, y - 6]), closed=True, **style)
        else:
            canvas.path((x + 10, [y + 1, y - 7]) if sort == "vertical" else ([x, x + 14], y - 2.5), **style)
        canvas.text(x + 17, y, said)
        x += room
    return y + 5
