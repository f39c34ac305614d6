"""A comparison as JSON data, and as the columns of a CSV file."""

from dataclasses import asdict
from typing import Any

import numpy as np

from deckline.analyse.compare.causes import Cause
from deckline.analyse.compare.fleet import FleetComparison, Remarked
from deckline.analyse.compare.ship import ShipComparison
from deckline.analyse.compare.sweep import SweepComparison
from deckline.evaluate.fleet import VERDICTS
from deckline.evaluate.record import FORMAT, identity, plain, summary
from deckline.files.values import heading
from deckline.present.comparison.view import View


def _head(kind: str, view: View) -> dict[str, Any]:
    rules = view.rules
    return {
        "format": FORMAT,
        "kind": kind,
        "rules": [{"label": label, **identity(book)} for label, book in zip(rules.labels, rules.books, strict=True)],
        "result": {"name": rules.result.name, "unit": rules.result.kind.unit.name},
        "notices": list(view.notices),
    }


def _cause(cause: Cause) -> dict[str, Any]:
    found: dict[str, Any] = {"kind": cause.kind, "effect": cause.effect}
    if cause.after:
        found["name"] = cause.after.name
    if cause.kind == "value":
        for key, step in (("before", cause.before), ("after", cause.after)):
            found[key] = step and {"value": plain(step.value), "unit": step.unit, "clause": step.clause}
    if cause.why:
        found["why"] = cause.why
    return found | ({"parts": list(map(_cause, cause.parts))} if cause.parts else {})


def ship_data(found: ShipComparison, view: View) -> dict[str, Any]:
    labels = found.rules.labels
    runs = [
        {"verdict": "error", "errors": [problem.message for problem in side.problems]}
        if side.problems
        else summary(side)
        for side in found.assessments
    ]
    changes = []
    for side in range(1, len(labels)):
        account = found.accounts.get(side)
        changes.append(
            {
                "rules": labels[side],
                "change": plain(found.result.change(side)),
                "causes": list(map(_cause, account.causes)) if account else [],
                "switches": list(account.switches) if account else [],
            }
        )
    values = dict(zip(labels, plain(found.result.values), strict=True))
    body = {"ship": found.ship.name, "values": values, "changes": changes, "runs": dict(zip(labels, runs, strict=True))}
    return _head("ship", view) | body


def _listed(values: Any) -> list[Any]:
    return [None if value != value else plain(value) for value in values.tolist()]


def fleet_data(found: FleetComparison, view: View, kind: str = "fleet") -> dict[str, Any]:
    labels = found.rules.labels

    def remarks(some: list[Remarked]) -> list[dict[str, Any]]:
        return [{"rules": labels[one.side], "reason": one.text, "rows": (one.rows + 1).tolist()} for one in some]

    changes = [
        {
            "rules": labels[effect.side],
            **asdict(effect.overall),
            "verdict_changes": [{"from": a, "to": b, "count": count} for (a, b), count in effect.verdicts.items()],
            "most_affected": [
                {"row": row + 1, "name": found.name_of(row), "change": float(effect.changes[row])}
                for row in effect.most_affected
            ],
            "groups": [{"group": label, **asdict(group)} for label, group in effect.groups.items()],
        }
        for effect in found.effects
    ]
    return _head(kind, view) | {
        "size": found.size,
        "by": found.by and found.by.name,
        "changes": changes,
        "left_out": remarks(found.left_out),
        "warnings": remarks(found.warned),
        "values": dict(zip(labels, map(_listed, found.values), strict=True)),
    }


def sweep_data(found: SweepComparison, view: View) -> dict[str, Any]:
    labels = found.points.rules.labels
    crossings = [
        {
            "kind": one.kind,
            "at": one.at,
            "until": one.until,
            "value": one.value,
            "higher_before": labels[one.upper],
            "higher_after": labels[one.lower],
            "where": {axis.name: value for axis, value in found.panel(one.panel)},
        }
        for one in found.crossings
    ]
    return fleet_data(found.points, view, "sweep") | {
        "along": found.along and {"name": found.along.name, "unit": found.along.kind.unit.name},
        "crossings": crossings,
        "points": {name: _listed(column) for name, column in found.points.columns.items()},
    }


def ship_columns(found: ShipComparison, view: View) -> dict[str, Any]:
    """A row for each result and working value."""
    lines, labels = (*found.results, *found.working), found.rules.labels
    columns: dict[str, Any] = {
        "result": [line.definition.name for line in lines],
        "unit": [line.definition.kind.unit.name for line in lines],
    }
    for side, label in enumerate(labels):
        columns[label] = [None if line.values[side] is None else str(plain(line.values[side])) for line in lines]
        if side:
            columns[f"{label} change"] = np.array([line.change(side) for line in lines], float)
    return columns | _noticed(view, len(lines))


def fleet_columns(found: FleetComparison, view: View) -> dict[str, Any]:
    """The user's own columns, then the result, change, verdict and reason for no result under each rule set."""
    rules = found.rules
    unit, added = rules.result.kind.unit.name, {}
    for side, label in enumerate(rules.labels):
        added[heading(f"{label} {rules.result.name}", unit)] = found.values[side]
        if side:
            added[heading(f"{label} change", unit)] = found.effects[side - 1].changes
        added[f"{label} verdict"] = np.array(VERDICTS, object)[found.runs[side].verdicts]
        added[f"{label} left out"] = found.absences[side].array()
    columns = dict(found.columns)
    for name, column in (added | _noticed(view, found.size)).items():
        while name in columns:
            name = f"new {name}"
        columns[name] = column
    return columns


def as_frame(columns: dict[str, Any]) -> Any:
    """Where there is no number the cell is empty. Twelve figures leave out the round-off of a subtraction."""
    import polars as pl

    def series(name: str, column: Any) -> Any:
        if isinstance(column, pl.Series):
            return column.alias(name)
        if isinstance(column, np.ndarray) and column.dtype == float:
            return pl.Series(name, column, nan_to_null=True).round_sig_figs(12)
        return pl.Series(name, [cell or None for cell in column], pl.String)

    return pl.DataFrame([series(name, column) for name, column in columns.items()])


def _noticed(view: View, size: int) -> dict[str, Any]:
    return {"notices": [" ".join(view.notices)] * size} if view.notices else {}
