"""The steps of a derivation, as plain data. Whatever displays a derivation reads these and nothing else."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from deckline.formula.kinds import Value


class _WhenRead:
    """A text field that may be given as a function, to be called if anyone reads it."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __set__(self, holder: Any, text: str | Callable[[], str]) -> None:
        holder.__dict__[self.name] = text

    def __get__(self, holder: Any, owner: type) -> str:
        text = "" if holder is None else holder.__dict__[self.name]
        if not isinstance(text, str):
            text = holder.__dict__[self.name] = text()
        return str(text)


@dataclass(frozen=True)
class Worked:
    """A formula as written and with the numbers put in. A condition has an outcome: yes, no, or why it has none.

    `names` says which definition each written word stands for, and `tables` which table and column.
    """

    formula: str
    # Printing a formula takes longer than working it out.
    substituted: _WhenRead = _WhenRead()
    names: dict[str, str] = field(default_factory=dict)
    outcome: str = ""
    tables: dict[str, tuple[str, str]] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"substituted": self.substituted}


@dataclass(frozen=True)
class TableUse:
    """One look-up. `rows` holds the keys and the value of each printed row that it rests on."""

    table: str
    title: str
    clause: str
    note: str
    lookup: tuple[str, ...]
    columns: tuple[str, ...]
    units: tuple[str, ...]
    keys: tuple[Value, ...]
    value: Value
    rows: tuple[tuple[Value | None, ...], ...]
    file: str
    lines: tuple[int, ...]


@dataclass(frozen=True)
class Margin:
    """Both sides of one comparison in a check. The margin is positive on the side that passes."""

    requirement: str
    left: float | None
    operator: str
    right: float | None
    unit: str
    margin: float | None
    # For a side that is only bounded, such as "at least 0.1 m".
    left_bound: str = ""
    right_bound: str = ""


@dataclass(frozen=True)
class Step:
    """One value and how it was reached.

    `status` is known, undetermined, not-applicable or error; `value` is None unless it is known.
    A curve that ends early may leave a value undetermined, yet `at_least` or `at_most` something.
    The value of a curve can be called with a place on it; `along` is the name and unit of its variable.
    `source` is stated, fallback, default or missing for an input, and computed or override for the rest.
    `cases` holds the conditions that were tried, in order, and `working` the formula that gave the value.
    """

    name: str
    role: str
    title: str
    status: str
    source: str
    value: Value | None = None
    unit: str = ""
    symbol: str = ""
    item: str = ""
    clause: str = ""
    note: str = ""
    typed: str = ""
    reason: str = ""
    empirical: dict[str, str] = field(default_factory=dict)
    applies_when: tuple[Worked, ...] = ()
    cases: tuple[Worked, ...] = ()
    abandoned: Worked | None = None
    working: Worked | None = None
    lookups: tuple[TableUse, ...] = ()
    margins: tuple[Margin, ...] = ()
    missing: tuple[str, ...] = ()
    at_least: float | None = None
    at_most: float | None = None
    along: str = ""
    fault: str = ""
    uses: tuple[str, ...] = ()
    rule_set: str = ""
    file: str = ""
    line: int = 0

    @property
    def outcome(self) -> str:
        """For a check or a limit: pass, fail, or why it is neither."""
        return self.status if self.status != "known" else "pass" if self.value else "fail"
