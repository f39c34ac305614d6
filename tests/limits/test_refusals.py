"""Past each limit the command refuses, and says which, within a cap on memory and time."""

import os
import zipfile

import pytest

HEAD = "format: 1\nid: trial\nversion: 1.0.0\ntitle: Trial\nstatus: proposed\n"
OWN = HEAD + "vocabulary: none\ninputs:\n  x: {title: x}\n  p: {title: p, type: flag}\n"
PLAIN = OWN + "rules:\n  y: {formula: x}\n"
FILED = HEAD + "rules:\n  y: {unit: m, formula: length}\n"
RUN = "run rules.yaml ship.yaml"


def lines(pattern, count):
    return "".join(pattern.replace("@", str(n)).replace("£", str(n + 1)) + "\n" for n in range(count))


def nested(pattern, depth, text):
    for _ in range(depth):
        text = pattern.replace("@", text)
    return text


def formula(text):
    return {"rules.yaml": OWN + f"rules:\n  y: {{formula: '{text}'}}\n"}


def chain(pattern, count):
    files = {f"{n}.yaml": HEAD + pattern.replace("@", f"{n + 1}.yaml") for n in range(count)}
    return files | {"rules.yaml": files["0.yaml"], f"{count}.yaml": PLAIN}


def filed(ship, name, content):
    return {"rules.yaml": FILED, "ship.yaml": ship, name: content}


def roll(count, length):
    storm = "beam_storm(4 m, 9 s, 20 m/s, 0.003, 3 rad/s, 9.81 m/s2, 1)"
    equation = "roll_equation(gz, 1 m, 12 s, 0.05 / 1 s, 0.1, 0.01 m)"
    records = f"roll_records({equation}, {storm}, 0 deg, 40 deg, {count}, {length} s, 0 s, 0.1 s)"
    gz = "  gz: {along: 'heel [deg]', unit: m, formula: 1 m * sin(heel)}\n"
    return {"rules.yaml": OWN + f"rules:\n{gz}  y: {{formula: 'records_failures({records})'}}\n"}


def damage(bulkheads, spaces, limits):
    text = OWN + f"  walls: {{title: W, item: wall, fallback: '{bulkheads}', fields: {{n: {{title: n}}}}}}\n"
    text += f"  rooms: {{title: R, item: room, fallback: '{spaces}', fields: {{n: {{title: n}}}}}}\n"
    return {
        "rules.yaml": text
        + f"""\
rules:
  at: {{for_each: walls, unit: m, formula: position(walls) * 1 m}}
  n: {{for_each: rooms, unit: m, formula: position(rooms) * 1 cm}}
  one: {{for_each: rooms, formula: 'space("hold", {limits}, 0.9)'}}
  layout: {{formula: 'subdivision(fair_hull(200 m, 20 m, 5 m, 10 m, 1, 1, 1), together(at), together(one), 0.9)'}}
  y: {{formula: 'group_count(groups_by_count(layout, 100, 5 m, 0 m))'}}
"""
    }


def study(stages):
    return {"study.yaml": "format: 1\ntitle: Trial\nstages:\n" + stages}


