"""`batch` and `--pick`, mostly on rules whose results can be worked out by eye."""

import csv
import io
import json

import openpyxl
import polars as pl
import pytest

from deckline.cli import batch as command
from deckline.files import fleet_csv
from deckline.files.bundled import EXAMPLES

RULES = """
    inputs:
      length: {title: Length, unit: m, range: [1, 500]}
      breadth: {title: Breadth, unit: m}
    rules:
      half: {unit: m, formula: length / 2}
      area: {unit: m2, formula: length * breadth}
    checks:
      small: {title: Small, require: area <= 1000 m2}
    results: [area]
"""
FLEET = "name,length [m],Breadth (m),note\n007,50,10,=1+1\nBjørn,100,20,-0.5\n@sea,100,,+x\n"


@pytest.fixture
def rules(write_rules):
    return write_rules(RULES, vocabulary="none")


@pytest.fixture
def batch(cli, write, rules):
    return lambda text, *words: cli("batch", rules, write("fleet.csv", text), *words)


def column(result, name):
    return [row[name] for row in csv.DictReader(io.StringIO(result.stdout))]


def test_own_columns_then_results_checks_verdict_and_reason(batch):
    result = batch(FLEET, "--result", "half")
    assert result.stdout.splitlines() == [
        "name,length [m],Breadth (m),note,area [m2],half [m],small,verdict,reason",
        "007,50,10,'=1+1,500.0,25.0,pass,pass,",
        "Bjørn,100,20,-0.5,2000.0,50.0,fail,fail,fails small",
        "'@sea,100,,'+x,,50.0,undetermined,undetermined,lacks breadth",
    ]
    assert result.exit_code == 1
    assert "read as breadth [m]" in result.stderr and "3 ships: 1 pass, 1 fail, 1 undetermined" in result.stderr


def test_every_format_keeps_text_as_text(batch, tmp_path):
    for suffix in ("xlsx", "parquet", "jsonl"):
        batch(FLEET, "-o", f"out.{suffix}")
    for table in (pl.read_parquet(tmp_path / "out.parquet"), pl.read_ndjson(tmp_path / "out.jsonl")):
        assert table.select("name", "area [m2]").rows() == [("007", 500), ("Bjørn", 2000), ("@sea", None)]
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2][:5]
    assert [cell.value for cell in cells] == ["007", 50, 10, "=1+1", 500] and cells[3].data_type == "s"


@pytest.mark.parametrize("row", ["x,5000,10,", "x,long,10,", "x,50,10", "x,50,5,10,", 'x,50,"3,765",'])
def test_a_bad_row_is_written_and_changes_no_other(batch, row):
    result = batch("name,length [m],breadth [m],note\na,50,10,\n" + row + "\nb,20,5,\n")
    assert (result.exit_code, column(result, "verdict")) == (2, ["pass", "error", "pass"])
    assert column(result, "area [m2]") == ["500.0", "", "100.0"]


def test_a_decimal_comma_is_announced(batch):
    result = batch("length [m];breadth [m]\n100;3,765\n10,5;2\n")
    assert column(result, "area [m2]") == ["376.5", "21.0"] and "because of `10,5`" in result.stderr


def test_a_number_needs_a_unit_and_a_near_miss_is_named(batch):
    result = batch("length,bredth [m]\n100,2\n100 m,2\n")
    assert column(result, "verdict") == ["error", "undetermined"]
    assert "has no unit" in column(result, "reason")[0] and "Did you mean `breadth`?" in result.stderr


def test_results_do_not_take_the_users_headings(batch):
    result = batch("length [m],breadth [m],Verdict,area [ft2]\n10,2,mine,1\n")
    assert [column(result, name) for name in ("Verdict", "result_verdict", "result_area [m2]")] == [
        ["mine"],
        ["pass"],
        ["20.0"],
    ]


