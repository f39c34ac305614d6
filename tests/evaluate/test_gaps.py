"""Missing, not applicable, zero and faulty are four different things."""

import itertools

import pytest

GATED = """
    rules:
      deck_load: {applies_when: barge, unit: m, formula: trim}
      doubled: {unit: m, formula: 2 * deck_load}
      half_length: {unit: m, formula: length / 2}
    checks:
      light: {require: doubled <= 1 m}
    results: [doubled]
"""


@pytest.mark.parametrize("formula", ["p and q", "p or q", "not p", "not (p and not q)", "p is q"])
def test_logic_is_decided_exactly_when_every_way_to_fill_the_gaps_agrees(calculate, formula):
    for p, q in itertools.product([True, False, None], repeat=2):
        fillings = itertools.product(*([True, False] if value is None else [value] for value in (p, q)))
        answers = {eval(formula, {"p": one, "q": other}) for one, other in fillings}
        assert calculate(formula, p=p, q=q).value is (answers.pop() if len(answers) == 1 else None), (p, q)


def test_an_omitted_input_is_not_zero(calculate):
    assert calculate("x + y", x=0, y=0).value == 0
    for formula in ("x + y", "0 * y", "y - y", "max(x, y)"):
        step = calculate(formula, x=0)
        assert (step.status, step.value, step.missing) == ("undetermined", None, ("y",))


def test_all_that_is_missing_is_named_at_once(calculate):
    assert calculate("x > y or p and q", p=True).missing == ("q", "x", "y")


@pytest.mark.parametrize(
    ("ship", "status", "value", "check", "verdict"),
    [
        ({"barge": True, "trim": "0 m"}, "known", 0, "pass", "pass"),
        ({"barge": True, "trim": "1 m"}, "known", 2, "fail", "fail"),
        ({"barge": True}, "undetermined", None, "undetermined", "undetermined"),
        ({"barge": True, "trim": "n/a"}, "undetermined", None, "undetermined", "undetermined"),
        ({"trim": "0 m"}, "undetermined", None, "undetermined", "undetermined"),
        ({"barge": False}, "not-applicable", None, "not-applicable", "pass"),
    ],
)
def test_a_gap_travels_up_and_the_rest_is_still_worked_out(load_rules, ship, status, value, check, verdict):
    found = load_rules(GATED).evaluate(ship | {"length": "10 m"})
    assert (found["doubled"].status, found["doubled"].value) == (status, value)
    assert (found.checks, found.verdict, found["half_length"].value) == ({"light": check}, verdict, 5)
    assert ("doubled" in found.summary()["results"]) == (status == "known")


def test_a_failed_check_outranks_an_undetermined_one(load_rules):
    rules = load_rules("checks: {long: {require: length > 50 m}, wide: {require: breadth > 5 m}}")
    assert [rules.evaluate({"length": f"{n} m"}).verdict for n in (10, 90)] == ["fail", "undetermined"]


def test_a_branch_not_taken_neither_fails_nor_needs_inputs(load_rules):
    rules = load_rules("""
        rules:
          ratio:
            cases:
              - when: trim = 0 m
                formula: 0
              - otherwise: length / trim
    """)
    level = rules.evaluate({"trim": "0 m"})
    assert (level["ratio"].value, level.missing) == (0, [])
    assert rules.evaluate({"length": "10 m"})["ratio"].status == "undetermined"


def test_a_guard_shields_what_follows_it_and_not_what_precedes(calculate, refusal):
    assert calculate("x != 0 and 1 / x > 1", x=0).value is False
    assert calculate("x = 0 or 1 / x > 1", x=0).value is True
    assert calculate("p and 1 / x > 1", x=0).status == "undetermined"
    assert "division by zero" in refusal(calculate, "1 / x > 1 and x != 0", x=0)


def test_a_fault_names_its_rule_and_the_values(load_rules, refusal):
    rules = load_rules("""
        rules:
          ratio:
            clause: Reg. 9(2)
            formula: length / (breadth - draught)
          doubled: {formula: 2 * ratio}
    """)
    message = refusal(rules.evaluate, {"length": "90 m", "breadth": "7 m", "draught": "7 m"})
    assert "trial.yaml:9:14: division by zero, in ratio (Reg. 9(2))" in message
    assert "90 m / (7 m - 7 m)" in message


def test_a_ship_that_no_case_covers_is_a_fault(load_rules, refusal):
    rules = load_rules("rules: {n: {cases: [{when: length < 50 m, formula: 1}, {when: length > 50 m, formula: 2}]}}")
    message = refusal(rules.evaluate, {"length": "50 m"})
    assert "none of the cases applies, in n" in message
    assert "50 m > 50 m" in message


@pytest.mark.parametrize("order", list(itertools.permutations("abc")), ids="".join)
def test_a_loop_is_refused_whichever_rule_comes_first_and_even_in_a_branch(load_rules, refusal, order):
    rules = {"a": "{formula: b}", "b": "{formula: c}", "c": "{cases: [{when: no, formula: a}, {otherwise: 1}]}"}
    message = refusal(load_rules, "rules:\n" + "".join(f"  {name}: {rules[name]}\n" for name in order))
    assert all(f"{user} uses {used}" in message for user, used in ("ab", "bc", "ca"))


def test_a_long_chain_of_rules(load_rules):
    chain = "".join(f"  r{n + 1}: {{formula: r{n} + 1}}\n" for n in range(400))
    assert load_rules("rules:\n  r0: {formula: 0}\n" + chain).evaluate({}).record()["results"]["r400"]["value"] == 400
