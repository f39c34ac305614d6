"""Generated kernels against exact arithmetic. Each formula's text and its reference value are built side by side."""

import operator
from dataclasses import dataclass, field

import numpy as np
import sympy
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from deckline.files.units import PLAIN, parse_unit
from deckline.formula import numerics, plan, terms
from deckline.formula.kinds import number
from deckline.formula.lower import lower
from deckline.formula.parse import parse
from deckline.formula.setting import Meaning, Setting
from deckline.formula.tree import FormulaError

R = sympy.Rational
UNITS = {"x": "", "y": "", "a": "m", "b": "ft"}
SETTING = Setting({name: Meaning(name, number(parse_unit(unit))) for name, unit in UNITS.items()})
FOOT = R(3048, 10000)


class NoValueError(Exception):
    pass


@dataclass(frozen=True)
class Sample:
    """`exact` takes the inputs as rationals."""

    text: str
    exact: object = field(repr=False)


def real(value):
    if not value.is_real:
        raise NoValueError
    return value


def unary(pattern, function):
    return lambda u: Sample(pattern.format(u.text), lambda v: real(function(u.exact(v))))


def binary(pattern, function):
    return lambda u, w: Sample(pattern.format(u.text, w.text), lambda v: real(function(u.exact(v), w.exact(v))))


RATIONAL_UNARY = [
    unary("(-{})", operator.neg),
    unary("abs({})", abs),
    unary("({})^2", lambda u: u**2),
    unary("({})^3", lambda u: u**3),
    unary("({})^-2", lambda u: u**-2),
    unary("({})^0", lambda u: R(1)),
    unary("floor({})", sympy.floor),
    unary("ceil({})", sympy.ceiling),
    unary("round({}, 0.5)", lambda u: sympy.floor(2 * u + R(1, 2)) / 2),
    unary("clamp({}, -1, 2)", lambda u: min(max(u, R(-1)), R(2))),
]
BINARY = [
    binary("({} + {})", operator.add),
    binary("({} - {})", operator.sub),
    binary("({} * {})", operator.mul),
    binary("({} / {})", operator.truediv),
    binary("min({}, {})", min),
    binary("max({}, {})", max),
]
OUTERMOST = [
    unary("{}", lambda u: u),
    unary("sqrt({})", sympy.sqrt),
    unary("({})^1.5", lambda u: u ** R(3, 2)),
    unary("ln({})", sympy.log),
    unary("log10({})", lambda u: sympy.log(u) / sympy.log(10)),
    unary("exp(-abs({}))", lambda u: sympy.exp(-abs(u))),
    unary("sin({} * 1 deg)", lambda u: sympy.sin((u * sympy.pi / 180).evalf(40))),
    unary("atan({}) / 1 deg", lambda u: sympy.atan(u) * 180 / sympy.pi),
]

leaves = st.sampled_from(
    [
        Sample("x", lambda v: v["x"]),
        Sample("y", lambda v: v["y"]),
        Sample("(a / 50 cm)", lambda v: v["a"] * 2),
        Sample("(b / 1 m)", lambda v: v["b"] * FOOT),
        Sample("((a - b) / 1 ft)", lambda v: v["a"] / FOOT - v["b"]),
        Sample("(a * b / 1 m2)", lambda v: v["a"] * v["b"] * FOOT),
        Sample("(25 %)", lambda v: R(1, 4)),
        *(Sample(digits, lambda v, digits=digits: R(digits)) for digits in ("0", "1", "3", "0.1")),
    ]
)


@st.composite
def samples(draw, depth=3):
    def part(depth):
        match draw(st.integers(0, 4)) if depth else 0:
            case 0:
                return draw(leaves)
            case 1:
                return draw(st.sampled_from(RATIONAL_UNARY))(part(depth - 1))
        return draw(st.sampled_from(BINARY))(part(depth - 1), part(depth - 1))

    return draw(st.sampled_from(OUTERMOST))(part(depth))


tenths = st.integers(-40, 40).map(lambda n: R(n, 10))
rows = st.lists(st.fixed_dictionaries(dict.fromkeys(UNITS, tenths)), min_size=1, max_size=4)


def compiled(text):
    try:
        return lower(parse(text), SETTING, lambda term: terms.in_unit(term, PLAIN))[0]
    except FormulaError as fault:
        assume(fault.message != "division by zero")
        raise


def run(part, inputs):
    """The value, and whether it is a fault."""
    if not isinstance(part, plan.Kernel):
        return np.float64(part.value) if isinstance(part, plan.Constant) else inputs[part.name], False
    value, faults = numerics.run_watched(part.code, [inputs[argument.name] for argument in part.arguments])
    return value, sum(failed for failed, _ in faults) > 0


@settings(max_examples=300)
@given(samples(), rows)
def test_kernels_agree_with_exact_arithmetic_for_scalars_and_arrays(sample, rows):
    part = compiled(sample.text)
    columns = run(part, {name: np.array([float(row[name]) for row in rows]) for name in UNITS})
    values, failures = (np.broadcast_to(column, len(rows)) for column in columns)
    for row, in_array, failed_in_array in zip(rows, values, failures, strict=True):
        value, failed = run(part, {name: np.float64(float(row[name])) for name in UNITS})
        assert failed == failed_in_array
        try:
            expected = float(sample.exact(row))
        except NoValueError:
            assert failed
            continue
        assert not failed
        assert value == in_array
        assert abs(value - expected) <= 1e-9 * abs(expected) + 1e-12


def test_the_expression_of_a_kernel_is_the_meaning_of_its_formula():
    part = compiled("(a - b) / 1 m + x^2 / 3")
    a, b, x = (sympy.Symbol(f"a{n}", real=True) for n in range(3))
    assert [argument.name for argument in part.arguments] == ["a", "b", "x"]
    assert sympy.simplify(part.expression() - (a - b * FOOT + x**2 / 3)) == 0


def test_no_word_of_a_rule_file_reaches_generated_code():
    setting = Setting({word: Meaning(word, number(PLAIN)) for word in ("__import__", "lambda")})
    code = lower(parse("__import__ * lambda + 1"), setting)[0].code
    assert "import" not in code
    assert "lambda" not in code
