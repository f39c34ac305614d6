"""Exact algebra on values, with a fixed allowance of work.

A value is a ratio of polynomials. Whatever is not arithmetic is an atom: a symbol that stands for one operation on
equal arguments. Only expansion is asked of sympy, and its cost is known beforehand, so nothing can hang.
"""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import sympy

# Products of one term by another, for one attempt at a proof.
ALLOWANCE = 6000
_MOST_BITS = 4000


class TooLargeError(Exception):
    pass


@dataclass(frozen=True)
class Form:
    """`needs` and `divisors` outlive cancelling: `x - x` is undetermined without x, and `x / x` fails at zero."""

    over: Any
    under: Any = sympy.S.One
    needs: frozenset[Any] = frozenset()
    divisors: frozenset[Any] = frozenset()


def constant(value: Any) -> Form:
    return Form(sympy.Rational(value))


def _size(polynomial: Any) -> Any:
    return max(abs(term.as_coeff_Mul()[0]) for term in sympy.Add.make_args(polynomial))


class Algebra:
    def __init__(self) -> None:
        self.left = ALLOWANCE
        self.never_zero: set[Any] = set()
        self._atoms: dict[Hashable, list[tuple[Sequence[Form], Form]]] = {}
        self._conjuncts: dict[Any, list[Form]] = {}
        self.operations: dict[Any, Any] = {}

    def spend(self, work: int) -> None:
        self.left -= work
        if self.left < 0:
            raise TooLargeError

    def _product(self, a: Any, b: Any) -> Any:
        if a == 1 or b == 1:
            return a * b
        left, right = sympy.Add.make_args(a), sympy.Add.make_args(b)
        self.spend(len(left) * len(right))
        product = sympy.Add(*(x * y for x in left for y in right))
        if max((size := _size(product)).p.bit_length(), size.q.bit_length()) > _MOST_BITS:
            raise TooLargeError
        return product

    def _ratio(self, over: Any, under: Any, *sources: Form) -> Form:
        size = _size(under)
        needs, divisors = (
            frozenset().union(*(one.needs for one in sources)),
            frozenset().union(*(one.divisors for one in sources)),
        )
        return Form(self._product(over, 1 / size), self._product(under, 1 / size), needs, divisors)

    def add(self, a: Form, b: Form) -> Form:
        if a.under == b.under:
            return self._ratio(a.over + b.over, a.under, a, b)
        over = self._product(a.over, b.under) + self._product(b.over, a.under)
        return self._ratio(over, self._product(a.under, b.under), a, b)

    def times(self, a: Form, b: Form) -> Form:
        return self._ratio(self._product(a.over, b.over), self._product(a.under, b.under), a, b)

    def scaled(self, a: Form, factor: Any) -> Form:
        return self.times(a, constant(factor))

    def minus(self, a: Form, b: Form) -> Form:
        return self.add(a, self.scaled(b, -1))

    def power(self, base: Form, exponent: int) -> Form:
        if exponent < 0:
            if base.over == 0:
                return self.atom("division by zero", [base])
            monic = self._product(base.over, 1 / _size(base.over))
            factors = (
                monic.free_symbols if not monic.is_Add else {-monic if monic.could_extract_minus_sign() else monic}
            )
            base = replace(self._ratio(base.under, base.over, base), divisors=base.divisors | factors - self.never_zero)
        result = self._ratio(sympy.S.One, sympy.S.One, base)
        for _ in range(abs(exponent)):
            result = self.times(result, base)
        return result

    def equal(self, a: Form, b: Form) -> bool:
        self.spend(1)
        if (a.needs, a.divisors) != (b.needs, b.divisors):
            return False
        if a.under == b.under:
            return bool(a.over == b.over)
        return bool(self._product(a.over, b.under) == self._product(b.over, a.under))

    def atom(self, operation: Hashable, arguments: Sequence[Form] = (), any_order: bool = False) -> Form:
        known = self._atoms.setdefault((operation, any_order), [])
        for theirs, form in known:
            if any_order:
                if self._among(arguments, theirs) and self._among(theirs, arguments):
                    return form
            elif len(theirs) == len(arguments) and all(map(self.equal, arguments, theirs)):
                return form
        symbol = sympy.Symbol(f"x{len(self.operations)}")
        self.operations[symbol] = operation
        known.append((arguments, Form(symbol, needs=frozenset({symbol}))))
        return known[-1][1]

    def _among(self, some: Sequence[Form], others: Sequence[Form]) -> bool:
        return all(any(self.equal(one, other) for other in others) for one in some)

    def _unscaled(self, forms: Sequence[Form]) -> tuple[list[Form], Any]:
        size = max(_size(form.over) for form in forms) or sympy.S.One
        return [self.scaled(form, 1 / size) for form in forms], size

    def scaling_atom(self, operation: Hashable, arguments: Sequence[Form]) -> Form:
        """For an operation, such as `max`, that gives the same in any unit."""
        unscaled, size = self._unscaled(arguments)
        return self.scaled(self.atom(operation, unscaled, any_order=True), size)

    def is_positive(self, a: Form) -> Form:
        return self.atom("positive", self._unscaled([a])[0])

    def is_zero(self, a: Form) -> Form:
        return self.atom("zero", self._unscaled([a, self.scaled(a, -1)])[0], any_order=True)

    def negation(self, flag: Form) -> Form:
        """Yes is 1, and no is 0."""
        return self.minus(constant(1), flag)

    def conjunction(self, flags: Sequence[Form], any_order: bool) -> Form:
        flat = [part for flag in flags for part in (self._conjuncts.get(flag.over, [flag]) if any_order else [flag])]
        if len(flat) == 1:
            return flat[0]
        whole = self.atom("and", flat, any_order)
        if any_order:
            self._conjuncts[whole.over] = flat
        return whole

    def disjunction(self, flags: Sequence[Form], any_order: bool) -> Form:
        return self.negation(self.conjunction([self.negation(flag) for flag in flags], any_order))

    def choice(self, condition: Form, then: Form, otherwise: Form) -> Form:
        if condition.over.is_Add:
            condition, then, otherwise = self.negation(condition), otherwise, then
        return self.atom("if", [condition, then, otherwise])
