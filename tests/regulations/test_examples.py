"""Every bundled rule set against its worked examples, and proof that an example can fail."""

import pytest

from deckline.analyse.examples import run_examples
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook

RULES = """
rules:
  height:
    unit: mm
    cases:
      - {when: length < 50 m, formula: length / 100}
      - {otherwise: 500 mm}
  size: {formula: '"small"'}
  wide: {unit: m, formula: breadth}
checks:
  high: {require: height > 400 mm}
limits:
  long: {require: length > 24 m, refuse: Too short.}
  short: {require: length < 300 m, warn: Very long.}
examples:
  - name: trial
    origin: closed form
"""


@pytest.fixture
def run(write_rules):
    def run(expectation, length=30):
        return run_examples(load_rulebook(write_rules(f"{RULES}    ship: {{length: {length} m}}\n    {expectation}\n")))

    return run


@pytest.mark.parametrize("listed", Catalogue().listed(), ids=lambda listed: f"{listed.id}@{listed.version}")
def test_all_examples_pass_and_reach_every_branch(listed):
    found = run_examples(load_rulebook(listed.path))
    assert found.outcomes
    assert [f"{outcome.name}: {failure}" for outcome in found.failed for failure in outcome.failures] == []
    assert [f"{branch.name}: {branch.what}" for branch in found.unreached] == []


def test_a_right_example_passes_and_the_branches_that_it_misses_are_named(run):
    found = run("expect: {height: [0.301, m, 0.001], size: small}")
    assert not found.failed
    assert {(branch.name, branch.what) for branch in found.unreached} == {
        ("height", "otherwise"),
        ("wide", "its formula"),
        ("high", "a pass"),
        ("long", "a fail"),
        ("short", "a fail"),
    }


@pytest.mark.parametrize(
    ("expectation", "message"),
    [
        ("expect: {height: [301, mm, 0.5]}", "height is 300 mm, not 301 mm"),
        ("expect: {height: [300, m, 0]}", "height is 0.3 m, not 300 m"),
        ("expect: {height: [300, t, 0]}", "a mass"),
        ("expect: {height: 300}", "wrong kind"),
        ("expect: {hieght: [300, mm, 0]}", "no result `hieght`"),
        ("expect: {wide: [0, m, 0]}", "wide is undetermined"),
        ("expect: {size: large}", "`large`"),
        ("verdict: pass", "the verdict is fail"),
        ("checks: {high: pass}", "high is fail"),
        ("undetermined: [height]", "height is known"),
        ("not_applicable: [wide]", "wide is undetermined"),
        ("warnings: [short]", "gives no warning"),
        ("refused: long", "does not refuse"),
        ("note: none", "expects nothing"),
    ],
)
def test_a_wrong_example_fails(run, expectation, message):
    (outcome,) = run(expectation).failed
    assert message in str(outcome.failures[0])


def test_a_refusal_fails_unless_it_is_expected(run):
    assert run("expect: {height: [200, mm, 0]}", length=20).failed
    assert not run("refused: long", length=20).failed
