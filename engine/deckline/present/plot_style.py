"""How every plot looks, and how it is saved. The same data gives the same bytes, whatever the user's own settings."""

import io
import re
import warnings
from collections.abc import Callable
from html import escape
from typing import Any

import matplotlib.style
from markupsafe import Markup
from matplotlib.figure import Figure

INK, MUTED, LINE = "#1c2733", "#5b6875", "#d9dfe5"
# After Okabe and Ito's colours, which stay apart for colour-blind readers. Dashes and marks do so in grey print.
COLOURS = (INK, "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a5195")
DASHES = ("-", "-", "--", "-.", ":", (0, (6, 2)), (0, (4, 1, 1, 1, 1, 1)), (0, (2, 2)))
MARKS = "os^Dv<>P"
RISE, FALL = COLOURS[2], COLOURS[1]
WIDTH = 10.0

_STYLE = {
    "font.size": 9.5,
    "text.color": INK,
    "text.parse_math": False,  # a ship named $x$ is no formula
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.titlesize": 10.5,
    "axes.titleweight": "bold",
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": LINE,
    "grid.linewidth": 0.6,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "legend.frameon": False,
    "lines.linewidth": 1.7,
    "svg.hashsalt": "deckline",
}
Drawing = Callable[[Figure], None]


def series(number: int) -> dict[str, Any]:
    """The colour and dashes of the line with this number."""
    return {"color": COLOURS[number % len(COLOURS)], "linestyle": DASHES[number % len(DASHES)]}


def label(text: str, most: int = 60) -> str:
    """Text from a file, fit to be drawn."""
    text = "".join(character if character.isprintable() else " " for character in text)
    return text if len(text) <= most else text[: most - 1] + "…"


def picture(draw: Drawing, form: str) -> bytes:
    """`draw` fills a figure and sets its height. `form` is svg or png."""
    stream = io.BytesIO()
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure = Figure(figsize=(WIDTH, 4.2), layout="constrained")
        draw(figure)
        undated = {"Date": None, "Creator": None, "Format": None, "Type": None} if form == "svg" else {"Software": None}
        figure.savefig(stream, format=form, dpi=150, metadata=undated)
    return stream.getvalue()


def inline_svg(draw: Drawing, description: str, name: str = "plot") -> Markup:
    """For a page. `name` keeps the ids of one plot apart from those of the others on it."""
    svg = picture(draw, "svg").decode()
    svg = re.sub(r"<!--.*?-->|<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{name}-", svg)
    start = f'<svg role="img" aria-label="{escape(description)}" stroke-linejoin="round"'
    return Markup(start + svg.removeprefix("<svg"))
