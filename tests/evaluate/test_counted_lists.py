"""Lists that a formula counts, and the fallbacks that a vocabulary offers."""

import json

import pytest

import deckline

RULES = """
vocabulary: none
inputs:
  span: {title: Span, unit: m}
  posts:
    title: Posts
    item: post
    fields:
      place: {title: Place, unit: m}
    fallback: span / 10 m
  post.place:
    fallback: position(posts) * 10 m
rules:
  height: {for_each: posts, unit: m, formula: post.place / 10}
  total: {unit: m, formula: sum(height)}
  ranks: {formula: sum(position(posts))}
checks:
  low: {for_each: posts, require: height <= 3 m}
results: [total]
"""


def test_items_are_counted_unless_they_are_stated(load_rules):
    rules = load_rules(RULES)
    counted = rules.evaluate({"span": "40 m"})
    assert (counted["total"].value, counted["ranks"].value, counted.verdict) == (10, 10, "fail")
    assert counted["post.place[3]"].working.substituted == "3 * 10 m"
    assert rules.evaluate({"span": "40 m", "posts": [{"place": "5 m"}, {}]})["total"].value == 2.5
    assert rules.evaluate({}).verdict == "undetermined"
    with pytest.raises(deckline.DecklineError, match="whole number of items"):
        rules.evaluate({"span": "45 m"})


def test_each_row_of_a_fleet_has_its_own_count(load_rules):
    columns = {"span": [20, 40, None, 0, 30, 45], "post_1_place": [None, None, None, None, 70, None]}
    fleet = load_rules(RULES).evaluate_fleet(columns)
    assert fleet["total"].tolist() == [3, 10, None, 0, 7, None]
    assert list(fleet.verdicts) == ["pass", "fail", "undetermined", "pass", "fail", "error"]


def test_a_record_of_counted_items_verifies(write_rules, write, cli):
    rules = write_rules(RULES)
    record = write("record.json", cli("explain", rules, write("ship.yaml", "span: 30 m"), "--json").stdout)
    assert json.loads(cli("verify", record, "--rules", rules, "--json").stdout)["outcome"] == "verified"


WORDS = """
format: 1
inputs:
  side: {title: Side, unit: m}
  sides: {title: Number of sides, default: 4}
  girth: {title: Girth, unit: m, fallback: sides * side}
"""


@pytest.mark.parametrize(
    ("own", "ship", "expected"),
    [
        ("", {"side": "2 m"}, 8),
        ("inputs: {girth: {fallback: 3 * side}}", {"side": "2 m"}, 6),
        ("inputs: {side: {fallback: girth / 4}}", {"side": "2 m"}, None),
        ("parameters: {sides: 5 t}", {"side": "2 m"}, None),
    ],
)
def test_the_vocabulary_offers_a_fallback_that_never_breaks_a_rule_set(load_rules, write, own, ship, expected):
    write("words.yaml", WORDS)
    rules = load_rules(f"vocabulary: words.yaml\n{own}\nrules: {{fence: {{unit: m, formula: girth}}}}")
    assert rules.evaluate(ship)["fence"].value == expected
