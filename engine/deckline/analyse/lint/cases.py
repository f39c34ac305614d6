"""Findings in a rule's cases: one that never applies, a gap, an overlap, and a jump at a threshold."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import combinations, islice
from typing import Any

import numpy as np

from deckline.analyse.lint.conditions import Cells, atoms
from deckline.analyse.lint.entries import own_definitions
from deckline.analyse.lint.finding import Finding, found
from deckline.analyse.lint.sampling import SHIPS, Edge, draw, edge_of, reads_curves
from deckline.analyse.lint.trials import Cell, Trials, described, witness, written
from deckline.analyse.reach import downstream
from deckline.files.problems import listing
from deckline.rules.rulebook import Case, Definition, Rulebook

_UNKNOWN, _NONE = -2, -1
# Two values are the same if they differ by less than this share. A value found beside a threshold is less exact.
_SAME, _SAME_BESIDE = 1e-6, 1e-4


def case_findings(book: Rulebook) -> Iterator[Finding]:
    for rule in own_definitions(book):
        for cases in (rule.cases, rule.default):
            yield from _never(book, rule, cases)
        if rule.role != "rule" or not rule.cases[0].when:
            continue
        trials = draw(book, [*rule.needs, *filter(None, [rule.for_each])])
        # A single condition before `otherwise` can leave no gap and no overlap.
        jumps_only = len(rule.cases) == 2 and not rule.cases[1].when
        edges = [
            (n, edge)
            for n, case in enumerate(rule.cases)
            if not jumps_only or (rule.kind.shape == "number" and not case.jump)
            for atom in (atoms(case.when.plan, book) if case.when else ())
            if (edge := edge_of(atom, rule, trials))
        ]
        fleets = [trials, *(edge.beside(side) for _, edge in edges for side in (0, -1, 1))]
        yield from _gap(rule, fleets)
        yield from _overlaps(rule, fleets)
        if rule.kind.shape == "number":
            for n, case in enumerate(rule.cases):
                jumps = (_jump(rule, n, edge) for m, edge in edges if m == n and not case.jump)
                yield from islice(filter(None, jumps), 1)


def _cells(book: Rulebook, rule: Definition, cases: tuple[Case, ...]) -> Cells:
    return Cells([one.plan for one in (*rule.gates, *(case.when for case in cases)) if one], book)


def _label(case: Case) -> str:
    return f"`{case.when.text}`" if case.when else "`otherwise`"


def _never(book: Rulebook, rule: Definition, cases: tuple[Case, ...]) -> Iterator[Finding]:
    if not (cases and cases[0].when) or not (cells := _cells(book, rule, cases)).usable:
        return
    applies = np.ones(cells.shape, bool)
    for gate in rule.gates:
        applies = applies & cells.holds(gate.plan)
    left = applies
    taken: list[tuple[Case, Any]] = []
    for case in cases:
        holds = cells.holds(case.when.plan) if case.when else np.ones(cells.shape, bool)
        if not (holds & left).any():
            if not holds.any():
                why = "No plausible ship meets its condition. Check the signs, the figures and their units."
            elif not (holds & applies).any():
                why = "The rule's `applies_when` shuts out every ship that meets it. Change one, or take it out."
            else:
                earlier = listing((_label(other) for other, mine in taken if (mine & holds).any()), "or")
                mend = "Move it up, or change a condition." if case.when else "Take it out, or change a condition."
                why = f"Every ship that it covers is taken first by {earlier}. {mend}"
            at = (case.when or case.formula).location
            yield found("never-applies", "this case can never apply", at, f"in {rule.cited}. {why}")
        taken.append((case, holds & left))
        left = left & ~holds


def _taken(rule: Definition, trials: Trials) -> Any:
    """The number of the case that each ship takes."""
    taken, waiting = np.full(trials.size, _UNKNOWN), np.ones(trials.size, bool)
    if rule.for_each:
        waiting &= trials.cells[Cell(rule.for_each)].values > 0
    for gate in rule.gates:
        waiting &= trials.work(gate.plan, rule) == 1
    for n, case in enumerate(rule.cases):
        holds = trials.work(case.when.plan, rule) if case.when else np.ones(trials.size)
        taken[waiting & (holds == 1)] = n
        waiting &= holds == 0
    return np.where(waiting, _NONE, taken)


def _is_uncovered(rule: Definition, trials: Trials) -> Any:
    return _taken(rule, trials) == _NONE


def _stops_the_run(rule: Definition, trials: Trials) -> Any:
    book, stopped = trials.book, np.zeros(trials.size, bool)
    for name in (*book.outputs, *(one.name for one in (*book.checks, *book.limits))):
        gaps = trials.get(name)[1]
        stopped |= np.array([gap.where[0] == rule.name for gap in trials.frame.gaps.table])[gaps]
    return stopped & _is_uncovered(rule, trials)


def _gap(rule: Definition, fleets: list[Trials]) -> Iterator[Finding]:
    """A gap that the rule's users keep every ship away from is none."""
    if not rule.cases[-1].when:
        return
    book = fleets[0].book
    above = [book.definitions[name] for name in downstream(book, rule.name)]
    guards = [formula for one in above for formula in (*one.gates, *(case.when for case in one.cases)) if formula]
    wanted = [name for guard in guards for name in guard.names.values()], [n for one in above for n in one.needs]
    for trials in fleets:
        if not len(rows := np.flatnonzero(_is_uncovered(rule, trials))):
            continue
        uncovered = trials.take(np.resize(rows, SHIPS))
        fuller = (replace(uncovered, cells=draw(book, names, force=False).cells | uncovered.cells) for names in wanted)
        shows = partial(_stops_the_run, rule)
        one = witness(trials, shows) or next(filter(None, (witness(more, shows) for more in fuller)), None)
        # Without curves a trial ship may never reach the rule, though a real one would.
        if not one and any(map(reads_curves, above)):
            one = witness(trials, partial(_is_uncovered, rule))
        if one:
            mend = "Widen a condition, end with `otherwise`, or refuse such ships under `limits`."
            if book.editions:
                mend = "Make each edition start on the day after the one before it ends."
            hint = f"in {rule.cited}. None of them covers this ship: {described(one.ship())}\n{mend}"
            yield found("gap", f"the cases of `{rule.name}` leave a gap", rule.location, hint, one.ship())
            return


