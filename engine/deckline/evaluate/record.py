"""An assessment as JSON data: the summary that `run` prints, and the derivation record."""

import datetime
import math
from collections.abc import Callable
from dataclasses import asdict, fields, is_dataclass
from typing import Any

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.steps import Step
from deckline.naval.curves import Curve
from deckline.rules.digest import canonical_sha256
from deckline.rules.rulebook import Rulebook

FORMAT = 1


def plain(thing: Any) -> Any:
    """JSON data for a step or one of its parts, without the fields that are empty."""
    if isinstance(thing, Curve):
        ends = {"from": thing.start, "to": thing.end}
        return {word: plain(end) for word, end in ends.items() if math.isfinite(end)} | {"points": plain(thing.points)}
    if is_dataclass(thing):
        pairs = ((one.name, getattr(thing, one.name)) for one in fields(thing))
        return {
            name: plain(value) for name, value in pairs if value or (name != "line" and isinstance(value, float | bool))
        }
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
        **({"bounds": bounds} if bounds else {}),
        "checks": {name: _check(assessment, step) for name, step in assessment.checks.items()},
        "missing": assessment.missing,
        "warnings": [asdict(warning) for warning in assessment.warnings],
        "defaults": {step.name: _value(step) for step in assessment.defaults},
        "assumptions": [asdict(assumption) for assumption in assessment.assumptions],
    }


def record(assessment: Assessment, *names: str) -> dict[str, Any]:
    """The summary with every step. `names` adds steps that no result needed, and marks what was asked about."""
    content = _record(assessment, names) | _conditions(assessment, lambda one: _record(one, names))
    return content | {"digest": canonical_sha256(content)}


def _record(assessment: Assessment, names: tuple[str, ...]) -> dict[str, Any]:
    steps = {step.name: step for step in assessment.steps()}
    steps |= {step.name: step for step in assessment.steps(*names)} if names else {}
    return _summary(assessment) | {
        "main_results": list(assessment.book.results),
        **({"asked": list(names)} if names else {}),
        "steps": plain(list(steps.values())),
    }
