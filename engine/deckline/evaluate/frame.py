"""One evaluation in progress: what the ships state, and each value once it has been worked out."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from deckline.evaluate.columns import NO, YES, Column, Gaps, Key, collapse, column
from deckline.rules.rulebook import Case, Definition, Formula, Rulebook

# A value, and the rows that state it.
StatedColumn = tuple[Any, Any]
# Works out a definition, for one item if it has a value for each.
Runner = Callable[["Frame", int | None], Column]
# Works out a formula, given this item and the item that an aggregate has reached.
Run = Callable[["Frame", int | None, int | None], Column]


@dataclass
class Item:
    """One place in a list. `label` goes before a field's key to name it as the user would.

    It is `counted` if a formula, and not the ship, says that it is there.
    """

    label: str
    values: dict[str, StatedColumn]
    present: Any = YES
    counted: bool = False


@dataclass
class Facts:
    """What is stated about one ship or many, in the vocabulary's units. A list's value is its number of items."""

    values: dict[str, StatedColumn] = field(default_factory=dict)
    lists: dict[str, list[Item]] = field(default_factory=dict)
    overrides: dict[Key, Any] = field(default_factory=dict)


class Trail:
    """What happened while one value was worked out."""

    __slots__ = ("abandoned", "applies", "gates", "idle", "lookups", "members", "source", "taken", "tests", "uses")

    def __init__(self) -> None:
        self.uses: dict[Key, None] = {}
        self.gates: list[tuple[Formula, Column]] = []
        self.tests: list[tuple[Formula, Column]] = []
        self.taken: Case | None = None
        self.source = "computed"
        self.lookups: list[tuple[str, str, list[Any], list[int], Any]] = []
        self.members: dict[int, tuple[list[int], Any]] = {}
        self.applies: dict[Key, Any] = {}
        # A fallback that came to nothing, and what only it used.
        self.abandoned: Formula | None = None
        self.idle: tuple[Key, ...] = ()


class Frame:
    """Values are worked out when first asked for, so a branch that no row takes needs nothing and cannot fail."""

    trail: Trail | None = None

    def __init__(self, book: Rulebook, runners: dict[str, Runner], facts: Facts, gaps: Gaps) -> None:
        self.book, self.runners, self.facts, self.gaps = book, runners, facts, gaps
        self.memo: dict[Key, Column] = {key: (value, 0) for key, value in facts.overrides.items()}

    def get(self, name: str, slot: int | None = None) -> Column:
        found = self.memo.get((name, slot))
        if found is None:
            found = self.memo[name, slot] = self.runners[name](self, slot)
        return found


class TracingFrame(Frame):
    """Keeps a trail for each value. It serves one ship."""

    def __init__(self, book: Rulebook, runners: dict[str, Runner], facts: Facts, gaps: Gaps) -> None:
        super().__init__(book, runners, facts, gaps)
        self.trails: dict[Key, Trail] = {}
        for key in facts.overrides:
            self.trails[key] = Trail()
            self.trails[key].source = "override"

    def get(self, name: str, slot: int | None = None) -> Column:
        key, outer = (name, slot), self.trail
        if outer is not None:
            outer.uses[key] = None
        found = self.memo.get(key)
        if found is None:
            self.trail = self.trails[key] = Trail()
            found = self.memo[key] = self.runners[name](self, slot)
            self.trail = outer
        return found


def stated(frame: Frame, definition: Definition, slot: int | None) -> StatedColumn | None:
    assert definition.word is not None
    values = frame.facts.values if slot is None else frame.facts.lists[definition.for_each][slot].values
    return values.get(definition.word.key)


def lacking(frame: Frame, definition: Definition, slot: int | None) -> Column:
    assert definition.word is not None
    item = None if slot is None else frame.facts.lists[definition.for_each][slot]
    label = (item.label if item else "") + definition.word.key
    if item and not item.counted:
        frame.gaps.unfinished.add(label)
    return None, frame.gaps.missing(label)


def with_faults(frame: Frame, result: Column, faults: list[tuple[Any, str]], where: Key) -> Column:
    """A row that already has a gap keeps it, since its value was never real."""
    value, gap = result
    for failed, message in faults:
        if collapse(failed) is not NO:
            gap = np.where(failed & (gap == 0), np.int32(frame.gaps.fault(message, where)), gap).astype(np.int32)
    return column(value, gap)
