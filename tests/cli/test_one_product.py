"""The commands side by side: the same options, every bundled rule set, completion, and plain consoles."""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict

import click
import pytest
from click.shell_completion import ShellComplete

from deckline.cli import deckline as group
from deckline.files.bundled import EXAMPLES
from deckline.rules.catalogue import Catalogue

COMMANDS = {name: group.get_command(click.Context(group), name) for name in group.commands}
IDS = sorted({listed.id for listed in Catalogue().listed()})
COASTER, FLEET, BOX = (EXAMPLES / name for name in ("coaster.yaml", "small-fleet.csv", "box-ship.yaml"))
OPTIONS = {
    name: {one.opts[-1]: one for one in command.params if isinstance(one, click.Option)}
    for name, command in COMMANDS.items()
}


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_an_example_and_explains_every_option(cli, name):
    assert re.search(rf"Examples?:\n(.*\n)*? +deckline {name}\b", cli(name, "-h").stdout)
    assert all(one.help for one in OPTIONS[name].values())


def test_a_shared_option_is_the_same_everywhere():
    forms = defaultdict(set)
    for flag, one in (pair for options in OPTIONS.values() for pair in options.items()):
        forms[flag].add((*one.opts, one.metavar, one.help))
    for flag in ("--set", "--condition", "--pick", "--base", "--json", "--rules-dir", "--vary", "--by"):
        assert len(forms[flag]) == 1, flag
    for name in ("run", "explain", "report", "solve", "compare", "hull"):
        assert {"--set", "--condition", "--pick", "--base"} <= set(OPTIONS[name]), name
    for name in ("batch", "diff"):
        assert {"--set", "--condition", "--base"} <= set(OPTIONS[name]), name
    assert [name for name in COMMANDS if "--rules-dir" not in OPTIONS[name]] == ["example"]


@pytest.mark.parametrize(
    "words",
    [
        ("run", "is-code-2008", BOX, "--condition", "a", "--condition", "b"),
        ("batch", "icll-2005", FLEET, "-o", "a.csv", "-o", "b.csv"),
        ("compare", "icll-1966", "icll-2005", COASTER, "--result", "a", "--result", "b"),
    ],
)
def test_a_second_value_is_refused_and_not_dropped(cli, words):
    done = cli(*words)
    assert (done.exit_code, done.stdout) == (2, "")
    assert "more than once" in done.stderr


@pytest.mark.parametrize("words", [("report", "bow-height-1966", COASTER), ("show", "bow-height-1966")])
def test_a_document_is_written_in_several_forms_at_once(cli, tmp_path, words):
    assert cli(*words, "-o", "a.html", "-o", "a.md").stdout == ""
    assert (tmp_path / "a.html").read_text(encoding="utf-8").lower().startswith("<!doctype")
    assert (tmp_path / "a.md").read_text(encoding="utf-8").startswith("# ")


def test_compare_picks_the_ship_that_run_does(cli):
    alone = json.loads(cli("run", "icll-2005", FLEET, "--pick", 2, "--json").stdout)
    both = json.loads(cli("compare", "icll-1966", "icll-2005", FLEET, "--pick", 2, "--json").stdout)
    assert both["runs"]["icll-2005"] == alone


def test_diff_takes_a_condition_of_the_base(cli, write, write_rules):
    old, new = (write_rules(f"rules: {{n: {{unit: m, formula: {k} * kg}}}}", f"by-{k}") for k in (2, 3))
    base = write("base.yaml", "conditions: [{name: deep, kg: 5 m}, {name: light, kg: 7 m}]")
    fleet = write("fleet.csv", "name,length [m]\nA,100\n")
    done = cli("diff", old, new, fleet, "--base", base, "--condition", "light")
    assert done.exit_code == 0
    assert re.search(r"A +\d+ +14(\.0+)? +21\b", done.stdout)


