"""A ring with its deck line and load lines, at a stated scale. Every size comes from the rule file.

Lengths are in mm on the hull, from the centre of the ring, with forward to the right.
"""

from dataclasses import dataclass
from functools import partial
from itertools import count
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Annulus, Rectangle

from deckline.files.values import format_number
from deckline.present.figures.sheet import PAGE_WIDTH, Sheet, signed
from deckline.present.plot_style import COLOURS, INK, LINE, MUTED, Drawing, label
from deckline.rules.rulebook import MARK_SIZES

_SIGNS = {"forward": 1, "aft": -1}
_DIMENSION = COLOURS[1]
# These are mm on the paper.
_INCH = 25.4
_PAPER = PAGE_WIDTH * _INCH
_TALLEST = 190.0
_LETTER = 3.3
_GAP_SHOWN, _GAP_BROKEN = 75.0, 32.0
_ROW = 4.6
_COLUMNS = 12


@dataclass(frozen=True)
class LoadLine:
    """`height` is that of its upper edge. `side` and `towards` are 1 for forward and -1 for aft."""

    label: str
    freeboard: float
    height: float
    side: int
    towards: int


@dataclass(frozen=True)
class Mark:
    centre: float
    line_width: float
    deck_line: float
    ring: float
    bar: float
    load_line: float
    offset: float
    lines: list[LoadLine]

    @property
    def heights(self) -> tuple[float, float]:
        """The lowest and highest of all but the deck line."""
        heights = [line.height for line in self.lines]
        return min([-self.ring / 2, *(h - self.line_width for h in heights)]), max([self.ring / 2, *heights])

    def reach(self, side: int) -> float:
        has_lines = any(line.side == side for line in self.lines)
        grid = self.offset + self.line_width + self.load_line
        return max(self.bar / 2, self.ring / 2, self.deck_line / 2, grid * has_lines)

    @property
    def scale(self) -> float:
        """The largest of the usual scales at which it fits the page."""
        low, high = self.heights
        wide, tall = self.reach(1) + self.reach(-1), high - min(low, self.centre)
        least = max(wide / (_PAPER - 50), tall / (_TALLEST - _GAP_SHOWN))
        return next(s for power in count() for step in (1, 1.5, 2, 2.5, 5) if (s := step * 10**power) >= least)  # type: ignore[no-any-return]

    @property
    def deck_height(self) -> float:
        """Where the deck line is drawn: lower than it is, if the bare side under it would fill the page."""
        top = self.heights[1]
        return self.centre if self.centre - top <= _GAP_SHOWN * self.scale else top + _GAP_BROKEN * self.scale


def mark_of(sheet: Sheet) -> Mark | None:
    sizes = {key: sheet.of(sheet.plan.whole, key)[0].value for key in ("centre", *MARK_SIZES)}
    if None in sizes.values() or min(sizes[key] for key in MARK_SIZES) <= 0 or sizes["ring"] < 2 * sizes["line_width"]:
        return None
    lines = []
    for part in sheet.plan.parts["load_lines"]:
        for freeboard in sheet.known(part, "below_deck_line") or ():
            side, towards = (_SIGNS[part.words[key]] for key in ("side", "towards"))
            lines.append(LoadLine(label(sheet.label(part), 6), freeboard, sizes["centre"] - freeboard, side, towards))
    return Mark(**sizes, lines=lines)


def mark(sheet: Sheet) -> Drawing | None:
    if (found := mark_of(sheet)) is None:
        return None
    sheet.remarks.append(_scale_text(found))
    if found.deck_height != found.centre:
        sheet.remarks.append("The bare side under the deck line is shortened at the break; all else is to scale.")
    return partial(_draw, found)


