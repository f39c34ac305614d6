"""A study's results as tables and as JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import polars as pl

from deckline.analyse.study.journal import engine_sha256
from deckline.analyse.study.plan import Study
from deckline.analyse.study.running import Worked
from deckline.analyse.study.table import Column
from deckline.files.values import heading
from deckline.present.study.curves import curves_data
from deckline.present.study.view import notices, spread


def _series(column: Column) -> pl.Series:
    if column.is_number:
        return pl.Series(column.heading, column.values, nan_to_null=True)
    return pl.Series(column.heading, [text or None for text in column.values], pl.String)


def stage_table(worked: Worked) -> pl.DataFrame:
    own, answers = [], list(worked.answers)
    if worked.fitted:
        fit = worked.fitted.fit
        for why, rows in fit.residuals.left_out.items():
            for row in rows:
                answers[row] = answers[row]._replace(reason=worked.table.faults[row] or f"left out of the fit: {why}")
        for name, values in (
            ("fitted", fit.residuals.fitted),
            ("residual", fit.residuals.fitted - fit.residuals.target),
        ):
            own.append(pl.Series(heading(name, fit.unit), values, nan_to_null=True))
    for name in ("verdict", "reason", "warnings"):
        own.append(pl.Series(name, [getattr(answer, name) or None for answer in answers], pl.String))
    taken = {one.name for one in own}
    columns = [_series(one) for one in worked.table.columns.values()]
    return pl.DataFrame([*(one.alias(f"fleet_{one.name}") if one.name in taken else one for one in columns), *own])


def study_data(study: Study, stages: Sequence[Worked]) -> dict[str, Any]:
    return {
        "format": 1,
        "title": study.title,
        "source": study.source,
        "note": study.note,
        "sha256": study.sha256,
        "engine_sha256": engine_sha256(),
        "notices": notices(stages),
        "assumed": list(study.assumed),
        "stages": list(map(_stage_data, stages)),
    }


def _stage_data(worked: Worked) -> dict[str, Any]:
    stage, book = worked.stage, worked.book
    data = {
        "name": stage.name,
        "title": stage.title,
        "rules": {"id": book.id, "version": book.version, "sha256": book.sha256},
        "fleet": stage.layout.fleet_file or None,
        "table": f"{stage.name}.csv",
        "size": worked.table.size,
        "verdicts": dict(sorted(Counter(answer.verdict for answer in worked.answers if answer.verdict).items())),
        "failed": [{"reason": text, "count": count, "first_row": row + 1} for text, count, row in worked.failures],
        "results": {
            one.name: {"unit": one.kind.unit.name, **spread(worked.table.columns[one.name])}
            for one in stage.results
            if one.is_number
        },
    }
    if worked.curves:
        data["curves"] = {"table": stage.curves_file, **curves_data(worked.curves)}
    if worked.fitted:
        from deckline.present.fit.data import fit_data

        data |= {"amendment": worked.fitted.file, "fit": fit_data(worked.fitted.fit)}
    return data
