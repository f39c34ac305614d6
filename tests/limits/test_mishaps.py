"""Ctrl-C, a full disk or a closed pipe leaves the folder as it was, and no traceback."""

import pytest

RULES = """
    vocabulary: none
    inputs:
      x: {title: x, range: [0, 10]}
    rules:
      y: {title: y, formula: 2 * x}
    checks:
      small: {title: Small, require: y <= 9}
"""
WRITING = [
    "report trial.yaml ship.yaml -o out.html",
    *(f"batch trial.yaml fleet.csv -o out.{form}" for form in ("csv", "xlsx", "parquet", "jsonl")),
    "compare trial.yaml twin.yaml fleet.csv --result y -o out.csv",
    "solve trial.yaml ship.yaml --for x -o out.json",
    "hull box.csv --table offsets -o out.csv",
    "show trial.yaml -o out.html",
    "diff trial.yaml twin.yaml -o out.json",
    "new other -o out.yaml",
    "template trial.yaml -o out.yaml",
    "example container-ship -o out.yaml",
    "study study.yaml -o out --jobs 1",
]
PRINTING = [
    "--help",
    "run trial.yaml ship.yaml",
    "explain trial.yaml ship.yaml --json",
    "batch trial.yaml fleet.csv",
    "template trial.yaml",
]


@pytest.fixture
def files(write, write_rules, tmp_path):
    write_rules(RULES), write_rules(RULES, "twin")
    write("ship.yaml", "x: 1\n")
    write("fleet.csv", "name,x\n" + "".join(f"Ship {n},{n}\n" for n in range(4)))
    write("box.csv", "x_m,half_breadth_m,z_m\n" + "".join(f"{x},5,{z}\n" for x in (0, 20, 40) for z in (0, 6)))
    write("study.yaml", "format: 1\ntitle: T\nstages:\n- {name: a, rules: trial.yaml, ships: {fleet: fleet.csv}}\n")
    # A study keeps its finished ships on purpose, and passes over a line that was cut short.
    return lambda: {p: p.read_bytes() for p in tmp_path.rglob("*") if p.is_file() and p.name != ".finished.jsonl"}


@pytest.mark.parametrize("command", WRITING)
@pytest.mark.parametrize(("mishap", "status", "word"), [("full disk", 2, "too large"), ("interrupt", 130, "Interrupt")])
def test_no_file_is_half_written(command, mishap, status, word, capped, files):
    before = files()
    found, said = capped(command, mishap)
    assert word in said
    assert (found, files()) == (status, before)


@pytest.mark.parametrize("command", PRINTING)
def test_output_that_goes_nowhere(command, capped, files):
    assert capped(command, "closed pipe")[0] == 141
    status, said = capped(command, "full output")
    assert (status, "No space left" in said) == (2, True)