@pytest.mark.parametrize(
    "words",
    [
        ("list",),
        ("check", "bow-height-1966"),
        ("test", "bow-height-1966"),
        ("explain", "bow-height-1966", COASTER, "--sensitivity"),
        ("compare", "bow-height-1966", "bow-height-2005", COASTER),
        ("diff", "bow-height-1966", "bow-height-1966"),
        ("solve", "icll-2005", COASTER, "--for", "draught"),
        ("hull", EXAMPLES / "cargo-hull.csv", "--draughts", "5", "--heels", "0"),
    ],
    ids=lambda words: words[0],
)
def test_json_is_one_object_with_its_format(cli, words):
    data = json.loads(cli(*words, "--json").stdout)
    assert data["format"] == 1
    assert "notes" not in data


@pytest.mark.parametrize("rules", IDS)
def test_every_command_on_a_ship_takes_every_rule_set(cli, write, monkeypatch, rules):
    """The ship has next to nothing, so that no costly physics is run."""
    monkeypatch.setenv("COLUMNS", "80")
    ship = write("ship.yaml", "keel_laid: 2015-06-30")
    fleet = write("fleet.csv", "name,keel_laid\nA,2015-06-30\n")
    for words in (("run", rules, ship), ("explain", rules, ship, "--depth", 1)):
        done = cli(*words)
        assert (done.exit_code, done.stderr) == (3, "")
        assert max(map(len, done.stdout.splitlines())) <= 80
    assert cli("batch", rules, fleet).exit_code == cli("report", rules, ship, "-o", "report.md").exit_code == 3
    record = write("record.json", cli("explain", rules, ship, "--json").stdout)
    verified = cli("verify", record, "--ship", ship)
    assert verified.exit_code == 0
    assert max(map(len, verified.stdout.splitlines())) <= 80


def test_sensitivity_reaches_through_a_counted_list(cli):
    done = cli("explain", "wetness-bales", EXAMPLES / "bow-wetness.yaml", "--sensitivity", "--json")
    assert done.exit_code == 0
    assert any(one["above"] for one in json.loads(done.stdout)["slopes"].values())


def test_list_names_the_studies_and_examples(cli):
    data, said = json.loads(cli("list", "--json").stdout), cli("list").stdout
    assert "china-study" in data["studies"] and "coaster" in data["examples"]
    assert all(name in said for name in (*data["studies"], *data["examples"]))


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("ex", ["explain", "example"]),
        ("run --co", ["--condition"]),
        ("run wetness-b", ["wetness-bales"]),
        ("compare icll-1966 icll-2", ["icll-2005"]),
        ("new mine --amends roll", ["roll-dead-ship"]),
        ("run --rules-dir . tri", ["trial"]),
        ("example coa", ["coaster"]),
        ("study china", ["china-study"]),
        ("hull a.csv --table k", ["kn"]),
    ],
)
def test_completion(cli, write_rules, line, offered):
    write_rules("rules: {n: {formula: 1}}")
    *words, start = line.split()
    assert [one.value for one in ShellComplete(group, {}, "deckline", "").get_completions(words, start)] == offered


def printed(encoding, *words, **more):
    settings = os.environ | {"PYTHONIOENCODING": encoding, "COLUMNS": "80"} | more
    return subprocess.run([sys.executable, "-m", "deckline", *words], env=settings, capture_output=True, check=False)


@pytest.mark.parametrize("encoding", ["ascii", "cp437"])
def test_a_console_that_is_not_utf8_loses_no_symbol(encoding):
    said = printed(encoding, "explain", "is-code-2008", BOX, "--depth", "2", "--set", "name=Bjørn").stdout
    said = said.decode(encoding)
    assert "?" not in said
    assert "Delta" in said and "Bjorn" in said
    assert max(map(len, said.splitlines())) <= 80
    assert "`Delta`" in printed(encoding, "example", "Δ").stderr.decode(encoding)


def test_a_printed_file_is_utf8_on_any_console():
    assert "Bačkalov" in printed("cp437", "example", "roll-study").stdout.decode()


def test_no_color_leaves_the_verdict_in_words():
    coloured, plain = (
        printed("utf-8", "run", "icll-2005", COASTER, FORCE_COLOR="1", TERM="xterm", NO_COLOR=flag).stdout.decode()
        for flag in ("", "1")
    )
    colour = r"\x1b\[(\d+;)*[349]\d"
    assert re.search(colour, coloured) and not re.search(colour, plain)
    assert "Verdict: fail" in re.sub(r"\x1b\[[\d;]*m", "", plain)
