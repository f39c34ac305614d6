"""Looks for the mistakes that a rule set can hold and still load."""

from deckline.analyse.lint.cases import case_findings
from deckline.analyse.lint.entries import entry_findings
from deckline.analyse.lint.finding import Finding
from deckline.analyse.lint.releases import release_findings
from deckline.analyse.lint.tables import table_findings
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Rulebook

__all__ = ["Finding", "lint"]


def lint(book: Rulebook) -> list[Finding]:
    """The findings, in the order in which they stand in their files. They cover its bases and its editions too."""
    findings = {
        finding.key: finding
        for one in (book, *book.editions.values())
        for look in (case_findings, table_findings, entry_findings, release_findings)
        for finding in look(one)
    }
    for one in book.editions.values() or [book]:
        findings = {finding.key: finding for finding in _hull_findings(one)} | findings
    return sorted(findings.values(), key=_place)


def _hull_findings(plain: Rulebook) -> list[Finding]:
    """Cases are not tried, since the ships that are sampled have no hull. A rule that a hull leaves idle is no slip."""
    form = with_hull(plain)
    if form.sha256 == plain.sha256:
        return []
    known = {str(one.location) for one in plain.definitions.values()}
    known |= {str(one.location) for one in plain.tables.values()}
    # The vocabulary's formulas are not the author's to mend.
    cases = [case for one in form.definitions.values() for case in (*one.cases, *one.default) if not case.origin]
    others = {at.source.label for case in cases if (at := case.formula.location)}
    found = [one for one in (*table_findings(form), *entry_findings(form)) if _place(one)[0] not in others]
    return [one for one in found if one.code != "unused" or str(one.problem.location) not in known]


def _place(finding: Finding) -> tuple[str, int, int]:
    at = finding.problem.location
    return (at.source.label, at.line, at.column) if at else ("", 0, 0)
