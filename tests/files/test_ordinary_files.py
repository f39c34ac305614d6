"""Tables, curves, offsets, claims and ships as people save them give the values of the clean file."""

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import deckline
from deckline.analyse.verify.claims import read_claims
from deckline.evaluate.ship_reading import read_ship
from deckline.files.csv_rows import read_sheet
from deckline.files.disk import read_source
from deckline.files.problems import Source
from deckline.naval.hull.reading import read as read_hull
from deckline.rules.load import load_rulebook

# Each kind: names, units and rows.
TABLE = ["length", "freeboard"], ["m", "mm"], [[50, 443.5], [150, 2315]]
CURVE = ["heel", "gz"], ["deg", "m"], [[0, 0], [10, 0.25], [20, 1.125]]
BOX = ["x", "half_breadth", "z"], ["m", "m", "m"], [[0, 5.5, 0], [0, 5.5, 4], [50, 5.5, 0], [50, 5.5, 4]]
FORMS = {
    "clean": lambda head, names, units, rows: [head, *rows],
    "titles": lambda head, names, units, rows: [["Table 4", "as built"], ["Printed", 2005], [], head, *rows],
    "units row": lambda head, names, units, rows: [["Table 4", "as built"], names, [f"({u})" for u in units], *rows],
    "units twice": lambda head, names, units, rows: [head, units, *rows],
    "suffixes": lambda head, names, units, rows: [[f"{n}_{u}" for n, u in zip(names, units, strict=True)], *rows],
    "margins": lambda head, names, units, rows: [["", *row, "", ""] for row in [head, [], *rows]],
    "remarks": lambda head, names, units, rows: [[*head, "Remarks"], *([*row, "checked"] for row in rows)],
}
RULES = "tables: {t: {file: %s}}\nrules: {f: {title: F, unit: mm, formula: t(length)}}"


@pytest.fixture(scope="module")
def vocabulary():
    return load_rulebook("bow-height-1966").vocabulary


@pytest.fixture(params=[(form, saved) for form in FORMS for saved in ("csv", "excel", "xlsx")], ids="-".join)
def saved(request, tmp_path):
    form, how = request.param

    def save(names, units, rows):
        rows = FORMS[form]([f"{n} [{u}]" for n, u in zip(names, units, strict=True)], names, units, rows)
        path = tmp_path / ("saved.xlsx" if how == "xlsx" else "saved.csv")
        if how == "xlsx":
            book = openpyxl.Workbook()
            for row in (["Ship", "Bjørn"], ["Yard number", 12], ["Drawn by", "the yard"]):
                book.active.append(row)
            sheet = book.create_sheet("Figures")
            for row in rows:
                sheet.append(row)
            book.save(path)
        elif how == "excel":
            text = "\r\n".join(["sep=;", *(";".join(map(str, row)).replace(".", ",") for row in rows)])
            path.write_bytes(text.encode("utf-16"))
        else:
            path.write_text("\n".join(",".join(map(str, row)) for row in rows))
        return path

    return save


def test_a_table_a_curve_and_offsets(saved, load_rules, vocabulary, tmp_path):
    rules = load_rules(RULES % saved(*TABLE).name)
    assert rules.evaluate({"length": "100 m"})["f"].value == pytest.approx((443.5 + 2315) / 2)
    curve = read_ship({"gz_curve": str(saved(*CURVE))}, vocabulary).values["gz_curve"].value
    assert [list(point) for point in curve.points] == CURVE[2]
    assert read_hull(saved(*BOX).name, {}, tmp_path).volume == pytest.approx(50 * 11 * 4)


def test_claims_with_a_title_and_a_unit_in_the_heading(write):
    (claim,) = read_claims(
        write("claims.csv", "Yard sheet;rev B\nName;Value (mm);Tolerance [cm]\nfreeboard;3077;0,5\n")
    )
    assert (claim.name, claim.value, claim.unit, claim.tolerance) == ("freeboard", "3077", "mm", "0,5 cm")


def test_two_sheets_that_could_each_be_the_curve(tmp_path, vocabulary, refusal):
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("Arrival")):
        for row in (["heel [deg]", "gz [m]"], *CURVE[2]):
            sheet.append(row)
    book.save(tmp_path / "gz.xlsx")
    assert "`Arrival` could each be" in refusal(read_ship, {"gz_curve": str(tmp_path / "gz.xlsx")}, vocabulary)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((f"a,b\n1,2\n{cell},3\n4,5\n", f"t.csv:3: `{cell}`") for cell in ("#REF!", "#N/A", "#¡VALOR!", "#####")),
        ("1,2\n3,4\n", "has no header"),
        ("a [m],b [m]\nm,mm\n1,2\n", "`b [m]` has the unit `mm` under it"),
        ("a [m];b [t]\n1;3.765\n", "the point in `3.765` could mark decimals or thousands"),
        ("a [m],b [mm]\n1,3.765\n", "Write 3765 or 3.7650"),
    ],
)
def test_what_would_be_misread_is_refused(refusal, text, message):
    assert message in refusal(read_sheet, Source("t.csv", text))


@pytest.mark.parametrize("row", [["#2 hold", "0.6"], ["N", "-"], ["stores (m)", "0.6"]])
def test_a_row_is_not_taken_for_a_comment_a_header_or_units(row):
    sheet = read_sheet(Source("t.csv", f"use,share\n{','.join(row)}\n# a, remark\nvoid,0.9\n"))
    assert (sheet.header, sheet.rows) == (["use", "share"], [row, ["void", "0.9"]])


