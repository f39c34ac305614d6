"""Rules and checks for each item of a list."""

import pytest

POOP = {"kind": "poop", "length": "20 m", "height": "2 m"}
BRIDGE = {"kind": "bridge", "length": "30 m", "height": "3 m"}
TRUNK = {"kind": "trunk", "length": "5 m"}
RULES = """
    symbols: {l: superstructure.length, h: superstructure.height, kind: superstructure.kind}
    rules:
      side:
        for_each: superstructures
        applies_when: kind is not "trunk"
        unit: m2
        formula: l * h
      longer_ones:
        for_each: superstructures
        formula: count(other(superstructures) where other(l) > l)
      rest:
        for_each: superstructures
        unit: m
        formula: sum(other(l))
      total: {unit: m2, formula: sum(side)}
      long_ones: {formula: count(superstructures where l >= 20 m)}
      some_high: {formula: any(h > 2.5 m)}
      all_high: {formula: all(h > 2.5 m)}
    checks:
      high_enough:
        for_each: superstructures
        applies_when: kind is not "trunk"
        unit: mm
        require: 2.3 m <= h <= 4 m
"""


@pytest.fixture
def evaluate(load_rules):
    rules = load_rules(RULES)
    return lambda items, **ship: rules.evaluate({"superstructures": items, **ship})


def values(found, *names):
    return [found[name].value for name in names]


def test_sums_pass_over_items_to_which_a_rule_does_not_apply(evaluate):
    found = evaluate([POOP, TRUNK, BRIDGE])
    assert values(found, "side[1]", "side[2]", "side[3]", "total", "long_ones") == [40, None, 90, 130, 2]
    assert found["total"].working.substituted == "40 m2 + 90 m2"


def test_other_means_every_item_but_this_one(evaluate):
    found = evaluate([POOP, TRUNK, BRIDGE])
    assert values(found, "longer_ones[1]", "longer_ones[2]", "longer_ones[3]") == [1, 2, 0]
    assert values(found, "rest[1]", "rest[2]", "rest[3]") == [35, 50, 25]


def test_an_empty_list_is_not_a_missing_one(evaluate):
    names = ("total", "long_ones", "some_high", "all_high")
    assert values(evaluate([]), *names) == [0, 0, False, True]
    assert values(evaluate(None), *names) == [None] * 4
    assert evaluate(None).missing == ["superstructures"]


def test_one_item_can_decide_while_another_lacks_a_field(evaluate):
    assert values(evaluate([TRUNK, BRIDGE]), "some_high", "all_high") == [True, None]
    assert values(evaluate([TRUNK, POOP]), "some_high", "all_high") == [None, False]
    assert evaluate([POOP, TRUNK | {"kind": "bridge"}])["total"].missing == ("superstructures[2].height",)


@pytest.mark.parametrize(
    ("items", "status"),
    [
        ([BRIDGE, TRUNK], "pass"),
        ([BRIDGE, POOP], "fail"),
        ([{"kind": "poop"}, POOP], "fail"),
        ([BRIDGE, {"kind": "poop"}], "undetermined"),
        (None, "undetermined"),
        ([TRUNK], "not-applicable"),
        ([], "not-applicable"),
    ],
)
def test_a_check_for_each_item(evaluate, items, status):
    assert evaluate(items).checks == {"high_enough": status}


def test_each_link_of_a_check_has_a_margin(evaluate):
    margins = evaluate([BRIDGE, POOP])["high_enough[2]"].margins
    assert [(m.left, m.right, m.margin, m.unit) for m in margins] == [
        (2300, 2000, -300, "mm"),
        (2000, 4000, 2000, "mm"),
    ]


def test_an_override_or_a_flat_key_changes_one_item_only(evaluate):
    assert evaluate([POOP, POOP], overrides={"side[2]": {"value": "1 m2", "reason": "trial"}})["total"].value == 41
    assert evaluate([POOP, POOP], poop_2_height="3 m")["total"].value == 100


def test_the_greatest_of_no_items_is_a_fault(load_rules, refusal):
    rules = load_rules("rules: {highest: {unit: m, formula: max(superstructure.height)}}")
    assert rules.evaluate({"superstructures": [POOP, BRIDGE]})["highest"].value == 3
    assert "no item to choose from, in highest" in refusal(rules.evaluate, {"superstructures": []})
