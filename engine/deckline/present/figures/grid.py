"""The rows of a table as cells, each shaded by its value."""

import math
from functools import partial
from typing import Any

import numpy as np
from matplotlib.colors import LinearSegmentedColormap
from matplotlib.figure import Figure

from deckline.files.units import parse_unit
from deckline.files.values import heading
from deckline.present.figures.sheet import PAGE_WIDTH, Sheet, signed
from deckline.present.plot_style import COLOURS, INK, LINE, Drawing, label
from deckline.rules.rulebook import GRID_AXES

_SHADES = LinearSegmentedColormap.from_list("shades", ["#f4f8fb", COLOURS[6], COLOURS[1], "#023858"])
# More places than this along an axis leave no room for a number in each cell.
_MOST_LABELLED = 24

Cells = dict[tuple[float, float], float]


def cells_of(sheet: Sheet) -> Cells:
    """The value at each place, in the units of the axes. Rows that share a place are added."""
    if (found := sheet.known(sheet.plan.whole, *GRID_AXES)) is None:
        return {}
    if len({len(one.members) for one in found}) > 1:
        sheet.remarks.append("Nothing is drawn, since `across`, `up` and `shade` do not take the same rows.")
        return {}
    scales = [float(parse_unit(sheet.plan.axes[axis][1]).scale) for axis in GRID_AXES.values()]
    cells: Cells = {}
    for x, y, value in (np.array([one.members for one in found], float).T / scales).tolist():
        cells[x, y] = cells.get((x, y), 0.0) + value
    return cells


def grid(sheet: Sheet) -> Drawing | None:
    titles = [label(heading(*sheet.plan.axes[axis])) for axis in GRID_AXES.values()]
    cells = cells_of(sheet)
    return partial(_draw, cells, titles) if cells or sheet.remarks else None


def _draw(cells: Cells, titles: list[str], figure: Figure) -> None:
    xs, ys = (sorted({place[n] for place in cells}) for n in (0, 1))
    figure.set_size_inches(PAGE_WIDTH, min(1.2 + 0.2 * len(ys), 6.5))
    axes = figure.subplots()
    axes.set(xlabel=titles[0], ylabel=titles[1])
    if not cells:
        return
    values = np.ma.masked_invalid([[cells.get((x, y), math.nan) for x in xs] for y in ys])
    low, high = min(0.0, *cells.values()), max(0.0, *cells.values())
    high = high if high > low else 1.0
    mesh = axes.pcolormesh(values, cmap=_SHADES, vmin=low, vmax=high, edgecolors="white", linewidth=0.8)
    for axis, places in ((axes.xaxis, xs), (axes.yaxis, ys)):
        shown = range(0, len(places), math.ceil(len(places) / _MOST_LABELLED))
        axis.set_ticks([n + 0.5 for n in shown], [signed(f"{places[n]:.4g}") for n in shown])
    axes.grid(False)
    axes.tick_params(length=0)
    bar: Any = figure.colorbar(mesh, label=titles[2], pad=0.02, aspect=28)
    bar.outline.set_edgecolor(LINE)
    bar.solids.set(rasterized=False, edgecolor="face")  # a page may hold no bitmap
    if max(len(xs), len(ys)) > _MOST_LABELLED:
        return
    decimals = max(0, 2 - math.floor(math.log10(max(high, -low))))
    for (x, y), value in cells.items():
        if float(text := f"{value:.{decimals}f}"):
            colour = "white" if value - low > 0.55 * (high - low) else INK
            place = xs.index(x) + 0.5, ys.index(y) + 0.5
            axes.text(*place, signed(text), ha="center", va="center_baseline", size=7.5, color=colour)
