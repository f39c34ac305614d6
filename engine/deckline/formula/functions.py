"""The registry of mathematical functions: what each takes, what unit it gives, and its sympy form."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import sympy
from sympy.codegen.cfunctions import expm1

from deckline.files.units import PLAIN, parse_unit
from deckline.formula import terms
from deckline.formula.kinds import NUMBER, number
from deckline.formula.terms import Term
from deckline.formula.tree import Call, FormulaError, Node

Builder = Callable[[list[Term], Call], Term]


@dataclass(frozen=True)
class Function:
    usage: str
    summary: str
    least: int
    most: int
    build: Builder


def pi(node: Node) -> Term:
    return terms.constant(180 / parse_unit("rad").scale, PLAIN, node)


def _extreme(operation: Any) -> Builder:
    def build(arguments: list[Term], node: Call) -> Term:
        arguments = terms.alike(arguments, "compare {0} with {1}", node.at)
        return Term(operation(*(term.expression for term in arguments), evaluate=False), arguments[0].kind, node)

    return build


def _clamp(arguments: list[Term], node: Call) -> Term:
    value, low, high = arguments
    if low.exact is not None and high.exact is not None and low.exact * low.unit.scale > high.exact * high.unit.scale:
        raise FormulaError("the lower limit is above the upper one", low.node.at, "Write clamp(x, low, high).")
    return _extreme(sympy.Min)([_extreme(sympy.Max)([value, low], node), high], node)


def _absolute(arguments: list[Term], node: Call) -> Term:
    return Term(sympy.Abs(terms.need(arguments[0], "number").expression, evaluate=False), arguments[0].kind, node)


def _root(arguments: list[Term], node: Call) -> Term:
    return terms.arithmetic("^", arguments[0], terms.constant(Fraction(1, 2), PLAIN, node), node)


def _rounding(operation: Callable[[Any], Any]) -> Builder:
    def build(arguments: list[Term], node: Call) -> Term:
        value = terms.need(arguments[0], "number")
        if len(arguments) == 1 and value.unit.name + value.unit.base().name:
            hint = f"Give the step, as in {node.word}(x, 1 {value.unit.name or value.unit.base().name})."
            raise FormulaError(f"{node.word} needs to know the step for a value with a unit", node.at, hint)
        step = arguments[1] if len(arguments) > 1 else terms.constant(Fraction(1), PLAIN, node)
        if value.unit.dimension and not terms.need(step, "number").unit.dimension:
            hint = f"The step is a size, not a count of decimals: {node.word}(x, 0.01 {value.unit.base().name})."
            raise FormulaError(f"the step `{step.text}` has no unit", step.node.at, hint)
        terms.alike([value, step], "round {0} to {1}", node.at)
        if step.exact is not None and step.exact <= 0:
            raise FormulaError("the step must be above zero", step.node.at, "It is a size, such as 0.01, not a count.")
        steps = terms.plain(terms.arithmetic("/", value, step, node), "the number of steps")
        return terms.arithmetic("*", Term(operation(steps.expression), NUMBER, node), step, node)

    return build


def _of_angle(operation: Any) -> Builder:
    def build(arguments: list[Term], node: Call) -> Term:
        angle, radian = terms.need(arguments[0], "number"), parse_unit("rad")
        if angle.unit.dimension != radian.dimension:
            message = f"{node.word} needs an angle, but `{angle.text}` is {angle.kind.describe()}"
            raise FormulaError(message, angle.node.at, "Multiply a plain number by `1 deg` or `1 rad`.")
        return Term(operation(terms.in_unit(angle, radian).expression, evaluate=False), NUMBER, node)

    return build


def _of_number(operation: Any, unit: str = "") -> Builder:
    def build(arguments: list[Term], node: Call) -> Term:
        value = terms.plain(arguments[0], f"the argument of {node.word}")
        return Term(operation(value.expression, evaluate=False), number(parse_unit(unit)), node)

    return build


def _log10(arguments: list[Term], node: Call) -> Term:
    natural = _of_number(sympy.log)
    ten = terms.constant(Fraction(10), PLAIN, node)
    return terms.arithmetic("/", natural(arguments, node), natural([ten], node), node)


FUNCTIONS = {
    function.usage.partition("(")[0]: function
    for function in (
        Function("min(a, b, ...)", "The least", 2, 99, _extreme(sympy.Min)),
        Function("max(a, b, ...)", "The greatest", 2, 99, _extreme(sympy.Max)),
        Function("clamp(x, low, high)", "x, held between two limits", 3, 3, _clamp),
        Function("abs(x)", "x without its sign", 1, 1, _absolute),
        Function("sqrt(x)", "The square root", 1, 1, _root),
        Function(
            "round(x, step)",
            "The nearest multiple of the step; halves go up",
            1,
            2,
            _rounding(sympy.Function("nearest")),
        ),
        Function(
            "floor(x, step)", "The multiple at or below x", 1, 2, _rounding(lambda x: sympy.floor(x, evaluate=False))
        ),
        Function(
            "ceil(x, step)", "The multiple at or above x", 1, 2, _rounding(lambda x: sympy.ceiling(x, evaluate=False))
        ),
        Function("sin(angle)", "The sine", 1, 1, _of_angle(sympy.sin)),
        Function("cos(angle)", "The cosine", 1, 1, _of_angle(sympy.cos)),
        Function("tan(angle)", "The tangent", 1, 1, _of_angle(sympy.tan)),
        Function("asin(x)", "The angle whose sine is x", 1, 1, _of_number(sympy.asin, "rad")),
        Function("acos(x)", "The angle whose cosine is x", 1, 1, _of_number(sympy.acos, "rad")),
        Function("atan(x)", "The angle whose tangent is x", 1, 1, _of_number(sympy.atan, "rad")),
        Function("ln(x)", "The natural logarithm", 1, 1, _of_number(sympy.log)),
        Function("log10(x)", "The logarithm to base 10", 1, 1, _log10),
        Function("exp(x)", "e to the power x", 1, 1, _of_number(sympy.exp)),
        Function("expm1(x)", "exp(x) - 1, with all its digits when x is small", 1, 1, _of_number(expm1)),
    )
}
