"""Reads one ship, from a file or a mapping, against the vocabulary."""

import math
import os
import re
from collections.abc import Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any

from deckline.evaluate.counted_lists import MAX_ITEMS
from deckline.evaluate.headings import not_the_length
from deckline.evaluate.ship import Override, Ship, ShipLike, Stated
from deckline.files.confinement import Bounds
from deckline.files.disk import read_source
from deckline.files.problems import (
    BadValueError,
    DecklineError,
    Location,
    Problem,
    error,
    raise_if_any,
    raise_if_many,
    suggest,
)
from deckline.files.units import Dimension, Unit, parse_unit
from deckline.files.values import plain_word, split_heading
from deckline.files.yaml_tree import Map, place, read_yaml
from deckline.formula.kinds import Kind
from deckline.naval.curves import Family
from deckline.rules.reader import check_format
from deckline.rules.vocabulary import NO_ITEMS, RESERVED_KEYS, ItemField, Vocabulary, Word, is_blank

_NAME = Word("name", "Name", Kind("text"))


def read_ship(given: ShipLike, vocabulary: Vocabulary, bounds: Bounds | None = None) -> Ship:
    """The curves and the hull that it names must lie within any `bounds`."""
    problems: list[Problem] = []
    stated: Any = given
    if isinstance(given, str | os.PathLike):
        stated = read_yaml(read_source(Path(given)), problems)
    if not isinstance(stated, Mapping):
        raise error(
            "a ship is keys with values", place(stated), "Write one `key: value` to a line, such as `length: 100 m`."
        )
    if isinstance(stated, Map):
        check_format(stated)
        if "status" in stated and "version" in stated and "id" in stated:
            raise error("this is a rule file, not a ship", stated.location, "Name the rules first, then the ship.")
    reader = _Reader(Ship(), vocabulary, problems, bounds, once=stated is not given)
    reader.read(stated)
    raise_if_any(problems)
    return reader.ship


def changed(ship: Ship, settings: Mapping[str, Any], vocabulary: Vocabulary) -> Ship:
    """A copy with some keys set anew, in every loading condition too. A blank value takes the key away."""
    reader = _Reader(ship.copy(), vocabulary, [])
    reader.ship.conditions = [changed(one, settings, vocabulary) for one in ship.conditions]
    reader.read(settings)
    raise_if_any(reader.problems)
    return reader.ship


