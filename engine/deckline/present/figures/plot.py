"""Lines against one axis, with marked points, vertical marks and shaded areas. No curve is drawn past its ends."""

import math
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from deckline.files.values import format_number, format_quantity, heading
from deckline.naval.answers import LacksError, NoAnswerError
from deckline.naval.curves import Curve
from deckline.present.figures.sheet import PAGE_WIDTH, Sheet, signed, why_not
from deckline.present.plot_style import COLOURS, INK, MARKS, MUTED, Drawing, label, series
from deckline.rules.rulebook import FigurePart

_SAMPLES = 241
_DIGITS = 4
_HATCHES = ("////", "\\\\\\\\", "....", "xxxx")
Span = tuple[float, float]


@dataclass(frozen=True)
class Line:
    label: str
    x: Any
    y: Any
    dots: bool = False


@dataclass(frozen=True)
class Area:
    label: str
    x: Any
    first: Any
    second: Any


@dataclass(frozen=True)
class Plot:
    span: Span
    lines: list[Line]
    areas: list[Area]
    points: list[tuple[str, float, float]]
    verticals: list[tuple[str, float]]


def plot(sheet: Sheet) -> Drawing | None:
    found = plot_of(sheet)
    return partial(_draw, found, sheet.plan.axes) if found else None


def plot_of(sheet: Sheet) -> Plot | None:
    parts = sheet.plan.parts
    traced = [(part, values) for part in parts["lines"] if (values := sheet.known(part, "curve", "through"))]
    points = [(sheet.label(p), at[0], at[1]) for p in parts["points"] if (at := sheet.known(p, "x", "y"))]
    verticals = [(sheet.label(p), at[0]) for p in parts["verticals"] if (at := sheet.known(p, "x"))]
    shaded = [(part, *found) for part in parts["areas"] if (found := _shaded(sheet, part))]

    reach = [x for _, values in traced for x in _ends(values)]
    marked = [mark[1] for mark in points] + [x for _, x in verticals] + [x for *_, ends in shaded for x in ends]
    if (span := _span(sheet, reach, marked)) is None:
        return None
    lines = [line for part, values in traced if (line := _line(sheet, part, values, span))]
    for first, second in combinations(lines, 2):
        if np.array_equal(first.x, second.x) and np.allclose(first.y, second.y, rtol=1e-9, atol=0):
            sheet.remarks.append(f"“{second.label}” lies on “{first.label}”.")
    areas = []
    for part, curves, ends in shaded:
        x = _places(curves, ends)
        sides = [_sampled(sheet, part, curve, x) for curve in curves]
        areas.append(Area(sheet.label(part), x, sides[0], sides[1] if sides[1:] else np.zeros_like(x)))
    return Plot(span, lines, areas, points, verticals) if lines else None


def _ends(values: list[Any]) -> list[float]:
    ends = [values[0].start, values[0].end] if isinstance(values[0], Curve) else values[::2]
    return [x for x in ends if math.isfinite(x)]


def _span(sheet: Sheet, reach: list[float], marked: list[float]) -> Span | None:
    """As declared, or else as far as the lines reach; and always wide enough for all that is marked."""
    ends = []
    for key, outermost in (("from", min), ("to", max)):
        stated = [one.value for one in sheet.of(sheet.plan.whole, key) if one.value is not None]
        ends.append(outermost([*(stated or reach), *marked], default=math.nan))
    return (ends[0], ends[1]) if ends[0] < ends[1] else None


def _line(sheet: Sheet, part: FigurePart, values: list[Any], span: Span) -> Line | None:
    name = sheet.label(part)
    if not isinstance(curve := values[0], Curve):
        return Line(name, np.array(values[::2]), np.array(values[1::2]), part.words.get("dots") in ("yes", "true"))
    ends = max(span[0], curve.start), min(span[1], curve.end)
    if ends[0] >= ends[1]:
        sheet.leave_out(part, "outside the range of the plot")
        return None
    if curve.ends_before(span[1]):
        sheet.remarks.append(f"{name} is known only up to {_along(sheet, curve.end)}.")
    x = _places([curve], ends)
    return Line(name, x, _sampled(sheet, part, curve, x))


def _along(sheet: Sheet, x: float) -> str:
    return format_quantity(x, sheet.plan.axes["x"][1], _DIGITS)


def _shaded(sheet: Sheet, part: FigurePart) -> tuple[list[Curve], Span] | None:
    """Where a limit is only bounded, or a curve ends early, the part that is sure to belong to the area."""
    if (curves := sheet.known(part, "between")) is None:
        return None
    (start,), (end,) = sheet.of(part, "from"), sheet.of(part, "to")
    if "not-applicable" in (start.status, end.status):
        return None
    low = start.at_most if start.value is None else start.value
    high = end.at_least if end.value is None else end.value
    if low is None or high is None:
        sheet.leave_out(part, why_not(start if low is None else end))
        return None
    sure = max(low, *(curve.start for curve in curves)), min(high, *(curve.end for curve in curves))
    if sure[0] >= sure[1]:
        sheet.leave_out(part, "no known part lies between its limits")
        return None
    if sure != (start.value, end.value):
        known = f"from {_along(sheet, sure[0])} to {_along(sheet, sure[1])}"
        sheet.remarks.append(f"{sheet.label(part)} is shaded only as far as it is known, {known}.")
    return curves, sure


