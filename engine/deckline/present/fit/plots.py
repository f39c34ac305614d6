"""The plots of a fit."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from deckline.analyse.fit import Fit
from deckline.files.values import heading
from deckline.present.plot_style import COLOURS, INK, RISE, WIDTH, label

# Beyond this many, the dots are one picture, which keeps the page small.
_MOST_DOTS = 500


def _titled(title: str, unit: str) -> str:
    return heading(label(title), unit)


def draw_fit(found: Fit, against: Mapping[str, Any], figure: Figure) -> None:
    """Fitted against target, the residuals against each column or else the target, and the candidates of a choice."""
    residuals, used = found.residuals, found.residuals.used
    target = _titled(found.target.title[:1].upper() + found.target.title[1:], found.unit)
    columns = {label(title): column for title, column in against.items()} or {target: residuals.target}
    count = 1 + len(columns) + bool(found.candidates)
    rows = (count + 1) // 2
    figure.set_size_inches(WIDTH, 3.9 * rows)
    panels = (figure.add_subplot(rows, 2, n + 1) for n in range(count))
    many = len(used) > _MOST_DOTS
    dots: dict[str, Any] = {"color": COLOURS[1], "linewidth": 0, "rasterized": many}
    dots |= {"s": 9, "alpha": 0.4} if many else {"s": 22, "alpha": 0.8}

    axes = next(panels)
    axes.scatter(residuals.target[used], residuals.fitted[used], **dots)
    ends = [residuals.target[used].min(), residuals.target[used].max()]
    axes.plot(ends, ends, color=INK, linewidth=0.8, label="Fitted equals target")
    axes.set(title="Fitted against target", xlabel=target, ylabel=_titled(f"Fitted {found.result}", found.unit))
    axes.legend(loc="upper left")

    for title, column in columns.items():
        axes, along = next(panels), np.asarray(column)[used]
        if along.dtype.kind in "OU":
            along = [label(str(one), 14) for one in along]
            axes.tick_params("x", labelrotation=90 * (len(set(along)) > 6))
        axes.scatter(along, residuals.values, **dots)
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.set(title="Residuals", xlabel=title, ylabel=_titled("Fitted less target", found.unit))

    if found.candidates:
        axes, term = next(panels), found.terms[0]
        axes.plot(*zip(*found.candidates, strict=True), "o-", color=COLOURS[1])
        axes.plot(term.value, residuals.sum_of_squares, "D", color=RISE, markersize=8, label="Chosen")
        squared = _titled("Sum of squares", found.unit and f"({found.unit})²")
        axes.set(title="The listed values", xlabel=_titled(term.name, term.unit), ylabel=squared)
        axes.legend()