@settings(max_examples=60)
@given(
    st.lists(st.lists(st.integers(-9999, 9999).map(str), min_size=2, max_size=2), min_size=1, max_size=5),
    st.lists(st.sampled_from(["", "Table 4", "Yard,12", "a,b,c", "# x [m],y [m]", "2005,edition"]), max_size=4),
    st.sampled_from(",;\t"),
)
def test_no_title_costs_a_row(rows, titles, delimiter):
    text = "\n".join([*titles, "a [m],b [t]", *map(",".join, rows)]).replace(",", delimiter)
    sheet = read_sheet(Source("t.csv", text))
    assert (sheet.header, sheet.rows) == (["a [m]", "b [t]"], rows)


@pytest.mark.parametrize(("name", "page"), [("Волга", "windows-1251"), ("Dvořák", "cp1250"), ("日本丸", "cp932")])
def test_a_code_page_is_stated_or_spoken_of(tmp_path, cli, caplog, name, page):
    path = tmp_path / "ship.yaml"
    path.write_bytes(f"# encoding: {page}\nname: {name}\n".encode(page))
    assert name in read_source(path).text and not caplog.text
    (tmp_path / "fleet.csv").write_bytes(f"# encoding: {page}\nname,length [m]\n{name},100\n".encode(page))
    assert name in cli("batch", "bow-height-1966", "fleet.csv").stdout
    path.write_bytes(f"name: {name}\n".encode(page))
    try:
        read_source(path)
        said = caplog.text
    except deckline.DecklineError as failure:
        said = str(failure)
    assert "# encoding: windows-1251" in said


def test_no_break_spaces_in_a_ship_file(write, vocabulary):
    ship = read_ship(write("ship.yaml", "name:\u00a0A\u00a0B\nLBP\u00a0: 100\u00a0m\nmolded depth: 8 m\n"), vocabulary)
    assert [ship.values[key].value for key in ("name", "length_bp", "moulded_depth")] == ["A\u00a0B", 100, 8]


@pytest.mark.parametrize("key", ["LOA", "L.O.A.", "length_oa", "Length overall"])
def test_the_length_overall_is_not_the_length(key, vocabulary, refusal, write, cli):
    assert "never taken for `length`" in refusal(read_ship, {key: "100 m"}, vocabulary)
    result = cli("batch", "bow-height-1966", write("fleet.csv", f"{key} (m),Beam_ft\n100,50\n"))
    assert result.exit_code == 3 and "never taken for `length`" in " ".join(result.stderr.split())
    assert any("Beam_ft" in line and "breadth" in line for line in result.stderr.splitlines())


def test_an_item_number_may_not_leave_a_gap(vocabulary, refusal, write, cli):
    ship = {"forecastle_length": "9 m", "forecastle_3_length": "5 m"}
    assert "there is no forecastle 2" in refusal(read_ship, ship, vocabulary)
    assert len(read_ship(ship | {"forecastle_2_length": "4 m"}, vocabulary).lists["superstructures"]) == 3
    fleet = write("fleet.csv", "length [m],forecastle_length [m],forecastle_3_length [m]\n100,9,5\n")
    assert "there is no forecastle 2" in cli("batch", "icll-2005", fleet).stdout


@pytest.mark.parametrize(
    ("key", "text", "message"),
    [
        ("gz_curve", "heel [deg],gz [m]\n0,0\n10,250\n20,500\n", "250 m is not plausible"),
        ("gz_curve", "heel [deg],gz [mm]\n0,0\n10,0.25\n20,0.5\n", "only 0.5 mm is not plausible"),
        ("kn_curve", "Disp [t],heel [deg],kn [m]\n900,0,0\n900,10,1\n900,20,2\n", "cannot have a column `Disp [t]`"),
        ("hull", "x [m],0,4000\n0,5000,5000\n50000,5000,5000\n", "measures 50000 m"),
        ("hull", "x [mm],0,4\n0,5,5\n50,5,5\n", "measures 0.05 m"),
        ("hull", "x [m],y [mm],z [m]\n0,5,0\n0,5,4\n50,5,0\n50,5,4\n", "0.01 m in y"),
        ("hull", "x [mm],y [m],z [m]\n0,5,0\n0,5,4\n50,5,0\n50,5,4\n", "0.05 m in x"),
        ("hull", "x,0,4\nm,mm,mm\n0,5,5\n50,5,5\n", "has both m and mm"),
    ],
)
def test_a_mistaken_unit_or_column_is_caught(key, text, message, write, vocabulary, refusal):
    assert message in refusal(read_ship, {key: str(write("figures.csv", text))}, vocabulary)


def test_a_ship_that_shrinks_to_a_model_is_spoken_of(write, tmp_path, caplog):
    read_hull(write("hull.csv", "x [mm],0,30\n0,25,25\n300,25,25\n").name, {}, tmp_path)
    assert "measures only 0.3 m" in caplog.text


def test_check_finds_swapped_columns(write, write_rules, cli):
    write("t.csv", "freeboard [mm],length [m]\n443,50\n2315,150\n")
    assert "not in the column `length`" in cli("check", write_rules(RULES % "t.csv")).output
