"""A worked example whose expected value owes nothing to the evaluator's arithmetic."""

from typing import Any

from deckline.analyse.verify.arithmetic.amounts import Amount, CannotCheckError, WrongError, in_unit
from deckline.analyse.verify.arithmetic.sheet import Shared, Sheet
from deckline.analyse.verify.arithmetic.steps import Redo
from deckline.evaluate.assessment import try_assess
from deckline.evaluate.facts import rules_for
from deckline.evaluate.record import record
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.values import format_number
from deckline.rules.rulebook import Rulebook

_DIGITS = 7


class _Afresh(Sheet):
    """Takes only the formulas and what was typed from a record, and works every value again."""

    def value(self, name: str) -> Any:
        if name not in self._values:
            self._values[name] = Redo(self, self.step(name)).value()
        return self._values[name]


def worked_example(book: Rulebook, ship: Ship, result: str) -> dict[str, Any] | None:
    """None if the ship needs a hull, files or overrides, or the result rests on a routine."""
    if ship.overrides or ship.conditions or rules_for(book, ship).with_hull:
        return None
    read = {one.word.key for one in book.definitions.values() if one.word and one.word.kind.fits_cell}
    stated: dict[str, Any] = {key: one.typed for key, one in ship.values.items() if key in read}
    for key, items in ship.lists.items():
        stated[key] = [{field: one.typed for field, one in item.items()} for item in items] or "none"
    if any(book.vocabulary.words[key].may_name_file for key in ship.values if key in book.vocabulary.words):
        return None
    assessment = try_assess(book, read_ship(stated, book.vocabulary))
    content = record(assessment, result)
    touched = {step["name"] for step in content["steps"]}
    try:
        found = _Afresh(content, Shared(content)).value(result)
    except (CannotCheckError, WrongError):
        return None
    if not isinstance(found, Amount) or found.is_bounded:
        return None
    unit = book.definitions[result].kind.unit.name
    value = float(in_unit(found, unit).low)
    last_digit = 10.0 ** (int(f"{value:e}".partition("e")[2]) + 1 - _DIGITS)
    needed = {book.input_key(name) for name in touched if name in book.definitions}
    return {
        "name": ship.name or "A ship of the fleet that was fitted",
        "origin": "worked from the written formulas in exact arithmetic, apart from the evaluator",
        "ship": {key: typed for key, typed in stated.items() if key in needed or key in touched},
        "expect": {result: [format_number(value, _DIGITS), unit, format_number(last_digit, 1)]},
    }
