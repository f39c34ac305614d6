"""Honest records verify, and no altered one does."""

import copy
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.analyse.examples import read_examples
from deckline.analyse.verify.reading import digest_of, form_fault, read_record
from deckline.analyse.verify.verification import verify
from deckline.evaluate.assessment import try_assess
from deckline.evaluate.record import record
from deckline.evaluate.ship_reading import read_ship
from deckline.files.bundled import EXAMPLES
from deckline.formula import numerics
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook
from deckline.rules.reader import Reader
from evaluate.test_curves import RULES as CURVE_RULES
from evaluate.test_curves import curve

HERE = Path(__file__).parent


def made(rules, ship):
    """A record as it is read back from a file, with the rules, ship and chooser that it was made from."""
    book = load_rulebook(rules)
    assessment = try_assess(book, stated := read_ship(ship, book.vocabulary))
    return json.loads(json.dumps(record(assessment))), assessment.book, stated, assessment.chosen_by


def renewed(content):
    return content | {"digest": digest_of(content)}


def step_of(content, name):
    return next(step for step in content["steps"] if step["name"] == name)


def assert_verified(content, *at_hand):
    found = verify(content, *at_hand)
    assert (form_fault(content), found.wrong, found.not_checked, found.rerun) == ("", [], [], [])


@pytest.fixture(scope="module")
def sample():
    return made(HERE / "sample-rules.yaml", HERE / "sample-ship.yaml")


@pytest.fixture(scope="module")
def container():
    return made("icll-2005", EXAMPLES / "container-ship.yaml")


def test_a_stored_record_of_format_1_still_verifies(sample):
    """Never make this file anew: it stands for the records that auditors already hold."""
    stored = read_record(HERE / "sample-record.json")
    assert_verified(stored, *sample[1:])
    # 253.6 from the table, 15.24 x 2, 17 m3 over 185.806 m2, and 60.
    assert stored["results"]["allowance"] == {"value": round(253.6 + 30.48 + 91.493 + 60), "unit": "mm"}


