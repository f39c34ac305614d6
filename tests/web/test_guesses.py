"""Nobody who uses the workbench watches standard error, so it shows how their files were read."""

import io
import json

import openpyxl

RULES = """format: 1
id: own
version: 1.0.0
title: Own
status: proposed
tables: {t: {file: t.csv}}
rules: {y: {unit: m, formula: t(length)}}
"""


def test_the_decimal_mark_of_a_table_is_shown(ask, folder):
    (folder / "t.csv").write_text("x [m];y [m]\n1;1,250\n200;2,5\n")
    (folder / "own.yaml").write_text(RULES)
    draft = ask("draft/open", file="own.yaml")["draft"]
    for answer in (
        ask("rules", rules="own"),
        ask("ship/run", rules="own", ship={"length": "100"}),
        ask("draft/review", draft=draft),
    ):
        assert answer["html"].count("t.csv: Commas are read as decimal") == 1


def test_the_code_page_of_an_uploaded_ship_is_shown_each_time(client):
    for _ in range(2):
        file = (io.BytesIO("name: Bjørn\n".encode("cp1252")), "ship.yaml")
        answer = client.post(
            "/api/ship/open", data={"question": json.dumps({"rules": "bow-height-1966"}), "file": file}
        )
        assert "Windows-1252" in answer.json["guesses"]


def test_a_table_in_a_workbook_is_not_offered_as_a_grid(ask, folder):
    book = openpyxl.Workbook()
    for row in (["x [m]", "y [m]"], [1, 1.25], [200, 2.5]):
        book.active.append(row)
    book.save(folder / "t.xlsx")
    (folder / "own.yaml").write_text(RULES.replace("t.csv", "t.xlsx"))
    answer = ask("draft/read", draft=ask("draft/open", file="own.yaml")["draft"])
    assert answer["loads"] and "<code>t.xlsx</code>" in answer["cards"] and "<input" not in answer["cards"]
