"""Work that is done one row at a time: routines, curves, and arithmetic on values that are only bounded."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from deckline.evaluate.columns import MISSING, Column, Gap, Gaps, Key, column
from deckline.formula.intervals import Interval, run_on_intervals
from deckline.formula.kinds import encode
from deckline.formula.numerics import TOO_LARGE
from deckline.naval.answers import Bound, LacksError, NoAnswerError


def by_row(gaps: Gaps, columns: list[Column], function: Callable[..., Any], where: Key, bounds: bool) -> Column:
    """Call a function for each row that has all its values, or with `bounds`, at least limits for them."""
    arrays = [part for one in columns for part in one if type(part) is np.ndarray]
    if not arrays:
        return _one_row(gaps, columns, function, where, bounds)
    answers: dict[Any, Column] = {}
    rows = []
    for n in range(len(arrays[0])):
        cells = [[part[n] if type(part) is np.ndarray else part for part in one] for one in columns]
        row = tuple((None if gap else value, int(gap)) for value, gap in cells)
        if row not in answers:
            answers[row] = _one_row(gaps, list(row), function, where, bounds)
        rows.append(answers[row])
    stand_in = next((value for value, _ in rows if value is not None), None)
    values = None if stand_in is None else np.array([stand_in if value is None else value for value, _ in rows])
    return column(values, np.array([gap for _, gap in rows], np.int32))


def _one_row(gaps: Gaps, cells: list[Column], function: Callable[..., Any], where: Key, bounds: bool) -> Column:
    arguments, blocked, lacking = [], False, 0
    for value, number in cells:
        gap = gaps.table[number]
        lacking = gaps.worst(lacking, gaps.without_bounds(number))
        blocked = blocked or bool(number and not (bounds and gap.bounds))
        arguments.append(
            Bound(*gap.bounds, gap.missing) if gap.bounds else value.item() if isinstance(value, np.generic) else value
        )
    if blocked:
        return None, lacking
    try:
        answer = function(*arguments)
    except LacksError as lack:
        return None, gaps.missing(str(lack))
    except (NoAnswerError, FloatingPointError) as fault:
        return None, gaps.fault(str(fault), where)
    if answer is None:
        return None, lacking or gaps.not_applicable  # with no bound among its values, the row is another's to answer
    if isinstance(answer, Bound) and answer.low != answer.high:
        limits = (answer.low, answer.high) if math.isfinite(answer.low) or math.isfinite(answer.high) else None
        return None, gaps.number(Gap(MISSING, answer.lacks, bounds=limits))
    answer = answer.low if isinstance(answer, Bound) else answer
    answer = answer.item() if isinstance(answer, np.generic) else answer
    if isinstance(answer, float) and not math.isfinite(answer):
        return None, gaps.fault(TOO_LARGE, where)
    return encode(answer), 0


def on_bounds(code: str) -> Callable[..., Any]:
    """A kernel as a function of values and bounds."""

    def apply(*arguments: Any) -> Any:
        bounded = [one for one in arguments if isinstance(one, Bound)]
        if not bounded:
            return None
        answer = run_on_intervals(code, [Interval(*one[:2]) if isinstance(one, Bound) else one for one in arguments])
        lacks = frozenset().union(*(one.lacks for one in bounded))
        return Bound(answer.low, answer.high, lacks) if isinstance(answer, Interval) else answer

    return apply
