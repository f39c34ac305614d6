"""What Jupyter shows. A notebook may hold many of these, so they have no anchors, and styles only for themselves."""

from collections.abc import Sequence

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.fleet import VERDICTS, FleetRun
from deckline.evaluate.reasons import reasons
from deckline.present.report.calculation import Calculation
from deckline.present.report.findings import findings_of
from deckline.present.report.html import render_steps
from deckline.present.wording import SUMMARY_DIGITS, count_text, value_text
from deckline.rules.rulebook import Rulebook

_FLEET_ROWS = 10


def derivation_html(assessment: Assessment) -> str:
    return _card(
        assessment.ship.name or "Unnamed ship",
        _rules(assessment.book) + f"; condition {assessment.ship.condition}" * bool(assessment.ship.condition),
        ("Condition", "Verdict"),
        [(one.ship.condition + " (governs)" * (one is assessment), one.verdict) for one in assessment.conditions],
        assessment,
    )


def rule_set_html(book: Rulebook) -> str:
    if book.editions:
        return _card(book.id, _rules(book), ("Edition", "Title"), [(e.id, e.title) for e in book.editions.values()])
    shown = [*(book.definitions[name] for name in book.results), *book.checks]
    rows = [(one.name, one.title, one.kind.unit.name, one.clause) for one in shown]
    return _card(book.id, _rules(book), ("Result or check", "Title", "Unit", "Clause"), rows)


def fleet_html(run: FleetRun) -> str:
    tally = [f"{count:,} {verdict}" for n, verdict in enumerate(VERDICTS) if (count := int((run.verdicts == n).sum()))]
    units = {name: run.definition(name).kind.unit.name for name in run.book.results[:4]}
    columns = [
        [value_text(value, unit, SUMMARY_DIGITS) for value in run.column(name)[:_FLEET_ROWS].tolist()]
        for name, unit in units.items()
    ]
    rows = [
        (str(row), VERDICTS[run.verdicts[row]], *(column[row] for column in columns), why or "")
        for row, why in enumerate(reasons(run).array()[:_FLEET_ROWS])
    ]
    return _card(
        ": ".join(filter(None, [count_text(run.size, "ship"), ", ".join(tally)])),
        _rules(run.book) + f"; the first {_FLEET_ROWS} rows" * (run.size > _FLEET_ROWS),
        ("Row", "Verdict", *units, "Reason"),
        rows,
    )


def _rules(book: Rulebook) -> str:
    return f"{book.title} ({book.id} {book.version}, {book.status.replace('-', ' ')})"


def _card(
    title: str, about: str, headings: Sequence[str], rows: Sequence[Sequence[str]], one: Assessment | None = None
) -> str:
    return render_steps(
        "report/notebook.html",
        linked=False,
        title=title,
        about=about,
        headings=headings,
        rows=rows,
        findings=one and findings_of(one),
        calculation=one and Calculation(one),
    )
