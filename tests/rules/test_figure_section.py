"""The `figures` section is checked, amended and hashed as the others are, and bears on no result."""

import pytest

import deckline
from deckline.present.figures import figures_of

RULES = """
inputs:
  base: {title: Base, unit: m, symbol: b}
  extra: {title: Extra, unit: cm}
  weight: {title: Weight, unit: t}
rules:
  half: {unit: m, formula: b / 2}
  whole: {unit: m, formula: b + half}
"""
FIGURE = """
figures:
  steps:
    kind: waterfall
    title: Steps
    y: Height [mm]
    bars:
      - total: b
      - add: b / 2
      - total: whole
      - add: extra
      - total: whole + extra
"""


def drawn(rules, **ship):
    return {figure.name: figure for figure in figures_of(rules.evaluate(ship)._assessment)}


def test_a_figure_changes_nothing_but_the_hash(load_rules):
    plain, pictured = load_rules(RULES, vocabulary="none"), load_rules(RULES + FIGURE, vocabulary="none")
    before, after = (rules.evaluate({"base": "2 m"}) for rules in (plain, pictured))
    (figure,) = figures_of(after._assessment)
    assert "undetermined without extra" in figure.caption
    assert (after.verdict, after.missing, list(after)) == ("pass", [], list(before))
    assert after.explain().count("\n") == before.explain().count("\n")
    assert pictured.sha256 != plain.sha256
    assert pictured.sha256 != load_rules(RULES + FIGURE.replace("add: extra", "add: -extra"), vocabulary="none").sha256


def test_an_input_that_only_a_figure_reads_is_drawn(load_rules):
    assert ">+70<" in drawn(load_rules(RULES + FIGURE, vocabulary="none"), base="2 m", extra="7 cm")["steps"].svg


def test_amendments_change_and_remove_figures(write_rules, load_rules):
    write_rules(RULES + FIGURE, "base", vocabulary="none")
    retitled = load_rules("symbols: {b: weight}\nfigures: {steps: {title: Other}}", amends="base.yaml")
    figure = drawn(retitled, base="2 m")["steps"]
    assert (figure.title, ">3000<" in figure.svg) == ("Other", True)
    assert drawn(load_rules("remove: [steps]", amends="base.yaml"), base="2 m") == {}
    with pytest.raises(deckline.DecklineError, match="`whole` has been removed"):
        load_rules("remove: [whole]", amends="base.yaml")
    with pytest.raises(deckline.DecklineError, match="Did you mean `steps`"):
        load_rules("figures: {stepps: {title: Other}}", amends="base.yaml")


def test_a_used_rule_set_lends_its_rules_but_not_its_figures(write_rules, load_rules):
    write_rules(RULES + FIGURE, "base", vocabulary="none")
    body = """
        uses: {other: {rules: base.yaml, with: {base: 4 m}}}
        rules: {one: {formula: 1}}
        figures:
          own: {kind: waterfall, y: "Height [m]", bars: [total: other.half, total: other.whole]}
    """
    figures = drawn(load_rules(body, vocabulary="none"))
    assert list(figures) == ["own"]
    assert ">+4<" in figures["own"].svg


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("add: extra", "add: weight", r"trial.yaml:\d+:14: this gives a mass, but steps.bars\[4\].add is in mm"),
        ("add: extra", "add: exrta", "Did you mean `extra`"),
        ("add: extra", "add: extra +", r"steps.bars\[4\].add"),
        ("add: extra", "{add: extra, total: b}", "either `add` or `total`"),
        ("add: extra", "{add: extra, applies_when: b}", "a yes or no is needed"),
        ("add: extra", "{add: extra, lable: x}", "Did you mean `label`"),
        ("total: b", "add: b", "starts and ends with a `total`"),
        ("kind: waterfall", "kind: pie", "cannot be `pie`"),
        ("kind: waterfall", "kind: plot", "lacks `x` and `lines`"),
        ("title: Steps", "ring: 3 mm", "a waterfall cannot have `ring`"),
        ("title: Steps", "values: [b / 2]", "is not a name"),
        ("[mm]", "[mmm]", "unit `mmm`"),
        ("  steps:", "  half:", "defined twice"),
    ],
)
def test_a_bad_figure_is_an_error_at_load(load_rules, old, new, message):
    with pytest.raises(deckline.DecklineError, match=message):
        load_rules(RULES + FIGURE.replace(old, new), vocabulary="none")


def test_the_sizes_of_a_mark_are_positive(load_rules):
    sizes = "centre: b, line_width: 1 cm, deck_line: 1 m, ring: 0 m, bar: 1 m, load_line: 1 m, offset: 1 m"
    line = "{label: S, below_deck_line: b, side: aft, towards: aft}"
    with pytest.raises(deckline.DecklineError, match="`ring` must be more than zero"):
        load_rules(f"{RULES}figures:\n  disc: {{kind: mark, {sizes}, load_lines: [{line}]}}", vocabulary="none")
