"""The pictures that a rule set declares under `figures`, drawn for one ship."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from deckline.evaluate.assessment import Assessment
from deckline.files.values import plain_word

if TYPE_CHECKING:
    from deckline.present.figures.sheet import Sheet
    from deckline.present.plot_style import Drawing


@dataclass(frozen=True)
class Figure:
    """`svg` can stand in a page, or be saved as a file. The title and caption are plain text."""

    name: str
    title: str
    caption: str
    svg: str


def figures_of(assessment: Assessment) -> list[Figure]:
    """In the order of the rule file. One that does not apply, or of which nothing is known, is left out."""
    if not assessment.book.figures:
        return []
    from deckline.present.plot_style import inline_svg

    figures = []
    for sheet, draw in drawings_of(assessment):
        name, title = sheet.plan.name, sheet.plan.title
        svg = inline_svg(draw, title, plain_word(f"figure {name} {assessment.ship.condition or ''}"))
        figures.append(Figure(name, title, sheet.caption(), svg))
    return figures


def drawings_of(assessment: Assessment) -> "list[tuple[Sheet, Drawing]]":
    """Each figure before it is given a file format."""
    from deckline.present.figures.mark import mark
    from deckline.present.figures.plot import plot
    from deckline.present.figures.sheet import Sheet, with_live_text
    from deckline.present.figures.waterfall import waterfall

    kinds = {"waterfall": waterfall, "plot": plot, "mark": mark}
    found: list[tuple[Sheet, Drawing]] = []
    for plan in assessment.book.figures.values():
        sheet = Sheet(assessment, plan)
        if sheet.applies(plan.whole) and (draw := kinds[plan.kind](sheet)):
            found.append((sheet, partial(with_live_text, draw)))
    return found
