"""An assessment as JSON data: the summary that `run` prints, and the derivation record."""

import datetime
import math
from collections.abc import Callable
from dataclasses import asdict, fields, is_dataclass
from typing import Any

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.facts import key_of, step_name
from deckline.evaluate.steps import Step
from deckline.formula import plan
from deckline.naval.curves import Curve
from deckline.naval.models import Model
from deckline.rules.digest import canonical_sha256
from deckline.rules.rulebook import Definition, Rulebook
from deckline.rules.tables import Table

FORMAT = 1


def plain(thing: Any) -> Any:
    """JSON data for a step or one of its parts, without the fields that are empty."""
    if isinstance(thing, Curve):
        ends = {"from": thing.start, "to": thing.end}
        return {word: plain(end) for word, end in ends.items() if math.isfinite(end)} | {"points": plain(thing.points)}
    if isinstance(thing, Model):
        return str(thing)
    if is_dataclass(thing):
        pairs = ((one.name, getattr(thing, one.name)) for one in fields(thing))
        return {
            name: plain(value) for name, value in pairs if value or (name != "line" and isinstance(value, float | bool))
        }
    if isinstance(thing, dict):
        return {name: plain(value) for name, value in thing.items()}
    if isinstance(thing, tuple | list):
        return [plain(part) for part in thing]
    if isinstance(thing, float) and thing.is_integer() and abs(thing) < 1e15:
        return int(thing)
    return thing.isoformat() if isinstance(thing, datetime.date) else thing


def identity(book: Rulebook) -> dict[str, str]:
    return {"id": book.id, "version": book.version, "sha256": book.sha256, "title": book.title, "status": book.status}


def _value(step: Step) -> dict[str, Any]:
    return {"value": plain(step.value), "unit": step.unit}


def _check(assessment: Assessment, step: Step) -> dict[str, Any]:
    found: dict[str, Any] = {"status": step.outcome, "title": step.title, "clause": step.clause}
    if step.margins:
        found["margins"] = plain(step.margins)
    if items := [name for name in step.uses if name.startswith(f"{step.name}[")]:
        found["items"] = {name: _check(assessment, assessment.step(name)) for name in items}
    return found


def summary(assessment: Assessment) -> dict[str, Any]:
    """With loading conditions, that of the governing one, and a list of all."""
    return _summary(assessment) | _conditions(assessment, _summary)


def _conditions(assessment: Assessment, describe: Callable[[Assessment], Any]) -> dict[str, Any]:
    return {"conditions": list(map(describe, assessment.conditions))} if assessment.conditions else {}


def _summary(assessment: Assessment) -> dict[str, Any]:
    book, chooser = assessment.book, assessment.chosen_by
    overrides = [assessment.step(override.name) for override in assessment.overrides.values()]
    bounds = {
        step.name: {word: end for word in ("at_least", "at_most") if (end := getattr(step, word)) is not None}
        | {"unit": step.unit}
        for step in assessment.bounded
    }
    return {
        "format": FORMAT,
        "rules": identity(book) | ({"chosen_by": identity(chooser)} if chooser else {}),
        "ship": assessment.ship.name,
        **({"condition": assessment.ship.condition} if assessment.ship.condition else {}),
        "verdict": assessment.verdict,
        "overrides": {step.name: _value(step) | {"reason": step.reason} for step in overrides},
        "results": {name: _value(step) for name, step in assessment.results.items()},
        **({"bounds": plain(bounds)} if bounds else {}),
        "checks": {name: _check(assessment, step) for name, step in assessment.checks.items()},
        "missing": assessment.missing,
        "warnings": [asdict(warning) for warning in assessment.warnings],
        "defaults": {step.name: _value(step) for step in assessment.defaults},
        "assumptions": [asdict(assumption) for assumption in assessment.assumptions],
    }


