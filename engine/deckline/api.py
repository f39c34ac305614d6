"""What Python users hold: a rule set, the derivation for one ship, and the results for a fleet."""

import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any
from warnings import warn

import numpy as np

from deckline.evaluate import reasons, record
from deckline.evaluate.assessment import Assessment, assess
from deckline.evaluate.fleet import CHECK_STATUSES, VERDICTS, FleetRun
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.ship import ShipLike
from deckline.evaluate.ship_reading import read_ship
from deckline.evaluate.steps import Step
from deckline.files.problems import DecklineError
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Rulebook

__all__ = ["DecklineError", "Derivation", "Fleet", "RuleSet", "Step", "load"]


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

    def evaluate(self, ship: ShipLike) -> "Derivation":
        """Apply the rules to a ship: the path of a ship file, or a mapping with the same keys and values.

        Raises `DecklineError` if the input is bad, or the ship is one that the rules refuse.
        """
        return Derivation(assess(self._book, read_ship(ship, self._book.vocabulary)))

    def evaluate_fleet(self, columns: Any, *, base: ShipLike | None = None) -> "Fleet":
        """Apply the rules to many ships: a mapping of arrays, or a data frame, with the columns of a fleet file.

        A heading without a unit is in the vocabulary's. `base` is a ship that gives whatever a row leaves blank.
        A bad row gets the verdict `error`; it raises nothing and affects no other.
        """
        vocabulary = self._book.vocabulary
        ships = FleetInput(columns, vocabulary, None if base is None else read_ship(base, vocabulary))
        for warning in ships.warnings:
            warn(warning, stacklevel=2)
        return Fleet(FleetRun(self._book, ships))

    def _repr_html_(self) -> str:
        from deckline.present.report.notebook import rule_set_html

        return rule_set_html(self._book)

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

    @property
    def conditions(self) -> dict[str, "Derivation"]:
        """Each loading condition by name, if the rules run them. This derivation is then the governing one's."""
        return {one.ship.condition: Derivation(one) for one in self._assessment.conditions}

    def summary(self) -> dict[str, Any]:
        """What `deckline run --json` prints."""
        return record.summary(self._assessment)

    def record(self) -> dict[str, Any]:
        """What `deckline explain --json` prints."""
        return record.record(self._assessment)

    def explain(self, name: str | None = None, *, depth: int | None = None) -> str:
        """The derivation as a tree of text: of one result, or of all."""
        from deckline.present.assessment.tree import derivation_tree
        from deckline.present.console import as_text

        return as_text(derivation_tree(self._assessment, name, depth))

    def __getitem__(self, name: str) -> Step:
        try:
            return self._assessment.step(str(name))
        except DecklineError as failure:
            raise _no_such_key(failure) from None

    def __iter__(self) -> Iterator[str]:
        return (step.name for step in self._assessment.steps())

    def __len__(self) -> int:
        return len(self._assessment.steps())

    def __str__(self) -> str:
        from deckline.present.assessment.summary import summary_view
        from deckline.present.console import as_text

        return as_text(summary_view(self._assessment))

    def _repr_html_(self) -> str:
        from deckline.present.report.notebook import derivation_html

        return derivation_html(self._assessment)

    def __repr__(self) -> str:
        return (
            f"<Derivation of {self._assessment.ship.name or 'a ship'} under {self._assessment.book.id}: {self.verdict}>"
        )


class Fleet:
    """Results for many ships. `fleet["summer_freeboard"]` is in the rule's unit, masked where a row has none."""

    def __init__(self, run: FleetRun) -> None:
        self._run = run

    @property
    def verdicts(self) -> Any:
        """For each row: pass, fail, undetermined, or error if its input is bad or the rules refuse it."""
        return np.array(VERDICTS, object)[self._run.verdicts]

    @property
    def reasons(self) -> Any:
        """For each row, why it does not pass."""
        return reasons.reasons(self._run).array()

    @property
    def warnings(self) -> Any:
        """For each row, what it is warned of."""
        return reasons.warnings(self._run).array()

    @property
    def checks(self) -> dict[str, Any]:
        """For each check, its status in each row."""
        return {name: np.array(CHECK_STATUSES, object)[self._run.check_statuses(name)] for name in self._run.checks}

    def unit(self, name: str) -> str:
        return self._run.definition(name).kind.unit.name

    def derivation(self, row: int) -> Derivation:
        """Every step for one row, counted from 0. Raises `DecklineError` for a row in error."""
        return Derivation(assess(self._run.book, self._run.ships.ship(range(len(self))[row])))

    def __getitem__(self, name: str) -> Any:
        try:
            self._run.definition(name)
        except DecklineError as failure:
            raise _no_such_key(failure) from None
        return self._run.column(name)

    def __len__(self) -> int:
        return self._run.size

    def _repr_html_(self) -> str:
        from deckline.present.report.notebook import fleet_html

        return fleet_html(self._run)

    def __repr__(self) -> str:
        counts = np.bincount(self._run.verdicts, minlength=len(VERDICTS))
        tally = ", ".join(f"{count:,} {verdict}" for verdict, count in zip(VERDICTS, counts, strict=True) if count)
        return f"<Fleet under {self._run.book.id}: {tally or 'no ships'}>"


def _no_such_key(failure: DecklineError) -> KeyError:
    return KeyError(" ".join(str(failure).split()))
