"""The workbench on a ship with cross curves and loading conditions."""

from deckline.rules.load import load_rulebook
from deckline.web.ships import _anchored


def test_the_box_ship_opens_and_runs(ask):
    ship = ask("ship/open", example="example:box-ship.yaml", rules="is-code-2008")["ship"]
    assert "loading conditions come from its file" in ask("ship/form", rules="is-code-2008", ship=ship)["html"]
    assert "governing condition: loaded arrival" in ask("ship/run", rules="is-code-2008", ship=ship)["html"]


def test_a_check_with_many_damage_cases_is_folded(ask):
    ship = ask("ship/open", example="example:frigate-damage.yaml", rules="dds-079-1-damage")["ship"]
    assert "pass; the nearest is" in ask("ship/run", rules="dds-079-1-damage", ship=ship)["html"]


def test_a_hull_named_under_file_lies_beside_its_example(tmp_path):
    form = _anchored({"hull": {"file": "a.stl", "unit": "mm"}}, load_rulebook("icll-2005").vocabulary, tmp_path)
    assert form == {"hull": {"file": str(tmp_path / "a.stl"), "unit": "mm"}}
