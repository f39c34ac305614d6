"""Formula text to its tree, by the grammar in `grammar/formula.lark`."""

import datetime
import re
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from deckline.files.bundled import GRAMMAR
from deckline.files.units import SUPERSCRIPTS
from deckline.files.values import MISTYPED_HINT, MISTYPED_NUMBER
from deckline.formula import tree
from deckline.formula.tree import FormulaError, Node

MAX_LENGTH = 4000
MAX_DEPTH = 100
MAX_OPERATIONS = 20_000

TRUTHS = {"yes": True, "true": True, "no": False, "false": False}
KEYWORDS = frozenset({"and", "or", "not", "is", "where", *TRUTHS})
_SIGNS = {"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "÷": "/", "**": "^"}
_SIGNS |= {"≤": "<=", "⩽": "<=", "≥": ">=", "⩾": ">=", "==": "=", "≠": "!=", "<>": "!="}
# Quoted texts are matched only to pass over them.
_COMMA_IN_NUMBER = re.compile(r""""[^"]*"|“[^”]*”|'[^']*'|(?<![\w.])[0-9]+(,)[0-9]""")
_LETTER_IN_NUMBER = re.compile(r""""[^"]*"|“[^”]*”|'[^']*'|(?<![\w.])(""" + MISTYPED_NUMBER + ")")


def _at(token: Token) -> int:
    return token.start_pos or 0


def _sign(token: Token) -> str:
    return _SIGNS.get(token, str(token))


@v_args(inline=True)
class _Build(Transformer[Token, Node]):
    def either(self, *operands: Node) -> Node:
        return tree.Logic("or", operands, at=operands[0].at)

    def both(self, *operands: Node) -> Node:
        return tree.Logic("and", operands, at=operands[0].at)

    def not_(self, word: Token, inner: Node) -> Node:
        return tree.Not(inner, at=_at(word))

    def compare(self, *parts: Any) -> Node:
        return tree.Compare(tuple(map(_sign, parts[1::2])), parts[::2], at=_at(parts[1]))

    def is_(self, subject: Node, word: Token, negated: Token | None, *options: Node) -> Node:
        return tree.Is(subject, options, bool(negated), at=_at(word))

    one_of = is_

    def arithmetic(self, left: Node, sign: Token, right: Node) -> Node:
        return tree.Arithmetic(_sign(sign), left, right, at=_at(sign))

    def negate(self, sign: Token, inner: Node) -> Node:
        return tree.Negate(inner, at=_at(sign))

    def positive(self, _: Token, inner: Node) -> Node:
        return inner

    def superscript(self, base: Node, raised: Token) -> Node:
        digits, at = raised.translate(SUPERSCRIPTS), _at(raised)
        exponent = tree.Number(digits.lstrip("-"), at=at)
        return tree.Arithmetic("^", base, tree.Negate(exponent, at=at) if digits[0] == "-" else exponent, at=at)

    def number(self, digits: Token, unit: Token | None) -> Node:
        return tree.Number(str(digits), " ".join((unit or "").split()), at=_at(digits))

    def date(self, text: Token) -> Node:
        try:
            return tree.Literal(datetime.date.fromisoformat(text), at=_at(text))
        except ValueError:
            raise FormulaError(f"{text} is not a date", _at(text), "Write year-month-day.") from None

    def text(self, quoted: Token) -> Node:
        return tree.Literal(quoted[1:-1], at=_at(quoted))

    def name(self, word: Token) -> Node:
        if word in TRUTHS:
            return tree.Literal(TRUTHS[word], at=_at(word))
        if word in KEYWORDS:
            raise FormulaError(f"a value is missing before `{word}`", _at(word))
        return tree.Name(str(word), at=_at(word))

    def call(self, word: Token, *parts: Any) -> Node:
        return tree.Call(str(word), parts[:-1], parts[-1], at=_at(word))

    def group(self, bracket: Token, inner: Node) -> Node:
        return tree.Group(inner, at=_at(bracket))


@cache
def _parser() -> Lark:
    return Lark((GRAMMAR / "formula.lark").read_text(encoding="utf-8"), parser="lalr", transformer=_Build())


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters", 0, "Split it into several rules.")
    # The grammar would take max(x, 0,68) for three values.
    for match in _COMMA_IN_NUMBER.finditer(text):
        if match[1]:
            hint = (
                "Write decimals with a point, and no thousands mark. Between two values, put a space after the comma."
            )
            raise FormulaError("a number cannot hold a comma", match.start(1), hint)
    for match in _LETTER_IN_NUMBER.finditer(text):
        if match[1]:
            raise FormulaError(f"`{match[1]}` is not a number", match.start(2), MISTYPED_HINT)
    try:
        root: Any = _parser().parse(text)
    except UnexpectedCharacters as failure:
        raise _unexpected(text, failure.pos_in_stream or 0, text[failure.pos_in_stream or 0]) from None
    except UnexpectedToken as failure:
        if failure.token.type == "$END":
            raise _unfinished(text) from None
        raise _unexpected(text, _at(failure.token), failure.token) from None
    _check_size(root)
    return root  # type: ignore[no-any-return]


def _check_size(root: Node) -> None:
    level, operations = [(root, 1)], 0
    for _ in range(MAX_DEPTH):
        if (operations := operations + sum(times for _, times in level)) > MAX_OPERATIONS:
            message = f"the formula comes to more than {MAX_OPERATIONS:,} operations"
            raise FormulaError(message, 0, "Split it into several rules.")
        level = [
            (child, times * _repeats(node, n)) for node, times in level for n, child in enumerate(tree.children(node))
        ]
        if not level:
            return
    raise FormulaError(f"the formula is more than {MAX_DEPTH} operations deep", 0, "Split it into several rules.")


def _repeats(node: Node, n: int) -> int:
    """How often an operand may be worked. Where that is twice, each level of nesting doubles the whole."""
    if isinstance(node, tree.Compare):
        return (n > 0) + 2 * (n < len(node.operators))
    return 2 if n and isinstance(node, tree.Call) and node.word in ("round", "floor", "ceil") else 1


def _unfinished(text: str) -> FormulaError:
    opened = []
    for at, character in enumerate(text):
        if character == "(":
            opened.append(at)
        elif character == ")" and opened:
            opened.pop()
    if opened:
        return FormulaError("this bracket is never closed", opened[-1], "Add the `)` that belongs to it.")
    return FormulaError("the formula stops too soon", len(text), "A value should follow here.")


def _unexpected(text: str, at: int, found: str) -> FormulaError:
    before = text[:at].rstrip()[-1:]
    after_value = before.isalnum() or before in (")", "%", "_", '"')
    if found == ")" and after_value:
        return FormulaError("this bracket closes nothing", at, "Take it out, or add the `(` that belongs to it.")
    if found not in KEYWORDS and found.lower() in KEYWORDS:
        return FormulaError(f"`{found}` is in capitals", at, f"Write `{found.lower()}`.")
    if found in ('"', "“", "'"):
        return FormulaError("this quote is never closed", at, 'Write a choice in double quotes, such as "B".')
    if found in ("[", "]", "{", "}"):
        return FormulaError(f"`{found}` has no meaning in a formula", at, "Use round brackets at every level.")
    if after_value and found not in KEYWORDS and (found[0].isalnum() or found == "("):
        hint = "Write `*` to multiply; nothing is multiplied by standing side by side."
        return FormulaError(f"an operator is missing before `{found.split()[0]}`", at, hint)
    hint = "Check for a missing value, or a sign typed twice." if found[0] in "+-*/^)<>=," else ""
    return FormulaError(f"`{found}` cannot stand here", at, hint or "Take it out, or check for a slip just before it.")
