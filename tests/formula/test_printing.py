"""What is printed must be the formula that is computed."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from deckline.formula import tree
from deckline.formula.parse import parse
from deckline.formula.printing import to_text

# Names that start like keywords, or are also units, are the likeliest to be misread.
NAMES = ["L", "x_1", "E", "e5", "m", "φ", "notch", "order", "android", "island", "one", "of", "tank.length"]
UNITS = ["", "", "m", "mm/m", "m2", "m rad", "%", "°", "s^-1", "m^(1/2)", "t/m3", "in"]

leaves = st.one_of(
    st.builds(tree.Number, st.sampled_from(["0", "2", "10", "2020", "0.07", ".5", "1e-3"]), st.sampled_from(UNITS)),
    st.builds(tree.Name, st.sampled_from(NAMES)),
    st.builds(tree.Literal, st.booleans() | st.dates() | st.sampled_from(["B-60", "", "a or b", 'a 6" pipe', "it's"])),
)


@st.composite
def trees(draw, depth=3):
    def one():
        return draw(trees(depth - 1))

    def several(least):
        return tuple(one() for _ in range(draw(st.integers(least, least + 1))))

    def comparison():
        sides = several(2)
        return tree.Compare(tuple(draw(st.sampled_from(["<", "<=", ">", ">=", "=", "!="])) for _ in sides[1:]), sides)

    makers = [
        lambda: draw(leaves),
        *(lambda sign=sign: tree.Arithmetic(sign, one(), one()) for sign in "+-*/^"),
        *(lambda wrap=wrap: wrap(one()) for wrap in (tree.Negate, tree.Not, tree.Group)),
        *(lambda word=word: tree.Logic(word, several(2)) for word in ("and", "or")),
        comparison,
        lambda: tree.Is(one(), several(1), draw(st.booleans())),
        lambda: tree.Call("table.column", several(1)),
        lambda: tree.Call("sum", (one(),), one()),
    ]
    return makers[draw(st.integers(0, len(makers) - 1)) if depth else 0]()


def without_groups(node):
    return tree.rebuild(tree.ungrouped(node), without_groups)


@settings(max_examples=300)
@given(trees())
@example(tree.Arithmetic("^", tree.Negate(tree.Number("2")), tree.Number("2")))
@example(tree.Arithmetic("^", tree.Number("2", "m"), tree.Number("2")))
@example(tree.Arithmetic("/", tree.Number("2", "m"), tree.Name("s")))
@example(tree.Arithmetic("-", tree.Arithmetic("-", tree.Number("2020"), tree.Number("10")), tree.Number("10")))
def test_a_printed_formula_parses_back_to_the_same_tree(node):
    text = to_text(node)
    assert without_groups(parse(text)) == without_groups(node)
    assert to_text(parse(text)) == text


@pytest.mark.parametrize(
    "text",
    ["a - (b - c)", "a / (b * c)", "(a * b) / c", "(-2)^2", "-2^2", "(a^b)^c", "not (p or q) and r", "0.50 * ((L))"],
)
def test_brackets_and_digits_stay_as_written(text):
    assert to_text(parse(text)) == text
