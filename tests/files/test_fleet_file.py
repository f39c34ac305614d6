"""Fleet files as people save them."""

import csv
import datetime
import io

import openpyxl
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.files import fleet_csv, fleet_file
from deckline.files.fleet_rows import joined

SHAPES = {"name": "text", "barge": "flag", "tanker": "flag", "length": "number", "depth": "number"}
CLEAN = "name,length [m],depth [m]\n007,100,8\nBjørn,120,\n"
ROWS = [("007", "100", "8"), ("Bjørn", "120", None)]


def read(path, data=None):
    if data is not None:
        path.write_bytes(data.encode() if isinstance(data, str) else data)
    return joined(list(fleet_file.read_pieces(path, lambda text: SHAPES.get(text.lower().split(" [")[0].strip()))))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "fleet.csv"


@pytest.mark.parametrize(
    "data",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n", ",,\n", "\n,,\n", "\n# a, remark\n")),
        *(CLEAN.replace(",", delimiter) for delimiter in ";\t|"),
        CLEAN.rstrip(),
        "sep=;\n" + CLEAN.replace(",", ";"),
        'Our 6" fleet, 2020\nName,Trial\n\n# name, length, depth and barge\n' + CLEAN,
        "name,length,depth\n,[m],m\n007,100,8\nBjørn,120,\n",
        "name,length [m],depth [m]\n007,100,8,\nBjørn,120,,\n",
        ",name,length [m],depth [m]\n,007,100,8\n,Bjørn,120,\n",
    ],
)
def test_the_way_it_was_saved_does_not_matter(path, data):
    piece = read(path, data)
    assert (piece.table.columns, piece.table.rows(), piece.faults) == (["name", "length [m]", "depth [m]"], ROWS, {})


@pytest.mark.parametrize("line", ["odd,100", "odd,100,5,8", "odd,100,5,", '"odd,100,8', "odd,100\nodd,100,5,8"])
def test_a_ragged_row_is_kept_and_spoils_no_other(path, line):
    piece, bad = read(path, CLEAN.replace("Bjørn", f'{line}\n"Bjørn"') + "last,90,7\n"), line.count("\n") + 1
    assert list(piece.faults) == list(range(1, 1 + bad)) and piece.faults[1].startswith("line 3 ")
    assert [row for n, row in enumerate(piece.table.rows()) if n not in piece.faults] == [*ROWS, ("last", "90", "7")]


def test_a_stray_byte_leaves_other_accents_alone(path):
    piece = read(path, CLEAN.encode() + b"Caf\xe9,90,7\n")
    assert piece.table["name"].to_list() == ["007", "Bjørn", "Café"] and "Windows-1252" in piece.notes[0]


def test_ships_are_not_taken_for_headers_or_comments(path):
    piece = read(path, "#,Ship,Kind,length [m]\n#1,Barge,Tanker,100\n")
    assert piece.table.to_dicts() == [{"#": "#1", "Ship": "Barge", "Kind": "Tanker", "length [m]": "100"}]


def test_an_input_cannot_have_two_columns(path, refusal):
    assert "two columns are headed `length [m]`" in refusal(read, path, "length [m],length [m]\n1,2\n")


@settings(max_examples=40)
@given(st.lists(st.tuples(*[st.text('ab,"\n;ø', max_size=5)] * 2), min_size=1, max_size=30), st.integers(30, 200))
def test_pieces_hold_what_the_csv_module_wrote(tmp_path_factory, texts, size):
    rows, stream = [(name, str(n), note) for n, (name, note) in enumerate(texts)], io.StringIO()
    csv.writer(stream).writerows([("name", "length [m]", "note"), *rows])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(fleet_csv, "PIECE_CHARACTERS", size)
        piece = read(tmp_path_factory.getbasetemp() / "random.csv", stream.getvalue())
    assert (piece.table.fill_null("").rows(), piece.faults) == (rows, {})
    spans = [1 + "".join(row).count("\n") for row in rows]
    assert list(piece.lines) == [2 + sum(spans[:n]) for n in range(len(rows))]


def test_parquet_comes_in_pieces(path, monkeypatch):
    monkeypatch.setattr(fleet_file, "PIECE_CELLS", 3)
    pl.DataFrame({"length [m]": range(10)}).write_parquet(path)
    assert read(path).table["length [m]"].to_list() == list(range(10))


def test_a_workbook_with_a_cover_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Name", "Our fleet"])
    sheet = book.create_sheet("Ships")
    for row in [
        ["Ships in service"],
        ["name", "length", "depth", "built"],
        [None, "m", "m"],
        [7, 100.123456789012, "#DIV/0!", datetime.date(2012, 3, 1), "remark"],
        [],
        ["Bjørn", "=B4*2"],
    ]:
        sheet.append(row)
    sheet["A4"].number_format = "000"
    book.save(tmp_path / "fleet.xlsx")
    piece = read(tmp_path / "fleet.xlsx")
    assert piece.table.columns == ["name", "length [m]", "depth [m]", "built", "column 5"]
    assert piece.table.rows() == [
        ("007", "100.123456789012", "#DIV/0!", "2012-03-01", "remark"),
        ("Bjørn", "=B4*2", None, None, None),
    ]
    assert piece.lines == [4, 6] and "sheet `Ships`" in piece.notes[0]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "the fleet is empty"),
        (b"a,b\n1,2\n", "no heading names an input"),
        (b"PK\3\4broken", "not a workbook"),
        (b"PAR1broken", "Parquet file cannot be read"),
        (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
    ],
)
def test_what_is_no_fleet_is_refused(path, refusal, data, message):
    assert message in refusal(read, path, data)


@pytest.mark.parametrize("closing", ["Total,220,8\n", "SUM:,220,8\nAverage,110,8\n"])
def test_closing_sums_are_not_ships(path, closing):
    piece = read(path, CLEAN + closing)
    assert sorted(piece.faults) == list(range(2, piece.table.height)) != []
    assert piece.faults[2].startswith("line 4 is labelled")


@pytest.mark.parametrize(
    "text",
    [CLEAN + "Total Star,90,7\n", "owner,name,length [m]\nTotal,Star,90\n", "owner,length [m]\nTotal,80\nTotal,90\n"],
)
def test_a_ship_or_owner_may_be_called_total(path, text):
    assert read(path, text).faults == {}
