"""Keeps a file that may come from anyone, such as a rule file or a study, from naming files outside its folders."""

import os
from dataclasses import dataclass
from pathlib import Path

from deckline.files.problems import Location, error


@dataclass(frozen=True)
class Bounds:
    """`folders` are resolved. `owner` is what a message calls the file that is kept to them."""

    folders: tuple[Path, ...]
    owner: str

    def file(self, start: Path, name: str, at: Location | None) -> Path:
        """Where the name leads from `start`, through `..` and links."""
        path = resolved(start, name, at)
        if not any(map(path.is_relative_to, self.folders)):
            message = f"{name} lies outside the folder of this {self.owner}"
            raise error(message, at, f"Put a copy beside the {self.owner}.")
        # Reading a named pipe would wait for ever. Unlike those of Path, these tests never raise.
        if os.path.exists(path) and not (os.path.isfile(path) or os.path.isdir(path)):  # noqa: PTH110, PTH112, PTH113
            raise error(f"{name} is not an ordinary file", at, "Name a file.")
        return path


def resolved(start: Path, name: str, at: Location | None) -> Path:
    try:
        return (start / name.replace("\\", "/")).resolve()
    except (OSError, ValueError, RuntimeError):
        raise error(f"`{name[:60]}` cannot be the name of a file", at) from None
