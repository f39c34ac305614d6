"""One row of results for each ship of a fleet, and an account of the whole run."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import polars as pl

from deckline.evaluate.assessment import try_assess
from deckline.evaluate.fleet import CHECK_STATUSES, ERROR, VERDICTS, FleetRun
from deckline.evaluate.fleet_source import FleetSource
from deckline.evaluate.headings import Heading
from deckline.evaluate.reasons import Texts, reasons, warnings
from deckline.evaluate.steps import Step
from deckline.files.problems import DecklineError
from deckline.files.values import heading, plain_word, split_heading
from deckline.rules.rulebook import Rulebook

SAMPLED_ROWS = 8
_MOST_REASONS = 10_000


@dataclass
class Batch:
    """Give `results` each piece of a fleet in turn. `extra` names what is wanted besides the main results."""

    book: Rulebook
    extra: Sequence[str] = ()
    # Whether the fleet comes once for each loading condition of its base ship.
    by_condition: bool = False
    size: int = 0
    verdicts: Counter[str] = field(default_factory=Counter)
    # By verdict and reason: how many rows have it, and the first of them, counted from 1.
    reasons: Counter[tuple[str, str]] = field(default_factory=Counter)
    first_rows: dict[tuple[str, str], int] = field(default_factory=dict)
    row_warnings: Counter[str] = field(default_factory=Counter)
    headings: list[Heading] = field(default_factory=list)
    keys_read: set[str] = field(default_factory=set)
    carried: list[str] = field(default_factory=list)
    notes: dict[str, None] = field(default_factory=dict)
    overrides: dict[str, None] = field(default_factory=dict)
    defaults: dict[str, tuple[str, Step]] = field(default_factory=dict)
    _warns: bool | None = None

    @property
    def worst(self) -> str:
        return next((verdict for verdict in ("error", "fail", "undetermined") if self.verdicts[verdict]), "pass")

    def results(self, fleet: FleetSource) -> pl.DataFrame:
        run = fleet.run(self.book, self.extra)
        why, warned, forced = reasons(run), warnings(run), fleet.overrides(self.book)
        self._count(fleet, run, why, warned)
        self.keys_read |= {d.word.key for book in (run.book, *run.books) for d in book.of_role("input") if d.word}
        if self._warns is None:
            # The header is written before later pieces are seen, so a long fleet has the column if it may need it.
            may_warn = run.book.with_hull or any(not limit.refuses for book in run.books for limit in book.limits)
            self._warns = any(warned.texts) or ((fleet.done < 1 or self.by_condition) and may_warn)
            self.headings = fleet.headings
            self.carried = [text for text in fleet.table.columns if all(one.text != text for one in fleet.headings)]
        if not self.defaults and not self.size:
            self._sample_defaults(fleet, run)
        self.size += fleet.size

        columns = []
        if any(run.conditions):
            columns.append(("condition", "", _texts(np.arange(run.size) % len(run.conditions), run.conditions)))
        for name in dict.fromkeys(["edition"] * bool(self.book.editions) + [*run.results, *self.extra]):
            if name not in run.checks:
                columns.append((name, run.definition(name).kind.unit.name, _values(run, name)))
        columns += [(name, "", _texts(run.check_statuses(name), CHECK_STATUSES)) for name in run.checks]
        columns += [("verdict", "", _texts(run.verdicts, VERDICTS)), ("reason", "", _texts(*why))]
        if self._warns:
            columns.append(("warnings", "", _texts(*warned)))
        if any(forced) or self.by_condition:
            same = isinstance(forced, str)
            texts = [forced] if isinstance(forced, str) else forced
            columns.append(("overrides", "", _texts(np.arange(run.size) * (not same), texts)))
            self.overrides |= dict.fromkeys(filter(None, texts))
        return fleet.table.hstack(self._headed(columns, fleet.table.columns))

    def _headed(self, columns: list[tuple[str, str, pl.Series]], own: list[str]) -> list[pl.Series]:
        taken, headed = {plain_word(split_heading(text)[0]) for text in own}, []
        for name, unit, column in columns:
            free = name
            while plain_word(free) in taken:
                free = f"result_{free}"
            if free != name:
                self.notes[f"There is a column `{name}` already, so the result is in `{free}`."] = None
            taken.add(plain_word(free))
            headed.append(column.alias(heading(free, unit)))
        return headed

    def _count(self, fleet: FleetSource, run: FleetRun, why: Texts, warned: Texts) -> None:
        self.notes |= dict.fromkeys(fleet.warnings)
        self.verdicts.update(dict(zip(VERDICTS, np.bincount(run.verdicts, minlength=4).tolist(), strict=True)))
        counts, first = np.bincount(why.codes, minlength=len(why.texts)), np.zeros(len(why.texts), int)
        first[why.codes[::-1]] = np.arange(run.size)[::-1]
        for text, count, row in zip(why.texts, counts.tolist(), first.tolist(), strict=True):
            key = VERDICTS[run.verdicts[row]], text
            if text and (key in self.reasons or len(self.reasons) < _MOST_REASONS):
                self.reasons[key] += count
                self.first_rows.setdefault(key, fleet.start + row + 1)
        counted = zip(warned.texts, np.bincount(warned.codes).tolist(), strict=False)
        self.row_warnings.update({text: count for text, count in counted if text})

    def _sample_defaults(self, fleet: FleetSource, run: FleetRun) -> None:
        """Only a derivation shows which defaults bore on a result, so a few ships are traced."""
        sound = np.flatnonzero(run.verdicts != ERROR)
        for row in sound[:: len(sound) // SAMPLED_ROWS + 1]:
            try:
                one = try_assess(self.book, fleet.ship(int(row)))
                self.defaults |= {step.name: (one.book.input_key(step.name), step) for step in one.defaults}
            except DecklineError:
                continue


def _texts(codes: Any, texts: Sequence[str]) -> pl.Series:
    return pl.Series([text or None for text in texts], dtype=pl.String).gather(codes.astype(np.uint32))


def _values(run: FleetRun, name: str) -> pl.Series:
    column, shape = run.column(name), run.definition(name).kind.shape
    if shape == "text":
        return pl.Series(column.tolist(), dtype=pl.String)
    if column.dtype == float:
        return pl.Series(column.data + 0.0, nan_to_null=True)  # -0.0 becomes 0.0
    return pl.Series(column.data).scatter(np.flatnonzero(column.mask), None)
