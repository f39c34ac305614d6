"""What is shown is what was computed."""

import json

import pytest

import deckline
from deckline.analyse.examples import read_examples
from deckline.evaluate.assessment import try_assess
from deckline.evaluate.ship_reading import read_ship
from deckline.files.bundled import EXAMPLES
from deckline.files.units import parse_unit
from deckline.formula import numerics, plan, terms, tree
from deckline.formula.functions import FUNCTIONS
from deckline.formula.lower import lower
from deckline.formula.parse import parse
from deckline.formula.setting import Setting
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook
from deckline.rules.reader import Reader


def reworked(step):
    """The value of a step's substituted text alone, or None if that still holds a name or a table."""
    node = parse(step.working.substituted)
    if any(isinstance(n, tree.Name) or (isinstance(n, tree.Call) and n.word not in FUNCTIONS) for n in tree.walk(node)):
        return None
    unit = parse_unit(step.unit)
    part, _ = lower(node, Setting({}), lambda term: terms.in_unit(term, unit) if term.unit.dimension else term)
    return part.value if isinstance(part, plan.Constant) else numerics.function_of(part.code)()


@pytest.mark.parametrize("rules", ["icll-1966", "icll-2005"])
def test_every_substituted_text_parses_and_gives_the_value_shown(rules):
    book, seen, checked = load_rulebook(rules), set(), 0
    for example in read_examples(book, Reader(book.path, Catalogue()))[::4]:
        for step in try_assess(book, read_ship(example["ship"], book.vocabulary)).steps():
            for worked in filter(None, (*step.applies_when, *step.cases, step.abandoned, step.working)):
                parse(worked.substituted)
            if step.working and isinstance(step.value, float) and step.working.substituted not in seen:
                seen.add(step.working.substituted)
                if (value := reworked(step)) is not None:
                    # Operands are shown to 8 figures, so a difference is only as good as 8 figures of the largest.
                    shown = [n for n in tree.walk(parse(step.working.substituted)) if isinstance(n, tree.Number)]
                    largest = max(float(number.digits) for number in shown)
                    assert value == pytest.approx(step.value, rel=1e-6, abs=1e-7 * largest), step.working
                    checked += 1
    assert checked > 200


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("y - (x - 1)", "3 - (-2 - 1)"),
        ("y / (x * y)", "3 / (-2 * 3)"),
        ("x^2", "(-2)^2"),
        ("y - x", "3 - (-2)"),
        ("-x", "-(-2)"),
        ("a^2 / b^2", "(2 m)^2 / (50 cm)^2"),
    ],
)
def test_putting_numbers_in_keeps_and_adds_brackets(calculate, formula, shown):
    step = calculate(formula, x=-2, y=3, a="2 m", b="50 cm")
    assert (step.working.formula, step.working.substituted) == (formula, shown)


@pytest.mark.parametrize("unit", ["%", "t/cm", "1/s", "1/s2", "1/m/s", "m rad", "m^(1/2)", "1/m^(1/2)", "kg/m/s2"])
def test_a_value_in_any_unit_can_be_read_back(load_rules, unit):
    rules = load_rules(f"""
        inputs: {{k: {{title: k, unit: '{unit}'}}}}
        rules: {{same: {{unit: '{unit}', formula: k}}}}
    """)
    shown = parse(rules.evaluate({f"k [{unit}]": 5})["same"].working.substituted)
    found, stated = parse_unit(shown.unit), parse_unit(unit)
    assert (shown.digits, found.scale, found.dimension) == ("5", stated.scale, stated.dimension)


def test_the_record_is_plain_repeatable_and_complete():
    ship = EXAMPLES / "container-ship.yaml"
    record, again = (deckline.load("icll-2005").evaluate(ship).record() for _ in range(2))
    assert json.loads(json.dumps(record, allow_nan=False)) == again
    steps = {step["name"]: step for step in record["steps"]}
    assert len(steps) == len(record["steps"])
    assert all(used in steps for step in steps.values() for used in step.get("uses", ()))
    assert all(steps[name]["value"] == result["value"] for name, result in record["results"].items())
    assert str(EXAMPLES.parents[1]) not in json.dumps(record)
    leaf = steps["deck_thickness"]
    assert ship.read_text(encoding="utf-8").splitlines()[leaf["line"] - 1] == f"deck_thickness: {leaf['typed']}"


def test_a_step_says_why_the_other_cases_were_not_taken(load_rules):
    step = load_rules("""
        rules:
          rate:
            unit: mm/m
            empirical: {length: m}
            cases:
              - {when: length < 50, formula: 100}
              - {when: length < 120, formula: length / 0.48, clause: Reg. 31(1)}
              - {otherwise: 250}
    """).evaluate({"length": "9600 cm"})["rate"]
    assert [(case.substituted, case.outcome) for case in step.cases] == [("96 < 50", "no"), ("96 < 120", "yes")]
    assert (step.working.substituted, step.value, step.clause, step.line) == ("96 / 0.48", 200, "Reg. 31(1)", 12)
