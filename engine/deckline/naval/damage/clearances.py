"""What stays above the water of a flooded ship."""

from functools import lru_cache
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

from deckline.naval.answers import NoAnswerError
from deckline.naval.damage.flooding import Flooded
from deckline.naval.hull.hydrostatics import side_above
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.triangles import split
from deckline.naval.hull.waterline import water_axes


@lru_cache(maxsize=32)
def deck_at_side(hull: Hull, deck: float) -> Any:
    """Points round a level deck at this height, and along the hull's own deck wherever that is lower."""
    if deck <= hull.bounds[0, 2]:
        raise NoAnswerError(f"a deck at {deck:.6g} m is not above the keel")
    edge = hull.deck_edge.reshape(-1, 3)
    level = split(hull.triangles, hull.triangles[:, :, 2] - deck)[2].reshape(-1, 3)
    return np.concatenate([edge[edge[:, 2] <= deck], level])


def deck_clearance(ship: Flooded, deck: float, heel: float) -> float | None:
    water = ship.waterline(heel)
    return float(water.height_of(deck_at_side(ship.hull, deck)).min()) if water else None


def immersion_heel(ship: Flooded, x: float, y: float, z: float) -> float | None:
    """A ship that plunges at some heel takes every point under there."""
    if not ship.floats:
        return None
    heel, level, trim, _ = ship.rows.T
    ups = water_axes(np.radians(trim), np.radians(ship.side * heel))[:, 2]
    height = CubicSpline(heel, ups @ (x, -ship.side * abs(y), z) - level)
    if height(0) <= 0:
        return 0.0
    return float(next((at for at in height.roots(extrapolate=False) if at > 0), heel[-1]))


def flooded_side_area(ship: Flooded) -> float | None:
    return side_above(ship.hull, water).area if (water := ship.waterline(0.0)) else None


def flooded_side_lever(ship: Flooded) -> float | None:
    """Upright, with the draught under the area's centre."""
    if not (water := ship.waterline(0.0)) or not (side := side_above(ship.hull, water)).area:
        return None
    return side.z - float(water.draught_at(side.x)) / 2
