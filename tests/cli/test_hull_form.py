"""Every command knows the form that a rule set has for a ship with a hull."""

import csv
import io
import json
import shutil

import pytest

from deckline.files.bundled import ROOT

RULES = """
results: [size]
rules:
  size: {clause: "1", unit: m, formula: breadth}
limits:
  narrow: {clause: "2", require: size < 15 m, warn: Wide.}
with_hull:
  rules:
    size: {formula: FACTOR * breadth}
examples:
  - {name: plain, origin: closed form, ship: {breadth: 20 m}, expect: {size: [20, m, 0]}}
"""


@pytest.fixture
def rules(write_rules, tmp_path):
    shutil.copy(ROOT / "regulations/ship/examples/box.csv", tmp_path)
    return lambda factor=2, id="trial": write_rules(RULES.replace("FACTOR", str(factor)), id)


def rows(ran):
    return list(csv.DictReader(io.StringIO(ran.stdout)))


def test_each_row_is_under_its_own_form(cli, rules, write):
    fleet = write(
        "f.csv", "hull,generated_hull,breadth [m]\n,,16\nbox.csv,,\n,no,10\nbox.csv,,7\n,yes,6\nbox.csv,,20\n"
    )
    ran = cli("batch", rules(), fleet)
    assert [(float(row["size [m]"]), row["warnings"]) for row in rows(ran)] == [
        (16, "Wide. (2)"),
        (40, "Wide. (2)"),
        (10, ""),
        (14, "The stated breadth disagrees with the hull."),
        (12, "The hull is a generated stand-in."),
        (40, "Wide. (2)"),
    ]
    assert "Not needed" not in ran.stderr


def test_each_file_of_a_folder_is_under_its_own_form(cli, rules, write):
    write("fleet/a.yaml", "breadth: 10 m")
    write("fleet/b.yaml", "hull: ../box.csv")
    assert [float(row["size [m]"]) for row in rows(cli("batch", rules(), "fleet"))] == [10, 40]


def test_rows_are_split_by_edition_and_by_form(cli, rules, write):
    head = "hull,keel_laid,type,length [m],breadth [m],moulded_depth [m],"
    head += "block_coefficient_85,deck_thickness [mm],sheer,superstructures\n"
    ships = [f"{hull},{year}-01-01,B,100,20,10,0.8,10,none,none\n" for hull in ("", "box.csv") for year in (1990, 2015)]
    together = rows(cli("batch", "icll", write("all.csv", head + "".join(ships))))
    for row, ship in zip(together, ships, strict=True):
        (alone,) = rows(cli("batch", "icll", write("one.csv", head + ship)))
        assert row == {"warnings": ""} | alone
    assert together[0]["fresh_water_freeboard [mm]"] != together[2]["fresh_water_freeboard [mm]"]


def test_a_comparison_names_the_stand_in(cli, rules, write):
    books = rules(), rules(3, "other")
    ship = write("ship.yaml", "generated_hull: yes")
    for subject in ([write("f.csv", "generated_hull,breadth [m]\nyes,5\n")], [ship, "--vary", "breadth=4:6:1"]):
        assert "generated stand-in" in cli("compare", *books, *subject).stdout


def test_diff_has_a_part_for_the_hull(cli, rules):
    found = json.loads(cli("diff", rules(), rules(3, "other"), "--json").stdout)
    assert found["outcome"] != "same"
    assert [(p["with_hull"], [c["name"] for c in p["changes"]]) for p in found["parts"]] == [
        (False, []),
        (True, ["size"]),
    ]
    assert json.loads(cli("diff", rules(), rules(2, "other"), "--json").stdout)["outcome"] == "same"


def test_a_release_covers_the_hull_form(cli, rules):
    assert cli("check", rules(), "--release").exit_code == 0
    assert "was released, under `with_hull`" in cli("check", rules(3)).stdout


def test_check_lints_the_hull_form(cli, rules):
    path = rules()
    path.write_text(path.read_text().replace("with_hull:", "with_hull:\n  parameters:\n    idle: {value: 1}"))
    assert "[unused]" in cli("check", path).stdout


def test_show_test_and_template_know_the_hull_form(cli, rules, tmp_path):
    path = rules()
    assert "For a ship with a hull" in cli("show", path).stdout
    assert "2 * breadth" in cli("show", path, "size").stdout
    for name, wanted in (("d.md", "size = 2 * breadth"), ("d.html", 'id="size-with-hull"')):
        cli("show", path, "-o", name)
        assert wanted in (tmp_path / name).read_text()
    assert "size: its formula, with a hull" in cli("test", path).stdout
    assert cli("template", path).stdout.count("hull: FILE") == 1


def test_run_names_what_a_generated_hull_lacks(cli, write):
    ship = "{generated_hull: yes, length_bp: 100 m, breadth: 16 m, draught: 6 m, "
    ship += "block_coefficient_at_draught: 0.7, uv_number: 0}"
    assert "No hull can be generated without moulded_depth." in cli("run", "icll-2005", write("s.yaml", ship)).stdout
