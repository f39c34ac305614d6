import re
from importlib import import_module

from deckline.files.bundled import PACKAGE, ROOT

# How each row of docs/limits.md starts, and the constants behind it.
ROWS = {
    "A ship file": "files.disk.MAX_TEXT_BYTES",
    "Values in": "files.yaml_tree.MAX_NODES",
    "Levels of": "files.yaml_tree.MAX_DEPTH",
    "Lines of": "files.csv_rows.MAX_LINES",
    "Cells of": "files.csv_rows.MAX_CELLS rules.tables.MAX_CELLS",
    "Columns of a fleet": "files.rows.MAX_COLUMNS",
    "A line": "files.fleet_csv.MAX_LINE",
    "Lines in": "files.rows.MAX_LINES_IN_ROW",
    "A workbook": "files.workbook.MAX_EXPANDED_BYTES",
    "Rows of": "files.table_output.MAX_SHEET_ROWS",
    "Columns of a workbook": "files.table_output.MAX_SHEET_COLUMNS",
    "Characters in one": "files.table_output.MAX_CELL_CHARACTERS",
    "A request": "web.guards.MAX_UPLOAD_BYTES",
    "Unknown names": "files.problems.MAX_PROBLEMS",
    "Characters in a formula": "formula.parse.MAX_LENGTH",
    "Depth of": "formula.parse.MAX_DEPTH",
    "Operations in": "formula.parse.MAX_OPERATIONS",
    "An exponent": "formula.terms.MAX_EXPONENT",
    "Chain of `amends`": "rules.assemble.MAX_CHAIN",
    "Files that": "rules.reader.MAX_FILES",
    "Text in": "rules.reader.MAX_CHARACTERS",
    "Entries": "rules.assemble.MAX_ENTRIES",
    "Chain of rules": "rules.build.MAX_DEPTH",
    "Items": "evaluate.counted_lists.MAX_ITEMS analyse.verify.arithmetic.sheet.MAX_ITEMS",
    "Points of a stated": "evaluate.stated_curves.MAX_POINTS",
    "Curves and": "evaluate.curve_formulas.MAX_READINGS",
    "An STL": "naval.hull.reading.MAX_STL_BYTES",
    "Triangles": "naval.hull.stl.MAX_TRIANGLES",
    "Separate": "naval.hull.mending.MAX_BODIES",
    "Offsets": "naval.hull.offsets.MAX_OFFSETS",
    "Bulkheads": "naval.damage.spaces.MAX_BULKHEADS",
    "Spaces": "naval.damage.spaces.MAX_SPACES",
    "Boxes": "naval.damage.spaces.MAX_BOXES",
    "Damage": "naval.damage.groups.MAX_GROUPS",
    "Roll": "naval.roll.records.MAX_RECORDS",
    "Time steps in a record": "naval.roll.records.MAX_STEPS",
    "Time steps in all": "naval.roll.records.MAX_STEPS_IN_ALL",
    "Points of a sweep,": "analyse.sweep.MAX_POINTS",
    "Points of a sweep under": "analyse.solve.solving.MAX_LANES",
    "Stages": "analyse.study.reading.MAX_STAGES",
    "Operations for": "analyse.verify.arithmetic.sheet.MAX_OPERATIONS",
}


def test_the_page_agrees_with_the_constants():
    page = (ROOT / "docs/limits.md").read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\| (.+) \| ([\d,]+)( MB)? \|$", page)
    assert len(rows) == len(ROWS)
    for start, names in ROWS.items():
        (stated,) = [int(n.replace(",", "")) << 20 * bool(mb) for what, n, mb in rows if what.startswith(start)]
        for module, _, name in (one.rpartition(".") for one in names.split()):
            assert getattr(import_module(f"deckline.{module}"), name) == stated, name


def test_no_limit_is_left_off_the_page():
    found = {
        ".".join([*path.relative_to(PACKAGE).with_suffix("").parts, name])
        for path in PACKAGE.rglob("*.py")
        for names in re.findall(r"(?m)^(MAX_[\w, ]+) =", path.read_text(encoding="utf-8"))
        for name in names.split(", ")
    }
    # How deep an explanation of causes goes refuses nothing.
    assert found - {"analyse.compare.causes.MAX_LEVELS"} == set(" ".join(ROWS.values()).split())
