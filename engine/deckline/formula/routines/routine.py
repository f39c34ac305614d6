"""What the registry knows of a routine."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Literal

from deckline.files.units import parse_unit
from deckline.formula.kinds import Kind, number

# A routine on a curve takes its units from that curve: x is what the curve runs along, and y its value.
OfCurve = Literal["curve", "x", "y", "x y", "y/x"]


@dataclass(frozen=True)
class Routine:
    """`code` is a module of `naval` and a function in it, which gets and gives plain values in the stated units.

    It may give None for "not applicable". With `bounds`, it can take values that are only bounded. With `spreads`,
    it takes arrays for its numbers too, so it can be used along a curve or over the rows of a table.
    """

    usage: str
    summary: str
    code: str
    takes: tuple[Kind | OfCurve, ...]
    gives: Kind | OfCurve
    bounds: bool = False
    spreads: bool = False

    @property
    def name(self) -> str:
        return self.usage.partition("(")[0]

    def function(self) -> Callable[..., Any]:
        module, _, name = self.code.rpartition(".")
        return getattr(import_module(f"deckline.naval.{module}"), name)  # type: ignore[no-any-return]


def amount(unit: str = "") -> Kind:
    return number(parse_unit(unit))


def curve(unit: str, along: str) -> Kind:
    return Kind("curve", parse_unit(unit), along=parse_unit(along))
