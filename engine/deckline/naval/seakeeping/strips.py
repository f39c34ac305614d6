"""A hull under water, cut into stations and freed of its size."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.triangles import split
from deckline.naval.seakeeping.sections import LEVELS

_EVEN = np.linspace(-1, 1, 31)
# Over the wetted length, from its middle. They lie closer at the ends, where the form changes fast.
STATIONS = (0.5 * _EVEN + 0.5 * np.sin(_EVEN * np.pi / 2)) / 2
_INSIDE = 1e-6
# The share of the outer envelope that may be open water, as between twin skegs.
_MOST_HOLLOW = 0.1


@dataclass(frozen=True)
class Form:
    """Each station's draught and half-breadths, over the wetted length and rounded, so similar hulls are equal."""

    offsets: bytes

    @property
    def draughts(self) -> Any:
        return np.frombuffer(self.offsets).reshape(len(STATIONS), -1)[:, 0]

    @property
    def half_breadths(self) -> Any:
        return np.frombuffer(self.offsets).reshape(len(STATIONS), -1)[:, 1:]


@lru_cache(maxsize=64)
def cut(hull: Hull, draught: float) -> tuple[Form, float, float]:
    """The form on an even keel, its wetted length, and the x of the middle of that length."""
    low, high = hull.bounds[:, 2]
    wet = split(hull.triangles, hull.triangles[:, :, 2] - draught)[0][:, :, 0]
    if not wet.size or draught > high + 1e-9:
        raise NoAnswerError(
            f"a draught of {draught:.6g} m misses the hull, which reaches from {low:.4g} m to {high:.4g} m"
        )
    length, middle = float(np.ptp(wet)), float(wet.max() + wet.min()) / 2
    cuts = [hull.section(x) for x in middle + length * (1 - _INSIDE) * STATIONS]
    segments = np.full((len(cuts), max(map(len, cuts)), 2, 2), draught, float)
    for row, one in zip(segments, cuts, strict=True):
        row[: len(one)] = one
    draughts = (draught - segments[..., 1].min(axis=(1, 2))).clip(0)
    heights = draught - draughts[:, None] * LEVELS.clip(_INSIDE, 1 - _INSIDE)
    half_breadths, envelope = _half_breadths(segments, heights)
    if draughts @ half_breadths.sum(axis=1) < (1 - _MOST_HOLLOW) * (draughts @ envelope.sum(axis=1)):
        raise NoAnswerError(
            "motions can be worked out for a single hull only, and this one has water between its sides"
        )
    offsets = np.column_stack([draughts, half_breadths]) / length
    return Form((offsets.round(8) + 0.0).tobytes()), length, middle


def _half_breadths(segments: Any, heights: Any) -> tuple[Any, Any]:
    """Half the breadth of solid at each station and height, and half the breadth over all."""
    above = segments[:, None, :, :, 1] > heights[:, :, None, None]
    station, level, number = np.nonzero(above[..., 0] != above[..., 1])
    (y0, z0), (y1, z1) = segments[station, number].transpose(1, 2, 0)
    ys = y0 + (y1 - y0) * (heights[station, level] - z0) / (z1 - z0)
    solid, port, starboard = np.zeros((3, *heights.shape))
    np.add.at(solid, (station, level), ys * np.sign(z1 - z0))
    np.maximum.at(port, (station, level), ys)
    np.maximum.at(starboard, (station, level), -ys)
    return solid.clip(0) / 2, (port + starboard) / 2
