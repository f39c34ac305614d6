"""One ship under one rulebook: its verdict, results and checks, and what it lacks."""

from dataclasses import replace
from functools import cached_property

from deckline.evaluate.columns import KNOWN, MISSING, Column
from deckline.evaluate.evaluation import Evaluation
from deckline.evaluate.facts import rules_for
from deckline.evaluate.refusals import faults, refusals
from deckline.evaluate.remarks import Remark, assumptions_of, warnings_of
from deckline.evaluate.runners import watching
from deckline.evaluate.ship import Ship
from deckline.evaluate.steps import Step
from deckline.files.problems import DecklineError, Problem
from deckline.rules.rulebook import Definition, Rulebook


def assess(book: Rulebook, ship: Ship) -> "Assessment":
    """Apply the rulebook, or the edition that it chooses. Raises if the ship is refused or a rule fails."""
    assessment = try_assess(book, ship)
    if assessment.problems:
        raise DecklineError(*assessment.problems)
    return assessment


def try_assess(book: Rulebook, ship: Ship) -> "Assessment":
    """As `assess`, but a refusal or fault is left in `problems`.

    With several loading conditions it gives the governing one, and all of them in its `conditions`.
    """
    chosen_by = None
    if book.editions and (edition := Assessment(book, ship).value("edition")):
        book, chosen_by = book.editions[str(edition)], book
    if not (book.per_condition and ship.conditions):
        return Assessment(book, ship, chosen_by)
    book = rules_for(book, *ship.conditions)
    conditions = [Assessment(book, one, chosen_by) for one in ship.conditions]
    governing = min(conditions, key=_safety)
    governing.conditions = conditions
    governing.problems = [
        replace(problem, message=f"in the condition {one.ship.condition}: {problem.message}")
        for one in conditions
        for problem in one.problems
    ]
    return governing


def _safety(assessment: "Assessment") -> tuple[int, float]:
    """The worst verdict governs, and among equals the least margin for the size of what is compared."""
    if assessment.problems:
        return -1, 0.0
    steps = [step for step in assessment.steps(*assessment.checks) if step.role == "check"]
    margins = [one for step in steps for one in step.margins if one.margin is not None]
    shares = [(one.margin or 0) / (max(abs(one.left or 0), abs(one.right or 0)) or 1) for one in margins]
    return ("fail", "undetermined", "pass").index(assessment.verdict), min(shares, default=1.0)


class Assessment(Evaluation):
    def __init__(self, book: Rulebook, ship: Ship, chosen_by: Rulebook | None = None) -> None:
        super().__init__(book, ship, chosen_by)
        book, frame = self.book, self.frame
        self.broken_limits: list[Definition] = []
        self.problems: list[Problem] = []
        self.conditions: list[Assessment] = []
        with watching():
            for limit in book.limits:
                value, gap = frame.get(limit.name)
                if not gap and not value:
                    self.broken_limits.append(limit)
            checks = [frame.get(check.name) for check in book.checks]
            outputs = [frame.get(name) for name in book.outputs]
        self.verdict = self._verdict(checks, outputs)
        if self.broken_limits or frame.gaps.has_fault:
            self.problems = refusals(self, self.broken_limits) or faults(self)

    def _verdict(self, checks: list[Column], outputs: list[Column]) -> str:
        if any(not gap and not value for value, gap in checks):
            return "fail"
        table = self.frame.gaps.table
        # A result that is bounded has said all that its curve can, and the checks show whether that was enough.
        deciding = checks + [one for one in outputs[: len(self.book.results)] if not table[one[1]].bounds]
        return "undetermined" if any(table[gap].rank == MISSING for _, gap in deciding) else "pass"

    @cached_property
    def results(self) -> dict[str, Step]:
        """Every value of the whole ship that was worked out, and is a number or a text."""
        shown = {*self.book.results, *self.book.working}
        return {
            step.name: step
            for step in self.in_order(self.ship_keys)
            if (step.role == "rule" or step.source == "fallback" or step.name in shown)
            and isinstance(step.value, float | str)
        }

    @cached_property
    def bounded(self) -> list[Step]:
        """The values of the whole ship that a curve's early end leaves between limits."""
        return self.in_order(key for key in self.ship_keys if self.gap(key).bounds)

    @cached_property
    def checks(self) -> dict[str, Step]:
        return {check.name: self.step(check.name) for check in self.book.checks}

    @cached_property
    def missing(self) -> list[str]:
        return sorted(
            {lack for name in self.reported if not (gap := self.gap((name, None))).bounds for lack in gap.missing}
        )

    @cached_property
    def would_follow(self) -> list[str]:
        """Missing inputs that a list or curve of the ship will supply, once it has the other missing ones."""
        found: dict[str, bool] = {}
        facts = self.frame.facts
        stated = {*facts.lists, *(word.key for word in self.book.vocabulary if word.curve and word.key in facts.values)}
        for key in self.bearing:
            if key[1] is None and (label := self.book.input_label(key[0])) in self.missing:
                wanted = set(self.first_lacks(key)) - {label}
                begun = any(self.book.input_key(name) in stated for name, _ in self.reach([key]))
                found[label] = found.get(label, True) and begun and bool(wanted) and wanted <= set(self.missing)
        return sorted(label for label, follows in found.items() if follows)

    @cached_property
    def defaults(self) -> list[Step]:
        trails = self.frame.trails
        return self.in_order(k for k in self.bearing if trails[k].source == "default" and self.gap(k).rank == KNOWN)

    @cached_property
    def assumptions(self) -> list[Remark]:
        return assumptions_of(self)

    @cached_property
    def warnings(self) -> list[Remark]:
        return warnings_of(self, self.broken_limits)
