"""Proves that two rule sets give a name the same value, on every ship whose inputs are within their ranges."""

import datetime
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce
from typing import Any

from deckline.analyse.diff.algebra import Algebra, Form, TooLargeError, constant
from deckline.analyse.expressions import as_written
from deckline.analyse.reach import upstream
from deckline.formula import plan
from deckline.formula.kinds import Value
from deckline.formula.plan import Plan
from deckline.rules.rulebook import Case, Definition, Rulebook

_MAY_FAIL = re.compile(r"\b(divide|sqrt|power|log|exp|expm1|asin|acos|tan)\(")
_MOST_POWER = 12


def prove(old: Rulebook, new: Rulebook, name: str, held: Collection[str], tables: Collection[str]) -> bool:
    """The `held` definitions and `tables` are taken to be the same in both. The rest are written out."""
    algebra = Algebra()
    try:
        a, b = (_Side(book, algebra, held, tables).whole(book.definitions[name]) for book in (old, new))
        return all(map(algebra.equal, a, b))
    except (TooLargeError, RecursionError):
        return False


def _exact(value: float) -> Fraction:
    """The number that was written, which a plan holds only as a float."""
    simple = Fraction(value).limit_denominator(10**6)
    return simple if float(simple) == value else Fraction(repr(value))


