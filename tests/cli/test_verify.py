"""The verify command, as an auditor uses it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from deckline.analyse.verify.reading import digest_of
from deckline.files.bundled import EXAMPLES

SHIP = EXAMPLES / "container-ship.yaml"
SAMPLES = Path(__file__).parents[1] / "analyse" / "verify"
RECORD, RULES = SAMPLES / "sample-record.json", SAMPLES / "sample-rules.yaml"


@pytest.fixture
def explain(cli, write):
    return lambda *args: write("record.json", cli("explain", *args, "--json").stdout)


def test_the_same_inputs_give_the_same_bytes(tmp_path):
    printed = set()
    for seed in ("1", "2"):
        (folder := tmp_path / seed).mkdir()
        ship = shutil.copy(SHIP, folder)
        command = [sys.executable, "-m", "deckline", "explain", "icll-2005", ship, "--json"]
        done = subprocess.run(command, cwd=folder, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True)
        printed.add(done.stdout)
    assert len(printed) == 1 and b'"digest"' in printed.pop()


def test_settings_and_the_choice_of_edition_are_part_of_the_ship(cli, explain):
    settings = ("--set", "keel_laid=2010-01-01", "--set", "sheer_correction=0 mm")
    path = explain("icll", SHIP, *settings)
    done = cli("verify", path, "--ship", SHIP, "--rules", "icll", *settings)
    assert (done.exit_code, done.stdout.splitlines()[-1]) == (0, "VERIFIED")
    done = cli("verify", path, "--ship", SHIP)
    assert done.exit_code == 1 and "First wrong step\n  keel_laid: the ship has nothing stated" in done.stdout


def test_a_ship_picked_from_a_fleet(cli, explain):
    fleet = EXAMPLES / "small-fleet.csv"
    path = explain("icll-2005", fleet, "--pick", "1")
    assert [cli("verify", path, "--ship", fleet, "--pick", row).exit_code for row in "12"] == [0, 1]


def test_the_first_wrong_step_is_named(cli, write):
    content = json.loads(RECORD.read_text())
    next(step for step in content["steps"] if step["name"] == "rate")["value"] = 15
    path = write("forged.json", json.dumps(content | {"digest": digest_of(content)}))
    done = cli("verify", path)
    assert done.exit_code == 1
    assert (
        "First wrong step\n  rate (Rule 1(b)): the record has 15 mm/m, but `span / 2` gives 15.24 mm/m" in done.stdout
    )
    assert json.loads(cli("verify", path, "--json").stdout)["wrong"][0]["name"] == "rate"


def test_rules_that_are_not_at_hand_or_are_others(cli):
    done = cli("verify", RECORD)
    assert done.exit_code == 3 and "only the arithmetic was checked" in done.stdout
    assert cli("verify", RECORD, "--rules", RULES).exit_code == 0
    assert cli("verify", RECORD, "--rules-dir", SAMPLES).exit_code == 0
    done = cli("verify", RECORD, "--rules", "bow-height-1966")
    assert done.exit_code == 1 and "follows sample 1.0.0, not bow-height-1966" in done.stdout


def test_a_changed_text_spoils_the_digest_and_cannot_steer_the_terminal(cli, write):
    done = cli("verify", write("r.json", RECORD.read_text().replace("Sample barge", r"\u001b[2J\nVERIFIED")))
    assert done.exit_code == 1 and "digest: the record has been changed" in done.stdout
    assert "VERIFIED" not in done.stdout.splitlines()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text[:500], "not valid JSON"),
        (lambda text: "[" * 100_000, "nested too deeply"),
        (lambda text: '{"format": 1}', "it has no steps"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "reads format 1"),
        (lambda text: text.replace('"format": 1', '"format": 1, "verdict": "fail"'), "'verdict' is given twice"),
        (lambda text: text.replace("15.24", "NaN", 1), "NaN is not a number"),
        (lambda text: text.replace('"id": "sample"', '"id": "../rules.yaml"'), "$.rules.id"),
    ],
)
def test_what_is_not_a_record_is_bad_input(cli, write, change, message):
    done = cli("verify", write("bad.json", change(RECORD.read_text())))
    assert done.exit_code == 2 and message in done.stderr


def test_the_lectures_figures_part_from_the_convention_at_the_table(cli, explain):
    done = cli("verify", explain("icll-2005", SHIP), "--claims", SAMPLES / "lecture-claims.yaml")
    assert done.exit_code == 1 and "The figures first part at tabular_freeboard" in done.stdout


@pytest.mark.parametrize(
    ("claim", "agrees"),
    [
        ("rate: 15.2 mm/m", True),
        ("rate: 15.20 mm/m", False),
        ("rate: 15.20 mm/m ± 0.05", True),
        ("rate: {value: 1.6 cm/m, tolerance: 0.5 mm/m}", False),
        ("F [m]: 0.44", True),
        ("span: 100 ft 0 in", True),
        ("tank.size[2]: 5 m3", True),
        ("enough: pass", True),
        ("grade: A", False),
        ("reach: 3 m", False),
    ],
)
def test_a_claim_is_held_to_its_last_digit(cli, write, claim, agrees):
    done = cli("verify", RECORD, "--rules", RULES, "--claims", write("claims.yaml", claim), "--json")
    assert (json.loads(done.stdout)["claims"][0]["agrees"], done.exit_code) == (agrees, 1 - agrees)


def test_claims_in_csv_and_slips_in_them(cli, write):
    claims = write("claims.csv", "name;value;unit\nallowance;440;mm\nrate;17,5;mm/m\nspan;30,48;m")
    done = cli("verify", RECORD, "--claims", claims)
    assert "1 of 3 claims agree.\nThe figures first part at rate (Rule 1(b)), which bears on allowance." in done.stdout
    done = cli("verify", RECORD, "--claims", write("slips.yaml", "alowance: 1 mm\nspan: 30\nrate: 3 t"))
    assert done.exit_code == 2
    assert all(part in done.stderr for part in ("Did you mean `allowance`", "slips.yaml:2", "has no unit", "a mass"))
