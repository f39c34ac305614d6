"""No cell that a command writes can be taken for a formula by a spreadsheet."""

import csv
import re

import openpyxl
import pytest

TEXTS = ["=1+1", "+SUM(A1)", "-A1", "@SUM(A1)"]
RULES = """
    vocabulary: none
    inputs:
      name: {title: Name, type: text}
      x: {title: x, range: [0, 10]}
      kind: {title: Kind, choices: ["=1+1", "@SUM(A1)"], default: '"=1+1"'}
    rules:
      y: {title: y, formula: 2 * x}
      said: {title: Said, formula: kind}
    checks:
      small: {title: =Small, require: y <= 9}
    limits:
      tiny: {title: =Tiny, require: x < 0, warn: =1+1}
"""


@pytest.fixture(autouse=True)
def _files(write, write_rules):
    write_rules(RULES), write_rules(RULES, "twin")
    write("ship.yaml", "name: =1+1\nconditions:\n" + "".join(f"- {{name: '{text}', x: 1}}\n" for text in TEXTS))
    write("fleet.csv", "name,x,=remark\n" + "".join(f"{text},1,{text}\n" for text in TEXTS))
    write("study.yaml", "format: 1\ntitle: T\nstages:\n- {name: a, rules: trial.yaml, ships: {fleet: fleet.csv}}\n")
    write("=a,=b;@c.csv", "x_m,half_breadth_m,z_m\n" + "".join(f"{x},5,{z}\n" for x in (0, 20, 40) for z in (0, 6)))


@pytest.mark.parametrize(
    "command",
    [
        "batch trial.yaml fleet.csv -o out/a.csv",
        "compare trial.yaml twin.yaml fleet.csv --result y -o out/a.csv",
        "solve trial.yaml ship.yaml --for x -o out/a.csv",
        "hull =a,=b;@c.csv --table offsets -o out/a.csv",
        "hull =a,=b;@c.csv --table hydrostatics -o out/a.csv",
        "study study.yaml -o out --jobs 1",
    ],
)
def test_in_csv(command, cli, tmp_path):
    (tmp_path / "out").mkdir()
    done = cli(*command.split())
    assert done.exit_code == 0, done.output
    lines = (tmp_path / "out/a.csv").read_text(encoding="utf-8").splitlines()
    cells = [cell for mark in ",;" for row in csv.reader(lines, delimiter=mark) for cell in row]
    assert not [cell for cell in cells if re.match(r"[=+@]|-[^\d.]", cell)]
    assert any(cell.startswith("'=") for cell in cells)


def test_in_a_workbook(cli, tmp_path):
    assert cli("batch", "trial.yaml", "fleet.csv", "-o", "out.xlsx").exit_code == 0
    cells = [cell for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active for cell in row]
    assert {*TEXTS, "=remark"} <= {cell.value for cell in cells if cell.data_type == "s"}
    assert "f" not in {cell.data_type for cell in cells}
