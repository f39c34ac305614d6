"""The formula language as a rule writer meets it."""

import math

import pytest

from deckline.formula.parse import parse


@pytest.mark.parametrize(
    ("pasted", "typed"),
    [
        ("a × b · c ⋅ d ÷ e", "a * b * c * d / e"),
        ("a − b – c", "a - b - c"),
        ("a ≤ b ⩽ c", "a <= b <= c"),
        ("a ≥ b ⩾ c", "a >= b >= c"),
        ("a ≠ b", "a <> b"),
        ("a == b", "a = b"),
        ("L² + L³", "L^2 + L^3"),
        ("L⁻¹", "L^-1"),
        ("L ** 2", "L^2"),
        ("t is “B-60”", 't is "B-60"'),
        ("a\u00a0+\u2009b", "a + b"),
    ],
)
def test_pasted_signs_mean_the_typed_ones(pasted, typed):
    assert parse(pasted) == parse(typed)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("-2^2", -4),
        ("-x^2", -4),
        ("−x²", -4),
        ("(-x)^2", 4),
        ("x^3^2", 512),
        ("x^-1", 0.5),
        ("y - x - 1", 5),
        ("y / x / 2", 2),
        ("y / x * 2", 8),
        ("1 + x * y", 17),
        ("x^y", 256),
        ("50 % * y", 4),
        ("2 * π", 2 * math.pi),
        ("sin(30°)", 0.5),
        ("cos(pi * 1 rad)", -1),
        ("tan(45 deg)", 1),
        ("acos(1 / x) / 1 deg", 60),
        ("asin(1 / x) / 1 deg", 30),
        ("log10(1000)", 3),
        ("ln(exp(x))", 2),
        ("-expm1(-x / 1e15) * 1e15", 2),
        ("expm1(ln(x))", 1),
        ("min(y, x, 3)", 2),
        ("max(x, x)", 2),
        ("clamp(y, 0, 5)", 5),
    ],
)
def test_arithmetic(calculate, formula, expected):
    assert calculate(formula, x=2, y=8).value == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("a / b", "", 6),
        ("a / b", "%", 600),
        ("a + b", "mm", 3500),
        ("b + a", "mm", 3500),
        ("a * b", "m2", 1.5),
        ("max(a, b)", "cm", 300),
        ("sqrt(b * 2 m)", "m", 1),
        ("a * 10 mm/m", "mm", 30),
        ("2 m² + a²", "m2", 11),
        ("(2 m)^2", "m2", 4),
        ("round(b, 1 ft)", "in", 24),
        ("a / 1 kn", "s", 3 * 3600 / 1852),
    ],
)
def test_units_are_converted(calculate, formula, unit, expected):
    assert calculate(formula, unit, a="3 m", b="50 cm").value == pytest.approx(expected, rel=1e-12)


def test_greek_letters_and_the_names_that_sympy_reserves_are_ordinary_names(load_rules):
    rules = load_rules("""
        parameters: {E: 2, S: 3, N: 5, I: 7, φ: 11, Δ: 13, lambda: 17}
        rules:
          product: {formula: E * S * N * I^2 * φ * Δ * lambda}
    """)
    assert rules.evaluate({})["product"].value == 2 * 3 * 5 * 49 * 11 * 13 * 17


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("9^9^9", "exponent may be at most"),
        ("((9^99)^99)^99", "too large"),
        ("1e999999999", "too large"),
        ("1e999", "too large"),
        ("((a^99)^99)^99 * (b^99)^99", "too large"),
        ("(" * 500 + "x" + ")" * 500, "operations deep"),
        ("x + " * 1500 + "x", "longer than"),
    ],
    ids=lambda text: text[:20],
)
def test_a_formula_cannot_hang_the_loader(calculate, refusal, formula, message):
    assert message in refusal(calculate, formula)


@pytest.mark.parametrize(
    ("formula", "x", "fault"),
    [
        ("x / x", 0, "division by zero"),
        ("0 * (1 / x)", 0, "division by zero"),
        ("1 / (1 / x)", 0, "division by zero"),
        ("min(1, 1 / x)", 0, "division by zero"),
        ("1 / x > 0", 0, "division by zero"),
        ("1 / (x * 100 - 7)", 0.07, "division by zero"),
        ("1 / cos(x * 1 deg)", 90, "division by zero"),
        ("1 / max(0, 0)", 0, "division by zero"),
        ("sqrt(x)^2", -1, "square root of a negative number"),
        ("sqrt(x) - sqrt(x)", -1, "square root of a negative number"),
        ("sqrt(-1)", 0, "square root of a negative number"),
        ("exp(ln(x))", -1, "logarithm"),
        ("x^(1/3)", -8, "no real value"),
        ("x^x^x", 9, "too large"),
        ("exp(x)", 1000, "too large"),
        ("expm1(x)", 1000, "too large"),
        ("x * x", 1e200, "too large"),
        ("min(x * x, 1)", 1e200, "too large"),
        ("1 / (x * x) > 0", 1e200, "too large"),
        ("tan(x * 1 deg)", 90, "right angle"),
        ("asin(x) / 1 deg", 1.1, "arcsine"),
    ],
)
def test_a_fault_in_the_written_formula_is_never_simplified_away(calculate, refusal, formula, x, fault):
    assert fault in refusal(calculate, formula, x=x)


@pytest.mark.parametrize(
    ("sign", "holds"), [("<", False), ("<=", True), ("=", True), (">=", True), (">", False), ("!=", False)]
)
def test_round_off_does_not_move_a_threshold(calculate, sign, holds):
    assert 0.07 * 100 > 7
    assert calculate(f"x * a {sign} 7 m", x=0.07, a="100 m").value is holds
    assert calculate(f"7 m {sign} x * a", x=0.07, a="100 m").value is holds
    assert calculate(f"x * a - 7 m {sign} 0 m", x=0.07, a="100 m").value is holds


def test_a_micrometre_is_still_a_difference(calculate):
    assert calculate("a > 7 m", a="7.000001 m").value is True


@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [
        ("round(x)", 0.5, 1),
        ("round(x)", 1.5, 2),
        ("round(x)", 2.5, 3),
        ("round(x)", -2.5, -2),
        ("round(x)", 2.499999, 2),
        ("round(2.5)", 0, 3),
        ("round(x, 0.01)", 1.005, 1.01),
        ("round(x, 0.01)", 2.675, 2.68),
        ("round(x, 0.1)", 0.25, 0.3),
        ("ceil(x * 100)", 0.07, 7),
        ("floor(x * 100)", 0.29, 29),
        ("floor(x)", -0.5, -1),
        ("round(x)", 1e12, 1e12),
    ],
)
def test_halves_go_up_as_on_paper(calculate, formula, x, expected):
    assert calculate(formula, x=x).value == expected


@pytest.mark.parametrize(("x", "holds"), [(0, False), (1, True), (2, False), (3, False)])
def test_a_chained_comparison_needs_every_link(calculate, x, holds):
    assert calculate("0 < x < 2", x=x).value is holds


def test_a_decimal_comma_never_passes_for_two_values(calculate, refusal):
    assert "a number cannot hold a comma" in refusal(calculate, "max(x, 0,68)")
    assert calculate("max(x,0.68,0.5)", x=0).value == 0.68
    assert parse('t is "1,2"').options[0].value == "1,2"
