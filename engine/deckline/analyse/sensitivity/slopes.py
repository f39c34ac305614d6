"""The chain rule over the steps that one ship took.

A slope is a vector with two entries for each input: the change as the input rises by one, and as it falls by one.
Away from a corner the second is minus the first. At a tie in min or max, or on a row of a table, it need not be.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property, partial, reduce
from typing import Any, NamedTuple

import numpy as np
import sympy

from deckline.analyse.expressions import simplified
from deckline.analyse.unrounded import ROUNDING, unrounded
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import YES, Gaps, Key
from deckline.evaluate.facts import facts_of, step_name
from deckline.evaluate.formulas import prepare
from deckline.evaluate.frame import Frame
from deckline.evaluate.lookup import look_up
from deckline.evaluate.runners import new_frame
from deckline.formula import numerics, plan
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Formula, Rulebook

_CORNERS = ("Min", "Max", "Abs", *ROUNDING)
# The step of a finite difference, and how closely the slopes on both sides must agree to count as one. What is worked
# from a hull is only smooth to some five figures, so it takes a longer step.
_FINE, _COARSE = (1e-5, 1e-4), (2e-3, 2e-2)
Pair = tuple[float, Any]


@dataclass(frozen=True)
class Switch:
    """Something that could flip: `state` reads it in any frame, and it can flip only where a gap closes."""

    kind: str
    key: Key
    text: str
    gaps: list[Pair]
    state: Callable[[Frame], Any]


class _Place(NamedTuple):
    """The step and formula that a part stands in, and the item that a sum has reached."""

    key: Key
    text: str
    each: int | None = None

    def value(self, part: Plan, frame: Frame) -> Any:
        value, gap = prepare(part, self.key[0], frame.book)(frame, self.key[1], self.each)
        return None if gap else value


class Slopes:
    """Use it inside `watching()`. It notes the switches, roundings and routines that it passes."""

    def __init__(self, ship: Assessment, inputs: list[Key]) -> None:
        # One key of the ship has a name in each rule set under `uses` that reads it, and they move as one.
        alike: dict[str, list[Key]] = {}
        for key in inputs:
            alike.setdefault(ship.book.input_label(step_name(key)), []).append(key)
        self._alike, inputs = list(alike.values()), [keys[0] for keys in alike.values()]
        self.ship, self.book, self.frame, self.inputs = ship, ship.book, ship.frame, inputs
        self.zero = np.zeros(2 * len(inputs))
        self.switches: list[Switch] = []
        self.rounded: dict[str, None] = {}
        self.differenced: dict[str, None] = {}
        self._compared: list[Pair] = []
        rows = zip(self._alike, np.eye(len(inputs)), strict=True)
        self._known = {key: np.kron(row, [1, -1]) for keys, row in rows for key in keys}
        self._nudged = cache(lambda direction, step: self.moved(direction, step, self.smooth))

    @cached_property
    def smooth(self) -> Rulebook:
        return unrounded(self.book)

    def size(self, direction: int) -> float:
        """The input's own size; for one that is zero, a twentieth of its plausible range, or else one."""
        key = self.inputs[direction // 2]
        word = self.book.definitions[key[0]].word
        return abs(float(self.frame.get(*key)[0])) or (float(np.ptp(word.range)) / 20 if word and word.range else 1.0)

    def moved(self, direction: int, by: float, book: Rulebook) -> Frame:
        """The ship with one input moved: upward in an even direction, and downward in an odd one."""
        name, slot = key = self.inputs[direction // 2]
        facts, definition = facts_of(self.ship.ship), book.definitions[name]
        value = self.frame.get(*key)[0] + (-by if direction % 2 else by)
        facts.overrides = {**self.frame.facts.overrides, **dict.fromkeys(self._alike[direction // 2], value)}
        # A formula for one item is worked before anything has counted its list.
        facts.lists |= {owner: items for owner, items in self.frame.facts.lists.items() if items and items[-1].counted}
        stated = facts.values if slot is None else facts.lists[definition.for_each][slot].values
        if definition.word and definition.word.key in stated:
            stated[definition.word.key] = value, YES
        return new_frame(book, facts, Gaps())

    def of(self, key: Key) -> Any:
        if key not in self._known:
            self.frame.get(*key)
            trail, kind, slope = self.frame.trails[key], self.book.definitions[key[0]].kind, self.zero
            for condition, _ in (*trail.gates, *trail.tests):
                self._formula(condition, key)
            if not kind.fits_cell:
                for used in trail.uses:
                    self.of(used)
            elif trail.taken:
                slope = self._formula(trail.taken.formula, key)
            self._known[key] = slope
        return self._known[key]

    def _formula(self, formula: Formula, key: Key) -> Any:
        return self._watched(formula.plan, _Place(key, formula.text))

    def _watched(self, part: Plan, at: _Place) -> Any:
        """A part that compares numbers is a condition."""
        outer, self._compared = self._compared, []
        slope = self._part(part, at)
        if self._compared:
            self.switches.append(Switch("condition", at.key, at.text, self._compared, partial(at.value, part)))
        self._compared = outer
        return slope

    def _part(self, part: Plan, at: _Place) -> Any:
        if isinstance(part, plan.Reference):
            slot = {"ship": None, "this": at.key[1], "each": at.each}[part.whose]
            return self.zero if part.ask in ("given", "position") else self.of((part.name, slot))
        if isinstance(part, plan.Aggregate):
            return self._aggregate(part, at)
        if isinstance(part, plan.Routine | plan.CurveOf | plan.OverRows):
            return self._routine(part, at)
        operands: list[Pair] = []
        for one in plan.parts(part):
            operands.append((value := at.value(one, self.frame), self._part(one, at)))
            if isinstance(part, plan.Logic) and value is not None and value == (part.operator == "or"):
                break
        if any(value is None for value, _ in operands):
            # A value that is only bounded may still settle a min or max, which then has a slope.
            return self.zero if at.value(part, self.frame) is None else self._differences(part, at)
        if isinstance(part, plan.Kernel):
            return self._expression(simplified(part), operands, part, at)
        return self._lookup(part, operands, at) if isinstance(part, plan.Lookup) else self.zero

    def _expression(self, expression: Any, operands: list[Pair], kernel: plan.Kernel, at: _Place) -> Any:
        values, name = [value for value, _ in operands], expression.func.__name__

        def pair(inner: Any) -> Pair:
            return _number(inner, values), self._expression(inner, operands, kernel, at)

        if expression.is_Symbol:
            return operands[int(expression.name[1:])][1]
        if name == "one_of" or not expression.free_symbols:
            return self.zero
        if expression.is_Relational:
            (left, rising), (right, other) = map(pair, expression.args)
            self._compared.append((numerics.subtract(left, right), rising - other))
            return self.zero
        if name in ROUNDING:
            self.rounded[at.key[0]] = None
            return pair(expression.args[0])[1]
        if name in _CORNERS:
            pairs = list(map(pair, expression.args))
            rivals = [*expression.args, *[-expression.args[0]] * (name == "Abs")]
            pairs += [(-pairs[0][0], -pairs[0][1])] * (name == "Abs")

            def read(frame: Frame) -> list[Any]:
                there = [at.value(one, frame) for one in kernel.arguments]
                return [None] if None in there else [_number(one, there) for one in rivals]

            return self._extreme(name.lower(), pairs, read, at)
        total = self.zero
        for inner, derivative in _partials(expression):
            moving = pair(inner)[1]
            total = total + np.where(moving == 0, 0.0, moving * _number(derivative, values)) if moving.any() else total
        return total

    def _extreme(self, kind: str, pairs: list[Pair], read: Callable[[Frame], list[Any]], at: _Place) -> Any:
        choose = np.min if kind == "min" else np.max
        best = choose([value for value, _ in pairs])
        tied = [n for n, (value, _) in enumerate(pairs) if numerics.equal(value, best)]

        def still_chosen(frame: Frame) -> bool:
            return None not in (there := read(frame)) and bool(numerics.equal(there[tied[0]], choose(there)))

        gaps = [
            (0.0 if n in tied else value - best, slope - pairs[tied[0]][1]) for n, (value, slope) in enumerate(pairs)
        ]
        self.switches.append(Switch(kind, at.key, at.text, gaps, still_chosen))
        return choose([pairs[n][1] for n in tied], axis=0)

    def _aggregate(self, part: plan.Aggregate, at: _Place) -> Any:
        members, pairs = [], []
        for slot in range(len(self.frame.facts.lists.get(part.over, ()))):
            item = at._replace(each=slot)
            if part.others and slot == at.key[1]:
                continue
            if part.where:
                self._watched(part.where, item)
                if not item.value(part.where, self.frame):
                    continue
            slope, value = self._watched(part.term, item), item.value(part.term, self.frame)
            if value is not None:
                members.append(item)
                pairs.append((value, slope))
        if part.operation in ("min", "max") and pairs:
            return self._extreme(part.operation, pairs, lambda frame: [m.value(part.term, frame) for m in members], at)
        return sum((slope for _, slope in pairs), self.zero)

    def _lookup(self, part: plan.Lookup, operands: list[Pair], at: _Place) -> Any:
        table, keys, total = self.book.tables[part.table], [key for key, _ in operands], self.zero
        for n, (axis, (key, moving)) in enumerate(zip(table.axes, operands, strict=True)):
            if not moving.any():
                continue
            linear = axis.lookup == "linear"
            steps = axis.keys[[0, -1]] if linear else axis.keys
            gaps = [(numerics.subtract(key, step), moving) for step in steps]
            sides = partial(_passed, part.keys[n], at, steps, axis.lookup)
            self.switches.append(Switch("table end" if linear else "table step", at.key, part.table, gaps, sides))
            if not linear:
                continue
            above, below = axis.keys[numerics.greater(axis.keys, key)], axis.keys[numerics.less(axis.keys, key)]
            for row, rows, inside in (
                (above[:1], moving > 0, key >= steps[0]),
                (below[-1:], moving < 0, key <= steps[1]),
            ):
                if len(row) and inside:
                    with np.errstate(all="ignore"):
                        there = look_up(table, part.column, [*keys[:n], row[0], *keys[n + 1 :]])[0]
                        rate = (there - look_up(table, part.column, keys)[0]) / (row[0] - key)
                    total = total + np.where(rows, moving * rate, 0.0)
        return total

    def _routine(self, part: Plan, at: _Place) -> Any:
        for inner in plan.walk(part):
            if isinstance(inner, plan.Reference) and (inner.whose != "each" or at.each is not None):
                self._part(inner, at)
        return self.zero if isinstance(part, plan.CurveOf) else self._differences(part, at)

    def _differences(self, part: Plan, at: _Place) -> Any:
        """One-sided and of the second order, so that a corner at the ship's own value shows."""
        if at.value(part, self.frame) is None or not self.inputs:
            return self.zero
        if isinstance(part, plan.Logic | plan.Kernel) and isinstance(at.value(part, self.frame), np.bool_):
            return self.zero
        self.differenced[at.key[0]] = None
        slope, here = self.zero.copy(), at.value(part, self._nudged(0, 0.0))
        share, agreement = _COARSE if self.book.with_hull else _FINE
        for direction in range(len(slope)):
            step = share * self.size(direction)
            near, far = (at.value(part, self._nudged(direction, n * step)) for n in (1, 2))
            known = not any(value is None for value in (here, near, far))
            slope[direction] = (4 * (near - here) - (far - here)) / (2 * step) if known else np.nan
        rising, falling = slope[::2], -slope[1::2]
        agreed = np.repeat(np.isclose(rising, falling, rtol=agreement, atol=0), 2)
        return np.where(agreed, np.kron((rising + falling) / 2, [1, -1]), slope)


def _passed(key: Plan, at: _Place, steps: Any, lookup: str, frame: Frame) -> Any:
    """How many of a table's steps the key has passed."""
    if (value := at.value(key, frame)) is None:
        return None
    reached, left = (int(test(value, steps).sum()) for test in (numerics.at_least, numerics.greater))
    return {"step": reached, "step-up": left, "linear": (reached > 0, left < 2)}.get(lookup, (reached, left))


@cache
def _partials(expression: Any) -> list[tuple[Any, Any]]:
    """The derivative by each argument, and by each outermost corner taken as a variable of its own."""
    corners, walk = {}, sympy.preorder_traversal(expression)
    for node in walk:
        if node.func.__name__ in _CORNERS:
            corners[node] = sympy.Dummy(real=True)
            walk.skip()
    smooth, back = expression.xreplace(corners), {dummy: node for node, dummy in corners.items()}
    symbols = sorted(smooth.free_symbols, key=sympy.default_sort_key)
    return [(back.get(one, one), smooth.diff(one).xreplace(back)) for one in symbols]


def _number(expression: Any, values: list[Any]) -> float:
    """NaN where there is no finite value."""
    if expression.is_Symbol:
        return float(values[int(expression.name[1:])])
    if not expression.args:
        return float(expression) if expression.is_real else np.nan
    parts, name = [np.float64(_number(one, values)) for one in expression.args], expression.func.__name__
    folds: dict[str, Any] = {"Add": numerics.add, "Mul": np.multiply, "Min": np.minimum, "Max": np.maximum}
    with np.errstate(all="ignore"):
        found = (
            reduce(folds[name], parts) if name in folds else numerics.OPERATIONS[name.replace("Pow", "power")](*parts)
        )
    return float(found) if np.isfinite(found) else np.nan
