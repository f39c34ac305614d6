"""What is typeset must read as the formula that was computed."""

from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.formula import tree
from deckline.formula.parse import parse
from deckline.present.mathml import Link, typeset, unit_text

NAMES = {"Cwf": "waterplane", "xa": "aft_end"}


def read(element):
    """As a reader would: only a bar, a root or a raised position groups things without visible brackets."""
    parts = [read(child) for child in element]
    match element.tag:
        case "mfrac":
            return f"(({parts[0]}) / ({parts[1]}))"
        case "msup":
            # A base that ends in a bar would look as if only part of it were raised.
            assert element[0][-1].tag != "mfrac"
            return f"{parts[0]} ^ ({parts[1]})"
        case "msqrt":
            return f"sqrt({parts[0]})"
        case "msub":
            return "".join(parts)
    return (element.text or "") + " ".join(parts)


def elements(html):
    return ElementTree.fromstring(str(html).replace("<wbr>", ""))


def bare(node):
    node = tree.ungrouped(node)
    return (
        tree.Number(node.digits, node.unit.replace("²", "2"))
        if isinstance(node, tree.Number)
        else tree.rebuild(node, bare)
    )


def grown(part):
    several = st.lists(part, min_size=2, max_size=3).map(tuple)
    return st.one_of(
        *(st.builds(tree.Arithmetic, st.just(sign), part, part) for sign in "+-*/^"),
        *(st.builds(kind, part) for kind in (tree.Negate, tree.Not, tree.Group)),
        st.builds(tree.Logic, st.sampled_from(["and", "or"]), several),
        st.builds(tree.Compare, st.tuples(st.sampled_from(["<", "<=", "!=", ">=", "="])), st.tuples(part, part)),
        st.builds(tree.Is, part, several | st.tuples(part), st.booleans()),
        st.builds(tree.Call, st.just("sqrt"), st.tuples(part)),
        st.builds(tree.Call, st.just("max"), several, st.none() | part),
    )


LEAVES = ["2", "0.5 m", "3 m2", "1e-5", "L", "Cwf", "xa", "d1", '"<b>"', "yes", "a_name_long_enough_to_force_a_break"]


@settings(max_examples=400)
@given(st.recursive(st.sampled_from(LEAVES).map(parse), grown, max_leaves=12))
def test_the_mathml_reads_back_as_the_same_tree(node):
    assert bare(parse(read(elements(typeset(node, NAMES, lambda word: Link(f"#{word}")))))) == bare(node)


@pytest.mark.parametrize(
    ("formula", "seen"),
    [
        ("(a + b) / (c - d)", "a+bc−d"),
        ("(a / b)^2", "(ab)2"),
        ("(2 m)^2", "(2m)2"),
        ("a - (b - c)", "a−(b−c)"),
        ("a / b / c", "(ab)c"),
        ("a * -b", "a×(−b)"),
    ],
)
def test_brackets_go_only_where_the_layout_does_their_work(formula, seen):
    assert "".join(elements(typeset(formula)).itertext()) == seen


def test_only_symbols_get_a_subscript():
    found = elements(typeset("Cwf + GM + gz + kind + d1", {"Cwf": "a", "GM": "b", "gz": "gz", "kind": "c"}))
    assert [[part.text for part in one] for one in found.iter("msub")] == [["C", "wf"], ["d", "1"]]
    assert [unit_text(unit) for unit in ("t/m3", "s^-1", "m^(1/2)")] == ["t/m³", "s⁻¹", "m^(1/2)"]


def test_a_long_formula_comes_in_short_pieces():
    terms = " + ".join(["123.456 m"] * 30)
    pieces = ["".join(piece.itertext()) for piece in elements(typeset(f"sqrt(({terms}) / 2)^3"))]
    assert max(map(len, pieces)) < 40
