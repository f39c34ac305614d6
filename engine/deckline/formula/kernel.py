"""Generates the code of a numpy kernel from an unevaluated sympy expression, operation by operation."""

import pickle
from typing import Any

import sympy

from deckline.formula.plan import Kernel, Plan

_CALLS = {
    "StrictLessThan": "less",
    "LessThan": "at_most",
    "StrictGreaterThan": "greater",
    "GreaterThan": "at_least",
    "Equality": "equal",
    "Unequality": "unequal",
}


def argument(position: int) -> Any:
    return sympy.Symbol(f"a{position}", real=True)


def build_kernel(expression: Any, arguments: tuple[Plan, ...]) -> Kernel:
    lines: list[str] = []
    result = _emit(expression, 0, lines)
    header = f"def kernel({', '.join(f'a{n}' for n in range(len(arguments)))}):"
    return Kernel("\n    ".join([header, *lines, f"return {result}"]), arguments, pickle.dumps(expression))


def _emit(expression: Any, depth: int, lines: list[str]) -> str:
    """Append the lines that compute the expression, and give its name. Reusing names frees arrays early."""
    if expression.is_Symbol:
        return str(expression.name)
    if expression.is_Rational:
        return f"({expression.p / expression.q!r})"
    target = f"t{depth}"
    if expression.is_Add or expression.is_Mul or isinstance(expression, sympy.Min | sympy.Max):
        so_far = _emit(expression.args[0], depth, lines)
        for operand in expression.args[1:]:
            pattern, operand = _joining(expression, operand)
            lines.append(f"{target} = " + pattern.format(so_far, _emit(operand, depth + 1, lines)))
            so_far = target
        return target
    operands = [_emit(operand, depth + n, lines) for n, operand in enumerate(expression.args)]
    if not expression.is_Pow:
        name = expression.func.__name__
        code = f"{_CALLS.get(name, name)}({', '.join(operands)})"
    elif expression.exp in (2, 3):
        code = " * ".join([operands[0]] * int(expression.exp))
    elif expression.exp == -1:
        code = f"divide(1.0, {operands[0]})"
    elif expression.exp == sympy.S.Half:
        code = f"sqrt({operands[0]})"
    else:
        code = f"power({operands[0]}, {operands[1]})"
    lines.append(f"{target} = {code}")
    return target


def _joining(whole: Any, operand: Any) -> tuple[str, Any]:
    """sympy has no subtraction or division; find them again so that the kernel rounds as the formula reads."""
    if whole.is_Add:
        if operand.is_Mul and len(operand.args) == 2 and operand.args[0] == -1:
            return "subtract({}, {})", operand.args[1]
        return "add({}, {})", operand
    if not whole.is_Mul:
        return "minimum({}, {})" if isinstance(whole, sympy.Min) else "maximum({}, {})", operand
    if operand.is_Pow and operand.exp == -1:
        return "{} / {}" if operand.base.is_Rational else "divide({}, {})", operand.base
    if operand.is_Rational and operand.p == 1:
        return "{} / {}", sympy.Integer(operand.q)
    return "{} * {}", operand
