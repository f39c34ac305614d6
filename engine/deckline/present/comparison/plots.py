"""The picture of each kind of comparison."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from deckline.analyse.compare.contenders import Contenders
from deckline.analyse.compare.fleet import FleetComparison
from deckline.analyse.compare.groups import Grouping
from deckline.analyse.compare.ship import ShipComparison
from deckline.analyse.compare.sweep import SweepComparison
from deckline.analyse.round_off import difference
from deckline.analyse.sweep import Axis
from deckline.files.values import format_number, heading
from deckline.present.comparison.ship import cause_title, decimals_of
from deckline.present.comparison.view import fixed
from deckline.present.plot_style import FALL, INK, MARKS, MUTED, RISE, label, series

MOST_PANELS, _MOST_MARKED, _MOST_DRAWN_SINGLY = 12, 8, 1500


def draw(found: ShipComparison | FleetComparison | SweepComparison, notices: Sequence[str], figure: Figure) -> None:
    """A picture that stands alone carries the `notices`, since one may say that a rule was overridden."""
    above = [label(notice, 140) for notice in notices]
    if isinstance(found, ShipComparison):
        above += [label(found.ship.name, 140)] * bool(found.ship.name)
        _waterfall(found, figure)
    elif isinstance(found, FleetComparison):
        _scatter(found, figure)
    elif found.along is None:
        _scatter(found.points, figure)
    else:
        _curves(found, found.along, figure)
        panels = found.curves.shape[1]
        above += [f"The first {MOST_PANELS} of {panels:,} combinations"] * (panels > MOST_PANELS)
    if above:
        figure.suptitle("\n".join(above), x=0.005, ha="left", color=MUTED, size=9)
        figure.set_figheight(figure.get_figheight() + 0.17 * len(above))


def _titles(rules: Contenders) -> tuple[str, str]:
    unit = rules.result.kind.unit.name
    return heading(label(rules.result.title, 45), unit), heading(f"Change from {label(rules.labels[0], 35)}", unit)


def _legend(figure: Figure, handles: list[Any], names: Sequence[str]) -> None:
    figure.legend(handles, list(map(label, names)), loc="outside lower center", ncols=min(len(handles), 4))


def _waterfall(found: ShipComparison, figure: Figure) -> None:
    """A waterfall from the baseline's result to each other's."""
    rules, decimals = found.rules, decimals_of(found)
    if not found.accounts:
        figure.set_figheight(1)
        figure.text(0.5, 0.5, f"There is no {rules.result.name} to compare.", ha="center")
        return
    heights = [len(account.causes) + 3 for account in found.accounts.values()]
    figure.set_figheight(0.7 + 0.4 * sum(heights))
    grid = figure.subplots(len(heights), squeeze=False, sharex=True, height_ratios=heights)
    for axes, (side, account) in zip(grid[:, 0], found.accounts.items(), strict=True):
        effects = np.array([*(cause.effect for cause in account.causes), found.result.change(side)], float)
        starts = np.append(np.cumsum(effects[:-1]) - effects[:-1], 0)
        colours = [
            (RISE if one.effect > 0 else FALL) if one.kind in ("value", "rule") else MUTED for one in account.causes
        ]
        places = np.arange(len(effects))
        bars = axes.barh(places, effects, 0.6, left=starts, color=[*colours, INK])
        axes.bar_label(bars, [fixed(effect, decimals, signed=True) for effect in effects], padding=4)
        axes.vlines((starts + effects)[:-1], places[:-1] - 0.3, places[1:] + 0.3, color=MUTED, linewidth=0.7)
        axes.axvline(0, color=MUTED, linewidth=0.8)
        axes.set_yticks(places, [*(label(cause_title(cause), 48) for cause in account.causes), "Whole change"])
        axes.set_title(f"{label(rules.labels[0], 35)} to {label(rules.labels[side], 35)}")
        axes.use_sticky_edges = False
        axes.margins(x=0.12)
        axes.invert_yaxis()
        axes.grid(axis="y", visible=False)
    grid[-1, 0].set_xlabel(f"Effect on: {_titles(rules)[0]}")


def _scatter(found: FleetComparison, figure: Figure) -> None:
    """Each ship's result, and its change, against what the fleet is grouped by."""
    by, sides = found.by, len(found.runs)
    both = figure.subplots(1, 2, sharex=True)
    x, span = np.arange(1, found.size + 1), 0.0
    if by and by.numbers is not None:
        x = by.numbers
    elif by:
        x, span = by.codes, 0.6
        for axes in both:
            axes.set_xticks(range(len(by.labels)), [label(text, 20) for text in by.labels])
            if sum(map(len, by.labels)) > 40:
                axes.tick_params(axis="x", rotation=90)
    many, handles = found.size > 200, []
    for side in range(sides):
        style: dict[str, Any] = {
            "color": series(side)["color"],
            "linestyle": "none",
            "marker": MARKS[side % len(MARKS)],
            "markersize": 3 if many else 5.5,
            "markeredgewidth": 0,
            "alpha": 0.4 if many else 0.85,
            "rasterized": found.size > _MOST_DRAWN_SINGLY,
            "zorder": 2 + (not side),
        }
        across = x + span * (side / (sides - 1) - 0.5) * (sides - 1) / sides
        both[0].plot(across, found.values[side], **style)
        handles += both[0].plot([], [], **style | {"alpha": 1, "markersize": 6, "rasterized": False})
        if side:
            both[1].plot(across, found.effects[side - 1].changes, **style)
    both[1].axhline(0, color=INK, linewidth=1)
    for axes, title in zip(both, _titles(found.rules), strict=True):
        axes.set_title(title)
        axes.set_xlabel(label(by.title) if by else "Row")
    names = list(found.rules.labels)
    if many and by and by.numbers is not None:
        _means(both, found, by)
        handles += both[0].plot([], [], color=MUTED)
        names.append("mean of each band")
    _legend(figure, handles, names)


