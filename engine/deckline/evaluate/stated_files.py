"""Reads the values that a ship may give by naming a file: curves, and models such as its hull."""

from collections.abc import Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from deckline.evaluate.stated_curves import read_curve
from deckline.files.confinement import Bounds
from deckline.files.units import Dimension, Unit
from deckline.files.values import plain_word
from deckline.files.yaml_tree import place
from deckline.naval.curves import Curve
from deckline.naval.models import Model
from deckline.rules.vocabulary import Word


def read_filed(
    stated: Any, word: Word, units: Mapping[Dimension, Unit], folder: Path, bounds: Bounds | None = None
) -> tuple[Curve | Model, str]:
    """The value, and what to show as typed. A file is looked for from `folder`, and must lie within any `bounds`."""
    if bounds:
        for key, name in stated.items() if isinstance(stated, Mapping) else [("file", stated)]:
            if plain_word(str(key)) == "file" and isinstance(name, str):
                bounds.file(folder, name, place(name))
    if word.curve:
        curve = read_curve(stated, word, units, folder)
        return curve, f"{len(curve.points)} points" + (
            f" in {Path(stated).name}" if isinstance(stated, str | Path) else ""
        )
    model: Model = import_module(f"deckline.naval.{word.kind.sort}.reading").read(stated, units, folder)
    return model, str(model)
