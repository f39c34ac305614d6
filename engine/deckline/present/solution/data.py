"""A solution as JSON data and as a table."""

from typing import Any

from deckline.analyse.solve.goals import State
from deckline.analyse.solve.solving import Answer, Limit, Solution
from deckline.evaluate.record import FORMAT, identity, plain
from deckline.files.values import heading
from deckline.present.solution.view import governing, notices, results_at


def solution_data(found: Solution) -> dict[str, Any]:
    worst = found.governing
    return {
        "format": FORMAT,
        "rules": identity(found.book),
        "ship": found.ship.name,
        "for": found.unknown.name,
        "unit": found.unknown.unit.name,
        "goal": found.goal.text,
        "outcome": found.outcome,
        "condition": worst.condition if worst else None,
        "notices": notices(found),
        "answers": [_answer(found, answer) for answer in found.answers],
    }


def _state(state: State) -> dict[str, Any]:
    return {"status": state.status, "names": list(state.names), "reason": state.reason}


def _answer(found: Solution, answer: Answer) -> dict[str, Any]:
    return {
        "condition": answer.condition or None,
        "at": {axis.name: {"value": answer.point[axis.name], "unit": axis.kind.unit.name} for axis in found.axes},
        "outcome": answer.outcome,
        "own": answer.own,
        "margin": answer.margin,
        "limits": [_limit(found, limit) for limit in answer.limits],
        "stretches": [{"from": one.low, "to": one.high, **_state(one.state)} for one in answer.stretches],
    }


def _limit(found: Solution, limit: Limit) -> dict[str, Any]:
    return {
        "value": limit.value,
        "bound": limit.bound,
        "beyond": _state(limit.beyond),
        "confirmed": limit.confirmed,
        "verdict": limit.ship.verdict,
        "results": {step.name: {"value": plain(step.value), "unit": step.unit} for step in results_at(found, limit)},
    }


def solution_rows(found: Solution) -> list[dict[str, Any]]:
    """A row for each limit. An answer with none has one row, in which the limit is blank."""
    rows: list[dict[str, Any]] = []
    column = heading(found.unknown.name, found.unknown.unit.name)
    for answer in found.answers:
        start: dict[str, Any] = {"condition": answer.condition} if answer.condition else {}
        start |= {heading(axis.name, axis.kind.unit.name): answer.point[axis.name] for axis in found.axes}
        start |= {"outcome": answer.outcome, "bound": None, column: None, "governing": None}
        rows += [
            {**start, **{heading(step.name, step.unit): step.value for step in results_at(found, limit)}}
            | {"bound": limit.bound, column: limit.value, "governing": governing(limit)}
            for limit in answer.limits
        ] or [start]
    return rows