def record(assessment: Assessment, *names: str) -> dict[str, Any]:
    """The summary with every step. `names` adds steps that no result needed, and marks what was asked about."""
    content = _whole(assessment, names)
    if assessment.chosen_by:
        content["choice"] = _whole(Assessment(assessment.chosen_by, assessment.ship), ())
    return content | {"digest": canonical_sha256(content)}


def _whole(assessment: Assessment, names: tuple[str, ...]) -> dict[str, Any]:
    content = _record(assessment, names) | _conditions(assessment, lambda one: _record(one, names))
    named = {
        table
        for part in content.get("conditions", [content])
        for step in part["steps"]
        for worked in (
            *step.get("applies_when", ()),
            *step.get("cases", ()),
            step.get("abandoned"),
            step.get("working"),
        )
        for table, _ in (worked or {}).get("tables", {}).values()
    }
    book = assessment.book
    return content | outline(book) | {"tables": {name: whole_table(book.tables[name]) for name in sorted(named)}}


def _record(assessment: Assessment, names: tuple[str, ...]) -> dict[str, Any]:
    steps = {step.name: step for step in assessment.steps()}
    if more := [*names, *map(step_name, assessment.overrides), *_compared(assessment)]:
        steps |= {step.name: step for step in assessment.steps(*more)}
    return _summary(assessment) | {
        "main_results": list(assessment.book.results),
        **({"asked": list(names)} if names else {}),
        "steps": [plain(step) | _particulars(assessment, step) for step in steps.values()],
    }


def _compared(assessment: Assessment) -> list[str]:
    """What margins rest on. A check that fails at its first comparison has not used the values in its second."""
    definitions = assessment.book.definitions
    return [
        part.name
        for check in assessment.book.checks
        if assessment.checks[check.name].outcome == "fail"
        for comparison in check.comparisons
        for part in (*plan.walk(comparison.left), *plan.walk(comparison.right))
        if isinstance(part, plan.Reference)
        and (not (listed := definitions[part.name].for_each) or assessment.count(listed))
    ]


def _particulars(assessment: Assessment, step: Step) -> dict[str, Any]:
    """What it takes to redo a step, beyond what is displayed of it."""
    key = key_of(step.name)
    definition, trail = assessment.book.definitions[key[0]], assessment.frame.trails[key]
    fallback = [case.when for case in definition.cases if definition.word]
    found = {
        "fallback_cases": sum(any(test is when for when in fallback) for test, _ in trail.tests),
        "abandoned_uses": [step_name(used) for used in trail.idle],
        "range": step.status == "error" and definition.word and plain(definition.word.range),
    }
    return declared(definition, step.source) | {name: value for name, value in found.items() if value}


def declared(definition: Definition, source: str) -> dict[str, Any]:
    """What a step of the record repeats from its definition, beyond the fields of a `Step`."""
    curve = definition.word and definition.word.curve
    found = {
        "kind": definition.kind.shape,
        "odd": curve and curve.odd,
        "smooth": curve and curve.smooth,
        "family": definition.kind.family and definition.kind.family.name,
        "refuses": definition.refuses,
        "message": definition.message,
        "gated": source == "override" and bool(definition.gates),
    }
    return {name: value for name, value in found.items() if value}


def outline(book: Rulebook) -> dict[str, Any]:
    """Which values the summary rests on, and which names have a value for each item of a list."""
    lists: dict[str, list[str]] = {}
    for definition in book.definitions.values():
        if definition.for_each:
            lists.setdefault(definition.for_each, []).append(definition.name)
    return {"working_results": list(book.working), "outputs": list(book.outputs), "lists": lists}


def whole_table(table: Table) -> dict[str, Any]:
    """Only the whole table can show that the rows of a look-up are neighbours, or that a key lies outside."""
    return {
        "columns": list(table.columns),
        "units": [kind.unit.name for kind in table.columns.values()],
        "lookup": [axis.lookup for axis in table.axes],
        "below": ["hold" if axis.holds_below else "error" for axis in table.axes],
        "above": ["hold" if axis.holds_above else "error" for axis in table.axes],
        "rows": plain(table.cells),
    }
