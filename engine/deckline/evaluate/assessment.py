"""One ship under one rulebook: the verdict at once, and each step of the derivation when it is asked for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from deckline.evaluate.columns import FAULT, MISSING, STATUS, Column, Gap, Key
from deckline.evaluate.cross_checks import disagreements
from deckline.evaluate.facts import apply_overrides, facts_of, hull_rows, key_of, rules_for, step_name
from deckline.evaluate.runners import new_tracing_frame, watching
from deckline.evaluate.ship import Override, Ship, Stated
from deckline.evaluate.steps import Step
from deckline.evaluate.trace import build_step
from deckline.files.problems import DecklineError, Location, Problem, error, listing, suggest
from deckline.formula.kinds import decode
from deckline.rules.rulebook import Definition, Rulebook


@dataclass(frozen=True)
class Remark:
    """A warning, or a condition that is taken to hold."""

    name: str
    text: str
    clause: str


def assess(book: Rulebook, ship: Ship) -> "Assessment":
    """Apply the rulebook, or the edition that it chooses. Raises if the ship is refused or a rule fails."""
    assessment = try_assess(book, ship)
    if assessment.problems:
        raise DecklineError(*assessment.problems)
    return assessment


def try_assess(book: Rulebook, ship: Ship) -> "Assessment":
    """As `assess`, but a refusal or fault is left in `problems`.

    With several loading conditions it gives the governing one, and all of them in its `conditions`.
    """
    chosen_by = None
    if book.editions and (edition := Assessment(book, ship).value("edition")):
        book, chosen_by = book.editions[str(edition)], book
    if not (book.per_condition and ship.conditions):
        return Assessment(book, ship, chosen_by)
    book = rules_for(book, *ship.conditions)
    conditions = [Assessment(book, one, chosen_by) for one in ship.conditions]
    governing = min(conditions, key=_safety)
    governing.conditions = conditions
    governing.problems = [
        replace(problem, message=f"in the condition {one.ship.condition}: {problem.message}")
        for one in conditions
        for problem in one.problems
    ]
    return governing


def _safety(assessment: "Assessment") -> tuple[int, float]:
    """The worst verdict governs, and among equals the least margin for the size of what is compared."""
    if assessment.problems:
        return -1, 0.0
    steps = [step for step in assessment.steps(*assessment.checks) if step.role == "check"]
    margins = [one for step in steps for one in step.margins if one.margin is not None]
    shares = [(one.margin or 0) / (max(abs(one.left or 0), abs(one.right or 0)) or 1) for one in margins]
    return ("fail", "undetermined", "pass").index(assessment.verdict), min(shares, default=1.0)


class Assessment:
    def __init__(self, book: Rulebook, ship: Ship, chosen_by: Rulebook | None = None) -> None:
        book = rules_for(book, ship)
        self.book, self.ship, self.chosen_by = book, ship, chosen_by
        facts = facts_of(ship)
        self.overrides: dict[Key, Override] = {}
        if ship.overrides and not book.editions:
            self.overrides = apply_overrides(ship, book, (book.id, chosen_by.id if chosen_by else ""), facts)
        self.frame = frame = new_tracing_frame(book, facts)
        self._steps: dict[Key, Step] = {}
        self.broken_limits: list[Definition] = []
        self.problems: list[Problem] = []
        self.conditions: list[Assessment] = []
        with watching():
            for limit in book.limits:
                value, gap = frame.get(limit.name)
                if not gap and not value:
                    self.broken_limits.append(limit)
            checks = [frame.get(check.name) for check in book.checks]
            outputs = [frame.get(name) for name in book.outputs]
        self.verdict = self._verdict(checks, outputs)
        if self.broken_limits or frame.gaps.has_fault:
            self.problems = self._refusals() or self._faults()

    def _verdict(self, checks: list[Column], outputs: list[Column]) -> str:
        if any(not gap and not value for value, gap in checks):
            return "fail"
        table = self.frame.gaps.table
        # A result that is bounded has said all that its curve can, and the checks show whether that was enough.
        deciding = checks + [one for one in outputs[: len(self.book.results)] if not table[one[1]].bounds]
        return "undetermined" if any(table[gap].rank == MISSING for _, gap in deciding) else "pass"

    def _column(self, key: Key) -> Column:
        if (found := self.frame.memo.get(key)) is None:
            with watching():
                found = self.frame.get(*key)
        return found

    def gap(self, key: Key) -> Gap:
        return self.frame.gaps.table[self._column(key)[1]]

    def value(self, name: str) -> Any:
        """None unless it is known."""
        key = self.key(name)
        held = self._column(key)[0]
        return None if held is None else decode(held, self.book.definitions[key[0]].kind)

    def key(self, name: str) -> Key:
        key = base, slot = key_of(name)
        definition = self.book.definitions.get(base)
        if definition is None:
            symbols = {d.symbol: d.name for d in self.book.definitions.values() if d.symbol}
            hint = (
                f"That is the symbol of `{symbols[base]}`." if base in symbols else suggest(base, self.book.definitions)
            )
            if self.book.editions:
                hint = "No edition could be chosen, because the ship has no `keel_laid`."
            raise error(
                f"{self.book.id} has no result `{base}`", hint=hint or f"`deckline show {self.book.id}` lists them."
            )
        count = self.count(definition.for_each)
        if slot is None and definition.for_each and definition.role in ("input", "rule"):
            raise error(
                f"`{base}` has a value for each of the {definition.for_each}", hint=f"Write {base}[1] for the first."
            )
        if slot is not None and slot >= count:
            raise error(
                f"there is no `{name}`",
                hint=f"The ship has {count} {definition.for_each}." if definition.for_each else f"Write {base}.",
            )
        return key

    def count(self, listed: str) -> int:
        """How many items a list has, be they stated or counted by a formula."""
        if listed in self.book.definitions:
            self._column((listed, None))
        return len(self.frame.facts.lists.get(listed, ()))

    def step(self, name: str) -> Step:
        return self._step(self.key(name))

    def _step(self, key: Key) -> Step:
        if key not in self._steps:
            self._column(key)
            with watching():
                self._steps[key] = build_step(self.frame, key, self.ship, self.overrides.get(key))
        return self._steps[key]

    def _reach(self, roots: Iterable[Key], idle: bool = True) -> list[Key]:
        """The roots and all that they rest on, nearest first. `idle` includes what only a failed fallback used."""
        found = list(dict.fromkeys(roots))
        seen = set(found)
        for key in found:
            self._column(key)
            trail = self.frame.trails[key]
            for used in trail.uses:
                if used not in seen and (idle or used not in trail.idle):
                    seen.add(used)
                    found.append(used)
        return found

    def _in_order(self, keys: Iterable[Key]) -> list[Step]:
        position = {name: n for n, name in enumerate(self.book.definitions)}
        return [self._step(key) for key in sorted(keys, key=lambda key: (position[key[0]], key[1] is None, key[1]))]

    def steps(self, *names: str) -> list[Step]:
        """All that the named results rest on, or the whole derivation, in the regulation's order."""
        keys = [self.key(one) for name in names for one in self.each_item(name)]
        return self._in_order(self._reach(keys or self._roots))

    def each_item(self, name: str) -> list[str]:
        """The name of a rule for each item stands for all its items."""
        rule = self.book.definitions.get(name)
        count = self.count(rule.for_each) if rule else 0
        return [step_name((name, slot)) for slot in range(count)] or [name]

    @cached_property
    def _roots(self) -> list[Key]:
        own = [d for d in self.book.definitions.values() if d.role != "input" and not (d.role == "rule" and d.for_each)]
        return [(name, None) for name in (*self.book.results, *self.book.working, *(d.name for d in own))]

    @cached_property
    def _bearing(self) -> list[Key]:
        """What bears on the results and checks."""
        names = (*self.book.outputs, *self.book.working, *(check.name for check in self.book.checks))
        return self._reach(((name, None) for name in names), idle=False)

    @cached_property
    def results(self) -> dict[str, Step]:
        """Every value of the whole ship that was worked out, and is a number or a text."""
        shown = {*self.book.results, *self.book.working}
        return {
            step.name: step
            for step in self._in_order(key for key in self._reach(self._roots) if key[1] is None)
            if (step.role == "rule" or step.source == "fallback" or step.name in shown)
            and isinstance(step.value, float | str)
        }

    @cached_property
    def bounded(self) -> list[Step]:
        """The values of the whole ship that a curve's early end leaves between limits."""
        return self._in_order(key for key in self._reach(self._roots) if key[1] is None and self.gap(key).bounds)

    @cached_property
    def checks(self) -> dict[str, Step]:
        return {check.name: self.step(check.name) for check in self.book.checks}

    @cached_property
    def missing(self) -> list[str]:
        names = (*self.book.outputs, *self.book.working, *(check.name for check in self.book.checks))
        return sorted({lack for name in names if not (gap := self.gap((name, None))).bounds for lack in gap.missing})

    def wanted_for(self, name: str) -> list[str]:
        """The inputs for want of which the fallback of a missing one came to nothing."""
        return self._wanted((name, None)) if self.book.with_hull and (name, None) in self.frame.trails else []

    @cached_property
    def would_follow(self) -> list[str]:
        """Missing inputs that a list or curve of the ship will supply, once it has the other missing ones."""
        found: dict[str, bool] = {}
        facts = self.frame.facts
        stated = {*facts.lists, *(word.key for word in self.book.vocabulary if word.curve and word.key in facts.values)}
        for key in self._bearing:
            if key[1] is None and (label := self.book.input_label(key[0])) in self.missing:
                wanted = set(self._wanted(key)) - {label}
                begun = any(self.book.input_key(name) in stated for name, _ in self._reach([key]))
                found[label] = found.get(label, True) and begun and bool(wanted) and wanted <= set(self.missing)
        return sorted(label for label, follows in found.items() if follows)

    def _wanted(self, start: Key) -> list[str]:
        lacking = [key for key in self._reach([start]) if self.gap(key).rank == MISSING]
        last = (key for key in lacking if not any(used in lacking for used in self.frame.trails[key].uses))
        return sorted({lack for key in last for lack in self.gap(key).missing} - {start[0]})

    @cached_property
    def defaults(self) -> list[Step]:
        trails = self.frame.trails
        return self._in_order(k for k in self._bearing if trails[k].source == "default" and not self._column(k)[1])

    @cached_property
    def assumptions(self) -> list[Remark]:
        """One that may or may not apply is listed too."""
        stated = self.book.of_role("assumption")
        return [
            Remark(d.name, d.title, d.clause)
            for d in stated
            if STATUS[self.gap((d.name, None)).rank] != "not-applicable"
        ]

    @cached_property
    def warnings(self) -> list[Remark]:
        found = [Remark(limit.name, limit.message, limit.clause) for limit in self.broken_limits if not limit.refuses]
        for key in self.ship.values:
            if (definition := self.book.definitions.get(key)) and definition.role in ("rule", "parameter"):
                text = (
                    f"The stated {key} is not used, since the rules work it out. Put it under `overrides` to force it."
                )
                found.append(Remark(key, text, definition.clause))
        if self.book.with_hull:
            read = sorted(key for key in self._reach(self._roots) if key[1] is None)
            found += [Remark(one.name, text, one.clause) for one, text in disagreements(self.frame, read)]
            if hull_rows(self.frame.facts)[1] and (lacks := self.wanted_for("hull")):
                found.append(Remark("generated_hull", f"No hull can be generated without {listing(lacks)}.", ""))
        # A slip in the id under `rules:` would otherwise drop an override without a word.
        ids = {self.book.id, self.chosen_by.id if self.chosen_by else ""}
        for one in self.ship.overrides:
            if one.rules and not ids & set(one.rules) and not self.book.editions:
                text = f"The override of {one.name} is not applied: it is only for {listing(one.rules)}."
                found.append(Remark(one.name, text, ""))
        unused = [step_name(key) for key in self.overrides if key not in self._bearing]
        return found + [Remark(name, f"The override of {name} bears on no result.", "") for name in unused]

    def _refusals(self) -> list[Problem]:
        problems = []
        for limit in (limit for limit in self.broken_limits if limit.refuses):
            slots = range(self.count(limit.for_each)) if limit.for_each else [None]
            key = next((limit.name, n) for n in slots if self._step((limit.name, n)).outcome == "fail")
            step = self._step(key)
            assert step.working is not None
            hint = f"{limit.cited} needs {step.working.formula}\n"
            hint += f"For this {step.item or 'ship'} that reads {step.working.substituted}, which does not hold."
            problems.append(Problem(limit.message, self._blamed(key, set(step.working.names.values())), hint))
        return problems

    def _blamed(self, key: Key, written: set[str]) -> Location | None:
        """Where the ship states the input that lies nearest to a step."""
        reached = self._reach([key])
        for name, slot in sorted(reached, key=lambda near: (near[0] not in written, near[1] != key[1])):
            definition = self.book.definitions[name]
            if definition.word and self.frame.trails[name, slot].source == "stated":
                stated: dict[str, Stated] = (
                    self.ship.values if slot is None else self.ship.lists[definition.for_each][slot]
                )
                return stated[definition.word.key].location
        return None

    def _faults(self) -> list[Problem]:
        names = (*self.book.outputs, *(d.name for d in (*self.book.checks, *self.book.limits)))
        problems = []
        for gap in dict.fromkeys(self.gap((name, None)) for name in names):
            if gap.rank == FAULT:
                problems.append(self._fault(gap))
        return problems

    def _fault(self, gap: Gap) -> Problem:
        definition, step = self.book.definitions[gap.where[0]], self._step(gap.where)
        if self.book.editions:
            hint = "\n".join(
                f"{name} needs {case.formula}" for name, case in zip(self.book.editions, step.cases, strict=True)
            )
            return Problem(f"no edition of {self.book.id} serves this keel date", self._blamed(gap.where, set()), hint)
        shown = [step.working] if step.working else step.cases or step.applies_when
        lines = [f"{worked.formula}  is here  {worked.substituted}" for worked in shown]
        advice = "Check those inputs. If they are right, the rule needs a case for such a ship."
        taken = self.frame.trails[gap.where].taken
        location = taken.formula.location if taken else definition.location
        return Problem(f"{gap.fault}, in {definition.cited}", location, "\n".join([*lines, advice]))
