"""Lists whose items are not stated but counted by a formula. Their fields come from fallbacks."""

from dataclasses import replace
from typing import Any

import numpy as np

from deckline.evaluate.columns import NO, Column, both, collapse
from deckline.evaluate.frame import Frame, Item

MAX_ITEMS = 500


def uncountable(count: Any) -> list[tuple[Any, str]]:
    wrong = (count < 0) | (count > MAX_ITEMS) | (count != np.rint(count))
    return [(wrong, f"a list needs a whole number of items, and at most {MAX_ITEMS}")]


def add_items(frame: Frame, key: str, count: Column, rows: Any) -> None:
    """Give the `rows` that state no list as many items as were counted. The frame's facts may be another's too."""
    value, gap = count
    if value is None:
        return
    counts = np.where(both(rows, gap == 0), value, 0)
    items = [
        Item(f"{key}[{n + 1}].", {}, present, counted=True)
        for n in range(int(counts.max()))
        if (present := collapse(counts > n)) is not NO
    ]
    stated = [item for item in frame.facts.lists.get(key, ()) if not item.counted]
    frame.facts = replace(frame.facts, lists=frame.facts.lists | {key: stated + items})


def position(frame: Frame, key: str, slot: int) -> Column:
    frame.get(key)
    return np.float64(0) + sum(item.present * 1.0 for item in frame.facts.lists[key][: slot + 1]), 0
