"""Puts into a formula the values that the evaluator used for it."""

import re
from functools import reduce
from typing import Any

from deckline.evaluate.columns import Key
from deckline.evaluate.frame import TracingFrame, stated
from deckline.files.units import Unit, convert
from deckline.files.values import format_number
from deckline.formula import plan, tree
from deckline.formula.kinds import Kind, decode
from deckline.formula.printing import to_text
from deckline.formula.tree import Node
from deckline.naval.curves import Curve
from deckline.naval.models import Model
from deckline.rules.rulebook import Formula


def substituted(frame: TracingFrame, key: Key, formula: Formula, empirical: dict[str, Unit]) -> str:
    """A name that had no value, or that was never needed, stays a name."""
    return to_text(_Substitution(frame, key, formula, empirical).node(formula.tree, None, False))


def _literal(held: Any, kind: Kind, plain_in: Unit | None = None) -> Node:
    value = decode(held, kind)
    assert not isinstance(value, Curve | Model)
    if not isinstance(value, float):
        return tree.Literal(value)
    shown_in = plain_in or (kind.unit if kind.unit.name else kind.unit.base())
    value, unit = convert(value, kind.unit, shown_in), "" if plain_in else shown_in.name
    # After a number, `1/s` would be read as another number, so it becomes `s^-1`.
    if unit.startswith("1/"):
        factors = re.findall(r"/([^/\d^]+)(?:\^\((.*?)\)|(\d))?", unit)
        unit = " ".join(f"{word}^(-{root})" if root else f"{word}^-{power or 1}" for word, root, power in factors)
    number = tree.Number(format_number(abs(value)), unit)
    return tree.Negate(number) if value < 0 else number


class _Substitution:
    def __init__(self, frame: TracingFrame, key: Key, formula: Formula, empirical: dict[str, Unit]) -> None:
        self.frame, self.formula, self.empirical = frame, formula, empirical
        self.trail, self.this = frame.trails[key], key[1]
        self.for_each = frame.book.definitions[key[0]].for_each
        self.aggregates = {id(part.site): part for part in plan.walk(formula.plan) if isinstance(part, plan.Aggregate)}

    def node(self, node: Node, each: int | None, other: bool) -> Node:
        match node:
            case tree.Name(word) if word in self.formula.names:
                key = self.key(word, each, other)
                value = self.frame.memo[key][0] if key in self.trail.uses else None
                kind = self.frame.book.definitions[key[0]].kind
                return node if value is None or not kind.fits_cell else _literal(value, kind, self.empirical.get(word))
            case tree.Call() if id(node) in self.aggregates:
                return self.aggregate(node, self.aggregates[id(node)])
            case tree.Call(word, (inner,)) if word not in self.formula.tables:
                if word == "other":
                    found = self.node(inner, each, True)
                    return node if found == inner else found
                if word == "position" and isinstance(inner, tree.Name):
                    slot = self.this if self.formula.names[inner.word] == self.for_each and not other else each
                    return node if slot is None else tree.Number(str(slot + 1))
                if word in ("given", "applies", "stated") and isinstance(inner, tree.Name):
                    return self.question(node, inner, each, other)
        return tree.rebuild(node, lambda child: self.node(child, each, other))

    def key(self, word: str, each: int | None, other: bool) -> Key:
        definition = self.frame.book.definitions[self.formula.names[word]]
        if not definition.for_each:
            return definition.name, None
        return definition.name, self.this if definition.for_each == self.for_each and not other else each

    def question(self, node: tree.Call, name: tree.Name, each: int | None, other: bool) -> Node:
        key = self.key(name.word, each, other)
        definition = self.frame.book.definitions[key[0]]
        if node.word == "applies":
            answer = self.trail.applies.get(key)
            return node if answer is None else tree.Literal(bool(answer))
        given = definition.role != "input" or stated(self.frame, definition, key[1]) is not None
        if node.word == "given":
            # A stated input that `and` or `or` passed over is not in the record, so nothing is claimed of it.
            passed_over = given and definition.role == "input" and key not in self.trail.uses
            return node if passed_over else tree.Literal(given)
        return self.node(name, each, other) if given else node

    def aggregate(self, node: tree.Call, part: plan.Aggregate) -> Node:
        members, total = self.trail.members.get(id(node), ([], None))
        if total is None or node.word == "together":
            return node
        if not members or node.word == "count":
            return _literal(total, part.kind)
        terms = [self.node(node.arguments[0], slot, False) for slot in members]
        if len(terms) == 1:
            return terms[0]
        if node.word == "sum":
            # Nobody adds up more terms than this by eye, and each is a step of its own.
            return (
                reduce(lambda a, b: tree.Arithmetic("+", a, b), terms)
                if len(terms) <= 40
                else _literal(total, part.kind)
            )
        if node.word in ("any", "all"):
            return tree.Logic("or" if node.word == "any" else "and", tuple(terms))
        return tree.Call(node.word, tuple(terms))
