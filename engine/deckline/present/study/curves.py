"""What a stage's curves show, as tables of text and as data."""

import math
from typing import Any

import polars as pl

from deckline.analyse.study.curves import Curve, Curves, End
from deckline.analyse.study.table import Column
from deckline.files.values import format_number, heading
from deckline.present.sheets import Row, Sheet

_ENDS = {"interpolated": "", "open": " (open)", "tried": " (tried)"}
_NOTES = {
    "(open)": "Open: the curve stops there, and what lies beyond is not known.",
    "(tried)": "Tried: the last point that passes. The true end lies between it and the next.",
}


def _figure(value: float, digits: int = 3) -> str:
    if math.isnan(value):
        return ""
    return f"{value:.1e}" if 0 < abs(value) < 0.01 else format_number(value, digits)


def _end(end: End) -> str:
    return _figure(end.x, 3 if end.kind == "interpolated" and abs(end.x) < 10 else 4) + _ENDS[end.kind]


def _names(curves: Curves, curve: Curve) -> list[str]:
    return [one.text(curve.rows[0]) for one in curves.keys]


def curve_sheets(curves: Curves) -> list[Sheet]:
    keys, ranges, marks = [one.name for one in curves.keys], [], []
    for curve in curves.every:
        passing = "; ".join(f"{_end(low)} to {_end(high)}" for low, high in curve.passing) or "at no point tried"
        least = ["", ""]
        if (n := curve.least) is not None:
            least = [_figure(curve.y[n]), _figure(curve.x[n], 4) + _ENDS["open"] * curve.least_is_open]
        ranges.append(Row([*_names(curves, curve), passing, *least]))
        if mark := curve.mark:
            cells = [_figure(mark.x, 4), _figure(mark.y), mark.verdict, mark.reason or mark.governed_by]
            marks.append(Row([*_names(curves, curve), *cells]))
    notes = [note for word, note in _NOTES.items() if any(word in cell for row in ranges for cell in row.cells)]
    title, left = f"{curves.y.heading} against {curves.x.heading}", "l" * len(keys)
    sheets = [
        Sheet(title, [*keys, "the checks pass", "least", "at"], left + "lrl", ranges, notes),
        Sheet(f"Marks: {curves.marks}", [*keys, "at", "value", "here", "governed by"], left + "rrll", marks),
    ]
    return [sheet for sheet in sheets if sheet.rows]


def _plain(value: Any) -> Any:
    return (value or None) if isinstance(value, str) else None if math.isnan(value) else float(value)


def _curve_data(curves: Curves, curve: Curve) -> dict[str, Any]:
    n, mark, row = curve.least, curve.mark, curve.rows[0]
    return {
        "panel": curves.panel and _plain(curves.panel.values[row]),
        "each": curves.each and _plain(curves.each.values[row]),
        "x": list(map(_plain, curve.x)),
        "y": list(map(_plain, curve.y)),
        "band": [list(map(_plain, one.values[curve.rows])) for one in curves.band],
        "passing": [{"from": a.x, "from_end": a.kind, "to": b.x, "to_end": b.kind} for a, b in curve.passing],
        "least": None if n is None else {"x": float(curve.x[n]), "y": float(curve.y[n]), "open": curve.least_is_open},
        "mark": mark and {key: _plain(value) for key, value in vars(mark).items()},
    }


def curves_data(curves: Curves) -> dict[str, Any]:
    named = {"x": curves.x, "y": curves.y, "each": curves.each, "panel": curves.panel}
    return {
        **{key: one and {"name": one.name, "unit": one.kind.unit.name} for key, one in named.items()},
        "scale": "log" if curves.logarithmic else "linear",
        "lines": [_curve_data(curves, curve) for curve in curves.every],
    }


def curves_table(curves: Curves) -> pl.DataFrame:
    """A row for each range that passes, or one for a curve that has none."""

    def headed(name: str, like: Column) -> str:
        return heading(name, like.kind.unit.name)

    x, y, rows = curves.x, curves.y, []
    for curve in curves.every:
        data = _curve_data(curves, curve)
        least, mark = data["least"] or {}, data["mark"] or {}
        keys = {one.heading: _plain(one.values[curve.rows[0]]) for one in curves.keys}
        rest = {headed("least_value", y): least.get("y"), headed("least_at", x): least.get("x")}
        rest["least_is_open"] = ("no", "yes")[least["open"]] if least else None
        if curves.marks:
            rest |= {headed("mark_at", x): mark.get("x"), headed("mark_value", y): mark.get("y")}
            rest |= {f"mark_{key}": mark.get(key) for key in ("verdict", "governed_by", "reason")}
        for one in data["passing"] or [{}]:
            ends = {headed("passes_from", x): one.get("from"), "from_end": one.get("from_end")}
            ends |= {headed("passes_to", x): one.get("to"), "to_end": one.get("to_end")}
            rows.append(keys | ends | rest)
    return pl.DataFrame(rows, infer_schema_length=None)
