"""Lets a ship settle from a nearby waterline. It is quick, and gives up on one that is far gone."""

import math
from typing import Any

import numpy as np

from deckline.naval.hull.clipping import wet_moments
from deckline.naval.hull.equilibrium import Loading, trim_step
from deckline.naval.hull.mesh import Solid
from deckline.naval.hull.waterline import Waterline, water_axes

_STEPS = 60
_MOST_TURN = math.radians(4)
_MOST_TRIM = math.radians(30)
# Metres and radians. Newton's method squares it in the last step.
_DONE = 1e-5
# Metres that the water may still move anywhere along the ship. The step leaves an error of the order of its square.
_LAST_STEP = 1e-3
_FEW_STEPS = 8


def settled(solid: Solid, loading: Loading, start: Waterline, *, held: bool = False) -> Waterline | None:
    """Where it rests, free to heel unless it is `held`. None if it sinks, capsizes, or trims past 30 degrees."""
    if loading.volume >= solid.volume:
        return None
    level, trim, heel = start.level, math.radians(start.trim), math.radians(start.heel)
    most_rise = float(solid.bounds[1, 2] - solid.bounds[0, 2]) / 4
    for _ in range(_STEPS):
        axes = water_axes(trim, heel)
        m = wet_moments(solid, axes[None], np.array([level]))[0]
        volume, area = -m[2, 3], m[3, 3]
        if area < 1e-9 or abs(trim) > _MOST_TRIM or abs(heel) > math.pi / 2 + _DONE:
            return None
        gravity, flotation, excess = axes @ loading.centre, m[:2, 3] / area, volume - loading.volume
        height = volume * (level - gravity[2]) - m[2, 2] / 2
        stiffness = m[:2, :2] - np.outer(flotation, m[:2, 3]) + height * np.eye(2)
        moment = excess * (flotation - gravity[:2]) + m[:2, 2] + volume * gravity[:2]
        if stiffness[0, 0] <= 0:
            return None
        coupling = stiffness[0, 1] / stiffness[0, 0]
        against, heeling = stiffness[1, 1] - coupling * stiffness[0, 1], moment[1] - coupling * moment[0]
        # With no stability it falls the way that its moment turns it, toward its loll.
        roll = 0.0 if held else _limited(heeling / against if against > 0 else math.copysign(1, heeling))
        pitch = _limited(moment[0] / stiffness[0, 0] - coupling * roll)
        rise = min(max(-excess / area, -most_rise), most_rise)
        pivot = np.array([*flotation, level + rise]) @ axes
        trim, heel = trim + pitch, heel - roll / math.cos(trim)
        level = float(water_axes(trim, heel)[2] @ pivot)
        if max(abs(rise), abs(pitch), abs(roll)) < _DONE:
            return Waterline(level, math.degrees(trim), start.heel if held else math.degrees(heel))
    return None


def held_near(solid: Solid, loading: Loading, heels: Any, near: Any) -> tuple[Any, Any]:
    """Held at each of several heels, from a level and a trim that are close.

    Gives rows of heel, level, trim, GZ and the 16 wet moments, and which of them were found.
    """
    rows, found, busy = np.zeros((len(heels), 20)), np.zeros(len(heels), bool), np.arange(len(heels))
    levels, trims, size = near[:, 0].copy(), np.radians(near[:, 1]), np.ptp(solid.bounds, axis=0)
    for _ in range(_FEW_STEPS):
        if not len(busy) or loading.volume >= solid.volume:
            break
        axes = water_axes(trims[busy], np.radians(heels[busy]))
        m = wet_moments(solid, axes, levels[busy])
        step = trim_step(m, loading, axes, levels[busy], _MOST_TURN, size[2] / 4)
        across = (axes @ loading.centre)[:, 1]
        with np.errstate(all="ignore"):
            arm = (m[:, 1, 2] - step.rise * m[:, 1, 3] - step.turn * m[:, 0, 1]) / loading.volume + across
        sound = (m[:, 3, 3] > 1e-9) & (step.stiffness > 0) & (np.abs(trims[busy]) < _MOST_TRIM)
        done = np.abs(step.sinkage) + np.abs(step.turn) * size.max() / 2 < _LAST_STEP
        levels[busy] += step.rise
        trims[busy] += step.turn
        rows[busy] = np.column_stack([heels[busy], levels[busy], np.degrees(trims[busy]), arm, m.reshape(-1, 16)])
        found[busy] = sound & done
        busy = busy[sound & ~done]
    return rows, found


def _limited(turn: float) -> float:
    return float(min(max(turn, -_MOST_TURN), _MOST_TURN))
