"""Small drawings written straight as SVG, in points. A plotting library takes a hundred times as long over each."""

from dataclasses import dataclass, field
from html import escape
from typing import Any, NamedTuple

import numpy as np

from deckline.present.plot_style import INK, label

TEXT_SIZE = 7.0
# The mean width of a letter, as a share of its size.
LETTER = 0.56


class Cell(NamedTuple):
    left: float
    top: float
    width: float
    height: float


def _attributes(style: dict[str, Any]) -> str:
    return "".join(f' {key.replace("_", "-")}="{value}"' for key, value in style.items() if value)


@dataclass
class Canvas:
    """y runs down the page. A style's keys are SVG's, with underscores for hyphens."""

    marks: list[str] = field(default_factory=list)

    def path(self, *runs: tuple[Any, Any], closed: bool = False, **style: Any) -> None:
        """Each run holds its xs and its ys. A place without a value leaves a gap."""
        steps = []
        for xs, ys in runs:
            points = np.column_stack(np.broadcast_arrays(xs, ys)).astype(float)
            for piece in np.split(points, np.flatnonzero(np.isnan(points).any(axis=1))):
                if len(kept := _corners(piece[~np.isnan(piece).any(axis=1)])) > 1:
                    steps.append("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in kept) + "z" * closed)
        if steps:
            self.marks.append(f'<path d="{"".join(steps)}"{_attributes(style)}/>')

    def dot(self, x: float, y: float, **style: Any) -> None:
        self.marks.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="1.8"{_attributes(style)}/>')

    def text(self, x: float, y: float, words: str, fill: str = INK, **style: Any) -> None:
        said = escape(label(words, 200))
        self.marks.append(f'<text x="{x:.1f}" y="{y:.1f}" fill="{fill}"{_attributes(style)}>{said}</text>')


def _corners(points: Any) -> list[Any]:
    """Without the points that lie within a tenth of a point of the line through their neighbours."""
    kept, start = [*points[:1].tolist()], 0
    places = points[:, 0] + 1j * points[:, 1]
    for end in range(2, len(points)):
        chord, between = places[end] - places[start], places[start + 1 : end] - places[start]
        share = ((between * chord.conjugate()).real / (abs(chord) ** 2 or 1)).clip(0, 1)
        if np.abs(between - share * chord).max() > 0.1:
            start = end - 1
            kept.append(points[start].tolist())
    return [*kept, *points[1:][-1:].tolist()]


def svg(content: str, width: float, height: float, description: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(label(description, 200))}" '
        f'width="{width:g}pt" height="{height:g}pt" viewBox="0 0 {width:g} {height:g}" fill="none" stroke-width=".6" '
        f'stroke-linejoin="round" font-family="sans-serif" font-size="{TEXT_SIZE:g}">{content}</svg>'
    )
