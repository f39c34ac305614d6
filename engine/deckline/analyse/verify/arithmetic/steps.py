"""Redoes one step: its gates, its cases in order, its formula, and for an input what was typed or fallen back on."""

from dataclasses import replace
from math import isfinite
from typing import Any

from deckline.analyse.verify.arithmetic import amounts, curves, shown
from deckline.analyse.verify.arithmetic.amounts import (
    ERROR,
    NOT_APPLICABLE,
    STATUSES,
    Amount,
    Gap,
    WrongError,
    agrees,
    amount,
    in_unit,
    unbounded,
    unit_of,
)
from deckline.analyse.verify.arithmetic.formulas import Reading, flag, folded
from deckline.analyse.verify.arithmetic.sheet import Json, Sheet, formulas_of, recorded_value, split_name
from deckline.analyse.verify.arithmetic.typed import typed_value
from deckline.files.problems import listing
from deckline.files.values import split_heading
from deckline.formula import tree
from deckline.formula.parse import parse

_SOURCES = {
    "input": ("stated", "fallback", "default", "missing"),
    "rule": ("computed", "override"),
    "parameter": ("computed", "override"),
}


def check_step(sheet: Sheet, step: Json) -> None:
    """Raises WrongError or CannotCheckError."""
    redo = Redo(sheet, step)
    if step["source"] not in _SOURCES.get(step["role"], ("computed",)):
        raise WrongError(f"a {step['role']} cannot have the source `{step['source']}`")
    if ("typed" in step, "reason" in step) != (step["source"] in ("stated", "override"), step["source"] == "override"):
        raise WrongError("what it says was typed, and why, does not go with its source")
    found = redo.value()
    _compare(step, found)
    if isinstance(found, curves.Curve):
        sheet.curves[step["name"]] = found
    if len(redo.readings) != len(formulas_of(step)):
        raise WrongError("it shows a formula that it would never have come to")
    if differing := redo.base.uses ^ set(step.get("uses", ())):
        raise WrongError(f"its formulas and its list of what it uses differ in {listing(sorted(differing))}")
    if redo.abandoned_uses != set(step.get("abandoned_uses", ())):
        raise WrongError("its list of what only its fallback used is wrong")
    shown.check_lookups(step.get("lookups", []), redo.base.entries)
    if step["role"] == "check" and "working" in step:
        shown.check_margins(step.get("margins", []), redo.readings[-1])
    elif "margins" in step:
        raise WrongError("it has margins, but no requirement")
    for reading in redo.readings:
        shown.check_substituted(reading)


