"""What a fit is given, and what it finds."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.ship import Ship, ShipLike
from deckline.rules.rulebook import Rulebook


@dataclass(frozen=True)
class Target:
    """One value for each ship, NaN or masked where there is none. With no `unit`, they are in the result's.

    `computed` says that they come from a calculation, and so hold no noise. `names` are those of the ships.
    """

    values: Any
    unit: str | None = None
    title: str = "the target"
    weights: Any = None
    names: Sequence[str] | None = None
    computed: bool = True


@dataclass(frozen=True)
class Constraint:
    """The rule must have this value for this ship."""

    rule: str
    value: float | str
    ship: Ship | ShipLike


@dataclass(frozen=True)
class Term:
    """`base` is the value in the rule set. There is no standard error if the data had no freedom to show one."""

    name: str
    unit: str
    base: float
    value: float
    standard_error: float | None = None
    t: float | None = None
    p: float | None = None


@dataclass(frozen=True)
class Residuals:
    """Columns over the whole fleet, in the result's unit. `left_out` holds the rows that had no say, by reason."""

    names: list[str]
    target: Any
    fitted: Any
    weights: Any
    left_out: dict[str, list[int]]

    @cached_property
    def used(self) -> Any:
        return np.setdiff1d(np.arange(len(self.names)), [row for rows in self.left_out.values() for row in rows])

    @cached_property
    def values(self) -> Any:
        """Fitted less target, for the rows that were used."""
        return (self.fitted - self.target)[self.used]

    @property
    def weighted(self) -> bool:
        return bool((self.weights[self.used] != 1).any())

    @property
    def sum_of_squares(self) -> float:
        return float(self.weights[self.used] @ self.values**2)

    @property
    def summary(self) -> dict[str, float]:
        """Each ship counts once here, whatever its weight."""
        return {
            "mean": float(self.values.mean()),
            "standard_deviation": float(self.values.std()),
            "root_mean_square": float(np.sqrt(np.mean(self.values**2))),
            "least": float(self.values.min()),
            "greatest": float(self.values.max()),
        }

    def worst(self, count: int = 5) -> list[int]:
        return [int(row) for row in self.used[np.argsort(-abs(self.values), kind="stable")[:count]]]


@dataclass(frozen=True)
class Fit:
    """`candidates` pairs each listed value of a choice with its sum of squares; it is empty for least squares.

    `digits` are the significant figures that the values need, for rounding them to leave the result as it is.
    """

    book: Rulebook = field(repr=False)
    ships: FleetInput = field(repr=False)
    result: str
    unit: str
    target: Target = field(repr=False)
    terms: tuple[Term, ...]
    residuals: Residuals = field(repr=False)
    degrees_of_freedom: int
    constraints: tuple[str, ...] = ()
    candidates: tuple[tuple[float, float], ...] = ()
    notes: tuple[str, ...] = ()
    digits: int = 15

    @property
    def values(self) -> dict[str, float]:
        return {term.name: term.value for term in self.terms}
