"""The shape of a generated hull, free of its size.

Each half of the ship is a grid of stations by points from the keel up. A point holds u, the distance from amidships
over L/2; y, the half-breadth over B/2; and z, the height over the draught. The constants here are a draughtsman's
choices. The coefficients are solved for on the very triangles that become the hull, so they are exact.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from deckline.naval.answers import NoAnswerError

Array = NDArray[np.float64]

_EVEN = np.linspace(0, 1, 23)
_STATIONS = 0.2 * _EVEN + 0.8 * np.sin(_EVEN * np.pi / 2)  # closer at the ends, where the form changes fast
_BILGE = np.linspace(0, np.pi / 2, 9)
_SIDE = np.array([1 / 3, 2 / 3, 1])
_LEAST_BLOCK, _MOST_BLOCK = 0.45, 0.93
_LEAST_WATERPLANE, _MOST_WATERPLANE = 0.55, 0.985
_SHARPEST = 0.68  # the share of a triangle in the sharpest section; any more, and no Lewis form would fit it


@dataclass(frozen=True, eq=False)
class Half:
    """A station leaves the water at `slope`, curves by `flare`, and gains up to `room` in y and `overhang` in u."""

    points: Array
    slope: Array
    flare: Array
    room: Array
    overhang: Array

    def up_to(self, heights: Array) -> Array:
        """The grid, carried on to these heights above the water. The sides do not depend on where they stop."""
        u, y = self.points[:, -1, :1], self.points[:, -1, 1:2]
        room = np.maximum(self.room[:, None], 1e-12)
        spread = self.slope[:, None] * heights + self.flare[:, None] * y * heights**2
        raked = u + self.overhang[:, None] * np.tanh((np.hypot(heights, 0.25) - 0.25) / 2)
        above = np.broadcast_arrays(raked, y - self.room[:, None] * np.expm1(-spread / room), 1 + heights)
        return np.concatenate([self.points, np.stack(above, axis=-1)], axis=1)


@dataclass(frozen=True, eq=False)
class Form:
    aft: Half
    fore: Half

    @property
    def lcb(self) -> float:
        """Forward of amidships, over L."""
        (aft, aft_moment), (fore, fore_moment) = _moments(self.aft.points), _moments(self.fore.points)
        return (fore_moment - aft_moment) / (fore + aft) / 2


def facets(grid: Array) -> Array:
    """Two triangles for each cell, all turning the same way."""
    a, b, c, d = grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]
    return np.stack([a, b, c, a, c, d], axis=2).reshape(-1, 3, 3)


def _pontoon() -> Form:
    section = [(0, 0), (1, 0), (1, 1)]
    half = Half(np.array([[(u, y, z) for y, z in section] for u in np.linspace(0, 1, 11)]), *np.zeros((4, 11)))
    return Form(half, half)


@lru_cache(maxsize=256)
def ship_form(block: float, waterplane: float, forward_block: float) -> Form:
    """`waterplane` is that of the forward half."""
    if np.allclose([block, waterplane, forward_block], 1, rtol=1e-9, atol=0):
        return _pontoon()
    aft_block = 2 * block - forward_block
    for title, value, least, most in (
        ("block coefficient", block, _LEAST_BLOCK, _MOST_BLOCK),
        ("forward waterplane coefficient", waterplane, _LEAST_WATERPLANE, _MOST_WATERPLANE),
        ("forward block coefficient", forward_block, _LEAST_BLOCK, _MOST_BLOCK),
        ("block coefficient of the aft half", aft_block, _LEAST_BLOCK, _MOST_BLOCK),
    ):
        if not least <= value <= most:
            raise NoAnswerError(
                f"no hull can be generated with a {title} of {value:.4g}: "
                f"it must be from {least} to {most} (or Cb and Cwf both 1, for a pontoon)"
            )
    # What the midship section lacks of its rectangle. U-shaped bows need a full one.
    lack = max(min(max((1 - block) ** 3.5, 0.005), 0.5 * (1 - forward_block / waterplane)), 0.002)
    bilge = (lack / (1 - np.pi / 4)) ** 0.5
    waterline = _entrance(waterplane)

    def fore(sharpness: float) -> Half:
        return _forebody(waterline, bilge, forward_block, sharpness)

    def aft(run: float) -> Half:
        return _afterbody(bilge, aft_block, run)

    sharpness = _root(lambda one: _moments(fore(one).points)[0] - forward_block, 0, 6)
    if sharpness is None:
        least, most = (_moments(fore(one).points)[0] for one in (6, 0))
        raise NoAnswerError(
            f"no hull can be generated with a forward waterplane coefficient of {waterplane:.4g} and a forward block "
            f"coefficient of {forward_block:.4g}: with that waterplane the block coefficient must be from "
            f"{least:.3f} (V-shaped sections) to {most:.3f} (U-shaped)"
        )
    run = _root(lambda one: _moments(aft(one).points)[0] - aft_block, 0.05, 3)
    if run is None:
        raise NoAnswerError(f"no stern can be generated with a block coefficient of {aft_block:.4g} for the aft half")
    return Form(aft(run), fore(sharpness))


@lru_cache(maxsize=256)
def forward_block_for_lcb(block: float, waterplane: float, lcb: float) -> float:
    """The Cbf that puts the centre of buoyancy at `lcb`, which is forward of amidships, over L."""
    rate = 2.2  # a first guess at dCbf / dLCB
    forward = block + rate * lcb
    form = ship_form(block, waterplane, forward)
    for _ in range(12):
        if abs(miss := lcb - form.lcb) < 1e-7:
            return forward
        forward += rate * miss
        form = ship_form(block, waterplane, forward)
        rate *= miss / (miss - lcb + form.lcb)
    raise NoAnswerError(f"no hull can be generated with its centre of buoyancy {lcb:.2%} of its length from amidships")


def _entrance(waterplane: float) -> Array:
    """The forward waterline: hollow if it is fine, a parabola, or towards an ellipse if it is full."""
    length = np.interp(1 - waterplane, [0, 0.03, 0.1, 0.2, 0.3, 0.35], [0, 0.135, 0.41, 0.7, 0.94, 1])
    parabola = 1 - _past(1 - length) ** 2
    area = _area(parabola)
    other = np.sqrt(parabola) if waterplane > area else parabola**2
    waterline: Array = parabola + (other - parabola) * (waterplane - area) / (_area(other) - area)
    return waterline


def _forebody(waterline: Array, bilge: float, block: float, sharpness: float) -> Half:
    length = min(1.0, max(3.6 * (1 - block), 6.5 * (_area(waterline) - block)))
    along = _past(1 - length)
    vee = min(sharpness, 1) * (1 - (1 - along**2) ** (1.5 * max(sharpness, 1)))
    forefoot = 0.45 * min(sharpness, 1) * _past(1 - 0.16 * length) ** 3
    room = 1 - waterline
    return Half(*_sections(waterline, forefoot, vee, bilge), 0.5 * along**2 * room, room, 0.2 * length * along**3)


def _afterbody(bilge: float, block: float, run: float) -> Half:
    """The bottom rises to a shallow transom at the aft perpendicular. A `run` above 1 makes it finer still."""
    along = 1 - (1 - _past(1 - min(run, 1))) ** max(run, 1) ** 0.7
    transom = np.interp(block, [0.55, 0.9], [0.5, 0.62])
    waterline = 1 - (1 - transom) * (0.6 * _past(1 - min(run, 1)) ** 3 + 0.4 * along**3)
    rise = np.clip((along - 0.4) / 0.6, 0, 1)
    keel = 0.86 * rise**2 * (2 - rise)
    points, slope = _sections(waterline, keel, 0.8 * along**2 * (3 - 2 * along), bilge)
    return Half(points, slope, 0 * along, 0.5 * (1 - waterline), 0 * along)


def _sections(waterline: Array, keel: Array, vee: Array, bilge: float) -> tuple[Array, Array]:
    """Each blends a round-bilged box with a triangle. As `vee` goes to 1 the bilge grows, and then the triangle."""
    width, keel, vee = waterline[:, None], keel[:, None], vee[:, None]
    across = 1 - (1 - 0.9 * bilge) * (1 - vee) ** 2
    up = bilge / 0.9 + (0.9 - bilge / 0.9) * vee
    height = np.hstack([up * (1 - np.cos(_BILGE)), up + (1 - up) * _SIDE])
    box = 1 - across * np.append(1 - np.sin(_BILGE), 0 * _SIDE)
    upright = width**3  # at full breadth the side must meet the waterline upright
    share = _SHARPEST * vee**2
    points = np.zeros((len(_STATIONS), height.shape[1] + 1, 3))
    points[:, :, 0] = _STATIONS[:, None]
    points[:, 1:, 1] = width * ((1 - share) * box + share * height * (1 + upright * (1 - height)))
    points[:, :, 2] = keel
    points[:, 1:, 2] += (1 - keel) * height
    points[:, -1, 1], points[:, -1, 2] = waterline, 1
    return points, (width * share * (1 - upright) / (1 - keel))[:, 0]


def _past(start: float) -> Array:
    """0 up to the station `start`, then rising to 1 at the end of the ship."""
    return np.clip((_STATIONS - start) / (1 - start), 0, 1)


def _area(waterline: Array) -> float:
    return float(np.diff(_STATIONS) @ (waterline[1:] + waterline[:-1]) / 2)


def _moments(grid: Array) -> tuple[float, float]:
    """The volume between the triangles and the centre plane, and its moment about amidships."""
    u, y, z = facets(grid).T
    area = ((z[1] - z[0]) * (u[2] - u[0]) - (u[1] - u[0]) * (z[2] - z[0])) / 2
    return float(area @ y.sum(0) / 3), float(area @ (u.sum(0) * y.sum(0) + (u * y).sum(0)) / 12)


def _root(miss: Callable[[float], float], low: float, high: float) -> float | None:
    """By the Illinois method, since importing SciPy's takes twenty times as long as making a hull."""
    at_low, at_high = miss(low), miss(high)
    if at_low * at_high > 0:
        return None
    for _ in range(100):
        if abs(at_high) < 1e-11:
            return high
        new = high - at_high * (high - low) / (at_high - at_low)
        at_new = miss(new)
        low, at_low = (high, at_high) if at_new * at_high < 0 else (low, at_low / 2)
        high, at_high = new, at_new
    return None
