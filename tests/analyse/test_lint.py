"""The checker: a gallery that pins each message, ships that must show their fault, and what must not be reported.

After changing a message, write it anew from `findings/` with `deckline check NAME.yaml > NAME.txt`, and read it.
"""

import json
from pathlib import Path

import pytest

import deckline
from deckline.analyse.lint import lint
from deckline.analyse.lint.finding import SEVERITIES
from deckline.analyse.lint.trials import described
from deckline.files.bundled import TABLES
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook

GALLERY = Path(__file__).with_name("findings")
NAMES = sorted(path.stem for path in GALLERY.glob("*.yaml"))


def cased(*cases, unit="mm", more=""):
    lines = [
        f"      - otherwise: {case}\n"
        if isinstance(case, str)
        else f"      - when: {case[0]}\n        formula: {case[1]}\n" + "".join(f"        {x}\n" for x in case[2:])
        for case in cases
    ]
    return f"symbols: {{L: length}}\nrules:\n  a:\n    clause: R\n    unit: {unit}\n    cases:\n{''.join(lines)}{more}"


@pytest.fixture
def codes(write_rules):
    return lambda *args, **head: [one.code for one in lint(load_rulebook(write_rules(*args, **head)))]


@pytest.mark.parametrize("listed", Catalogue().listed(), ids=lambda one: one.id)
def test_bundled_rule_set_is_clean(listed):
    book = load_rulebook(listed.path)
    assert [str(finding) for finding in lint(book)] == []
    assert [one.name for one in book.limits if one.title == one.name.replace("_", " ").capitalize()] == []


@pytest.mark.parametrize("name", NAMES)
def test_message(name, cli, monkeypatch):
    monkeypatch.chdir(GALLERY)
    result = cli("check", f"{name}.yaml")
    assert (result.exit_code, result.stdout) == (1, Path(f"{name}.txt").read_text(encoding="utf-8"))


def test_gallery_has_every_kind():
    pinned = "".join(path.read_text(encoding="utf-8") for path in GALLERY.glob("*.txt"))
    assert [code for code in SEVERITIES if f"[{code}]" not in pinned] == ["load"]


@pytest.mark.parametrize("name", [name for name in NAMES if name.startswith("gap")])
def test_ship_as_printed_falls_in_the_gap(name, cli, write):
    (finding,) = lint(load_rulebook(GALLERY / f"{name}.yaml"))
    result = cli("run", GALLERY / f"{name}.yaml", write("ship.yaml", described(finding.ship)))
    assert result.exit_code == 2
    assert "none of the cases applies" in result.stderr


GUARDED = (
    "  b:\n    clause: R\n    unit: mm\n    cases:\n      - when: %s\n        formula: a\n      - otherwise: 1 mm\n"
)
LIMITED = "limits:\n  short:\n    clause: R\n    require: L < 100 m\n    %s: Too long.\n"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (cased(("L <= 365 m", "L"), ("L < 400 m", "L"), "L"), []),
        (cased(("100 m <= L <= 110 m", "L", "jump: Meant."), ("L < 200 m", "2 * L"), "400 m"), []),
        (cased(("L <= 100 m", "L"), ("L >= 100 m", "100 m")), []),
        (cased(("L <= 100 m", "L"), ("L >= 100 m", "101 m")), ["jump", "overlap"]),
        (cased(("L <= 100 m", "L", "jump: Meant.", "overlap: Meant."), ("L >= 100 m", "101 m")), []),
        (cased(('type is "A"', "1 mm"), ("L < 100 m", "L"), "100 m"), []),
        (cased(("L < 100 m", "1 mm"), more=LIMITED % "refuse"), []),
        (cased(("L < 100 m", "1 mm"), more=LIMITED % "warn"), ["gap"]),
        (cased(("L < 100 m", "1 mm"), more=GUARDED % "L < 90 m"), []),
        (cased(("L < 100 m", "1 mm"), more=GUARDED % "barge and tanker"), ["gap"]),
        (cased(("L < 100 m", "1 mm"), ("L >= 100.001 m", "1 mm")), ["gap"]),
        (cased(("keel_laid < 2005-01-01", "1 mm"), ("keel_laid > 2005-01-01", "2 mm")), ["gap"]),
        (cased(("keel_laid <= 2004-12-31", "1 mm"), ("keel_laid >= 2005-01-01", "2 mm")), []),
        (
            cased(
                ("count(superstructures) > 0", "1 mm"),
            ),
            ["gap"],
        ),
        (cased(("L < 100 m", "1 mm"), ("9000 cm > L", "1 mm"), "1 mm"), ["never-applies"]),
        (cased(("L < cap", "L"), ("L < 90 m", "L"), "L", more="parameters: {cap: 100 m}"), ["never-applies"]),
        (cased(("L > 3650 m", "1 mm"), "1 mm"), ["never-applies"]),
        (cased(("barge", "1 mm"), ("not barge", "2 mm"), "3 mm"), ["never-applies"]),
        (cased(("L = 123.456 m and breadth = 7.89 m", "L"), "L"), []),
        (cased(("L^2 < 5000 m2", "L - sqrt(5000 m2)"), "0 m"), []),
        (cased(("L^2 < 5000 m2", "L - 70.7 m"), "0 m"), ["jump"]),
        (cased(("short", "1 mm"), "2 mm", more="  short: {clause: R, formula: L < 100 m}"), ["jump"]),
    ],
)
def test_cases(codes, body, expected):
    assert codes(body) == expected


