import os
import subprocess
import sys

import pytest

from deckline.rules import cache
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook

BODY = "vocabulary: none\nrules:\n  y: {formula: 6 * 7}\n"
# Each stores the entry again and again, and must find it whole whichever of them stored it last.
RACE = """
import sys
from pathlib import Path
from deckline.rules import cache
from deckline.rules.catalogue import Catalogue
from deckline.rules.reader import Reader
path = Path(sys.argv[1])
book = cache.fetch(path, Catalogue())
print(flush=True), input()
for _ in range(100):
    cache.store(book, Reader(path, Catalogue()))
    assert cache.fetch(path, Catalogue()).sha256 == book.sha256
"""


@pytest.fixture
def stored(write_rules, tmp_path, monkeypatch):
    monkeypatch.setenv("DECKLINE_CACHE", str(tmp_path / "cache"))
    load_rulebook(path := write_rules(BODY))
    assert cache.fetch(path, Catalogue())
    return path, next((tmp_path / "cache").iterdir())


def test_two_processes_share_it(stored):
    path, entry = stored
    words, pipe = [sys.executable, "-c", RACE, path], subprocess.PIPE
    pair = [subprocess.Popen(words, stdin=pipe, stdout=pipe) for _ in range(2)]
    assert [one.stdout.readline().strip() for one in pair] == [b"", b""]
    for one in pair:
        os.write(one.stdin.fileno(), b"\n")
    for one in pair:
        one.communicate(timeout=60)
    assert ([one.returncode for one in pair], list(entry.parent.iterdir())) == ([0, 0], [entry])


@pytest.mark.skipif(not hasattr(os, "getuid"), reason="there are no Unix permissions here")
@pytest.mark.parametrize("what", ["folder", "group", "file", "owner"])
def test_nothing_is_unpickled_that_another_could_have_written(what, stored, monkeypatch):
    path, entry = stored
    if what == "owner":
        monkeypatch.setattr(os, "getuid", lambda: entry.stat().st_uid + 1)
    else:
        (entry if what == "file" else entry.parent).chmod(0o770 if what == "group" else 0o707)
    opened = []
    monkeypatch.setattr(cache.pickle, "loads", opened.append)
    assert (cache.fetch(path, Catalogue()), opened) == (None, [])
