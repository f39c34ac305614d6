"""A sweep under several rule sets: its points as a fleet, and its curves with the places where they cross."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.analyse.compare.contenders import Contenders
from deckline.analyse.compare.crossings import Crossing, find_crossings
from deckline.analyse.compare.fleet import FleetComparison, compare_fleet, results_in
from deckline.analyse.sweep import Axis, Sweep
from deckline.files.values import heading


@dataclass(frozen=True)
class SweepComparison:
    """A panel is one combination of the axes other than the first. `along` is None if no number varies."""

    sweep: Sweep
    points: FleetComparison
    along: Axis | None
    crossings: list[Crossing]

    @property
    def curves(self) -> Any:
        """By rule set, panel and point."""
        return self.points.values.reshape(len(self.points.runs), -1, len(self.sweep.axes[0].values))

    def panel(self, number: int) -> list[tuple[Axis, Any]]:
        others = self.sweep.axes[1:]
        places = np.unravel_index(number, [len(axis.values) for axis in others], order="F") if others else ()
        return [(axis, axis.values[place]) for axis, place in zip(others, places, strict=True)]

    def panel_text(self, number: int) -> str:
        return ", ".join(axis.text(value) for axis, value in self.panel(number) if len(axis.values) > 1)


def compare_sweep(rules: Contenders, sweep: Sweep, by: str | None = None) -> SweepComparison:
    grid, first, kinds = sweep.grid(), sweep.axes[0], sweep.kinds
    columns = {heading(name, kinds[name].unit.name): column for name, column in sweep.tied(grid).items()}

    def runs(points: dict[str, Any]) -> list[Any]:
        return [sweep.run(book, points, [rules.result.name]) for book in rules.books]

    # Grouped by its heading, the first axis keeps the unit that was typed.
    points = compare_fleet(rules, runs(grid), columns, lambda row: sweep.place(grid, row), by or next(iter(columns)))
    if first.kind.shape != "number" or len(first.values) < 2:
        return SweepComparison(sweep, points, None, [])

    def values_at(panels: Any, xs: Any) -> Any:
        rows = panels * len(first.values)
        return results_in(rules, runs({name: column[rows] for name, column in grid.items()} | {first.name: xs}))

    curves = points.values.reshape(len(rules.books), -1, len(first.values))
    return SweepComparison(sweep, points, first, find_crossings(first.values, curves, values_at))
