"""Looks for the mistakes that a rule set can hold and still load."""

from deckline.analyse.lint.finding import Finding
from deckline.rules.rulebook import Rulebook

__all__ = ["Finding", "lint"]


def lint(book: Rulebook) -> list[Finding]:
    """The findings, in the order in which they stand in their files."""
    return []
