"""A tree back to text, with every bracket that its meaning needs."""

from deckline.formula import tree
from deckline.formula.tree import Node

OR, AND, NOT, COMPARE, SUM, PRODUCT, SIGN, POWER, ATOM = range(9)
_LEVELS = {"or": OR, "and": AND, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}


def binding(node: Node) -> int:
    """How tightly the node holds together."""
    match node:
        case tree.Logic(operator) | tree.Arithmetic(operator):
            return _LEVELS[operator]
        case tree.Not():
            return NOT
        case tree.Compare() | tree.Is():
            return COMPARE
        case tree.Negate():
            return SIGN
        case tree.Number(_, unit) if unit:
            return POWER  # so that (2 m)^2 keeps its brackets
    return ATOM


def bracketed(node: Node) -> Node:
    """The same tree, with a group wherever text would otherwise be read another way."""

    def hold(child: Node, least: int) -> Node:
        return bracketed(child) if binding(child) >= least else tree.Group(bracketed(child))

    match node:
        case tree.Arithmetic("^", left, right):
            return tree.Arithmetic("^", hold(left, ATOM), hold(right, POWER))
        case tree.Arithmetic(operator, left, right):
            # `a - (-b)` needs no brackets to parse, but a reader does.
            least = POWER if isinstance(right, tree.Negate) else _LEVELS[operator] + 1
            return tree.Arithmetic(operator, hold(left, _LEVELS[operator]), hold(right, least))
        case tree.Group() | tree.Call():
            return tree.rebuild(node, bracketed)
        case tree.Not():
            return tree.rebuild(node, lambda child: hold(child, NOT))
    return tree.rebuild(node, lambda child: hold(child, binding(node) + 1))


def to_text(node: Node) -> str:
    return _text(bracketed(node))


def _text(node: Node) -> str:
    match node:
        case tree.Number(digits, unit):
            return f"{digits} {unit}".rstrip()
        case tree.Literal(bool(value)):
            return "yes" if value else "no"
        case tree.Literal(str(value)):
            return f"“{value}”" if '"' in value else f'"{value}"'
        case tree.Literal(value):
            return str(value)
        case tree.Name(word):
            return word
        case tree.Group(inner):
            return f"({_text(inner)})"
        case tree.Negate(inner):
            return f"-{_text(inner)}"
        case tree.Not(inner):
            return f"not {_text(inner)}"
        case tree.Arithmetic(operator, left, right):
            return ("^" if operator == "^" else f" {operator} ").join([_text(left), _text(right)])
        case tree.Compare(operators, (first, *rest)):
            return _text(first) + "".join(f" {sign} {_text(side)}" for sign, side in zip(operators, rest, strict=True))
        case tree.Is(subject, options, negated):
            listed = ", ".join(map(_text, options))
            return f"{_text(subject)} is {'not ' * negated}{f'one of ({listed})' if len(options) > 1 else listed}"
        case tree.Logic(operator, operands):
            return f" {operator} ".join(map(_text, operands))
        case tree.Call(word, arguments, where):
            return f"{word}({', '.join(map(_text, arguments))}{f' where {_text(where)}' if where else ''})"
    raise AssertionError(node)
