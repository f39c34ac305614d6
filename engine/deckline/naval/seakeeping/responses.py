"""A ship's motions at its own size, as curves along the wave frequency in rad/s."""

import math
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve
from deckline.naval.hull.mesh import Hull
from deckline.naval.models import Model
from deckline.naval.seakeeping.equations import FREQUENCIES, solved, strips_of
from deckline.naval.seakeeping.strips import Form, cut

GRAVITY = 9.80665
# Beyond these, over the wetted length, the theory or the even keel would give a number with no meaning.
_MOST_FROUDE, _LEAST_GYRADIUS, _MOST_GYRADIUS, _MOST_LEVER = 0.6, 0.1, 0.5, 0.02
# Heave and pitch fade to nothing over the last eighth of the frequencies, so that the curves have no step.
_FADE = np.sin(np.pi / 2 * (8 * (1 - FREQUENCIES / FREQUENCIES[-1])).clip(max=1)) ** 2


@dataclass(frozen=True)
class Motions(Model):
    """`middle` is the x of the middle of the wetted `length`. `gyradius`, and `centre` from there, are shares of it."""

    form: Form = field(repr=False)
    length: float
    middle: float
    froude: float
    gyradius: float
    centre: float

    def __str__(self) -> str:
        speed = self.froude * math.sqrt(GRAVITY * self.length)
        return (
            f"strip theory in head seas at {speed:.4g} m/s, with a gyradius of {self.gyradius * self.length:.4g} m "
            f"about x = {self.lcg:.4g} m"
        )

    @property
    def lcg(self) -> float:
        return self.middle + self.centre * self.length

    @cached_property
    def _spline(self) -> Any:
        from scipy.interpolate import CubicSpline

        table = solved(self.form, self.froude, self.gyradius, self.centre)
        return CubicSpline(FREQUENCIES, table * _FADE, axis=1, bc_type="clamped")

    def rise_and_pitch(self, frequency: Any, x: float) -> tuple[Any, Any]:
        """Complex, per metre of wave and against the wave at x: the hull's rise there, and its pitch in radians."""
        scaled = np.asarray(frequency * math.sqrt(self.length / GRAVITY))
        lever, felt = (x - self.middle) / self.length, scaled < FREQUENCIES[-1]
        heave, pitch = both = np.zeros((2, *scaled.shape), complex)
        both[:, felt] = self._spline(scaled[felt]) * np.exp(-1j * scaled[felt] ** 2 * lever)
        return heave - lever * pitch, pitch / self.length


@lru_cache(maxsize=64)
def motions(hull: Hull, draught: float, speed: float, gyradius: float, lcg: float | None = None) -> Motions:
    form, length, middle = cut(hull, draught)
    unit_speed = math.sqrt(GRAVITY * length)
    if not 0 <= speed <= _MOST_FROUDE * unit_speed:
        raise NoAnswerError(
            f"strip theory needs a speed from 0 to {_MOST_FROUDE * unit_speed:.4g} m/s for this hull, "
            f"not {speed:.4g} m/s"
        )
    if not _LEAST_GYRADIUS <= gyradius / length <= _MOST_GYRADIUS:
        raise NoAnswerError(
            f"a pitch radius of gyration of {gyradius:.4g} m does not suit a wetted length of {length:.4g} m: "
            f"it must be from {_LEAST_GYRADIUS:g} to {_MOST_GYRADIUS:g} of it"
        )
    buoyancy = strips_of(form).buoyancy_centre
    centre = buoyancy if lcg is None else (lcg - middle) / length
    if not abs(centre - buoyancy) <= _MOST_LEVER:
        raise NoAnswerError(
            f"the ship would not float on an even keel with its centre of gravity at {lcg:.4g} m, "
            f"for its centre of buoyancy is at {middle + buoyancy * length:.4g} m"
        )
    return Motions(
        form, length, middle, *(round(share, 7) + 0.0 for share in (speed / unit_speed, gyradius / length, centre))
    )


def _response(function: Any) -> Curve:
    return Curve(function, 0.0, lacks=("a response below 0 rad/s", ""))


def heave_response(ship: Motions) -> Curve:
    return _response(lambda frequency: np.abs(ship.rise_and_pitch(frequency, ship.lcg)[0]))


def pitch_response(ship: Motions) -> Curve:
    return _response(lambda frequency: np.degrees(np.abs(ship.rise_and_pitch(frequency, ship.lcg)[1])))


def relative_response(ship: Motions, x: float) -> Curve:
    if not abs(x - ship.middle) <= ship.length:
        raise NoAnswerError(f"x = {x:.6g} m lies far off the ship, whose middle is at {ship.middle:.4g} m")
    return _response(lambda frequency: np.abs(1 - ship.rise_and_pitch(frequency, x)[0]))
