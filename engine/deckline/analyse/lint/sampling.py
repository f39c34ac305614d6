"""Draws trial ships: across the plausible range of each input, and onto the thresholds of a condition."""

import re
import zlib
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from deckline.analyse.lint.conditions import atoms, stretches, test_of
from deckline.analyse.lint.trials import Cell, Drawn, Trials
from deckline.formula import plan
from deckline.formula.kinds import encode
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Definition, Rulebook

SHIPS = 8000
_ITEMS = 2
_STEPS = 24
_YEARS_1950_TO_2050 = 711858.0, 748383.0
_COMPARISON = re.compile(r"= (less|at_most|greater|at_least|equal|unequal)(\(.*\)\s+return \w+)$")


def reads_curves(definition: Definition) -> bool:
    parts = (part for formula in definition.formulas() for part in plan.walk(formula.plan))
    # An input can be stated, whatever it would fall back on.
    measured = definition.role != "input" and any(isinstance(part, plan.Routine) for part in parts)
    return measured or not definition.kind.fits_cell


def sources(book: Rulebook, names: Iterable[str]) -> list[Definition]:
    """The names and all that they rest on, short of curves. A trial ship overrides what is read off a curve."""
    reached = list(dict.fromkeys(names))
    for name in reached:
        one = book.definitions[name]
        further = (one.for_each, *(() if reads_curves(one) else one.needs))
        reached += [other for other in dict.fromkeys(further) if other and other not in reached]
    return [one for one in book.definitions.values() if one.name in reached and one.kind.fits_cell]


def _marks(book: Rulebook) -> tuple[dict[str, list[Any]], set[str]]:
    """For each name, what conditions compare it with; and the inputs of which some formula asks if they are given."""
    if "marks" not in book.runtime:
        marks: dict[str, list[Any]] = {}
        formulas = [formula.plan for one in book.definitions.values() for formula in one.formulas()]
        conditions = [gate for one in book.definitions.values() for gate in one.gates]
        conditions += [case.when for one in book.definitions.values() for case in one.cases if case.when]
        conditions += [limit.cases[0].formula for limit in book.limits]
        for test in (test_of(atom, book) for formula in conditions for atom in atoms(formula.plan, book)):
            marks.setdefault(test.name, []).extend(test.marks)
        references = (part for formula in formulas for part in plan.walk(formula) if isinstance(part, plan.Reference))
        book.runtime["marks"] = marks, {part.name for part in references if part.ask == "given"}
    return book.runtime["marks"]  # type: ignore[no-any-return]


def _column(one: Definition, marks: list[Any], size: int, random: np.random.Generator) -> Any:
    match one.kind.shape:
        case "flag":
            return random.random(size) < 0.5
        case "list":
            return random.choice(np.arange(_ITEMS + 1.0), size, p=[0.1, 0.6, 0.3])
        case "text":
            return random.choice([encode(text) for text in one.kind.choices or (*marks, "other")], size)
    special = stretches(marks)
    usual = _YEARS_1950_TO_2050 if one.kind.shape == "date" else (min([0, *special]), max([100, *special]))
    low, high = (one.word and one.word.range) or usual
    whole = one.kind.shape == "date" or (one.word and one.word.whole)
    if whole:
        special = [mark + step for mark in marks for step in (-1, 0, 1)]
    special = [value for value in (*special, 0.0, low, high) if low <= value <= high]
    # Ranges are wide, so half the draws crowd toward the small end, where most ships are.
    values = random.uniform(low, high, size)
    small = min(max(0.0, low), high)
    values = np.where(random.random(size) < 0.5, values, small + (values - small) * 10 ** random.uniform(-3, 0, size))
    scale = 10.0 ** (1 - np.floor(np.log10(np.abs(values) + 1e-12)))
    values = values if whole else np.clip(np.round(np.round(values * scale) / scale, 12), low, high)
    values = np.where(random.random(size) < (0.4 if marks else 0.05), random.choice(special, size), values)
    return np.round(values) if whole else values


