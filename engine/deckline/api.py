"""What Python users hold: a rule set, and the derivation for one ship."""

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from deckline.evaluate import record
from deckline.evaluate.assessment import Assessment, assess
from deckline.evaluate.ship import read_ship
from deckline.evaluate.steps import Step
from deckline.files.problems import DecklineError
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Rulebook

__all__ = ["DecklineError", "Derivation", "RuleSet", "Step", "load"]


def load(rules: str | os.PathLike[str], *, folders: Sequence[str | os.PathLike[str]] = ()) -> "RuleSet":
    """Load a rule set by its id, by `id@version`, or from the path of its file.

    `folders` hold rule sets of your own, to be found by id. Raises `DecklineError` with all that is wrong.
    """
    return RuleSet(load_rulebook(rules, [folders] if isinstance(folders, str | os.PathLike) else folders))


class RuleSet:
    """A checked rule set. Get one from `load`."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book
        self.id, self.version, self.title, self.sha256 = book.id, book.version, book.title, book.sha256

    def evaluate(self, ship: Mapping[str, Any] | str | os.PathLike[str]) -> "Derivation":
        """Apply the rules to a ship: the path of a ship file, or a mapping with the same keys and values.

        Raises `DecklineError` if the input is bad, or the ship is one that the rules refuse.
        """
        return Derivation(assess(self._book, read_ship(ship, self._book.vocabulary)))

    def __repr__(self) -> str:
        return f"<RuleSet {self.id} {self.version}: {self.title}>"


class Derivation(Mapping[str, Step]):
    """One ship's results, as steps by name. `derivation["summer_freeboard"].value` is None unless it is known."""

    def __init__(self, assessment: Assessment) -> None:
        self._assessment = assessment

    @property
    def verdict(self) -> str:
        """pass, fail or undetermined."""
        return self._assessment.verdict

    @property
    def checks(self) -> dict[str, str]:
        """The status of each check: pass, fail, undetermined or not-applicable."""
        return {name: step.outcome for name, step in self._assessment.checks.items()}

    @property
    def missing(self) -> list[str]:
        """The inputs for want of which a result or check is undetermined."""
        return list(self._assessment.missing)

    @property
    def warnings(self) -> list[str]:
        return [warning.text for warning in self._assessment.warnings]

    def summary(self) -> dict[str, Any]:
        """What `deckline run --json` prints."""
        return record.summary(self._assessment)

    def record(self) -> dict[str, Any]:
        """What `deckline explain --json` prints."""
        return record.record(self._assessment)

    def explain(self, name: str | None = None, *, depth: int | None = None) -> str:
        """The derivation as a tree of text: of one result, or of all."""
        from deckline.present.console import as_text
        from deckline.present.tree import derivation_tree

        return as_text(derivation_tree(self._assessment, name, depth))

    def __getitem__(self, name: str) -> Step:
        try:
            return self._assessment.step(name)
        except DecklineError as failure:
            raise KeyError(" ".join(str(failure).split())) from None

    def __iter__(self) -> Iterator[str]:
        return (step.name for step in self._assessment.steps())

    def __len__(self) -> int:
        return len(self._assessment.steps())

    def __str__(self) -> str:
        from deckline.present.console import as_text
        from deckline.present.summary import summary_view

        return as_text(summary_view(self._assessment))

    def __repr__(self) -> str:
        return (
            f"<Derivation of {self._assessment.ship.name or 'a ship'} under {self._assessment.book.id}: {self.verdict}>"
        )
