"""The report as one HTML file."""

import base64
import hashlib
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from deckline.evaluate.steps import Worked
from deckline.formula.tree import FormulaError
from deckline.present.mathml import Link, typeset, typeset_symbol
from deckline.present.page import TEMPLATES, render
from deckline.present.report.calculation import Calculation
from deckline.present.report.working import excerpts_of, shown_value, source_text
from deckline.present.wording import item_text

if TYPE_CHECKING:
    from deckline.present.report.contents import Report


def report_html(report: "Report") -> str:
    script = (TEMPLATES / "report" / "script.js").read_text(encoding="utf-8")
    # The page's policy lets this one script run, and no other.
    allowed = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return render_steps("report/page.html", title=report.title, report=report, script=Markup(script), allowed=allowed)


def render_steps(template: str, linked: bool = True, **values: Any) -> str:
    """Render a template that uses the macros of `report/steps.html`."""

    def formula(text: str, worked: Worked, calculation: Calculation) -> Markup:
        def link(word: str) -> Link | None:
            return calculation.link(worked.names[word]) if linked and word in worked.names else None

        try:
            return typeset(text, worked.names, link)
        except FormulaError:
            # Putting the numbers in can make a formula longer than any that may be parsed.
            return Markup("<code>{}</code>").format(text)

    helpers = (formula, typeset_symbol, excerpts_of, item_text, shown_value, source_text)
    return render(template, linked=linked, **{helper.__name__: helper for helper in helpers}, **values)
