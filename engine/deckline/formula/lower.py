"""Checks a tree's kinds and dimensions, and turns it into a plan for the evaluator."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from deckline.formula import lower_curves, lower_rows, plan, terms, tree
from deckline.formula.functions import FUNCTIONS, pi
from deckline.formula.kernel import argument, build_kernel
from deckline.formula.kinds import DATE, FLAG, NUMBER, Kind, number, several
from deckline.formula.plan import Plan
from deckline.formula.routines import ROUTINES
from deckline.formula.setting import Meaning, Setting
from deckline.formula.terms import Term
from deckline.formula.tree import FormulaError, Node

AGGREGATES = ("sum", "max", "min", "any", "all", "count", "together")
QUESTIONS = ("given", "stated", "applies")
BUILT_IN = frozenset({*FUNCTIONS, *ROUTINES, *AGGREGATES, *QUESTIONS, "other", "position", "quantile"})
CONSTANTS = ("pi", "π")


def lower(node: Node, setting: Setting, fit: Callable[[Term], Term] = lambda term: term) -> tuple[Plan, Kind]:
    """`fit` checks the whole formula's kind and puts it in the unit that the caller wants."""
    lowering = _Lowering()
    term = fit(lowering.term(node, setting))
    arguments = tuple(lowering.arguments)
    if term.exact is not None:
        return plan.Constant(float(term.exact)), term.kind
    if term.expression.is_Symbol:
        return arguments[int(term.expression.name[1:])], term.kind
    return build_kernel(term.expression, arguments), term.kind


def lower_condition(node: Node, setting: Setting) -> Plan:
    return lower(node, setting, lambda term: terms.need(term, "flag"))[0]


