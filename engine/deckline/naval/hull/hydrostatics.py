"""What a hull's form gives at a waterline."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.clipping import Immersion, cut, immersion
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.triangles import area_vectors, split
from deckline.naval.hull.waterline import Waterline


@dataclass(frozen=True)
class Hydrostatics:
    """Places are in the ship's axes. `km` and `kml` are the z of the metacentres, and mean most when upright.

    `aft_end`, `fore_end` and `breadth` are the waterline's. `entrance` runs from its fore end to where it first has
    its full breadth, to within a thousandth.
    """

    volume: float
    lcb: float
    tcb: float
    kb: float
    waterplane_area: float
    lcf: float
    bm: float
    bml: float
    km: float
    kml: float
    aft_end: float
    fore_end: float
    breadth: float
    entrance: float
    wetted_area: float

    @property
    def length(self) -> float:
        return self.fore_end - self.aft_end


class Profile(NamedTuple):
    """An area seen from the side, with the x and z of its centre, which are nan if there is no area."""

    area: float
    x: float
    z: float


@lru_cache(maxsize=1024)
def hydrostatics(hull: Hull, waterline: Waterline) -> Hydrostatics:
    """Raises NoAnswerError if the water does not cut the hull."""
    wet = immersion(hull, waterline)
    if wet.volume <= 0 or wet.waterplane_area <= 0:
        where = "below" if wet.volume <= 0 else "above"
        low, high = hull.bounds[:, 2]
        raise NoAnswerError(f"the waterline lies {where} the hull, which reaches from {low:.4g} m to {high:.4g} m")
    plating, _, edges, _ = split(hull.triangles, waterline.height_of(hull.triangles))
    xs, across = edges[:, :, 0], edges @ waterline.axes[1]
    bm, bml = wet.transverse_inertia / wet.volume, wet.longitudinal_inertia / wet.volume
    kb, up = wet.centre[2], float(waterline.axes[2, 2])
    return Hydrostatics(
        wet.volume,
        *wet.centre,
        waterplane_area=wet.waterplane_area,
        lcf=wet.waterplane_centre[0],
        bm=bm,
        bml=bml,
        km=kb + bm * up,
        kml=kb + bml * up,
        aft_end=float(xs.min()),
        fore_end=float(xs.max()),
        breadth=float(np.ptp(across)),
        entrance=float(xs.max() - _shoulder(xs, across)),
        wetted_area=float(np.linalg.norm(area_vectors(plating), axis=1).sum()),
    )


def _shoulder(xs: Any, across: Any) -> Any:
    short = np.minimum(across.max() - across, across - across.min())
    return xs[short <= np.ptp(across) / 2000].max()


@lru_cache(maxsize=1024)
def forward_of(hull: Hull, waterline: Waterline, x: float) -> Immersion:
    """The immersed volume and the waterplane forward of `x`, as for Cbf and Cwf."""
    return immersion(cut(hull, x=(x, math.inf)), waterline)


def side_above(hull: Hull, waterline: Waterline, aft: float = -math.inf, fore: float = math.inf) -> Profile:
    """The side area above an upright waterline, between two x if they are given, as for the area of the bow."""
    return _profile(hull, waterline, -1, aft, fore)


def side_below(hull: Hull, waterline: Waterline, aft: float = -math.inf, fore: float = math.inf) -> Profile:
    """The same under water."""
    return _profile(hull, waterline, 1, aft, fore)


def _profile(hull: Hull, waterline: Waterline, side: int, aft: float, fore: float) -> Profile:
    if waterline.heel:
        raise NoAnswerError("side area is measured with the ship upright")
    port = hull.triangles[hull.areas[:, 1] > 0]
    port = split(port, side * waterline.height_of(port))[0]
    port = split(port, aft - port[:, :, 0])[0]
    port = split(port, port[:, :, 0] - fore)[0]
    x, width, low, high = hull.hidden_sides.T
    left, right = (x - width / 2).clip(aft, fore), (x + width / 2).clip(aft, fore)
    low, high = (np.minimum if side > 0 else np.maximum)([low, high], waterline.draught_at(x))
    areas = np.concatenate([area_vectors(port)[:, 1], -(right - left) * (high - low)])
    centres = np.concatenate([port.mean(axis=1)[:, ::2], np.stack([left + right, low + high], axis=1) / 2])
    area = float(areas.sum())
    return Profile(area, *(areas @ centres / area).tolist()) if area > 0 else Profile(0.0, math.nan, math.nan)


def breadth_at(hull: Hull, x: float) -> float:
    """The greatest breadth of the section at `x`."""
    if not len(segments := hull.section(x)):
        raise _off_the_hull(x, *hull.bounds[:, 0])
    return float(np.ptp(segments[:, :, 0]))


def depth_at(hull: Hull, x: float) -> float:
    """The height of the deck at side above the baseline, on the lower side."""
    aft, fore = hull.deck_edge[0, [0, -1], 0]
    if not aft - 1e-6 <= x <= fore + 1e-6:
        raise _off_the_hull(x, aft, fore)
    return min(float(np.interp(x, edge[:, 0], edge[:, 2])) for edge in hull.deck_edge)


def _off_the_hull(x: float, aft: float, fore: float) -> NoAnswerError:
    return NoAnswerError(f"x = {x:.5g} m is off the hull, which runs from {aft:.5g} m to {fore:.5g} m")
