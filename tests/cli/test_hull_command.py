"""`deckline hull`, mostly on a pontoon, whose figures have closed forms."""

import json
from math import radians, sin, tan

import pytest

from deckline.files.bundled import EXAMPLES

BOX = """
generated_hull: yes
length_bp: 80 m
breadth: 14 m
draught: 4 m
moulded_depth: 8 m
block_coefficient_at_draught: 1
kg: 5 m
"""
SHIP = BOX.replace("draught: 1", "draught: 0.7") + "uv_number: 5\n"
GM = 2 + 14**2 / 48 - 5


def data(cli, *args):
    ran = cli("hull", *args, "--json")
    assert ran.exit_code == 0, ran.stderr
    return json.loads(ran.stdout)


def test_a_pontoon_has_its_closed_forms(cli, write):
    found = data(cli, write("s.yaml", BOX + "fsc: 0.1 m"), "--draughts", "4", "--heels", "0,20")
    (row,), (arms,) = found["hydrostatics"], found["righting_arms"]
    assert (row["displacement"], row["km"], row["tonnes_per_cm"]) == pytest.approx((4592, GM + 5, 11.48))
    wall_sided = sin(radians(20)) * (GM + 14**2 / 96 * tan(radians(20)) ** 2)
    assert arms["gz"] == pytest.approx([0, wall_sided - 0.1 * sin(radians(20))], abs=1e-8)
    assert found["cross_curves"][0]["kn"][1] == pytest.approx(wall_sided + 5 * sin(radians(20)))


@pytest.mark.parametrize("table", ["kn", "gz"])
def test_a_ship_file_reads_the_curves_that_are_written(cli, write, table):
    assert cli("hull", write("s.yaml", BOX), "--table", table, "--draughts", "3:5:1", "-o", "c.csv").exit_code == 0
    ship = write("t.yaml", f"{table}_curve: c.csv\ndisplacement: 4592 t\nkg: 5 m\n")
    rules = write(
        "r.yaml",
        f"""
        format: 1
        id: trial
        version: 1.0.0
        title: Trial
        status: proposed
        rules:
          arm:
            unit: m
            formula: {table}_curve(20 deg{", displacement" * (table == "kn")})
        results: [arm]
        """,
    )
    arm = sin(radians(20)) * (GM + 5 * (table == "kn") + 14**2 / 96 * tan(radians(20)) ** 2)
    assert json.loads(cli("run", rules, ship, "--json").stdout)["results"]["arm"]["value"] == pytest.approx(
        arm, abs=1e-5
    )


@pytest.mark.parametrize(("name", "options", "within"), [("h.stl", ["--unit", "m"], 1e-6), ("h.csv", [], 0.003)])
def test_a_written_hull_reads_back(cli, write, name, options, within):
    assert cli("hull", write("s.yaml", SHIP), "--table", "offsets", "-o", name).exit_code == 0
    (row,) = data(cli, name, *options, "--draughts", "4", "--heels", "0")["hydrostatics"]
    assert row["block_coefficient"] == pytest.approx(0.7, rel=within)
    assert "exists already" in cli("hull", "s.yaml", "-o", name).stderr


def test_a_condition_does_not_reshape_a_generated_hull(cli, write):
    ship = write("s.yaml", SHIP + "conditions:\n- {name: light, draught: 2 m}\n- {name: deep}\n")
    found = data(cli, ship, "--draughts", "2,4", "--heels", "0")
    expected = [row["displacement"] for row in found["hydrostatics"]]
    assert [one["displacement"] for one in found["righting_arms"]] == pytest.approx(expected)


def test_the_uv_number_and_lcb_are_met_together(cli, write, write_rules):
    rules = write_rules(
        """
        rules:
          n:
            formula: >-
              (85.7 * waterplane_area_forward(hull, 4 m, 40 m) - 75.6 * volume_forward(hull, 4 m, 40 m) / (4 m))
              / (560 m2) - 9
          lcb:
            unit: m
            formula: buoyancy_centre(hull, 4 m)
        results: [n, lcb]
        """
    )
    ship = write("s.yaml", SHIP + "lcb_from_amidships_at_draught: -1.2 m")
    results = json.loads(cli("run", rules, ship, "--json").stdout)["results"]
    assert (results["n"]["value"], results["lcb"]["value"]) == pytest.approx((5, 38.8), abs=0.01)
    assert "generated stand-in" in " ".join(cli("run", rules, ship).stdout.split())


def test_every_output_says_that_the_hull_is_a_stand_in(cli, write, tmp_path):
    names = ["h.html", "h.json", "h.csv", "h.stl"]
    ran = cli("hull", write("s.yaml", BOX), "--heels", "0:90:30", *(word for name in names for word in ("-o", name)))
    assert ran.exit_code == 0
    assert all(b"generated stand-in" in (tmp_path / name).read_bytes() for name in names)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--set", "generated_hull=no"], "has no hull"),
        (["--set", "breadth="], "without breadth"),
        (["--set", "uv_number=30"], "no hull can be generated"),
        (["--set", "displacement=90000 t"], "displace"),
        (["--set", "kg=", "--table", "gz"], "for want of kg"),
        (["--draughts", "20"], "above the hull"),
        (["--draughts", "deep"], "cannot read"),
        (["--heels", "0:400:100"], "from 0 to 180"),
        (["-o", "hull.pdf"], "cannot tell what to write"),
    ],
)
def test_bad_input_is_explained(cli, write, options, message):
    ran = cli("hull", write("s.yaml", SHIP), *options)
    assert (ran.exit_code, ran.stdout) == (2, "")
    assert message in ran.stderr


@pytest.mark.parametrize(("name", "draught", "box", "block"), [("cargo", 6, 1590, 0.7), ("frigate", 4.4, 1698.8, 0.55)])
def test_the_example_hulls_are_what_they_say(cli, name, draught, box, block):
    (row,) = data(cli, EXAMPLES / f"{name}-hull.csv", "--draughts", draught, "--heels", "0")["hydrostatics"]
    assert row["volume"] / (box * draught) == pytest.approx(block, rel=0.005)


def test_an_example_brings_its_files_and_replaces_none(cli, write, tmp_path):
    curves = write("box-ship-cross-curves.csv", "mine")
    assert cli("example", "box-ship", "-o", "ship.yaml").exit_code == 2
    assert (curves.read_text(), (tmp_path / "ship.yaml").exists()) == ("mine", False)
    assert cli("example", "box-ship", "-o", "ship.yaml", "--force").exit_code == 0
    assert curves.read_bytes() == (EXAMPLES / curves.name).read_bytes()