@pytest.mark.parametrize("rules", ["icll", "icll-1966", "icll-2005", "bow-height-joint-d1"])
def test_bundled_examples_verify(rules):
    book = load_rulebook(rules)
    ships = [one["ship"] for one in read_examples(book, Reader(book.path, Catalogue())) if "refused" not in one]
    for ship in ships[:: max(len(ships) // 3, 1)]:
        assert_verified(*made(rules, ship))


@pytest.mark.parametrize(
    "ship",
    [
        {"gz_curve": curve()},
        {"gz_curve": curve(end=30)},
        {"gz_curve": curve(end=55), "kg": "1 m", "gz_curve_kg": "0.8 m"},
        {"gz_curve": curve(end=85), "lever": "3 m"},
        {"gz_curve": {"heel [deg]": [0, 10, 20, 30], "gz [m]": [-0.1, 0.1, 0.3, 0.5]}},
        {"kn_curve": {"heel [deg]": [10, 40, 70] * 2, "kn [m]": [1, 3, 2, 2, 5, 4], "weight [t]": [1] * 3 + [5] * 3}}
        | {"weight": "2 t"},
        {},
    ],
)
def test_curves_and_bounds_are_redone_without_the_evaluator(write_rules, ship):
    content, book, *_ = made(write_rules(CURVE_RULES), ship)
    assert_verified(content, book)
    for name in ("first", "reserve", "top", "top_at", "gm", "to_40"):
        forged = copy.deepcopy(content)
        for word in {"value", "at_least"} & set(step := step_of(forged, name)):
            step[word] = step[word] * 1.0001 + 1e-5
            assert verify(renewed(forged)).wrong[0].name == name


def test_loading_conditions(write_rules):
    ship = {"gz_curve": curve(), "kg": "5 m", "conditions": [{"name": "deep"}, {"name": "light", "kg": "5.5 m"}]}
    content, book, stated, _ = made(write_rules(CURVE_RULES), ship)
    assert_verified(content, book, stated)
    flattering = renewed(content | content["conditions"][0])
    assert [one.reason for one in verify(flattering, book).wrong] == ["light governs, not deep"]
    shortened = renewed(flattering | {"conditions": content["conditions"][:1]})
    assert (verify(shortened, book).wrong, verify(shortened, book, stated).wrong[0].name) == ([], "conditions")


FORMULAS = {
    "": [
        *("x / y", "1 / y + a / b", "x^y", "x^-2", "sqrt(x)", "ln(x) + log10(y) + exp(x)", "x * 0.07 - y"),
        *("round(x) + floor(y, 0.5) - ceil(x / 3, 0.1)", "tan(x * 45 deg) + cos(y * 30 deg)", "clamp(x, -1, y) * pi"),
        *("0.07 * x >= y", "a = b", "p and x / y > 1", "x / y > 1 or q", "not p or y < x <= 100", "p = q"),
        *("expm1(x)", "expm1(-abs(y) / 1e12)"),
        *("t(x)", "s(x) + u(y) + k(x)", "given(x) and stated(x) > 1"),
    ],
    "ft": ["a - b", "sqrt(a * b)", "max(a, abs(b), 3 in)", "round(a, 1 in)"],
    "deg": ["asin(x) + acos(y)", "atan(a / b)"],
    "%": ["a / b", "x + 5 %"],
}
NUMBERS = st.sampled_from([None, 0, 1, -1, 2, 0.5, -2.5, 7, 100, 0.1, 1 + 1e-10, 1 + 1e-8]) | st.floats(-9, 9).map(
    lambda x: round(x, 6)
)


@pytest.fixture(scope="module")
def every_operation(tmp_path_factory):
    rows = "x,y\n0,1\n1,5\n2,-3\n7,8"
    lookups = {"t": "linear", "s": "step", "u": "step-up", "k": "keyed"}
    pairs = [(unit, formula) for unit, formulas in FORMULAS.items() for formula in formulas]
    rules = {
        f"r{n}": {"formula": formula} | ({"unit": unit} if unit else {}) for n, (unit, formula) in enumerate(pairs)
    }
    rules["fitted"] = {"unit": "%", "empirical": {"a": "ft"}, "formula": "a / 2"}
    rules["scaled"] = {"unit": "%", "empirical": {"a": "ft"}, "formula": "a * 2 %"}
    inputs = {"x": {}, "y": {}, "a": {"unit": "m"}, "b": {"unit": "cm"}, "p": {"type": "flag"}, "q": {"type": "flag"}}
    path = tmp_path_factory.mktemp("rules") / "all.yaml"
    head = {"format": 1, "id": "all", "version": "1.0.0", "title": "All", "status": "proposed", "vocabulary": "none"}
    body = {
        "inputs": {name: entry | {"title": name} for name, entry in inputs.items()},
        "tables": {name: {"lookup": how, "above": "hold", "rows": rows} for name, how in lookups.items()},
        "rules": rules,
    }
    path.write_text(json.dumps(head | body, indent=1))
    return path


@settings(max_examples=60)
@given(NUMBERS, NUMBERS, NUMBERS, NUMBERS, st.none() | st.booleans(), st.none() | st.booleans())
def test_both_ways_of_working_agree_on_values_gaps_and_faults(every_operation, x, y, a, b, p, q):
    found = verify(*made(every_operation, {"x": x, "y": y, "a [m]": a, "b [m]": b, "p": p, "q": q}))
    assert [one for one in found.wrong if "stops the rules" not in one.reason] + found.rerun == []


def test_a_fault_in_the_evaluator_is_caught(write_rules, monkeypatch):
    monkeypatch.setitem(numerics.OPERATIONS, "nearest", lambda x: x.round())
    rules = write_rules("rules: {whole: {unit: m, formula: 'round(length, 1 m)'}}")
    (wrong,) = verify(*made(rules, {"length": "100.5 m"})).wrong
    assert (wrong.name, wrong.reason) == ("whole", "the record has 100 m, but `round(length, 1 m)` gives 101 m")


def places(thing, path=()):
    """Every figure and text, but for those that docs/verifying.md says are not checked."""
    if isinstance(thing, dict | list):
        for key, part in thing.items() if isinstance(thing, dict) else enumerate(thing):
            wording = key == "title" and thing.get("role") == "input"
            if key not in ("digest", "file", "line", "lines") and not wording:
                yield from places(part, (*path, key))
    else:
        yield path


def altered(content, path, share):
    holder = content = copy.deepcopy(content)
    for key in path[:-1]:
        holder = holder[key]
    old = holder[path[-1]]
    if isinstance(old, str):
        digit = next((n for n, c in enumerate(old) if c.isdigit()), None)
        new = old + "x" if digit is None else old[:digit] + str((int(old[digit]) + 1) % 10) + old[digit + 1 :]
    else:
        new = not old if isinstance(old, bool) else old + share * (abs(old) or 1)
    holder[path[-1]] = new
    return renewed(content)


@pytest.mark.parametrize(("name", "trials"), [("sample", 250), ("container", 25)])
def test_any_one_alteration_is_caught_though_the_digest_is_renewed(request, name, trials):
    content, *at_hand = request.getfixturevalue(name)

    @settings(max_examples=trials)
    @given(st.sampled_from(list(places(content))), st.sampled_from([1e-5, -0.01, 1, -2]))
    def trial(path, share):
        forged = altered(content, path, share)
        assert verify(forged, *at_hand).wrong or form_fault(forged)

    trial()


def test_a_forged_formula_that_is_true_to_itself_needs_the_rules(sample, write):
    text = (HERE / "sample-rules.yaml").read_text().replace("span / 2,", "span / 3,")
    forged = renewed(made(write("forged.yaml", text), HERE / "sample-ship.yaml")[0] | {"rules": sample[0]["rules"]})
    assert verify(forged).outcome == "incomplete"
    (wrong,) = verify(forged, sample[1]).wrong
    assert (wrong.name, wrong.reason) == ("rate", "it has `span / 3` where sample has `span / 2`")


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("100 ft", "101 ft", "span"),
        ("6 cm", "7 cm", "margin"),
        ("0.2, 0.3", "0.2, 0.4", "arms"),
        ("open: no", "", "open"),
    ],
)
def test_a_true_record_of_another_ship_needs_the_ship(sample, write, old, new, name):
    other = write("other.yaml", (HERE / "sample-ship.yaml").read_text().replace(old, new))
    content = made(HERE / "sample-rules.yaml", other)[0]
    assert verify(content, sample[1]).outcome == "verified"
    assert verify(content, *sample[1:]).wrong[0].name == name


