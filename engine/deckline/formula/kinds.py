"""The kinds of value that a formula can have, and how each is held in a column of numbers."""

import datetime
import hashlib
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from deckline.files.units import PLAIN, Unit
from deckline.naval.curves import Curve
from deckline.naval.models import Model

Shape = Literal["number", "flag", "text", "date", "list", "curve", "model"]
Value = float | bool | str | datetime.date | Curve | Model

_WORDS = {"flag": "a yes or no", "text": "a text", "date": "a date", "list": "a list", "curve": "a curve"}
_TEXTS: dict[float, str] = {}


@dataclass(frozen=True)
class Kind:
    """`choices` is None for a text that may be anything.

    A curve's values are in `unit`. It runs `along` another, and may be one of a `family` that a third tells apart.
    A model is of some `sort`, such as a hull.
    """

    shape: Shape
    unit: Unit = PLAIN
    choices: tuple[str, ...] | None = None
    along: Unit | None = None
    family: Unit | None = None
    sort: str = ""

    @property
    def fits_cell(self) -> bool:
        """Whether it is one value that can be typed, or shown in a column."""
        return self.shape not in ("curve", "model")

    def describe(self) -> str:
        if self.shape == "model":
            return f"a {self.sort}"
        return self.unit.describe() if self.shape == "number" else _WORDS[self.shape]


NUMBER, FLAG, DATE = Kind("number"), Kind("flag"), Kind("date")


def number(unit: Unit) -> Kind:
    return Kind("number", unit)


def model(sort: str) -> Kind:
    return Kind("model", sort=sort)


def several(kind: Kind) -> Kind:
    """What `together` makes of values of this kind."""
    return model(f"set, each {kind.describe()}")


def encode(value: Value) -> Any:
    """A text is held as a hash, so that cached rules and any fleet agree on its code without sharing a table."""
    if isinstance(value, float):
        return np.float64(value)
    if isinstance(value, bool):
        return np.bool_(value)
    if isinstance(value, str):
        code = float(int.from_bytes(hashlib.blake2b(value.encode(errors="replace"), digest_size=6).digest()))
        _TEXTS[code] = value
        return np.float64(code)
    if isinstance(value, Curve | Model):
        return value
    return np.float64(value.toordinal() if isinstance(value, datetime.date) else value)


def decode(held: Any, kind: Kind) -> Value:
    match kind.shape:
        case "curve" | "model":
            return held  # type: ignore[no-any-return]
        case "flag":
            return bool(held)
        case "date":
            return datetime.date.fromordinal(int(held))
        case "text":
            if float(held) not in _TEXTS:
                for choice in kind.choices or ():
                    encode(choice)
            return _TEXTS[float(held)]
    return float(held) + 0.0  # never a negative zero
