"""What a worker does: one rule set on some ships. It is all that runs outside the main process."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from deckline.analyse.study.layout import Names, text_of
from deckline.analyse.study.limits import find_limits
from deckline.analyse.study.plan import Sought
from deckline.analyse.study.table import Column, Table
from deckline.evaluate.fleet import VERDICTS, FleetRun
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.reasons import reasons, warnings
from deckline.files.problems import DecklineError, error
from deckline.files.units import convert
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Rulebook


class Answer(NamedTuple):
    """One ship's. A result is a number, a text or None. A `mishap` may not happen again, so it is not kept."""

    results: list[Any]
    verdict: str
    reason: str
    warnings: str
    mishap: bool = False


@dataclass(frozen=True)
class Task:
    """`ships` has only the columns that the rules read. `wanted` pairs each rule to keep with its column."""

    path: Path
    folders: tuple[Path, ...]
    sha256: str
    ships: Table
    forced: frozenset[str]
    wanted: tuple[tuple[str, Column], ...]
    sought: Sought | None = None

    def of_rows(self, rows: Any) -> "Task":
        return replace(self, ships=self.ships.picked(rows))


def task_for(
    book: Rulebook, table: Table, keep: Mapping[str, str], results: tuple[Column, ...], sought: Sought | None = None
) -> Task:
    names = Names(book)
    forced = frozenset(name for name, one in table.columns.items() if names.is_forced(one))
    read = {name: one for name, one in table.columns.items() if name in forced or names.is_input(one)}
    wanted = tuple((keep[one.name], one) for one in results if one.name in keep)
    return Task(book.path, book.folders, book.sha256, replace(table, columns=read), forced, wanted, sought)


def fleet_input(task: Task, book: Rulebook) -> FleetInput:
    ships = task.ships
    stated = {one.heading: one.values for name, one in ships.columns.items() if name not in task.forced}
    base = replace(ships.base, overrides=[one for one in ships.base.overrides if one.name not in task.forced])
    # A fleet takes its size from its columns, and all of these may be forced.
    return FleetInput(stated or {"#": ships.faults}, book.vocabulary, base)


@lru_cache(maxsize=8)
def _loaded(path: Path, folders: tuple[Path, ...], sha256: str) -> Names:
    book = load_rulebook(path, folders)
    if book.sha256 != sha256:
        raise error(f"{book.id} was changed while the study ran", hint="Run the study again.")
    return Names(book)


def answers(task: Task) -> list[Answer]:
    """A routine that breaks on one ship does not take the others with it."""
    try:
        return _at_limits(task, task.sought) if task.sought else _answers(task)
    except DecklineError:
        raise
    except Exception as failure:
        if task.ships.size > 1:
            return [answer for row in range(task.ships.size) for answer in answers(task.of_rows([row]))]
        reason = f"the calculation broke down: {type(failure).__name__}: {failure}"
        return [Answer([None] * (len(task.wanted) + 2 * bool(task.sought)), "error", reason, "", mishap=True)]


def _at_limits(task: Task, sought: Sought) -> list[Answer]:
    """The results of each ship at its limit, then the limit and what governs it."""

    def at(rows: Any, values: Any) -> Task:
        return replace(task, ships=task.ships.picked(rows).with_columns(sought.column.holding(values)))

    book = _loaded(task.path, task.folders, task.sha256).book
    limits = find_limits(sought, book, task.ships.size, lambda rows, x: _run(at(rows, x), [], brief=True))
    every = [Answer([None] * (len(task.wanted) + 2), one.verdict, one.remark, "") for one in limits]
    if solved := {row: one.value for row, one in enumerate(limits) if one.value is not None}:
        for row, answer in zip(solved, _answers(at(list(solved), list(solved.values()))), strict=True):
            value, governed_by, warning, _ = limits[row]
            found = [value, governed_by] if answer.verdict == "pass" else [None, None]
            every[row] = answer._replace(
                results=answer.results + found, warnings=f"{answer.warnings} {warning}".strip()
            )
    return every


def _run(task: Task, wanted: list[str], brief: bool = False) -> FleetRun:
    names, columns = _loaded(task.path, task.folders, task.sha256), task.ships.columns
    forced = {
        name: convert(columns[name].values, columns[name].kind.unit, names.rules[name].kind.unit)
        for name in task.forced
    }
    return FleetRun(names.book, fleet_input(task, names.book), wanted, forced, brief)


def _answers(task: Task) -> list[Answer]:
    run = _run(task, [name for name, _ in task.wanted])
    found = []
    for name, column in task.wanted:
        values, unit = run.column(name).tolist(), run.definition(name).kind.unit
        if column.is_number:
            found.append([None if one is None else float(convert(one, unit, column.kind.unit)) for one in values])
        else:
            found.append([text_of(one) or None for one in values])  # type: ignore[misc]
    why, warned = reasons(run).array(), warnings(run).array()
    return [
        Answer([values[row] for values in found], VERDICTS[run.verdicts[row]], str(why[row]), str(warned[row]))
        for row in range(run.size)
    ]
