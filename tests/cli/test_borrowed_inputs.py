"""An input that a rule set under `uses` reads is, to the user, the key of the ship file."""

import json

import pytest


@pytest.fixture
def borrowing(write, write_rules):
    write_rules("rules: {twice: {unit: m, formula: 2 * kg + breadth}}", "inner")
    body = """
        uses: {code: {rules: inner}}
        rules: {height: {unit: m, formula: code.twice + OWN}}
        checks: {low: {require: height <= 30 m}}
    """
    ship = write("ship.yaml", "kg: 4 m\nbreadth: 10 m")
    return lambda own: (write_rules(body.replace("OWN", own)), ship)


@pytest.mark.parametrize("key", ["kg", "breadth"])
def test_solve_knows_that_it_has_a_bearing(cli, borrowing, key):
    found = json.loads(cli("solve", *borrowing("0 m"), "--for", key, "--json").stdout)
    assert found["answers"][0]["limits"][0]["value"] == pytest.approx({"kg": 10, "breadth": 22}[key], abs=1e-4)
    assert "no bearing" not in json.dumps(found)


def test_solve_knows_that_it_has_a_bearing_beside_an_idle_twin(cli, write, write_rules, borrowing):
    rules, ship = borrowing("0 m")
    write(rules.name, rules.read_text().replace("rules: {height", "rules: {idle: {unit: m, formula: kg}, height"))
    assert "no bearing" not in cli("solve", rules, ship, "--for", "kg").stdout
    assert "no bearing" in cli("solve", rules, ship, "--for", "draught").stdout


@pytest.mark.parametrize(("own", "slope"), [("0 m", 2), ("3 * kg", 5)])
def test_a_key_has_one_slope_under_its_own_name(cli, borrowing, own, slope):
    slopes = json.loads(cli("explain", *borrowing(own), "height", "--sensitivity", "--json").stdout)["slopes"]
    assert {name: one["above"] for name, one in slopes.items()} == {"kg": slope, "breadth": 1}


def test_a_template_leaves_out_what_only_a_borrowed_caveat_reads(cli):
    assert "\npassenger" not in (roll := cli("template", "roll-dead-ship").stdout)
    assert "\nkg:" in roll
    assert "\npassengers:" in cli("template", "is-code-2008").stdout
