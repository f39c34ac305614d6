"""What a ship states, and what stands in for it: fallbacks, defaults, overrides and limits."""

import pytest

RULES = """
    inputs:
      length: {fallback: 0.96 * waterline_length_85, default: 50 m}
      trim: {default: 0 m}
    parameters:
      allowance: 1 m
    rules:
      basic: {unit: m, formula: length / 10}
      total:
        unit: m
        cases:
          - when: length > 200 m
            formula: basic + trim
          - otherwise: basic + allowance
    limits:
      long_enough: {clause: Art. 5, require: length >= 24 m, refuse: The ship is too short.}
      fitted_range: {require: length <= 300 m, warn: The formula was fitted on shorter ships.}
"""


@pytest.fixture
def evaluate(load_rules):
    return load_rules(RULES).evaluate


@pytest.mark.parametrize(
    ("ship", "value", "source", "assumed"),
    [
        ({"length": "80 m", "waterline_length_85": "100 m"}, 80, "stated", []),
        ({"waterline_length_85": "100 m"}, 96, "fallback", []),
        ({}, 50, "default", ["length"]),
        ({"length": "250 m"}, 250, "stated", ["trim"]),
    ],
)
def test_stated_then_fallback_then_default_and_only_defaults_that_bore_are_listed(
    evaluate, ship, value, source, assumed
):
    found = evaluate(ship)
    assert (found["length"].value, found["length"].source) == (value, source)
    assert (list(found.summary()["defaults"]), found.missing) == (assumed, [])


def test_a_faulty_fallback_does_not_give_way_to_the_default(load_rules, refusal):
    rules = load_rules("""
        inputs:
          length: {fallback: breadth^2 / trim, default: 50 m}
        results: [length]
    """)
    assert "division by zero" in refusal(rules.evaluate, {"breadth": "10 m", "trim": "0 m"})
    assert "not plausible" in refusal(rules.evaluate, {"breadth": "10 m", "trim": "1 mm"})


def test_given_and_stated_see_past_a_default(load_rules):
    rules = load_rules("""
        inputs: {trim: {default: 1 m}}
        rules: {asked: {formula: given(trim)}, own: {unit: m, formula: stated(trim)}}
    """)
    for ship, expected in (({}, [False, None]), ({"trim": "0 m"}, [True, 0])):
        assert [rules.evaluate(ship)[name].value for name in ("asked", "own")] == expected


def test_one_ship_leaves_no_trace_on_the_next(evaluate):
    before = evaluate({}).record()
    evaluate({"length": "250 m", "trim": "2 m", "overrides": {"basic": {"value": "1 m", "reason": "trial"}}}).record()
    assert evaluate({}).record() == before


@pytest.mark.parametrize(("name", "total"), [("basic", 3.5), ("allowance", 12.5), ("total", 2.5)])
def test_an_override_is_used_and_declared_everywhere(evaluate, name, total):
    found = evaluate({"length": "100 m", "overrides": {name: {"value": "2500 mm", "reason": "Letter 17"}}})
    assert (found["total"].value, found[name].source, found[name].working) == (total, "override", None)
    assert found.summary()["overrides"] == {name: {"value": 2.5, "unit": "m", "reason": "Letter 17"}}
    assert "Letter 17" in str(found)
    assert "Letter 17" in found.explain("length")


def test_an_override_for_another_rule_set_is_left_alone(evaluate):
    found = evaluate({"overrides": {"basic": {"value": "1 m", "reason": "trial", "rules": ["other"]}}})
    assert (found["basic"].value, found.summary()["overrides"]) == (5, {})


def test_an_override_that_changes_nothing_warns(evaluate):
    found = evaluate({"length": "250 m", "overrides": {"allowance": {"value": "9 m", "reason": "trial"}}})
    assert found.warnings == ["The override of allowance bears on no result."]


def test_a_hard_limit_refuses_and_a_soft_one_warns(evaluate, write, refusal):
    message = refusal(evaluate, write("ship.yaml", "name: Punt\nlength: 20 m\n"))
    assert "ship.yaml:2:9: The ship is too short." in message
    assert "(Art. 5)" in message
    assert "20 m >= 24 m" in message
    assert evaluate({"length": "24 m"}).warnings == []
    long = evaluate({"length": "310 m"})
    assert (long.warnings, long["total"].value) == (["The formula was fitted on shorter ships."], 31)


@pytest.mark.parametrize(
    "text",
    [
        "length: 100 ft",
        "units: [ft, LT]\nlength: 100",
        "length [ft]: 100",
        "Load line length: 30480 mm",
        '{"length": "100 ft"}',
    ],
)
def test_ways_to_state_a_length(evaluate, write, text):
    assert evaluate(write("ship.yaml", text))["length"].value == pytest.approx(30.48, rel=1e-15)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("length: 100", "100 has no unit"),
        ("length: 100 t", "t is a mass"),
        ("length: 100 mm", "not plausible"),
        ("block_coefficient_85: 6.7", "not plausible"),
        ("summer_displacement: 900 tons", "ambiguous"),
        ("type: C", "not one of the choices"),
        ("lenght: 100 m", "Did you mean `length`?"),
        ("length: 100 m\nlength: 90 m", "ship.yaml:2:1: `length` is given twice"),
        ("breadth: 10 m\nbeam: 11 m", "`beam` says the same as `breadth`"),
        ("superstructures:\n- kind: poop\n  draught: 5 m", "It belongs to the ship"),
        ("superstructures:\n- kind: poop\nenclosed: no", "It belongs to an item under `superstructures`"),
        ("superstructures: {kind: poop}", "should be a list"),
        ("superstructures: [{tier: 1.5}]", "not a whole number"),
        ("length: [1 m]", "one value is needed"),
        ("- length: 100 m", "a ship is keys with values"),
        ("overrides: {basic: 1 m}", "needs a value and a reason"),
        ("overrides: {basik: {value: 1 m, reason: r}}", "Did you mean `basic`?"),
        ("overrides: {basic: {value: 1, reason: r}}", "1 has no unit"),
        ("overrides: {length: {value: 90 m, reason: r}}", "That is an input"),
        ("overrides: {long_enough: {value: yes, reason: r}}", "no such rule"),
    ],
)
def test_a_slip_in_a_ship_file_is_never_ignored(evaluate, write, refusal, text, message):
    found = refusal(evaluate, write("ship.yaml", text))
    assert message in found
    assert "ship.yaml:" in found


@pytest.mark.parametrize("value", [float("nan"), float("inf"), True, 10**400], ids=["nan", "inf", "flag", "huge"])
def test_python_values_that_are_no_numbers(evaluate, refusal, value):
    assert "number" in refusal(evaluate, {"block_coefficient_85": value})
