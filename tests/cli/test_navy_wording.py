"""What the commands say of the naval examples, which have used rule sets, weights and loading conditions."""

import csv

import pytest

import deckline
from deckline.naval.curve_measures import crossing_up
from deckline.naval.curves import Curve
from deckline.present.wording import missing_title
from deckline.rules.load import load_rulebook

NAVY = "dds-079-1-intact"


@pytest.fixture
def example(cli, write):
    return lambda name: write(f"ships/{name}.yaml", cli("example", name).stdout)


def test_a_rule_set_that_is_not_used_asks_for_nothing(cli, example):
    frigate = example("frigate")
    found = deckline.load("dds-079-2").evaluate(frigate)
    assert found["load_line_2005.structures_apart"].status == "not-applicable"
    assert "15.1054; what it needs is not known" in cli("run", "dds-079-2", frigate).stdout


def test_one_line_stands_for_the_assumptions_of_rules_that_may_be_used(cli, write):
    said = cli("run", "dds-079-2", write("blank.yaml", "name: Blank")).stdout
    assert "If the rules under load_line_1966 or load_line_2005 apply" in said
    assert said.count("If it applies") == 1


def test_defaults_are_named_as_they_are_typed(cli, write, write_rules):
    write_rules("inputs: {trim: {default: 0 m}}\nrules: {aft: {unit: m, formula: draught + trim}}", id="inner")
    rules = write_rules("uses: {other: {rules: inner.yaml}}\nchecks: {deep: {require: other.aft > 1 m}}")
    assert "By default: trim 0 m." in cli("run", rules, write("ship.yaml", "draught: 2 m")).stdout


def test_checks_that_do_not_apply_are_grouped_and_names_do_not_wrap(cli, example):
    said = cli("run", NAVY, example("patrol-ship")).stdout
    assert said.count("Only when the ship states that it tows:") == 1
    assert "ship_states" not in said
    assert "pass  minimum operating\n" in said


def test_solving_for_kg_neither_warns_of_it_nor_leaves_a_sliver(cli, example):
    said = cli("solve", NAVY, example("destroyer-weights"), "--for", "kg", "--condition", "minimum operating").stdout
    assert "at most" in said
    assert "is stated" not in said
    assert "undetermined" not in said


def test_a_crossing_between_two_points_of_the_grid_is_found():
    assert crossing_up(Curve(lambda x: 1e-6 - (x - 40.1) ** 2), 0, 90) == pytest.approx(40.099)


def test_a_batch_gives_each_condition_of_its_base(cli, write, example):
    words = "batch", NAVY, write("fleet.csv", "turn_speed [kn]\n18\n30\n"), "--base", example("patrol-ship")
    rows = [(row["condition"], row["verdict"]) for row in csv.DictReader(cli(*words).stdout.splitlines())]
    assert rows == [(name, verdict) for name in ("full load", "minimum operating") for verdict in ("pass", "fail")]
    assert len(cli(*words, "--condition", "full load").stdout.splitlines()) == 3


def test_a_ship_in_a_folder_is_judged_by_its_governing_condition(cli, example):
    ship = example("patrol-ship")
    ship.write_text(ship.read_text().replace("kg: 4.15 m", "kg: 4.9 m"))
    (row,) = csv.DictReader(cli("batch", NAVY, ship.parent).stdout.splitlines())
    assert (row["condition"], row["verdict"]) == ("minimum operating", "fail")


def test_a_comparison_takes_one_condition(cli, example):
    words = "compare", NAVY, "is-code-2008", example("patrol-ship"), "--vary", "kg=4,4.1"
    assert "--condition" in cli(*words).stderr
    assert cli(*words, "--condition", "full load").exit_code == 0


def test_a_form_names_what_is_missing_by_its_title():
    book = load_rulebook(NAVY, ())
    assert missing_title(book, "weights[2].vcg").startswith("Load 2: ")
    assert missing_title(book, "kn_curve beyond 20 deg") == f"{book.vocabulary.words['kn_curve'].title} beyond 20 deg"


@pytest.mark.parametrize(
    ("formula", "said"), [("Cfw", "in x. Did you mean `Cwf`?"), ("0.6o5 * Cwf", "`0.6o5` is not a number")]
)
def test_slips_in_a_formula(load_rules, refusal, formula, said):
    assert said in refusal(load_rules, f"parameters: {{Cwf: 1}}\nrules: {{x: {{formula: {formula}}}}}")


def test_a_letter_in_a_stated_number(refusal):
    assert "`0.6o5` is not a number" in refusal(deckline.load(NAVY).evaluate, {"kg": "0.6o5 m"})


def test_arms_that_barely_cross_fail_and_verify(cli, write, example):
    words = "--condition", "minimum operating", "--set", "kg=6.50424 m", "--json"
    record = cli("explain", NAVY, example("destroyer-weights"), *words)
    assert '"verdict": "fail"' in record.stdout
    assert "VERIFIED" in cli("verify", write("record.json", record.stdout)).stdout
