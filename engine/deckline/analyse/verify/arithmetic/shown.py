"""Checks what a step displays beside its value: the numbers put into its formulas, its table rows and its margins."""

import re
from dataclasses import replace
from typing import Any

from deckline.analyse.verify.arithmetic import amounts
from deckline.analyse.verify.arithmetic.amounts import Amount, CannotCheckError, Gap, WrongError, agrees, in_unit
from deckline.analyse.verify.arithmetic.formulas import QUESTIONS, Reading, is_aggregate, links
from deckline.analyse.verify.arithmetic.functions import OPERATORS
from deckline.analyse.verify.arithmetic.sheet import Json
from deckline.analyse.verify.arithmetic.tables import Entry
from deckline.formula import tree
from deckline.formula.parse import MAX_LENGTH, parse
from deckline.formula.printing import to_text
from deckline.formula.tree import Node, ungrouped

# Half a unit in the last of eight significant figures, and of six.
_EIGHT_FIGURES, _SIX_FIGURES = 5.001e-8, 5.001e-6


def check_substituted(reading: Reading) -> None:
    text = reading.worked["substituted"]
    if len(text) > MAX_LENGTH:
        raise CannotCheckError("its formula with the numbers put in is too long to read back")
    if not _stands_for(parse(text), parse(reading.worked["formula"]), replace(reading, uses=set(), entries=[])):
        raise WrongError(f"`{text}` is not `{reading.worked['formula']}` with the recorded values put in")


def _stands_for(shown: Node, node: Node, reading: Reading) -> bool:
    """A part that is left as it was written claims nothing."""
    shown, node = ungrouped(shown), ungrouped(node)
    if shown == node:
        return True
    if isinstance(node, tree.Call) and node.word not in reading.worked.get("tables", ()):
        if node.word == "other":
            return _stands_for(shown, node.arguments[0], replace(reading, other=True))
        if node.word == "stated" and shown == node.arguments[0]:
            return not isinstance(reading.whole(node), Gap)
        if node.word in (*QUESTIONS, "position"):
            return _is_value(shown, reading.whole(node), reading)
        if is_aggregate(node) and not reading.table_under(node):
            total, items = reading.aggregate(node)
            terms = _terms(shown, node.word, len(items))
            return _is_value(shown, total, reading) or (
                len(terms) == len(items) > 0
                and all(
                    _stands_for(term, node.arguments[0], replace(reading, each=item))
                    for term, item in zip(terms, items, strict=True)
                )
            )
    if isinstance(node, tree.Name):
        return _is_value(shown, reading.whole(node), reading)
    blank = tree.Name("")
    return tree.rebuild(shown, lambda _: blank) == tree.rebuild(node, lambda _: blank) and all(
        _stands_for(*pair, reading) for pair in zip(tree.children(shown), tree.children(node), strict=True)
    )


def _terms(shown: Node, operation: str, count: int) -> list[Node]:
    """The terms of an aggregate that has been written out."""
    terms: list[Node] = []
    while (
        operation == "sum" and len(terms) < count - 1 and isinstance(shown, tree.Arithmetic) and shown.operator == "+"
    ):
        terms.insert(0, shown.right)
        shown = shown.left
    match shown:
        case tree.Logic(word, parts) | tree.Call(word, parts, None) if count > 1:
            if word == {"any": "or", "all": "and"}.get(operation, operation):
                return list(parts)
    return [shown, *terms]


def _is_value(shown: Node, value: Any, reading: Reading) -> bool:
    if isinstance(shown, tree.Literal):
        return type(shown.value) is type(value) and shown.value == value
    if not isinstance(shown.inner if isinstance(shown, tree.Negate) else shown, tree.Number):
        return False
    number = reading.part(shown)
    if not isinstance(value, Amount) or value.is_bounded or value.dimension not in (number.dimension, None):
        return False
    return bool(abs(float(number.low - value.low)) <= _EIGHT_FIGURES * value.size + value.noise)


