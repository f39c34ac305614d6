"""The workbench on a ship with cross curves and loading conditions."""


def test_the_box_ship_opens_and_runs(ask):
    ship = ask("ship/open", example="example:box-ship.yaml", rules="is-code-2008")["ship"]
    assert "loading conditions come from its file" in ask("ship/form", rules="is-code-2008", ship=ship)["html"]
    assert "governing condition: loaded arrival" in ask("ship/run", rules="is-code-2008", ship=ship)["html"]
