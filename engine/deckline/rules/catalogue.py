"""Finds a rule set's file from its id, among the bundled rules and in the user's folders."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from deckline.files.bundled import REGULATIONS
from deckline.files.disk import read_source
from deckline.files.encodings import decode
from deckline.files.problems import DecklineError, Location, error, listing, suggest
from deckline.files.yaml_tree import Map, read_yaml

FOLDERS_VARIABLE = "DECKLINE_RULES"
SUFFIXES = (".yaml", ".yml")
_HEAD_BYTES = 32768


@dataclass(frozen=True)
class Listed:
    id: str
    version: str
    path: Path

    @property
    def order(self) -> tuple[int, ...]:
        return tuple(map(int, re.findall(r"[0-9]{1,9}", self.version)))


def is_path(reference: str) -> bool:
    return reference.lower().endswith(SUFFIXES) or "/" in reference or "\\" in reference


def _listed(path: Path) -> Listed | None:
    """Only the head is read, and without parsing, so that a broken file can still be found and then be reported."""
    try:
        with path.open("rb") as stream:
            head = decode(stream.read(_HEAD_BYTES))
    except OSError:
        return None
    if not (found := _field("id", head)):
        return None
    return Listed(found, _field("version", head), path.resolve())


def _field(key: str, head: str) -> str:
    # A pattern that starts with a plain character is found many times faster than one that starts with `^`.
    found = re.search(rf"""\n["']?{key}["']? *: *["']?([\w.-]+)""", "\n" + head)
    return found[1] if found else ""


def _yaml_files(folder: Path, deep: bool) -> Iterator[Path]:
    """Every run starts with this walk, so it passes over the bundled examples, which are most of the files."""
    passed_over = "examples" if folder == REGULATIONS else ""
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if deep and name != passed_over and not name.startswith(".")]
        paths = (Path(parent, name) for name in names if name.endswith(SUFFIXES) and not name.startswith("."))
        yield from filter(Path.is_file, paths)


class Catalogue:
    """The user's `folders` are searched to any depth; the folder beside a rule file only at its top."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self.folders = tuple(folder.resolve() for folder in folders)
        self._scanned: dict[tuple[Path, bool], list[Listed]] = {}
        for folder in self.folders:
            if not folder.is_dir():
                raise error(f"there is no folder of rules {folder}", hint="Check its name.")

    def _scan(self, folder: Path, deep: bool) -> list[Listed]:
        if (folder, deep) not in self._scanned:
            found = map(_listed, sorted(_yaml_files(folder, deep)))
            self._scanned[folder, deep] = [one for one in found if one and one.path.is_relative_to(folder)]
        return self._scanned[folder, deep]

    def listed(self, beside: Path | None = None) -> list[Listed]:
        found = list(self._scan(REGULATIONS, True))
        # Bundled rules never rest on the user's files.
        if beside is None or not beside.is_relative_to(REGULATIONS):
            found += [one for folder in self.folders for one in self._scan(folder, True)]
            found += self._scan(beside, False) if beside else []
        return list(dict.fromkeys(found))

    def find(self, reference: str, asker: Path | None = None, named_at: Location | None = None) -> Path:
        """The newest version of `id`, or exactly `id@version`. `asker` is the rule file that refers to it."""
        wanted, _, version = reference.partition("@")
        known = [one for one in self.listed(asker.parent if asker else None) if one.path != asker]
        same = [one for one in known if one.id == wanted]
        if not same:
            ids = {one.id for one in known}
            hint = suggest(wanted, ids, "`deckline list` shows the ids. A rule file is named by its path.")
            raise error(f"there is no rule set `{wanted}`", named_at, hint)
        version = version or max(same, key=lambda one: one.order).version
        paths = [one.path for one in same if one.version == version]
        if not paths:
            hint = f"The versions at hand are {listing(sorted({one.version for one in same}))}."
            raise error(f"there is no version {version} of `{wanted}`", named_at, hint)
        if len(paths) > 1:
            hint = f"They are {listing(map(str, paths))}. Give one another id or version."
            raise error(f"more than one file holds `{wanted}` version {version}", named_at, hint)
        return paths[0]


def catalogue_for(folders: Sequence[str | os.PathLike[str]] = ()) -> Catalogue:
    """The bundled rules, with the folders that are given and those that the environment names."""
    named = [*folders, *filter(None, os.environ.get(FOLDERS_VARIABLE, "").split(os.pathsep))]
    return Catalogue([Path(folder) for folder in dict.fromkeys(named)])


def head_of(listed: Listed) -> dict[str, str]:
    """What a listing says of a rule set, without building it."""
    try:
        root = read_yaml(read_source(listed.path), [])
    except DecklineError:
        root = Map()
    head = {
        key: " ".join(str(root.field(key, "")).split()) if isinstance(root, Map) else "" for key in ("status", "title")
    }
    return {"id": listed.id, "version": listed.version, **head, "file": str(listed.path)}
