"""Findings in tables: a value out of line with its neighbours, and a look-up by the wrong column."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy as np

from deckline.analyse.lint.entries import own_definitions, place_in
from deckline.analyse.lint.finding import Finding, found
from deckline.files.problems import Location
from deckline.files.values import format_number, format_quantity
from deckline.formula import tree
from deckline.rules.rulebook import Formula, Rulebook
from deckline.rules.tables import Table

# A value is out of line if it strays this many times as far as those around it do, and as the last printed digit.
_TIMES = 4
_REACH = 4
_FEWEST_ROWS = 5


def table_findings(book: Rulebook) -> Iterator[Finding]:
    for table in book.tables.values():
        if "." not in table.name:
            yield from _out_of_line(table)
    for definition in own_definitions(book):
        for formula in definition.formulas():
            yield from _swapped(book, formula, definition.cited)


def _on_line(x: Any, y: Any, a: Any, b: Any, at: Any) -> Any:
    return y[a] + (y[b] - y[a]) * (x[at] - x[a]) / (x[b] - x[a])


def _strays(x: Any, y: Any) -> Iterator[tuple[int, float]]:
    """Each place whose neighbours run smoothly without it, and the value that they suggest. A bend is not one."""
    last = len(x) - 1
    digit = min((10.0 ** int(Decimal(f"{v:.12g}").normalize().as_tuple().exponent) for v in y if v), default=1.0)
    places = np.arange(len(x))
    before, after = places - 1, places + 1
    before[0], after[last] = 2, last - 2
    expected = _on_line(x, y, before, after, places)
    off = np.abs(y - expected)
    for n in map(int, np.flatnonzero(off > _TIMES * min(digit, 1.0))):
        rest = np.array([m for m in range(max(n - _REACH, 0), min(n + _REACH, last) + 1) if m != n])
        rough = np.abs(y[rest[1:-1]] - _on_line(x, y, rest[:-2], rest[2:], rest[1:-1])).max()
        if n in (0, last):
            # An end has neighbours on one side only, so a bend there must not count.
            rough = max(rough, abs(expected[n] - y[1 if n == 0 else last - 1]), digit)
        elif n in (1, last - 1) and min(y[n - 1], y[n + 1]) <= y[n] <= max(y[n - 1], y[n + 1]) and len(x) < 8:
            continue
        if off[n] > _TIMES * rough and off[n] >= off[max(n - 1, 1) : min(n + 2, last)].max():
            yield n, round(expected[n] / min(digit, 1.0)) * min(digit, 1.0)


def _out_of_line(table: Table) -> Iterator[Finding]:
    for column, grid in table.grids.items():
        kind, strays = table.columns[column], {}
        for along, axis in enumerate(table.axes):
            if kind.shape != "number" or axis.lookup == "keyed":
                continue
            lines = (np.moveaxis(cells, along, -1).reshape(-1, len(axis.keys)) for cells in (grid, table.row_at))
            for values, rows in zip(*lines, strict=True):
                if (filled := np.isfinite(values)).sum() >= _FEWEST_ROWS:
                    for n, expected in _strays(axis.keys[filled], values[filled]):
                        strays[int(rows[filled][n])] = values[filled][n], expected
        for row, (value, expected) in strays.items():
            keys = [key if isinstance(key, str) else format_number(key or 0) for key in table.cells[row]]
            if any(_is_key(meant, table.cells[row][0]) for meant in table.irregular):
                continue
            where = ", ".join(f"{k} {one.unit.name}".strip() for k, one in zip(keys, table.key_kinds, strict=False))
            message = f"{format_quantity(value, kind.unit.name)} at {where} is out of line with its neighbours"
            hint = (
                f"in {table.name}, column {column}; They suggest about {format_quantity(expected, kind.unit.name)}. "
                f"Check it against the source.\nIf it is right, add `irregular: [{keys[0]}]` to the table."
            )
            yield found("out-of-line", message, Location(table.source, table.lines[row]), hint)


def _is_key(typed: str, key: float | str | None) -> bool:
    try:
        return typed == key or float(typed) == key
    except ValueError:
        return False


def _swapped(book: Rulebook, formula: Formula, cited: str) -> Iterator[Finding]:
    """Units cannot tell two lengths apart, but a value that bears the name of another column gives the slip away."""
    for call in tree.walk(formula.tree):
        if not isinstance(call, tree.Call) or call.word not in formula.tables:
            continue
        table = book.tables[formula.tables[call.word][0]]
        headings = list(table.columns)
        for heading, argument in zip(headings, map(tree.ungrouped, call.arguments), strict=False):
            if not isinstance(argument, tree.Name) or argument.word not in formula.names:
                continue
            words = (argument.word, formula.names[argument.word].rpartition(".")[2])
            other = next((word for word in words if word in headings), None)
            if other and not any(word in (heading, *heading.split("_")) for word in words):
                keys = ", ".join(headings[: len(table.axes)])
                hint = f"in {cited}. The keys are the first columns: {keys}. Reorder the columns, or the values here."
                message = f"`{argument.word}` is looked up in the column `{heading}`, not in the column `{other}`"
                yield found("swapped-columns", message, place_in(formula, argument), hint)
                break
