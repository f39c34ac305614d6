"""An amendment that is being written. The browser keeps it, and sends all of it with each question."""

import csv
import io
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from deckline.analyse.examples import read_examples
from deckline.files import bundled
from deckline.files.disk import read_source, write_text
from deckline.files.encodings import decode
from deckline.files.problems import DecklineError, Source, error
from deckline.files.yaml_tree import Map, Text, read_yaml
from deckline.rules import editing
from deckline.rules.load import load_rulebook
from deckline.rules.reader import SECTIONS, Reader
from deckline.rules.rulebook import Rulebook
from deckline.web.folder import Folder, stamp_of
from deckline.web.ships import check_files


@dataclass(frozen=True)
class Edit:
    """What is typed in one field. The value of a table is its rows, with the header first."""

    name: str
    value: str | list[list[str]]
    case: int | None = None


@dataclass(frozen=True)
class Draft:
    """`edits` stay apart from `text` until they load, so that the fields can still be shown while one is wrong.

    `stamp` is that of the file when it was opened or saved.
    """

    file: str
    text: str
    stamp: str = ""
    edits: tuple[Edit, ...] = ()


def start(folder: Folder, name: str, base: str) -> Draft:
    id = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")
    if not id:
        raise error("the amendment needs a name", hint="Use letters and digits, such as higher-bow.")
    taken = {"vocabulary", *(one.id for one in folder.catalogue().listed())}
    if id in taken or folder.writable(f"{id}.yaml").exists():
        raise error(f"the name `{id}` is taken", hint="Choose another.")
    draft = Draft(f"{id}.yaml", editing.start_amendment(id, folder.open_rules(base)))
    load(folder, draft)
    return draft


def reopen(folder: Folder, file: str) -> Draft:
    path = folder.writable(file)
    # The stamp is taken first, so that a change between the two is seen on saving.
    stamp = stamp_of(path)
    return Draft(file, read_source(path).text, stamp)


def with_edits(folder: Folder, draft: Draft) -> Draft:
    text = draft.text
    for edit in draft.edits:
        value = edit.value if isinstance(edit.value, str) else _as_csv(edit.value)
        text = editing.with_value(text, load(folder, draft), edit.name, value, edit.case, folders=folder.rule_folders)
    return replace(draft, text=text, edits=())


def with_entry(folder: Folder, draft: Draft, name: str) -> Draft:
    draft = with_edits(folder, draft)
    draft = replace(draft, text=editing.with_entry(draft.text, load(folder, draft), name, folders=folder.rule_folders))
    load(folder, draft)
    return draft


def load(folder: Folder, draft: Draft) -> Rulebook:
    """Of the text, without the edits."""
    return _load(folder, draft.file, draft.text, folder.state())


@lru_cache(maxsize=4)
def _load(folder: Folder, file: str, text: str, state: Any) -> Rulebook:
    path = folder.writable(file)
    book = load_rulebook(path, folder.rule_folders, {path: decode(text.encode())})
    reader = Reader(path, folder.catalogue())
    for example in read_examples(book, reader):
        ship = example.field("ship")
        ship = read_yaml(read_source(reader.beside(ship)), []) if isinstance(ship, Text) else ship
        check_files(folder, ship, book.vocabulary)
    return book


def base_of(folder: Folder, draft: Draft) -> Rulebook | None:
    if not (named := _root(folder, draft).field("amends")):
        return None
    return load_rulebook(Reader(folder.writable(draft.file), folder.catalogue()).rule_file(named), folder.rule_folders)


def entry_lines(folder: Folder, draft: Draft) -> dict[int, str]:
    """The line on which each entry starts, in order. Other keys of the file have no name."""
    lines = {}
    for key, section in _root(folder, draft).items():
        lines[key.location.line] = ""
        if key in SECTIONS and isinstance(section, Map):
            lines |= {name.location.line: str(name) for name in section}
    return lines


def table_files(folder: Folder, draft: Draft) -> dict[str, str]:
    """The tables whose rows are in a file of their own, which the workbench never writes."""
    tables = _root(folder, draft).field("tables") or {}
    return {str(name): str(one.field("file")) for name, one in tables.items() if "file" in one}


def save(folder: Folder, draft: Draft) -> Draft:
    draft = with_edits(folder, draft)
    path, book = folder.writable(draft.file), load(folder, draft)
    for other in (one for one in folder.catalogue().listed() if one.id == book.id and one.path != path):
        # A higher version under a bundled id would take that rule set's place in every command.
        if bundled.is_bundled(other.path) or other.version == book.version:
            raise error(f"the id `{book.id}` is taken by {other.path.name}", hint="Give this one another `id`.")
    if stamp_of(path) != draft.stamp:
        hint = "Your draft is kept. Download it, close it, and open the file to see what is there now."
        raise error(f"{draft.file} has changed on disk meanwhile, so it was not written over", hint=hint)
    write_text(path, draft.text)
    return replace(draft, stamp=stamp_of(path))


def _root(folder: Folder, draft: Draft) -> Map:
    try:
        root = read_yaml(Source(draft.file, draft.text, folder.writable(draft.file)), [])
    except DecklineError:
        return Map()
    return root if isinstance(root, Map) else Map()


def _as_csv(rows: list[list[str]]) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(row for row in rows if any(cell.strip() for cell in row))
    return stream.getvalue()
