"""What the fuzzer feeds. Each target takes bytes and a folder, and may raise nothing but a refusal."""

import io
import json
from contextlib import suppress
from functools import cache

import deckline
from deckline.analyse.verify.reading import digest_of, read_record
from deckline.evaluate.fleet_table import shapes
from deckline.evaluate.headings import read_headings
from deckline.files import bundled
from deckline.files.fleet_file import read_pieces
from deckline.formula.tree import FormulaError
from deckline.rules.load import load_rulebook

HEAD = "format: 1\nid: trial\nversion: 1.0.0\ntitle: Trial\nstatus: proposed\nvocabulary: none\n"
INPUTS = """\
inputs:
  x: {title: x}
  a: {title: a, unit: m}
  p: {title: p, type: flag}
"""
SHIP = {"x": 2, "a": "3 m", "p": "yes"}
RULES = f"""{HEAD}{INPUTS}parameters:
  k: {{value: 2 m, symbol: K}}
rules:
  arm: &arm {{along: "heel [deg]", unit: m, formula: K * cos(heel)}}
  twin: {{<<: *arm, title: Twin}}
  answer:
    unit: m
    cases:
      - {{when: p and x > 1, formula: "maximum(arm, 0 deg, 9 deg)"}}
      - otherwise: a
checks:
  enough: {{require: answer >= 1 m}}
limits:
  small: {{require: x < 9, warn: It is large.}}
results: [answer]
"""
TABLE = f"""{HEAD}{INPUTS}tables:
  heights: {{file: table.csv, lookup: linear}}
rules:
  answer: {{unit: m, formula: heights(a)}}
"""


@cache
def _book(id):
    return load_rulebook(id)


def _saved(path, data):
    path.write_bytes(data)
    return path


def _unsaved(text, folder):
    """Read as an editor's text is, which keeps it out of the cache."""
    path = folder.resolve() / "trial.yaml"
    return load_rulebook(path, unsaved={path: text})


def _assess(book, ship):
    from deckline.evaluate.assessment import try_assess
    from deckline.evaluate.ship_reading import read_ship

    return try_assess(book, read_ship(ship, book.vocabulary)).verdict


def formula(data, folder):
    from deckline.formula.parse import parse

    with suppress(FormulaError):
        parse(text := data.decode(errors="replace"))
        rule = f"rules:\n  answer:\n    formula: {json.dumps(text)}\n"
        _assess(_unsaved(HEAD + INPUTS + rule, folder), SHIP)


def rules(data, folder):
    _assess(_unsaved(data.decode(errors="replace"), folder), SHIP)


def table(data, folder):
    _saved(folder / "table.csv", data)
    _assess(_unsaved(TABLE, folder), SHIP)


def ship(data, folder):
    _assess(_book("icll-2005"), _saved(folder / "ship.yaml", data))


def _stated(**keys):
    from deckline.evaluate.ship_reading import read_ship

    return read_ship(keys, _book("is-code-2008").vocabulary)


def curve(data, folder):
    _stated(gz_curve=str(_saved(folder / "curve.csv", data)))


def offsets(data, folder):
    _stated(hull=str(_saved(folder / "offsets.csv", data)))


def stl(data, folder):
    _stated(hull={"file": str(_saved(folder / "hull.stl", data)), "unit": "m"})


def fleet(data, folder):
    vocabulary = _book("icll-2005").vocabulary
    for piece in read_pieces(_saved(folder / "fleet.csv", data), shapes(vocabulary)):
        read_headings(piece.table.columns, vocabulary, False)


def record(data, folder):
    from deckline.analyse.verify.verification import verify

    found = read_record(_saved(folder / "record.json", data))
    # Anyone can put the digest right, so it must not shield what lies behind it.
    verify(found | {"digest": digest_of(found)})


TARGETS = {one.__name__: one for one in (formula, record, stl, rules, offsets, curve, table, ship, fleet)}


def feed(name, data, folder):
    """The refusal's message, or nothing if the data were taken."""
    try:
        TARGETS[name](data, folder)
    except deckline.DecklineError as failure:
        return str(failure)
    return ""


def seeds(name):
    """Sound inputs from which the fuzzer starts."""
    if name == "formula":
        texts = ["x^2 + 1.5e3 / max(x, 2)", "p and not 1 m < a <= 2 ft", "round(sqrt(a * a) / 1 mm, 5)", "ln(x)²"]
        texts += ["sin(30 deg) * exp(-x)", "clamp(x, 0, 5 %)", '"B" is "B"', "2005-01-01 < 2006-01-01"]
        return [text.encode() for text in texts]
    if name == "record":
        from click.testing import CliRunner

        from deckline.cli import deckline as command

        words = ["explain", "bow-height-1966", str(bundled.EXAMPLES / "container-ship.yaml"), "--json"]
        return [json.dumps(json.loads(CliRunner().invoke(command, words).stdout)).encode()]
    if name == "stl":
        corners = ["0 -1 0", "0 1 0", "0 0 2", "9 0 1"]
        faces = ["".join(f"vertex {corners[int(n)]}\n" for n in face) for face in ("021", "013", "123", "203")]
        text = "".join(f"facet normal 0 0 0\nouter loop\n{face}endloop\nendfacet\n" for face in faces)
        return [f"solid hull\n{text}endsolid\n".encode(), _binary(faces)]
    if name == "fleet":
        return [b'name;length [m];type\nA;"100,5";B\n\n=B;n/a;A\n', b"name,length (m)\nA,100\n", _workbook()]
    files = {
        "offsets": bundled.REGULATIONS / "ship/examples/box.csv",
        "ship": bundled.EXAMPLES / "container-ship.yaml",
    }
    texts = {
        "rules": RULES,
        "table": "a [m],height [mm]\n1,200\n2.5,300\n4,450\n",
        "curve": "heel [deg],gz [m]\n0,0\n10,0.2\n30,0.5\n60,0.1\n",
    }
    return [files[name].read_bytes() if name in files else texts[name].encode()]


def _binary(faces):
    import struct

    numbers = [[float(word) for word in face.split() if word != "vertex"] for face in faces]
    return bytes(80) + struct.pack("<I", 4) + b"".join(struct.pack("<12x9f2x", *face) for face in numbers)


def _workbook():
    import xlsxwriter

    with xlsxwriter.Workbook(held := io.BytesIO(), {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write_row(0, 0, ["name", "length [m]"])
        sheet.write_row(1, 0, ["A", 100])
    return held.getvalue()
