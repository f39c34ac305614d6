"""An entry that is copied into an amendment must say just what it said, and the user's own text must survive."""

import re
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.analyse.examples import run_examples
from deckline.files.problems import Source
from deckline.files.yaml_edit import put
from deckline.files.yaml_tree import read_yaml
from deckline.rules import editing
from deckline.rules.catalogue import Catalogue, head_of
from deckline.rules.editing import start_amendment, with_entry, with_value
from deckline.rules.load import load_rulebook

BASE = """
    vocabulary: none
    symbols: {a: width}
    inputs:
      width: {title: Width, unit: m, default: 2 m}
      height: {title: Height, unit: m}
    parameters:
      rate: 3
    tables:
      extra:
        rows: |
          width [m],extra [m]
          0,0
          10,5
    rules:
      size: {unit: m, empirical: {a: m}, formula: a * rate}
      band:
        unit: m
        cases:
          - when: a < 1 m
            formula: 1 m
          - otherwise: size + extra(a)
    results: [size, band]
"""


@pytest.fixture
def base(write_rules):
    return load_rulebook(write_rules(BASE, id="base"))


@pytest.fixture
def values(write):
    def values(text):
        assessment = deckline.load(write("mine.yaml", text)).evaluate({"height": "7 m"})
        return assessment["size"].value, assessment["band"].value

    return values


def _says(one):
    formulas = [
        (re.sub(r"[\w.]+", lambda m, f=f: f.names.get(m[0], m[0]), f.text), {*f.names.values()}, f.tables)
        for f in one.formulas()
    ]
    asides = [(case.clause, case.note, case.jump, case.overlap) for case in (*one.cases, *one.default)]
    return one.role, one.kind, one.title, one.clause, one.note, one.symbol, one.empirical, one.message, formulas, asides


@pytest.mark.parametrize("listed", Catalogue().listed(), ids=lambda one: head_of(one)["id"])
def test_every_bundled_entry_copies_unchanged(listed, tmp_path, monkeypatch, refusal):
    book = load_rulebook(listed.path)
    if book.editions:
        assert "only chooses an edition" in refusal(start_amendment, "copy", book)
        return
    # The base is the same for every entry, and reading it is most of the work.
    assembly = editing.assemble(editing.Reader(book.path, Catalogue()), book.path)
    monkeypatch.setattr(editing, "assemble", lambda *_: assembly)
    names = [name for name, one in book.definitions.items() if one.origin and (one.cases or one.default)]
    names = [name for name in (*names, *book.tables) if not name.startswith(_used(assembly))]
    text = start_amendment("copy", book)
    for name in names:
        text = with_entry(text, book, name)
    copy = load_rulebook(path := tmp_path / "copy.yaml", unsaved={path: text})

    assert {name: _says(one) for name, one in copy.definitions.items() if one.origin} == {
        name: _says(one) for name, one in book.definitions.items() if one.origin
    }
    assert {n: (t.cells, t.columns) for n, t in copy.tables.items()} == {
        n: (t.cells, t.columns) for n, t in book.tables.items()
    }
    assumed = [one.name for one in book.of_role("assumption")]
    assert {(copy.definitions | copy.tables)[name].origin for name in names if name not in assumed} == {"copy"}
    assert not run_examples(replace(copy, examples=book.examples, path=book.path)).failed


def _used(assembly):
    return tuple(f"{name}." for name, draft in assembly.drafts.items() if draft.section == "uses")


@pytest.mark.parametrize(
    ("name", "value", "case", "expected"),
    [
        ("rate", "4", None, (8, 9)),
        ("size", "a + 10", None, (12, 13)),
        ("band", "2 * size", 1, (6, 12)),
        ("width", "4 m", None, (12, 14)),
        ("extra", "width [m]\textra [m]\r\n0\t0\r\n10\t20\r\n", None, (6, 10)),
    ],
)
def test_sets_each_kind_of_value(base, values, name, value, case, expected):
    text = with_value(start_amendment("mine", base), base, name, value, case)
    assert values(text) == pytest.approx(expected)
    assert with_value(text, base, name, value, case) == text


def test_a_symbol_that_the_amendment_has_taken_is_written_in_full(base, values):
    text = with_entry(start_amendment("mine", base) + "symbols: {a: height}\n", base, "size")
    assert "formula: width * rate" in text
    assert values(text) == (6, 7)
    typed = with_value(start_amendment("mine", base) + "symbols: {a: height}\n", base, "size", "a * rate + 1")
    assert values(typed) == (7, 8)


