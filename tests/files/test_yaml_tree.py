import pytest

from deckline.files.problems import Source
from deckline.files.yaml_tree import read_yaml


def read(text, problems=None):
    return read_yaml(Source("f.yaml", text), [] if problems is None else problems)


@pytest.mark.parametrize("text", ["3.10", "024", "1:30", "NO", "on", "1e3", "0x1F", "1_000", "2005-01-01", ".inf"])
def test_keys_and_values_stay_as_typed(text):
    assert read(f"{text}: {text}") == {text: text}


def test_a_python_tag_builds_nothing():
    assert read("a: !!python/object/apply:builtins.len [[1, 2]]") == {"a": [["1", "2"]]}


def test_every_value_knows_its_place():
    at = read("a:\n  - b: 1\n    c: two\n")["a"][0]["c"].location
    assert (at.line, at.column) == (3, 8)


@pytest.mark.parametrize(
    ("text", "place"), [("f: a + Z", (1, 8)), ("f: 'a + Z'", (1, 9)), ("f: >-\n  a +\n  b * Z\n", (3, 7))]
)
def test_a_character_is_found_through_quotes_and_folds(text, place):
    formula = read(text)["f"]
    at = formula.locate(formula.index("Z"))
    assert (at.line, at.column) == place


def test_a_duplicate_key_is_reported_with_both_lines():
    problems = []
    read("a: 1\nb: 2\na: 3\n", problems)
    assert [(problem.location.line, problem.hint) for problem in problems] == [
        (3, "It also stands on line 1. Keep one.")
    ]


def test_a_merge_gives_way_to_own_keys_and_leaves_its_base():
    assert read("a: &a {x: 1, y: 2}\nb: {y: 3, <<: *a}") == {"a": {"x": "1", "y": "2"}, "b": {"x": "1", "y": "3"}}


ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 10}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# only a comment\n", "the file is empty"),
        ("a: 1\n---\nb: 2\n", "f.yaml:3:1: a second document"),
        ("a:\n\tb: 1\n", "f.yaml:2:1: not valid YAML: a tab"),
        ("a: {f: max(x, y)}", "a comma has split"),
        ("a: 'open\nb: 1\n", "f.yaml:1:4: not valid YAML: what starts here is never finished"),
        ("a: 1\nb: \x07\n", "f.yaml:2: this line holds a control character"),
        ("a: &a [*a]", "no anchor"),
        ("[" * 100 + "]" * 100, "levels deep"),
        (ALIASES, "aliases expand"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_yaml_is_explained(refusal, text, message):
    assert message in refusal(read, text)


@pytest.mark.parametrize("items", ["0,6, 0,8", "15, 17,5, 20", "7 m, 7,5 m", "-1,5, 2"])
def test_a_decimal_comma_in_a_list_is_not_taken_for_two_values(items, refusal):
    assert "could be one number or two" in refusal(read, f"a: [{items}]")


@pytest.mark.parametrize("items", ["1,2,3", "1, 2, 3", "0,0.5, 1", "1,2,\n  3", "'1,5', 2, 3"])
def test_a_list_whose_commas_are_beyond_doubt_is_read(items):
    assert len(read(f"a: [{items}]")["a"]) == 3
