"""A regulation that has nothing to do with ships, in files alone."""

import json
from pathlib import Path

import pytest

import deckline

FOLDER = Path(__file__).with_name("bakery")
RULES, BAKERY = FOLDER / "levy.yaml", FOLDER / "bakery.yaml"


def test_through_python():
    found = deckline.load(RULES).evaluate(BAKERY)
    # 16 + 25 kW are fired, so 10 + 41 / 2 points; the second flue should be 2 + 5 m high.
    assert (found["fired_power"].value, found["levy_points"].value) == (41, 31)
    assert found.checks == {"flues_high_enough": "fail", "room_enough": "pass"}
    assert found["flues_high_enough[2]"].margins[0].margin == -0.5
    assert found["room_enough"].margins[0].margin == pytest.approx(400 * 0.3048**2 - 30)


def test_through_the_commands(cli):
    done = cli("run", "oven-levy", BAKERY, "--rules-dir", FOLDER, "--json", "--set", "oven_2_flue=7 m")
    assert (done.exit_code, json.loads(done.stdout)["results"]["levy_points"]["value"]) == (0, 31)
    assert cli("run", RULES, BAKERY).exit_code == 1
    assert "16 kW + 25 kW" in cli("explain", RULES, BAKERY, "levy_points").stdout
    assert "floor_area:" in cli("template", RULES).stdout
    assert cli("test", RULES).exit_code == 0


def test_the_ship_vocabulary_is_out_of_play(refusal):
    assert "unknown key `draught`" in refusal(deckline.load(RULES).evaluate, {"draught": "5 m"})
