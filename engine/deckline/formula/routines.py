"""The registry of routines: functions of formulas that numerical code in `naval` answers, ship by ship."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Literal

from deckline.formula.kinds import Kind

# A routine on a curve takes its units from that curve: x is what the curve runs along, and y its value.
OfCurve = Literal["curve", "x", "y", "x y", "y/x"]


@dataclass(frozen=True)
class Routine:
    """`code` is a module of `naval` and a function in it. With `bounds`, it can take values that are only bounded."""

    usage: str
    summary: str
    code: str
    takes: tuple[Kind | OfCurve, ...]
    gives: Kind | OfCurve
    bounds: bool = False

    def function(self) -> Callable[..., Any]:
        module, _, name = self.code.rpartition(".")
        return getattr(import_module(f"deckline.naval.{module}"), name)  # type: ignore[no-any-return]


def _over_range(name: str, summary: str, gives: OfCurve) -> Routine:
    return Routine(f"{name}(curve, from, to)", summary, f"curve_measures.{name}", ("curve", "x", "x"), gives, True)


# Reading a curve has no name of its own: it is written `gz(30 deg)`.
READING = Routine("curve(x)", "The value of a curve", "curve_measures.value", (), "y")

ROUTINES = {
    routine.usage.partition("(")[0]: routine
    for routine in (
        _over_range("area", "The area under a curve; what lies below zero counts as negative", "x y"),
        _over_range("maximum", "The greatest value of a curve", "y"),
        _over_range("maximum_at", "Where a curve is greatest", "x"),
        _over_range("crossing_up", "Where a curve is first above zero", "x"),
        _over_range("crossing_down", "Where a curve is first below zero", "x"),
        Routine("slope(curve, x)", "The slope of a curve", "curve_measures.slope", ("curve", "x"), "y/x"),
        Routine("curve_end(curve)", "Where a curve's data end", "curve_measures.curve_end", ("curve",), "x"),
    )
}
