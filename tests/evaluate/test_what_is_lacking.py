"""A ship is asked only for what bears on it, and for the rest of what it has begun to state."""

import json

import pytest

RULES = """
vocabulary: none
inputs:
  loaded: {title: Loaded, type: flag}
  crates: {title: Crates, item: crate, fields: {mass: {title: Mass, unit: t}, size: {title: Size, unit: m}}}
  cargo: {title: Cargo, unit: t, fallback: sum(crate.mass)}
checks:
  small: {for_each: crates, applies_when: loaded, require: crate.size < 2 m}
  light: {require: cargo < 9 t}
"""
SHIPS = [
    ({"loaded": False, "cargo": "1 t"}, "not-applicable", []),
    ({"loaded": True, "cargo": "1 t"}, "undetermined", ["crates"]),
    ({"cargo": "1 t"}, "undetermined", ["crates"]),
    ({"loaded": False}, "not-applicable", ["cargo"]),
    ({"loaded": False, "crates": [{"mass": "1 t"}, {"size": "1 m"}]}, "not-applicable", ["crates[2].mass"]),
]


@pytest.mark.parametrize(("ship", "status", "missing"), SHIPS)
def test_the_status_and_the_missing_inputs_verify(write_rules, write, cli, ship, status, missing):
    rules = write_rules(RULES)
    record = cli("explain", rules, write("ship.json", json.dumps(ship)), "--json").stdout
    assert (json.loads(record)["checks"]["small"]["status"], json.loads(record)["missing"]) == (status, missing)
    verified = cli("verify", write("record.json", record), "--rules", rules, "--json")
    assert json.loads(verified.stdout)["outcome"] == "verified"


def test_each_row_of_a_fleet_lacks_its_own(write_rules, write, cli):
    fleet = write("fleet.csv", "loaded,cargo [t],crate_1_size [m]\nno,1,\nyes,1,\nno,,\nno,,1\n")
    rows = cli("batch", write_rules(RULES), fleet).stdout.splitlines()[1:]
    assert [row.split(",")[-1] for row in rows] == ["", "lacks crates", "lacks cargo", "lacks crate_1_mass"]
