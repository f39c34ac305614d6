"""Checks that a record's inputs and overrides are a ship's, and reruns the steps that only the evaluator can."""

import math
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from deckline.analyse.verify.arithmetic.amounts import WrongError
from deckline.analyse.verify.arithmetic.sheet import Json, Sheet, formulas_of, split_name
from deckline.analyse.verify.arithmetic.summary import difference, same
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.facts import step_name
from deckline.evaluate.record import plain

# Numerical work need not give the same last digits on another machine.
_RERUN = 1e-9
_PLACES = ("file", "line", "lines")


def _close(a: Any, b: Any, share: float) -> bool:
    if isinstance(a, dict) and isinstance(b, dict):
        return all(_close(a.get(key), b.get(key), share) for key in {*a, *b} if key not in _PLACES)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(_close(x, y, share) for x, y in zip(a, b, strict=True))
    return math.isclose(a, b, rel_tol=share) if {type(a), type(b)} <= {int, float} else same(a, b)


def check_against_ship(step: Json, assessment: Assessment) -> None:
    """The same values written another way, or in another place in the file, are the same ship."""
    own = assessment.step(step["name"])
    if step.get("item", "") != own.item:
        raise WrongError(f"this item of the ship is a {own.item}")
    if "typed" not in step and not own.typed:
        return
    if step["source"] != own.source or not _close(step.get("value"), plain(own.value), 1e-14):
        recorded = f"{step['typed']} as {step['source']}" if "typed" in step else "nothing stated"
        if step["kind"] == "curve" and step["source"] == own.source:
            recorded = "other points"
        raise WrongError(f"the ship has {own.typed or 'nothing stated'}, and the record {recorded}")
    if step.get("reason", "") != own.reason:
        raise WrongError(f"the ship gives another reason for the override: {own.reason}")


def rerun(step: Json, assessment: Assessment) -> None:
    for word, found in plain(assessment.step(step["name"])).items():
        if word not in _PLACES and not _close(step.get(word), found, _RERUN):
            raise WrongError(f"run again, it differs in {word}: {difference(step.get(word), found)}")
    own = assessment.step(step["name"])
    for word in ("value", "at_least", "at_most", "missing", "uses", "lookups", "margins"):
        if word in step and getattr(own, word) in (None, ()):
            raise WrongError(f"run again, it has no {word}")


def ship_faults(sheet: Sheet, assessment: Assessment) -> Iterator[tuple[str, str]]:
    ship, part = assessment.ship, sheet.part
    if part["ship"] != ship.name:
        yield "ship", difference(part["ship"], ship.name)
    for name in map(step_name, assessment.overrides):
        if name not in sheet.steps:
            yield name, "the ship overrides this, and the record does not"
    # `given(x)` is no when x has no step, so an input could be hidden by leaving it out.
    named = {n for step in part["steps"] for worked in formulas_of(step) for n in worked.get("names", {}).values()}
    for step in assessment.steps():
        if step.source == "stated" and step.name not in sheet.steps and split_name(step.name)[0] in named:
            yield step.name, f"the ship states {step.typed}, and the record leaves it out"
    if part["warnings"] != (warnings := [asdict(warning) for warning in assessment.warnings]):
        yield "warnings", difference(part["warnings"], warnings)
