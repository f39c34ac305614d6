"""A value built up change by change. The bars always add up: what the rule file does not explain gets a bar too."""

import math
import textwrap
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from matplotlib.figure import Figure

from deckline.files.problems import listing
from deckline.files.values import heading
from deckline.present.figures.sheet import PAGE_WIDTH, Sheet, signed
from deckline.present.plot_style import COLOURS, FALL, INK, MUTED, RISE, Drawing, label
from deckline.present.wording import SUMMARY_DIGITS

_NOISE = 1e-9


@dataclass(frozen=True)
class Bar:
    """`role` is total, change, or rest for a difference that no declared bar explains."""

    label: str
    clause: str
    role: str
    start: float
    end: float


def bars_of(sheet: Sheet) -> list[Bar]:
    """A change is drawn only from a known level, so one that is unknown hides those before the next known total."""
    bars: list[Bar] = []
    shown: set[str] = set()
    level_is_known = False
    for part in sheet.plan.parts["bars"]:
        key = "total" if "total" in part.formulas else "add"
        unknown = sum(map(len, sheet.left_out.values()))
        if (values := sheet.known(part, key)) is None:
            level_is_known &= unknown == sum(map(len, sheet.left_out.values()))
            continue
        (value,), named, text = values, sheet.subject(part.formulas[key][0]), sheet.label(part)
        step = sheet.assessment.step(named.name) if named and named.name in sheet.assessment.book.definitions else None
        clause = part.words.get("clause") or (step.clause if step else "")
        if step and step.source == "override":
            clause = "override"
        behind, level = sheet.overrides_behind(part.formulas[key][0]), bars[-1].end if bars else 0.0
        if key == "total":
            if bars and abs(value - level) > _NOISE * max(abs(value), *(abs(bar.end) for bar in bars)):
                causes = [name for name in behind if name not in shown]
                rest = f"Override of {listing(causes)}" if causes else "Not itemised"
                bars.append(Bar(rest, "", "rest", level, value))
            bars.append(Bar(text, clause, "total", 0.0, value))
            level_is_known = True
        elif level_is_known:
            bars.append(Bar(text, clause, "change", level, level + value))
        elif value:
            sheet.leave_out(part, "follows a value that is not known")
        if named or key == "total":
            shown.update(behind)
    return bars


def waterfall(sheet: Sheet) -> Drawing | None:
    bars = bars_of(sheet)
    if any(bar.role == "rest" for bar in bars):
        sheet.remarks.append("A hatched bar is the part of the next total that the bars above it do not explain.")
    return partial(_draw, bars, heading(*sheet.plan.axes["y"])) if len(bars) > 1 else None


def _amount(bar: Bar, decimals: int) -> str:
    text = f"{bar.end - bar.start:{'' if bar.role == 'total' else '+'}.{decimals}f}"
    return "0" if not float(text) else signed(text.rstrip("0").rstrip(".") if decimals else text)


def _draw(bars: list[Bar], axis: str, figure: Figure) -> None:
    figure.set_size_inches(PAGE_WIDTH, 0.65 + 0.31 * len(bars))
    axes = figure.subplots()
    ends = [0.0, *(bar.end for bar in bars)]
    low, high = min(ends), max(ends)
    span = (high - low) or 1.0
    decimals = max(0, SUMMARY_DIGITS - 1 - math.floor(math.log10(span)))
    for row, bar in enumerate(bars):
        is_total, size = bar.role == "total", bar.end - bar.start
        colour = INK if is_total else COLOURS[5] if bar.role == "rest" else RISE if size > 0 else FALL
        edge, hatch = (INK, "////") if bar.role == "rest" else (colour if size else MUTED, None)
        axes.barh(row, size, 0.6, bar.start, color=colour, edgecolor=edge, linewidth=0.7, hatch=hatch)
        axes.annotate(
            _amount(bar, decimals),
            (max(bar.start, bar.end), row),
            xytext=(4, 0),
            textcoords="offset points",
            va="center",
            weight="bold" if is_total else "normal",
            color=INK if size else MUTED,
        )
    for row, (bar, _) in enumerate(pairwise(bars)):
        axes.plot([bar.end] * 2, [row + 0.3, row + 0.7], color=MUTED, linewidth=0.7)
    axes.set_yticks(range(len(bars)), [textwrap.fill(label(bar.label, 76), 40) for bar in bars])
    for tick, bar in zip(axes.get_yticklabels(), bars, strict=True):
        tick.set(color=INK, weight="bold" if bar.role == "total" else "normal")
    clauses = axes.secondary_yaxis("right")
    clauses.set_yticks(range(len(bars)), [label(bar.clause, 24) for bar in bars])
    clauses.spines["right"].set_visible(False)
    for one in (axes, clauses):
        one.tick_params(axis="y", length=0)
    axes.grid(False, axis="y")
    axes.set(xlim=(1.15 * low, high + 0.24 * span), ylim=(len(bars) - 0.5, -0.5), xlabel=label(axis))
