"""Where the difference between two derivations of one ship comes from.

Starting at the result, each value that a rule uses and that differs is put, alone, into the baseline's rule, and the
change is carried up to the result with all else held. What those effects leave over is shown, never shared out.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from deckline.analyse.rule_sets import alike
from deckline.analyse.unrounded import unrounded
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import Key
from deckline.evaluate.facts import step_name
from deckline.evaluate.runners import new_frame, watching
from deckline.evaluate.steps import Step
from deckline.files.problems import listing
from deckline.files.units import convert
from deckline.formula import tree
from deckline.formula.numerics import equal, subtract

MAX_LEVELS = 3
_MAX_CHAIN = 100
# From the value of some rule to that of the result; None if it then has none.
_Carry = Callable[[Any], Any]


@dataclass(frozen=True)
class Cause:
    """`kind` is value, rule (the rule itself, beside the values it uses), interaction or rounding.

    `effect` is in the result's unit, and is the sum of those of `parts` if there are any.
    """

    kind: str
    effect: float
    before: Step | None = None
    after: Step | None = None
    why: str = ""
    parts: tuple["Cause", ...] = ()


@dataclass(frozen=True)
class Account:
    """The effects of `causes` add up to the change. `switches` says where another term of a max or min governs."""

    causes: tuple[Cause, ...]
    switches: tuple[str, ...]


def account(before: Assessment, after: Assessment, name: str) -> Account:
    """The result must be known in both."""
    key = name, None
    shown = _Search(before, after, before, after, key)
    exact = [Assessment(unrounded(one.book), one.ship, one.chosen_by) for one in (before, after)]
    known = all(one.value(name) is not None for one in exact)
    search = _Search(exact[0], exact[1], before, after, key) if known else shown
    change = search.change()
    root = _origin(search.cause(key, lambda value: value, change, MAX_LEVELS, 0))
    causes = root.parts or (root,) * bool(change)
    if rounding := search.settled(shown.change() - change):
        causes += (Cause("rounding", rounding),)
    return Account(causes, tuple(search.switches))


def _origin(cause: Cause) -> Cause:
    """Pass over rules that only hand one difference on."""
    while len(cause.parts) == 1:
        cause = cause.parts[0]
    return cause


class _Search:
    """Works on `a` and `b`, which may be unrounded, and shows the steps of `before` and `after`."""

    def __init__(self, a: Assessment, b: Assessment, before: Assessment, after: Assessment, result: Key) -> None:
        self.a, self.b, self.before, self.after, self.result = a, b, before, after, result
        self.start, self.end = self.ours(result), self.theirs(result)
        self.switches: dict[str, None] = {}

    def change(self) -> float:
        return float(subtract(self.end, self.start))

    def settled(self, effect: Any) -> float:
        """Round-off is no effect."""
        return float(effect) if abs(effect) > 1e-9 * max(abs(self.start), abs(self.end)) else 0.0

    def ours(self, key: Key) -> Any:
        return None if self.a.gap(key).rank else self.a.frame.memo[key][0]

    def theirs(self, key: Key) -> Any:
        """In the baseline's unit."""
        mine, other = (one.book.definitions.get(key[0]) for one in (self.a, self.b))
        if not mine or not other or not alike(mine, other) or self.b.gap(key).rank:
            return None
        return convert(self.b.frame.memo[key][0], other.kind.unit, mine.kind.unit)

    def differs(self, key: Key) -> bool:
        if (theirs := self.theirs(key)) is None or (ours := self.ours(key)) is None:
            return False
        return not (equal(ours, theirs) if self.a.book.definitions[key[0]].kind.shape == "number" else ours == theirs)

    def reworked(self, key: Key, swapped: Mapping[Key, Any]) -> Any:
        """The baseline's rule, with some of the values that it uses replaced and the rest held."""
        held = self.a.frame
        frame = new_frame(held.book, held.facts, held.gaps)
        frame.memo = {**held.memo, **{used: (value, 0) for used, value in swapped.items()}}
        del frame.memo[key]
        with watching():
            value, gap = frame.get(*key)
        return None if gap else value

    def cause(self, key: Key, carry: _Carry, effect: float, levels: int, chain: int) -> Cause:
        before, after = (one.step(step_name(key)) for one in (self.before, self.after))
        if switch := _switch(self.before, self.after, key):
            self.switches[switch] = None
        whole = Cause("value", effect, before, after)
        needs = () if key in self.a.overrides else self.a.book.definitions[key[0]].needs
        differing = [used for used in self.b.frame.trails[key].uses if used[0] in needs and self.differs(used)]

        def through(swapped: Mapping[Key, Any]) -> Any:
            value = self.reworked(key, swapped)
            return None if value is None else carry(value)

        if not differing:
            return replace(whole, why=_why(before, after))
        alone = {used: through({used: self.theirs(used)}) for used in differing}
        together = through({used: self.theirs(used) for used in differing})
        if together is None or any(value is None for value in alone.values()):
            return replace(whole, why="its parts cannot be changed one at a time")
        effects = {used: self.settled(value - self.start) for used, value in alone.items()}
        interaction = self.settled(together - self.start - sum(effects.values()))
        own = self.settled(effect - (together - self.start))
        effects = {used: part for used, part in effects.items() if part or interaction}
        if not effects:
            return replace(whole, why=_why(before, after))
        levels -= len(effects) > 1 or bool(own)
        if levels < 0 or chain > _MAX_CHAIN:
            return whole
        parts = []
        for used, part in effects.items():
            found = self.cause(used, lambda value, used=used: through({used: value}), part, levels, chain + 1)  # type: ignore[misc]
            parts.append(replace(found, parts=_origin(found).parts or (_origin(found),)) if found.parts else found)
        if own:
            parts.append(Cause("rule", own, before, after, _why(before, after)))
        if interaction:
            parts.append(Cause("interaction", interaction, before, after))
        return replace(whole, parts=tuple(parts))


def _why(before: Step, after: Step) -> str:
    if "override" in (before.source, after.source):
        return "overridden"
    if before.role == after.role == "parameter":
        return "another value"
    formulas = ["".join(step.working.formula.split()) if step.working else "" for step in (before, after)]
    if formulas[0] != formulas[1]:
        return "another formula"
    tables = [
        b.table for a, b in zip(before.lookups, after.lookups, strict=False) if a.keys == b.keys and a.value != b.value
    ]
    return f"other figures in {listing(dict.fromkeys(tables))}" if tables else "the same formula on other terms"


def _switch(before: Assessment, after: Assessment, key: Key) -> str:
    first, second = _governing(before, key), _governing(after, key)
    if not first or not second or first & second:
        return ""
    return f"In {step_name(key)}, {listing(sorted(first))} governed; now {listing(sorted(second))} does."


def _governing(assessment: Assessment, key: Key) -> set[str]:
    """If the rule is a max or min, the terms that give its value."""
    step = assessment.step(step_name(key))
    taken, definitions = assessment.frame.trails[key].taken, assessment.book.definitions
    call = taken.formula.tree if taken else None
    if not taken or not isinstance(call, tree.Call) or call.word not in ("max", "min") or len(call.arguments) < 2:
        return set()
    if step.value is None or step.empirical:
        return set()
    found = set()
    for part in call.arguments:
        if isinstance(part, tree.Name) and (name := taken.formula.names.get(part.word)):
            value = assessment.value(step_name((name, key[1] if definitions[name].for_each else None)))
            if equal(convert(value, definitions[name].kind.unit, definitions[key[0]].kind.unit), step.value):
                found.add(name)
    return found or {f"another term of the {call.word}"}
