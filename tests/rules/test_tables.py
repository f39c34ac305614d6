from textwrap import indent

import pytest

ROWS = "length [m],value [mm]\n10,100\n20,300\n40,400\n"
GRID = "length [m],breadth [m],value [mm]\n10,1,0\n10,3,20\n20,1,100\n20,3,200\n"


@pytest.fixture
def table(load_rules):
    """Gives a function from a ship's keys to the step that looks them up."""

    def table(rows, formula="t(length)", unit="mm", **keys):
        head = "".join(f"    {key}: {value}\n" for key, value in keys.items())
        rule = f"rules:\n  found:\n    formula: {formula}\n" + f"    unit: {unit}\n" * bool(unit)
        rules = load_rules(f"tables:\n  t:\n{head}    rows: |\n{indent(rows, ' ' * 6)}{rule}")
        return lambda **ship: rules.evaluate({"units": "m", **ship})["found"]

    return table


@pytest.mark.parametrize(
    ("lookup", "expected"),
    [
        ("linear", [100, 200, 300, 325, 400]),
        ("step", [100, 100, 300, 300, 400]),
        ("step-up", [100, 300, 300, 400, 400]),
    ],
)
@pytest.mark.parametrize("rows", [ROWS, "length [m],value [mm]\n40,400\n20,300\n10,100\n"], ids=["up", "down"])
def test_between_and_on_the_rows(table, rows, lookup, expected):
    look = table(rows, lookup=lookup)
    assert [look(length=length).value for length in (10, 15, 20, 25, 40)] == expected


def test_evenly_spaced_keys_in_another_unit(table):
    look = table("length [ft],value [in]\n10,1\n20,2\n30,4\n")
    assert [look(length=length).value for length in (3.048, 7.62, 9.144)] == pytest.approx([25.4, 76.2, 101.6])


@pytest.mark.parametrize("lookup", ["linear", "step", "step-up", "keyed"])
@pytest.mark.parametrize(("share", "expected"), [(0.07, 1), (0.14, 2), (0.29, 3)])
def test_round_off_does_not_move_a_key_off_its_row(table, lookup, share, expected):
    look = table("length [m],value [mm]\n7,1\n14,2\n29,3\n", "t(trim * 100)", lookup=lookup)
    assert share * 100 not in (7, 14, 29)
    assert look(trim=share).value == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("lookup", ["linear", "step", "step-up"])
def test_outside_is_an_error_unless_the_table_holds(table, refusal, lookup):
    for length in (9.99, 40.01):
        message = refusal(table(ROWS, lookup=lookup), length=length)
        assert "length is outside t, which runs from 10 to 40 m, in found" in message
        assert f"t({length} m)" in message
    below, above = table(ROWS, lookup=lookup, below="hold"), table(ROWS, lookup=lookup, above="hold")
    assert (below(length=5).value, above(length=50).value) == (100, 400)
    assert "outside" in refusal(below, length=50)
    assert "outside" in refusal(above, length=5)


def test_keyed_by_a_choice(table, refusal):
    look = table("type,value [mm]\nA,1\nB-60,2\n", "t(type)", lookup="keyed")
    assert [look(type=kind).value for kind in ("A", "B-60")] == [1, 2]
    assert "no row for this type" in refusal(look, type="B")


def test_a_keyed_table_never_interpolates(table, refusal):
    assert "no row for this length" in refusal(table(ROWS, lookup="keyed"), length=15)


def test_texts_as_values(table):
    look = table("length [m],size\n0,small\n100,large\n", unit="", lookup="step", above="hold")
    assert [look(length=length).value for length in (99, 100, 500)] == ["small", "large", "large"]


def test_two_way(table):
    look = table(GRID, "t(length, breadth)", lookup="[linear, linear]", above="[error, hold]")
    assert look(length=15, breadth=2).value == (0 + 20 + 100 + 200) / 4
    assert look(length=12.5, breadth=9).value == 20 + (200 - 20) / 4
    assert table(GRID, "t(length, breadth)", lookup="[linear, step]")(length=15, breadth=2).value == 50


def test_a_hole_spoils_only_what_rests_on_it(table, refusal):
    look = table(ROWS.replace("40,400", "30,-\n40,400"))
    assert [look(length=length).value for length in (15, 20, 40)] == [200, 300, 400]
    for length in (25, 30, 35):
        assert "no entry there" in refusal(look, length=length)
    corner = table(GRID.replace("20,3,200\n", ""), "t(length, breadth)", lookup="[linear, linear]")
    assert corner(length=15, breadth=1).value == 50
    assert "no entry there" in refusal(corner, length=15, breadth=2)


def test_a_column_is_chosen_by_name(table):
    assert table("length [m],low [mm],high [m]\n10,1,1\n20,2,3\n", "t.high(length)")(length=15).value == 2000


def test_the_step_cites_the_rows_and_their_lines(table, tmp_path):
    look = table(ROWS)
    (use,) = look(length=25).lookups
    lines = (tmp_path / use.file).read_text().splitlines()
    assert use.rows == ((20, 300), (40, 400))
    assert [lines[n - 1].strip() for n in use.lines] == ["20,300", "40,400"]
    assert look(length=20).lookups[0].rows == ((20, 300),)


def test_a_missing_key_is_undetermined(table):
    assert table(ROWS, below="hold")().missing == ("length",)


def test_a_file_saved_by_a_continental_spreadsheet(write, load_rules):
    write("t.csv", "length [m];value [mm]\n10;1,5\n20;1.000,5\n")
    rules = load_rules("tables: {t: {file: t.csv}}\nrules: {found: {unit: mm, formula: t(length)}}")
    assert rules.evaluate({"length": "15 m"})["found"].value == 501