def test_a_base_fills_blanks_and_set_wins(batch, write):
    assert column(batch(FLEET, "--base", write("base.yaml", "breadth: 3 m")), "area [m2]")[1:] == ["2000.0", "300.0"]
    result = batch(FLEET, "--set", "breadth=1 m")
    assert column(result, "area [m2]") == ["50.0", "100.0", "100.0"] and result.exit_code == 0
    assert column(result, "overrides")[0] == "breadth = 1 m (set on the command line)"


def test_a_folder_has_its_own_overrides_and_errors(cli, write, rules):
    ship = "length: 50 m\nbreadth: 10 m\n"
    write("ships/a.yaml", ship + "overrides: {area: {value: 7 m2, reason: measured}}")
    write("ships/b.yaml", "length: [")
    write("ships/c.yaml", ship + "overrides: {aera: {value: 7 m2, reason: measured}}")
    write("ships/d.yaml", ship)
    result = cli("batch", rules, "ships")
    assert column(result, "verdict") == ["pass", "error", "error", "pass"]
    assert column(result, "area [m2]") == ["7.0", "", "", "500.0"]
    assert column(result, "overrides")[::3] == ["area = 7 m2 (measured)", ""]
    assert cli("run", rules, "ships", "--pick", "d").exit_code == 0


@pytest.mark.parametrize(
    "words", [("-o", "./fleet.csv"), ("-o", "out.txt"), ("-o", "out.xlsx", "--result", "aera"), ("--set", "lenth=1 m")]
)
def test_a_refused_run_leaves_nothing(batch, tmp_path, words):
    assert batch(FLEET, *words).exit_code == 2
    assert sorted(path.name for path in tmp_path.iterdir()) == ["fleet.csv", "trial.yaml"]
    assert (tmp_path / "fleet.csv").read_text(encoding="utf-8") == FLEET


def test_a_long_fleet_is_streamed_with_progress(batch, cli, rules, monkeypatch, tmp_path):
    monkeypatch.setattr(fleet_csv, "PIECE_CHARACTERS", 100)
    monkeypatch.setattr(command, "QUIET_FOR", 0)
    fleet, areas = "length [m],breadth [m]\n" + "".join(f"{n},2\n" for n in range(1, 61)), range(2, 122, 2)
    result = batch(fleet)
    assert column(result, "area [m2]") == [f"{area}.0" for area in areas] and "ships done" in result.stderr
    batch(fleet, "-o", "out.parquet")
    assert pl.read_parquet(tmp_path / "out.parquet")["area [m2]"].to_list() == list(areas)
    assert "fleet.csv:56" in cli("explain", rules, "fleet.csv", "--pick", "55").stdout


def test_pick_by_name_before_number(cli, write, rules):
    write("fleet.csv", "# three\n" + FLEET + "007,1,1,\n1,4,1,\n")
    picked = [cli("run", rules, "fleet.csv", "--pick", name, "--json") for name in ("bjørn", "2", "1", "row 1")]
    assert [json.loads(one.stdout)["results"]["area"]["value"] for one in picked] == [2000, 2000, 4, 500]
    for words, message in [(["--pick", "007"], "rows 1 and 4"), (["--pick", "9"], "from 1 to 5"), ([], "--pick")]:
        assert message in cli("run", rules, "fleet.csv", *words).stderr


def test_flat_columns_change_the_base_ship_as_set_does(cli, write):
    ship, fleet = EXAMPLES / "coaster.yaml", write("f.csv", "poop_length [m],superstructures\n30,\n0,\n-,none\n")
    result = cli("batch", "icll-2005", fleet, "--base", ship)
    alone = [
        json.loads(cli("run", "icll-2005", ship, "--json", "--set", change).stdout)["results"]["summer_freeboard"]
        for change in ("poop_length=30 m", "poop_length=0", "superstructures=none")
    ]
    assert list(map(float, column(result, "summer_freeboard [mm]"))) == [one["value"] for one in alone]