class _Lowering:
    """Builds one kernel. What may have no need of some operand, such as `and`, becomes an argument to it."""

    def __init__(self) -> None:
        self.arguments: list[Plan] = []

    def bind(self, part: Plan, kind: Kind, node: Node) -> Term:
        if not isinstance(part, plan.Reference) or part not in self.arguments:
            self.arguments.append(part)
            return Term(argument(len(self.arguments) - 1), kind, node)
        return Term(argument(self.arguments.index(part)), kind, node)

    def term(self, node: Node, setting: Setting) -> Term:
        match node:
            case tree.Number():
                return terms.literal(node)
            case tree.Literal(value):
                kind = (
                    FLAG
                    if isinstance(value, bool)
                    else Kind("text", choices=(value,))
                    if isinstance(value, str)
                    else DATE
                )
                return self.bind(plan.Constant(value), kind, node)
            case tree.Name(word):
                return self.name(node, setting, "value") if word in setting.names else self.unlisted(node, setting)
            case tree.Group(inner):
                return self.term(inner, setting)
            case tree.Negate(inner):
                return terms.negated(self.term(inner, setting), node)
            case tree.Arithmetic(operator, left, right):
                return terms.arithmetic(operator, self.term(left, setting), self.term(right, setting), node)
            case tree.Compare((operator,), (left, right)):
                first = self.term(left, setting)
                if first.kind.shape in ("text", "flag") and operator in ("=", "!="):
                    return self.term(tree.Is(left, (right,), operator == "!=", at=node.at), setting)
                return terms.compared(operator, first, self.term(right, setting), node)
            case tree.Compare():
                return self.logic("and", links(node), node, setting)
            case tree.Is(subject, options, False):
                return terms.one_of(self.term(subject, setting), [self.term(o, setting) for o in options], node)
            case tree.Is():
                return self.logic("not", (replace(node, negated=False),), node, setting)
            case tree.Not(inner):
                return self.logic("not", (inner,), node, setting)
            case tree.Logic(operator, operands):
                return self.logic(operator, operands, node, setting)
        assert isinstance(node, tree.Call)
        return self.call(node, setting)

    def logic(self, operator: Any, operands: tuple[Node, ...], node: Node, setting: Setting) -> Term:
        return self.bind(plan.Logic(operator, tuple(lower_condition(o, setting) for o in operands)), FLAG, node)

    def unlisted(self, node: tree.Name, setting: Setting) -> Term:
        if setting.along and node.word == setting.variable:
            term = self.bind(plan.Variable(), number(setting.along), node)
            return self.as_empirical(term, node.word, setting)
        if column := setting.tables.get(node.word):
            if column.table != setting.rows_of:
                hint = f"Look a value up, as in {node.word}(...), or use it inside sum, max, min or quantile."
                raise FormulaError(f"`{node.word}` has a value for each row of a table", node.at, hint)
            term = self.bind(plan.Cell(column.table, column.column), column.kind, node)
            return self.as_empirical(term, node.word, setting)
        if node.word not in CONSTANTS:
            hint = "It varies along the curve, so it can stand only in the curve's own formula."
            raise FormulaError(f"`{node.word}` cannot be used here", node.at, hint)
        return pi(node)

    def as_empirical(self, term: Term, word: str, setting: Setting) -> Term:
        if word not in setting.empirical:
            return term
        fit = lower_curves.fitted(number(setting.empirical[word]), "`empirical`")
        return replace(fit(term), kind=NUMBER)

    def read(
        self, curve: Plan, kind: Kind, node: tree.Name | tree.Call, given: tuple[Node, ...], setting: Setting
    ) -> Term:
        # The variable keeps its unit as the place at which another curve is read.
        plain = {word: unit for word, unit in setting.empirical.items() if given or word != setting.variable}
        part = lower_curves.reading(curve, kind, node.word, given, node.at, replace(setting, empirical=plain), lower)
        return self.bind(part, number(kind.unit), node)

    def name(self, node: tree.Name, setting: Setting, ask: Any) -> Term:
        meaning = setting.names[node.word]
        reference = plan.Reference(meaning.name, _whose(node, meaning, setting), ask)
        if ask in ("given", "applies"):
            return self.bind(reference, FLAG, node)
        if meaning.kind.shape == "list":
            raise FormulaError(
                f"`{node.word}` is a list", node.at, f"Use count({node.word}), or sum one of its fields."
            )
        if meaning.kind.along:
            return self.read(reference, meaning.kind, node, (), setting)
        return self.as_empirical(self.bind(reference, meaning.kind, node), node.word, setting)

    def call(self, node: tree.Call, setting: Setting) -> Term:
        word, first = node.word, node.arguments[0]
        own = word in setting.tables or (word in setting.names and setting.names[word].kind.along)
        if not own and (word == "quantile" or (word in AGGREGATES and len(node.arguments) == 1)):
            return self.aggregate(node, setting)
        if node.where:
            hint = "It goes with one value in sum, max, min, any, all or count."
            raise FormulaError("`where` cannot be used here", node.where.at, hint)
        if word in setting.tables:
            return self.lookup(node, setting)
        if (meaning := setting.names.get(word)) and meaning.kind.along:
            curve = plan.Reference(meaning.name, _whose(tree.Name(word, at=node.at), meaning, setting))
            return self.read(curve, meaning.kind, node, node.arguments, setting)
        if word in ROUTINES:
            part, kind = lower_curves.routine(node, setting, lower)
            return self.read(part, kind, node, (), setting) if kind.along else self.bind(part, kind, node)
        if word in FUNCTIONS:
            function = FUNCTIONS[word]
            if not function.least <= len(node.arguments) <= function.most:
                raise FormulaError(f"{word} has the wrong number of values", node.at, f"Write {function.usage}.")
            return function.build([self.term(part, setting) for part in node.arguments], node)
        if len(node.arguments) != 1:
            raise FormulaError(f"{word} takes one value", node.at, "Join the values with an operator.")
        if word == "other":
            if not setting.for_each or setting.over != setting.for_each:
                hint = "It stands inside sum, max, min, any, all or count, in a rule with `for_each`."
                raise FormulaError("other(...) cannot be used here", node.at, hint)
            return self.term(first, replace(setting, other=True))
        if not isinstance(first, tree.Name) or first.word not in setting.names:
            raise FormulaError(f"{word} takes one name", first.at, f"Write {word}(name).")
        if word == "position":
            meaning = setting.names[first.word]
            if meaning.kind.shape != "list":
                raise FormulaError("position takes the name of a list", first.at, "Write position(superstructures).")
            whose = _whose(first, replace(meaning, list_name=meaning.name), setting)
            return self.bind(plan.Reference(meaning.name, whose, "position"), NUMBER, node)
        if setting.names[first.word].is_input == (word == "applies"):
            wanted = "a rule" if word == "applies" else "an input"
            hint = "given and stated ask about inputs; applies asks about rules."
            raise FormulaError(f"`{first.word}` is not {wanted}", first.at, hint)
        return self.name(first, setting, word)

    def lookup(self, node: tree.Call, setting: Setting) -> Term:
        column = setting.tables[node.word]
        if len(node.arguments) != len(column.keys):
            wanted = " and ".join(kind.describe() for kind in column.keys)
            raise FormulaError(f"`{node.word}` has the wrong number of keys", node.at, f"It is looked up by {wanted}.")

        def key(part: Node, kind: Kind) -> Plan:
            def fit(term: Term) -> Term:
                if (term.kind.shape, term.unit.dimension) != (kind.shape, kind.unit.dimension):
                    message = f"`{node.word}` is looked up by {kind.describe()}, not by {term.kind.describe()}"
                    raise FormulaError(message, part.at, "Check the unit in the table's heading.")
                return terms.in_unit(term, kind.unit) if kind.shape == "number" else term

            return lower(part, setting, fit)[0]

        keys = tuple(map(key, node.arguments, column.keys))
        return self.bind(plan.Lookup(column.table, column.column, keys), column.kind, node)

    def aggregate(self, node: tree.Call, setting: Setting) -> Term:
        if setting.over or setting.rows_of:
            raise FormulaError(
                f"{node.word} cannot stand inside another sum", node.at, "Make it a rule with `for_each`."
            )
        if node.word == "quantile" or lower_rows.tables_named(node, setting):
            return self.bind(*lower_rows.over_rows(node, setting, lower), node)
        over = _list_of(node, setting)
        inside = replace(setting, over=over)
        first = node.arguments[0]
        where = lower_condition(node.where, inside) if node.where else None
        operation, kind = node.word, FLAG
        if node.word == "count":
            named = first.arguments[0] if isinstance(first, tree.Call) and first.word == "other" else first
            if (
                not isinstance(named, tree.Name)
                or named.word not in setting.names
                or setting.names[named.word].name != over
            ):
                raise FormulaError("count takes the name of a list", first.at, f"Write count({over} where ...).")
            operation, (term, kind) = "sum", lower(tree.Number("1"), inside)
        elif node.word in ("any", "all"):
            term = lower_condition(first, inside)
        elif node.word == "together":
            term, member = lower(first, inside, lower_rows.as_member)
            kind = several(member)
        else:
            term, kind = lower(first, inside, lambda found: terms.need(found, "number"))
        return self.bind(plan.Aggregate(operation, over, term, where, over == setting.for_each, kind, node), kind, node)


