"""Totals over the items of a list: sum, max, min, any, all and together."""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from deckline.evaluate.columns import (
    NO,
    YES,
    Column,
    both,
    branch,
    collapse,
    join,
    select,
)
from deckline.evaluate.frame import Frame, Run, with_faults
from deckline.formula import numerics, plan
from deckline.naval.models import Several

_ItemTerm = Callable[[int, Any], tuple[Any, Column]]

_NEUTRAL: dict[str, Any] = {"sum": np.float64(0), "max": np.float64(-np.inf), "min": np.float64(np.inf)}
_NEUTRAL |= {"any": NO, "all": YES, "together": Several()}
_FOLD: dict[str, Callable[[Any, Any], Any]] = {"sum": numerics.add, "max": numerics.maximum, "min": numerics.minimum}
_FOLD |= {"together": operator.add}


def over_items(
    frame: Frame, operation: str, over: str, term: _ItemTerm, skip: int | None = None
) -> tuple[Column, list[int]]:
    """Fold a term over the items of a list, passing over those to which it does not apply.

    The term is given an item and the rows that have it, and gives the rows that it keeps with its column.
    Also gives the items that had a say, which has a meaning for one ship only.
    """
    _, list_gap = frame.get(over)
    neutral = _NEUTRAL[operation], 0
    total: Column = neutral
    members = []
    for slot, item in enumerate(frame.facts.lists.get(over, ())):
        if slot == skip:
            continue
        counts, part = term(slot, item.present)
        if type(part[1]) is int and part[1] == frame.gaps.not_applicable:
            continue
        counts = counts if type(part[1]) is int else both(counts, part[1] != frame.gaps.not_applicable)
        part = select(collapse(counts), lambda part=part: part, lambda: neutral)  # type: ignore[misc]
        members.append(slot)
        if operation in ("any", "all"):
            total = join(frame.gaps, operation == "any", total, lambda part=part: part)  # type: ignore[misc]
        elif total is neutral:
            total = part
        else:
            with np.errstate(all="ignore"):
                value = None if total[0] is None or part[0] is None else _FOLD[operation](total[0], part[0])
            total = value, frame.gaps.worst(total[1], part[1])
    total = total[0], frame.gaps.without_bounds(total[1])
    return select(collapse(list_gap == 0), lambda: total, lambda: (None, list_gap)), members


def _as_several(term: Run, owner: str) -> Run:
    from deckline.evaluate.by_row import by_row

    return lambda frame, this, each: by_row(
        frame.gaps, [term(frame, this, each)], lambda member: Several((member,)), (owner, this), False
    )


def aggregate(part: plan.Aggregate, term: Run, where: Run | None, owner: str) -> Run:
    term = _as_several(term, owner) if part.operation == "together" else term
    nothing = (
        f"{part.operation}(...) has no item to choose from" if part.operation in ("max", "min") else numerics.TOO_LARGE
    )

    def run(frame: Frame, this: int | None, each: int | None) -> Column:
        left_out = None, frame.gaps.not_applicable

        def of_item(slot: int, present: Any) -> tuple[Any, Column]:
            if where is None:
                return present, term(frame, this, slot)
            condition = where(frame, this, slot)
            if type(condition[1]) is int and not condition[1]:
                kept = collapse(both(condition[0], present))
                return kept, left_out if kept is NO else term(frame, this, slot)
            return present, branch(condition, partial(term, frame, this, slot), lambda: left_out)

        result, members = over_items(frame, part.operation, part.over, of_item, this if part.others else None)
        if part.kind.shape == "number" and result[0] is not None:
            result = with_faults(frame, result, [(np.isinf(result[0]), nothing)], (owner, this))
        if frame.trail is not None:
            frame.trail.members[id(part.site)] = members, result[0]
        return result

    return run
