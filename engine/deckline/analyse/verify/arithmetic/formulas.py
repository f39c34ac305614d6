"""Works out one recorded formula from the recorded values of the steps that it names."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

from deckline.analyse.verify.arithmetic import amounts, curves
from deckline.analyse.verify.arithmetic.amounts import (
    ERROR,
    NOT_APPLICABLE,
    OWN_FAULT,
    UNDETERMINED,
    ZERO,
    Amount,
    CannotCheckError,
    Gap,
    WrongError,
    amount,
    unbounded,
    worst,
)
from deckline.analyse.verify.arithmetic.functions import FUNCTIONS, OPERATORS, PI
from deckline.analyse.verify.arithmetic.measures import MEASURES, measure
from deckline.analyse.verify.arithmetic.sheet import Json, Sheet
from deckline.analyse.verify.arithmetic.tables import Entry
from deckline.formula import tree
from deckline.formula.tree import Node

AGGREGATES = ("sum", "max", "min", "any", "all", "count", "together")
QUESTIONS = ("given", "stated", "applies")


def is_aggregate(node: Node) -> bool:
    return isinstance(node, tree.Call) and node.word in AGGREGATES and len(node.arguments) == 1


def links(chain: tree.Compare) -> list[tree.Compare]:
    return [tree.Compare((operator,), chain.operands[n : n + 2]) for n, operator in enumerate(chain.operators)]


def flag(value: Any) -> bool | Gap:
    if not isinstance(value, bool | Gap):
        raise WrongError("its formula has no yes or no where it needs one")
    return value


def joined(decisive: bool, left: bool | Gap, right: bool | Gap) -> bool | Gap:
    """`or` if yes is decisive, and otherwise `and`. An error on the left is never passed over."""
    if isinstance(left, bool):
        return left if left is decisive else right
    if right is decisive and left.rank != ERROR:
        return decisive
    if isinstance(right, Gap) and left.rank == right.rank == UNDETERMINED:
        return Gap(UNDETERMINED, left.missing | right.missing)
    return left


def folded(operation: str, terms: list[Any]) -> Any:
    if operation in ("any", "all"):
        decisive = operation == "any"
        return reduce(lambda total, term: joined(decisive, total, flag(term)), terms, not decisive)  # type: ignore[arg-type, return-value]
    if gap := worst(terms):
        return gap
    if operation == "together":
        raise CannotCheckError("it gathers values for a routine")
    if operation in ("sum", "count"):
        return reduce(amounts.add, terms, Amount(ZERO, ZERO, None))
    return FUNCTIONS[operation](*terms) if terms else Gap(ERROR)


def quantile(values: list[Amount], weights: list[Amount], shares: list[Amount]) -> Amount | Gap:
    whole, below = sum(weight.low for weight in weights), ZERO
    if whole > 0 and all(weight.low >= 0 for weight in weights) and 0 <= shares[0].low <= 1:
        for value, weight in sorted(zip(values, weights, strict=True), key=lambda pair: pair[0].low):
            below += weight.low
            if below > 0 and amounts.order(below, shares[0].low * whole) >= 0:
                return value
    return Gap(ERROR)


@dataclass(frozen=True)
class Reading:
    """One formula of one step. `this` is the step's item, and `each` the one that an aggregate has reached.

    `row` is the row that a total over a table has reached.
    `variable` is the name and unit of what a curve runs along. `uses` and `entries` gather what was needed.
    """

    sheet: Sheet
    worked: Json
    for_each: str = ""
    this: int | None = None
    empirical: dict[str, str] = field(default_factory=dict)
    each: int | None = None
    row: int | None = None
    other: bool = False
    variable: tuple[str, str] | None = None
    uses: set[str] = field(default_factory=set)
    entries: list[Entry] = field(default_factory=list)

    def whole(self, node: Node) -> Any:
        """The value of a part that is worked on its own, such as a condition or a key."""
        value = self.part(node)
        if isinstance(value, Gap):
            return Gap(ERROR) if value.rank == OWN_FAULT else value
        if isinstance(value, Amount) and not value.is_bounded:
            return replace(value, lacks=frozenset()) if value.lacks else value
        if isinstance(value, Amount) and value.low.is_infinite and value.high.is_infinite:
            return unbounded(value)
        return value

    def part(self, node: Node) -> Any:
        self.sheet.shared.spend()
        match node:
            case tree.Number(digits, unit):
                if len(digits) > 80 or len(digits.lower().partition("e")[2]) > 4:
                    raise WrongError("its formula holds a number that is too large")
                return amount(digits, unit)
            case tree.Literal(value):
                return value
            case tree.Name():
                return self._name(node.word)
            case tree.Group(inner):
                return self.part(inner)
            case tree.Negate(inner):
                return self._apply("*", OPERATORS["*"], [amount(-1), self.part(inner)])
            case tree.Arithmetic(operator, left, right):
                return self._apply(operator, OPERATORS[operator], [self.part(left), self.part(right)])
            case tree.Compare((operator,), (left, right)):
                return _compared(self.part(left), operator, self.part(right))
            case tree.Compare():
                return self.part(tree.Logic("and", tuple(links(node))))
            case tree.Is(subject, options, negated):
                values = [self.part(one) for one in (subject, *options)]
                return worst(values) or (values[0] in values[1:]) != negated
            case tree.Not(inner):
                answer = flag(self.whole(inner))
                return answer if isinstance(answer, Gap) else not answer
            case tree.Logic(operator, operands):
                decisive = operator == "or"
                answer = not decisive
                for operand in operands:
                    if answer is not decisive:
                        answer = joined(decisive, answer, flag(self.whole(operand)))
                return answer
        assert isinstance(node, tree.Call)
        return self._call(node)

    def step_name(self, word: str) -> str:
        if word not in self.worked.get("names", ()):
            raise WrongError(f"the record does not say what `{word}` stands for")
        name = self.worked["names"][word]
        if not (listed := self.sheet.shared.list_of.get(name)):
            return str(name)
        return f"{name}[{self.this if listed == self.for_each and not self.other else self.each}]"

    def _used(self, name: str) -> Any:
        self.uses.add(name)
        return self.sheet.value(name)

    def _name(self, word: str) -> Any:
        if word in self.worked.get("names", ()):
            value = self._used(self.step_name(word))
        elif self.variable and word == self.variable[0]:
            value = curves.variable(self.variable[1])
        elif self.row is not None and word in self.worked["tables"]:
            table, column = self.worked["tables"][word]
            value = self.sheet.shared.table(table).cell(column, self.row)
        else:
            return PI if word in ("pi", "π") else self.step_name(word)
        if word not in self.empirical or isinstance(value, Gap):
            return value
        if isinstance(value, curves.Curve):
            return curves.combined("/", [value, amount(1, self.empirical[word])])
        return amounts.in_unit(value, self.empirical[word])

    def _apply(self, word: str, function: Callable[..., Amount], values: list[Any]) -> Any:
        if any(isinstance(value, curves.Curve) for value in values):
            return worst(values := list(map(unbounded, values))) or curves.combined(word, values)
        if gap := worst(values):
            return gap
        if not all(isinstance(value, Amount) for value in values):
            raise WrongError(f"its formula gives `{word}` something that is not a number")
        try:
            return function(*values)
        except ArithmeticError:
            return Gap(OWN_FAULT)

    def _call(self, node: tree.Call) -> Any:
        word, first = node.word, node.arguments[0]
        if word in self.worked.get("tables", ()):
            table, column = self.worked["tables"][word]
            return self._look_up(table, column, node)
        if table := self.table_under(node):
            return self._over_rows(table, node)
        if word == "position" and isinstance(first, tree.Name):
            self._used(listed := self.step_name(first.word))
            return amount((self.this if listed == self.for_each and not self.other else self.each) or 0)
        if is_aggregate(node):
            return self.aggregate(node)[0]
        if word in QUESTIONS and isinstance(first, tree.Name):
            return self._question(word, first.word)
        if word == "other":
            return replace(self, other=True).part(first)
        if word in FUNCTIONS:
            return self._apply(word, FUNCTIONS[word], [self.part(one) for one in node.arguments])
        if word in MEASURES:
            values = [self.whole(one) for one in node.arguments]
            return measure(word, values, self.sheet.shared.spend)
        if word in self.worked.get("names", ()) and self.sheet.step(self.step_name(word))["kind"] == "curve":
            values = [self._used(self.step_name(word)), *(unbounded(self.whole(one)) for one in node.arguments)]
            return worst(values) or curves.read(*values)
        # A routine that lacks one of its values was never called.
        if gap := worst([unbounded(self.whole(one)) for one in node.arguments]):
            return gap
        raise CannotCheckError(f"it calls the routine {word}")

    def _question(self, question: str, word: str) -> Any:
        name = self.step_name(word)
        if question == "applies":
            self.uses.add(name)
            step = self.sheet.step(name)
            if step.get("gated"):
                raise CannotCheckError(f"it asks whether {name} applies, and that rule is overridden")
            outcome = step.get("applies_when", [{"outcome": "yes"}])[-1].get("outcome")
            return self.sheet.value(name) if outcome in ("undetermined", "error") else outcome == "yes"
        step = self.sheet.steps.get(name, {"role": "input", "source": "missing"})
        if step["source"] == "stated":
            self.uses.add(name)
        given = step["role"] != "input" or step["source"] == "stated"
        return given if question == "given" else self._name(word) if given else self.sheet.as_missing(name)

    def _look_up(self, name: str, column: str, node: tree.Call) -> Any:
        keys, table = [unbounded(self.whole(key)) for key in node.arguments], self.sheet.shared.table(name)
        if gap := worst(keys):
            return gap
        if any(isinstance(key, curves.Curve) for key in keys):
            return curves.looked_up(table, column, keys)
        self.sheet.shared.spend(2 ** len(keys))
        try:
            entry = table.look_up(column, keys)
        except ArithmeticError:
            return Gap(ERROR)
        self.entries.append(entry)
        return entry.value if isinstance(entry.value, str) else amounts.with_unit(entry.value, table.unit(column))

    def table_under(self, node: tree.Call) -> str:
        """The table over whose rows it runs, if any."""
        tables = self.worked.get("tables", {}) if is_aggregate(node) or node.word == "quantile" else {}
        columns = (one.word for one in tree.walk(node) if isinstance(one, tree.Name) and one.word in tables)
        return next((tables[word][0] for word in columns), "")

    def _over_rows(self, table: str, node: tree.Call) -> Any:
        """Only a plain total: one of arithmetic on cells and on values that are all known."""
        declined = CannotCheckError("it runs over the rows of a table, and is no plain total")
        for part in (one for child in tree.children(node) for one in tree.walk(child)):
            if isinstance(part, tree.Call) and (part.word not in FUNCTIONS or is_aggregate(part)):
                raise declined
            is_fixed = isinstance(part, tree.Name) and part.word not in self.worked["tables"]
            if is_fixed and isinstance(unbounded(self.part(part)), Gap | curves.Curve):
                raise declined
        rows = [replace(self, row=n) for n in range(len(self.sheet.shared.table(table).stated["rows"]))]
        kept = [flag(row.whole(node.where)) if node.where else True for row in rows]
        rows = [row for row, keep in zip(rows, kept, strict=True) if keep]
        terms = [[row.whole(argument) for row in rows] for argument in node.arguments]
        if any(map(worst, (kept, *terms))):
            raise declined
        return quantile(*terms) if node.word == "quantile" else folded(node.word, terms[0])

    def aggregate(self, node: tree.Call) -> tuple[Any, list[int]]:
        """Its value, and the items that had a say."""
        if self.each is not None:
            raise WrongError("its formula has one sum inside another")
        listed = self._list_of(node)
        if isinstance(count := self._used(listed), Gap):
            return count, []
        terms = {}
        for item in self.sheet.items(listed):
            if listed == self.for_each and item == self.this:
                continue
            inside = replace(self, each=item)
            term: Any = flag(inside.whole(node.where)) if node.where else True
            if term is False:
                continue
            if term is True:
                term = amount(1) if node.word == "count" else unbounded(inside.whole(node.arguments[0]))
            if term != Gap(NOT_APPLICABLE):
                terms[item] = term
        return folded(node.word, list(terms.values())), list(terms)

    def _list_of(self, node: tree.Call) -> str:
        words = {part.word for part in tree.walk(node) if isinstance(part, tree.Name | tree.Call)}
        if self.for_each and "other" in words:
            return self.for_each
        names = {self.worked["names"][word] for word in words if word in self.worked.get("names", ())}
        whole_lists = {name for name in names if self.sheet.steps.get(name, {}).get("kind") == "list"}
        lists = ({self.sheet.shared.list_of.get(name, "") for name in names} | whole_lists) - {"", self.for_each}
        if len(lists) != 1:
            raise WrongError(f"the record does not show which list {node.word} runs over")
        return str(lists.pop())


def _compared(left: Any, operator: str, right: Any) -> bool | Gap:
    if gap := worst([left, right]):
        return gap
    if isinstance(left, Amount) and isinstance(right, Amount):
        return amounts.compare(left, operator, right)
    if type(left) is not type(right) or not (isinstance(left, datetime.date) or operator in ("=", "!=")):
        raise WrongError("its formula compares things that cannot be compared")
    return (left > right) - (left < right) in amounts.HOLDS[operator]