@dataclass
class _Side:
    """Items are numbered by how deep they lie: 0 is the ship, and a sum within item n runs over item n + 1."""

    book: Rulebook
    algebra: Algebra
    held: Collection[str]
    tables: Collection[str]
    memo: dict[tuple[str, int], Form] = field(default_factory=dict)

    def whole(self, one: Definition) -> tuple[Form, Form]:
        """Its value, and where it applies, about which a formula can ask."""
        item = int(bool(one.for_each))
        return self.value(one, item), self.applies(one, item)

    def applies(self, one: Definition, item: int) -> Form:
        return self.algebra.atom("applies", [self.form(gate.plan, item) for gate in one.gates])

    def value(self, one: Definition, item: int) -> Form:
        """In base units, unless it is a curve."""
        algebra = self.algebra
        if one.role == "input":
            assert one.word is not None
            missing = algebra.atom("missing")
            parts = [self.cases(one, cases, item, missing) for cases in (one.cases, one.default)]
            return self.ranged(algebra.atom(("input", one.word.key, item, _curve_units(one)), parts), one)
        value = self.cases(one, one.cases, item, algebra.atom("no case"))
        for gate in reversed(one.gates):
            value = algebra.choice(self.form(gate.plan, item), value, algebra.atom("not applicable"))
        if one.for_each and one.role != "rule":
            return algebra.atom("for all", [value])
        return value

    def ranged(self, form: Form, one: Definition) -> Form:
        if one.word and one.word.range and one.role == "input" and one.word.range[0] * one.word.range[1] > 0:
            self.algebra.never_zero.add(form.over)
        return form

    def cases(self, one: Definition, cases: Sequence[Case], item: int, last: Form) -> Form:
        algebra = self.algebra
        taken: list[tuple[Form, Form]] = []
        for case in cases:
            value = algebra.scaled(self.form(case.formula.plan, item), _scale(one))
            when = case.when and self.form(case.when.plan, item)
            if not when or any(algebra.equal(when, algebra.negation(earlier)) for earlier, _ in taken):
                last = value
                break
            taken.append((when, value))
        for condition, value in reversed(taken):
            last = algebra.choice(condition, value, last)
        return last

    def reference(self, part: plan.Reference, this: int) -> Form:
        algebra, one = self.algebra, self.book.definitions[part.name]
        item = {"ship": 0, "this": this, "each": this + 1}[part.whose]
        if part.ask == "applies":
            return algebra.atom(("applies", one.name, item)) if one.name in self.held else self.applies(one, item)
        if part.ask == "given" and one.role != "input":
            return constant(1)
        if part.ask != "value" and one.role == "input":
            assert one.word is not None
            found = algebra.atom((part.ask, one.word.key, item, _curve_units(one)))
            return found if part.ask == "given" else algebra.scaled(found, 1 / _scale(one))
        if one.name in self.held:
            found = self.ranged(algebra.atom(("name", one.name, item, _curve_units(one))), one)
        elif (found := self.memo.get((one.name, item))) is None:  # type: ignore[assignment]
            found = self.memo[one.name, item] = self.value(one, item)
        return algebra.scaled(found, 1 / _scale(one))

    def form(self, part: Plan, item: int) -> Form:
        algebra = self.algebra
        algebra.spend(1)
        match part:
            case plan.Constant(value):
                return self.literal(value)
            case plan.Reference():
                return self.reference(part, item)
            case plan.Kernel(_, arguments):
                return self.expression(as_written(part), [self.form(one, item) for one in arguments])
            case plan.Logic("not", (inner,)):
                return algebra.negation(self.form(inner, item))
            case plan.Logic(operator, operands):
                # An earlier operand may guard a later one against failing.
                any_order = not any(map(self.may_fail, operands))
                join = algebra.conjunction if operator == "and" else algebra.disjunction
                return join([self.form(one, item) for one in operands], any_order)
            case plan.Lookup():
                return self.lookup(part, item)
            case plan.Aggregate(operation, over, term, where, others):
                word = self.book.definitions[over].word
                kept = algebra.atom("where", [self.form(where, item)] if where else [])
                key = operation, word and word.key, others, item, kept.over
                return algebra.scaling_atom(key, [self.form(term, item)])
            case plan.Cell(table, column):
                return algebra.atom(("cell", self.column(table, column)))
            case plan.OverRows(fold, _, _, where):
                return algebra.atom(("rows", fold, bool(where)), [self.form(one, item) for one in plan.parts(part)])
        operation = type(part).__name__, getattr(part, "name", "")  # type: ignore[assignment]
        return algebra.atom(operation, [self.form(one, item) for one in plan.parts(part)])

    def literal(self, value: Value) -> Form:
        if isinstance(value, datetime.date):
            return constant(value.toordinal())
        if isinstance(value, bool | float):
            return constant(_exact(float(value)))
        return self.algebra.atom(("text", value))

    def lookup(self, part: plan.Lookup, item: int) -> Form:
        algebra, table = self.algebra, self.book.tables[part.table]
        keys = [
            algebra.scaled(self.form(key, item), kind.unit.scale)
            for key, kind in zip(part.keys, table.key_kinds, strict=True)
        ]
        found = algebra.atom(("table", self.column(part.table, part.column)), keys)
        return algebra.scaled(found, 1 / table.columns[part.column].unit.scale)

    def column(self, name: str, column: str) -> Any:
        """What tells one column of values from another."""
        table = self.book.tables[name]
        units = tuple(kind.unit.scale for kind in table.columns.values())
        if name in self.tables:
            return name, column
        axes = tuple((axis.lookup, axis.holds_below, axis.holds_above) for axis in table.axes)
        return axes, units, table.cells, list(table.columns).index(column)

    def expression(self, node: Any, arguments: list[Form]) -> Form:
        algebra = self.algebra
        if node.is_Symbol:
            return arguments[int(node.name[1:])]
        if node.is_Rational:
            return constant(node)
        name = node.func.__name__
        parts = [self.expression(one, arguments) for one in (_flattened(node) if name in ("Min", "Max") else node.args)]
        match name:
            case "Add":
                return reduce(algebra.add, parts)
            case "Mul":
                return reduce(algebra.times, parts)
            case "Pow" if node.exp.is_Integer and abs(node.exp) <= _MOST_POWER:
                return algebra.power(parts[0], int(node.exp))
            case "Max":
                return algebra.scaling_atom("max", parts)
            case "Min":
                return algebra.scaled(algebra.scaling_atom("max", [algebra.scaled(one, -1) for one in parts]), -1)
            case "Abs":
                return algebra.scaling_atom("max", [parts[0], algebra.scaled(parts[0], -1)])
            case "StrictGreaterThan" | "LessThan" | "StrictLessThan" | "GreaterThan":
                a, b = parts if name in ("StrictGreaterThan", "LessThan") else reversed(parts)
                exceeds = algebra.is_positive(algebra.minus(a, b))
                return exceeds if name.startswith("Strict") else algebra.negation(exceeds)
            case "Equality":
                return algebra.is_zero(algebra.minus(*parts))
            case "Unequality":
                return algebra.negation(algebra.is_zero(algebra.minus(*parts)))
            case "one_of":
                tests = [algebra.is_zero(algebra.minus(parts[0], option)) for option in parts[1:]]
                # `is one of` needs every option, where `or` is content with the first that holds.
                if all(not one.needs or self.is_text(one) for one in parts[1:]) or len(tests) == 1:
                    return algebra.disjunction(tests, any_order=True)
        return algebra.atom(name, parts)

    def is_text(self, form: Form) -> bool:
        return bool(self.algebra.operations.get(form.over, ("",))[0] == "text")

    def may_fail(self, part: Plan) -> bool:
        named = [one.name for one in plan.walk(part) if isinstance(one, plan.Reference)]
        rules = [d for name in upstream(self.book, named) if (d := self.book.definitions[name]).role != "input"]
        plans = [part, *(formula.plan for rule in rules for formula in rule.formulas())]
        return any(rule.cases and rule.cases[-1].when for rule in rules) or any(
            isinstance(one, plan.Lookup | plan.Routine | plan.OverRows)
            or (isinstance(one, plan.Aggregate) and one.operation in ("min", "max"))
            or (isinstance(one, plan.Kernel) and _MAY_FAIL.search(one.code))
            for whole in plans
            for one in plan.walk(whole)
        )


def _flattened(node: Any) -> list[Any]:
    return [part for one in node.args for part in (_flattened(one) if one.func is node.func else [one])]


def _scale(one: Definition) -> Fraction:
    return one.kind.unit.scale if one.kind.shape == "number" else Fraction(1)


def _curve_units(one: Definition) -> Any:
    return one.kind.along and (one.kind.unit.scale, one.kind.along.scale, one.kind.family)
