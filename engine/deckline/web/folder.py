"""The folder that the workbench was given: what is in it, and the only ways to write there."""

import hashlib
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from deckline.evaluate.fleet_source import FLEET_SUFFIXES
from deckline.files import bundled
from deckline.files.disk import replacing
from deckline.files.problems import Location, error
from deckline.rules.catalogue import SUFFIXES, Catalogue, Listed, catalogue_for
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Rulebook

EXAMPLE = "example:"


@dataclass(frozen=True)
class Folder:
    """`others` are further folders of rules, which are only read."""

    path: Path
    others: tuple[Path, ...] = ()

    @property
    def rule_folders(self) -> tuple[Path, ...]:
        return self.path, *self.others

    def catalogue(self) -> Catalogue:
        return catalogue_for(self.rule_folders)

    def rule_sets(self) -> dict[str, Listed]:
        """By id, with the version where there are several."""
        listed = sorted(self.catalogue().listed(), key=lambda one: (one.id, one.order))
        ids = [one.id for one in listed]
        return {one.id + f"@{one.version}" * (ids.count(one.id) > 1): one for one in listed}

    def open_rules(self, reference: str) -> Rulebook:
        """Only by id, since a path could lead anywhere."""
        return load_rulebook(self.catalogue().find(reference), self.rule_folders)

    def name_of(self, path: Path) -> str:
        """Empty for a file that may not be written."""
        own = path.is_relative_to(self.path) and not _is_deckline(path)
        return path.relative_to(self.path).as_posix() if own else ""

    def writable(self, name: str, suffixes: Sequence[str] = SUFFIXES) -> Path:
        parts = name.split("/")
        path = _resolved(self.path, name)
        if not path or "\\" in name or any(part[:1] in ("", ".") for part in parts) or not self.name_of(path):
            raise error(f"`{name[:80]}` is not a file of the workbench's folder", hint="Give a plain name.")
        if path.suffix.lower() not in suffixes:
            raise error(f"`{name[:80]}` is not the right kind of file", hint=f"It should end in {', '.join(suffixes)}.")
        return path

    def check_readable(self, name: str, start: Path, at: Location | None = None) -> None:
        """For a file that a ship or a fleet names. The message does not tell whether the file exists."""
        path = _resolved(start, name.replace("\\", "/"))
        if not path or not any(map(path.is_relative_to, (self.path, bundled.EXAMPLES, bundled.REGULATIONS))):
            raise error(f"{name[:80]} lies outside the workbench's folder", at, f"Put a copy in {self.path}.")

    def fleets(self) -> dict[str, Path]:
        own = {path.name: path for path in sorted(self.path.iterdir()) if self.name_of(path.resolve())}
        found = examples() | {name: path for name, path in own.items() if not name.startswith(".")}
        return {name: path for name, path in found.items() if path.suffix.lower() in FLEET_SUFFIXES and path.is_file()}

    def keep_fleet(self, name: str, data: bytes) -> Path:
        """An upload never takes the place of another file."""
        plain = Path(re.sub(r"[^\w .()-]", "_", re.split(r"[/\\]", name)[-1]).lstrip(". ")[-120:])
        names = (plain.stem + f"-{n}" * (n > 1) + plain.suffix for n in count(1))
        paths = (self.writable(one, FLEET_SUFFIXES) for one in names)
        path = next(one for one in paths if stamp_of(one) in ("", hashlib.sha256(data).hexdigest()))
        with replacing(path) as scratch:
            scratch.write_bytes(data)
        return path

    def state(self) -> tuple[tuple[str, int], ...]:
        """Differs whenever a file that a draft could rest on has changed."""
        walks = (step for folder in self.catalogue().folders for step in os.walk(folder))
        paths = (Path(parent, name) for parent, _, names in walks for name in names if not name.startswith("."))
        return tuple((str(path), path.lstat().st_mtime_ns) for path in paths)


def open_folder(path: Path, others: Sequence[Path] = ()) -> Folder:
    if _is_deckline(path.resolve()):
        raise error(f"{path} holds Deckline's own files, which are never changed", hint="Name a folder of your own.")
    path.mkdir(parents=True, exist_ok=True)
    folder = Folder(path.resolve(), tuple(others))
    folder.catalogue()
    return folder


def examples() -> dict[str, Path]:
    return {EXAMPLE + path.name: path for path in sorted(bundled.EXAMPLES.iterdir()) if path.is_file()}


def stamp_of(path: Path) -> str:
    """Empty for a file that is not there."""
    if not path.exists():
        return ""
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else "not a file"


def _is_deckline(path: Path) -> bool:
    return bundled.is_bundled(path) or any(
        map(path.is_relative_to, (bundled.PACKAGE, bundled.GRAMMAR, bundled.EXAMPLES))
    )


def _resolved(start: Path, name: str) -> Path | None:
    try:
        return (start / name).resolve()
    except (OSError, ValueError, RuntimeError):
        return None
