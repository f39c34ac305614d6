"""One column of a fleet, from an array, a list or a data frame: its numbers, and its other texts."""

import datetime
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

import numpy as np

from deckline.files.problems import BadValueError


@dataclass(frozen=True)
class Cells:
    """`numbers` is NaN where a cell is blank or a text. `codes` counts into `texts` from 1, and is 0 for the rest."""

    size: int
    numbers: Any = None
    codes: Any = None
    texts: list[str] = field(default_factory=list)

    def picked(self, rows: Any) -> "Cells":
        numbers, codes = (None if part is None else part[rows] for part in (self.numbers, self.codes))
        return Cells(len(rows), numbers, codes, self.texts)

    def at(self, row: int) -> float | str | None:
        if self.codes is not None and self.codes[row]:
            return self.texts[int(self.codes[row]) - 1]
        return None if self.numbers is None or np.isnan(self.numbers[row]) else float(self.numbers[row])


def number_text(number: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(number).removesuffix(".0")


def cells_of(column: Any, numeric: bool, decimal: str | None = None) -> Cells:
    """If the column is not `numeric`, every cell is kept as text."""
    if type(column).__module__.startswith("polars"):
        return _from_polars(column, numeric, decimal)
    if hasattr(column, "isna"):  # pandas
        plain = isinstance(column.dtype, np.dtype) and column.dtype.kind in "fiub"
        column = (
            column.to_numpy() if plain else np.ma.array(column.to_numpy(dtype=object), mask=column.isna().to_numpy())
        )
    if not isinstance(column, np.ndarray):
        listed = list(column)
        is_plain = set(map(type, listed)) <= {float}
        column = np.array(listed) if is_plain else np.fromiter(listed, object, len(listed))
    if column.ndim != 1:
        raise BadValueError("a column must have one dimension", "Give one value for each ship.")
    if isinstance(column, np.ma.MaskedArray):
        is_number = column.dtype.kind in "fiu"
        column = _floats(column).filled(np.nan) if is_number else np.array(column.tolist(), object)
    if column.dtype.kind in "fiu" and numeric:
        return Cells(len(column), _floats(column))
    if column.dtype.kind == "b":
        return Cells(len(column), None, column.view(np.int8) + 1, ["no", "yes"])
    if column.dtype.kind == "M":
        column = column.astype("datetime64[D]")
    return _from_objects(column, numeric) if column.dtype.kind == "O" else _from_few(column, numeric)


def _floats(column: Any) -> Any:
    # 0.07 in 32 bits is 0.0700000003, which is on the wrong side of a threshold; its shortest text is what was meant.
    return (
        column.astype(str).astype(float)
        if column.dtype.kind == "f" and column.itemsize < 8
        else column.astype(float, copy=False)
    )


def _from_few(column: Any, numeric: bool) -> Cells:
    """Choices have few values, and picking each out is much quicker than sorting."""
    codes, left = np.zeros(len(column), np.int32), np.ones(len(column), bool)
    found: list[Any] = []
    while len(found) < 8 and left.any():
        found.append(column[left.argmax()])
        same = column == found[-1] if found[-1] == found[-1] else column != column
        codes += same * np.int32(len(found) - 1)
        left &= ~same
    if left.any():
        rest, inverse = np.unique(column[left], return_inverse=True)
        codes[left] = inverse + len(found)
        found += list(rest)
    few = _from_objects([value.item() for value in found], numeric)
    return few.picked(codes)


def _from_objects(column: Any, numeric: bool) -> Cells:
    numbers, codes = np.full(len(column), np.nan), np.zeros(len(column), np.int32)
    texts: dict[str, int] = {}
    for row, cell in enumerate(column):
        if not isinstance(cell, str):
            is_flag = isinstance(cell, bool | np.bool_)
            if cell is None or (isinstance(cell, Real | datetime.date) and cell != cell):
                continue
            if numeric and not is_flag and isinstance(cell, float | int | np.number):
                numbers[row] = float(str(cell))
                continue
            cell = (
                ("yes" if cell else "no")
                if is_flag
                else number_text(float(cell))
                if isinstance(cell, float)
                else str(cell)
            )
        codes[row] = texts.setdefault(cell, len(texts) + 1)
    return Cells(len(column), numbers if numeric else None, codes if texts else None, list(texts))


def _from_polars(series: Any, numeric: bool, decimal: str | None) -> Cells:
    import polars as pl

    if series.dtype.is_numeric():
        series = series.cast(pl.String) if series.dtype == pl.Float32 else series
        return cells_of(series.cast(pl.Float64).to_numpy(), numeric)
    if series.dtype.is_nested() or series.dtype in (pl.Object, pl.Binary, pl.Duration):
        return _from_objects(series.to_list(), numeric)
    series, numbers = series.cast(pl.String), None
    if numeric:
        # Where commas mark decimals, a point may mark thousands, so such a cell is left for the careful reader.
        plain = (
            series.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True) if decimal == "," else series
        )
        parsed = plain.cast(pl.Float64, strict=False)
        numbers = parsed.to_numpy()
        if parsed.null_count() == series.null_count():
            return Cells(len(series), numbers)
        series = pl.select(pl.when(parsed.is_null()).then(series)).to_series()
    texts = series.drop_nulls().unique(maintain_order=True)
    codes = series.cast(pl.Enum(texts)).to_physical().cast(pl.Int32) + 1
    return Cells(len(series), numbers, codes.fill_null(0).to_numpy(), texts.to_list())
