"""The roll equation, divided by the inertia, and its solution by the classical Runge-Kutta method.

    heel'' + linear heel' + quadratic heel' |heel'| = frequency^2 (wave slope + (wind arm (1 + gust)^2 - GZ(heel)) / GM)

Angles are in radians here.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve
from deckline.naval.models import Model

# Straight lines between this many points of a spline stay within some 0.01 mm of it.
_ARM_POINTS = 1025
# In radians of the quickest swing. With more, the method damps the roll by itself, and the ship would look calm.
_LONGEST_STEP = 0.5
# The rows of the working array. Each of the four stages then adds its restoring and its quadratic term.
_HEEL, _RATE, _FORCES, _STAGES, _ROWS = 0, 1, 2, 5, 13


@dataclass(frozen=True)
class Equation(Model):
    righting_arm: Curve
    metacentric_height: float
    period: float
    linear: float
    quadratic: float
    wind_arm: float

    def __str__(self) -> str:
        return f"roll with a natural period of {self.period:.4g} s"

    @property
    def stiffness(self) -> float:
        return (2 * math.pi / self.period) ** 2

    def forcing(self, slopes: Any, gusts: Any) -> Any:
        return self.stiffness * (slopes + self.wind_arm / self.metacentric_height * (1 + gusts) ** 2)

    def restoring(self, limit: float) -> tuple[Any, Any]:
        """Angles up to the limit on either side, and the restoring term at each."""
        angles = np.linspace(-limit, limit, _ARM_POINTS)
        return angles, self.righting_arm(np.degrees(angles)) * (self.stiffness / self.metacentric_height)

    def longest_step(self, limit: float) -> float:
        """A curve that steepens with heel, or heavy damping, needs a shorter step than the period suggests."""
        angles, restoring = self.restoring(limit)
        quickest = math.sqrt(max(np.gradient(restoring, angles).max(), self.stiffness))
        return _LONGEST_STEP / max(quickest, quickest * self.quadratic * limit / 2, self.linear)


def roll_equation(arm: Curve, gm: float, period: float, linear: float, quadratic: float, wind_arm: float) -> Equation:
    if min(gm, period) <= 0:
        raise NoAnswerError("a roll equation needs a metacentric height and a period above zero")
    if min(linear, quadratic) < 0:
        raise NoAnswerError("roll damping may not be negative")
    return Equation(arm, gm, period, linear, quadratic, wind_arm)


def integrate(equation: Equation, forcing: Any, step: float, start: float, limit: float) -> tuple[Any, Any]:
    """Heel and its rate, with a row for each step and a column for each record, from rest at `start`.

    `forcing` has a row for each half step. The arm is read only within `limit` on either side, so a record means
    nothing once it has passed that.
    """
    angles, restoring = equation.restoring(limit)
    # A call of numpy costs more than its arithmetic on a few records. So every sum of a stage is one matrix product,
    # and every view is made once.
    work = np.zeros((_ROWS, forcing.shape[1]))
    states = np.zeros((len(forcing) // 2 + 1, 2, forcing.shape[1]))
    states[0, _HEEL] = start
    trial = states[0].copy()
    (heel, rate), size = trial, np.empty(forcing.shape[1])
    state, forces = work[:_FORCES], work[_FORCES:_STAGES]
    stages = [
        (work[_STAGES + 2 * n], work[_STAGES + 2 * n + 1], weights.dot)
        for n, weights in enumerate(_weights(equation, step))
    ]
    windows = np.lib.stride_tricks.sliding_window_view(np.ascontiguousarray(forcing), 3, axis=0)[::2].swapaxes(1, 2)
    interpolate, absolute, multiply = np.interp, np.absolute, np.multiply
    with np.errstate(all="ignore"):
        for window, after in zip(windows, states[1:], strict=True):
            state[...] = trial
            forces[...] = window
            for righting, drag, advance in stages:
                righting[...] = interpolate(heel, angles, restoring)
                multiply(rate, absolute(rate, size), drag)
                advance(work, trial)
            after[...] = trial
    return states[:, _HEEL], states[:, _RATE]


def _weights(equation: Equation, step: float) -> list[Any]:
    """The matrices that take the working array to the states of stages 2, 3 and 4, and to the next step's."""
    row = np.eye(_ROWS)
    states, slopes = [row[:_FORCES]], []
    for stage, (instant, reach) in enumerate([(0, 0.5), (1, 0.5), (1, 1.0), (2, 0.0)]):
        rate, righting, drag = states[-1][_RATE], row[_STAGES + 2 * stage], row[_STAGES + 2 * stage + 1]
        acceleration = row[_FORCES + instant] - righting - equation.quadratic * drag - equation.linear * rate
        slopes.append(np.array([rate, acceleration]))
        states.append(states[0] + reach * step * slopes[-1])
    return [*states[1:4], states[0] + step / 6 * (slopes[0] + 2 * slopes[1] + 2 * slopes[2] + slopes[3])]
