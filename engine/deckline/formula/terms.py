"""Arithmetic on sympy expressions that carry a unit. Nothing is simplified, or `x / x` would hide its fault."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import sympy

from deckline.files.problems import BadValueError, listing, suggest
from deckline.files.units import PLAIN, Unit, parse_unit
from deckline.formula import tree
from deckline.formula.kinds import FLAG, Kind, number
from deckline.formula.printing import to_text
from deckline.formula.tree import FormulaError, Node

MAX_EXPONENT = 100
_MAX_BITS = 1000
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "=": sympy.Eq, "!=": sympy.Ne}


@dataclass(frozen=True)
class Term:
    """Part of a formula. `expression` is its value as a number of `kind.unit`."""

    expression: Any
    kind: Kind
    node: Node

    @property
    def unit(self) -> Unit:
        return self.kind.unit

    @property
    def exact(self) -> Fraction | None:
        return Fraction(self.expression.p, self.expression.q) if self.expression.is_Rational else None

    @property
    def text(self) -> str:
        text = to_text(self.node)
        return text if len(text) <= 40 else text[:37] + "..."


def _bounded(value: Fraction, node: Node) -> Any:
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > _MAX_BITS:
        raise FormulaError("this number is too large, or has too many digits", node.at, "Check the exponents.")
    return sympy.Rational(value.numerator, value.denominator)


def constant(value: Fraction, unit: Unit, node: Node) -> Term:
    return Term(_bounded(value, node), number(unit), node)


def literal(node: tree.Number) -> Term:
    if len(node.digits) > 80 or len(node.digits.lower().partition("e")[2].lstrip("+-")) > 3:
        raise FormulaError("this number is too large, or has too many digits", node.at)
    try:
        return constant(Fraction(node.digits), parse_unit(node.unit, any_case=False), node)
    except BadValueError as fault:
        hint = fault.hint
        if "ambiguous" not in fault.message:
            mended = node.unit.replace("/", " / ") if "/" in node.unit else f"* {node.unit}"
            hint = f"A word straight after a number is a unit. If this is a name, write `{node.digits} {mended}`."
            if fault.hint.endswith("?"):
                hint = f"{fault.hint} {hint}"
        raise FormulaError(fault.message, node.at, hint) from None


def need(term: Term, shape: str) -> Term:
    if term.kind.shape != shape:
        wanted = "a number" if shape == "number" else Kind(shape).describe()  # type: ignore[arg-type]
        hint = (
            "Compare it with something, as in `x > 0`." if shape == "flag" else "Use `cases` to choose a number by it."
        )
        raise FormulaError(f"`{term.text}` is {term.kind.describe()}, where {wanted} is needed", term.node.at, hint)
    return term


def in_unit(term: Term, unit: Unit) -> Term:
    ratio = term.unit.scale / unit.scale
    if term.exact is not None:
        return constant(term.exact * ratio, unit, term.node)
    scaled = sympy.Mul(term.expression, _bounded(ratio, term.node), evaluate=False) if ratio != 1 else term.expression
    return Term(scaled, number(unit), term.node)


def plain(term: Term, role: str) -> Term:
    if need(term, "number").unit.dimension:
        hint = "Divide it by a value in the same unit, or name it under `empirical`."
        raise FormulaError(
            f"{role} must be a plain number, but `{term.text}` is {term.kind.describe()}", term.node.at, hint
        )
    return in_unit(term, PLAIN)


def alike(terms: list[Term], action: str, at: int) -> list[Term]:
    """The terms in one unit. `action` words the error, as in "add {1} to {0}"."""
    first = need(terms[0], "number")
    for other in terms[1:]:
        if need(other, "number").unit.dimension != first.unit.dimension:
            bare = next((term for term in (other, first) if not term.unit.dimension), None)
            hint = f"`{first.text}` is {first.kind.describe()} and `{other.text}` is {other.kind.describe()}."
            if bare:
                hint = f"`{bare.text}` has no unit. Give it one, or mark the rule `empirical`."
            raise FormulaError("cannot " + action.format(first.kind.describe(), other.kind.describe()), at, hint)
    # Converting a constant costs nothing when the kernel runs.
    unit = next((term.unit for term in terms if term.exact is None), first.unit)
    return [in_unit(term, unit) for term in terms]


def negated(term: Term, node: Node) -> Term:
    if (exact := need(term, "number").exact) is not None:
        return constant(-exact, term.unit, node)
    return Term(sympy.Mul(-1, term.expression, evaluate=False), term.kind, node)


def arithmetic(operator: str, left: Term, right: Term, node: Node) -> Term:
    need(left, "number"), need(right, "number")
    if operator == "^":
        return power(left, right, node)
    if operator in "+-":
        left, right = alike([left, right], "add {1} to {0}" if operator == "+" else "subtract {1} from {0}", node.at)
        right = negated(right, right.node) if operator == "-" else right
        if left.exact is not None and right.exact is not None:
            return constant(left.exact + right.exact, left.unit, node)
        return Term(sympy.Add(left.expression, right.expression, evaluate=False), left.kind, node)
    if operator == "/" and right.exact == 0:
        raise FormulaError("division by zero", node.at, f"`{right.text}` is always zero.")
    unit = left.unit * (right.unit if operator == "*" else right.unit**-1)
    _bounded(unit.scale, node)
    if left.exact is not None and right.exact is not None:
        return constant(left.exact * right.exact if operator == "*" else left.exact / right.exact, unit, node)
    factor = right.expression if operator == "*" else sympy.Pow(right.expression, -1, evaluate=False)
    return Term(sympy.Mul(left.expression, factor, evaluate=False), number(unit), node)


def power(base: Term, exponent: Term, node: Node) -> Term:
    exponent = plain(exponent, "an exponent")
    exact = exponent.exact
    if exact is None:
        base = plain(base, "the base of a power that varies")
        return Term(sympy.Pow(base.expression, exponent.expression, evaluate=False), base.kind, node)
    if abs(exact) > MAX_EXPONENT:
        raise FormulaError(f"an exponent may be at most {MAX_EXPONENT}", node.at, "Check it for a slip.")
    if exact.denominator != 1:
        base = in_unit(base, base.unit.base())
    unit = base.unit**exact
    _bounded(unit.scale, node)
    if base.exact is not None and exact.denominator == 1:
        if base.exact == 0 and exact < 0:
            raise FormulaError("division by zero", node.at, f"`{base.text}` is always zero.")
        return constant(base.exact ** int(exact), unit, node)
    return Term(sympy.Pow(base.expression, exponent.expression, evaluate=False), number(unit), node)


def compared(operator: str, left: Term, right: Term, node: Node) -> Term:
    if left.kind.shape == "date":
        need(right, "date")
    else:
        left, right = alike([left, right], "compare {0} with {1}", node.at)
    return Term(_RELATIONS[operator](left.expression, right.expression, evaluate=False), FLAG, node)


def one_of(subject: Term, options: list[Term], node: Node) -> Term:
    if subject.kind.shape == "number":
        raise FormulaError("`is` compares choices, not numbers", node.at, "Use `=` for numbers.")
    if subject.kind.shape == "model":
        need(subject, "text")
    for option in options:
        need(option, subject.kind.shape)
        for known, stated in ((subject, option), (option, subject)):
            choices = known.kind.choices
            if isinstance(stated.node, tree.Literal) and choices and stated.node.value not in choices:
                hint = suggest(str(stated.node.value), choices, f"It is {listing(choices, 'or')}.")
                raise FormulaError(f"`{known.text}` is never {stated.text}", stated.node.at, hint)
    return Term(sympy.Function("one_of")(*(term.expression for term in (subject, *options))), FLAG, node)