def links(chain: tree.Compare) -> tuple[tree.Compare, ...]:
    """`a < b < c` as `a < b` and `b < c`."""
    return tuple(
        tree.Compare((operator,), chain.operands[n : n + 2], at=chain.operands[n + 1].at if n else chain.at)
        for n, operator in enumerate(chain.operators)
    )


def _whose(node: tree.Name, meaning: Meaning, setting: Setting) -> plan.Whose:
    if not meaning.list_name:
        return "ship"
    if meaning.list_name == setting.for_each:
        return "each" if setting.other else "this"
    if meaning.list_name == setting.over:
        return "each"
    hint = f"Use it inside sum, max, any or all, or give this rule `for_each: {meaning.list_name}`."
    raise FormulaError(f"`{node.word}` has a value for each of the {meaning.list_name}", node.at, hint)


def _list_of(node: tree.Call, setting: Setting) -> str:
    """The list that an aggregate runs over, which the names inside it show."""
    inner = list(tree.walk(node))
    if setting.for_each and any(isinstance(part, tree.Call) and part.word == "other" for part in inner):
        return setting.for_each
    meanings = [
        setting.names[p.word] for p in inner if isinstance(p, tree.Name | tree.Call) and p.word in setting.names
    ]
    lists = {m.name if m.kind.shape == "list" else m.list_name for m in meanings} - {""}
    if len(lists - {setting.for_each}) == 1:
        return (lists - {setting.for_each}).pop()
    if lists == {setting.for_each}:
        hint = (
            "Here a bare name means this item. Write other(name) for the others, or make the total a rule of its own."
        )
    elif lists:
        hint = "It names fields of two lists. Make one of them a rule of its own."
    else:
        hint = "Name a field of a list inside it" + (", or give two values." if node.word in ("min", "max") else ".")
    raise FormulaError(f"cannot tell which list {node.word} runs over", node.at, hint)