class _Reader:
    def __init__(
        self,
        ship: Ship,
        vocabulary: Vocabulary,
        problems: list[Problem],
        bounds: Bounds | None = None,
        once: bool = False,
    ) -> None:
        """A file must state each value `once`. Elsewhere a flat name is the way to change one in a list."""
        self.ship, self.vocabulary, self.problems, self.bounds, self.once = ship, vocabulary, problems, bounds, once
        self.units: dict[Dimension, Unit] = {}

    def read(self, stated: Mapping[str, Any]) -> None:
        if "units" in stated:
            self.read_units(stated["units"])
        flat: list[tuple[ItemField, Any, Any, str | None]] = []
        seen: dict[Any, Any] = {}
        for key, value in stated.items():
            word, unit = self.vocabulary.words.get(key), None
            if word is None:
                if key in RESERVED_KEYS:
                    continue
                name, unit = split_heading(str(key))
                word = self.vocabulary.find(name) or (_NAME if name == "name" else None)
                if word is None and (found := self.vocabulary.find_flat(self.flattened(name))):
                    if self.is_first(seen, (found.list_word.key, found.choice, found.number, found.word.key), key):
                        flat.append((found, key, value, unit))
                    continue
            if word is None:
                self.unknown(key, not_the_length(name) or self.vocabulary.nearest(name) or self.misplaced(name))
            elif not self.is_first(seen, word.key, key):
                continue
            elif word.fields:
                self.read_list(word, value)
            else:
                self.store(self.ship.values, word, key, value, unit)
        if flat:
            self.read_flat(flat)
        self.remember(seen)
        if "overrides" in stated:
            self.read_overrides(stated["overrides"])
        if "conditions" in stated:
            self.read_conditions(stated["conditions"])
        if str(stated.get("format", 1)) not in ("1", "1.0"):
            self.problems.append(
                Problem(f"there is no format {stated['format']}", place(stated["format"]), "Write `format: 1`.")
            )

    def remember(self, stated: Mapping[Any, Any]) -> None:
        """Note what a value was stated for, so that it cannot go stale unseen. A family of curves serves many."""
        values = self.ship.values
        for word in filter(None, map(self.vocabulary.words.get, stated)):
            for key, kept in word.remembers:
                if kept not in stated:
                    values.pop(kept, None)
                    if word.key in values and key in values and not isinstance(values[word.key].value, Family):
                        values[kept] = values[key]

    def read_conditions(self, stated: Any) -> None:
        hint = "Start each with `- name:`, then the keys that differ in that condition."
        if not isinstance(stated, list | tuple) or not all(isinstance(entry, Mapping) for entry in stated):
            self.problems += [Problem("`conditions` should be a list", place(stated), hint)] * bool(stated)
            return
        if len(stated) > MAX_ITEMS:
            raise error(f"there are more than {MAX_ITEMS} conditions", place(stated))
        self.ship.conditions = []
        for n, entry in enumerate(stated, 1):
            reader = _Reader(self.ship.copy(), self.vocabulary, self.problems, self.bounds)
            reader.units, reader.ship.conditions = dict(self.units), []
            reader.ship.condition = name = str(entry.get("name") or f"condition {n}")
            if "conditions" in entry:
                self.problems.append(Problem("a condition cannot hold conditions", place(entry), hint))
            elif name in [other.condition for other in self.ship.conditions]:
                self.problems.append(Problem(f"two conditions are named {name}", place(entry), "Rename one."))
            else:
                reader.read({key: value for key, value in entry.items() if key != "name"})
                self.keep_replaced(reader.ship)
                self.ship.conditions.append(reader.ship)

    def keep_replaced(self, condition: Ship) -> None:
        for word in self.vocabulary:
            top = self.ship.values.get(word.above_conditions)
            if top and top != condition.values.get(word.above_conditions):
                condition.values.setdefault(word.key, top)

    def flattened(self, name: str) -> str:
        """`superstructures[3].height`, as a missing input is named, in the flat form `superstructure_3_height`."""
        match = re.fullmatch(r"(\w+)\[(\d+)\]\.(\w+)", name)
        owner = self.vocabulary.find(match[1]) if match else None
        return f"{owner.item}_{match[2]}_{match[3]}" if match and owner and owner.fields else name

    def is_first(self, seen: dict[Any, Any], meaning: Any, key: Any) -> bool:
        if (earlier := seen.setdefault(meaning, key)) is not key:
            self.problems.append(Problem(f"`{key}` says the same as `{earlier}`", place(key), "Keep one."))
        return earlier is key

    def unknown(self, key: Any, hint: str) -> None:
        self.problems.append(
            Problem(f"unknown key `{key}`", place(key), hint or "`deckline template RULES` lists the keys.")
        )
        raise_if_many(self.problems)

    def misplaced(self, key: str) -> str:
        owner = next((word for word in self.vocabulary if word.fields and word.fields.find(key)), None)
        return f"It belongs to an item under `{owner.key}`; check its indentation." if owner else ""

    def store(self, into: dict[str, Stated], word: Word, key: Any, value: Any, unit: str | None) -> None:
        if is_blank(value, word.kind):
            into.pop(word.key, None)
            return
        if word.may_name_file:
            self.store_filed(into, word, value)
            return
        try:
            typed = _as_text(value)
            implied = (
                parse_unit(unit)
                if unit is not None
                else self.units.get(word.kind.unit.dimension)
                if self.units
                else None
            )
            read = word.read(typed, implied)
            if implied and implied.name and typed[-1:].isdigit() and not re.search(r"[^\W\deE]", typed):
                typed = f"{typed} {implied.name}"
            into[word.key] = Stated(read, typed, place(value))
        except BadValueError as fault:
            self.problems.append(fault.at(place(value), str(key)))

    def store_filed(self, into: dict[str, Stated], word: Word, value: Any) -> None:
        from deckline.evaluate.stated_files import read_filed

        at = place(value)
        try:
            read, typed = read_filed(
                value, word, self.units, at.source.path.parent if at and at.source.path else Path(), self.bounds
            )
        except DecklineError as failure:
            self.problems += failure.problems
            return
        into[word.key] = Stated(read, typed, at)

    def read_units(self, stated: Any) -> None:
        for text in stated if isinstance(stated, list | tuple) else [stated]:
            try:
                unit = parse_unit(_as_text(text))
                if not unit.dimension or self.units.setdefault(unit.dimension, unit) != unit:
                    raise BadValueError(
                        f"`{text}` cannot stand here", "Give one unit for each dimension, such as [m, t]."
                    )
            except BadValueError as fault:
                self.problems.append(fault.at(place(text), "units"))

    def read_list(self, word: Word, stated: Any) -> None:
        assert word.fields is not None
        if is_blank(stated, word.kind):
            self.ship.lists.pop(word.key, None)
            self.ship.values.pop(word.key, None)
            return
        items = [] if isinstance(stated, str) and stated.strip().lower() in NO_ITEMS else stated
        if isinstance(items, str) or not isinstance(items, Sequence) or not all(isinstance(i, Mapping) for i in items):
            hint = f"Start each {word.item} with a dash, then its keys. Write [] for none."
            self.problems.append(Problem(f"`{word.key}` should be a list", place(stated), hint))
            return
        if len(items) > MAX_ITEMS:
            raise error(f"`{word.key}` has more than {MAX_ITEMS} items", place(stated))
        self.ship.lists[word.key] = [{} for _ in items]
        self.count(word, place(stated))
        for into, item in zip(self.ship.lists[word.key], items, strict=True):
            seen: dict[Any, Any] = {}
            for key, value in item.items():
                name, unit = (key, None) if key in word.fields.words else split_heading(str(key))
                if not (part := word.fields.find(name)):
                    outer = "It belongs to the ship; check its indentation." if self.vocabulary.find(name) else ""
                    self.unknown(key, outer or suggest(name, word.fields.words))
                elif self.is_first(seen, part.key, key):
                    self.store(into, part, key, value, unit)

    def count(self, word: Word, location: Location | None) -> None:
        size = len(self.ship.lists[word.key])
        self.ship.values[word.key] = Stated(float(size), f"{size} listed" if size else "none", location)

    def read_flat(self, flat: list[tuple[ItemField, Any, Any, str | None]]) -> None:
        """Names such as `forecastle_length` change the item that they name, or add it; a length of 0 removes it."""
        items_by_name: dict[tuple[str, str, int], dict[str, Stated]] = {}
        dropped = []
        for found, key, value, unit in sorted(flat, key=lambda entry: entry[0].number):
            owner, name = found.list_word, (found.list_word.key, found.choice, found.number)
            if name not in items_by_name:
                items = self.ship.lists.get(owner.key, [])
                same = [
                    i
                    for i in items
                    if not found.choice or (owner.named_by in i and i[owner.named_by].value == found.choice)
                ]
                if found.number <= len(same):
                    items_by_name[name] = same[found.number - 1]
                elif is_blank(value, found.word.kind):
                    continue
                elif found.number > len(same) + 1:
                    self.problems.append(skipped_item(key, found, len(same)))
                    continue
                else:
                    items_by_name[name] = (
                        {owner.named_by: Stated(found.choice, found.choice, place(key))} if found.choice else {}
                    )
                    self.ship.lists[owner.key] = [*items, items_by_name[name]]
                    self.count(owner, place(key))
            if self.once and (earlier := items_by_name[name].get(found.word.key)):
                message = f"`{key}` is stated already, as {earlier.typed}"
                self.problems.append(Problem(message, place(key), f"The other is at {earlier.location}. Keep one."))
            elif found.word.key == owner.none_if_zero and re.fullmatch(r"0([.,]0*)?\s*[^\W\d]*", str(value).strip()):
                dropped.append((owner, items_by_name[name], place(key)))
            else:
                self.store(items_by_name[name], found.word, key, value, unit)
        for owner, item, location in dropped:
            self.ship.lists[owner.key] = [other for other in self.ship.lists[owner.key] if other is not item]
            self.count(owner, location)

    def read_overrides(self, stated: Any) -> None:
        hint = "Write the rule's name, and under it `value:` and `reason:`, which every output will show."
        if not isinstance(stated, Mapping):
            self.problems += [Problem("`overrides` should hold names of rules", place(stated), hint)] * bool(stated)
            return
        for name, entry in stated.items():
            parts = {plain_word(str(key)): value for key, value in entry.items()} if isinstance(entry, Mapping) else {}
            value, reason, rules = parts.pop("value", None), parts.pop("reason", None), parts.pop("rules", ())
            if (
                parts
                or value in (None, "")
                or not reason
                or any(isinstance(p, Mapping | list) for p in (value, reason))
            ):
                lack = f"has the unknown key `{next(iter(parts))}`" if parts else "needs a value and a reason"
                self.problems.append(Problem(f"the override of `{name}` {lack}", place(name), hint))
                continue
            rules = tuple(map(str, rules if isinstance(rules, list | tuple) else [rules]))
            self.ship.overrides.append(
                Override(str(name), str(value), " ".join(str(reason).split()), rules, place(name))
            )


def skipped_item(key: str, found: ItemField, count: int) -> Problem:
    """For a flat name whose number leaves a gap after the `count` items that there are."""
    what, owner = found.choice or found.list_word.item, found.list_word
    hint = f"Number them in turn: the next is `{owner.item_label(found.choice, count + 1)}{found.word.key}`."
    return Problem(f"`{key}` is for {what} {found.number}, but there is no {what} {count + 1}", place(key), hint)


def _as_text(value: Any) -> str:
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping | list | tuple):
        raise BadValueError("one value is needed here", "Write it after the colon, such as `length: 100 m`.")
    if isinstance(value, Real) and not isinstance(value, int) and not math.isfinite(value):
        raise BadValueError(f"{value} is not a number", "Leave the key out if the value is not known.")
    return str(value)
