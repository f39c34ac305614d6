"""A formula as it was written. `at` is the offset in its text to which a message should point."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace


@dataclass(frozen=True)
class _Written:
    at: int = field(default=0, compare=False, kw_only=True, repr=False)


@dataclass(frozen=True)
class Number(_Written):
    digits: str
    unit: str = ""


@dataclass(frozen=True)
class Literal(_Written):
    value: str | bool | datetime.date


@dataclass(frozen=True)
class Name(_Written):
    word: str


@dataclass(frozen=True)
class Group(_Written):
    inner: "Node"


@dataclass(frozen=True)
class Negate(_Written):
    inner: "Node"


@dataclass(frozen=True)
class Not(_Written):
    inner: "Node"


@dataclass(frozen=True)
class Arithmetic(_Written):
    operator: str
    left: "Node"
    right: "Node"


@dataclass(frozen=True)
class Compare(_Written):
    operators: tuple[str, ...]
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Is(_Written):
    subject: "Node"
    options: tuple["Node", ...]
    negated: bool = False


@dataclass(frozen=True)
class Logic(_Written):
    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True)
class Call(_Written):
    word: str
    arguments: tuple["Node", ...]
    where: "Node | None" = None


Node = Number | Literal | Name | Group | Negate | Not | Arithmetic | Compare | Is | Logic | Call


class FormulaError(Exception):
    def __init__(self, message: str, at: int, hint: str = "") -> None:
        super().__init__(message)
        self.message, self.at, self.hint = message, at, hint


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Group(inner) | Negate(inner) | Not(inner):
            return (inner,)
        case Arithmetic(_, left, right):
            return left, right
        case Compare(_, operands) | Logic(_, operands):
            return operands
        case Is(subject, options):
            return subject, *options
        case Call(_, arguments, where):
            return (*arguments, where) if where else arguments
    return ()


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, from left to right."""
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        waiting += reversed(children(node))


def rebuild(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with `change` applied to each of its children."""
    match node:
        case Group(inner) | Negate(inner) | Not(inner):
            return replace(node, inner=change(inner))
        case Arithmetic(_, left, right):
            return replace(node, left=change(left), right=change(right))
        case Compare(_, operands) | Logic(_, operands):
            return replace(node, operands=tuple(map(change, operands)))
        case Is(subject, options):
            return replace(node, subject=change(subject), options=tuple(map(change, options)))
        case Call(_, arguments, where):
            return replace(node, arguments=tuple(map(change, arguments)), where=where and change(where))
    return node


def ungrouped(node: Node) -> Node:
    while isinstance(node, Group):
        node = node.inner
    return node


def conjuncts(node: Node) -> tuple[Node, ...]:
    """The conditions that must all hold for this one to."""
    return node.operands if isinstance(node, Logic) and node.operator == "and" else (node,)
