"""A hull's lines, and its curves of stability."""

import textwrap
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from deckline.analyse.hull_tables import HullTables
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.triangles import split
from deckline.present.plot_style import COLOURS, INK, MUTED, WIDTH, label, series

_WATER = COLOURS[1]
# In twentieths of the length, with half stations at the ends.
_STATIONS = np.array([0, 0.5, *range(1, 20), 19.5, 20]) / 20
_MOST_CROSS_CURVES = 7


def draw_lines(tables: HullTables, titled: bool, figure: Figure) -> None:
    """The body plan, with the afterbody on the left, over the profile and the half-breadth plan."""
    hull, draught = tables.hull, tables.draught
    (aft, _, keel), (fore, side, top) = hull.bounds
    across, up = 0.9 * WIDTH / (fore - aft), top - keel
    heights = [min(4.4, 0.4 * WIDTH * up / side), min(up * across, 3) + 0.1, min(side * across, 3) + 0.1]
    figure.set_figheight(sum(heights) + 2.0 + 0.4 * titled)
    body, profile, plan = figure.subplots(3, height_ratios=heights)
    if titled:
        figure.suptitle(textwrap.fill(label(f"Hull: {hull}", 260), 130), x=0.01, ha="left", fontsize=9, color=MUTED)

    depth = hull.deck_edge[:, :, 2].min() - keel
    level = draught if draught is not None and keel < draught < keel + depth else None
    ends = _cut(hull, 2, level or keel + 0.7 * depth)[:, :, 0]
    for share in _STATIONS:
        for line in hull.half_section(ends.min() + np.ptp(ends) * min(share, 1 - 1e-9)):
            shown = line if share == 0.5 else _without_deck(line)
            for sign in [-1] * int(share <= 0.5) + [1] * int(share >= 0.5):
                body.plot(sign * shown[:, 0], shown[:, 1], color=INK, linewidth=1.3 if share == 0.5 else 0.7)
    body.axvline(0, color=MUTED, linewidth=0.7)
    body.set(title="Body plan: aft on the left, forward on the right", xlabel="Half-breadth [m]", ylabel="Height [m]")
    body.xaxis.set_major_formatter(lambda y, _: f"{abs(y):g}")

    for share in (1e-5, 0.25, 0.5, 0.75):
        _add(profile, _cut(hull, 1, share * side)[:, :, ::2], INK if share < 0.1 else MUTED)
    for share in (0.05, 0.15, 0.3, 0.5, 0.75):
        _add(plan, _cut(hull, 2, keel + share * depth)[:, :, :2], MUTED)
    plan.plot(*hull.deck_edge[1, :, :2].T, color=INK, linewidth=1)
    if level:
        for axes in (body, profile):
            axes.axhline(level, color=_WATER, linewidth=1)
        body.annotate(f" {level:g} m", (1, level), xycoords=("axes fraction", "data"), color=_WATER, va="center")
        _add(plan, _cut(hull, 2, level)[:, :, :2], _WATER)
    reach = (aft - (fore - aft) / 100, fore + (fore - aft) / 100)
    profile.set(title="Profile and buttocks", xlim=reach, ylim=(keel - up / 20, top + up / 20))
    plan.set(title="Deck and waterlines", xlabel="Forward of the origin [m]", xlim=reach, ylim=(0, 1.08 * side))
    for axes in (body, profile, plan):
        axes.set_aspect("equal")


def _without_deck(line: Any) -> Any:
    """Up to the first point at the section's full height."""
    return line[: int(np.argmax(line[:, 1] > line[:, 1].max() - 1e-9)) + 1]


def _cut(hull: Hull, axis: int, at: float) -> Any:
    return split(hull.triangles, hull.triangles[:, :, axis] - at)[2]


def _add(axes: Axes, segments: Any, colour: str) -> None:
    axes.add_collection(
        LineCollection(segments, colors=colour, linewidths=0.6 if colour == MUTED else 1, capstyle="round")
    )


def draw_arms(tables: HullTables, figure: Figure) -> None:
    figure.set_figheight(3.8)
    panels = figure.subplots(1, 1 + bool(tables.arms), squeeze=False)[0]
    curves = list(tables.cross_curves.items())
    for number, (mass, kn) in enumerate(curves[:: -(-len(curves) // _MOST_CROSS_CURVES) or 1]):
        panels[0].plot(tables.heels, kn, label=f"{mass:.5g} t", **series(number))
    panels[0].set(title="Cross curves", ylabel="KN [m]")
    for number, one in enumerate(tables.arms):
        panels[1].plot(tables.heels, one.gz, label=label(one.name, 30), **series(number))
        panels[1].axhline(0, color=MUTED, linewidth=0.8)
        panels[1].set(title="Righting arms", ylabel="GZ [m]")
    for axes in panels:
        axes.set_xlabel("Heel [deg]")
        if axes.get_legend_handles_labels()[0]:
            axes.legend()