class Redo:
    """Works one step again, and keeps the readings that it took to do so."""

    def __init__(self, sheet: Sheet, step: Json) -> None:
        name, item = split_name(step["name"])
        self.sheet, self.step, self.unit = sheet, step, step.get("unit", "")
        self.base = Reading(sheet, {}, sheet.shared.list_of.get(name, ""), item, step.get("empirical", {}))
        self.readings: list[Reading] = []
        self.abandoned_uses: set[str] = set()

    def value(self) -> Any:
        step, listed, item = self.step, self.base.for_each, self.base.this
        if item and (not listed or (listed in self.sheet.steps and item not in self.sheet.items(listed))):
            raise WrongError("the ship has no such item")
        if "typed" in step:
            return typed_value(step)
        if listed and not item:
            return self._for_all_items()
        if step["role"] == "input":
            return self._unstated()
        for gate in step.get("applies_when", ()):
            if (answer := self._condition(gate, empirical={})) is not True:
                return answer or Gap(NOT_APPLICABLE)
        found = self._first_case(step.get("cases", []), step.get("working"))
        return Gap(ERROR) if found is None else found

    def _work(self, worked: Json, **changes: Any) -> Any:
        self.readings.append(reading := replace(self.base, worked=worked, **changes))
        return reading.whole(parse(worked["formula"]))

    def _condition(self, worked: Json, **changes: Any) -> bool | Gap:
        answer = flag(self._work(worked, **changes))
        outcome = STATUSES[answer.rank] if isinstance(answer, Gap) else "yes" if answer else "no"
        if worked.get("outcome") != outcome:
            raise WrongError(f"`{worked['formula']}` is recorded as {worked.get('outcome')}, but it is {outcome}")
        return answer

    def _first_case(self, cases: list[Json], working: Json | None) -> Any:
        """None if no case applies."""
        for case in cases:
            if isinstance(answer := self._condition(case), Gap):
                return answer
            if answer:
                if not working:
                    raise WrongError(f"`{case['formula']}` holds, but its formula is not there")
                break
        if not working:
            return None
        if "outcome" in working:
            raise WrongError("its formula has an outcome, as if it were a condition")
        name, along = split_heading(self.step.get("along", ""))
        found = self._work(working, variable=(name, along or "") if self.step["kind"] == "curve" else None)
        if self.step["kind"] == "curve" and isinstance(found := unbounded(found), Amount):
            found = curves.level(found, along or "")
        if not isinstance(found, Amount | curves.Curve) or not self._is_fitted(found.dimension, working):
            return found
        if isinstance(found, Amount):
            return amounts.with_unit(found, self.unit)
        return curves.combined("*", [found, amount(1, self.unit)])

    def _is_fitted(self, dimension: Any, working: Json) -> bool:
        """Whether an empirical formula gives a bare number, which is then read in the step's unit."""
        if dimension or not self.unit or self.step["role"] != "rule":
            return False
        # A rule with `empirical: {}` names nothing, but no other loads if it gives a bare number for a length.
        if unit_of(self.unit)[1]:
            return True
        return "empirical" in self.step and _scale(parse(working["formula"]), self.readings[-1]) == 1

    def _unstated(self) -> Any:
        step = self.step
        cases, split = step.get("cases", []), step.get("fallback_cases", 0)
        fell_back = step["source"] == "fallback" or (step["status"] == "error" and step["source"] == "missing")
        found = self._plausible(self._first_case(cases[:split], step.get("working" if fell_back else "abandoned")))
        if _serves(found):
            if step["source"] != "fallback":
                raise WrongError("its fallback serves, but is not recorded as its source")
            return found
        if step["source"] == "fallback":
            raise WrongError("its fallback gives no value")
        self.abandoned_uses, rest = set(self.base.uses), self._unfinished(found)
        if (step["source"] == "default") != ("working" in step):
            raise WrongError("its source and its default do not go together")
        found = self._plausible(self._first_case(cases[split:], step.get("working")))
        own = self.sheet.as_missing(step["name"])
        return (rest or own) if found is None or found == own else found

    def _unfinished(self, fallback: Any) -> Gap | None:
        """What a failed fallback lacks of a curve, or of the items that the ship states."""
        if self.base.this or not isinstance(gap := unbounded(fallback), Gap):
            return None
        stated = {name.rpartition(".")[2] for name, step in self.sheet.steps.items() if step["source"] == "stated"}
        names = frozenset(name for name in gap.missing if " " in name or ("[" in name and name.split("[")[0] in stated))
        return Gap(gap.rank, names) if names else None

    def _plausible(self, found: Any) -> Any:
        if "range" not in self.step or not isinstance(found, Amount) or found.is_bounded:
            return found
        low, high = (amount(end, self.unit).low for end in self.step["range"])
        return Gap(ERROR) if amounts.order(found.low, low) < 0 or amounts.order(found.low, high) > 0 else found

    def _for_all_items(self) -> Any:
        listed = self.base.for_each
        for gate in self.step.get("applies_when", ()):
            if self._condition(gate, empirical={}) is not False:
                raise WrongError(f"`{gate['formula']}` does not rule it out for the whole ship")
            return Gap(NOT_APPLICABLE)
        names = [f"{self.step['name']}[{item}]" for item in self.sheet.items(listed)]
        self.base.uses.update([listed, *names])
        if isinstance(count := self.sheet.value(listed), Gap):
            return count
        answers = [answer for answer in map(self.sheet.value, names) if answer != Gap(NOT_APPLICABLE)]
        return folded("all", answers) if answers else Gap(NOT_APPLICABLE)


def _serves(fallback: Any) -> bool:
    fallback = unbounded(fallback)
    return fallback.rank == ERROR if isinstance(fallback, Gap) else fallback is not None


