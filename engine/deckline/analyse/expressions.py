"""A kernel as a sympy expression to reason about."""

from functools import lru_cache
from typing import Any

import sympy

from deckline.formula.numerics import OPERATIONS
from deckline.formula.plan import Kernel

_ARITHMETIC = sympy.Symbol, sympy.Rational, sympy.Add, sympy.Mul, sympy.Pow, sympy.Min, sympy.Max, sympy.Rel


@lru_cache(maxsize=1024)
def as_written(kernel: Kernel) -> Any:
    """Left to itself sympy cancels `x / x` and `x - x`, and with them the ships on which they have no value."""
    with sympy.evaluate(False):
        return kernel.expression()


@lru_cache(maxsize=1024)
def simplified(kernel: Kernel) -> Any:
    """Equal to the kernel wherever that has a value, so fit for slopes and thresholds, but not for a proof.

    It is left as written if sympy would bring in what no kernel can run: pi for `atan(1)`, or complex numbers.
    """
    try:
        found = kernel.expression()
    except (TypeError, ValueError):  # it came to compare what is not real
        return as_written(kernel)
    return found if all(map(_can_run, sympy.preorder_traversal(found))) else as_written(kernel)


def _can_run(node: Any) -> bool:
    is_flag = node is sympy.true or node is sympy.false
    return is_flag or isinstance(node, _ARITHMETIC) or node.func.__name__ in OPERATIONS