def spread(wanted: list[float], gap: float) -> list[float]:
    """The places nearest to some ascending ones that are at least `gap` apart."""
    groups: list[list[float]] = []
    for n, place in enumerate(wanted):
        groups.append([place - n * gap])
        while len(groups) > 1 and sum(groups[-2]) / len(groups[-2]) > sum(groups[-1]) / len(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    return [mean + n * gap for n, mean in enumerate(sum(group) / len(group) for group in groups for _ in group)]


def _scale_text(found: Mark) -> str:
    return f"Scale 1:{found.scale:g} when the picture is {_PAPER:.1f} mm wide. Dimensions in mm."


def _draw(found: Mark, figure: Figure) -> None:
    mm, (low, high) = found.scale, found.heights
    tables = [found.lines[n : n + _COLUMNS] for n in range(0, len(found.lines), _COLUMNS)]
    foot = min(low, found.deck_height) - 25 * mm
    top, bottom = max(high, found.deck_height) + 16 * mm, foot - (3.6 * _ROW * len(tables) + 11) * mm
    left = (found.reach(1) - found.reach(-1) - _PAPER * mm) / 2
    figure.set_layout_engine("none")
    figure.set_size_inches(PAGE_WIDTH, (top - bottom) / mm / _INCH)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(left, left + _PAPER * mm), ylim=(bottom, top))
    axes.set_axis_off()
    _paint(axes, found)
    _letters(axes, found)
    _dimensions(axes, found)
    axes.text(left + (_PAPER - 4) * mm, top - 4 * mm, "Forward →", ha="right", va="center", color=MUTED)
    for n, lines in enumerate(tables):
        _table(axes, lines, left, foot - 3.6 * _ROW * n * mm, mm)
    # A scale bar stays true when the picture is resized.
    _stroke(axes, [left + 4 * mm, left + 24 * mm], [bottom + 5 * mm] * 2, INK, marker="|", linewidth=1)
    axes.text(left + 26 * mm, bottom + 5 * mm, f"{20 * mm:g} mm", va="center", size=7.5)
    style: dict[str, Any] = {"ha": "right", "va": "center", "size": 7.5, "color": MUTED}
    axes.text(left + (_PAPER - 4) * mm, bottom + 5 * mm, _scale_text(found), **style)


def _stroke(axes: Axes, x: list[float], y: list[float], colour: str = _DIMENSION, **style: Any) -> None:
    axes.plot(x, y, color=colour, **{"linewidth": 0.45, "zorder": 0.5, **style})


def _paint(axes: Axes, found: Mark) -> None:
    width = found.line_width

    def band(name: str, start: float, end: float, upper: float, depth: float = width) -> None:
        axes.add_patch(Rectangle((start, upper - depth), end - start, depth, color=INK, linewidth=0, gid=name))

    band("deck-line", -found.deck_line / 2, found.deck_line / 2, found.deck_height)
    band("bar", -found.bar / 2, found.bar / 2, 0)
    axes.add_patch(Annulus((0, 0), found.ring / 2, width, color=INK, linewidth=0, gid="ring"))
    for name, side in _SIGNS.items():
        if heights := [line.height for line in found.lines if line.side == side]:
            near = side * found.offset
            band(f"upright-{name}", near, near + side * width, max(heights), max(heights) - min(heights) + width)
    for n, line in enumerate(found.lines, 1):
        # It starts inside the upright, so that no seam shows.
        band(f"line-{n}", line.side * (found.offset + width / 2), _tip(found, line), line.height)


def _tip(found: Mark, line: LoadLine) -> float:
    return line.side * (found.offset + found.line_width / 2) + line.towards * (found.line_width / 2 + found.load_line)


def _letters(axes: Axes, found: Mark) -> None:
    mm = found.scale
    for way in dict.fromkeys((line.side, line.towards) for line in found.lines):
        lines = sorted((one for one in found.lines[::-1] if (one.side, one.towards) == way), key=lambda one: one.height)
        middles = [line.height - found.line_width / 2 for line in lines]
        places = spread(middles, _LETTER * mm)
        if way[0] != way[1] and abs(places[0]) < _LETTER * mm:
            # Letters that face the ring keep above its bar.
            places = [place + max(0.7 * _LETTER * mm - places[0], 0) for place in places]
        for line, middle, y in zip(lines, middles, places, strict=True):
            tip, moved = _tip(found, line), abs(y - middle) > 0.8 * mm
            x = tip + line.towards * (3 if moved else 1) * mm
            if moved:
                _stroke(axes, [tip, x - line.towards * 0.5 * mm], [middle, y], MUTED)
            align = "left" if line.towards > 0 else "right"
            axes.text(x, y, line.label, ha=align, va="center_baseline", weight="bold", size=8)