def check_lookups(recorded: list[Json], found: list[Entry]) -> None:
    if len(recorded) != len(found):
        raise WrongError(f"it shows {len(recorded)} look-ups, and its formulas make {len(found)}")
    for use, entry in zip(recorded, found, strict=True):
        if use["table"] != entry.table or any(use[part] != entry.heading[part] for part in entry.heading):
            raise WrongError(f"its look-up is not in {entry.table} as the record holds that table")
        if len(use["keys"]) != len(entry.keys) or not all(map(_same_cell, use["keys"], entry.keys)):
            raise WrongError(f"its look-up in {entry.table} shows other keys than its formula gives")
        if use["rows"] != entry.rows:
            raise WrongError(f"its look-up in {entry.table} shows the rows {use['rows']}, and needs {entry.rows}")
        if not _same_cell(use["value"], entry.value):
            raise WrongError(f"its look-up in {entry.table} shows {use['value']}, which those rows do not give")


def _same_cell(recorded: Any, found: Amount | str) -> bool:
    return bool(recorded == found) if isinstance(found, str) else agrees(recorded, found.low, found.noise)


def check_margins(margins: list[Json], reading: Reading) -> None:
    root, waiting = ungrouped(parse(reading.worked["formula"])), list(margins)
    reading = replace(reading, uses=set(), entries=[])
    parts = root.operands if isinstance(root, tree.Logic) and root.operator == "and" else (root,)
    for link in (link for part in map(ungrouped, parts) if isinstance(part, tree.Compare) for link in links(part)):
        if waiting and (waiting[0]["requirement"], waiting[0]["operator"]) == (to_text(link), link.operators[0]):
            _check_margin(waiting.pop(0), *map(reading.whole, link.operands))
        elif any(_is_number(side, reading) for side in link.operands):
            raise WrongError(f"it has no margin for `{to_text(link)}`")
    if waiting:
        raise WrongError(f"it has a margin for `{waiting[0]['requirement']}`, which it does not require")


def _is_number(side: Node, reading: Reading) -> bool:
    try:
        return isinstance(reading.whole(side), Amount)
    except WrongError:
        # Dates and texts have no margin, so the record need not hold one that the check never came to.
        return False


def _check_margin(margin: Json, *sides: Any) -> None:
    left, right = (side if isinstance(side, Gap) else in_unit(side, margin.get("unit", "")) for side in sides)
    numbers = {"left": amounts.unbounded(left), "right": amounts.unbounded(right)}
    if gap := amounts.worst(list(numbers.values())):
        numbers["margin"] = gap
    else:
        excess = OPERATORS["-"](numbers["left"], numbers["right"])
        sign = {"<": -1, ">": 1, "=": 1 if excess.low < 0 else -1, "!": -1 if excess.low < 0 else 1}
        numbers["margin"] = excess if sign[margin["operator"][0]] > 0 else amounts.negate(excess)
    for word, found in numbers.items():
        if word in margin if isinstance(found, Gap) else not agrees(margin.get(word), found.low, found.noise):
            should = "none" if isinstance(found, Gap) else f"{float(found.low):.15g}"
            raise WrongError(
                f"for `{margin['requirement']}` it has {word} {margin.get(word)}, which should be {should}"
            )
    for word, side in (("left_bound", left), ("right_bound", right)):
        ends = {"least": side.low, "most": side.high} if isinstance(side, Amount) and side.is_bounded else {}
        found_ends = {name: float(end) for name, end in ends.items() if end.is_finite}
        noise = side.noise if isinstance(side, Amount) else 0
        shown = dict(re.findall(r"at (least|most) (\S+)", margin.get(word, "")))
        if shown.keys() != found_ends.keys() or any(
            abs(float(shown[name]) - end) > _SIX_FIGURES * abs(end) + noise for name, end in found_ends.items()
        ):
            raise WrongError(f"for `{margin['requirement']}` it shows a bound that its values do not give")
