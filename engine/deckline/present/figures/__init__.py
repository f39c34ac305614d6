"""The pictures and tables that a rule set declares under `figures`, made for one ship."""

from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from deckline.evaluate.assessment import Assessment
from deckline.files.values import plain_word

if TYPE_CHECKING:
    from deckline.present.figures.sheet import Sheet
    from deckline.present.figures.table import Table
    from deckline.present.plot_style import Drawing


@dataclass(frozen=True)
class Figure:
    """`svg` can stand in a page, or be saved as a file; a `table` has none. The title and caption are plain text.

    `strips` are the same picture in rows, between which a page may break. `worst` holds the items so marked, each as
    its list and its number in it.
    """

    name: str
    title: str
    caption: str
    svg: str
    strips: tuple[str, ...] = ()
    table: "Table | None" = None
    worst: frozenset[tuple[str, int]] = frozenset()


def figures_of(assessment: Assessment) -> list[Figure]:
    """In the order of the rule file. One that does not apply, or of which nothing is known, is left out."""
    if not assessment.book.figures:
        return []
    from deckline.present.figures.sheet import Sheet

    return list(filter(None, (_figure(Sheet(assessment, plan)) for plan in assessment.book.figures.values())))


def drawings_of(assessment: Assessment) -> "list[tuple[Sheet, Drawing]]":
    """Each figure that is one full-size drawing, before it is given a file format."""
    from deckline.present.figures.sheet import Sheet

    sheets = (Sheet(assessment, plan).items() for plan in assessment.book.figures.values())
    return [(items[0], draw) for items in sheets if len(items) == 1 and (draw := _drawing(items[0]))]


def _drawing(sheet: "Sheet") -> "Drawing | None":
    from deckline.present.figures.grid import grid
    from deckline.present.figures.mark import mark
    from deckline.present.figures.plot import plot
    from deckline.present.figures.sheet import with_live_text
    from deckline.present.figures.waterfall import waterfall

    kind = {"waterfall": waterfall, "plot": plot, "mark": mark, "grid": grid}.get(sheet.plan.kind)
    return partial(with_live_text, draw) if kind and (draw := kind(sheet)) else None


def _figure(sheet: "Sheet") -> Figure | None:
    from deckline.present.figures.panels import panels
    from deckline.present.figures.table import table_of
    from deckline.present.plot_style import inline_svg

    plan, items = sheet.plan, sheet.items()
    if not items:
        return None
    listed = plan.whole.words.get("for_each", "")
    worst = frozenset((listed, one.slot + 1) for one in items if one.slot is not None and one.is_worst())
    if plan.kind == "table":
        table = table_of(items)
        return Figure(plan.name, plan.title, sheet.caption(), "", table=table, worst=worst) if table.headings else None
    if plan.kind == "flooding" or len(items) > 1:
        svg, strips = panels(sheet, items)
        return Figure(plan.name, plan.title, sheet.caption(), svg, strips, worst=worst) if strips else None
    if (draw := _drawing(items[0])) is None:
        return None
    title = ": ".join(filter(None, [plan.title, items[0].heading()]))
    svg = inline_svg(draw, title, plain_word(f"figure {plan.name} {sheet.assessment.ship.condition or ''}"))
    return Figure(plan.name, title, items[0].caption(), svg, worst=worst)
