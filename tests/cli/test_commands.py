"""The commands as a user or a script meets them: what goes to which stream, and the exit status."""

import json
import re
from pathlib import Path

import pytest

import deckline
from deckline.cli import deckline as command
from deckline.files.bundled import EXAMPLES
from deckline.rules.catalogue import Catalogue

SHIP = EXAMPLES / "container-ship.yaml"
IDS = sorted({listed.id for listed in Catalogue().listed()})
VERDICTS = [("draught=12.5 m", 0, "pass"), ("draught=14 m", 1, "fail"), ("bow_area=", 3, "undetermined")]


@pytest.mark.parametrize("name", ["", *command.commands])
def test_help(cli, name):
    done = cli(*name.split(), "--help")
    assert (done.exit_code, done.stderr) == (0, "")
    assert done.stdout.startswith(f"Usage: deckline {name}")


def test_version(cli):
    assert re.fullmatch(r"deckline \d+\.\d+\.\d+\n", cli("--version").stdout)


def test_the_main_job(cli):
    wrote = cli("example", "container-ship", "-o", "ship.yaml")
    assert (wrote.exit_code, wrote.stdout, wrote.stderr) == (0, "", "Wrote ship.yaml\n")
    done = cli("run", "icll-2005", "ship.yaml")
    assert (done.exit_code, done.stderr) == (0, "")
    assert re.search(r"Summer freeboard.* 3006 +mm", done.stdout)
    assert "\x1b" not in done.stdout


@pytest.mark.parametrize(("setting", "status", "verdict"), VERDICTS)
def test_json_has_the_promised_shape(cli, setting, status, verdict):
    done = cli("run", "icll-2005", SHIP, "--json", "--set", setting)
    found = json.loads(done.stdout)
    assert (done.exit_code, done.stderr, found["format"], found["verdict"]) == (status, "", 1, verdict)
    assert found["rules"]["id"] == "icll-2005"
    assert re.fullmatch(r"\d+\.\d+\.\d+ [0-9a-f]{64}", "{version} {sha256}".format(**found["rules"]))
    assert all(type(r["value"]) in (int, float, str) and type(r["unit"]) is str for r in found["results"].values())
    assert {check["status"] for check in found["checks"].values()} <= {"pass", verdict, "not-applicable"}
    assert found["checks"]["draught_within_load_line"]["status"] in ("pass", verdict)
    assert (found["missing"], found["warnings"]) == (["bow_area"] * (status == 3), [])
    if status == 0:
        assert found["results"]["summer_freeboard"] == {"value": 3006, "unit": "mm"}


@pytest.mark.parametrize("name", ["run", "explain"])
@pytest.mark.parametrize(("setting", "status", "verdict"), VERDICTS)
def test_text_output_has_the_same_status(cli, name, setting, status, verdict):
    done = cli(name, "icll-2005", SHIP, "--set", setting)
    assert (done.exit_code, done.stderr) == (status, "")
    assert verdict in done.stdout.lower()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["run", "icll-205", SHIP], "Did you mean `icll-2005`?"),
        (["run", "icll-2005", "absent.yaml", "--json"], "there is no file absent.yaml"),
        (["run", "absent.yaml", SHIP], "there is no file absent.yaml"),
        (["run", "icll-2005"], "SHIP"),
        (["run", "icll-2005", SHIP, "--set", "draught"], "KEY=VALUE"),
        (["run", "icll-2005", SHIP, "--set", "draught=12"], "has no unit"),
        (["run", "icll-2005", SHIP, "--set", "draugt=12 m"], "Did you mean `draught`?"),
        (["run", "icll-2005", SHIP, "--set", "type=A", "--set", "type=B"], "set twice"),
        (["run", "icll-2005", SHIP, "--set", "draught=20 m", "--json"], "draught"),
        (["run", "icll-2005", SHIP, "--rules-dir", "absent"], "no folder"),
        (["explain", "icll-2005", SHIP, "sumer_freeboard"], "Did you mean `summer_freeboard`?"),
        (["show", "icll-2005", "sumer_freeboard"], "Did you mean `summer_freeboard`?"),
        (["template", "icll-2005", "-o", "absent/ship.yaml"], "Make the folder"),
        (["example", "container"], "container-ship"),
        (["test", "nothing"], "no rule set"),
    ],
    ids=lambda part: part if isinstance(part, str) else part[0],
)
def test_bad_input_exits_2_with_nothing_on_stdout(cli, words, message):
    done = cli(*words)
    assert (done.exit_code, done.stdout) == (2, "")
    assert message in done.stderr