def test_a_symbol_with_two_meanings_keeps_that_of_its_chapter(write, write_rules):
    for name, meant in (("one", "length"), ("two", "breadth")):
        write(f"{name}.yaml", f"symbols: {{x: {meant}}}\nrules:\n  {name}: {{unit: m, formula: 2 * x}}\n")
    book = load_rulebook(write_rules("include: [one.yaml, two.yaml]", id="base"))
    text = with_entry(with_entry(start_amendment("mine", book), book, "one"), book, "two")
    assessment = deckline.load(write("mine.yaml", text)).evaluate({"length": "100 m", "breadth": "15 m"})
    assert (assessment["one"].value, assessment["two"].value) == (200, 30)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("parameters:\n  rate: 5  # agreed\n# end\n", "parameters:\n  rate: 4  # agreed\n# end\n"),
        ("parameters: {rate: {value: 5, note: Façade}} # é\n", "parameters: {rate: {value: 4, note: Façade}} # é\n"),
        (
            "parameters:\n    rate:\n        value: >- # why\n            5\n\n        # kept\n        note: n\n",
            "parameters:\n    rate:\n        value: 4 # why\n\n        # kept\n        note: n\n",
        ),
        ("parameters:\n  rate:\n    clause: Rule 9\n", "parameters:\n  rate:\n    clause: Rule 9\n    value: 4\n"),
        ("parameters: # none yet\n", "parameters: # none yet\n  rate:\n    value: 4\n"),
        ("parameters: {}", "parameters: {rate: {value: 4}}\n"),
    ],
)
def test_only_the_value_changes(base, before, after):
    head = "# Draft for the committee\n" + start_amendment("mine", base)
    assert with_value(head + before, base, "rate", "4") == head + after


@pytest.mark.parametrize("key", ["Δ", "'Δ'", '"\\u0394"'])
def test_names_beyond_ascii_are_told_apart(key):
    text = f"θ: 1 # 𝜃\nx: 2\n{key}: 3 # kept\n"
    assert put(text, ["Δ"], "4") == text.replace(": 3", ": 4")
    assert put(text, ["x"], "4") == text.replace(": 2", ": 4")


@given(st.text("ab1 *:#'\"{}[],&!|>-?%@`\\\n\t~é\x00\x85", max_size=12) | st.just("a + " * 40))
@settings(max_examples=150)
def test_whatever_is_typed_is_read_back(typed):
    book = load_rulebook("bow-height-1966")
    for text in ("rules:\n  r:\n    formula: x # c\n    unit: m\n", "rules: {r: {formula: x, unit: m}}\n"):
        entry = read_yaml(Source("t", with_value(text, book, "r", typed)), [])["rules"]["r"]
        assert (entry["formula"].split(), entry["unit"]) == (typed.split(), "m")


def test_a_half_typed_formula_is_a_formula_error_at_its_place(base):
    text = with_value(start_amendment("mine", base), base, "size", "a * rate: 2")
    path = Path(base.path).with_name("mine.yaml")
    with pytest.raises(deckline.DecklineError) as caught:
        load_rulebook(path, unsaved={path: text})
    (problem,) = caught.value.problems
    assert "YAML" not in problem.message
    assert text.split("\n")[problem.location.line - 1][problem.location.column - 1 :] == ": 2'"


def test_the_amendment_itself_may_be_the_book(base, values, write):
    text = with_value(start_amendment("mine", base), base, "rate", "4")
    assert values(with_value(text, load_rulebook(write("mine.yaml", text)), "size", "a * rate + 1")) == (9, 10)


def test_refusals(base, refusal):
    text = start_amendment("mine", base)
    assert "Did you mean `size`?" in refusal(with_entry, text, base, "sise")
    assert "no default" in refusal(with_entry, text, base, "height")
    assert "which formula" in refusal(with_value, text, base, "band", "1 m")
    assert "which formula" in refusal(with_value, text, base, "band", "1 m", 2)
    assert "anchor" in refusal(with_value, text + "parameters: {rate: &r 5, other: *r}\n", base, "rate", "1")
    assert "cannot be the id" in refusal(start_amendment, "my rules", base)
    assert "is taken" in refusal(start_amendment, "base", base)
