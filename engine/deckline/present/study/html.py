"""A study as one page."""

from collections.abc import Sequence
from functools import partial

from markupsafe import Markup
from matplotlib.figure import Figure

from deckline.analyse.study.plan import Study
from deckline.analyse.study.running import Worked
from deckline.analyse.study.table import Column
from deckline.present.page import render
from deckline.present.plot_style import COLOURS, WIDTH, inline_svg, label
from deckline.present.sheets import status_of
from deckline.present.study.curve_plot import draw_curves
from deckline.present.study.view import about, notices, sheets

_MOST_PANELS = 3


def study_page(study: Study, stages: Sequence[Worked]) -> str:
    shown = [(one, about(one), _curves(one), sheets(one), [*_plot(one), *_fit(one)]) for one in stages]
    return render(
        "study.html", title=study.title, study=study, notices=notices(stages), stages=shown, status_of=status_of
    )


def _along(worked: Worked) -> Column | None:
    """The varied number that has most values; for a fleet, its first number."""
    numbers = [one for one in worked.table.columns.values() if one.is_number and len(set(one.values[~one.blank])) > 1]
    varied = [one for one in numbers if one.origin == "varied"]
    if varied:
        return max(varied, key=lambda one: (bool(one.kind.unit.name), len(set(one.values))))
    return next((one for one in numbers if one.origin == "fleet"), None)


def _curves(worked: Worked) -> Markup:
    if not (curves := worked.curves):
        return Markup()
    description = f"{curves.y.name} against {curves.x.name}"
    svg = inline_svg(partial(draw_curves, curves), description, f"curves-{worked.stage.name}")
    return Markup("<figure>{}</figure>").format(svg)


def _varies(column: Column) -> bool:
    """By more than round-off, which a plot would blow up."""
    values = column.values[~column.blank]
    return bool(len(values) and values.max() - values.min() > 1e-9 * abs(values).max())


def _plot(worked: Worked) -> list[Markup]:
    columns = (worked.table.columns[one.name] for one in worked.stage.results)
    results = [one for one in columns if one.is_number and _varies(one)][:_MOST_PANELS]
    if worked.curves or not results or not (along := _along(worked)):
        return []

    def draw(figure: Figure) -> None:
        figure.set_size_inches(WIDTH, 3.0)
        crowded = worked.table.size > 300
        for axes, one in zip(figure.subplots(1, len(results), squeeze=False)[0], results, strict=True):
            axes.plot(
                along.values,
                one.values,
                "o",
                ms=3.5 if crowded else 5,
                mew=0,
                alpha=0.5 if crowded else 0.85,
                color=COLOURS[1],
                rasterized=crowded,
            )
            axes.set_title(label(one.heading, 120 // len(results)), fontsize=9.5)
            axes.set_xlabel(label(along.heading))

    svg = inline_svg(draw, f"Each ship's results against {along.name}", f"stage-{worked.stage.name}")
    return [Markup("<figure>{}</figure>").format(svg)]


def _fit(worked: Worked) -> list[Markup]:
    if not worked.fitted or not worked.stage.fitting:
        return []
    from deckline.present.fit.view import fragment

    named = [worked.table.columns[name] for name in worked.stage.fitting.field("against", ())]
    against = {one.heading: one.values for one in named or filter(None, [_along(worked)])}
    return [fragment(worked.fitted.fit, against, f"fit-{worked.stage.name}")]
