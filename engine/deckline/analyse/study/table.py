"""The ships of a stage: one row for each, over a base ship that gives whatever the columns do not."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from deckline.evaluate.ship import Ship
from deckline.files.values import format_quantity, heading
from deckline.formula.kinds import Kind


@dataclass(frozen=True)
class Column:
    """Numbers are in the unit of `kind`, with NaN for none. All else is text as a file would have it, or empty.

    `origin` is `fleet`, `set`, `varied`, `tied` or `result`.
    """

    name: str
    kind: Kind
    origin: str
    values: Any = ()

    @property
    def is_number(self) -> bool:
        return self.kind.shape == "number"

    @property
    def heading(self) -> str:
        return heading(self.name, self.kind.unit.name if self.is_number else "")

    @property
    def blank(self) -> Any:
        return np.isnan(self.values) if self.is_number else self.values == ""

    def holding(self, values: Any) -> "Column":
        return replace(self, values=np.array(values, float if self.is_number else object))

    def text(self, row: int) -> str:
        return format_quantity(self.values[row], self.kind.unit.name, 6) if self.is_number else str(self.values[row])


@dataclass(frozen=True)
class Table:
    """`faults` says why a ship has failed, in this stage or one that it came from. It is empty for the others."""

    base: Ship = field(default_factory=Ship)
    columns: Mapping[str, Column] = field(default_factory=dict)
    faults: Any = field(default_factory=lambda: np.array([""], object))

    @property
    def size(self) -> int:
        return len(self.faults)

    def picked(self, rows: Any) -> "Table":
        columns = {name: one.holding(one.values[rows]) for name, one in self.columns.items()}
        return Table(self.base, columns, self.faults[rows])

    def with_columns(self, *columns: Column) -> "Table":
        return replace(self, columns={**self.columns, **{one.name: one for one in columns}})

    def times(self, axis: list[Column]) -> "Table":
        """Every ship with every row of the axis, which runs fastest."""
        count = len(axis[0].values)
        repeated = self.picked(np.repeat(np.arange(self.size), count))
        return repeated.with_columns(*(one.holding(np.tile(one.values, self.size)) for one in axis))

    def name_of(self, row: int) -> str:
        """The row's number, with its name or else what was varied to make it."""
        named = self.columns.get("name")
        varied = [one.text(row) for one in self.columns.values() if one.origin == "varied" and not one.is_number]
        varied += [one.text(row) for one in self.columns.values() if one.origin == "varied" and one.kind.unit.name]
        about = named.text(row) if named else ", ".join(varied)
        return f"row {row + 1}" + f" ({about})" * bool(about)
