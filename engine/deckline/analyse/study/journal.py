"""Keeps each finished ship under a hash of all that bears on its answer, so that a stale one is never found."""

import hashlib
import json
import pickle
import sys
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from deckline.analyse.study.table import Column
from deckline.analyse.study.work import Answer, Task
from deckline.evaluate.ship import Ship, Stated
from deckline.files import bundled
from deckline.files.disk import write_text
from deckline.naval.curves import Curve
from deckline.naval.models import Model
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Rulebook

FILE_NAME = ".finished.jsonl"
_CALCULATING = ("files", "naval", "formula", "rules", "evaluate", "analyse/study")


@cache
def engine_sha256() -> str:
    sha = hashlib.sha256(f"{sys.version} {version('numpy')} {version('scipy')} {version('sympy')}".encode())
    code = [path for layer in _CALCULATING for path in (bundled.PACKAGE / layer).rglob("*.py")]
    code += [bundled.PACKAGE / "analyse" / "solve" / name for name in ("edges.py", "goals.py")]
    for path in sorted([*code, *bundled.GRAMMAR.glob("*.lark"), bundled.TABLES / "units.csv"]):
        sha.update(path.read_bytes())
    return sha.hexdigest()


def ship_keys(task: Task, book: Rulebook) -> list[str]:
    columns = sorted(task.ships.columns.values(), key=lambda one: one.name)
    shared = (
        engine_sha256(),
        book.sha256,
        with_hull(book).sha256,
        # The hash of a rule set leaves out what makes an input implausible.
        [(word.key, word.range, word.whole, word.kind.choices, word.agrees_within) for word in book.vocabulary],
        _content(task.ships.base),
        [(one.heading, one.name in task.forced) for one in columns],
        [(name, column.kind.unit.name) for name, column in task.wanted],
        task.sought and (task.sought.column.heading, task.sought.span, task.sought.bound),
    )
    start = hashlib.sha256(repr(shared).encode()).hexdigest()
    rows = zip([start] * task.ships.size, *map(_cells, columns), strict=True)
    return [hashlib.sha256(repr(row).encode()).hexdigest()[:32] for row in rows]


def _content(ship: Ship) -> Any:
    def values(stated: dict[str, Stated]) -> Any:
        held = {key: one.value for key, one in stated.items()}
        # A model's description holds the hash of its file.
        return sorted(
            (key, str(one) if isinstance(one, Model) else pickle.dumps(one) if isinstance(one, Curve) else one)
            for key, one in held.items()
        )

    lists = sorted((key, list(map(values, items))) for key, items in ship.lists.items())
    return values(ship.values), lists, [(one.name, one.typed, one.rules) for one in ship.overrides]


def _cells(column: Column) -> list[Any]:
    if column.kind.fits_cell:
        return list(column.values.tolist())
    hashes = dict.fromkeys(column.values, "")
    for name in hashes:
        with suppress(OSError):
            hashes[name] = hashlib.sha256(Path(name).read_bytes()).hexdigest()
    return [(name, hashes[name]) for name in column.values]


class Journal:
    """One line for each ship, added as it is finished. A line that was cut short is passed over."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        self._answers: dict[str, Answer] = {}
        self._used: set[str] = set()
        for line in self.path.read_bytes().splitlines() if self.path.exists() else ():
            with suppress(ValueError, TypeError):
                key, *answer = json.loads(line)
                self._answers[key] = Answer(*answer)

    def find(self, key: str) -> Answer | None:
        self._used.add(key)
        return self._answers.get(key)

    def add(self, answers: Iterable[tuple[str, Answer]]) -> None:
        lasting = {key: answer for key, answer in answers if not answer.mishap}
        self._answers |= lasting
        with self.path.open("a", encoding="utf-8") as stream:
            stream.write("\n" + self._lines(lasting))

    def tidy(self) -> None:
        """Once a study is complete, forget the ships that it no longer has."""
        write_text(self.path, self._lines(key for key in self._answers if key in self._used))

    def _lines(self, keys: Iterable[str]) -> str:
        return "".join(json.dumps([key, *self._answers[key][:4]]) + "\n" for key in keys)
