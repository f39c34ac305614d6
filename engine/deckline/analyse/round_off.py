"""Tells a difference between two columns from round-off."""

from typing import Any

import numpy as np

from deckline.formula.numerics import TOLERANCE


def difference(a: Any, b: Any) -> Any:
    """Zero within the engine's tolerance, and NaN where either is."""
    return np.where(abs(a - b) <= TOLERANCE * np.maximum(abs(a), abs(b)), 0.0, a - b)
