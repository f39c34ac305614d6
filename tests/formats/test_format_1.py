"""The stored samples of format 1 still open whole. Each expected value is worked out here from their invented rules."""

import csv
import hashlib
import io
import json
import shutil
from pathlib import Path

import pytest
from pytest import approx

import deckline

SAMPLES = Path(__file__).with_name("1")
OWN = ("--rules-dir", "rules")


@pytest.fixture(autouse=True)
def _a_copy(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def load(id):
    return deckline.load(id, folders=["rules"])


def test_the_samples_are_as_they_were_stored():
    stored = dict(line.split()[::-1] for line in (SAMPLES.parent / "1.sha256").read_text().splitlines())
    found = {name: hashlib.sha256((SAMPLES / name).read_bytes()).hexdigest() for name in stored}
    assert stored
    assert found == stored, "A stored sample is never edited. Mend the reader instead."


def test_a_ship_with_conditions_curves_a_list_and_an_override():
    ship = load("harbour").evaluate("ship.yaml")
    loaded, light = ship.conditions["loaded"], ship.conditions["light"]
    assert (ship.verdict, loaded.verdict, light.verdict, ship.warnings) == ("fail", "pass", "fail", [])
    assert [one["required_clearance"].value for one in (loaded, light)] == approx([0.6 + 0.3 + 0.25, 0.5 + 0.3 + 0.25])
    assert loaded["dues_volume"].value == approx(0.7 * 100 * 20 * 6)
    # The cranes heel it by 30 x 10 + 20 x 15 = 600 t m, and both curves are straight lines.
    assert [one["crane_heel"].value for one in (loaded, light)] == approx([600 / 12000 / 0.02, 600 / 6000 / 0.01])


def test_an_amendment():
    loaded = load("harbour-winter").evaluate("ship.yaml").conditions["loaded"]
    # The override is for the base only, so the squat is 2 mm for each metre.
    assert loaded["required_clearance"].value == approx(1 + 0.3 + 0.2)
    assert "moored" not in loaded
    assert "moored" in load("harbour").evaluate("ship.yaml")


@pytest.mark.parametrize(("offsets", "volume"), [("offsets.csv", 100 * 20 * 6), ("offsets-grid.csv", 100 * 12 * 6 / 2)])
def test_offsets_and_the_rules_for_a_hull(offsets, volume):
    assert load("harbour").evaluate({"hull": offsets, "draught": "6 m"})["dues_volume"].value == approx(volume)


def test_an_examples_file(cli):
    done = cli("test", "harbour", *OWN, "--json")
    assert [one["status"] for one in json.loads(done.stdout)["rule_sets"][0]["examples"]] == ["pass", "pass"]


def test_a_fleet(cli):
    rows = list(csv.DictReader(io.StringIO(cli("batch", "harbour", "fleet.csv", *OWN).stdout)))
    assert [(row["name"], row["owner"], row["verdict"]) for row in rows] == [
        ("007", "North Line", "pass"),
        ("Bjørn", "", "fail"),
        ("Sprat", "", "undetermined"),
    ]
    expected = [0.6 + 0.3 + 0.2, 0.9 + 0.7 + 0.36, 0.5 + 0.1 + 0.1]
    assert [float(row["required_clearance [m]"]) for row in rows] == approx(expected)
    assert float(rows[1]["dues_volume [m3]"]) == approx(0.7 * 180 * 30 * 9)


def test_a_study(cli):
    assert cli("study", "study.yaml", "-o", "out", "--jobs", "1", *OWN).exit_code == 0
    rows = list(csv.DictReader(io.StringIO(Path("out/series.csv").read_text(encoding="utf-8-sig"))))
    assert [float(row["winter [m]"]) for row in rows] == approx([1 + 0.2 + 0.12, 1 + 0.25 + 0.16, 1 + 0.3 + 0.2])
    assert load("out/refitted.yaml").evaluate({})["least_clearance"].value == approx(1)


@pytest.mark.parametrize("claims", ["claims.yaml", "claims.csv"])
def test_a_record_and_claims(cli, claims):
    done = cli("verify", "record.json", "--ship", "ship.yaml", "--claims", claims, *OWN, "--json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["outcome"], found["not_checked"]) == (0, "verified", [])
    assert found["rules_checked"] and found["ship_checked"]
    assert [claim["agrees"] for claim in found["claims"]] == [True] * 4


def test_released_versions(cli):
    assert cli("check", "harbour", "harbour-winter", *OWN).exit_code == 0
    table = Path("rules/swell.csv")
    table.write_text(table.read_text().replace("0.7", "0.8"))
    assert "changed-since-release" in cli("check", "harbour", *OWN, "--json").stdout
