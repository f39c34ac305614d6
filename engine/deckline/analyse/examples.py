"""Runs a rule set's worked examples, and finds the branches that none of them reaches."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from deckline.analyse.branches import Branch, branches_of, reached_by
from deckline.evaluate.assessment import Assessment, try_assess
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.evaluate.steps import Step
from deckline.files.problems import BadValueError, DecklineError, Problem, raise_if_any
from deckline.files.units import convert, parse_unit
from deckline.files.values import format_number, format_quantity, parse_number
from deckline.files.yaml_tree import Map, Seq, Text
from deckline.rules.catalogue import Catalogue
from deckline.rules.reader import Reader
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import read_value

TO_FILL = "FILL IN"
_EXPECTATIONS = ("expect", "verdict", "checks", "undetermined", "not_applicable", "warnings", "refused")


@dataclass(frozen=True)
class Outcome:
    name: str
    origin: str
    failures: list[Problem]


@dataclass(frozen=True)
class TestRun:
    """`branches` are those that this rule set wrote, since its base answers for its own."""

    outcomes: list[Outcome]
    branches: list[Branch]
    unreached: list[Branch]

    @property
    def failed(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.failures]

    @property
    def verdict(self) -> str:
        return "fail" if self.failed else "pass" if self.outcomes else "undetermined"


def read_examples(book: Rulebook, reader: Reader) -> list[Map]:
    examples = []
    for entry in book.examples:
        if isinstance(entry, Map):
            examples.append(entry)
        else:
            examples += reader.document(reader.beside(entry), "examples", entry.location).root.field("examples")
    raise_if_any(reader.problems)
    return examples


def example_ship(example: Map, book: Rulebook, reader: Reader) -> Ship:
    """It may name only those files that the file it stands in may."""
    ship, asker = example.field("ship"), example.location.source.path
    assert asker is not None
    return read_ship(reader.beside(ship) if isinstance(ship, Text) else ship, book.vocabulary, reader.bounds(asker))


def run_examples(book: Rulebook, catalogue: Catalogue | None = None) -> TestRun:
    reader = Reader(book.path, catalogue or Catalogue())
    outcomes, reached = [], set()
    for example in read_examples(book, reader):
        try:
            _refuse_unfilled(example)
            assessment = try_assess(book, example_ship(example, book, reader))
            failures = list(_failures(example, assessment))
            reached |= reached_by(assessment, book)
            if assessment.chosen_by:
                reached |= reached_by(Assessment(book, assessment.ship), book)
        except DecklineError as failure:
            failures = list(failure.problems)
        outcomes.append(Outcome(str(example.field("name")), str(example.field("origin")), failures))
    branches = branches_of(book)
    return TestRun(outcomes, branches, [branch for branch in branches if branch not in reached])


def _refuse_unfilled(example: Map) -> None:
    expected = [value[0] if isinstance(value, Seq) else value for value in example.field("expect", {}).values()]
    blanks = [text for text in (example.field("origin"), *expected) if text == TO_FILL]
    hint = "Give the ship's values, the result that you worked out for it, and where that comes from."
    raise_if_any([Problem("this example is not filled in yet", text.location, hint) for text in blanks[:1]])


def _failures(example: Map, assessment: Assessment) -> Iterator[Problem]:
    if not any(example.field(key) for key in _EXPECTATIONS):
        yield Problem("this example expects nothing", example.location, "Give it `expect` or `verdict`.")
    refusing = [limit.name for limit in assessment.broken_limits if limit.refuses]
    if wanted := example.field("refused"):
        if wanted not in refusing:
            yield Problem(
                f"`{wanted}` does not refuse this ship",
                wanted.location,
                "".join(f"`{n}` does. " for n in refusing).strip(),
            )
    elif assessment.problems:
        yield from assessment.problems
        return
    if (wanted := example.field("verdict")) and wanted != assessment.verdict:
        yield Problem(f"the verdict is {assessment.verdict}, not {wanted}", wanted.location, _lacks(assessment.missing))
    for name in example.field("warnings", ()):
        if name not in [warning.name for warning in assessment.warnings]:
            yield Problem(f"`{name}` gives no warning", name.location)
    wants = [(name, "status", status) for name, status in example.field("checks", {}).items()]
    wants += [
        (name, "status", key.replace("_", "-"))
        for key in ("undetermined", "not_applicable")
        for name in example.field(key, ())
    ]
    for name, part, wanted in wants + [(name, "value", value) for name, value in example.field("expect", {}).items()]:
        try:
            step = assessment.step(name)
            found = step.outcome if step.role in ("check", "limit") else step.status
            if part == "status" and found != wanted:
                yield Problem(f"{name} is {found}, not {wanted}", name.location, _lacks(step.missing))
            elif part == "value" and (message := _difference(step, wanted, assessment)):
                yield Problem(f"{name} is {message}", name.location, _lacks(step.missing) or step.fault)
        except DecklineError as failure:
            yield Problem(failure.problems[0].message, name.location, failure.problems[0].hint)
        except BadValueError as fault:
            yield fault.at(name.location, name)


def _lacks(missing: Any) -> str:
    return f"The ship lacks {', '.join(missing)}." if missing else ""


def _difference(step: Step, wanted: Text | Seq, assessment: Assessment) -> str:
    """Empty if the step is as expected."""
    if step.value is None:
        return step.status
    if isinstance(step.value, float) != isinstance(wanted, Seq):
        raise BadValueError(
            "the expected value is of the wrong kind", "Write a number as [value, unit, tolerance], and a text bare."
        )
    kind = assessment.book.definitions[assessment.key(step.name)[0]].kind
    if isinstance(wanted, Text):
        return "" if step.value == read_value(wanted, kind) else f"{step.value}, not {wanted}"
    value, unit, tolerance = parse_number(wanted[0]), parse_unit(wanted[1]), parse_number(wanted[2])
    found = convert(step.value, kind.unit, unit)
    if abs(found - value) <= tolerance + 1e-9 * abs(value):
        return ""
    found, expected = (format_quantity(number, unit.name) for number in (found, value))
    return f"{found}, not {expected} within {format_number(tolerance)}"
