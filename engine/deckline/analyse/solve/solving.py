"""The values of one input at which a goal is met: for each loading condition, and at each point of a sweep."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from deckline.analyse.rule_sets import runs_conditions
from deckline.analyse.solve.edges import Point, Span, runs, search
from deckline.analyse.solve.goals import Checks, Goal, State, Target, states_of
from deckline.analyse.solve.unknown import Unknown
from deckline.analyse.sweep import Axis, Sweep, build_sweep
from deckline.evaluate.assessment import Assessment, try_assess
from deckline.evaluate.facts import step_name, with_settings
from deckline.evaluate.fleet import FleetRun
from deckline.evaluate.ship import Ship
from deckline.files.problems import DecklineError, error
from deckline.files.values import format_quantity, heading
from deckline.formula import plan
from deckline.rules.rulebook import Rulebook

MAX_LANES = 500
_WORST_FIRST = ("no-solution", "refused", "undetermined", "solved", "no-limit")


@dataclass(frozen=True)
class Limit:
    """An end of a stretch that meets the goal. `bound` is least, greatest, or only for a single value.

    `beyond` is the state just outside, and `ship` the ship run alone at `value`.
    """

    value: float
    bound: str
    beyond: State
    ship: Assessment
    confirmed: bool


@dataclass(frozen=True)
class Stretch:
    """Both ends belong to it. One that passes has a limit at each end that is not an end of the range."""

    low: float
    high: float
    state: State
    limits: tuple[Limit, ...] = ()


@dataclass(frozen=True)
class Answer:
    """For one loading condition at one point of the sweep."""

    condition: str
    point: dict[str, Any]
    own: float | None
    stretches: tuple[Stretch, ...]
    notes: tuple[str, ...]

    @property
    def passing(self) -> list[Stretch]:
        return [one for one in self.stretches if one.state.status == "pass"]

    @property
    def limits(self) -> list[Limit]:
        return [limit for one in self.stretches for limit in one.limits]

    @property
    def outcome(self) -> str:
        """A limit beyond which nothing is known is safe, but may not be the limit, so it is undetermined too."""
        statuses = {one.state.status for one in self.stretches}
        if "pass" not in statuses:
            return "undetermined" if "undetermined" in statuses else "no-solution" if "fail" in statuses else "refused"
        if any(limit.beyond.status == "undetermined" or not limit.confirmed for limit in self.limits):
            return "undetermined"
        return "solved" if self.limits else "no-limit"

    @property
    def margin(self) -> float | None:
        """From the ship's own value to the nearest limit; negative if that value does not meet the goal."""
        if self.own is None or not self.limits:
            return None
        distance = min(abs(limit.value - self.own) for limit in self.limits)
        return float(f"{distance if any(s.low <= self.own <= s.high for s in self.passing) else -distance:.10g}") + 0.0


@dataclass(frozen=True)
class Solution:
    book: Rulebook
    ship: Ship
    unknown: Unknown
    goal: Goal
    axes: tuple[Axis, ...]
    ties: tuple[str, ...]
    answers: tuple[Answer, ...]

    @property
    def outcome(self) -> str:
        return min((answer.outcome for answer in self.answers), key=_WORST_FIRST.index)

    @property
    def governing(self) -> Answer | None:
        """Among loading conditions: the worst outcome, then the least margin, or failing that the least room."""
        exact = isinstance(self.goal, Target) and self.goal.operator == "="
        if self.axes or exact or len(self.answers) < 2 or self.outcome == "no-limit":
            return None
        worst = [one for one in self.answers if one.outcome == self.outcome]
        if all(one.margin is not None for one in worst):
            return min(worst, key=lambda one: one.margin or 0.0)
        return min(worst, key=lambda one: sum(stretch.high - stretch.low for stretch in one.passing))


