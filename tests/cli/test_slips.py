"""Slips that a first user makes."""

import json

import pytest

from deckline.files.bundled import EXAMPLES

COASTER = EXAMPLES / "coaster.yaml"


@pytest.fixture
def coaster_with(write):
    return lambda lines: write("ship.yaml", COASTER.read_text(encoding="utf-8") + lines)


def test_a_missing_field_can_be_set_by_the_name_under_which_it_is_missed(cli):
    words = ["run", "icll-2005", COASTER, "--json"]
    (name,) = json.loads(cli(*words, "--set", "poop_height=").stdout)["missing"]
    assert name == "superstructures[2].height"
    lowered = cli(*words, "--set", f"{name}=1 m").stdout
    assert lowered == cli(*words, "--set", "poop_height=1 m").stdout != cli(*words).stdout


def test_a_file_cannot_state_a_field_in_the_list_and_by_its_flat_name(cli, coaster_with):
    result = cli("run", "icll-2005", coaster_with("poop_length: 30 m\n"))
    assert result.exit_code == 2
    assert "`poop_length` is stated already, as 20 m" in result.stderr


def test_an_override_for_another_rule_set_is_named(cli, coaster_with):
    ship = coaster_with("overrides:\n  sheer_correction: {value: 0 mm, reason: A letter, rules: icll-205}\n")
    assert "is not applied: it is only for icll-205" in cli("run", "icll-2005", ship).stdout


def test_the_ship_before_the_rules(cli):
    result = cli("run", COASTER, "icll-2005")
    assert result.exit_code == 2
    assert result.stderr.startswith("`icll-2005` is a rule set, not a ship")


def test_an_assumption_that_may_not_apply_says_so(cli):
    assert "If it applies: The ship carries only bulk" in cli("run", "icll-2005", COASTER, "--set", "type=").stdout
    assert "If it applies" not in cli("run", "icll-2005", COASTER).stdout


def test_a_template_spells_symbols_out(cli):
    assert "Default: 0.15 * length." in cli("template", "icll-2005").stdout


def test_show_names_the_owner_of_a_symbol(cli):
    assert "the symbol of `summer_freeboard`" in cli("show", "icll-2005", "FS").stderr


def test_json_may_write_the_format_with_a_point(cli, write):
    assert cli("run", "icll-2005", write("ship.json", '{"format": 1.0, "length": "100 m"}')).exit_code == 3
