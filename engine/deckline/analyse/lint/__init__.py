"""Looks for the mistakes that a rule set can hold and still load."""

from deckline.analyse.lint.cases import case_findings
from deckline.analyse.lint.entries import entry_findings
from deckline.analyse.lint.finding import Finding
from deckline.analyse.lint.releases import release_findings
from deckline.analyse.lint.tables import table_findings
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
    return sorted(findings.values(), key=_place)


def _place(finding: Finding) -> tuple[str, int, int]:
    at = finding.problem.location
    return (at.source.label, at.line, at.column) if at else ("", 0, 0)
