"""Makes a stage's table of ships from its layout."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from deckline.analyse.study.plan import Stage
from deckline.analyse.study.table import Column, Table
from deckline.analyse.sweep import MAX_POINTS
from deckline.analyse.ties import Tie, tied_values
from deckline.files.problems import BadValueError, error
from deckline.formula.kinds import encode
from deckline.rules.vocabulary import read_value


def ships_of(stage: Stage, earlier: Mapping[str, Table]) -> Table:
    layout, at = stage.layout, stage.entry.place_of("ships")
    table = replace(earlier[layout.earlier] if layout.earlier else layout.fleet or Table(), base=layout.base)
    if (size := table.size * math.prod(len(axis[0].values) for axis in layout.axes)) > MAX_POINTS:
        raise error(f"the stage has {size:,} ships", at, f"The limit is {MAX_POINTS:,}. Take longer steps.")
    for axis in layout.axes:
        table = table.times(axis)
    for tie in layout.ties:
        table, values = _worked(tie, table)
        table = table.with_columns(layout.columns[tie.name].holding(values))
    if layout.where:
        # A ship of which the condition cannot be told has failed, and so stays.
        table, values = _worked(layout.where, table)
        table = table.picked(np.flatnonzero(values != 0))
        if not table.size:
            raise error("no ship meets the condition", stage.entry.field("ships")["where"].location, "Widen it.")
    return table


def _worked(tie: Tie, table: Table) -> tuple[Table, Any]:
    """The formula's value for each ship. One that lacks what it needs gets NaN, and a fault."""
    faults, known = table.faults.copy(), {}
    sound = np.ones(table.size, bool)
    for name in tie.needs:
        stated = table.base.values.get(name)
        known[name] = np.full(table.size, encode(stated.value) if stated else np.nan, float)
        if column := table.columns.get(name):
            known[name] = np.where(column.blank, known[name], _encoded(column))
        lacking = np.isnan(known[name])
        faults[lacking & (faults == "")] = f"lacks {name}"
        sound &= ~lacking
        if tie.book.definitions[name].kind.shape == "flag":
            known[name] = known[name] == 1
    rows, values = np.flatnonzero(sound), np.full(table.size, np.nan)
    if len(rows):
        known = {name: column[rows] for name, column in known.items()}
        values[rows] = tied_values((tie,), known, len(rows), lambda row: table.name_of(int(rows[row])))[tie.name]
    return replace(table, faults=faults), values


def _encoded(column: Column) -> Any:
    def code(text: str) -> float:
        try:
            return float(encode(read_value(text, column.kind)))
        except BadValueError:
            return math.nan

    if column.is_number:
        return column.values
    codes = {text: code(text) for text in set(column.values)}
    return np.array([codes[text] for text in column.values])