def _is_claimed_twice(rule: Definition, first: int, second: Case, trials: Trials) -> Any:
    """Where both cases give the same value, it does not matter which is taken."""
    assert second.when is not None
    both = (_taken(rule, trials) == first) & (trials.work(second.when.plan, rule) == 1)
    if rule.kind.along or not both.any():
        return both
    a, b = (trials.work(case.formula.plan, rule) for case in (rule.cases[first], second))
    known = np.isfinite(a) & np.isfinite(b)
    differ = ~np.isclose(a, b, rtol=_SAME * (rule.kind.shape == "number"), atol=1e-9)
    return both & differ & (known | reads_curves(rule))


def _overlaps(rule: Definition, fleets: list[Trials]) -> Iterator[Finding]:
    cells = _cells(fleets[0].book, rule, rule.cases)
    for (n, first), (_, second) in combinations(enumerate(rule.cases), 2):
        if not (cells.usable and first.when and second.when) or first.overlap or second.overlap:
            continue
        if not cells.straddle(first.when.plan, second.when.plan):
            continue
        shows = partial(_is_claimed_twice, rule, n, second)
        if one := next(filter(None, (witness(trials, shows) for trials in fleets)), None):
            outcome = "The earlier case wins."
            if not reads_curves(rule):
                a, b = (written(one.work(case.formula.plan, rule)[0], rule.kind, 8) for case in (first, second))
                outcome = f"The earlier case wins and gives {a}; this one would give {b}."
            hint = (
                f"in {rule.cited}. Both claim this ship: {described(one.ship())}\n{outcome}\n"
                "Move a threshold. If the overlap is meant, add `overlap:` with the reason to this case."
            )
            yield found("overlap", f"this case overlaps {_label(first)}", second.when.location, hint, one.ship())


def _sides(rule: Definition, n: int, edge: Edge) -> tuple[Any, Any, Any]:
    """For ships on a threshold of case `n`: the case across it, the value of each, and whether they differ."""
    points = [edge.beside(side) for side in (0, -1, 1)]
    taken = np.array([_taken(rule, trials) for trials in points])
    rows = np.arange(edge.trials.size)
    inside, outside = (taken == n).argmax(axis=0), taken.argmax(axis=0)
    other = taken[outside, rows]
    crosses = (taken[inside, rows] == n) & (other > n)
    values, share = np.full((2, len(rows)), np.nan), np.full(len(rows), _SAME)
    for m in (n, *np.unique(other[crosses])):
        side, point, mine = (0, inside, crosses) if m == n else (1, outside, crosses & (other == m))
        worked = np.array([trials.work(rule.cases[m].formula.plan, rule) for trials in points])
        # A formula need not have a value on the threshold itself, if the other case takes that.
        beside = mine & np.isnan(worked[0])
        values[side, mine] = np.where(beside, worked[point, rows], worked[0])[mine]
        share[beside] = _SAME_BESIDE
    size = np.abs(values).max(axis=0)
    # Both may be zero but for round-off, or but for the step to the side.
    floor = np.where(share == _SAME, 1e-7, 0.5)
    return other, values, np.abs(values[0] - values[1]) > np.maximum(share * size, floor)


def _jump(rule: Definition, n: int, edge: Edge) -> Finding | None:
    differs = _sides(rule, n, edge)[2]
    for mover in np.unique(edge.moved[differs]):

        def alone(trials: Trials, mover: int = mover) -> Edge:
            return Edge(trials, [edge.movers[mover]], np.zeros(trials.size, int))

        trials = edge.trials.take(np.flatnonzero(edge.moved == mover))
        if one := witness(trials, lambda some: _sides(rule, n, alone(some))[2], keep=[edge.movers[mover]]):
            other, values, _ = _sides(rule, n, alone(one))
            case, across, cell = rule.cases[n], rule.cases[other[0]], edge.movers[mover]
            assert case.when is not None
            mine, theirs = (written(value[0], rule.kind, 8) for value in values)
            moved, position, _ = one.cells[cell]
            hint = (
                f"in {rule.cited}. Where {moved.name} is {written(position[0], moved.kind, 8)}, "
                f"this case gives {mine} and {_label(across)} gives {theirs}.\n"
                f"A ship on the threshold: {described(one.ship())}\n"
                "Check both formulas. If the regulation has this jump, add `jump:` with the reason to this case."
            )
            return found("jump", f"`{rule.name}` jumps at this threshold", case.when.location, hint, one.ship())
    return None
