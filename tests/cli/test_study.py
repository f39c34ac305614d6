"""`deckline study`, on small studies of rules that take no time."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
import time
from pathlib import Path
from textwrap import dedent

import pytest

SERIES = """
    format: 1
    title: A trial
    variables: {parent: text, slenderness: number}
    stages:
      - name: series
        rules: bow-height-china-d
        ships:
          vary:
            parents:
              - {parent: fine, block_coefficient_at_draught: 0.6, forward_waterplane_coefficient_at_draught: 0.7}
              - {parent: flared, block_coefficient_at_draught: 0.6, forward_waterplane_coefficient_at_draught: 0.8}
              - {parent: full, block_coefficient_at_draught: 0.8, forward_waterplane_coefficient_at_draught: 0.86}
            slenderness: [15, 20]
            length_bp: 50:250:50 m
          tie: {draught: length_bp / slenderness}
        keep: [china: minimum_bow_height]
"""
FIT = """
      - name: refit
        rules: bow-height-netherlands-d
        ships:
          from: series
          where: parent is not "full" or length_bp > 50 m
        fit:
          result: minimum_bow_height
          target: china
          parameters:
            [length_linear, length_squared, length_cubed, form_block, form_waterplane, form_length_draught]
      - name: again
        rules: refit
        ships: {from: series}
"""
FACTOR = """
    parameters:
      share: {title: Share, value: 0.05}
    rules:
      height: {title: Height, unit: m, formula: share * length}
    results: [height]
