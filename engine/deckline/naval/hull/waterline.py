"""The surface of the water, in the ship's axes."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError


def water_axes(trim: Any, heel: Any) -> Any:
    """Rows of level forward, level to port and up, in the ship's axes, for angles in radians or arrays of them.

    The ship heels about its own x axis, which then trims in a vertical plane. So trim has a meaning at any heel.
    """
    st, ct, sh, ch = np.sin(trim), np.cos(trim), np.sin(heel), np.cos(heel)
    rows = np.stack([ct, st * sh, st * ch, 0 * st, ch, -sh, -st, ct * sh, ct * ch], axis=-1)
    return rows.reshape(*np.shape(trim), 3, 3)


@dataclass(frozen=True)
class Waterline:
    """`level` is the water's height above the origin, so `Waterline(d)` is an even keel at the draught d.

    `trim` is in degrees, bow down, and `heel` in degrees, starboard down.
    """

    level: float
    trim: float = 0.0
    heel: float = 0.0

    @classmethod
    def at(cls, draught: float, x: float = 0.0, trim: float = 0.0, heel: float = 0.0) -> "Waterline":
        """The waterline that has this draught on the centreline at `x`."""
        return cls(float(cls(0.0, trim, heel).height_of((x, 0.0, draught))), trim, heel)

    @property
    def axes(self) -> Any:
        return water_axes(math.radians(self.trim), math.radians(self.heel))

    def height_of(self, points: Any) -> Any:
        """How far a point, or each of an array, is above the water."""
        return np.asarray(points, float) @ self.axes[2] - self.level

    def draught_at(self, x: Any, y: Any = 0.0) -> Any:
        """The z of the water."""
        up = self.axes[2]
        if abs(up[2]) < 1e-9:
            raise NoAnswerError("a ship on its side has no draught")
        return (self.level - up[0] * x - up[1] * y) / up[2]
