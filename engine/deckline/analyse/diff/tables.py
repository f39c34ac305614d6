"""Two tables: the cells that differ, and whether every look-up still gives the same."""

import math
from typing import Any

import numpy as np

from deckline.analyse.diff.changes import Cell
from deckline.evaluate.lookup import look_up
from deckline.files.units import convert
from deckline.formula.kinds import Kind
from deckline.rules.tables import MAX_CELLS, Table


def _alike(a: Kind, b: Kind) -> bool:
    return (a.shape, a.unit.dimension) == (b.shape, b.unit.dimension)


def same_keys(old: Table, new: Table) -> bool:
    return len(old.axes) == len(new.axes) and all(map(_alike, old.key_kinds, new.key_kinds))


def comparable(old: Table, new: Table) -> bool:
    """Whether a look-up in one could be made in the other."""
    return same_keys(old, new) and all(_alike(old.columns[c], new.columns[c]) for c in old.grids if c in new.grids)


def _cells(table: Table, like: Table) -> dict[tuple[Any, str], Any]:
    """By keys and column, in the units of `like`."""
    count = len(table.axes)
    kinds = list(table.columns.values())
    targets = [*(like if same_keys(table, like) else table).key_kinds]
    targets += [like.columns.get(name, table.columns[name]) for name in table.grids]

    def shown(cell: Any, kind: Kind, target: Kind) -> Any:
        if not isinstance(cell, float) or not _alike(kind, target):
            return cell
        return float(f"{convert(cell, kind.unit, target.unit):.13g}")

    rows = [tuple(map(shown, row, kinds, targets)) for row in table.cells]
    return {(row[:count], name): cell for row in rows for name, cell in zip(table.grids, row[count:], strict=True)}


def changed_cells(old: Table | None, new: Table | None) -> tuple[Cell, ...]:
    like = new or old
    assert like is not None
    before, after = (_cells(table, like) if table else {} for table in (old, new))
    places = sorted(before | after, key=lambda place: [(isinstance(key, str), key) for key in place[0]])
    return tuple(Cell(*at, before.get(at), after.get(at)) for at in places if before.get(at) != after.get(at))


def same_values(old: Table, new: Table) -> bool:
    """Between the keys of both, each is straight or level, so the keys, the points between and those outside decide."""
    if not comparable(old, new) or set(old.grids) != set(new.grids):
        return False
    axes = []
    for mine, theirs, a, b in zip(old.axes, new.axes, old.key_kinds, new.key_kinds, strict=True):
        keys = np.union1d(convert(mine.keys, a.unit, b.unit), theirs.keys)
        if not mine.lookup == theirs.lookup == "keyed":
            beyond = 1 + abs(keys).max()
            thirds = [keys[:-1] + np.diff(keys) * share for share in (1 / 3, 2 / 3)]
            keys = np.concatenate([keys, *thirds, [keys[0] - beyond, keys[-1] + beyond]])
        axes.append(keys)
    if math.prod(map(len, axes)) > MAX_CELLS:
        return False
    grid = [keys.ravel() for keys in np.meshgrid(*axes)]
    return all(
        np.allclose(_read(old, column, grid, new), _read(new, column, grid, new), rtol=1e-12, atol=0, equal_nan=True)
        if new.columns[column].shape == "number"
        else np.array_equal(_read(old, column, grid, new), _read(new, column, grid, new), equal_nan=True)
        for column in new.grids
    )


def _read(table: Table, column: str, grid: list[Any], like: Table) -> Any:
    keys = [convert(key, a.unit, b.unit) for key, a, b in zip(grid, like.key_kinds, table.key_kinds, strict=True)]
    with np.errstate(all="ignore"):
        values, faults = look_up(table, column, keys)
    for failed, _ in faults:
        values = np.where(failed, np.nan, values)
    return convert(values, table.columns[column].unit, like.columns[column].unit)
