"""A row for each item of a list, with a formula in each column."""

import math
from dataclasses import dataclass

from deckline.evaluate.figure_values import Reading
from deckline.files.values import format_bounds
from deckline.present.figures.sheet import Sheet, signed
from deckline.present.wording import value_text
from deckline.rules.rulebook import FigurePart

NOT_APPLICABLE = "–"
_DIGITS = 4


@dataclass(frozen=True)
class Row:
    heading: str
    cells: tuple[str, ...]
    worst: bool


@dataclass(frozen=True)
class Table:
    """`numeric` says which columns hold numbers."""

    headings: tuple[str, ...]
    numeric: tuple[bool, ...]
    rows: tuple[Row, ...]


def table_of(items: list[Sheet]) -> Table:
    """A column that applies to no row is left out."""
    first = items[0]
    columns = [(part, _cells(items, part)) for part in first.plan.parts.get("columns", ())]
    columns = [(part, cells) for part, cells in columns if set(cells) != {NOT_APPLICABLE}]
    return Table(
        tuple(part.words["label"] for part, _ in columns),
        tuple(first.book.definitions[part.formulas["value"][0]].kind.shape == "number" for part, _ in columns),
        tuple(
            Row(one.heading(), tuple(cells[n] for _, cells in columns), one.is_worst()) for n, one in enumerate(items)
        ),
    )


def _cells(items: list[Sheet], part: FigurePart) -> list[str]:
    (name,) = part.formulas["value"]
    readings = [one.read(name) if one.applies(part) is not False else None for one in items]
    largest = max((abs(one.value) for one in readings if one and isinstance(one.value, float)), default=0) or 1
    decimals = int(part.words.get("decimals", max(0, _DIGITS - 1 - math.floor(math.log10(largest)))))
    named = items[0].subject(name)
    return [_cell(one, decimals, bool(named and named.role == "check")) for one in readings]


def _cell(reading: Reading | None, decimals: int, is_check: bool) -> str:
    if reading is None or reading.status == "not-applicable":
        return NOT_APPLICABLE
    if reading.value is None:
        return format_bounds(reading.at_least, reading.at_most, "", _DIGITS) or reading.status
    if is_check:
        return "pass" if reading.value else "fail"
    return signed(f"{reading.value:z.{decimals}f}") if isinstance(reading.value, float) else value_text(reading.value)