def _dimensions(axes: Axes, found: Mark) -> None:
    mm, width, deck = found.scale, found.line_width, found.deck_height
    low, high = found.heights
    text: dict[str, Any] = {"color": _DIMENSION, "size": 7.5}

    def arrow(start: tuple[float, float], end: tuple[float, float], heads: str = "<|-|>") -> None:
        look = {"arrowstyle": heads, "color": _DIMENSION, "linewidth": 0.45, "shrinkA": 0, "shrinkB": 0}
        axes.annotate("", start, end, arrowprops=look | {"mutation_scale": 6})

    def across(start: float, end: float, y: float, feet: tuple[float, float]) -> None:
        arrow((start, y), (end, y))
        for x, foot in zip((start, end), feet, strict=True):
            _stroke(axes, [x, x], [foot, y + (1 if y > foot else -1) * mm])
        axes.text((start + end) / 2, y + 0.5 * mm, format_number(abs(end - start), 6), ha="center", va="bottom", **text)

    half = found.deck_line / 2
    across(-half, half, max(deck, high) + 6 * mm, (deck, deck))
    across(-found.ring / 2, found.ring / 2, low - 6 * mm, (0, 0))
    across(-found.bar / 2, found.bar / 2, low - 12 * mm, (0, 0))
    for side in _SIGNS.values():
        if lines := [line for line in found.lines if line.side == side]:
            across(0, side * found.offset, low - 18 * mm, (low - 14 * mm, min(line.height for line in lines)))
            lowest = min(lines, key=lambda line: (line.towards != side, line.height))
            tip = _tip(found, lowest)
            across(tip - lowest.towards * found.load_line, tip, low - 6 * mm, (lowest.height, lowest.height))

    # The freeboard is taken up the centre line, which no letter reaches.
    arrow((0, 0), (0, deck))
    if deck - width - found.ring / 2 > 5 * mm:
        y = max(deck - 12 * mm, (found.ring / 2 + deck - width) / 2)
    else:
        y = -width - 4 * mm
        _stroke(axes, [0, 0], [0, y - 1.5 * mm])
    axes.text(1 * mm, y, format_number(found.centre, 6), va="center", color=_DIMENSION, weight="bold")
    if deck != found.centre:
        y = high + 7 * mm
        _stroke(axes, [x * mm for x in (-14, -2, -1, 1, 2, 14)], [y + d * mm for d in (0, 0, 2, -2, 0, 0)], MUTED)
        axes.text(-15 * mm, y, "break", ha="right", va="center", size=7.5, color=MUTED)
    y = max(deck, high) + 12 * mm
    axes.text(0, y, f"Deck line. All lines are {format_number(width, 6)} wide.", ha="center", va="center", **text)


def _table(axes: Axes, lines: list[LoadLine], left: float, top: float, mm: float) -> None:
    lines = sorted(lines, key=lambda line: (-line.side, line.freeboard))
    pitch = min(18, (_PAPER - 40) / len(lines))
    rows = {
        "Upper edge of": [line.label for line in lines],
        "Below the deck line": [signed(format_number(line.freeboard, 6)) for line in lines],
        "Above the ring's centre": [signed(format_number(round(line.height, 6), 6)) for line in lines],
    }
    _stroke(axes, [left + 4 * mm, left + (_PAPER - 4) * mm], [top - _ROW * mm] * 2, LINE, linewidth=0.8)
    for row, (title, cells) in enumerate(rows.items()):
        y = top - (row + 0.55) * _ROW * mm
        axes.text(left + 4 * mm, y, title, va="center_baseline", size=7.5, color=MUTED)
        for n, cell in enumerate(cells):
            x = left + (_PAPER - 4 - pitch * (len(cells) - 1 - n)) * mm
            axes.text(x, y, cell, ha="right", va="center_baseline", size=7.5, weight="normal" if row else "bold")
