"""A ship that has lost the buoyancy of some spaces. Its weight and centre of gravity stay as they were."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve
from deckline.naval.damage.attitudes import attitudes, buoyant
from deckline.naval.damage.groups import Group, check_hull
from deckline.naval.damage.settling import settled
from deckline.naval.hull.equilibrium import Loading, SinksError, afloat
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.waterline import Waterline
from deckline.naval.models import Model

# Degrees: a ship that has a righting arm here rests upright.
_UPRIGHT = 1e-6


@dataclass(frozen=True)
class Flooded(Model):
    """Heels here are positive toward the list. A waterline's own is positive to starboard."""

    hull: Hull
    group: Group
    loading: Loading

    def __str__(self) -> str:
        return f"{self.loading.displacement:.6g} t at a KG of {self.loading.kg:.4g} m, flooded in {self.group.name}"

    @cached_property
    def side(self) -> int:
        """1 for starboard, which a ship with no list takes too, and -1 for port."""
        rows = attitudes(self.hull, self.group.spaces, self.loading)
        return -1 if (rows[rows[:, 0] == 0, 3] > 1e-9).any() else 1

    @cached_property
    def rows(self) -> Any:
        """Heel, level, trim and GZ."""
        rows = attitudes(self.hull, self.group.spaces, self.loading)
        return (rows * (self.side, 1, 1, self.side))[:: self.side] + 0.0

    @cached_property
    def arms(self) -> CubicSpline:
        return CubicSpline(self.rows[:, 0], self.rows[:, 3])

    @cached_property
    def rest(self) -> float | None:
        """The least heel beyond which it has a righting arm."""
        if not len(self.rows):
            return None
        if self.arms(_UPRIGHT) > 0:
            return 0.0
        roots = self.arms.roots(extrapolate=False)
        return next((float(at) for at in roots if 0 < at < 90 - _UPRIGHT and self.arms(at, 1) > 0), None)

    @cached_property
    def floats(self) -> bool:
        return bool(len(self.rows)) and bool(self.rest is not None or self.rows[-1, 0] == 90)

    def waterline(self, heel: float | None) -> Waterline | None:
        """Held at a heel. None if it does not float there."""
        if heel is None or not self.floats:
            return None
        if abs(heel) > 90:
            raise NoAnswerError(f"a flooded ship is worked to a heel of 90 deg, and not to {heel:.6g} deg")
        heels = self.rows[:, 0]
        level, trim = (float(np.interp(heel, heels, self.rows[:, n])) for n in (1, 2))
        near = Waterline(level, trim, self.side * heel)
        solid = buoyant(self.hull, self.group.spaces)
        try:
            return settled(solid, self.loading, near, held=True) or afloat(solid, self.loading, near.heel).waterline
        except SinksError:
            return None


@lru_cache(maxsize=2048)
def flooded(
    hull: Hull, group: Group, displacement: float, lcg: float, tcg: float, kg: float, density: float
) -> Flooded:
    check_hull(group, hull)
    if min(displacement, density) <= 0:
        raise NoAnswerError("a ship needs a displacement and a density that are above zero")
    return Flooded(hull, group, Loading(displacement, lcg, kg, density, 0.0 - tcg))


def floats(ship: Flooded) -> bool:
    return ship.floats


def plunges(ship: Flooded) -> bool:
    return not ship.floats and ship.loading.volume < buoyant(ship.hull, ship.group.spaces).volume


def capsizes(ship: Flooded) -> bool:
    return ship.floats and ship.rest is None


def flooded_gz(ship: Flooded) -> Curve | None:
    """It ends short of 90 degrees at a heel beyond which the ship plunges."""
    if not ship.floats:
        return None
    heels = ship.rows[:, 0].tolist()
    low, high = (
        f"righting arms beyond {end:g} deg" + ", where the flooded ship plunges" * (abs(end) < 90)
        for end in (heels[0], heels[-1])
    )
    return Curve(ship.arms, heels[0], heels[-1], tuple(heels), (low, high))


def flooded_heel(ship: Flooded) -> float | None:
    return ship.rest


def flooded_side(ship: Flooded) -> str | None:
    return ("starboard" if ship.side > 0 else "port") if ship.floats else None


def flooded_trim(ship: Flooded) -> float | None:
    return water.trim if (water := ship.waterline(ship.rest)) else None


def flooded_draught(ship: Flooded, x: float, heel: float) -> float | None:
    return float(water.draught_at(x)) if (water := ship.waterline(heel)) else None
