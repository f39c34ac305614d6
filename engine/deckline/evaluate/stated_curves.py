"""Reads a curve that a ship states, as columns in its file or from a CSV file."""

from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path
from typing import Any

from deckline.files.csv_rows import read_sheet, sheet_source
from deckline.files.problems import BadValueError, DecklineError, error, listing, suggest, tell
from deckline.files.units import Dimension, Unit, convert, parse_unit
from deckline.files.values import format_number, heading, name_and_unit, parse_quantity, plain_word, split_heading
from deckline.files.yaml_tree import Text, place
from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve, Family, through
from deckline.rules.vocabulary import Word

MAX_POINTS = 20_000


def read_curve(stated: Any, word: Word, units: Mapping[Dimension, Unit], folder: Path) -> Curve:
    """`units` are those that the ship file gives for bare numbers. A file is looked for from `folder`."""
    assert word.curve is not None
    wanted = dict(zip(word.curve.columns, (word.kind.along, word.kind.unit, word.kind.family), strict=False))
    example = " and ".join(f"`{heading(name, unit.name)}`" for name, unit in list(wanted.items())[:2] if unit)
    decimal, at = None, place(stated)
    if isinstance(stated, str | Path):

        def shape_of(text: str) -> str | None:
            return "number" if _heading(text, wanted)[0] in wanted else None

        path = folder / str(stated).replace("\\", "/")
        sheet = read_sheet(sheet_source(path, Path(stated).name, at, shape_of), shape_of)
        decimal, at = sheet.decimal, sheet.header[0].location
        columns = list(zip(sheet.header, zip(*sheet.rows, strict=True), strict=True))
        columns = [column for column in columns if not _is_spare(column[0], sheet.header, wanted)]
    elif isinstance(stated, Mapping) and all(hasattr(c, "__len__") and not isinstance(c, str) for c in stated.values()):
        columns = list(stated.items())
    else:
        raise error(f"{word.key} should be a curve", at, f"Name a CSV file, or give the lists {example} under it.")

    read: dict[str, list[float]] = {}
    for text, cells in columns:
        name, unit = _heading(str(text), wanted)
        if (target := wanted.get(name)) is None or name in read:
            raise error(
                f"{word.key} cannot have a column `{text}` here", place(text), f"Its columns are {listing(wanted)}."
            )
        if len(cells) > MAX_POINTS:
            raise error(f"{word.key} has more than {MAX_POINTS:,} points", at)
        read[name], cell = [], text
        try:
            implied = units.get(target.dimension) if unit is None else parse_unit(unit)
            for cell in cells:
                read[name].append(parse_quantity(str(cell), target, implied, decimal))
                if name == word.curve.columns[1]:
                    word.check(read[name][-1])
            if name == word.curve.columns[1] and implied:
                cell = text
                _check_scale(read[name], implied, word)
        except BadValueError as fault:
            hint = (
                f"Put it in the heading, as in `{heading(name, target.name)}`."
                if "no unit" in fault.message
                else fault.hint
            )
            raise DecklineError(BadValueError(fault.message, hint).at(place(cell), f"{word.key}, {name}")) from None
    if not set(word.curve.columns[:2]) <= set(read):
        raise error(f"{word.key} lacks a column", at, f"It needs {example}.")
    if len({len(cells) for cells in read.values()}) > 1:
        sizes = listing(f"{len(cells)} of {name}" for name, cells in read.items())
        raise error(f"{word.key} has {sizes}", at, "Give every list the same number of values.")
    try:
        return _drawn(word, *(read[name] for name in word.curve.columns if name in read))
    except BadValueError as fault:
        raise DecklineError(fault.at(at, word.key)) from None


def _heading(text: str, wanted: Mapping[str, Any]) -> tuple[str, str | None]:
    name, unit = split_heading(text) if plain_word(text) in wanted else name_and_unit(text)
    return plain_word(name), unit


def _is_spare(text: Text, header: list[Text], wanted: Mapping[str, Unit | None]) -> bool:
    """A file's column of remarks or of other figures. One that could be a column which the curve lacks is not."""
    name, written = _heading(text, wanted)
    present = {_heading(one, wanted)[0] for one in header}
    lacking = {key: unit for key, unit in wanted.items() if key not in present}
    try:
        dimension = parse_unit(written).dimension if written else None
    except BadValueError:
        dimension = None
    alike = any(key.startswith(name[:4]) or (unit and unit.dimension == dimension) for key, unit in lacking.items())
    if name in wanted or alike or suggest(name, lacking):
        return False
    tell(text.location.source, f"The column `{text}` is not read.")
    return True


def _check_scale(values: list[float], written: Unit, word: Word) -> None:
    """A range that spans zero cannot catch metres under a heading of millimetres, but the curve's height can."""
    unit, height = word.kind.unit, max(map(abs, values), default=0.0)
    if (
        word.range
        and written.dimension == unit.dimension
        and convert(1.0, written, unit) <= 1e-3
        and 0 < height < max(map(abs, word.range)) / 2000
    ):
        shown = f"{format_number(convert(height, unit, written))} {written.name}"
        hint = f"Check the unit. If the figures are right, give them in {unit.name}."
        raise BadValueError(f"a curve that reaches only {shown} is not plausible", hint)


def _drawn(word: Word, xs: list[float], ys: list[float], keys: list[float] | None = None) -> Curve:
    assert word.curve is not None and word.kind.along is not None
    if keys:
        rows = list(zip(xs, ys, keys, strict=True))
        members = tuple(
            (key, _drawn(word, [x for x, _, k in rows if k == key], [y for _, y, k in rows if k == key]))
            for key in sorted(set(keys))
        )
        lacks = f"{word.key} at {{:g}} {word.kind.family.name if word.kind.family else ''}".strip()
        start, end = max(curve.start for _, curve in members), min(curve.end for _, curve in members)
        return Family(_no_member, start, end, points=tuple(rows), members=members, lacks_member=lacks)
    least = 3 if word.curve.smooth else 2
    if len(xs) < least:
        raise BadValueError(f"a curve needs at least {least} points", "Give more of them.")
    for before, after in pairwise(xs):
        if after <= before:
            message = f"the {word.curve.columns[0]} {format_number(after)} comes after {format_number(before)}"
            raise BadValueError(message, "Give the points in rising order, each once.")
    return through(xs, ys, odd=word.curve.odd, smooth=word.curve.smooth, name=word.key, unit=word.kind.along.name)


def _no_member(x: Any) -> Any:
    raise NoAnswerError("a family of curves is read without its key")
