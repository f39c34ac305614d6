"""What the workbench says of rules, ships and drafts."""

import io
import json

import pytest

from deckline.evaluate.assessment import assess
from deckline.evaluate.ship_reading import read_ship
from deckline.files.bundled import EXAMPLES
from deckline.rules.catalogue import catalogue_for
from deckline.rules.load import load_rulebook


@pytest.mark.parametrize("rules", [one.id for one in catalogue_for().listed()])
def test_every_bundled_rule_set_can_be_read_and_filled_in(ask, rules):
    assert rules in ask("rules", rules=rules)["html"]
    assert "<input" in ask("ship/form", rules=rules, ship={})["html"]
    assert "Still missing" in ask("ship/run", rules=rules, ship={})["html"]


def test_a_bare_number_takes_the_unit_shown_and_a_slip_names_its_field(ask):
    # Reg. 39(1) of 1966: 56 x 100 x (1 - 100/500) x 1.36 / (0.68 + 0.68) = 4480 mm.
    ship = {"length": "100", "block_coefficient_85": "0.68"}
    assert "4480 mm" in ask("ship/run", rules="bow-height-1966", ship=ship)["html"]
    assert "length: 100 m" in ask("ship/text", rules="bow-height-1966", ship=ship)["text"]
    ship["superstructures"] = [{"kind": "poop", "length": "2o"}]
    assert ask("ship/run", 422, rules="icll-1966", ship=ship)["fields"] == ["superstructures.0.length"]


def test_an_uploaded_ship_keeps_its_own_units(client):
    file = io.BytesIO(b"units: [ft]\nlength: 328\nforecastle_length: 30\n"), "ship.yaml"
    ship = client.post("/api/ship/open", data={"file": file, "question": '{"rules": "icll-2005"}'}).json["ship"]
    assert ship == {"length": "328 ft", "superstructures": [{"kind": "forecastle", "length": "30 ft"}]}


@pytest.mark.parametrize("name", ["coaster.yaml", "container-ship.yaml"])
def test_the_form_means_what_the_file_did(ask, client, write, name):
    ship = ask("ship/open", example=f"example:{name}", rules="icll-2005")["ship"]
    again = write("again.yaml", ask("ship/text", rules="icll-2005", ship=ship)["text"])

    book = load_rulebook("icll-2005")
    one, other = (assess(book, read_ship(path, book.vocabulary)) for path in (again, EXAMPLES / name))
    assert [one.value(result) for result in book.results] == [other.value(result) for result in book.results]
    report = client.post("/report", data={"question": json.dumps({"rules": "icll-2005", "ship": ship})})
    assert ship["name"] in report.text


def test_an_edit_keeps_comments_and_a_wrong_one_stays_apart(ask, draft):
    draft["text"] = "# Why we ask for this.\n" + draft["text"]
    draft = ask("draft/add", draft=draft, name="hull_form_factor")["draft"]
    wrong = ask("draft/read", draft=draft | {"edits": [{"name": "hull_form_factor", "value": "g1 + g2 * Cbb"}]})
    assert (wrong["loads"], wrong["draft"]["text"]) == (False, draft["text"])
    assert "g1 + g2 * <mark>C</mark>bb" in wrong["cards"]
    right = ask("draft/save", draft=draft | {"edits": [{"name": "hull_form_factor", "value": "g1 + g2 * Cb"}]})["draft"]
    assert right["text"].startswith("# Why we ask for this.\n")
    assert ask("draft/open", file="fuller-bow.yaml")["draft"] == right


def test_a_table_is_edited_as_rows(ask):
    draft = ask("draft/start", name="flat", base="icll-1966")["draft"]
    draft["edits"] = [
        {"name": "table_b", "value": [["length [m]", "freeboard [mm]"], ["24", "1000"], ["", ""], ["176", "2000"]]}
    ]
    ship = {"length": "100", "type": "B"}
    # Half way between the two rows.
    assert "1500 mm" in ask("ship/run", rules="(draft)", draft=draft, ship=ship)["html"]


def test_the_examples_of_the_base_show_what_changed(ask, draft):
    assert "These differ" not in ask("draft/review", draft=draft)["html"]
    draft["edits"] = [{"name": "form_block", "value": "0.7"}]
    assert "These differ" in ask("draft/review", draft=draft)["html"]


def test_rules_stand_in_the_order_of_their_clauses_with_the_reason_for_a_jump(ask):
    html = ask("rules", rules="icll-2005")["html"]
    # Regs 3(6), 3(7), 28 and 39(1).
    names = ["depth_for_freeboard", "draught_85", "table_b_freeboard", "minimum_bow_height"]
    assert sorted(names, key=lambda name: html.index(f'id="entry-{name}"')) == names
    assert "The 50 mm is added in full up to 100 m" in html


def test_what_is_missing_is_listed_as_the_form_asks_for_it(ask):
    missing = ask("ship/run", rules="bow-height-joint-d1", ship={})["missing"]
    form = ask("ship/form", rules="bow-height-joint-d1", ship={})["html"]
    assert len(missing) > 2
    assert sorted(missing, key=lambda key: form.index(f'name="{key}"')) == missing


def test_a_fleet_that_does_not_move_is_remarked_on(ask, draft):
    question = {"result": "minimum_bow_height", "fleet": "example:small-fleet.csv", "ship": {}}
    assert "changes for none" in ask("draft/effect", draft=draft, **question)["html"]
    draft["edits"] = [{"name": "form_block", "value": "0.7"}]
    assert "changes for none" not in ask("draft/effect", draft=draft, **question)["html"]
