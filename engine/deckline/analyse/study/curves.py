"""The `curves` of a stage: one column against another, with where the checks pass, the least value and marks."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np

from deckline.analyse.study.limits import GOVERNED_BY
from deckline.analyse.study.table import Column, Table
from deckline.files.problems import error, listing, suggest
from deckline.files.units import convert
from deckline.files.yaml_tree import Map, Text

MOST_PANELS, MOST_CURVES = 12, 8


@dataclass(frozen=True)
class End:
    """`kind` is interpolated; open, where the curve stops; or tried, for the last point that passes."""

    x: float
    kind: str


@dataclass(frozen=True)
class Mark:
    """A ship of the marks' stage. If it has failed, `reason` says why."""

    x: float
    y: float
    verdict: str
    governed_by: str
    reason: str


@dataclass(frozen=True)
class Curve:
    """`rows` are its ships in the order of x. `least` is a place among them, and None if none has a value."""

    rows: Any
    x: Any
    y: Any
    passing: tuple[tuple[End, End], ...]
    least: int | None
    mark: Mark | None

    @property
    def least_is_open(self) -> bool:
        """Whether a lower value may lie next to it, where the curve stops or has a gap."""
        if self.least is None:
            return False
        return bool(np.isnan(np.pad(self.y, 1, constant_values=np.nan)[self.least : self.least + 3]).any())


@dataclass(frozen=True)
class Curves:
    """`band` and `threshold` are in the unit of `y`. `marks` is the title of the marks' stage."""

    x: Column
    y: Column
    each: Column | None
    panel: Column | None
    logarithmic: bool
    band: tuple[Column, ...]
    threshold: Column | None
    marks: str
    panels: tuple[tuple[Curve, ...], ...]

    @property
    def keys(self) -> list[Column]:
        return [one for one in (self.panel, self.each) if one]

    @property
    def every(self) -> list[Curve]:
        return [curve for panel in self.panels for curve in panel]


def check_curves(asked: Map, columns: Mapping[str, Column], earlier: Mapping[str, Mapping[str, Column]]) -> None:
    """`earlier` has the columns of each stage above this one."""

    def column(name: Text, among: Mapping[str, Column], whose: str, is_number: bool) -> Column:
        known = [key for key, one in among.items() if one.is_number or (not is_number and one.kind.fits_cell)]
        if name not in known:
            hint = suggest(name, known, f"A result must be under `keep`. They have {listing(known) or 'none'}.")
            raise error(f"{whose} have no column{' of numbers' * is_number} `{name}`", name.location, hint)
        return among[name]

    def alike(name: Text, one: Column, other: Column) -> None:
        if one.is_number != other.is_number or one.kind.unit.dimension != other.kind.unit.dimension:
            message = f"`{name}` is {one.kind.describe()}, and must be {other.kind.describe()}"
            raise error(message, name.location, "Name a column of the same kind.")

    named = {key: asked.field(key) for key in ("x", "y", "each", "panel") if key in asked}
    own = {key: column(name, columns, "the ships", key in ("x", "y")) for key, name in named.items()}
    if len(set(named.values())) < len(named):
        raise error("the curves name one column twice", asked.location, "Give x, y, each and panel one each.")
    for name in filter(None, [*asked.field("band", ()), asked.field("threshold")]):
        alike(name, column(name, columns, "the ships", True), own["y"])
    if stage := asked.field("marks"):
        if stage not in earlier:
            hint = suggest(stage, earlier, f"The stages above this one are {listing(earlier) or 'none'}.")
            raise error(f"there is no earlier stage `{stage}`", stage.location, hint)
        for key, name in named.items():
            alike(name, column(name, earlier[stage], f"the ships of `{stage}`", key in ("x", "y")), own[key])