def test_setting_a_rule_is_a_declared_override(cli):
    found = json.loads(cli("run", "icll-2005", SHIP, "--json", "--set", "tabular_freeboard=4 m").stdout)
    assert found["overrides"] == {
        "tabular_freeboard": {"value": 4000, "unit": "mm", "reason": "set on the command line"}
    }


def test_explain_goes_as_deep_as_asked(cli):
    shallow, deep = (cli("explain", "icll-2005", SHIP, "summer_freeboard", *n).stdout for n in (["--depth", 1], []))
    assert "container-ship.yaml:" in deep
    assert len(shallow) < len(deep) / 5


def test_the_commands_print_what_python_gives(cli):
    found = deckline.load("icll-2005").evaluate(SHIP)
    assert json.loads(cli("run", "icll-2005", SHIP, "--json").stdout) == found.summary()
    assert json.loads(cli("explain", "icll-2005", SHIP, "--json").stdout) == found.record()


def test_brackets_in_a_name_are_not_taken_for_markup(cli):
    for name in ("run", "explain"):
        assert "[/bold] Hull [red]" in cli(name, "icll-2005", SHIP, "--set", "name=[/bold] Hull [red]").stdout


def test_list_shows_bundled_and_own_rule_sets(cli, write_rules, tmp_path, monkeypatch):
    write_rules("rules: {n: {formula: 1}}", "own")
    assert all(one in cli("list").stdout for one in IDS)
    assert {head["id"] for head in json.loads(cli("list", "--json").stdout)["rule_sets"]} == set(IDS)
    monkeypatch.setenv("DECKLINE_RULES", str(tmp_path))
    assert {head["id"] for head in json.loads(cli("list", "--json").stdout)["rule_sets"]} == {*IDS, "own"}


def test_show_gives_an_overview_a_rule_or_a_table(cli, load_rules):
    rules = load_rules("""
        tables: {heights: {rows: "length [m],height [mm]\\n10,777\\n20,888"}}
        rules: {height: {clause: Reg. 7, unit: mm, formula: 2 * (heights(length) + 1 mm)}}
    """)
    assert rules.sha256[:8] in cli("show", "trial.yaml").stdout
    assert "2 * (heights(length) + 1 mm)" in cli("show", "trial.yaml", "height").stdout
    assert "888" in cli("show", "trial.yaml", "heights").stdout


@pytest.mark.parametrize(("expected", "status"), [(1, 0), (2, 1), (None, 3)])
def test_the_status_of_test(cli, write_rules, expected, status):
    examples = f"examples: [{{name: one, origin: closed form, ship: {{}}, expect: {{n: [{expected}, '', 0]}}}}]"
    assert cli("test", write_rules("rules: {n: {formula: 1}}\n" + examples * bool(expected))).exit_code == status


@pytest.mark.parametrize("rules", IDS)
def test_a_blank_template_loads_and_holds_whatever_is_then_missing(cli, rules):
    assert cli("show", rules).exit_code == cli("template", rules, "-o", "ship.yaml").exit_code == 0
    done = cli("run", rules, "ship.yaml", "--json")
    missing = json.loads(done.stdout)["missing"]
    assert done.exit_code == 3
    assert missing
    text = Path("ship.yaml").read_text(encoding="utf-8")
    for key, _, field in (re.sub(r"\[\d+\]", "", name).partition(".") for name in missing):
        assert f"\n{key}:\n" in text
        assert not field or f" {field}: " in text


def test_a_template_does_not_call_a_counted_list_empty(cli):
    assert "are tried. If blank: the rules supply them." in cli("template", "wetness-bales").stdout


def test_a_filled_template_gives_the_same_results(cli, write):
    text = cli("template", "icll-2005").stdout
    for entry in re.finditer(r"^(\w+):.*\n(?:  .*\n)*", SHIP.read_text(encoding="utf-8"), re.MULTILINE):
        assert f"\n{entry[1]}:" in text
        text = text.replace(f"\n{entry[1]}:\n", f"\n{entry[0]}")
    filled, original = (cli("run", "icll-2005", path, "--json").stdout for path in (write("ship.yaml", text), SHIP))
    assert json.loads(filled) == json.loads(original)


def test_example_lists_prints_and_never_overwrites_unasked(cli, write):
    assert "container-ship" in cli("example").stdout
    assert cli("example", "container-ship").stdout == SHIP.read_text(encoding="utf-8")
    mine = write("ship.yaml", "my work")
    assert (cli("example", "container-ship", "-o", mine).exit_code, mine.read_text()) == (2, "my work")
    assert cli("example", "container-ship", "-o", mine, "--force").exit_code == 0
    assert cli("example", "container-ship", "-o", mine).exit_code == 0
