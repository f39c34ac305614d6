"""What someone who is no programmer gets wrong in an amendment, and what they are told."""

import pytest

import deckline
from deckline.files import problems

OWN_SEA = "tables: {sea: {file: sea.csv}}"


@pytest.mark.parametrize("value", ["600", "600 kg/m2"])
def test_a_parameter_without_its_unit_is_shown_first(load_rules, refusal, value):
    message = refusal(load_rules, f"parameters: {{wind_pressure: {value}}}", amends="is-code-2008")
    first = message.split("\n\n")[0]
    assert "trial.yaml:7" in first and "but 504 Pa in is-code-2008" in first and "Write Pa" in first


def test_a_fault_in_a_table_is_told_once(write, load_rules):
    write("sea.csv", "height [m],period [s],count\n1.5,6.5,300\nTotal,,300\n")
    with pytest.raises(deckline.DecklineError) as caught:
        load_rules(OWN_SEA, amends="wetness-ltp")
    assert {problem.location.source.label for problem in caught.value.problems} == {"sea.csv"}


def test_a_negative_count_of_sea_states_is_refused(write, load_rules, refusal):
    write("sea.csv", "height [m],period [s],count\n1.5,6.5,300\n3.5,7.5,-100\n")
    rules = load_rules(OWN_SEA, amends="wetness-ltp")
    assert "negative count" in refusal(rules.evaluate, {"length_bp": "100 m"})


def test_a_cached_rule_set_repeats_how_its_files_were_read(write, write_rules, caplog, monkeypatch):
    write("t.csv", "x [m];y [m]\n1;1,250\n2;2,5\n")
    path = write_rules("tables: {t: {file: t.csv}}\nrules: {y: {unit: m, formula: t(length)}}")
    deckline.load(path)
    (first,) = caplog.messages
    problems._log.cache_clear()
    monkeypatch.delattr("deckline.rules.build.build_rulebook")
    deckline.load(path)
    assert caplog.messages == [first, first] and "decimal" in first


def test_an_example_named_as_in_a_checkout_says_how_to_get_it(cli):
    assert "deckline example coaster -o" in cli("run", "icll-2005", "docs/examples/coaster.yaml").stderr
    assert "deckline example small-fleet -o" in cli("batch", "icll-2005", "docs/examples/small-fleet.csv").stderr
