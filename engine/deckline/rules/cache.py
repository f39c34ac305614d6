"""Keeps built rulebooks in the user's cache folder. Whatever goes wrong here costs time and nothing else."""

import hashlib
import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from deckline.files import bundled
from deckline.files.disk import replacing
from deckline.files.problems import DecklineError
from deckline.formula import numerics, plan
from deckline.rules.catalogue import Catalogue
from deckline.rules.reader import Reader, fingerprint
from deckline.rules.rulebook import Rulebook

_MOST_KEPT = 200


@cache
def _engine_hash() -> bytes:
    code = [path for layer in ("files", "formula", "rules") for path in (bundled.PACKAGE / layer).rglob("*.py")]
    sha = hashlib.sha256(f"{sys.version} {np.__version__}".encode())
    for path in sorted([*code, *bundled.GRAMMAR.glob("*.*"), bundled.TABLES / "units.csv"]):
        sha.update(path.read_bytes())
    return sha.digest()


def _entry(path: Path, catalogue: Catalogue, with_hull: bool) -> Path:
    if not (folder := os.environ.get("DECKLINE_CACHE")):
        from platformdirs import user_cache_dir

        folder = user_cache_dir("deckline")
    key = repr((path, catalogue.folders, bundled.ROOT, with_hull)).encode(errors="replace")
    return Path(folder) / f"{hashlib.sha256(key).hexdigest()[:32]}.rulebook"


def _is_private(status: os.stat_result) -> bool:
    """A pickle can run code, so none is trusted that somebody else could have written or put in its place."""
    return not hasattr(os, "getuid") or (status.st_uid == os.getuid() and not status.st_mode & 0o022)


def fetch(path: Path, catalogue: Catalogue, with_hull: bool = False) -> Rulebook | None:
    with suppress(Exception):
        entry = _entry(path, catalogue, with_hull)
        if not _is_private(entry.parent.stat()):
            return None
        with entry.open("rb") as stream:
            # Asked of the open file, which nobody can swap for another.
            data = stream.read() if _is_private(os.fstat(stream.fileno())) else b""
        if data[:32] != hashlib.sha256(_engine_hash() + data[32:]).digest():
            return None
        files, found, kernels, pickled = pickle.loads(data[32:])
        unchanged = all(fingerprint(file) == sha and file.resolve() == file for file, sha in files.items())
        if unchanged and all(catalogue.find(name, asker) == file for (name, asker), file in found.items()):
            numerics.BYTECODE.update(kernels)
            # So that what is in use is the last to be cleared out.
            with suppress(OSError):
                os.utime(entry)
            return pickle.loads(pickled)  # type: ignore[no-any-return]
    return None


def _kernels(book: Rulebook) -> dict[str, bytes]:
    definitions = [d for one in (book, *book.editions.values()) for d in one.definitions.values()]
    parts = [part for d in definitions for formula in d.formulas() for part in plan.walk(formula.plan)]
    return {part.code: numerics.bytecode(part.code) for part in parts if isinstance(part, plan.Kernel)}


def store(book: Rulebook, reader: Reader) -> None:
    with suppress(OSError, DecklineError, RecursionError):
        entry = _entry(reader.entry, reader.catalogue, reader.with_hull)
        data = pickle.dumps((reader.files, reader.found, _kernels(book), pickle.dumps(book)))
        entry.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        if not _is_private(entry.parent.stat()):
            return
        with replacing(entry) as scratch:
            scratch.chmod(0o600)
            scratch.write_bytes(hashlib.sha256(_engine_hash() + data).digest() + data)
        for old in sorted(entry.parent.glob("*.rulebook"), key=lambda file: -file.stat().st_mtime)[_MOST_KEPT:]:
            old.unlink()
