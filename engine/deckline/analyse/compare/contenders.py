"""The rule sets in a comparison: their names, what is set in each, and the result on which they are compared."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from deckline.analyse.rule_sets import alike, definitions_of, results_of, shared_vocabulary
from deckline.evaluate.facts import key_of
from deckline.evaluate.ship import Override, Ship
from deckline.evaluate.ship_reading import changed
from deckline.files.problems import error, listing, suggest
from deckline.files.units import convert
from deckline.files.values import split_heading
from deckline.rules.rulebook import Definition, Rulebook


@dataclass(frozen=True)
class Contenders:
    """The first is the baseline. `result` is its definition of what is compared, and gives the unit."""

    books: tuple[Rulebook, ...]
    labels: tuple[str, ...]
    result: Definition

    def in_unit(self, value: Any, theirs: Definition) -> Any:
        return convert(value, theirs.kind.unit, self.result.kind.unit)


def with_shared_settings(ship: Ship, settings: Mapping[str, str], books: Sequence[Rulebook], reason: str) -> Ship:
    """The name of a rule or parameter overrides it in those rule sets that have it."""
    inputs, overrides = {}, []
    for key, value in settings.items():
        found = [(book.id, definitions_of(book).get(key_of(key)[0])) for book in books]
        if owners := tuple(id for id, one in found if one and one.role in ("rule", "parameter")):
            overrides.append(Override(key, value, reason, owners if len(owners) < len(books) else ()))
        if not owners or any(one and one.role == "input" for _, one in found):
            inputs[key] = value
    ship = changed(ship, inputs, shared_vocabulary(books))
    ship.overrides += overrides
    return ship


def settings_for(book: Rulebook, settings: Mapping[str, str], books: Sequence[Rulebook]) -> dict[str, str]:
    """All but those that only other rule sets know."""

    def knows(one: Rulebook, key: str) -> bool:
        return key_of(key)[0] in definitions_of(one) or bool(one.vocabulary.find(split_heading(key)[0]))

    return {key: value for key, value in settings.items() if knows(book, key) or not any(knows(b, key) for b in books)}


def contenders(books: Sequence[Rulebook], result: str | None = None) -> Contenders:
    """Without `result`, the first main result that is a number in all of them."""
    labels = _labels(books)
    known = [definitions_of(book) for book in books]
    shared = [name for name in known[0] if all(alike(known[0][name], one.get(name)) for one in known)]
    numbers = [name for name in shared if known[0][name].kind.shape == "number" and not known[0][name].for_each]
    if result is None:
        result = next((name for book in books for name in results_of(book) if name in numbers), None)
        if result is None:
            raise error(f"{listing(labels)} have no main result in common", hint="Name a rule with --result.")
    if result not in numbers:
        if lacking := [label for label, one in zip(labels, known, strict=True) if result not in one]:
            hint = suggest(result, numbers, f"`deckline show {books[0].id}` lists the rules.")
            raise error(f"there is no result `{result}` in {listing(lacking, 'or')}", hint=hint)
        hint = "Name one number for the whole ship, with the same dimension in every rule set."
        raise error(f"`{result}` cannot be compared", hint=hint)
    return Contenders(tuple(books), labels, known[0][result])


def _labels(books: Sequence[Rulebook]) -> tuple[str, ...]:
    """The shortest names that tell them apart."""
    choices = [(b.id, f"{b.id}@{b.version}", f"{b.id} ({b.path.name})", str(b.path)) for b in books]
    labels = []
    for mine in choices:
        unique = [name for n, name in enumerate(mine) if sum(other[n] == name for other in choices) == 1]
        if not unique:
            raise error(f"{mine[0]} is named twice", hint="Name each rule set once. The first is the baseline.")
        labels.append(unique[0])
    return tuple(labels)
