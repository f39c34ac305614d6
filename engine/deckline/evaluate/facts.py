"""Lays one ship out as the evaluator's facts, with its overrides matched to rules."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from deckline.evaluate.columns import NO, YES, Key, both, collapse, either
from deckline.evaluate.frame import Facts, Item
from deckline.evaluate.ship import Override, Ship
from deckline.evaluate.ship_reading import changed
from deckline.files.problems import BadValueError, Problem, raise_if_any, suggest
from deckline.formula.kinds import encode
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import read_value

STAND_IN = "The hull is a generated stand-in."
HULL_KEYS = ("hull", "generated_hull")


def step_name(key: Key) -> str:
    return key[0] if key[1] is None else f"{key[0]}[{key[1] + 1}]"


def key_of(name: str) -> Key:
    match = re.fullmatch(r"(.+)\[([1-9][0-9]{0,5})\]", name) if name.endswith("]") else None
    return (match[1], int(match[2]) - 1) if match else (name, None)


def with_settings(ship: Ship, settings: Mapping[str, Any], book: Rulebook, reason: str) -> Ship:
    """Set inputs anew. The name of a rule or parameter makes an override, for the given reason."""
    book = rules_for(book, ship, *ship.conditions, columns=settings)
    books = [book, *book.editions.values()]
    rules = {d.name for one in books for d in one.of_role("rule", "parameter")}
    forced = {key: value for key, value in settings.items() if key_of(key)[0] in rules}
    ship = changed(ship, {key: value for key, value in settings.items() if key not in forced}, book.vocabulary)
    for one in (ship, *ship.conditions):
        one.overrides += [Override(key, str(value), reason) for key, value in forced.items()]
    return ship


def facts_of(ship: Ship) -> Facts:
    facts = Facts({key: (encode(stated.value), YES) for key, stated in ship.values.items()})
    for key, items in ship.lists.items():
        facts.lists[key] = [
            Item(f"{key}[{n}].", {field: (encode(stated.value), YES) for field, stated in item.items()})
            for n, item in enumerate(items, 1)
        ]
    return facts


def apply_overrides(ship: Ship, book: Rulebook, ids: tuple[str, ...], facts: Facts) -> dict[Key, Override]:
    """Put into `facts` the overrides that are meant for a rule set with any of these ids."""
    applied, problems = {}, []
    for override in ship.overrides:
        if override.rules and not set(override.rules) & set(ids):
            continue
        key = name, slot = key_of(override.name)
        definition = book.definitions.get(name)
        try:
            if definition is None or definition.role not in ("rule", "parameter"):
                names = [d.name for d in book.of_role("rule", "parameter")]
                hint = "If it is meant for another rule set, name that set under `rules:` in the override."
                if book.vocabulary.find(name):
                    hint = "That is an input: state it among the ship's keys."
                raise BadValueError(f"{book.id} has no such rule", f"{suggest(name, names)} {hint}".strip())
            if definition.for_each and (slot is None or slot >= len(ship.lists.get(definition.for_each, ()))):
                raise BadValueError(f"name one of the {definition.for_each}", f"Write {name}[1] for the first.")
            if slot is not None and not definition.for_each:
                raise BadValueError("the rule has one value for the whole ship", f"Write {name}.")
            facts.overrides[key] = encode(read_value(override.typed, definition.kind))
            applied[key] = override
        except BadValueError as fault:
            problems.append(Problem(f"override of `{override.name}`: {fault.message}", override.location, fault.hint))
    raise_if_any(problems)
    return applied


def overrides_text(ship: Ship, book: Rulebook) -> str:
    """The overrides that are meant for the rule set or its editions, on one line."""
    ids = {book.id, *(edition.id for edition in book.editions.values())}
    return "; ".join(
        f"{one.name} = {one.typed} ({one.reason})" + f" under {', '.join(one.rules)}" * bool(one.rules)
        for one in ship.overrides
        if not one.rules or ids & set(one.rules)
    )


def hull_rows(facts: Facts) -> tuple[Any, Any]:
    """The rows that have a hull, and those among them for which it is a generated stand-in."""
    own = facts.values.get("hull", (None, NO))[1]
    asked, stated = facts.values.get("generated_hull", (NO, NO))
    generated = collapse(both(both(stated, collapse(asked)), ~own))
    return collapse(either(own, generated)), generated


def rules_for(book: Rulebook, *ships: Ship, columns: Iterable[str] = ()) -> Rulebook:
    """The form of the rule set that serves these ships, given the keys that a fleet's `columns` add to them."""
    keys = {key for ship in ships for key in HULL_KEYS if key in ship.values and ship.values[key].value is not False}
    hull = book.definitions.get("hull")
    makes_its_own = hull and any(case.origin for case in (*hull.cases, *hull.default))
    return with_hull(book) if keys or makes_its_own or any(key in HULL_KEYS for key in columns) else book
