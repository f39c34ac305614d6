"""A formula as MathML, for HTML pages.

Browsers do not break a line inside `<math>`, so a long formula is a run of short ones, each starting at an operator.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from html import escape

from markupsafe import Markup

from deckline.formula import tree
from deckline.formula.parse import parse
from deckline.formula.printing import bracketed, to_text
from deckline.formula.tree import Node, ungrouped
from deckline.present.wording import RAISED

# In characters: a part this short is never broken, and a fraction, power or root any wider is written along the line.
_SHORT, _WIDEST = 30, 64
_SIGNS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "!=": "≠"}
_GAP = '<mspace width="0.35em"></mspace>'
# Fb, Cwf, Zf0, dT and θ_f have a subscript; GM and kind have none.
_SYMBOL = re.compile(r"([^\W\d_])(?:_([^\W_]{1,4})|(\d+))|([^\Wa-z\d_])([a-z]{1,4}\d*)|([a-z])([a-zA-Z]\d*)")


@dataclass(frozen=True)
class Link:
    """`title` is shown while the pointer rests on the name."""

    href: str
    title: str = ""


def typeset(
    formula: Node | str, names: Mapping[str, str] | None = None, link: Callable[[str], Link | None] | None = None
) -> Markup:
    """`names` says what each written word stands for: one that stands for another name is set as a symbol.

    `link` is asked about each word, as it is written. Text that does not parse raises `FormulaError`.
    """
    node = bracketed(parse(formula) if isinstance(formula, str) else formula)
    return _line(_Setter(names or {}, link).pieces(node))


def typeset_symbol(word: str) -> Markup:
    return _line([_name(word, True)])


def unit_text(unit: str) -> str:
    """With raised powers: m2 is m²."""
    return re.sub(r"(?<=[^\W\d])\^?(-?\d)(?![\d/])", lambda power: power[1].translate(RAISED), unit)


def _line(pieces: list[str]) -> Markup:
    runs = "<wbr>".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
    return Markup(f'<span class="formula">{runs}</span>')


def _name(word: str, is_symbol: bool) -> str:
    parts = _SYMBOL.fullmatch(word)
    if parts and (is_symbol or parts[1]):
        base, low = filter(None, parts.groups())
        tag = "mn" if low.isdigit() else "mi"
        return f"<msub><mi>{base}</mi><{tag}>{low}</{tag}></msub>"
    return f"<mi>{escape(word)}</mi>"


def _sign(sign: str) -> str:
    if sign[0].isalpha():
        return f'{_GAP}<mtext class="word">{sign}</mtext>{_GAP}'
    return f'<mo form="infix" stretchy="false">{escape(_SIGNS.get(sign, sign))}</mo>'


def _width(node: Node) -> int:
    match node:
        case tree.Arithmetic("/", over, under):
            widths = _width(ungrouped(over)), _width(ungrouped(under))
            return max(widths) if max(widths) <= _WIDEST else sum(widths) + 7
        case tree.Number() | tree.Name() | tree.Literal():
            return len(to_text(node))
    own = len(node.word) + 2 if isinstance(node, tree.Call) else 0
    return own + sum(_width(child) + 2 for child in tree.children(node))


def _fenced(pieces: list[str]) -> list[str]:
    """Brackets grow round a fraction. A pair that the end of a line may part is given one size."""
    grows = any("<mfrac>" in piece for piece in pieces)
    size = ' minsize="2.4em" maxsize="2.4em"' * (grows and len(pieces) > 1)
    bracket = f'<mo stretchy="{str(grows).lower()}"{size} lspace="0" rspace="0">{{}}</mo>'
    fenced = _led(bracket.format("("), [*pieces[:-1], pieces[-1] + bracket.format(")")])
    return [f"<mrow>{fenced[0]}</mrow>"] if len(fenced) == 1 else fenced


def _led(lead: str, pieces: list[str]) -> list[str]:
    return [lead + pieces[0], *pieces[1:]]


@dataclass(frozen=True)
class _Setter:
    names: Mapping[str, str]
    link: Callable[[str], Link | None] | None

    def pieces(self, node: Node) -> list[str]:
        """A line may end after each piece."""
        pieces = self._pieces(node)
        return ["".join(pieces)] if _width(node) <= _SHORT else pieces

    def _pieces(self, node: Node) -> list[str]:
        match node:
            case tree.Number(digits, unit):
                after = f'<mspace width="0.2em"></mspace><mtext class="unit">{escape(unit_text(unit))}</mtext>'
                return [f"<mn>{digits}</mn>{after * bool(unit)}"]
            case tree.Literal():
                return [f"<mtext>{escape(to_text(node))}</mtext>"]
            case tree.Name(word):
                return [self._word(word)]
            case tree.Group(inner):
                return _fenced(self.pieces(inner))
            case tree.Negate(inner):
                return _led('<mo form="prefix" lspace="0" rspace="0">−</mo>', self.pieces(inner))
            case tree.Not(inner):
                return _led(_sign("not").removeprefix(_GAP), self.pieces(inner))
            case tree.Arithmetic("/", over, under) if _width(node) <= _WIDEST:
                return [f"<mfrac>{self._storey(over)}{self._storey(under)}</mfrac>"]
            case tree.Arithmetic("^", base, exponent):
                if _width(node) <= _WIDEST:
                    return [f"<msup>{self._whole(base)}{self._whole(ungrouped(exponent))}</msup>"]
                return self._joined([base, exponent], ["^"])
            case tree.Arithmetic("/", over, tree.Number(_, unit) as under) if unit:
                return self._joined([over, tree.Group(under)], ["/"])
            case tree.Arithmetic(operator, left, right):
                return self._joined([left, right], [operator])
            case tree.Compare(operators, operands):
                return self._joined(list(operands), list(operators))
            case tree.Logic(operator, operands):
                return self._joined(list(operands), [operator] * (len(operands) - 1))
            case tree.Is(subject, options, negated):
                verb = "is not" if negated else "is"
                if len(options) == 1:
                    return self._joined([subject, *options], [verb])
                return self.pieces(subject) + _led(_sign(f"{verb} one of"), _fenced(self._listed(options)))
            case tree.Call("sqrt", (inner,), None) if _width(node) <= _WIDEST:
                return [f"<msqrt>{self._whole(inner)}</msqrt>"]
            case tree.Call(word, arguments, where):
                inside = self._listed(arguments) + (_led(_sign("where"), self.pieces(where)) if where else [])
                return _led(self._word(word), _fenced(["".join(inside)] if _width(node) <= _SHORT else inside))
        raise AssertionError(node)

    def _whole(self, node: Node) -> str:
        return f"<mrow>{''.join(self.pieces(node))}</mrow>"

    def _storey(self, node: Node) -> str:
        """The bar does the work of brackets, except round another fraction, where two bars would look alike."""
        node = ungrouped(node)
        return self._whole(tree.Group(node) if isinstance(node, tree.Arithmetic) and node.operator == "/" else node)

    def _joined(self, operands: list[Node], signs: list[str]) -> list[str]:
        pieces = self.pieces(operands[0])
        for sign, operand in zip(signs, operands[1:], strict=True):
            pieces += _led(_sign(sign), self.pieces(operand))
        return pieces

    def _listed(self, nodes: tuple[Node, ...]) -> list[str]:
        pieces = self.pieces(nodes[0])
        for node in nodes[1:]:
            pieces[-1] += '<mo lspace="0" rspace="0.3em">,</mo>'
            pieces += self.pieces(node)
        return pieces

    def _word(self, word: str) -> str:
        name = _name(word, self.names.get(word, word) != word)
        if not (link := self.link and self.link(word)):
            return name
        # MathML has no links of its own, but its text may hold HTML.
        title = f' title="{escape(link.title)}"' * bool(link.title)
        return f'<mtext><a href="{escape(link.href)}"{title}><math>{name}</math></a></mtext>'
