"""One bad rule file for each mistake, with the whole message beside it.

After changing a message, write it anew from `bad/` with `deckline show NAME.yaml 2> NAME.txt`, and read it.
"""

from pathlib import Path

import pytest

import deckline

GALLERY = Path(__file__).with_name("bad")


@pytest.mark.parametrize("name", sorted({path.stem for path in GALLERY.glob("*.*")}))
def test_message(name, monkeypatch, refusal):
    monkeypatch.chdir(GALLERY)
    assert refusal(deckline.load, f"{name}.yaml") + "\n" == Path(f"{name}.txt").read_text(encoding="utf-8")
