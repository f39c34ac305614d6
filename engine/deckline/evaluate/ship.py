"""What is stated about one ship, with how and where each value was typed."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from deckline.files.problems import (
    Location,
)
from deckline.formula.kinds import Value

ShipLike = Mapping[str, Any] | str | os.PathLike[str]


class Stated(NamedTuple):
    """A value in the vocabulary's unit, and how and where it was typed."""

    value: Value
    typed: str
    location: Location | None


@dataclass(frozen=True)
class Override:
    """`rules` holds the ids of the rule sets that it is meant for; none means all."""

    name: str
    typed: str
    reason: str
    rules: tuple[str, ...] = ()
    location: Location | None = None


@dataclass
class Ship:
    values: dict[str, Stated] = field(default_factory=dict)
    lists: dict[str, list[dict[str, Stated]]] = field(default_factory=dict)
    overrides: list[Override] = field(default_factory=list)
    # Each loading condition is a whole ship, whose `condition` is its name.
    conditions: list["Ship"] = field(default_factory=list)
    condition: str = ""

    @property
    def name(self) -> str:
        return str(self.values["name"].value) if "name" in self.values else ""

    def copy(self) -> "Ship":
        lists = {key: [dict(item) for item in items] for key, items in self.lists.items()}
        return Ship(dict(self.values), lists, list(self.overrides), list(self.conditions), self.condition)
