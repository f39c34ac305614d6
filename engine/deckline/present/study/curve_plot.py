"""Draws a stage's curves: a panel for each case, all on the same scales."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import NullLocator

from deckline.analyse.study.curves import Curve, Curves
from deckline.present.plot_style import INK, MUTED, WIDTH, label, series
from deckline.present.wording import RAISED

# A logarithmic scale shows at most so many decades below the threshold, or twice as many below the top.
_DECADES = 12
_MARK: dict[str, Any] = {"ms": 7, "mec": "white", "mew": 1, "ls": "", "zorder": 4, "clip_on": False}
_THRESHOLD: dict[str, Any] = {"color": MUTED, "lw": 1, "ls": (0, (5, 3))}


def draw_curves(curves: Curves, figure: Figure) -> None:
    count, across = len(curves.panels), min(len(curves.panels), 2)
    down = math.ceil(count / across)
    figure.set_size_inches(WIDTH, 1.0 + 3.3 * down)
    grid = figure.subplots(down, across, sharex=True, sharey=True, squeeze=False).ravel()
    names = list(dict.fromkeys(_name(curves, curve) for curve in curves.every))
    floor = _floor(curves)
    for number, (axes, panel) in enumerate(zip(grid, curves.panels, strict=False)):
        if curves.logarithmic:
            axes.set_yscale("log")
            axes.yaxis.set_minor_locator(NullLocator())
            # The style reads no mathematics in text, so the usual labels would come out as their source.
            axes.yaxis.set_major_formatter(lambda value, _: _tick(value))
        for curve in panel:
            _draw(axes, curves, curve, series(names.index(_name(curves, curve))), floor)
        if curves.panel:
            title = curves.panel.text(panel[0].rows[0])
            axes.set_title(label(f"{curves.panel.name} {title}" if curves.panel.is_number else title))
        axes.tick_params(labelbottom=True)
        axes.set_xlabel(_words(curves.x.heading) if number >= count - across else "")
        axes.set_ylabel("" if number % across else _words(curves.y.heading, 45))
    for axes in grid[count:]:
        axes.remove()
    if floor > 0:
        grid[0].set_ylim(bottom=floor)
    handles = [Line2D([], [], label=_words(name, 36), **series(n)) for n, name in enumerate(names) if name]
    if handles:
        figure.legend(handles=handles, loc="outside upper center", ncols=min(len(handles), 5))
    if handles := _key(curves):
        figure.legend(handles=handles, loc="outside lower center", ncols=len(handles))


def _words(name: str, most: int = 60) -> str:
    return label(name[:1].upper() + name[1:].replace("_", " "), most)


def _name(curves: Curves, curve: Curve) -> str:
    return f"{curves.each.name} {curves.each.text(curve.rows[0])}" if curves.each else ""


def _tick(value: float) -> str:
    power = round(math.log10(value))
    return (
        f"{value:g}" if 0 <= power <= 3 or not math.isclose(value, 10.0**power) else "10" + str(power).translate(RAISED)
    )


def _floor(curves: Curves) -> float:
    """Where a logarithmic scale is cut off, or minus infinity if all fits. A band does not stretch it far."""
    values = curves.y.values[~curves.y.blank]
    if not curves.logarithmic or not (values > 0).any():
        return -math.inf
    levels = curves.threshold.values[curves.threshold.values > 0] if curves.threshold else []
    cut = min(levels) / 10.0**_DECADES if len(levels) else values.max() / 100.0**_DECADES
    if cut >= values.max():
        cut = values.max() / 100.0**_DECADES
    if values.min() >= cut:
        marks = [curve.mark.y for curve in curves.every if curve.mark and curve.mark.y > 0]
        cut = max(cut, min([values.min(), *levels, *marks]) / 5)
    return float(cut) if any((one.values < cut).any() for one in (curves.y, *curves.band)) else -math.inf


def _draw(axes: Axes, curves: Curves, curve: Curve, style: dict[str, Any], floor: float) -> None:
    colour = style["color"]
    if curves.band:
        low, high = (one.values[curve.rows] for one in curves.band)
        # A band that has parted from its curve would be read as another's.
        holds = (low <= curve.y) & (curve.y <= high)
        low, high = np.maximum([low, high], floor)
        axes.fill_between(curve.x, low, high, where=holds, color=colour, alpha=0.16, lw=0)
    if curves.threshold:
        axes.plot(curve.x, curves.threshold.values[curve.rows], **_THRESHOLD)
    axes.plot(curve.x, np.maximum(curve.y, floor / 1000), marker=".", ms=3, **style)
    if (mark := curve.mark) and not math.isnan(mark.x + mark.y):
        # One that is off the scale points down from its edge.
        axes.plot(mark.x, max(mark.y, floor), color=colour, marker="v" if mark.y < floor else "o", **_MARK)


def _key(curves: Curves) -> list[Any]:
    handles: list[Any] = []
    if curves.marks:
        handles.append(Line2D([], [], color=INK, marker="o", label=label(curves.marks, 45), **_MARK))
    if curves.threshold:
        handles.append(Line2D([], [], label=_words(curves.threshold.name, 30), **_THRESHOLD))
    if curves.band:
        handles.append(Patch(color=INK, alpha=0.16, lw=0, label=_words(" to ".join(one.name for one in curves.band))))
    return handles
