"""Opens the files of a rule set, keeps them inside their folders, and notes each one for the cache."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from deckline.files import bundled
from deckline.files.confinement import Bounds, resolved
from deckline.files.csv_rows import sheet_source
from deckline.files.problems import DecklineError, Location, Problem, Source, error, raise_if_any, raise_if_many
from deckline.files.schema import schema_faults
from deckline.files.yaml_tree import Map, Text, read_yaml
from deckline.rules.catalogue import Catalogue, is_path

FORMAT = 1
# A file counts each time that it is named, so a few that use each other many times over are stopped too.
MAX_FILES = 1000
MAX_CHARACTERS = 32 * 2**20
# The hashes of bundled files that have met the schema, each with its part. Every rule set reads the vocabulary again.
_SOUND: set[tuple[str, str]] = set()
SECTIONS = ("inputs", "parameters", "tables", "uses", "rules", "checks", "limits", "assumptions", "figures")


def _sha256(source: Source) -> str:
    return hashlib.sha256(source.text.encode(errors="replace")).hexdigest()


def fingerprint(path: Path) -> str:
    """Empty for a file that is not there, since its coming to exist can change a rule set too."""
    try:
        return _sha256(sheet_source(path))
    except DecklineError:
        return ""


@dataclass
class Document:
    """`broken` holds the entries that failed the schema, as section and name."""

    root: Map
    path: Path
    broken: set[tuple[str, str]]


@dataclass
class Reader:
    """`unsaved` holds texts to read in place of files, as an editor has them.

    `with_hull` says whether what the files have under that key is laid over the rest.
    """

    entry: Path
    catalogue: Catalogue
    unsaved: Mapping[Path, str] = field(default_factory=dict)
    with_hull: bool = False
    problems: list[Problem] = field(default_factory=list)
    files: dict[Path, str] = field(default_factory=dict)
    found: dict[tuple[str, Path], Path] = field(default_factory=dict)
    opened: int = 0
    characters: int = 0

    def source(self, path: Path, named_at: Location | None = None) -> Source:
        top = bundled.ROOT if bundled.is_bundled(path) else self.entry.parent
        if not path.is_relative_to(top):
            top = next((folder for folder in self.catalogue.folders if path.is_relative_to(folder)), path.parent)
        label = path.relative_to(top).as_posix()
        source = (
            Source(label, self.unsaved[path], path) if path in self.unsaved else sheet_source(path, label, named_at)
        )
        self.opened, self.characters = self.opened + 1, self.characters + len(source.text)
        if self.opened > MAX_FILES or self.characters > MAX_CHARACTERS:
            message = f"the rule set reads more than {MAX_FILES:,} files or {MAX_CHARACTERS >> 20} MB in all"
            raise error(message, named_at, "A file counts each time that it is named. Use fewer rule sets.")
        self.files[path] = _sha256(source)
        return source

    def document(self, path: Path, part: str = "", named_at: Location | None = None) -> Document:
        """A YAML file that has been held against the schema. `part` names what it should be, if not a rule file."""
        root = read_yaml(self.source(path, named_at), self.problems)
        if not isinstance(root, Map):
            raise error("this file should hold keys with values", root.location, "Write one `key: value` to a line.")
        check_format(root)
        for section in SECTIONS:
            if root.field(section) == "" and part != "vocabulary":
                del root[section]  # type: ignore[arg-type]
        document, fatal = Document(root, path, set()), False
        key, known = (self.files[path], part), len(self.problems)
        for where, problem in () if key in _SOUND else schema_faults(root, "rules", part):
            self.problems.append(problem)
            raise_if_many(self.problems)
            if len(where) > 1 and where[0] in SECTIONS and part != "vocabulary":
                document.broken.add((str(where[0]), str(where[1])))
            else:
                fatal = fatal or not problem.message.startswith("unknown key")
        if fatal:
            raise_if_any(self.problems)
        if len(self.problems) == known and bundled.is_bundled(path):
            _SOUND.add(key)
        return document

    def overlay(self, root: Map) -> Map:
        """What a file changes for a ship with a hull."""
        return root.field("with_hull", Map()) if self.with_hull else Map()

    def bounds(self, asker: Path) -> Bounds:
        """What a file of the rule set may name: all in its folder, or in the folder of rules that holds it."""
        homes = [bundled.REGULATIONS] if bundled.is_bundled(asker) else [self.entry.parent, *self.catalogue.folders]
        return Bounds((asker.parent, *(home for home in homes if asker.is_relative_to(home))), "rule file")

    def beside(self, name: Text, *, or_under: Path | None = None) -> Path:
        """The file that a rule file names, which must lie in that file's folder, or in the user's folder of rules."""
        asker = name.location.source.path
        assert asker is not None
        path = self.bounds(asker).file(asker.parent, name, name.location)
        if or_under and path not in self.unsaved and not os.path.exists(path):  # noqa: PTH110 - never raises
            other = resolved(or_under, name, name.location)
            if other.is_relative_to(or_under) and os.path.exists(other):  # noqa: PTH110
                self.files[path] = ""
                return other
        return path

    def rule_file(self, reference: Text) -> Path:
        """The file of another rule set, which is named by its id or by a path."""
        asker = reference.location.source.path
        assert asker is not None
        if is_path(reference):
            return self.beside(reference)
        path = self.catalogue.find(reference, asker, reference.location)
        self.found[str(reference), asker] = path
        return path


def check_format(root: Map) -> None:
    stated = root.field("format")
    if isinstance(stated, Text) and stated.isascii() and stated.isdigit() and int(stated[:9]) > FORMAT:
        raise error(
            f"this file is in format {stated}, and this Deckline reads format {FORMAT}",
            stated.location,
            "Upgrade Deckline.",
        )


def defined_twice(name: Text, first: Text) -> Problem:
    hint = f"It is also defined at {first.location}. Keep one, or rename one."
    return Problem(f"`{name}` is defined twice", name.location, hint)
