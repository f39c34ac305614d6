"""What a formula's words stand for, and what surrounds it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from deckline.files.units import Unit
from deckline.formula.kinds import Kind


@dataclass(frozen=True)
class Meaning:
    """What a name stands for. `list_name` is set if it has a value for each item of a list."""

    name: str
    kind: Kind
    list_name: str = ""
    is_input: bool = False


@dataclass(frozen=True)
class TableColumn:
    table: str
    column: str
    keys: tuple[Kind, ...]
    kind: Kind


@dataclass(frozen=True)
class Setting:
    """What surrounds a formula: its names and tables by the words it writes, and the rule it stands in."""

    names: Mapping[str, Meaning]
    tables: Mapping[str, TableColumn] = field(default_factory=dict)
    for_each: str = ""
    empirical: Mapping[str, Unit] = field(default_factory=dict)
    # Inside an aggregate: the list that it runs over, and whether we are within other(...).
    over: str = ""
    other: bool = False
    # Inside a total over a table's rows: that table.
    rows_of: str = ""
    # While a curve is being built: the name of its variable, if it has one, and the variable's unit.
    variable: str = ""
    along: Unit | None = None
