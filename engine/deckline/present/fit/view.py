"""A fit in the terminal, and as part of a page."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from markupsafe import Markup
from rich.console import Group

from deckline.analyse.fit import Fit, Term
from deckline.files.problems import error
from deckline.files.values import format_number, format_quantity, heading
from deckline.present.sheets import Row, Sheet, sheet_view, status_of

_LACK_OF_FIT = (
    "The target is computed and holds no noise, so the standard errors, t and p measure lack of fit. "
    "They rank the terms, and are not probabilities."
)
_SCATTER = "The standard errors, t and p take the residuals as independent and normal."
_SUMMARY = ("Mean", "Standard deviation", "Root mean square", "Least", "Greatest")
_MOST_NAMED, _MOST_REASONS = 3, 8


def sheets(found: Fit) -> list[Sheet]:
    first = _candidates(found) if found.candidates else _terms(found)
    return [first, _residuals(found), *[_left_out(found)] * bool(found.residuals.left_out), _worst(found)]


def _significance(term: Term) -> list[str]:
    if term.standard_error is None or term.t is None or term.p is None:
        return ["-"] * 3
    t = f"{term.t:.1f}" if abs(term.t) < 1e5 else f"{term.t:.1e}"
    return [f"{term.standard_error:.2g}", t, "< 0.001" if term.p < 0.001 else f"{term.p:.3f}"]


def _terms(found: Fit) -> Sheet:
    rows = [
        Row([one.name, one.unit, format_number(one.base, 6), format_number(one.value, 6), *_significance(one)])
        for one in found.terms
    ]
    notes = [f"Constraint: {one}." for one in found.constraints] + list(found.notes)
    if not found.degrees_of_freedom:
        notes.append("There are only as many ships as free parameters, so there are no standard errors.")
    else:
        notes.append(_LACK_OF_FIT if found.target.computed else _SCATTER)
    headings = ["Parameter", "Unit", "Before", "Fitted", "Standard error", "t", "p"]
    return Sheet(f"Fit of {found.result} in {found.book.id}", headings, "llrrrrr", rows, notes)


def _candidates(found: Fit) -> Sheet:
    term, rows = found.terms[0], []
    for value, total in found.candidates:
        chosen = value == term.value
        rows.append(
            Row([format_quantity(value, term.unit), format_number(total, 5), "chosen" * chosen], "strong" * chosen)
        )
    headings = [term.name, "Sum of squares" + f" [({found.unit})²]" * bool(found.unit), ""]
    return Sheet(f"Choice of {term.name} in {found.book.id}", headings, "lrl", rows, found.notes)


def _figure(found: Fit, value: float) -> str:
    """All results and residuals have the same decimals: five figures of the largest target."""
    largest = abs(found.residuals.target[found.residuals.used]).max()
    return f"{value:z.{max(4 - int(f'{largest:e}'.partition('e')[2]), 0)}f}"


def _residuals(found: Fit) -> Sheet:
    residuals = found.residuals
    cells = [f"{_figure(found, value)} {found.unit}".strip() for value in residuals.summary.values()]
    notes = [f"Fitted less target ({found.target.title})."]
    notes += ["The fit is weighted, but each ship counts once here."] * residuals.weighted
    used = f"{len(residuals.used):,} of {len(residuals.names):,}"
    return Sheet("Residuals", ["Ships used", *_SUMMARY], "lrrrrr", [Row([used, *cells])], notes)


def _left_out(found: Fit) -> Sheet:
    reasons = sorted(found.residuals.left_out.items(), key=lambda one: -len(one[1]))
    rows = [
        Row([why, f"{len(some):,}", ", ".join(found.residuals.names[row] for row in some[:_MOST_NAMED])])
        for why, some in reasons[:_MOST_REASONS]
    ]
    if rest := reasons[_MOST_REASONS:]:
        rows.append(Row(["other reasons, listed in the JSON", f"{sum(len(some) for _, some in rest):,}", ""]))
    return Sheet("Ships left out", ["Why", "Ships", "Such as"], "lrl", rows)


def _worst(found: Fit) -> Sheet:
    residuals, rows = found.residuals, []
    for row in residuals.worst():
        target, fitted = residuals.target[row], residuals.fitted[row]
        rows.append(Row([residuals.names[row], *(_figure(found, one) for one in (target, fitted, fitted - target))]))
    headings = [heading(title, found.unit) for title in ("Target", "Fitted", "Residual")]
    return Sheet("Ships that fit worst", ["Ship", *headings], "lrrr", rows)


def terminal_view(found: Fit) -> Group:
    return Group(*(part for sheet in sheets(found) for part in sheet_view(sheet)))


def fragment(found: Fit, against: Mapping[str, Any] | None = None, name: str = "fit") -> Markup:
    """For a page that extends `base.html`. `against` maps an axis title to a column with a value for each ship.

    Each fit on one page needs its own `name`.
    """
    from deckline.present.fit.plots import draw_fit
    from deckline.present.page import render
    from deckline.present.plot_style import inline_svg

    for title, column in (against or {}).items():
        if len(column) != found.ships.size:
            raise error(f"`{title}` has {len(column)} values for {found.ships.size} ships", hint="Give one for each.")
    plot = inline_svg(partial(draw_fit, found, against or {}), "Fitted against target, and the residuals", name)
    return Markup(render("fit.html", sheets=sheets(found), plot=plot, status_of=status_of))
