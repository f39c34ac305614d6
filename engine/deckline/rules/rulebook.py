"""A rule set once it has been checked. Nothing here changes after loading."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from deckline.files.problems import Location, Problem
from deckline.files.units import Unit
from deckline.formula.kinds import Kind
from deckline.formula.plan import Plan
from deckline.formula.tree import Node
from deckline.rules.tables import Table
from deckline.rules.vocabulary import Vocabulary, Word

Role = Literal["input", "parameter", "rule", "check", "limit", "assumption"]
MARK_SIZES = ("line_width", "deck_line", "ring", "bar", "load_line", "offset")
# The formulas of a grid, and the axis of each.
GRID_AXES = {"across": "x", "up": "y", "shade": "scale"}


@dataclass(frozen=True)
class Formula:
    """`names` and `tables` say what each written word stands for; a table comes with its column."""

    text: str
    tree: Node
    plan: Plan
    names: dict[str, str]
    tables: dict[str, tuple[str, str]]
    location: Location


@dataclass(frozen=True)
class Case:
    """A rule with one formula has one case, with no condition. `origin` is the id of the rule set that wrote it."""

    when: Formula | None
    formula: Formula
    origin: str
    clause: str = ""
    note: str = ""
    # Why a jump at its threshold, or an overlap with another case, is meant.
    jump: str = ""
    overlap: str = ""


@dataclass(frozen=True)
class Comparison:
    """One requirement of a check, with both sides in `unit`."""

    text: str
    left: Plan
    operator: str
    right: Plan
    unit: Unit


@dataclass(frozen=True)
class Definition:
    """Anything that has a value. The cases of an input are its fallback."""

    name: str
    role: Role
    kind: Kind
    title: str
    location: Location | None
    origin: str
    clause: str = ""
    symbol: str = ""
    note: str = ""
    for_each: str = ""
    empirical: dict[str, Unit] = field(default_factory=dict)
    gates: tuple[Formula, ...] = ()
    cases: tuple[Case, ...] = ()
    default: tuple[Case, ...] = ()
    word: Word | None = None
    comparisons: tuple[Comparison, ...] = ()
    refuses: bool = False
    message: str = ""
    variable: str = ""
    # How many of the gates, from the first, are the conditions under which its rule set is used.
    borrowed_gates: int = 0

    def formulas(self) -> Iterator[Formula]:
        yield from self.gates
        for case in (*self.cases, *self.default):
            yield from filter(None, (case.when, case.formula))

    @cached_property
    def needs(self) -> tuple[str, ...]:
        """Every name that some branch refers to."""
        return tuple(dict.fromkeys(name for formula in self.formulas() for name in formula.names.values()))

    @property
    def cited(self) -> str:
        return f"{self.name} ({self.clause})" if self.clause else self.name


@dataclass(frozen=True)
class FigurePart:
    """One thing in a figure. `formulas` names the definitions made from the formulas under each of its keys."""

    words: dict[str, str]
    formulas: dict[str, tuple[str, ...]]


@dataclass(frozen=True)
class FigurePlan:
    """`axes` holds a title and a unit for x and y. `definitions` are those that only the figure needs."""

    name: str
    kind: str
    title: str
    note: str
    axes: dict[str, tuple[str, str]]
    whole: FigurePart
    parts: dict[str, tuple[FigurePart, ...]]
    definitions: dict[str, Definition]
    tables: dict[str, Table]


@dataclass(frozen=True)
class Drafting:
    """What the files show of how they were written, which only `check` asks. `head` says where each key stands."""

    head: dict[str, Location] = field(default_factory=dict)
    symbols: frozenset[str] = frozenset()
    unread_inputs: dict[str, Location] = field(default_factory=dict)
    meant_unused: frozenset[str] = frozenset()
    # What this amendment does to its base: the names that it adds, changes or removes, and repeats.
    added: frozenset[str] = frozenset()
    changed: frozenset[str] = frozenset()
    restated: dict[str, Location] = field(default_factory=dict)


@dataclass(frozen=True)
class Rulebook:
    """`definitions` stand in the regulation's order. `lineage` holds the ids of its bases, then its own."""

    id: str
    version: str
    title: str
    status: str
    source: str
    note: str
    keel_laid: tuple[datetime.date | None, datetime.date | None]
    lineage: tuple[str, ...]
    path: Path
    vocabulary: Vocabulary = field(repr=False)
    definitions: dict[str, Definition] = field(repr=False)
    tables: dict[str, Table] = field(repr=False)
    working: tuple[str, ...]
    results: tuple[str, ...]
    editions: dict[str, "Rulebook"] = field(repr=False)
    examples: tuple[Any, ...] = field(repr=False)
    depth: int
    per_condition: bool
    sha256: str = ""
    figures: dict[str, FigurePlan] = field(default_factory=dict, repr=False)
    drafting: Drafting = field(default_factory=Drafting, repr=False)
    # Whether this is the form for ships with a hull, and what it takes to load that form.
    with_hull: bool = False
    folders: tuple[Path, ...] = field(default=(), repr=False)
    unsaved: dict[Path, str] = field(default_factory=dict, repr=False)
    # What was guessed in reading its files, such as a code page.
    guesses: tuple[Problem, ...] = field(default=(), repr=False)

    def of_role(self, *roles: Role) -> list[Definition]:
        return [definition for definition in self.definitions.values() if definition.role in roles]

    def input_key(self, name: str) -> str:
        """An input as a ship file names it, without its item's number or the prefix of a rule set under `uses`."""
        definition = self.definitions[name.partition("[")[0]]
        owner = self.definitions[definition.for_each].word if definition.for_each else None
        key = definition.word.key if definition.word else definition.name
        return f"{owner.item}.{key}" if owner else key

    def input_label(self, name: str) -> str:
        """The same, with its item's number. What is not an input keeps its name."""
        stem, bracket, number = name.partition("[")
        return self.input_key(name) + bracket + number if self.definitions[stem].word else name

    def ship_gates(self, definition: Definition) -> list[Formula]:
        """Of the gates of something that is worked for each item, those that no item bears on."""
        listed = definition.for_each
        return [
            gate
            for gate in definition.gates
            if not any(listed in (name, self.definitions[name].for_each) for name in gate.names.values())
            or gate.text == f"given({listed.rpartition('.')[2]})"
        ]

    @cached_property
    def checks(self) -> list[Definition]:
        return self.of_role("check")

    @cached_property
    def limits(self) -> list[Definition]:
        return self.of_role("limit")

    @cached_property
    def users(self) -> dict[str, list[str]]:
        """For each name, what refers to it."""
        users: dict[str, list[str]] = {name: [] for name in self.definitions}
        for definition in self.definitions.values():
            for name in definition.needs:
                users[name].append(definition.name)
        return users

    @cached_property
    def outputs(self) -> tuple[str, ...]:
        """What is worked out for its own sake: the main results, and the rules that nothing uses."""
        ends = [d.name for d in self.of_role("rule") if not self.users[d.name] and not d.for_each]
        return tuple(dict.fromkeys([*self.results, *ends]))

    @cached_property
    def runtime(self) -> dict[str, Any]:
        """Where the evaluator keeps what it has prepared from these rules."""
        return {}

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in self.__dict__.items() if name != "runtime"}
