"""How one result moves with each input, and which thresholds lie close enough to change that."""

import math
from dataclasses import dataclass, replace

import numpy as np

from deckline.analyse.sensitivity.slopes import Slopes, Switch
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import Key
from deckline.evaluate.facts import step_name
from deckline.evaluate.runners import watching
from deckline.evaluate.steps import Step
from deckline.files.problems import error
from deckline.formula import plan
from deckline.rules.rulebook import Rulebook

# A threshold is close if moving one input by this share of its value reaches it.
CLOSE = 0.02
_HALVINGS = 26
_CLEAR, _BASELINE = 2e-8, 1e-5


@dataclass(frozen=True)
class Slope:
    """The change of the result per unit of the input, above and below its value. None where none is finite."""

    input: Step
    above: float | None
    below: float | None


@dataclass(frozen=True)
class Threshold:
    """`kind` is condition, min, max, abs, table step or table end. It flips once `input` has moved by `change`.

    `jump` is None if the result has no value beyond, and `slope` is the slope there. Both are the effect of all that
    flips at that place. Unless it is `felt`, the result goes on as before.
    """

    kind: str
    step: Step
    text: str
    input: Step
    direction: str
    change: float
    jump: float | None
    slope: float | None
    felt: bool


@dataclass(frozen=True)
class Sensitivity:
    """`rounded` and `differenced` name the steps that round, and those whose slopes are finite differences."""

    ship: Assessment
    result: Step
    slopes: tuple[Slope, ...] = ()
    thresholds: tuple[Threshold, ...] = ()
    rounded: tuple[str, ...] = ()
    differenced: tuple[str, ...] = ()


def sensitivity(ship: Assessment, name: str | None) -> Sensitivity:
    """Without a name, that of the first main result that is a number."""
    known = ship.book.definitions
    name = name or next((one for one in ship.book.results if known[one].kind.shape == "number"), None)
    if name is None or known[ship.key(name)[0]].kind.shape != "number":
        what = f"`{name}` is not a number" if name else f"{ship.book.id} has no main result that is a number"
        raise error(what, hint="Name a numerical result. For the limits of a check, use `deckline solve`.")
    key, result = ship.key(name), ship.step(name)
    if result.value is None:
        return Sensitivity(ship, result)
    chain = Slopes(ship, [ship.key(step.name) for step in ship.steps(name) if _is_free(ship, step)])
    inputs = [_as_stated(ship, one) for one in chain.inputs]
    with watching():
        vector = chain.of(key)
        found = [one for switch in chain.switches for one in _thresholds(chain, switch, key)]
    slopes = [
        Slope(step, _side(step, "up", vector[2 * n], found), _side(step, "down", -vector[2 * n + 1], found))
        for n, step in enumerate(inputs)
    ]
    distinct = {(one.step.name, one.text, one.input.name, one.direction, one.change): one for one in found}
    thresholds = sorted(distinct.values(), key=lambda one: (one.jump == 0, one.input.name, abs(one.change)))
    return Sensitivity(ship, result, tuple(slopes), tuple(thresholds), tuple(chain.rounded), tuple(chain.differenced))


def _as_stated(ship: Assessment, key: Key) -> Step:
    return replace(ship.step(step_name(key)), name=ship.book.input_label(step_name(key)))


def _side(step: Step, direction: str, chained: float, thresholds: list[Threshold]) -> float | None:
    """If any move this way leaves the case that was taken, that case's slope holds nowhere on this side."""
    for one in thresholds:
        here = one.felt and (one.input.name, one.direction, one.change) == (step.name, direction, 0)
        if here and (one.jump != 0 or one.kind == "condition"):
            return one.slope if one.jump == 0 else None
    return _finite(chained)


def _is_free(ship: Assessment, step: Step) -> bool:
    """A number that is stated, or is a constant by default. An input that follows from others moves with them."""
    key = ship.key(step.name)
    if step.role != "input" or step.value is None or ship.book.definitions[key[0]].kind.shape != "number":
        return False
    taken = ship.frame.trails[key].taken
    return taken is None or isinstance(taken.formula.plan, plan.Constant)


def _finite(value: float, figures: int = 12) -> float | None:
    return float(f"{value:.{figures}g}") + 0.0 if math.isfinite(value) else None


def _thresholds(chain: Slopes, switch: Switch, result: Key) -> list[Threshold]:
    """The slopes say which inputs could close a gap. Running the rules says whether, and where, it flips."""
    found = []
    for direction in range(len(chain.zero)):
        key = chain.inputs[direction // 2]
        size, word = chain.size(direction), chain.book.definitions[key[0]].word
        reach = CLOSE * size
        moves = [-gap / slope[direction] for gap, slope in switch.gaps if slope[direction]]
        tries = sorted(min(1.1 * move + _CLEAR * size, reach) for move in moves if 0 <= move <= 2 * reach)
        if not tries or (word and word.whole and reach < 1):
            continue
        if (flip := _flip(chain, switch, direction, [*tries[:3], reach])) is None:
            continue
        flip = 0.0 if flip < _CLEAR * size else flip
        sign, way = (-1, "down") if direction % 2 else (1, "up")
        if word and not word.plausible(chain.frame.get(*key)[0] + sign * (flip + _CLEAR * size)):
            continue
        jump, ahead, felt = _effect(chain, switch, result, direction, flip)
        if felt or switch.kind == "condition":
            step, moved = chain.ship.step(step_name(switch.key)), _as_stated(chain.ship, key)
            change, slope = float(f"{sign * flip:.5g}") + 0.0, _finite(sign * ahead, 5)
            found.append(Threshold(switch.kind, step, switch.text, moved, way, change, _finite(jump, 5), slope, felt))
    return found


def _effect(chain: Slopes, switch: Switch, result: Key, direction: int, flip: float) -> tuple[float, float, bool]:
    """The jump, the slope beyond it, and whether either alters the result's course."""
    clear, baseline = (share * chain.size(direction) for share in (_CLEAR, _BASELINE))

    def slope(start: float, end: float) -> float:
        first, last = (_result(chain, result, direction, by, chain.smooth) for by in (start, end))
        return (last - first) / (end - start)

    before, after = (_result(chain, result, direction, by) for by in (max(flip - clear, 0), flip + clear))
    ahead = slope(flip + clear, flip + baseline)
    behind = slope(flip - baseline, flip - clear) if flip else -chain.of(result)[direction ^ 1]
    drift = 4 * clear * np.nansum(np.abs([ahead, behind])) + _CLEAR * abs(before)
    jump = 0.0 if abs(after - before) <= drift else after - before
    # Where rounding decides a condition, it flips elsewhere in the rules that do not round.
    if switch.state(chain.moved(direction, flip + clear, chain.smooth)) == switch.state(chain.frame):
        ahead = math.nan
    return jump, ahead, jump != 0 or not math.isclose(ahead, behind, rel_tol=1e-3)


def _flip(chain: Slopes, switch: Switch, direction: int, tries: list[float]) -> float | None:
    now = switch.state(chain.frame)

    def flipped(by: float) -> bool:
        return bool(switch.state(chain.moved(direction, by, chain.book)) != now)

    low, high = 0.0, next(filter(flipped, tries), None)
    if high is None or high <= _CLEAR * chain.size(direction):
        return high and 0.0
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (low, middle) if flipped(middle) else (middle, high)
    return high


def _result(chain: Slopes, key: Key, direction: int, by: float, book: Rulebook | None = None) -> float:
    value, gap = chain.moved(direction, by, book or chain.book).get(*key)
    return math.nan if gap else float(value)
