"""Sorts the rows of a fleet into groups: bands of a number, or the different values of anything else."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from deckline.analyse.rule_sets import definitions_of
from deckline.evaluate.fleet import FleetRun
from deckline.files.problems import BadValueError, DecklineError, error, listing, suggest
from deckline.files.values import format_number, heading, parse_number, plain_word, split_heading
from deckline.formula.numerics import TOLERANCE

MOST_VALUES, MOST_GROUPS, _BANDS = 12, 30, 10
NOT_GIVEN = "(not given)"


@dataclass(frozen=True)
class Grouping:
    """`codes` holds each row's place in `labels`. `numbers` is set if the column is one of numbers."""

    name: str
    title: str
    labels: list[str]
    codes: Any
    numbers: Any = None


def grouping(by: str, runs: Sequence[FleetRun], columns: Mapping[str, Any]) -> Grouping:
    """`by` names a column, an input or a rule, and may set the edges of the bands: `length=100,200`."""
    name, sign, edges = (part.strip() for part in by.partition("="))
    name, title, values = _column(name, runs, columns)
    if values.dtype != float:
        if sign:
            raise error(f"`{name}` is not a number, so it has no bands", hint=f"Write --by {name}.")
        return Grouping(name, title, *_by_value(values))
    try:
        cuts = sorted({parse_number(edge.strip()) for edge in edges.split(",")}) if sign else None
    except BadValueError as fault:
        raise DecklineError(fault.at(None, f"--by {by}")) from None
    return Grouping(name, title, *_by_band(values, cuts), values)


def _column(name: str, runs: Sequence[FleetRun], columns: Mapping[str, Any]) -> tuple[str, str, Any]:
    """An input is taken as the rules read it, unless its whole heading is named."""
    word = runs[0].ships.vocabulary.find(name)
    key = word.key if word else name
    for run in runs:
        if found := definitions_of(run.book).get(key):
            column = run.column(key)
            if column.dtype == float:
                return key, heading(found.title, found.kind.unit.name), column.filled(np.nan)
            cells = np.where(column.data, "yes", "no") if column.dtype == bool else column.data.astype(str)
            return key, found.title, np.where(column.mask, "", cells)
    for text, cells in columns.items():
        if name == text or plain_word(key) == plain_word(split_heading(text)[0]):
            return split_heading(text)[0], text, _typed(cells)
    known = [*(split_heading(text)[0] for text in columns), *definitions_of(runs[0].book)]
    raise error(
        f"there is no column or result `{name}` to group by",
        hint=suggest(name, known, f"The columns are {listing(columns)}."),
    )


def _typed(cells: Any) -> Any:
    """Numbers if every cell that is not blank is one."""
    import polars as pl

    series = cells if isinstance(cells, pl.Series) else pl.Series(list(cells))
    texts = series.cast(pl.String).str.strip_chars().fill_null("")
    numbers = texts.str.replace(r"^(-?\d+),(\d{1,2}|\d{4,})$", "$1.$2").cast(pl.Float64, strict=False)
    if numbers.is_finite().sum() == (texts != "").sum() > 0:
        return numbers.to_numpy()
    return texts.to_numpy().astype(str)


def _by_value(texts: Any) -> tuple[list[str], Any]:
    found, codes, counts = np.unique(texts, return_inverse=True, return_counts=True)
    labels = [str(text) or NOT_GIVEN for text in found]
    if len(found) <= MOST_GROUPS:
        return labels, codes
    kept = np.sort(np.argsort(-counts, kind="stable")[: MOST_GROUPS - 1])
    places = np.full(len(found), len(kept))
    places[kept] = np.arange(len(kept))
    return [*(labels[n] for n in kept), f"({len(found) - len(kept):,} others)"], places[codes]


def _by_band(values: Any, cuts: list[float] | None) -> tuple[list[str], Any]:
    found = np.unique(values[values == values])
    if cuts is None and len(found) <= MOST_VALUES:
        labels, codes = [format_number(value) for value in found], np.searchsorted(found, values)
    else:
        cuts = cuts or _round_cuts(found[0], found[-1])
        edges = [format_number(cut) for cut in cuts]
        labels = [f"under {edges[0]}", *(f"{a} to under {b}" for a, b in pairwise(edges)), f"{edges[-1]} and over"]
        codes = np.searchsorted(cuts, values + TOLERANCE * abs(values), side="right")
    return [*labels, NOT_GIVEN], np.where(values == values, codes, len(labels))


def _round_cuts(low: float, high: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10((high - low) / _BANDS))
    step = next(power * n for n in (1, 2, 5, 10) if power * n * _BANDS >= high - low)
    return [step * n for n in range(math.floor(low / step) + 1, math.ceil(high / step))] or [(low + high) / 2]
