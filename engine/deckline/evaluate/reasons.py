"""Why each row of a fleet has its verdict, and what it is warned of. Each different text is made once."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from deckline.evaluate.columns import MISSING
from deckline.evaluate.cross_checks import disagreeing_rows
from deckline.evaluate.facts import STAND_IN, hull_rows
from deckline.evaluate.fleet import ERROR, FleetRun


class Texts(NamedTuple):
    """A column of text, as each row's place in a list of the different texts."""

    codes: Any
    texts: list[str]

    def array(self) -> Any:
        return np.array(self.texts, object)[self.codes]


def _texts(size: int, columns: list[Any], wording: Callable[[int], str]) -> Texts:
    """Rows that agree in all the columns share a text, which is worded for one of them."""
    codes, count = np.zeros(size, np.int64), 1
    for column in columns:
        if size and isinstance(column, np.ndarray) and (top := int(column.max())) != column.min():
            codes, count = codes * (top + 1) + column, count * (top + 1)
            if count > 2**20:
                found, codes = np.unique(codes, return_inverse=True)
                count = len(found)
    sample = np.full(count, -1)
    sample[codes] = np.arange(size)
    texts: dict[str, int] = {}
    places = np.zeros(count, np.int32)
    for code in np.flatnonzero(sample >= 0):
        places[code] = texts.setdefault(wording(int(sample[code])), len(texts))
    return Texts(places[codes], list(texts))


def _broken(run: FleetRun, refusing: bool) -> list[tuple[str, Any]]:
    found = []
    for book in run.books:
        for limit in book.limits:
            if limit.refuses == refusing and (key := (book.id, limit.name, book.with_hull)) in run.broken:
                found.append((limit.message + f" ({limit.clause})" * bool(limit.clause), run.broken[key]))
    return found


def _of_hulls(run: FleetRun) -> list[tuple[str, Any]]:
    found: dict[str, Any] = {}
    for rows, frame, mine in run.hull_frames():
        marked = [(STAND_IN, hull_rows(frame.facts)[1])]
        marked += [(f"The stated {key} disagrees with the hull.", some) for key, some in disagreeing_rows(frame)]
        for text, some in marked:
            if np.any(some := some & mine):
                found.setdefault(text, np.zeros(run.size, bool))[rows] |= some
    return sorted(found.items(), key=lambda one: one[0])


def reasons(run: FleetRun) -> Texts:
    """Empty for a row that passes."""
    refusals, bad_input = _broken(run, True), run.input_errors.codes
    messages = list(run.input_errors.texts)
    failing = {name: run.check_statuses(name) == 1 for name in run.checks}
    lacking: Any = 0
    for name in (*run.results, *run.checks):
        gaps = run.raw(name)[1]
        lacking = run.gaps.worst(lacking, gaps * ((run.gaps.rank(gaps) == MISSING) > run.gaps.is_bounded(gaps)))

    def wording(row: int) -> str:
        if run.verdicts[row] == ERROR:
            if bad_input is not None and bad_input[row]:
                return messages[int(bad_input[row]) - 1]
            if refused := [message for message, rows in refusals if rows[row]]:
                return " ".join(refused)
            gap = run.gaps.table[run.faults[row]]
            return (
                f"no edition of {run.book.id} serves this keel date"
                if gap.where[0] == "edition" and run.book.editions
                else f"{gap.fault}, in {gap.where[0]}"
            )
        fails = [name for name, rows in failing.items() if rows[row]]
        lacks = sorted(run.gaps.table[lacking if type(lacking) is int else lacking[row]].missing)
        return "; ".join(f"{verb} {', '.join(names)}" for verb, names in (("fails", fails), ("lacks", lacks)) if names)

    columns = [run.verdicts, bad_input, run.faults, lacking, *(rows for _, rows in refusals), *failing.values()]
    return _texts(run.size, columns, wording)


def warnings(run: FleetRun) -> Texts:
    warned = [(message, rows & ~run.in_error) for message, rows in (*_broken(run, False), *_of_hulls(run))]
    return _texts(
        run.size, [rows for _, rows in warned], lambda row: " ".join(text for text, rows in warned if rows[row])
    )
