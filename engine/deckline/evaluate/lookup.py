"""Looks columns of keys up in a table."""

from itertools import product
from typing import Any

import numpy as np

from deckline.evaluate.columns import either
from deckline.files.values import format_number, format_quantity
from deckline.formula.numerics import TOLERANCE, equal, greater, less
from deckline.rules.tables import Axis, Table

# A row with less weight than this has no say, so a hole beside an exact key is no fault.
_NEGLIGIBLE = 1e-12


def _locate(axis: Axis, x: Any) -> tuple[Any, Any, Any]:
    """The row at or before each key, how far it lies toward the next, and whether it is outside the table."""
    keys, last = axis.keys, len(axis.keys) - 1
    if axis.lookup == "keyed":
        slack = TOLERANCE * abs(x) * (abs(x) < 2**32)  # texts are larger than this, and must match exactly
        row = np.minimum(np.searchsorted(keys, x - slack), last)
        return row, None, ~(abs(keys[row] - x) <= slack)
    outside = np.False_
    if not axis.holds_below:
        outside = less(x, keys[0])
    if not axis.holds_above:
        outside = either(outside, greater(x, keys[-1]))
    x = np.fmax(np.fmin(x, keys[-1]), keys[0])
    if axis.lookup == "step-up":
        return np.searchsorted(keys + TOLERANCE * abs(keys), x), None, outside
    if axis.lookup == "step" or not last:
        return np.searchsorted(keys - TOLERANCE * abs(keys), x, "right") - 1, None, outside
    if axis.spacing:
        place = (x - keys[0]) / axis.spacing
        row = np.minimum(place.astype(np.intp), last - 1)
        return row, place - row, outside
    # For a few rows, counting those passed is several times as quick as a search.
    passed = (x >= key for key in keys[1:-1])
    row = sum(passed, np.int8(0)).astype(np.intp) if last < 16 else np.searchsorted(keys[1:-1], x, "right")
    return row, (x - keys.take(row)) / np.diff(keys).take(row), outside


def look_up(table: Table, column: str, keys: list[Any]) -> tuple[Any, list[tuple[Any, str]]]:
    """The values, and the rows for which the table has none, with the reason."""
    located = list(map(_locate, table.axes, keys))
    faults = [(outside, _outside(table, n)) for n, (_, _, outside) in enumerate(located) if outside.any()]
    grid = table.grids[column]
    if grid.ndim == 1 and located[0][1] is not None and not np.isnan(grid).any():
        row, share, _ = located[0]
        return grid.take(row) + share * np.diff(grid).take(row), faults
    value = sum(np.where(weight > _NEGLIGIBLE, grid[place] * weight, 0.0) for place, weight in _corners(located))
    return value, [*faults, (np.isnan(value), f"{table.name} has no entry there")]


def rows_used(table: Table, keys: list[Any]) -> list[int]:
    """The printed rows that one look-up rests on."""
    corners = _corners(list(map(_locate, table.axes, keys)))
    return sorted(int(table.row_at[place]) for place, weight in corners if not equal(1 - weight, 1.0))


def _corners(located: list[tuple[Any, Any, Any]]) -> list[tuple[tuple[Any, ...], Any]]:
    sides = [[(row, 1.0)] if share is None else [(row, 1 - share), (row + 1, share)] for row, share, _ in located]
    corners = []
    for corner in product(*sides):
        weight = 1.0
        for _, part in corner:
            weight = weight * part
        corners.append((tuple(row for row, _ in corner), weight))
    return corners


def _outside(table: Table, n: int) -> str:
    name, kind = list(table.columns.items())[n]
    keys = table.axes[n].keys
    if table.axes[n].lookup == "keyed":
        return f"{table.name} has no row for this {name}"
    span = f"{format_number(keys[0])} to {format_quantity(keys[-1], kind.unit.name)}"
    return f"{name} is outside {table.name}, which runs from {span}"