def curves_of(
    asked: Map, table: Table, verdicts: Sequence[str], marks: tuple[str, Table, Sequence[str]] | None
) -> Curves:
    """`marks` is the title, the ships and the verdicts of the marks' stage."""
    x, y = table.columns[asked.field("x")], table.columns[asked.field("y")]
    each, panel, threshold = (table.columns.get(asked.field(key)) for key in ("each", "panel", "threshold"))
    threshold = threshold and _as(threshold, y)
    band = tuple(_as(table.columns[name], y) for name in asked.field("band", ()))
    logarithmic = asked.field("scale") == "log"
    if logarithmic and (y.values < 0).any():
        raise error(f"`{y.name}` is negative for some ships", asked.place_of("scale"), "Take a linear scale.")
    marked = _groups(marks[1], [one and _as(marks[1].columns[one.name], one) for one in (panel, each)]) if marks else {}
    panels: dict[str, list[Curve]] = {}
    for key, found in _groups(table, [panel, each]).items():
        rows = _in_order(np.array(found), x.values)
        if len(same := np.flatnonzero(np.diff(x.values[rows]) == 0)):
            message = (
                f"{table.name_of(rows[same[0]])} and {table.name_of(rows[same[0] + 1])} share a place on one curve"
            )
            raise error(message, hint="Name what tells them apart under `each` or `panel`.")
        if len(marked.get(key, ())) > 1:
            hint = "Give it one ship for each value of `each` and `panel`."
            raise error("that stage has several marks for one curve", asked.field("marks").location, hint)
        along, values = x.values[rows], np.where(x.blank[rows], np.nan, y.values[rows])
        margins = _margins(values, threshold.values[rows] if threshold else np.nan, logarithmic)
        passing = passing_ranges(along, [verdicts[row] for row in rows], margins)
        least = None if np.isnan(values).all() else int(np.nanargmin(values))
        mark = _mark(marks[1], marks[2], marked[key][0], x, y) if marks and key in marked else None
        panels.setdefault(key[0], []).append(Curve(rows, along, values, passing, least, mark))
    if len(panels) > MOST_PANELS or (each and len(_groups(table, [each])) > MOST_CURVES):
        hint = f"The limits are {MOST_PANELS} values of `panel` and {MOST_CURVES} of `each`. Share them among stages."
        raise error("there are too many curves to tell apart", hint=hint)
    title = marks[0] if marks else ""
    return Curves(x, y, each, panel, logarithmic, band, threshold, title, tuple(map(tuple, panels.values())))


def passing_ranges(x: Any, verdicts: Sequence[str], margins: Any) -> tuple[tuple[End, End], ...]:
    """An end is interpolated only toward a ship that fails, and only if the margin changes its sign on the way."""

    def end(inside: int, outside: int) -> End:
        if not 0 <= outside < len(x):
            return End(float(x[inside]), "open")
        here, there = margins[inside], margins[outside]
        if verdicts[outside] != "fail" or not np.isfinite([here, there]).all() or here * there > 0 or here == there:
            return End(float(x[inside]), "tried")
        return End(float(x[inside] + (x[outside] - x[inside]) * here / (here - there)), "interpolated")

    stretches = groupby(range(len(x)), lambda n: verdicts[n] == "pass" and not math.isnan(x[n]))
    return tuple(
        (end(run[0], run[0] - 1), end(run[-1], run[-1] + 1)) for run in (list(run) for good, run in stretches if good)
    )


def _margins(values: Any, threshold: Any, logarithmic: bool) -> Any:
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.log(values) - np.log(threshold) if logarithmic else values - threshold


def _as(column: Column, like: Column) -> Column:
    if not column.is_number:
        return column
    return Column(column.name, like.kind, column.origin, convert(column.values, column.kind.unit, like.kind.unit))


def _groups(table: Table, keys: Sequence[Column | None]) -> dict[tuple[str, ...], list[int]]:
    groups: dict[tuple[str, ...], list[int]] = {}
    for row in range(table.size):
        groups.setdefault(tuple(one.text(row) if one else "" for one in keys), []).append(row)
    return groups


def _in_order(rows: Any, x: Any) -> Any:
    """A ship that has no x stays beside its neighbours in the table, so that it breaks their range."""
    known = ~np.isnan(x[rows])
    places = np.interp(rows, rows[known], x[rows[known]]) if known.any() else rows
    falling = places[-1] < places[0]
    return rows[np.lexsort((-rows if falling else rows, places))]


def _mark(table: Table, verdicts: Sequence[str], row: int, x: Column, y: Column) -> Mark:
    at, value = (float(_as(table.columns[one.name], one).values[row]) for one in (x, y))
    governed = table.columns.get(GOVERNED_BY.name)
    return Mark(at, value, verdicts[row], governed.text(row) if governed else "", table.faults[row])