"""


def rows(path):
    with Path(path).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def one_stage(ships, rules="trial.yaml", more=""):
    return f"format: 1\ntitle: A trial\nstages:\n  - name: only\n    rules: {rules}\n    ships: {ships}\n{more}"


@pytest.fixture
def study(cli, write):
    return lambda text, *args: cli("study", write("study.yaml", text), "-o", "out", "--jobs", "1", *args)


def test_a_series_has_every_combination_and_the_published_heights(study):
    assert study(SERIES).exit_code == 0
    table = rows("out/series.csv")
    assert len({(row["parent"], row["slenderness"], row["length_bp [m]"]) for row in table}) == len(table) == 30
    for row in table:
        length, draught = float(row["length_bp [m]"]), float(row["draught [m]"])
        block, plane = (
            float(row["block_coefficient_at_draught"]),
            float(row["forward_waterplane_coefficient_at_draught"]),
        )
        x = length / 100
        form = 1.876 + 0.935 * block - 1.663 * plane - 0.0115 * length / draught
        assert draught == pytest.approx(length / float(row["slenderness"]))
        assert float(row["china [mm]"]) == pytest.approx((6075 * x - 1875 * x**2 + 200 * x**3) * form)


def test_a_fit_writes_an_amendment_that_later_stages_and_other_commands_read(study, cli):
    assert study(SERIES + FIT).exit_code == 0
    assert len(rows("out/refit.csv")) == 28
    for row in rows("out/again.csv"):
        assert float(row["minimum_bow_height [mm]"]) == pytest.approx(float(row["china [mm]"]), rel=1e-5)
    assert cli("test", "out/refit.yaml").exit_code == 0
    assert json.loads(Path("out/study.json").read_text())["stages"][1]["amendment"] == "refit.yaml"
    assert "<svg" in Path("out/study.html").read_text(encoding="utf-8")


def test_a_choice_on_a_fleet_that_is_given_takes_its_own_rules_along(study, cli, write, write_rules):
    rules = write_rules(FACTOR)
    write("mine.csv", "name,length [ft],bow_height [mm]\nA,100,2130\nB,200,4270\nC,long,1000\n")
    choose = "    choose: {result: height, target: bow_height, parameter: share, among: [0.05, 0.07, 0.09]}\n"
    done = study(one_stage("{fleet: absent.csv}", more=choose), "--fleet", "mine.csv")
    assert done.exit_code == 2
    assert "1 of 3 ships failed" in done.stdout
    assert "`long`" in rows("out/only.csv")[2]["reason"]
    rules.unlink()
    assert " 7  m" in cli("run", "out/only.yaml", write("ship.yaml", "length: 100 m")).stdout


def test_a_ship_that_fails_is_kept_with_its_reason_through_later_stages(study):
    done = study((SERIES + FIT).replace("50:250:50 m", "20, 100, 150, 200, 250 m"))
    assert done.exit_code == 2
    for name in ("series", "again"):
        failed = [row for row in rows(f"out/{name}.csv") if row["verdict"] == "error"]
        assert [(row["length_bp [m]"], row["china [mm]"]) for row in failed] == [("20.0", "")] * 6
        assert all("24 m or more" in row["reason"] for row in failed)


def test_a_fleet_column_reaches_the_later_stage_that_reads_it(study, write, write_rules):
    write_rules(FACTOR)
    write_rules(
        "inputs: {mast: {title: Mast, unit: m}}\nrules: {top: {unit: m, formula: 2 * mast}}\nresults: [top]", "tall"
    )
    write("mine.csv", "length [m],mast [ft],bredth [m]\n100,10,12\n")
    done = study(one_stage("{fleet: mine.csv}", more="  - {name: next, rules: tall.yaml, ships: {from: only}}"))
    assert float(rows("out/next.csv")[0]["top [m]"]) == pytest.approx(6.096)
    assert "Did you mean `breadth`?" in done.stdout


def test_a_missing_input_gives_no_number(study, write_rules):
    write_rules(FACTOR)
    assert study(one_stage("{vary: {breadth: [10 m]}}")).exit_code == 3
    assert [(row["height [m]"], row["reason"]) for row in rows("out/only.csv")] == [("", "lacks length")]


def test_only_ships_that_are_unchanged_are_reused(study, write, write_rules):
    def heights(ships, reused):
        done = study(one_stage(ships))
        assert (f"({reused} from before)" in done.stderr) if reused else ("before" not in done.stderr)
        return [float(row["height [m]"]) for row in rows("out/only.csv")]

    write_rules(FACTOR)
    assert heights("{vary: {length: [100 m, 200 m]}}", 0) == [5, 10]
    assert heights("{vary: {length: [300 m, 100 m]}}", 1) == [15, 5]
    write_rules(FACTOR.replace("0.05", "0.5"))
    assert heights("{vary: {length: [300 m, 100 m]}}", 0) == [150, 50]
    assert heights("{vary: {length: [300 m, 100 m]}, set: {share: 0.25}}", 0) == [75, 25]
    for length in (40, 80):
        write("base.yaml", f"length: {length} m")
        assert heights("{base: base.yaml}", 0) == [length / 2]


def test_another_engine_reuses_nothing(study, monkeypatch):
    study(SERIES)
    monkeypatch.setattr("deckline.analyse.study.journal.engine_sha256", lambda: "another")
    assert "before" not in study(SERIES).stderr


def test_workers_give_what_one_process_gives_for_a_ship_with_curves(cli, write):
    cli("example", "box-ship", "-o", "box.yaml")
    ship, _, conditions = Path("box.yaml").read_text(encoding="utf-8").partition("conditions:")
    write("box.yaml", ship + dedent(conditions.split("  - name: ")[1].partition("\n")[2]))
    ships = "{base: box.yaml, vary: {wind_pressure: 400:600:25 Pa}}"
    path = write("study.yaml", one_stage(ships, "is-code-2008"))
    for jobs in (1, 2):
        assert cli("study", path, "-o", jobs, "--jobs", jobs).exit_code == 0
    assert rows("1/only.csv") == rows("2/only.csv")
    assert "(9 from before)" in cli("study", path, "-o", 2).stderr


def test_a_study_that_stops_leaves_the_earlier_results_whole(study):
    study(SERIES + FIT)
    before = {path.name: path.read_bytes() for path in Path("out").glob("[!.]*")}
    done = study((SERIES + FIT).replace("[15, 20]", "[16, 21]").replace("{from: series}", "{from: series, where: no}"))
    assert "no ship meets the condition" in done.stderr
    assert {path.name: path.read_bytes() for path in Path("out").glob("[!.]*")} == before


def test_a_file_that_no_study_wrote_is_not_replaced(study, write):
    mine = write("out/series.csv", "mine")
    assert "no study wrote it" in study(SERIES).stderr
    assert mine.read_text() == "mine"


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal to a group of processes")
def test_an_interrupted_study_resumes_without_losing_a_ship(cli, write, tmp_path):
    base = "{generated_hull: yes, length_bp: 100 m, draught: 6 m, moulded_depth: 9 m, uv_number: 5}"
    ships = f"{{base: {base}, set: {{block_coefficient_at_draught: 0.7}}, vary: {{breadth: 14:17.9:0.1 m}}}}"
    path = write("study.yaml", one_stage(ships, "wetness-jpcm", "    keep: [minimum_bow_height]\n"))
    command = [sys.executable, "-m", "deckline", "study", path, "-o", tmp_path / "out", "--jobs", "2"]
    journal, deadline = tmp_path / "out" / ".finished.jsonl", time.monotonic() + 120
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True) as running:
        while not (journal.exists() and journal.stat().st_size) and running.poll() is None:
            assert time.monotonic() < deadline
            time.sleep(0.005)
        # As a terminal does, to the workers too.
        os.killpg(running.pid, signal.SIGINT)
        said = running.communicate(timeout=60)[1]
    assert (running.returncode, said.splitlines()[-1]) == (130, "Interrupted.")
    assert "Traceback" not in said
    assert [one.name for one in journal.parent.iterdir()] == [journal.name]
    finished = len(list(filter(None, journal.read_text().splitlines())))
    assert 0 < finished < 40
    with journal.open("a") as stream:
        stream.write('["a line that was cut sh')
    assert f"({finished} from before)" in cli("study", path, "-o", "out", "--jobs", "1").stderr
    cli("study", path, "-o", "fresh", "--jobs", "1")
    resumed, fresh = (
        [float(row["minimum_bow_height [mm]"]) for row in rows(f"{at}/only.csv")] for at in ("out", "fresh")
    )
    assert resumed == pytest.approx(fresh, rel=1e-9)


def test_a_copy_of_a_bundled_study_follows_its_own_sea(cli, write):
    assert cli("example", "china-study", "-o", "mine.yaml").exit_code == 0
    text = Path("mine.yaml").read_text(encoding="utf-8")
    text = text[: text.index("  # The rest chooses")].replace("[2.50, 2.75, 3.25, 4.00]", "[2.5]")
    write("mine.yaml", re.sub(r".*parent: (A[345]|B[235678]),.*\n", "", text))
    sea = Path("china-sea.yaml").read_text(encoding="utf-8")
    write("china-sea.yaml", sea.replace("wetness/north-atlantic-winter-china.csv", "storm.csv"))
    motions = []
    for height in (4, 8):
        write("storm.csv", f"height [m],period [s],count\n{height},9.5,1\n")
        done = cli("study", "mine.yaml", "-o", "out", "--jobs", "1")
        assert done.exit_code == 0
        table = rows("out/series.csv")
        motions.append([float(row["needed_bow_height [mm]"]) - float(row["static_swell_up [mm]"]) for row in table])
    # The theory is linear in the wave height.
    assert motions[1] == pytest.approx([2 * one for one in motions[0]])
    for name in ("series.csv", "formula.csv", "formula.yaml", "study.json", "study.html"):
        assert "stand-in" in Path("out", name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("format: 1", "format: 2", 1, "Upgrade Deckline"),
        ("keep:", "kept:", 16, "unknown key `kept`"),
        ("china-d", "chine-d", 6, "Did you mean `bow-height-china-d`?"),
        ("length_bp: 50", "lenght_bp: 50", 14, "Did you mean `length_bp`?"),
        ("50:250:50 m", "50:250:50", 14, "have no unit"),
        ("50:250:50 m", "[50, 100]", 14, "has no unit"),
        ("parent: full, ", "", 12, "differ in their keys"),
        ("length_bp / slenderness", "slenderness", 15, "but draught is a length"),
        ("/ slenderness", "/ (slenderness - 15)", 15, "at row 1 (fine, 50 m)"),
        ("china: minimum_bow_height", "minimum_bow_hight", 16, "Did you mean `minimum_bow_height`?"),
        ("china: minimum", "draught: minimum", 16, "a column `draught` already"),
        ("name: refit", "name: series", 18, "two stages are named"),
        ("  from: series\n", "  from: again\n", 21, "no earlier stage `again`"),
        ("target: china", "target: slenderness", 25, "a target of the same kind"),
        ("[length_linear,", "[length_liner,", 27, "Did you mean `length_linear`?"),
        ("rules: refit", "rules: series", 29, "writes no amendment"),
    ],
)
def test_a_slip_is_reported_with_its_line_and_mend(study, old, new, line, said):
    done = study((SERIES + FIT).replace(old, new))
    assert done.exit_code == 2
    assert done.stderr.startswith(f"study.yaml:{line}:")
    assert said in done.stderr
