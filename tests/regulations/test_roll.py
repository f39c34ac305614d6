"""`roll-dead-ship` as its user meets it: repeatable, verifiable, and never a pass for want of data."""

import json
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

import deckline
from deckline.cli import deckline as command

EXAMPLES = Path(__file__).parents[2] / "regulations" / "roll" / "examples"
SHIP = yaml.safe_load((EXAMPLES / "roll.yaml").read_text())["examples"][0]["ship"] | {
    "gz_curve": {"heel [deg]": [0, 15, 30, 45, 60, 75], "gz [m]": [0, 0.25, 0.433, 0.5, 0.433, 0.25]}
}


def ship(**parameters):
    values = {"wave_height": "5 m", "record_length": "300 s"} | parameters
    return SHIP | {"overrides": {name: {"value": value, "reason": "Test"} for name, value in values.items()}}


@pytest.fixture(scope="module")
def rules():
    return deckline.load("roll-dead-ship")


def test_the_seed_decides_the_result(rules):
    first, again, other = (rules.evaluate(ship(seed=seed))["failure_probability"].value for seed in (1, 1, 2))
    assert first == again != other


def test_the_codes_warning_is_given_once(rules):
    assert len(rules.evaluate(ship() | {"tcg": "0.05 m"}).warnings) == 1


def test_a_missing_flooding_angle_is_no_pass(rules):
    assert (
        rules.evaluate({key: value for key, value in ship().items() if key != "flooding_angle"}).verdict
        == "undetermined"
    )


def test_verify_runs_the_records_again(tmp_path):
    stated, record = tmp_path / "ship.yaml", tmp_path / "record.json"
    stated.write_text(json.dumps({"format": 1} | ship(seed=77)))
    record.write_text(CliRunner().invoke(command, ["explain", "roll-dead-ship", str(stated), "--json"]).stdout)
    assert "from seed 77" in record.read_text()
    assert CliRunner().invoke(command, ["verify", str(record), "--ship", str(stated)]).exit_code == 0