def test_jump_has_both_values_and_a_ship_on_the_threshold():
    (finding,) = lint(load_rulebook(GALLERY / "jump.yaml"))
    rules = deckline.load(GALLERY / "jump.yaml")
    assert finding.ship == {"length": "120 m"}
    assert rules.evaluate(finding.ship)["allowance"].value == 205
    assert rules.evaluate({"length": "119.99999 m"})["allowance"].value == pytest.approx(120 / 0.48)


@pytest.mark.parametrize(
    ("right", "typed"),
    [("233,3780", "233,3870"), ("24,200", "24,2000"), ("25,208", "25,280"), ("365,5303", "365,5033")],
)
def test_slip_in_table_b(write, write_rules, right, typed):
    text = (TABLES / "icll" / "table-b.csv").read_text(encoding="utf-8")
    write("b.csv", text.replace(f"\n{right}\n", f"\n{typed}\n"))
    body = "tables:\n  b: {clause: R, file: b.csv%s}\nrules:\n  a: {clause: R, unit: mm, formula: b(length)}"
    (finding,) = lint(load_rulebook(write_rules(body % "")))
    assert (finding.code, finding.problem.location.excerpt()) == ("out-of-line", [typed])
    assert lint(load_rulebook(write_rules(body % f", irregular: [{typed.partition(',')[0]}]"))) == []


def test_used_rule_set_answers_for_itself(codes, write_rules):
    write_rules(cased(("L < 100 m", "1 mm"), "2 mm"), id="other")
    body = "uses:\n  o: {rules: other, with: {length: 2 * breadth}}\n" + cased(("o.a < 1.5 mm", "1 mm"))
    assert codes(body) == ["gap"]


def test_changed_parameter_opens_a_jump_in_an_inherited_rule(codes):
    assert codes(cased(("L < cap", "L"), "100 m", more="parameters: {cap: 100 m}"), id="base") == []
    assert codes("parameters: {cap: 110 m}", amends="base") == ["jump"]


def test_same_words_with_another_meaning_are_a_change(codes):
    assert codes(cased("L"), id="base") == []
    assert codes(cased("L"), amends="base") == ["restates-base"]
    assert codes(cased("L").replace("L: length", "L: length_bp"), amends="base") == []


def test_editions_that_leave_days_uncovered(codes, write_rules):
    write_rules(cased("L"), id="old", keel_laid="{until: 2004-12-30}")
    write_rules(cased("L"), id="new", keel_laid="{from: 2005-01-01}")
    (finding,) = lint(load_rulebook(write_rules(editions="[old, new]")))
    assert (finding.code, finding.ship) == ("gap", {"keel_laid": "2004-12-31"})


def test_json_and_exit_status(cli, write_rules):
    result = cli("check", write_rules(cased("L +"), id="broken").name, GALLERY / "gap.yaml", "--json")
    broken, gap = json.loads(result.stdout)["rule_sets"]
    assert result.exit_code == 2
    assert [(one["code"], one["file"], one["line"]) for one in broken["findings"]] == [("load", "broken.yaml", 12)]
    assert (broken["id"], gap["id"], list(gap["findings"][0]["ship"])) == (None, "gap", ["length"])


def test_release(cli, write_rules, tmp_path):
    released = tmp_path / "released.json"
    assert cli("check", write_rules(cased(("L < 9 m", "L"))), "--release").exit_code == 1
    assert cli("check", write_rules(cased("L"))).exit_code == 0
    assert cli("check", "--release").exit_code == 2
    assert not released.exists()
    assert cli("check", "trial.yaml", "--release").exit_code == 0
    first = released.read_text()
    assert cli("check", write_rules(cased("L") + "# A comment.\n")).exit_code == 0
    assert "[changed-since-release]" in cli("check", write_rules(cased("2 * L")), "--release").stdout
    assert released.read_text() == first
    assert cli("check", write_rules(cased("2 * L"), version="1.1.0"), "--release").exit_code == 0
    assert list(json.loads(released.read_text())["sha256"]) == [
        f"trial@{version}{form}" for version in ("1.0.0", "1.1.0") for form in ("", " with_hull")
    ]
    released.write_text("[")
    assert cli("check", "trial.yaml").exit_code == 2


@pytest.mark.parametrize("when", ["L > 1 m2 / (L - L)", "max(L, 1 m / (share - 2)) > 100 m"])
def test_a_condition_that_always_divides_by_zero_does_not_stop_the_check(codes, when):
    body = cased((when, "1 mm"), "2 mm", more="parameters: {share: 2}\nresults: [a]\nworking: [share]\n")
    assert codes(body) == []
