"""Looks keys up in a table that the record holds."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import Any

from deckline.analyse.verify.arithmetic import amounts
from deckline.analyse.verify.arithmetic.amounts import ERROR, ONE, THRESHOLD, Amount, Gap, WrongError, exact, order


@dataclass(frozen=True)
class Entry:
    """One look-up: the keys and value in the table's units, and the printed rows that it rests on."""

    table: str
    heading: dict[str, list[str]]
    keys: list[Amount | str]
    value: Amount | str
    rows: list[list[Any]]


class Table:
    def __init__(self, name: str, stated: dict[str, Any]) -> None:
        self.name, self.stated, self.width = name, stated, len(stated["lookup"])
        self.row_at = {tuple(row[: self.width]): n for n, row in enumerate(stated["rows"])}
        self.axes = [sorted({keys[n] for keys in self.row_at}) for n in range(self.width)]

    def unit(self, column: str) -> str:
        return str(self.stated["units"][self.stated["columns"].index(column)])

    def cell(self, column: str, row: int) -> Amount | Gap | str:
        value = self.stated["rows"][row][self.stated["columns"].index(column)]
        if value is None:
            return Gap(ERROR)
        return value if isinstance(value, str) else amounts.amount(value, self.unit(column))

    def look_up(self, column: str, given: list[Any]) -> Entry:
        """Raises ArithmeticError where the table has no value."""
        if len(given) != self.width:
            raise WrongError(f"{self.name} is looked up by the wrong number of keys")
        stated, places = self.stated, [*range(self.width), self.stated["columns"].index(column)]
        keys = [
            key if isinstance(key, str) else amounts.in_unit(key, unit)
            for key, unit in zip(given, stated["units"], strict=False)
        ]
        terms, shown = [], []
        for corner in product(*(self._neighbours(n, key) for n, key in enumerate(keys))):
            weight = prod((share for _, share, _ in corner), start=ONE)
            at = self.row_at.get(tuple(key for key, _, _ in corner))
            cell = None if at is None else stated["rows"][at][places[-1]]
            if cell is not None:
                terms.append((cell, weight, sum(doubt for _, _, doubt in corner)))
            elif weight > THRESHOLD / 1000:
                raise ArithmeticError
            if at is not None and weight > THRESHOLD:
                shown.append(at)
        value = terms[0][0]
        if not isinstance(value, str):
            total = sum(exact(cell) * weight for cell, weight, _ in terms)
            value = Amount(total, total, (), sum(abs(cell) * (doubt + amounts.ROUND_OFF) for cell, _, doubt in terms))
        heading = {part: [stated[part][n] for n in places] for part in ("columns", "units")}
        rows = [[stated["rows"][at][n] for n in places] for at in sorted(shown)]
        return Entry(self.name, heading | {"lookup": stated["lookup"]}, keys, value, rows)

    def _neighbours(self, n: int, key: Amount | str) -> list[tuple[Any, Any, float]]:
        """The printed keys that have a say, each with its weight and the doubt in that weight."""
        axis, how = self.axes[n], self.stated["lookup"][n]
        if isinstance(key, str):
            if key not in axis:
                raise ArithmeticError
            return [(key, ONE, 0)]
        x = key.low
        at = min(max(bisect_right(axis, x, key=exact), 1), len(axis) - 1)
        below, above = axis[max(at - 1, 0)], axis[at]
        on = [one for one in (below, above) if not order(x, exact(one))]
        if how != "linear" and on:
            return [(on[0], ONE, 0)]
        if how == "keyed":
            raise ArithmeticError
        for side, end, beyond in (("below", axis[0], x < exact(axis[0])), ("above", axis[-1], x > exact(axis[-1]))):
            if beyond or len(axis) == 1:
                if beyond and not on and self.stated[side][n] != "hold":
                    raise ArithmeticError
                if beyond or side == "above":
                    return [(end, ONE, 0)]
        if how != "linear":
            return [(below if how == "step" else above, ONE, 0)]
        share = (x - exact(below)) / (exact(above) - exact(below))
        doubt = (key.noise + amounts.ROUND_OFF * max(abs(axis[0]), abs(axis[-1]))) / (above - below)
        return [(below, 1 - share, doubt), (above, share, doubt)]
