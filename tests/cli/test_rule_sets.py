"""`show` as a document, and what `test` reports."""

import json
import re

import pytest

from deckline.present.document.html import entry_html
from deckline.rules.load import hull_entries, load_rulebook

RULES = """
    symbols: {L: length}
    tables:
      steps:
        clause: Rule 9(2)
        lookup: step
        rows: |
          length [m],height [mm]
          24,888.125
          50,999
    rules:
      late: {title: <b>Late</b>, clause: Rule 10, unit: mm, formula: steps(L)}
      early:
        clause: Rule 2(1)
        unit: m
        cases:
          - {when: L < 50 m, formula: L / 3, note: For small ships}
          - otherwise: 7 m
      arm: {clause: Rule 11, unit: m, along: angle [deg], formula: 1 m * sin(angle)}
    results: [late, early]
    examples:
      - {name: Small, origin: 30 / 3, ship: {length: 30 m}, expect: {early: [10, m, 0]}}
""".replace("along: angle [deg]", "along: 'angle [deg]'")


def test_document_follows_the_clauses_and_names_each_layer(cli, write_rules, tmp_path):
    write_rules(RULES, id="base")
    write_rules("rules: {late: {formula: 2 * steps(L)}}", amends="base")
    assert cli("show", "trial.yaml", "-o", "trial.md").exit_code == 0
    text = (tmp_path / "trial.md").read_text()
    assert re.findall(r"(?m)^## (\w+ ?\d*)", text) == ["Rule 2", "Rule 9", "Rule 10", "Rule 11", "Inputs", "For "]
    for said in (
        "`early = L / 3` when `L < 50 m` (For small ships)",
        "`early = 7 m` otherwise",
        "| 24 | 888.125 |",
        "Rule `early`, in m, written in base.",
        "Rule `late`, in mm, written in trial.",
        "`arm(angle) = 1 m * sin(angle)`",
        "`L`: Load line length",
    ):
        assert said in text


def test_entry_is_typeset_escaped_and_linked(write_rules):
    book = load_rulebook(write_rules(RULES))
    assert "<mfrac>" in entry_html(book, "early")
    late = entry_html(book, "late", lambda name: f"/entry/{name}")
    assert "&lt;b&gt;Late" in late
    assert 'href="/entry/steps"' in late


@pytest.mark.parametrize("rules", ["icll-2005", "icll", "bow-height-joint-d1"])
def test_page_holds_every_entry_and_row_and_no_dead_link(cli, tmp_path, rules):
    assert cli("show", rules, "-o", "rules.html").exit_code == 0
    page, book = (tmp_path / "rules.html").read_text(), load_rulebook(rules)
    ids = re.findall(r' id="([^"]+)"', page)
    names = [*book.definitions, *book.tables, *(f"{name}-with-hull" for name in hull_entries(book))]
    assert sorted(one for one in ids if not one.startswith("part-")) == sorted(names)
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(ids)
    assert page.count("<tr><td") == sum(len(table.cells) for table in book.tables.values())


def test_document_refusals(cli):
    assert ".html or .md" in cli("show", "icll-2005", "-o", "rules.pdf").stderr
    assert "whole rule set" in cli("show", "icll-2005", "length", "-o", "rules.md").stderr


def test_show_gives_figures_and_the_variable_of_a_curve(cli, write_rules):
    assert re.search(r"curve along +angle \[deg\]", cli("show", write_rules(RULES), "arm").stdout)
    assert re.search(r"Figures\n +freeboard_waterfall", cli("show", "icll-2005").stdout)
    assert re.search(r"kind +mark", cli("show", "icll-2005", "load_line_mark").stdout)


def test_places_stay_whole_in_a_narrow_terminal(cli, write_rules, monkeypatch):
    monkeypatch.setenv("COLUMNS", "20")
    path = write_rules(RULES, file="a folder with a long name/trial.yaml")
    line = path.read_text().splitlines().index("      - otherwise: 7 m") + 1
    assert f"early: otherwise  a folder with a long name/trial.yaml:{line}:20\n" in cli("test", path).stdout


def test_json_gives_examples_and_branches(cli, write_rules):
    result = cli("test", write_rules(RULES.replace("[10, m", "[11, m")), "--json")
    data = json.loads(result.stdout)
    (run,) = data["rule_sets"]
    assert (result.exit_code, data["verdict"], run["examples"][0]["status"]) == (1, "fail", "fail")
    assert run["examples"][0]["failures"][0]["message"] == "early is 10 m, not 11 m within 0"
    reached = {one["branch"]: one["reached"] for one in run["branches"] if one["name"] == "early"}
    assert reached == {"when L < 50 m": True, "otherwise": False}
