"""Takes the stages of a study in turn."""

from collections import Counter
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from deckline.analyse.study.curves import Curves, curves_of
from deckline.analyse.study.fitting import Fitted, fit_stage
from deckline.analyse.study.journal import Journal, ship_keys
from deckline.analyse.study.plan import Stage, Study
from deckline.analyse.study.reading import placed
from deckline.analyse.study.ships import ships_of
from deckline.analyse.study.table import Table
from deckline.analyse.study.work import Answer, task_for
from deckline.analyse.study.workers import Workers, similar_together
from deckline.evaluate.facts import STAND_IN
from deckline.files.problems import DecklineError, Problem
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Rulebook

FROM_STAND_INS = "It comes from a stage with generated stand-in hulls."
# Told of a stage: how many of its ships are finished, how many it has, and how many were found finished.
Progress = Callable[[Stage, int, int, int], None]


@dataclass(frozen=True)
class Worked:
    """A stage that has been run. `table` has its results too, and `book` is the rule set that gave them."""

    stage: Stage
    book: Rulebook
    table: Table
    answers: list[Answer]
    fitted: Fitted | None = None
    curves: Curves | None = None

    @property
    def verdicts(self) -> list[str]:
        return [one.verdict for one in self.answers]

    @property
    def has_stand_ins(self) -> bool:
        return any(STAND_IN in one.warnings or FROM_STAND_INS in one.warnings for one in self.answers)

    @property
    def failures(self) -> list[tuple[str, int, int]]:
        """Each reason for which ships have failed, with their number and the first row. The commonest come first."""
        faults = self.table.faults.tolist()
        first = {text: row for row, text in reversed(list(enumerate(faults)))}
        return [(text, count, first[text]) for text, count in Counter(filter(None, faults)).most_common()]


def run_study(study: Study, journal: Journal, folder: Path, jobs: int, progress: Progress) -> list[Worked]:
    """The amendments are written in `folder`, from which later stages read them."""
    done: dict[str, Worked] = {}
    with closing(Workers(jobs)) as workers:
        for stage in study.stages:
            book = stage.book
            if stage.rules_from and (earlier := done[stage.rules_from].fitted):
                book = load_rulebook(folder / earlier.file, study.folders)
            with placed(stage.entry):
                table = ships_of(stage, {name: one.table for name, one in done.items()})
                if stage.fitting and not stage.results:
                    # The fit works out all that it needs, and the ships get no verdict.
                    worked = Worked(stage, book, table, [Answer([], "error" * bool(x), x, "") for x in table.faults])
                else:
                    worked = _work(stage, book, table, journal, workers, progress)
            if stage.layout.earlier and done[stage.layout.earlier].has_stand_ins:
                worked = _from_stand_ins(worked)
            if asked := stage.entry.field("curves"):
                marks = done.get(asked.field("marks"))
                with placed(asked):
                    marked = (marks.stage.title, marks.table, marks.verdicts) if marks else None
                    worked = replace(worked, curves=curves_of(asked, worked.table, worked.verdicts, marked))
            done[stage.name] = _with_fit(study, worked, folder) if stage.fitting else worked
    return list(done.values())


def _work(stage: Stage, book: Rulebook, table: Table, journal: Journal, workers: Workers, progress: Progress) -> Worked:
    task, nothing = task_for(book, table, stage.keep, stage.results, stage.sought), [None] * len(stage.results)
    keys = ship_keys(task, book)
    found = {key: journal.find(key) for key, fault in zip(keys, table.faults, strict=True) if not fault}
    # Ships that the rules cannot tell apart are worked once.
    waiting = {key: row for row, key in enumerate(keys) if not table.faults[row] and not found[key]}
    copies = Counter(key for key, fault in zip(keys, table.faults, strict=True) if not fault)
    resumed = sum(count for key, count in copies.items() if found[key])
    finished = table.size - sum(copies[key] for key in waiting)
    progress(stage, finished, table.size, resumed)
    for rows, answers in workers.work(task, similar_together(table, list(waiting.values()))):
        new = {keys[row]: answer for row, answer in zip(rows, answers, strict=True)}
        journal.add(new.items())
        found |= new
        finished += sum(copies[key] for key in new)
        progress(stage, finished, table.size, resumed)
    every = [
        (not fault and found[key]) or Answer(nothing, "error", fault, "")
        for key, fault in zip(keys, table.faults, strict=True)
    ]
    results = [
        column.holding([_cell(answer.results[n], column.is_number) for answer in every])
        for n, column in enumerate(stage.results)
    ]
    faults = np.array([answer.reason if _has_failed(stage, answer) else "" for answer in every], object)
    return Worked(stage, book, replace(table, faults=faults).with_columns(*results), every)


def _from_stand_ins(worked: Worked) -> Worked:
    """A stage's table says so even if its own rules read no hull."""
    answers = [
        one if STAND_IN in one.warnings else one._replace(warnings=f"{FROM_STAND_INS} {one.warnings}".strip())
        for one in worked.answers
    ]
    return replace(worked, answers=answers)


def _cell(value: Any, is_number: bool) -> Any:
    return value if value is not None else np.nan if is_number else ""


def _has_failed(stage: Stage, answer: Answer) -> bool:
    """To fail a check is a finding like any other. Without its limit, a later stage would take another value."""
    if stage.sought and answer.results[-2] is None:
        return True
    return answer.verdict == "error" or (None in answer.results and "lacks " in answer.reason)


def _with_fit(study: Study, worked: Worked, folder: Path) -> Worked:
    assert worked.stage.fitting
    try:
        with placed(worked.stage.fitting):
            found = fit_stage(study, worked.stage, worked.book, worked.table, folder, worked.has_stand_ins)
        return replace(worked, fitted=found)
    except DecklineError as failure:
        causes = [
            Problem(f"{count:,} of the {worked.table.size:,} ships failed, first {worked.table.name_of(row)}: {text}")
            for text, count, row in worked.failures[:3]
        ]
        raise DecklineError(*failure.problems, *causes) from None