def test_steps_cannot_be_left_out_added_or_made_to_rest_on_themselves(sample):
    content, book = sample[:2]
    for step in content["steps"]:
        fewer = content | {"steps": [one for one in content["steps"] if one is not step]}
        assert verify(renewed(fewer), book).wrong, step["name"]
    extra = step_of(content, "span") | {"name": "spare"}
    assert verify(renewed(content | {"steps": [*content["steps"], extra]})).wrong[0].name == "spare"
    looped = copy.deepcopy(content)
    step_of(looped, "span")["uses"] = ["allowance"]
    assert "rests on it in turn" in verify(renewed(looped)).wrong[0].reason


def test_a_margin_that_the_check_never_came_to_is_verified(write_rules):
    rules = write_rules("checks: {both: {require: length > 200 m and breadth > 10 m}}")
    content, *at_hand = made(rules, {"length": "100 m", "breadth": "15 m"})
    assert [one["margin"] for one in content["checks"]["both"]["margins"]] == [-100, 5]
    assert_verified(content, *at_hand)


def test_what_only_the_evaluator_can_do_is_rerun_or_listed(write_rules):
    rules = write_rules("""
        rules: {extra: {unit: m, applies_when: length > 50 m, formula: 1 m}, asks: {formula: applies(extra)}}
    """)
    content, book, ship, _ = made(rules, {"length": "20 m", "overrides": {"extra": {"value": "2 m", "reason": "So"}}})
    assert [one.name for one in verify(content, book).not_checked] == ["asks"]
    assert (verify(content, book, ship).outcome, verify(content, book, ship).rerun[0].name) == ("verified", "asks")
    step_of(content, "asks")["value"] = True
    assert verify(renewed(content), book, ship).wrong[0].name == "asks"


@pytest.mark.parametrize(
    "formula",
    [
        "9^9^9^9^9",
        "exp(exp(exp(99)))",
        "1e999999999",
        "((10^100)^100)^100",
        "(" * 1900 + "1" + ")" * 1900,
        "max()",
        "é",
    ],
)
def test_a_monstrous_formula_is_just_a_wrong_step(sample, formula):
    content = copy.deepcopy(sample[0])
    step_of(content, "rate")["working"]["formula"] = formula
    assert verify(renewed(content)).wrong[0].name == "rate"