def _places(curves: list[Curve], ends: Span) -> Any:
    corners = [x for curve in curves for x in curve.breaks if ends[0] < x < ends[1]]
    return np.union1d(np.linspace(*ends, _SAMPLES), corners)


def _sampled(sheet: Sheet, part: FigurePart, curve: Curve, x: Any) -> Any:
    """A place where the formula has no value leaves a gap in the line."""
    try:
        return curve(x)
    except (NoAnswerError, LacksError) as fault:
        if np.ndim(x) == 0:
            return math.nan
        sheet.remarks.append(f"{sheet.label(part)} has a gap: {fault}.")
        return np.array([_sampled(sheet, part, curve, one) for one in x])


def _draw(found: Plot, titles: dict[str, tuple[str, str]], figure: Figure) -> None:
    entries = len(found.lines) + len(found.areas) + len(found.points)
    figure.set_size_inches(PAGE_WIDTH, 3.4 + 0.2 * math.ceil(entries / 2))
    axes = figure.subplots()
    axes.axhline(0, color=MUTED, linewidth=0.8)
    handles: list[Any] = []
    for n, line in enumerate(found.lines):
        style: dict[str, Any] = series(n) | ({"marker": MARKS[n % len(MARKS)], "markersize": 4} if line.dots else {})
        handles += axes.plot(line.x, line.y, linewidth=1.4, zorder=3 if line.dots else 2, **style)
    for n, area in enumerate(found.areas):
        colour, hatch = COLOURS[(3 + n) % len(COLOURS)], _HATCHES[n % len(_HATCHES)]
        # Two layers, since in SVG a hatch fades with its tint. The hatch tells areas apart in grey print.
        fill = partial(axes.fill_between, area.x, area.first, area.second, linewidth=0)
        handles.append((fill(facecolor=colour, alpha=0.12), fill(facecolor="none", edgecolor=colour, hatch=hatch)))
    names = [label(line.label, 48) for line in found.lines] + [label(area.label, 48) for area in found.areas]
    for n, (name, x, y) in enumerate(found.points):
        handles += axes.plot(x, y, MARKS[n % len(MARKS)], color=INK, markerfacecolor="white", markersize=6, zorder=4)
        place = (format_quantity(round(v, 9), titles[key][1], _DIGITS) for key, v in (("x", x), ("y", y)))
        names.append(f"{label(name, 30)}: {signed(', '.join(place))}")
    width = found.span[1] - found.span[0]
    dotted = [line for line in found.lines if line.dots]
    edge = 0.05 * width if dotted else 0.01 * width
    axes.margins(y=0.12)
    axes.set(xlim=(found.span[0] - edge, found.span[1] + edge))
    axes.set(xlabel=label(heading(*titles["x"])), ylabel=label(heading(*titles["y"])))
    _ordinates(axes, found.lines)
    _verticals(axes, found, titles["x"][1])
    figure.legend(handles, names, loc="outside lower center", ncols=2, handlelength=2.6)


def _ordinates(axes: Axes, lines: list[Line]) -> None:
    """At each place the highest value stands above its dot, and the others in turn below the lowest."""
    at: dict[float, dict[str, tuple[float, str, float]]] = {}
    for n, line in enumerate(lines):
        for x, y, rise in zip(line.x, line.y, np.gradient(line.y), strict=True) if line.dots else ():
            found = y, series(n)["color"], float(np.sign(rise))
            at.setdefault(round(x, 9), {}).setdefault(format_number(y, _DIGITS), found)
    backing = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 0.5}
    for x, values in at.items():
        ranked = sorted(values.items(), key=lambda item: -item[1][0])
        for rank, (text, (y, colour, slope)) in enumerate(ranked):
            # Each leans away from its own line.
            place, shift = ((x, ranked[-1][1][0]), (7 * slope, -10 * rank)) if rank else ((x, y), (-7 * slope, 9))
            style: dict[str, Any] = {"ha": "center", "va": "center", "size": 7.5, "color": colour, "bbox": backing}
            axes.annotate(signed(text), place, shift, textcoords="offset points", zorder=2.5, **style)


def _verticals(axes: Axes, found: Plot, unit: str) -> None:
    """Labels stand above the plot, each in the lowest row that has room."""
    width = found.span[1] - found.span[0]
    taken: list[float] = []
    for name, x in sorted(found.verticals, key=lambda mark: mark[1]):
        axes.axvline(x, color=MUTED, linewidth=0.9, linestyle=(0, (4, 2)), zorder=1)
        text = f"{label(name, 30)}: {signed(format_quantity(x, unit, _DIGITS))}"
        half = 0.0055 * len(text) * width
        centre = min(max(x, found.span[0] + half), found.span[1] - half)
        row = next((n for n, end in enumerate(taken) if end < centre - half), len(taken))
        taken[row : row + 1] = [centre + half]
        style: dict[str, Any] = {"ha": "center", "va": "bottom", "size": 7.5, "color": MUTED}
        axes.annotate(text, (centre, 1), (0, 2 + 10 * row), ("data", "axes fraction"), "offset points", **style)
