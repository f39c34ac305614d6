"""Many ships under several rule sets: how the result and the verdict change from the baseline's."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.analyse.compare.contenders import Contenders
from deckline.analyse.compare.groups import Grouping, grouping
from deckline.analyse.round_off import difference
from deckline.analyse.rule_sets import definitions_of
from deckline.evaluate.columns import NOT_APPLICABLE
from deckline.evaluate.fleet import VERDICTS, FleetRun
from deckline.evaluate.reasons import Texts, reasons, warnings

MOST_AFFECTED = 10
USUAL_GROUPING = "length"


@dataclass(frozen=True)
class Statistics:
    """Of the changes in the rows that have a result under both rule sets. `deviation` is that of the population."""

    compared: int
    higher: int
    lower: int
    same: int
    mean: float | None = None
    deviation: float | None = None
    least: float | None = None
    median: float | None = None
    greatest: float | None = None


@dataclass(frozen=True)
class Effect:
    """One rule set, by its place, against the baseline. `verdicts` counts the rows that go from one to another."""

    side: int
    changes: Any
    overall: Statistics
    groups: dict[str, Statistics]
    verdicts: dict[tuple[str, str], int]
    most_affected: list[int]


@dataclass(frozen=True)
class Remarked:
    """The rows of which one thing is said under one rule set."""

    side: int
    text: str
    rows: Any


@dataclass(frozen=True)
class FleetComparison:
    """`values[side, row]` is NaN where there is no result, and `absences` then says why."""

    rules: Contenders
    runs: tuple[FleetRun, ...]
    columns: Mapping[str, Any]
    name_of: Callable[[int], str]
    values: Any
    absences: tuple[Texts, ...]
    by: Grouping | None
    effects: tuple[Effect, ...]
    left_out: list[Remarked]
    warned: list[Remarked]

    @property
    def size(self) -> int:
        return self.runs[0].size


def results_in(rules: Contenders, runs: Sequence[FleetRun]) -> Any:
    name = rules.result.name
    return np.array([rules.in_unit(run.column(name).filled(np.nan), run.definition(name)) for run in runs])


def compare_fleet(
    rules: Contenders,
    runs: Sequence[FleetRun],
    columns: Mapping[str, Any],
    name_of: Callable[[int], str],
    by: str | None = None,
) -> FleetComparison:
    """`runs` holds the same rows under each rule set. `columns` are the user's own."""
    values = results_in(rules, runs)
    if by is None and any(USUAL_GROUPING in definitions_of(book) for book in rules.books):
        by = USUAL_GROUPING
    groups = grouping(by, runs, columns) if by else None
    absences = tuple(_absences(run, rules.result.name) for run in runs)
    effects = tuple(_effect(side, values, runs, groups) for side in range(1, len(runs)))
    return FleetComparison(
        rules,
        tuple(runs),
        columns,
        name_of,
        values,
        absences,
        groups,
        effects,
        _remarked(absences),
        _remarked([warnings(run) for run in runs]),
    )


def statistics(changes: Any) -> Statistics:
    known = changes[changes == changes]
    counts = len(known), int((known > 0).sum()), int((known < 0).sum()), int((known == 0).sum())
    if not len(known):
        return Statistics(*counts)
    mean, deviation, least, median, greatest = (float(f(known)) for f in (np.mean, np.std, np.min, np.median, np.max))
    return Statistics(*counts, mean, deviation if difference(greatest, least) else 0.0, least, median, greatest)


def _effect(side: int, values: Any, runs: Sequence[FleetRun], by: Grouping | None) -> Effect:
    changes = difference(values[side], values[0])
    groups = {label: statistics(changes[by.codes == n]) for n, label in enumerate(by.labels)} if by else {}
    kinds = len(VERDICTS)
    moves = np.bincount(runs[0].verdicts * kinds + runs[side].verdicts, minlength=kinds**2).reshape(kinds, kinds)
    moved = np.flatnonzero(abs(changes) > 0)
    return Effect(
        side,
        changes,
        statistics(changes),
        {label: found for label, found in groups.items() if found.compared},
        {(VERDICTS[a], VERDICTS[b]): int(count) for (a, b), count in np.ndenumerate(moves) if count and a != b},
        moved[np.argsort(-abs(changes[moved]), kind="stable")[:MOST_AFFECTED]].tolist(),
    )


def _absences(run: FleetRun, name: str) -> Texts:
    """Why each row has no value for one result; empty where it has."""
    why = reasons(run)
    gaps = [
        f"{name} does not apply"
        if gap.rank == NOT_APPLICABLE
        else f"{gap.fault}, in {gap.where[0]}"
        if gap.fault
        else "lacks " * bool(gap.missing) + ", ".join(sorted(gap.missing))
        for gap in run.gaps.table
    ]
    own = np.broadcast_to(run.raw(name)[1], run.size)
    return Texts(np.where(run.in_error, why.codes + len(gaps), own), [*gaps, *why.texts])


def _remarked(sides: Sequence[Texts]) -> list[Remarked]:
    """The commonest first."""
    found = []
    for side, said in enumerate(sides):
        order = np.argsort(said.codes, kind="stable")
        codes, starts = np.unique(said.codes[order], return_index=True)
        pairs = zip(codes, np.split(order, starts[1:]), strict=False)
        found += [Remarked(side, said.texts[code], rows) for code, rows in pairs if said.texts[code]]
    return sorted(found, key=lambda one: -len(one.rows))
