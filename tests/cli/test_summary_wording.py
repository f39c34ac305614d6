"""What `run` and the report say beside the figures."""

import re

import pytest

from deckline.files.bundled import EXAMPLES


@pytest.mark.parametrize("columns", [40, 60, 80])
def test_a_unit_is_never_split(cli, write, write_rules, monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    words = "Long words " * 9
    rules = write_rules(f"rules: {{a: {{title: {words}, clause: {words}, unit: t/m3, formula: 7 t/m3}}}}")
    assert re.search(r" 7 +t/m3", cli("run", rules, write("ship.yaml", "name: A")).stdout)


def test_the_report_gives_a_reason_once_for_all_its_checks(cli, write, write_rules, tmp_path):
    check = "{applies_when: given(breadth), require: breadth > 1 m}"
    rules = write_rules(f"checks: {{first: {check}, second: {check}}}")
    cli("report", rules, write("ship.yaml", "name: A"), "-o", "r.md", "-o", "r.html")
    for name in ("r.md", "r.html"):
        assert (tmp_path / name).read_text(encoding="utf-8").lower().count("only when breadth is given") == 1


def test_what_the_weights_will_give_is_not_asked_for(cli, write):
    def asked(text):
        said = cli("run", "dds-079-1-intact", write("ship.yaml", text)).stdout
        return set(re.findall(r"(?m)^  (\w+)", said.partition("\nMissing\n")[2].partition("\n\n")[0]))

    weights = asked((EXAMPLES / "destroyer-weights.yaml").read_text(encoding="utf-8").partition("\nconditions:")[0])
    assert "loading" in weights
    assert not weights & {"kg", "km", "displacement"}
    assert {"kg", "displacement"} <= asked("name: No weights")
