import pytest

from deckline.files.csv_rows import read_sheet
from deckline.files.disk import read_source, replacing, write_text
from deckline.files.problems import Source


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_text_is_read_as_editors_save_it(tmp_path, encoding):
    path = tmp_path / "ship.yaml"
    path.write_bytes("name: Sjø\r\nbow_area: 5 m²\r\n".encode(encoding))
    assert read_source(path).text == "name: Sjø\nbow_area: 5 m²\n"


def test_what_is_not_a_text_file_is_refused(tmp_path, refusal):
    (tmp_path / "book.xlsx").write_bytes(b"PK\x03\x04\x14\x00" + bytes(range(256)))
    assert "not a text file" in refusal(read_source, tmp_path / "book.xlsx")
    assert "is a folder" in refusal(read_source, tmp_path)
    assert "there is no file" in refusal(read_source, tmp_path / "absent.yaml")


def test_an_interrupted_write_leaves_the_old_file_and_no_scratch(write, tmp_path):
    path = write("out.csv", "old")
    with pytest.raises(KeyboardInterrupt), replacing(path) as scratch:
        scratch.write_text("half")
        assert path.read_text() == "old"
        raise KeyboardInterrupt
    assert [(one.name, one.read_text()) for one in tmp_path.iterdir()] == [("out.csv", "old")]


def test_a_write_keeps_the_mode_and_goes_through_a_link(write, tmp_path):
    path, link = write("out.csv", "old"), tmp_path / "link.csv"
    path.chmod(0o640)
    link.symlink_to(path)
    write_text(link, "new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o640, True)


def test_a_write_that_cannot_be_made_says_why(write, tmp_path, refusal):
    assert "Make the folder" in refusal(write_text, tmp_path / "absent" / "out.csv", "")
    assert "not an ordinary file" in refusal(write_text, tmp_path, "")
    assert "cannot write" in refusal(write_text, write("file", "") / "out.csv", "")


@pytest.mark.parametrize(
    "text", ["a,b\n1,2\n", "a;b\n1;2\n", "a\tb\n1\t2\n", "sep=|\na|b\n1|2\n", "# note\nTable 1,,\n\n,a, b\n,1, 2\n,,\n"]
)
def test_csv_is_read_as_spreadsheets_save_it(text):
    sheet = read_sheet(Source("t.csv", text))
    assert (sheet.header, sheet.rows) == (["a", "b"], [["1", "2"]])
