"""Ships and fleets that come from the browser. A ship travels as the keys and texts of a ship file."""

import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from deckline.evaluate.fleet_source import FleetSource, read_fleet
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.problems import Location, Problem, Source, error, raise_if_any
from deckline.files.values import split_heading
from deckline.files.yaml_tree import MAX_DEPTH, Text, place, read_yaml
from deckline.rules.vocabulary import Vocabulary
from deckline.web.folder import Folder

FORM = "form:"
_BARE_NUMBER = re.compile(r"\s*[-+]?[\d.,]+\s*")


def ship_from_form(folder: Folder, stated: Mapping[str, Any], vocabulary: Vocabulary) -> Ship:
    placed = _placed(stated, vocabulary, folder.path / "ship.yaml", ())
    check_files(folder, placed, vocabulary)
    return read_ship(placed, vocabulary)


def with_units(folder: Folder, stated: Mapping[str, Any], vocabulary: Vocabulary) -> dict[str, Any]:
    """What a ship file must say to mean the same as the form."""
    return dict(json.loads(json.dumps(_placed(stated, vocabulary, folder.path / "ship.yaml", ()))))


def _placed(stated: Any, words: Vocabulary | None, file: Path, field: tuple[str, ...], unit: str = "") -> Any:
    """Each text gets its field as its place, and a bare number gets the unit that the form shows beside it."""
    if len(field) > MAX_DEPTH:
        raise error("the ship is nested too deeply")
    if isinstance(stated, list):
        return [_placed(item, words, file, (*field, str(n))) for n, item in enumerate(stated)]
    if not isinstance(stated, Mapping):
        text = str(stated).strip() + f" {unit}" * bool(unit and _BARE_NUMBER.fullmatch(str(stated)))
        return Text(text, Location(Source(FORM + ".".join(field), "", file)))
    placed = {}
    for key, value in stated.items():
        word = words.words.get(key) if words else None
        shown = word.kind.unit.name if word and word.kind.shape == "number" else ""
        placed[key] = _placed(value, word.fields if word else None, file, (*field, key), shown)
    return placed


def check_files(folder: Folder, stated: Any, words: Vocabulary | None) -> None:
    """A curve or a hull may name a file. Any text that is not known to be something else is taken as if it did."""
    if isinstance(stated, Text):
        assert stated.location.source.path is not None
        folder.check_readable(stated, stated.location.source.path.parent, stated.location)
    elif isinstance(stated, list):
        for item in stated:
            check_files(folder, item, words)
    elif isinstance(stated, Mapping):
        for key, value in stated.items():
            word = words.words.get(key) if words else None
            if key == "conditions" or (word and word.fields):
                check_files(folder, value, word.fields if word and word.fields else words)
            elif not word or word.may_name_file:
                check_files(folder, value, None)


def form_from_file(folder: Folder, source: Source, vocabulary: Vocabulary) -> dict[str, Any]:
    """A ship file under the keys that the form uses, with every unit written out."""
    problems: list[Problem] = []
    root: Any = read_yaml(source, problems)
    raise_if_any(problems)
    if not isinstance(root, Mapping):
        raise error("this is not a ship file", place(root), "Write one `key: value` to a line.")
    check_files(folder, root, vocabulary)
    ship = read_ship(root, vocabulary)
    form: dict[str, Any] = {key: stated.typed for key, stated in ship.values.items()}
    for key, items in ship.lists.items():
        form[key] = [{field: stated.typed for field, stated in item.items()} for item in items]
    for written, value in root.items():
        if (word := vocabulary.find(split_heading(written)[0])) and word.may_name_file:
            form[word.key] = value
    assert source.path is not None
    form |= {key: root[key] for key in ("overrides", "conditions") if root.get(key)}
    if "units" in root and any(isinstance(form[key], Mapping) or key == "conditions" for key in form):
        form["units"] = root["units"]
    return form if source.path.parent == folder.path else _anchored(form, vocabulary, source.path.parent)


def _anchored(form: dict[str, Any], vocabulary: Vocabulary, start: Path) -> dict[str, Any]:
    """An example's curves and hull lie beside it, and not in the workbench's folder."""
    for key, value in form.items():
        if key == "conditions":
            form[key] = [_anchored(dict(one), vocabulary, start) for one in value]
        elif (word := vocabulary.find(key)) and word.may_name_file:
            if isinstance(value, str):
                form[key] = str(start / value)
            elif isinstance(value, Mapping) and isinstance(value.get("file"), str):
                form[key] = {**value, "file": str(start / value["file"])}
    return form


def open_fleet(folder: Folder, name: str, vocabulary: Vocabulary) -> FleetSource:
    if (path := folder.fleets().get(name)) is None:
        raise error(f"there is no fleet {name[:80]}", hint="Choose another, or upload it again.")
    fleet = read_fleet(path, vocabulary)
    if not fleet.size:
        raise error("the fleet has no ships", hint="Write one ship to a row, under the header.")
    # Curves are read only when the fleet is run.
    for heading in fleet.headings:
        if heading.word.may_name_file:
            for cell in fleet.table[heading.text].unique().drop_nulls():
                folder.check_readable(str(cell).strip(), path.parent)
    return fleet