def _scale(node: tree.Node, reading: Reading) -> Any:
    """The size of the unit that a formula's value is written in, which tells 5 % from a bare 5."""
    match node:
        case tree.Number(_, unit):
            return unit_of(unit)[0]
        case tree.Name(word) | tree.Call(word) if word in reading.worked.get("names", ()):
            name = reading.worked["names"][word]
            step = reading.sheet.steps.get(name) or reading.sheet.steps.get(f"{name}[{reading.this or 1}]", {})
            return 1 if word in reading.empirical else unit_of(step.get("unit", ""))[0]
        case tree.Name(word) | tree.Call(word) if word in reading.worked.get("tables", ()):
            table, column = reading.worked["tables"][word]
            return unit_of(reading.sheet.shared.table(table).unit(column))[0]
        case tree.Arithmetic("*" | "/" as operator, left, right):
            return _scale(left, reading) * _scale(right, reading) ** (1 if operator == "*" else -1)
        case tree.Arithmetic("^", left, right):
            exponent = replace(reading, uses=set(), entries=[]).whole(right).low
            return _scale(left, reading) ** exponent if exponent.is_Integer and abs(exponent) <= 100 else 1
        case tree.Call("round" | "floor" | "ceil", (_, step_size)):
            return _scale(step_size, reading)
        case tree.Call(word) if word not in ("min", "max", "clamp", "abs", "sum", "quantile", "other", "stated"):
            return 1
    parts = tree.children(node)
    named = (part for part in parts if any(isinstance(one, tree.Name) for one in tree.walk(part)))
    return _scale(next(named, parts[0]), reading) if parts else 1


def _compare(step: Json, found: Any) -> None:
    unit, gap = step.get("unit", ""), unbounded(found)
    status = STATUSES[gap.rank] if isinstance(gap, Gap) else "known"
    if step["status"] != status:
        raise WrongError(f"it is recorded as {step['status']}, but it is {status}")
    if step.get("missing", []) != (missing := sorted(gap.missing) if isinstance(gap, Gap) else []):
        raise WrongError(f"its list of missing inputs should hold {listing(missing) or 'nothing'}")
    if ("fault" in step) != (status == "error"):
        raise WrongError("its fault and its status do not go together")
    expected: dict[str, Any] = {} if isinstance(found, Gap) else {"value": found}
    if isinstance(found, Amount):
        found = in_unit(found, unit)
        ends = {"at_least": found.low, "at_most": found.high} if found.is_bounded else {"value": found.low}
        expected = {word: end for word, end in ends.items() if end.is_finite}
    for word in ("value", "at_least", "at_most"):
        if word not in expected:
            if word in step:
                raise WrongError(f"it has `{word}`, which its working does not give")
        elif isinstance(found, curves.Curve):
            _compare_curve(step, found)
        elif isinstance(found, Amount):
            if step["kind"] not in ("number", "list") or not agrees(step.get(word), expected[word], found.noise):
                raise _differs(step, f"{step.get(word)} {unit}", f"{float(expected[word]):.15g} {unit}")
        elif type(recorded := recorded_value(step)) is not type(found) or recorded != found:
            raise _differs(step, *({True: "yes", False: "no"}.get(one, str(one)) for one in (recorded, found)))


def _differs(step: Json, recorded: str, found: str) -> WrongError:
    origin = step["typed"] if "typed" in step else step["working"]["formula"] if "working" in step else "its items"
    return WrongError(f"the record has {recorded.strip()}, but `{origin}` gives {found.strip()}")


def _compare_curve(step: Json, curve: curves.Curve) -> None:
    value, (scale, along) = step["value"], unit_of(split_heading(step["along"])[1] or "")
    if step["kind"] != "curve" or (curve.dimension or (), curve.along) != (unit_of(step.get("unit", ""))[1], along):
        raise WrongError("its formula does not give a curve in its units")
    for word, end in (("from", curve.start / float(scale)), ("to", curve.end / float(scale))):
        if abs(value.get(word, float("inf")) - end) > 1e-12 * abs(end) if isfinite(end) else word in value:
            raise WrongError(f"its curve runs {word} {end:g}, not {word} {value.get(word)}")
    if value["points"] and value["points"] != curve.points:
        raise WrongError("its points are not those of the curve that it names")