def solve(book: Rulebook, ship: Ship, unknown: Unknown, goal: Goal, vary: Sequence[str] = ()) -> Solution:
    answers: list[Answer] = []
    for one in (runs_conditions(book) and ship.conditions) or [ship]:
        one = replace(one, conditions=[])
        own = unknown.own(try_assess(book, one))
        low, high = unknown.range(own)
        sweep = build_sweep([f"{heading(unknown.name, unknown.unit.name)}={low!r},{high!r}", *vary], [book], one)
        answers += _Problem(book, sweep, unknown, goal).answers(low, high, own)
    if all(answer.outcome == "refused" for answer in answers):
        raise error(f"the ship is refused whatever its {unknown.name} is", hint=answers[0].stretches[0].state.reason)
    ties = tuple(f"{tie.name} = {tie.formula}" for tie in sweep.ties)
    return Solution(book, ship, unknown, goal, sweep.axes[1:], ties, tuple(answers))


class _Problem:
    """One loading condition. The sweep's first axis is the unknown, and each point of its other axes is a lane."""

    def __init__(self, book: Rulebook, sweep: Sweep, unknown: Unknown, goal: Goal) -> None:
        self.book, self.sweep, self.unknown, self.goal = book, sweep, unknown, goal
        self.lanes = replace(sweep, axes=sweep.axes[1:]).grid()
        self.count = len(next(iter(self.lanes.values()), [0]))
        if self.count > MAX_LANES:
            raise error(f"the sweep has {self.count:,} points", hint=f"The limit is {MAX_LANES}. Take longer steps.")

    def points(self, lanes: Any, x: Any) -> dict[str, Any]:
        return {self.unknown.name: np.asarray(x)} | {name: values[lanes] for name, values in self.lanes.items()}

    def run(self, lanes: Any, x: Any) -> FleetRun:
        return self.sweep.run(self.book, self.points(lanes, x), self.goal.names, brief=True)

    def alone(self, lane: int, x: float) -> Assessment:
        """The ship as `run --set` would make it, sharing no columns with the search."""
        kinds, settings = self.sweep.kinds, {}
        for name, (value,) in self.sweep.tied(self.points([lane], [x])).items():
            settings[name] = value if isinstance(value, str) else format_quantity(value, kinds[name].unit.name, 15)
        return try_assess(self.book, with_settings(self.sweep.base, settings, self.book, "solved for"))

    def sample(self, lane: int, x: float) -> Assessment | None:
        try:
            return self.alone(lane, x)
        except DecklineError:  # a tie gives a value that is not plausible there
            return None

    def answers(self, low: float, high: float, own: float | None) -> list[Answer]:
        span = Span(low, high, own, self.unknown.word.whole, False)
        sample = self.sample(0, float(span.snap((low + high) / 2 if own is None else own)))
        span = replace(span, costly=_by_row(sample or try_assess(self.book, self.sweep.base)))
        found = search(span, self.count, lambda lanes, x: states_of(self.goal, self.run(lanes, x)))
        answers = []
        for lane, points in enumerate(found):
            stretches, jumps = self.stretches(lane, points)
            point = {name: values[lane] for name, values in self.lanes.items()}
            notes = (*self.notes(lane, points, stretches), *jumps)
            answers.append(Answer(self.sweep.base.condition, point, own, tuple(stretches), notes))
        return answers

    def stretches(self, lane: int, points: list[Point]) -> tuple[list[Stretch], list[str]]:
        stretches, jumps = [], []
        parts: list[list[Point]] = [[], *runs(points), []]
        for (before, run), after in zip(pairwise(parts), parts[2:], strict=False):
            (low, state), (high, _) = run[0], run[-1]
            if before and state.side * before[-1][1].side < 0:
                between = self.crossing(lane, before[-1][0], low)
                stretches += [between] if isinstance(between, Stretch) else []
                jumps += [between] if isinstance(between, str) else []
            ends = [(low, "least", before[-1:]), (high, "greatest", after[:1])] if state.status == "pass" else []
            ends = [(low, "only", after[:1])] if ends and low == high and before and after else ends
            limits = tuple(self.limit(lane, x, bound, outside[0][1]) for x, bound, outside in ends if outside)
            stretches.append(Stretch(low, high, _merged(run, bool(before)), limits))
        return stretches, jumps

    def limit(self, lane: int, x: float, bound: str, beyond: State) -> Limit:
        ship = self.alone(lane, x)
        return Limit(x, bound, beyond, ship, not ship.problems and self.goal.met(ship))

    def crossing(self, lane: int, a: float, b: float) -> Stretch | str:
        """The result passes its target between two neighbours: through it, if the step shrinks on a closer look."""
        assert isinstance(self.goal, Target)
        name, target, unit = self.goal.result.name, self.goal.value, self.goal.result.kind.unit.name
        x = np.linspace(a, b, 2 if self.unknown.word.whole else 17)
        values = self.run(np.full(len(x), lane), x).column(name).filled(np.nan)
        step = abs(values[-1] - values[0])
        if not abs(np.diff(values)).max() < step / 2:
            before, after = (format_quantity(value, unit, 6) for value in (values[0], values[-1]))
            where = f"{self.unknown.text(a)} and {self.unknown.text(b)}"
            return f"{name} jumps over its target, from {before} to {after}, between {where}."
        nearer = a if abs(values[0] - target) <= abs(values[-1] - target) else b
        ship = self.alone(lane, nearer)
        confirmed = not ship.problems and bool(abs(ship.value(name) - target) <= step)
        return Stretch(nearer, nearer, State("pass"), (Limit(nearer, "only", State("fail", (name,)), ship, confirmed),))

    def notes(self, lane: int, points: list[Point], stretches: list[Stretch]) -> list[str]:
        name, states = self.unknown.name, [state for _, state in points]
        decided = {check for state in states for check in state.decided}
        unsettled = [check for check in self.goal.names if any(check in state.open for state in states)]
        notes = [
            f"{check} is undetermined whatever the {name} is, and never counts as passing. "
            "Give what it lacks, or choose the other checks with --check."
            for check in unsettled
            if check not in decided
        ]
        accepted = [x for x, state in points if state.status != "refused"]
        ran = next((limit.ship for one in stretches for limit in one.limits if limit.confirmed), None)
        if accepted and isinstance(self.goal, Checks) and not decided and not unsettled:
            notes.append("None of these checks applies to this ship.")
        elif accepted and not self.sweep.ties and not self.reads(ran or self.alone(lane, accepted[0])):
            what = self.goal.result.name if isinstance(self.goal, Target) else "these checks"
            notes.append(f"For this ship, {name} has no bearing on {what}.")
        return notes

    def reads(self, ship: Assessment) -> bool:
        """What is not read at one of its values cannot lead to being read at another."""
        key, names = self.unknown.key(ship), [name for name in self.goal.names if name in ship.book.definitions]
        if not key or not names:
            return False
        return ship.book.input_label(step_name(key)) in {ship.book.input_label(s.name) for s in ship.steps(*names)}


def _merged(run: list[Point], follows: bool) -> State:
    """Far from what is accepted, refusals pile up, so the one at the edge stands for all."""
    edge = run[0 if follows else -1][1]
    if edge.status == "refused":
        return edge
    names = tuple(dict.fromkeys(name for _, one in run for name in one.names))
    reasons = list(dict.fromkeys(one.reason for _, one in run if one.reason))
    return State(edge.status, names, "; or ".join(reasons[:3]), edge.side)


def _by_row(ship: Assessment) -> bool:
    """Whether this ship's derivation calls on a curve or a routine."""
    trails = ship.frame.trails.values()
    formulas = [one.taken.formula for one in trails if one.taken] + [test for one in trails for test, _ in one.tests]
    return any(
        isinstance(part, plan.Routine | plan.CurveOf | plan.OverRows)
        for one in formulas
        for part in plan.walk(one.plan)
    )