CURVES = "rules:\n  c0: {along: 't [m]', unit: m, formula: t}\n"
CURVES += lines("  c£: {along: 't [m]', unit: m, formula: c@(t) + c@(t + 1 m)}", 60)
ALIASES = "a0: &a0 [x, x]\n" + lines("a£: &a£ [*a@, *a@, *a@, *a@]", 30)
STL = "hull: {file: hull.stl, unit: m}\n"
STUDY = "study study.yaml -o out"
# What the message must say, the files, and the command if it is not `run`. A number is the size of an empty file.
CASES = {
    "file size": ("limit of 16 MB", lambda: {"ship.yaml": 2**32}),
    "values": ("250,000 values", lambda: {"ship.yaml": "x: [" + "1," * 7_000_000 + "]"}),
    "nesting": ("40 levels", lambda: {"ship.yaml": "[" * 5_000_000}),
    "nesting by aliases": ("40 levels", lambda: {"ship.yaml": "a0: &a0 [x]\n" + lines("a£: &a£ [*a@]", 400)}),
    "aliases": ("aliases expand", lambda: {"ship.yaml": ALIASES}),
    "aliases of text": ("aliases expand", lambda: {"ship.yaml": f"a: &a {'x' * 10**6}\nb: [{'*a,' * 9999}]"}),
    "faults": ("and at least 60 more", lambda: {"ship.yaml": lines("key@: 1", 5000)}),
    "formula length": ("4000 characters", lambda: formula("x + " * 100_000 + "x")),
    "formula depth": ("100 operations deep", lambda: formula(nested("(@)", 1900, "x"))),
    "doubling steps": ("20,000 operations", lambda: formula(nested("round(x, @)", 40, "x"))),
    "doubling comparisons": ("20,000 operations", lambda: formula(nested("(@ = p)", 40, "p"))),
    "exponent": ("at most 100", lambda: formula("9^9^9^9")),
    "powers of powers": ("too large", lambda: formula(nested("(@)^100", 9, "9"))),
    "amendments": ("longer than 30", lambda: chain("amends: '@'\n", 40)),
    "uses": ("1,000 files", lambda: chain("vocabulary: none\nuses: {a: {rules: '@'}, b: {rules: '@'}}\n", 25)),
    "curves": ("5,000 readings", lambda: {"rules.yaml": OWN + CURVES + "  y: {unit: m, formula: c60(1 m)}\n"}),
    "items": ("at most 500", lambda: damage(10**9, 1, "0 m, 1 m, 0 m, 1 m, 0 m, 1 m")),
    "bulkheads": ("100 bulkheads", lambda: damage(150, 1, "0 m, 1 m, 0 m, 1 m, 0 m, 1 m")),
    "boxes": ("5,000 boxes", lambda: damage(1, 100, "5 m, 9 m, 2 * n, 3 * n, n, n + 5 mm")),
    "groups": ("2,000 groups", lambda: damage(90, 1, "0 m, 1 m, 0 m, 1 m, 0 m, 1 m")),
    "records": ("1 to 10,000", lambda: roll(10**9, 100)),
    "record length": ("200,000 steps", lambda: roll(1, 10**9)),
    "records in all": ("steps in all", lambda: roll(10_000, 10_000)),
    "lines": ("200,000 lines", lambda: filed("gz_curve: gz.csv", "gz.csv", "heel [deg],gz [m]\n" + "1,1\n" * 10**6)),
    "points": ("20,000 points", lambda: filed("gz_curve: gz.csv", "gz.csv", "heel [deg],gz [m]\n" + "1,1\n" * 20_001)),
    "offsets": (
        "50,000 offsets",
        lambda: filed("hull: a.csv", "a.csv", "x_m,half_breadth_m,z_m\n" + "1,1,1\n" * 50_001),
    ),
    "text in all": (
        "32 MB in all",
        lambda: {
            "rules.yaml": PLAIN + "include: [a.yaml, a.yaml, a.yaml]\n",
            "a.yaml": "rules: {}\n#" + "x" * 12_000_000,
        },
    ),
    "line": ("limit of 1 MB", lambda: {"fleet.csv": "x\n" + "1" * 30_000_000}, "batch rules.yaml fleet.csv"),
    "mesh file": ("limit of 64 MB", lambda: filed(STL, "hull.stl", 2**32)),
    "triangles": (
        "limit is 200,000",
        lambda: filed(STL, "hull.stl", bytes(80) + (10**6).to_bytes(4, "little") + bytes(50 * 10**6)),
    ),
    "columns": ("5,000 columns", lambda: {"fleet.csv": "x," * 10**5 + "x\n1\n"}, "batch rules.yaml fleet.csv"),
    "sweep": (
        "1,000,000",
        lambda: {"twin.yaml": PLAIN.replace("id: trial", "id: twin")},
        "compare rules.yaml twin.yaml --vary x=1:1e12:1",
    ),
    "ships of a stage": (
        "limit is 1,000,000",
        lambda: (
            study("- {name: a, rules: rules.yaml, ships: {vary: {x: '1:9999:1', z: '1:9999:1'}}}\n")
            | {"rules.yaml": OWN + "  z: {title: z}\nrules:\n  y: {formula: x + z}\n"}
        ),
        STUDY,
    ),
    "stages": ("100 stages", lambda: study(lines("- {name: a@, rules: rules.yaml, ships: {set: {x: 1}}}", 101)), STUDY),
}


@pytest.mark.parametrize("case", CASES)
def test_refused(case, capped, tmp_path):
    wanted, files, command = (*CASES[case], RUN)[:3]
    for name, content in ({"rules.yaml": PLAIN, "ship.yaml": "x: 1\n"} | files()).items():
        data = content.encode() if isinstance(content, str) else content
        (tmp_path / name).write_bytes(b"" if isinstance(data, int) else data)
        if isinstance(data, int):
            os.truncate(tmp_path / name, data)
    status, said = capped(command)
    assert wanted in said
    assert status == 2


def test_a_workbook_that_expands(capped, write, tmp_path):
    write("rules.yaml", PLAIN)
    with (
        zipfile.ZipFile(tmp_path / "fleet.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/worksheets/sheet1.xml", "w") as sheet,
    ):
        for _ in range(257):
            sheet.write(bytes(2**20))
    status, said = capped("batch rules.yaml fleet.xlsx")
    assert (status, "limit of 256 MB" in said) == (2, True)