def draw(book: Rulebook, names: Iterable[str], size: int = SHIPS, force: bool = True) -> Trials:
    """Each column has a seed of its own, so a change elsewhere in the rules does not change a finding's ship."""
    (marks, asked), cells = _marks(book), {}
    reached = sources(book, names)
    # Each further input is a chance to be refused, so many ships leave nearly all to the defaults.
    fullness = np.random.default_rng(0).choice([0.05, 0.2, 0.6], size)
    for one in sorted(reached, key=lambda one: one.kind.shape != "list"):
        forced = one.role == "rule" and force and reads_curves(one)
        if not (one.word or forced):
            continue
        for slot in range(_ITEMS) if one.for_each else (None,):
            cell = Cell(one.word.key if one.word else one.name, one.for_each, slot, forced)
            random = np.random.default_rng(zlib.crc32(repr(tuple(map(str, cell))).encode()))
            # The vocabulary's fallbacks need a hull, which no trial ship has.
            falls_back = one.default or any(case.origin for case in one.cases)
            optional = one.kind.shape != "list" and not forced and (falls_back or one.name in asked)
            stated = random.random(size) < (1 if not optional else fullness if one.default else 1 - fullness / 2)
            cells[cell] = Drawn(one, _column(one, marks.get(one.name, []), size, random), stated)
        # The evaluator learns of a list's items from their fields.
        if one.word and one.word.fields and not any(d.word and d.for_each == one.name for d in reached):
            for slot in range(_ITEMS):
                cells[Cell("", one.name, slot)] = Drawn(one, np.zeros(size), np.zeros(size, bool))
    return Trials(book, size, cells)


@dataclass(frozen=True)
class Edge:
    """Ships on a threshold, which each reached by a change in the one of `movers` that `moved` numbers."""

    trials: Trials
    movers: list[Cell]
    moved: Any

    def position(self) -> Any:
        return np.array([self.trials.cells[cell].values for cell in self.movers])[self.moved, range(len(self.moved))]

    def at(self, position: Any) -> Trials:
        """A ship that would leave the plausible range stays at its end."""
        trials = self.trials
        for n, cell in enumerate(self.movers):
            (definition, values, stated), mine = trials.cells[cell], self.moved == n
            within = np.clip(position, *((definition.word and definition.word.range) or (-np.inf, np.inf)))
            trials = trials.changed(cell, values=np.where(mine, within, values), stated=stated | mine)
        return trials

    def beside(self, side: int) -> Trials:
        position = self.position()
        return self.at(position + side * 1e-6 * np.where(position == 0, 1, np.abs(position)))

    def take(self, rows: Any) -> "Edge":
        return Edge(self.trials.take(rows), self.movers, self.moved[rows])


def edge_of(atom: Plan, owner: Definition, trials: Trials) -> Edge | None:
    """Move ships until the two sides of a comparison are equal. Those for which that fails are left out."""
    if not isinstance(atom, plan.Kernel) or not _COMPARISON.search(atom.code):
        return None
    difference = replace(atom, code=_COMPARISON.sub(r"= subtract\2", atom.code))
    names = (part.name for part in plan.walk(atom) if isinstance(part, plan.Reference))
    bearing = {(one.word.key if one.word else one.name, one.for_each) for one in sources(trials.book, names)}
    movers = [
        cell
        for cell, (one, _, _) in trials.cells.items()
        if cell[:2] in bearing and not cell.slot and one.kind.shape == "number" and not (one.word and one.word.whole)
    ]
    if not movers:
        return None
    edge = Edge(trials, movers, np.arange(trials.size) % len(movers))
    a, b = edge.position(), np.roll(edge.position(), len(movers))
    fa, fb = (edge.at(end).work(difference, owner) for end in (a, b))
    if not len(rows := np.flatnonzero((np.sign(fa) * np.sign(fb) <= 0) & (fa != fb))):
        return None
    edge, a, b, fa, fb = edge.take(rows), a[rows], b[rows], fa[rows], fb[rows]
    scale = 10.0 ** (12 - np.ceil(np.log10(np.maximum(np.abs(a), np.abs(b)))))
    for _ in range(_STEPS):
        # False position, in its Illinois form. Rounding lets it land on a round threshold exactly.
        with np.errstate(all="ignore"):
            x = np.round((b - fb * (b - a) / (fb - fa)) * scale) / scale
        x = np.where(np.isfinite(x) & (fb != 0), x, b)
        fx = edge.at(x).work(difference, owner)
        crossed = np.sign(fx) * np.sign(fb) < 0
        a, fa, b, fb = np.where(crossed, b, a), np.where(crossed, fb, fa / 2), x, fx
        if np.mean(np.abs(fb) > 0) < 0.1:
            break
    rows = np.flatnonzero(fb == 0)
    return replace(edge, trials=edge.at(b)).take(rows) if len(rows) else None
