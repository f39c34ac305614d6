"""What a comparison shows, and that in the terminal and as a page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from rich.console import Group

from deckline.analyse.compare.contenders import Contenders
from deckline.present.console import text
from deckline.present.sheets import Sheet, sheet_view, status_of

if TYPE_CHECKING:
    from deckline.present.plot_style import Drawing


@dataclass(frozen=True)
class View:
    """`notices`, such as overrides, must be seen before any figure is."""

    title: str
    rules: Contenders
    notices: Sequence[str]
    sheets: Sequence[Sheet]


def decimals_for(size: float) -> int:
    """Enough for five figures of a result of this size."""
    return min(max(4 - math.floor(math.log10(size)), 0), 12) if size > 0 else 0


def fixed(value: float | None, decimals: int, signed: bool = False) -> str:
    """What is not zero never reads as zero."""
    if value is None or value != value:
        return ""
    if not value:
        return "0"
    sign = "+" * signed
    return f"{value:{sign}.{decimals}f}" if round(value, decimals) else f"{value:{sign}.1g}"


def terminal_view(view: View) -> Group:
    rules = [
        text((label, "bold"), f"  {book.title}", (f" ({book.version}{', the baseline' * (not n)})", "dim"))
        for n, (label, book) in enumerate(zip(view.rules.labels, view.rules.books, strict=True))
    ]
    notices = [text((notice, "yellow")) for notice in view.notices]
    sheets = [part for sheet in view.sheets for part in sheet_view(sheet)]
    return Group(text((view.title, "bold")), *rules, *[text()] * bool(notices), *notices, *sheets)


def page(view: View, draw: "Drawing") -> str:
    from deckline.present.page import render
    from deckline.present.plot_style import inline_svg

    return render(
        "comparison.html",
        title=view.title,
        view=view,
        rules=list(zip(view.rules.labels, view.rules.books, strict=True)),
        plot=inline_svg(draw, f"Plot of {view.title}"),
        status_of=status_of,
    )
