"""Totals over the rows of a table, which run down the first axis."""

from collections.abc import Callable
from typing import Any

import numpy as np

from deckline.formula import numerics
from deckline.formula.kinds import encode
from deckline.naval.answers import NoAnswerError
from deckline.naval.models import Several
from deckline.rules.tables import Table


def cells(table: Table, column: str, rows: Any) -> Any:
    place = list(table.columns).index(column)
    found = [table.cells[row][place] for row in rows.tolist()]
    if None in found:
        raise NoAnswerError(f"{table.name} has no {column} on line {table.lines[rows[found.index(None)]]}")
    return np.array([encode(cell) if isinstance(cell, str) else cell for cell in found], float)


def _extreme(word: str) -> Callable[[Any], Any]:
    def fold(values: Any) -> Any:
        if not len(values):
            raise NoAnswerError(f"{word}(...) has no row to choose from")
        return getattr(values, word)(axis=0)

    return fold


def _quantile(values: Any, weights: Any, shares: Any) -> Any:
    """The least value that, with all below it, has the given share of the whole weight."""
    if (weights < 0).any() or not (weights.sum(axis=0) > 0).all():
        raise NoAnswerError("the weights of a quantile may not be negative, or all zero")
    if not ((shares >= 0) & (shares <= 1)).all():
        raise NoAnswerError("the share of a quantile must lie between 0 and 1")
    order = np.argsort(values, axis=0)
    below = np.take_along_axis(weights, order, 0).cumsum(axis=0)
    first = (numerics.at_least(below, shares * below[-1]) & (below > 0)).argmax(axis=0)
    return np.take_along_axis(np.take_along_axis(values, order, 0), first[None], 0)[0]


FOLDS: dict[str, Callable[..., Any]] = {
    "sum": lambda values: values.sum(axis=0),
    "max": _extreme("max"),
    "min": _extreme("min"),
    "any": lambda flags: flags.any(axis=0),
    "all": lambda flags: flags.all(axis=0),
    "quantile": _quantile,
    "together": lambda values: Several(tuple(values[:, 0].tolist())),
}
