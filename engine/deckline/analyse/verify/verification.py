"""Runs every check that what is at hand allows, step by step in the order of working."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial

from deckline.analyse.verify.against_rules import check_against_rules, omitted, outline_faults
from deckline.analyse.verify.against_ship import check_against_ship, rerun, ship_faults
from deckline.analyse.verify.arithmetic.amounts import CannotCheckError, WrongError
from deckline.analyse.verify.arithmetic.sheet import Json, Shared, Sheet
from deckline.analyse.verify.arithmetic.steps import check_step
from deckline.analyse.verify.arithmetic.summary import condition_faults, summary_faults
from deckline.analyse.verify.reading import digest_of
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.ship import Ship
from deckline.files.problems import BadValueError, DecklineError, listing
from deckline.formula.tree import FormulaError
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Rulebook

# A record can fit its schema and still be nonsense in more ways than are worth a message each.
_NONSENSE = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


@dataclass(frozen=True)
class Finding:
    """`name` is a step's, or that of another part of the record."""

    name: str
    reason: str
    clause: str = ""
    condition: str = ""


@dataclass
class Verification:
    """`wrong` starts with the first wrong step. `rerun` holds the steps that only the evaluator could redo."""

    steps: int = 0
    rules_checked: bool = False
    ship_checked: bool = False
    wrong: list[Finding] = field(default_factory=list)
    not_checked: list[Finding] = field(default_factory=list)
    rerun: list[Finding] = field(default_factory=list)

    @property
    def outcome(self) -> str:
        return "wrong" if self.wrong else "verified" if self.rules_checked and not self.not_checked else "incomplete"


def verify(
    record: Json, book: Rulebook | None = None, ship: Ship | None = None, chooser: Rulebook | None = None
) -> Verification:
    """The record must fit its schema. `chooser` is the rule set that chose its edition. A ship needs the rules."""
    if book and book.sha256 != record["rules"]["sha256"] == with_hull(book).sha256:
        book, chooser = with_hull(book), chooser and with_hull(chooser)
    found = Verification(rules_checked=book is not None, ship_checked=bool(book and ship))
    ship = _in_condition(found, record, ship) if book else None
    if "choice" in record or "chosen_by" in record["rules"]:
        _gather(found, lambda: _choice_faults(found, record, chooser, ship))
    _check_whole(found, record, book, ship, chooser)
    if record["digest"] != digest_of(record):
        found.wrong.append(Finding("digest", "the record has been changed since its digest was made"))
    return found


def _in_condition(found: Verification, record: Json, ship: Ship | None) -> Ship | None:
    """A record may have been made for just one of the ship's loading conditions."""
    if ship is None or "conditions" in record or "condition" not in record:
        return ship
    if not (named := [one for one in ship.conditions if one.condition == record["condition"]]):
        found.wrong.append(Finding("condition", f"the ship has no condition {record['condition']}"))
    return named[0] if named else None


def _choice_faults(
    found: Verification, record: Json, chooser: Rulebook | None, ship: Ship | None
) -> Iterable[tuple[str, str]]:
    choice, named = record.get("choice"), record["rules"]
    if not choice or choice["rules"] != named.get("chosen_by"):
        return [("choice", "the record does not show how its edition was chosen")]
    _check_whole(found, choice, chooser, ship, None)
    if chooser is None:
        found.not_checked.append(Finding("choice", f"{choice['rules']['id']} chose the edition, and is not at hand"))
        return []
    dates = [
        {step["name"]: step.get("value") for step in part["steps"] if step["source"] == "stated"}
        for part in (choice, record)
    ]
    if any(dates[1].get(name, value) != value for name, value in dates[0].items()):
        return [("choice", "the edition was chosen for other inputs than the record's")]
    edition = chooser.editions.get(choice["results"].get("edition", {}).get("value"))
    if edition is None or edition.sha256 != named["sha256"]:
        return [("choice", f"{chooser.id} does not choose {named['id']} for this ship")]
    return []


def _check_whole(
    found: Verification, record: Json, book: Rulebook | None, ship: Ship | None, chooser: Rulebook | None
) -> None:
    parts, shared = record.get("conditions", [record]), Shared(record)
    if book:
        _gather(found, lambda: outline_faults(record, book))
    ships = {one.condition: one for one in ship.conditions} if book and ship and book.per_condition else {}
    if ship and list(ships) != [part.get("condition") for part in record.get("conditions", ())]:
        found.wrong.append(Finding("conditions", f"those of the ship are {listing(ships) or 'none'}"))
        ship = None
    for part in parts:
        assessment = Assessment(book, ships.get(part.get("condition"), ship), chooser) if book and ship else None
        _check_part(found, Sheet(part, shared), book, assessment)
    if "conditions" in record:
        _gather(found, lambda: condition_faults(record))


def _check_part(found: Verification, sheet: Sheet, book: Rulebook | None, assessment: Assessment | None) -> None:
    condition, done = sheet.part.get("condition", ""), set()
    if len(sheet.steps) != len(sheet.part["steps"]):
        found.wrong.append(Finding("steps", "two steps have the same name", condition=condition))
    for name in omitted(sheet.steps, book) if book else ():
        found.wrong.append(Finding(name, "the rules have this step, and the record leaves it out", "", condition))
    for name in sheet.order:
        step = sheet.steps[name]
        finding = partial(Finding, name, clause=step.get("clause", ""), condition=condition)
        found.steps += 1
        try:
            if late := [used for used in step.get("uses", ()) if used not in done]:
                why = "rests on it in turn" if late[0] in sheet.steps else "is not in the record"
                raise WrongError(f"it rests on {late[0]}, which {why}")
            if book:
                check_against_rules(step, book)
            if assessment:
                _check_input(step, assessment)
            try:
                check_step(sheet, step)
            except CannotCheckError as doubt:
                if assessment:
                    rerun(step, assessment)
                (found.rerun if assessment else found.not_checked).append(finding(str(doubt)))
        except (WrongError, FormulaError, BadValueError) as fault:
            found.wrong.append(finding(str(fault) if isinstance(fault, WrongError) else f"it cannot be read: {fault}"))
        except _NONSENSE:
            found.wrong.append(finding("its parts do not fit together, so it cannot be redone"))
        done.add(name)
    _gather(found, lambda: summary_faults(sheet), condition)
    if assessment:
        _gather(found, lambda: ship_faults(sheet, assessment), condition)


def _check_input(step: Json, assessment: Assessment) -> None:
    try:
        check_against_ship(step, assessment)
    except DecklineError:
        raise WrongError("the ship has no such item") from None


def _gather(found: Verification, faults: Callable[[], Iterable[tuple[str, str]]], condition: str = "") -> None:
    try:
        for name, reason in faults():
            found.wrong.append(Finding(name, reason, condition=condition))
    except (WrongError, *_NONSENSE):
        found.wrong.append(Finding("summary", "it does not fit the steps", condition=condition))
