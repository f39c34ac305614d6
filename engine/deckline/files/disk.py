"""Reading text in the encodings that people save it in, and writing files whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from deckline.files import bundled
from deckline.files.encodings import decode
from deckline.files.problems import Location, Source, error

MAX_TEXT_BYTES = 16 * 2**20


def read_source(path: Path, label: str | None = None, named_at: Location | None = None) -> Source:
    """Read a text file. `named_at` is the place that asked for it, which is where a failure is reported."""
    source = Source.unread(path, label)
    try:
        if path.is_dir():
            raise error(f"{source.shown} is a folder", named_at, "Name a file.")
        with path.open("rb") as stream:
            data = stream.read(MAX_TEXT_BYTES + 1)
    except FileNotFoundError:
        raise error(f"there is no file {source.shown}", named_at, where_to_look(path)) from None
    except OSError as failure:
        raise error(f"cannot read {source.shown}: {failure.strerror}", named_at) from None
    if len(data) > MAX_TEXT_BYTES:
        raise error(f"{source.shown} is larger than the limit of {MAX_TEXT_BYTES >> 20} MB", named_at)
    text = decode(data, source)
    if "\0" in text:
        raise error(f"{source.shown} is not a text file", named_at, "Save it as plain text, in UTF-8.")
    return Source(source.label, text, source.path)


def where_to_look(path: Path) -> str:
    """The manual names examples by their place in a checkout, which an installed copy lacks."""
    if path.parent.parts[-2:] == ("docs", "examples") and (bundled.EXAMPLES / path.name).is_file():
        return f"Outside a checkout, write it with `deckline example {path.stem} -o {path.name}`, and name that file."
    return "Check its name and folder."


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Give a scratch file that takes the place of `path` only once it is complete."""
    target = path.resolve()
    if target.exists() and not target.is_file():
        raise error(f"cannot write {path}: it is not an ordinary file", hint="Name a file.")
    scratch = target.with_name(f".{target.stem[:80]}.{os.urandom(4).hex()}.part{target.suffix}")
    try:
        scratch.touch(exist_ok=False)
        yield scratch
        if target.exists():
            shutil.copymode(target, scratch)
        scratch.replace(target)
    except OSError as failure:
        hint = "" if target.parent.is_dir() else f"Make the folder {path.parent} first."
        raise error(f"cannot write {path}: {failure.strerror or failure}", hint=hint) from None
    finally:
        if scratch.exists():
            scratch.unlink()


def write_text(path: Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="\n")
