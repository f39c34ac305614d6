"""A checked formula in the form that the evaluator runs. Nothing here needs sympy until it is asked for."""

import pickle
from dataclasses import dataclass, field
from typing import Any, Literal

from deckline.formula.kinds import Kind, Value
from deckline.formula.tree import Call

# Whose value a name stands for: the ship's, this item's in a rule per item, or each item's in turn in a sum.
Whose = Literal["ship", "this", "each"]


@dataclass(frozen=True)
class Constant:
    value: Value


@dataclass(frozen=True)
class Reference:
    """`ask` is what is wanted of the name: its value, the value as the ship states it, or a yes or no about it.

    Of a list, it may be the `position` of an item.
    """

    name: str
    whose: Whose
    ask: Literal["value", "stated", "given", "applies", "position"] = "value"


@dataclass(frozen=True)
class Kernel:
    """Arithmetic that needs all its arguments. They are a0, a1, ... in both the code and the expression."""

    code: str
    arguments: tuple["Plan", ...]
    pickled_expression: bytes = field(compare=False, repr=False)

    def expression(self) -> Any:
        """The sympy expression that the code was generated from, as sympy simplifies it."""
        return pickle.loads(self.pickled_expression)


@dataclass(frozen=True)
class Logic:
    operator: Literal["and", "or", "not"]
    operands: tuple["Plan", ...]


@dataclass(frozen=True)
class Lookup:
    table: str
    column: str
    keys: tuple["Plan", ...]


@dataclass(frozen=True)
class Aggregate:
    """`others` leaves out the item that the rule is being worked for."""

    operation: str
    over: str
    term: "Plan"
    where: "Plan | None"
    others: bool
    kind: Kind
    site: Call = field(compare=False, repr=False)


@dataclass(frozen=True)
class Routine:
    """A call of one of `ROUTINES`. With no name, it reads its first argument, a curve, at the second."""

    name: str
    arguments: tuple["Plan", ...]


@dataclass(frozen=True)
class Variable:
    """What the curve that is being built runs along."""


@dataclass(frozen=True)
class CurveOf:
    body: "Plan"


@dataclass(frozen=True)
class Cell:
    """A column's value in the row that a total has reached."""

    table: str
    column: str


@dataclass(frozen=True)
class OverRows:
    operation: str
    table: str
    terms: tuple["Plan", ...]
    where: "Plan | None"


Plan = Constant | Reference | Kernel | Logic | Lookup | Aggregate | Routine | Variable | CurveOf | Cell | OverRows


def parts(plan: Plan) -> tuple[Plan, ...]:
    match plan:
        case Kernel(_, inner) | Logic(_, inner) | Lookup(_, _, inner) | Routine(_, inner):
            return inner
        case CurveOf(body):
            return (body,)
        case OverRows(_, _, terms, where):
            return (*terms, *([where] if where else []))
        case Aggregate(_, over, term, where):
            return (Reference(over, "ship"), term, *([where] if where else []))
    return ()


def walk(plan: Plan) -> list[Plan]:
    return [plan, *(inner for part in parts(plan) for inner in walk(part))]


def walk_varying(plan: Plan) -> list[Plan]:
    """The parts that depend on the variable. A curve within the plan has a variable of its own."""
    inner = [] if isinstance(plan, CurveOf) else [one for part in parts(plan) for one in walk_varying(part)]
    return [plan, *inner] if inner or isinstance(plan, Variable) else []


def walk_on_rows(plan: Plan) -> list[Plan]:
    """The parts that differ from one row of a table to the next."""
    inner = [] if isinstance(plan, OverRows) else [one for part in parts(plan) for one in walk_on_rows(part)]
    return [plan, *inner] if inner or isinstance(plan, Cell) else []
