"""The values and steps of one ship under one rulebook, each worked out when it is asked for."""

from collections.abc import Iterable
from functools import cached_property
from typing import Any

from deckline.evaluate.columns import MISSING, Column, Gap, Key
from deckline.evaluate.facts import apply_overrides, facts_of, key_of, rules_for, step_name
from deckline.evaluate.runners import new_tracing_frame, watching
from deckline.evaluate.ship import Override, Ship
from deckline.evaluate.steps import Step
from deckline.evaluate.trace import build_step
from deckline.files.problems import error, suggest
from deckline.formula.kinds import decode
from deckline.rules.rulebook import Rulebook


class Evaluation:
    def __init__(self, book: Rulebook, ship: Ship, chosen_by: Rulebook | None = None) -> None:
        book = rules_for(book, ship)
        self.book, self.ship, self.chosen_by = book, ship, chosen_by
        facts = facts_of(ship)
        self.overrides: dict[Key, Override] = {}
        if ship.overrides and not book.editions:
            self.overrides = apply_overrides(ship, book, (book.id, chosen_by.id if chosen_by else ""), facts)
        self.frame = new_tracing_frame(book, facts)
        self._steps: dict[Key, Step] = {}

    def _column(self, key: Key) -> Column:
        if (found := self.frame.memo.get(key)) is None:
            with watching():
                found = self.frame.get(*key)
        return found

    def gap(self, key: Key) -> Gap:
        return self.frame.gaps.table[self._column(key)[1]]

    def value(self, name: str) -> Any:
        """None unless it is known."""
        key = self.key(name)
        held = self._column(key)[0]
        return None if held is None else decode(held, self.book.definitions[key[0]].kind)

    def key(self, name: str) -> Key:
        key = base, slot = key_of(name)
        definition = self.book.definitions.get(base)
        if definition is None:
            symbols = {d.symbol: d.name for d in self.book.definitions.values() if d.symbol}
            hint = (
                f"That is the symbol of `{symbols[base]}`." if base in symbols else suggest(base, self.book.definitions)
            )
            if self.book.editions:
                hint = "No edition could be chosen, because the ship has no `keel_laid`."
            raise error(
                f"{self.book.id} has no result `{base}`", hint=hint or f"`deckline show {self.book.id}` lists them."
            )
        count = self.count(definition.for_each)
        if slot is None and definition.for_each and definition.role in ("input", "rule"):
            raise error(
                f"`{base}` has a value for each of the {definition.for_each}", hint=f"Write {base}[1] for the first."
            )
        if slot is not None and slot >= count:
            raise error(
                f"there is no `{name}`",
                hint=f"The ship has {count} {definition.for_each}." if definition.for_each else f"Write {base}.",
            )
        return key

    def count(self, listed: str) -> int:
        """How many items a list has, be they stated or counted by a formula."""
        if listed in self.book.definitions:
            self._column((listed, None))
        return len(self.frame.facts.lists.get(listed, ()))

    def step(self, name: str) -> Step:
        return self.step_at(self.key(name))

    def step_at(self, key: Key) -> Step:
        if key not in self._steps:
            self._column(key)
            with watching():
                self._steps[key] = build_step(self.frame, key, self.ship, self.overrides.get(key))
        return self._steps[key]

    def reach(self, roots: Iterable[Key], idle: bool = True) -> list[Key]:
        """The roots and all that they rest on, nearest first. `idle` includes what only a failed fallback used."""
        found = list(dict.fromkeys(roots))
        seen = set(found)
        for key in found:
            self._column(key)
            trail = self.frame.trails[key]
            for used in trail.uses:
                if used not in seen and (idle or used not in trail.idle):
                    seen.add(used)
                    found.append(used)
        return found

    def in_order(self, keys: Iterable[Key]) -> list[Step]:
        position = {name: n for n, name in enumerate(self.book.definitions)}
        return [self.step_at(key) for key in sorted(keys, key=lambda key: (position[key[0]], key[1] is None, key[1]))]

    def steps(self, *names: str) -> list[Step]:
        """All that the named results rest on, or the whole derivation, in the regulation's order."""
        keys = [self.key(one) for name in names for one in self.each_item(name)]
        return self.in_order(self.reach(keys or self._roots))

    def each_item(self, name: str) -> list[str]:
        """The name of a rule for each item stands for all its items."""
        rule = self.book.definitions.get(name)
        count = self.count(rule.for_each) if rule else 0
        return [step_name((name, slot)) for slot in range(count)] or [name]

    @cached_property
    def _roots(self) -> list[Key]:
        """Where the whole derivation starts from."""
        own = [d for d in self.book.definitions.values() if d.role != "input" and not (d.role == "rule" and d.for_each)]
        return [(name, None) for name in (*self.book.results, *self.book.working, *(d.name for d in own))]

    @cached_property
    def ship_keys(self) -> list[Key]:
        """The values in the whole derivation that are the ship's, and not an item's."""
        return [key for key in self.reach(self._roots) if key[1] is None]

    @cached_property
    def reported(self) -> tuple[str, ...]:
        """The names of the results and checks."""
        return (*self.book.outputs, *self.book.working, *(check.name for check in self.book.checks))

    @cached_property
    def bearing(self) -> list[Key]:
        """What bears on the results and checks."""
        return self.reach(((name, None) for name in self.reported), idle=False)

    def wanted_for(self, name: str) -> list[str]:
        """The inputs for want of which the fallback of a missing one came to nothing."""
        return self.first_lacks((name, None)) if self.book.with_hull and (name, None) in self.frame.trails else []

    def first_lacks(self, start: Key) -> list[str]:
        """The missing inputs at the bottom of all that a value rests on."""
        lacking = [key for key in self.reach([start]) if self.gap(key).rank == MISSING]
        last = (key for key in lacking if not any(used in lacking for used in self.frame.trails[key].uses))
        return sorted({lack for key in last for lack in self.gap(key).missing} - {start[0]})