def _means(both: Any, found: FleetComparison, by: Grouping) -> None:
    """Over the ships that have a result under every rule set, so that the lines can be set against each other."""
    known = ~np.isnan(found.values).any(axis=0) & ~np.isnan(by.numbers)
    counts = np.bincount(by.codes[known])
    x, *means = (
        np.bincount(by.codes[known], column[known])[counts > 0] / counts[counts > 0]
        for column in (by.numbers, *found.values)
    )
    for side, mean in enumerate(means):
        both[0].plot(x, mean, **series(side), zorder=4)
        if side:
            both[1].plot(x, mean - means[0], **series(side), zorder=4)


def _curves(found: SweepComparison, along: Axis, figure: Figure) -> None:
    """One panel of curves has their differences beside it; several share their scales."""
    rules, curves, x = found.points.rules, found.curves, along.values
    count = min(curves.shape[1], MOST_PANELS)
    across = 2 if count in (1, 2, 4) else 3
    down = math.ceil(count / across)
    figure.set_figheight(max(4.4, 1 + 2.7 * down))
    grid = figure.subplots(down, across, squeeze=False, sharey=count > 1).ravel()
    for axes in grid[max(count, 2) :]:
        axes.remove()
    value_title, change_title = _titles(rules)
    dots: dict[str, Any] = {"marker": "o", "markersize": 3.5} if len(x) <= 12 else {}
    handles = []
    for panel, axes in enumerate(grid[:count]):
        handles = [axes.plot(x, curve, **series(side), **dots)[0] for side, curve in enumerate(curves[:, panel])]
        axes.set_title(label(found.panel_text(panel), 110 // across) if count > 1 else value_title, size=10)
        _mark(axes, found, panel, named=count > 1)
    if count == 1:
        for side, curve in enumerate(curves[:, 0]):
            grid[1].plot(x, difference(curve, curves[0, 0]), **series(side), **dots)
        grid[1].set_title(change_title, size=10)
        _mark(grid[1], found, 0, named=True, on_zero=True)
    else:
        figure.supylabel(value_title, size=9.5)
    for axes in grid[max(count - across, 0) : max(count, 2)]:
        axes.set_xlabel(heading(label(along.title, 120 // across), along.kind.unit.name))
    _legend(figure, handles, rules.labels)


def _mark(axes: Any, found: SweepComparison, panel: int, named: bool, on_zero: bool = False) -> None:
    """Rings where a curve crosses the baseline."""
    met = [c for c in found.crossings if c.panel == panel and c.value is not None and 0 in (c.lower, c.upper)]
    for n, one in enumerate(met):
        y = 0 if on_zero else one.value
        axes.plot(one.at, y, "o", markersize=6, markerfacecolor="white", markeredgecolor=INK, zorder=5)
        if named and len(met) <= _MOST_MARKED:
            axes.annotate(
                format_number(one.at, 4),
                (one.at, y),
                (0, -15 if n % 2 else 8) if on_zero else (20, -11),
                textcoords="offset points",
                ha="center",
                size=8.5,
                bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.8, "pad": 1},
            )
