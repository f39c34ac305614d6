"""`new`, and folders of one's own rule sets."""

import json
import re

import click
import pytest

from deckline.cli import deckline as commands

VOCABULARY = "format: 1\ninputs:\n  ice_belt: {title: Height of the ice belt, unit: m}\n"
ICE = """
    rules:
      belt_needed: {clause: Rule 1, unit: m, formula: length / 50}
    checks:
      belt: {clause: Rule 2, require: ice_belt >= belt_needed}
    results: [belt_needed]
    examples: [{name: One, origin: 100 / 50, ship: {length: 100 m, ice_belt: 3 m}, verdict: pass}]
"""


def test_the_example_fails_until_it_is_filled_in_rightly(cli, tmp_path):
    assert cli("new", "bow", "--amends", "icll-2005", "--rule", "minimum_bow_height").exit_code == 0
    path = tmp_path / "bow.yaml"
    unfilled = cli("test", path)
    assert unfilled.exit_code == 1
    assert "not filled in yet" in unfilled.stdout

    text = path.read_text().replace("0.609", "0.709").replace("origin: FILL IN", "origin: By hand")
    ship = {"length": "100 m", "moulded_depth": "8 m", "block_coefficient_85": 0.7}
    for key, value in (ship | {"forward_waterplane_coefficient_85": 0.8}).items():
        text = re.sub(rf"(?m)^( +{key}:)", rf"\1 {value}", text)
    by_hand = (6075 - 1875 + 200) * (2.08 + 0.709 * 0.7 - 1.603 * 0.8 - 0.0129 * 100 / 6.8)
    for expected, status in (("FILL IN", 1), (by_hand + 1, 1), (by_hand, 0)):
        path.write_text(text.replace("FILL IN", str(expected)))
        assert cli("test", path).exit_code == status


@pytest.mark.parametrize(
    "names", [[], ["form_block"], ["tanker", "reserve_buoyancy"], ["timber_deduction_table", "height_at_bow"]]
)
def test_any_kind_of_entry_starts_a_file_that_loads(cli, tmp_path, names):
    assert cli("new", "mine", "--amends", "icll-joint-d1", *(f"--rule={name}" for name in names)).exit_code == 0
    assert all(f"\n  {name}:\n" in (tmp_path / "mine.yaml").read_text() for name in names)
    assert "not filled in yet" in cli("test", "mine.yaml").stdout


def test_own_rule_set_with_its_schema_beside_it(cli, tmp_path):
    (tmp_path / "drafts").mkdir()
    assert cli("new", "port", "-o", "drafts/port.yaml").exit_code == 0
    schema = re.match(r"# yaml-language-server: \$schema=(\./\S+)\n", (tmp_path / "drafts/port.yaml").read_text())[1]
    assert "amends" in json.loads((tmp_path / "drafts" / schema).read_text())["properties"]
    assert cli("test", "drafts/port.yaml").exit_code == 1


def test_a_draft_is_replaced_only_by_force(cli, write):
    path = write("port.yaml", "# my work\n")
    assert (cli("new", "port").exit_code, path.read_text()) == (2, "# my work\n")
    assert cli("new", "port", "--force").exit_code == 0


def test_a_base_of_ones_own_is_named_so_that_it_is_found(cli, write_rules, tmp_path):
    write_rules("rules: {n: {formula: 1}}", id="old", file="kept/old.yaml")
    assert cli("new", "one", "--amends", "kept/old.yaml").exit_code == 0
    assert "amends: kept/old.yaml" in (tmp_path / "one.yaml").read_text()
    assert cli("new", "two", "--amends", "old", "--rule", "n", "--rules-dir", "kept").exit_code == 0
    assert "amends: old\n" in (tmp_path / "two.yaml").read_text()
    assert "its own base" in cli("new", "three", "--amends", "kept/old.yaml", "-o", "kept/old.yaml", "--force").stderr


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["x", "--rule", "y"], "Add --amends"),
        (["x", "--amends", "icll"], "icll-1966 or icll-2005"),
        (["x", "--amends", "icll-2005", "--rule", "minimum_bow_hight"], "Did you mean `minimum_bow_height`?"),
        (["icll-2005"], "is taken"),
        (["my rules"], "cannot be the id"),
        (["x", "-o", "x.txt"], "Name a .yaml file"),
        (["x", "-o", "nowhere/x.yaml"], "Make the folder"),
    ],
)
def test_refusals_leave_no_file(cli, tmp_path, words, said):
    result = cli("new", *words)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert said in result.stderr


def test_every_command_that_takes_rules_takes_a_folder():
    context = click.Context(commands)
    for name in set(commands.list_commands(context)) - {"example"}:
        assert any("--rules-dir" in one.opts for one in commands.get_command(context, name).params), name


@pytest.mark.parametrize("by_option", [True, False])
def test_a_folder_and_its_vocabulary_serve_every_command(cli, write, write_rules, monkeypatch, by_option):
    write("own/vocabulary.yaml", VOCABULARY)
    write_rules(ICE, id="ice", file="own/north/ice.yaml")
    write("ship.yaml", "length: 100 m\nice_belt: 3 m\n")
    write("fleet.csv", "name,length [m],ice_belt [m]\nOne,100,3\n")
    assert cli("show", "ice").exit_code == 2
    if not by_option:
        monkeypatch.setenv("DECKLINE_RULES", "own")
    for line in (
        "new ice-2 --amends ice --rule belt",
        "run ice ship.yaml",
        "explain ice ship.yaml belt",
        "report ice ship.yaml -o report.md",
        "batch ice fleet.csv",
        "compare ice ice-2.yaml fleet.csv",
        "solve ice ship.yaml --for ice_belt",
        "show ice -o ice.md",
        "test ice",
        "template ice",
        "list",
    ):
        result = cli(*line.split(), *["--rules-dir", "own"] * by_option)
        assert result.exit_code == 0, f"{line}\n{result.output}"
    assert "Trial rules" in result.stdout
    assert cli("run", "bow-height-1966", "ship.yaml", *["--rules-dir", "own"] * by_option).exit_code == 3
