"""What a diff finds, as plain data."""

import datetime
from dataclasses import dataclass
from typing import Any, Literal

from deckline.formula.kinds import Value
from deckline.rules.rulebook import Formula, Rulebook

Outcome = Literal["changed", "added", "removed", "unproved", "rewritten", "wording"]
Span = tuple[datetime.date | None, datetime.date | None]
REAL = ("changed", "added", "removed")


@dataclass(frozen=True)
class Line:
    """One thing that an entry says. A case has its condition in `when`."""

    label: str
    text: str
    formula: Formula | None = None
    when: Formula | None = None

    @property
    def said(self) -> str:
        return f"{self.text}  when {self.when.text}" if self.when else self.text


@dataclass(frozen=True)
class Reworded:
    field: str
    old: str
    new: str


@dataclass(frozen=True)
class Cell:
    """`keys` are in the units of the new table. A side that has no such cell is None."""

    keys: tuple[Value, ...]
    column: str
    old: Value | None
    new: Value | None


@dataclass(frozen=True)
class Reading:
    """What one rule set makes of a value. `status` is a step's, or absent; `at` is the place on a curve."""

    status: str
    value: Value | None = None
    unit: str = ""
    at: str = ""


@dataclass(frozen=True)
class Witness:
    """A ship, as a ship file states it, on which the value `name` differs.

    `refused` and `unknown` are for the old and the new rule set: why it stops, and the keys that it does not know.
    """

    ship: dict[str, Any]
    name: str
    old: Reading
    new: Reading
    refused: tuple[str, str]
    unknown: tuple[tuple[str, ...], tuple[str, ...]]


@dataclass(frozen=True)
class Change:
    """`kind` is a role, or table, figure, edition or head. `downstream` names results, checks and limits."""

    name: str
    kind: str
    outcome: Outcome
    title: str
    clause: str = ""
    old: tuple[Line, ...] = ()
    new: tuple[Line, ...] = ()
    wording: tuple[Reworded, ...] = ()
    cells: tuple[Cell, ...] = ()
    downstream: tuple[str, ...] = ()
    witness: Witness | None = None
    remark: str = ""


@dataclass(frozen=True)
class Part:
    """Two rule sets side by side. Where editions are chosen, `span` holds the keel dates for which these two meet.

    A part `with_hull` holds what changes besides for a ship with a hull.
    """

    old: Rulebook
    new: Rulebook
    changes: tuple[Change, ...]
    span: Span = (None, None)
    with_hull: bool = False

    def having(self, *outcomes: str) -> list[Change]:
        return [change for change in self.changes if change.outcome in outcomes]


@dataclass(frozen=True)
class Diff:
    old: Rulebook
    new: Rulebook
    parts: tuple[Part, ...]

    @property
    def outcome(self) -> str:
        """same, different, or unproved."""
        found = {change.outcome for part in self.parts for change in part.changes}
        return "different" if found & set(REAL) else "unproved" if "unproved" in found else "same"
