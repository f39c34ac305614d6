"""How a flooded ship floats at each heel. The work for one height of G serves for others."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

from deckline.naval.damage.settling import held_near
from deckline.naval.damage.spaces import Space, merged, part
from deckline.naval.hull.clipping import wet_moments
from deckline.naval.hull.equilibrium import Loading, SinksError, afloat_at
from deckline.naval.hull.mesh import Hull, Solid, weighted
from deckline.naval.hull.waterline import water_axes

_FIRST_HEELS = np.arange(-90.0, 91.0, 10.0)
# Metres: what the curve may miss between two heels.
_MISS = 3e-4
_HALVINGS = 6
# Degrees. Within this the ship comes to rest, so the curve is sampled more closely.
_NEAR_UPRIGHT = 20
_LOPSIDED = 1e-4
# Radians. Below this change of trim, what the first order leaves out is well under a millimetre.
_SMALL_TURN = 1e-3
_MOST_TURN = 0.02
# As shares of the hull's height: where G usually is, and an upsetting arm that no change of trim could make good.
_USUAL_KG = 0.6
_HOPELESS = 0.05
# While they are sampled, rows of heel, level, trim and GZ carry their wet moments. These signs give the other side's.
_MIRRORED = np.concatenate([(-1, 1, 1, -1), np.outer((1, -1, 1, 1), (1, -1, 1, 1)).ravel()])
_NO_ROWS = np.empty((0, len(_MIRRORED)))


@lru_cache(maxsize=160)
def buoyant(hull: Hull, spaces: tuple[Space, ...]) -> Solid:
    parts: list[tuple[float, Solid]] = [(1.0, hull)]
    for share in sorted({one.permeability for one in spaces}):
        boxes = [box for one in spaces if one.permeability == share for box in one.boxes]
        parts += [(-share, part(hull, box)) for box in merged(boxes)]
    return weighted(parts)


@lru_cache(maxsize=4096)
def attitudes(hull: Hull, spaces: tuple[Space, ...], loading: Loading) -> Any:
    """Rows of heel, level, trim and GZ, as `naval.hull` signs them, for the heels at which the ship does not plunge.

    A change of KG changes the trim only a little, so it is a first-order step from one KG that serves for all.
    """
    low, high = hull.bounds[:, 2].tolist()
    anchor = replace(loading, kg=low + _USUAL_KG * (high - low))
    near, moments = _anchored(hull, spaces, anchor)
    # A ship that plunges does so with any higher G too.
    if not len(near) and (loading.kg >= anchor.kg or _lost_at_any_kg(hull, spaces, loading)):
        return near
    if len(near) and (near[0, 0], near[-1, 0]) == (-90, 90):
        rows, turn = _moved(near, moments, loading, loading.kg - anchor.kg)
        heeled = rows[np.abs(rows[:, 0]) >= _NEAR_UPRIGHT]
        upsetting = heeled[:, 3] * np.sign(heeled[:, 0]) < -_HOPELESS * (high - low)
        if loading.kg > high and upsetting.all():
            return rows
        with suppress(SinksError):
            if (far := np.abs(turn) >= _SMALL_TURN).any():
                rows[far] = _solved(buoyant(hull, spaces), loading, rows[far, 0], rows[far, 1:3])[:, :4]
            return rows
    return _anchored(hull, spaces, loading)[0]


def _lost_at_any_kg(hull: Hull, spaces: tuple[Space, ...], loading: Loading) -> bool:
    return loading.kg >= 0 and _plunges_upright(hull, spaces, replace(loading, kg=0.0))


@lru_cache(maxsize=2048)
def _plunges_upright(hull: Hull, spaces: tuple[Space, ...], loading: Loading) -> bool:
    """One heel settles it, and each is slow to solve for a ship that is all but lost."""
    return not len(_outward(buoyant(hull, spaces), loading, np.zeros(1)))


def _moved(rows: Any, m: Any, loading: Loading, rise: float) -> tuple[Any, Any]:
    heel, level, trim, arm = rows.T
    axes = water_axes(np.radians(trim), np.radians(heel))
    with np.errstate(all="ignore"):
        flotation = m[:, 0, 3] / m[:, 3, 3]
        stiffness = (m[:, 0, 0] - flotation * m[:, 0, 3] - m[:, 2, 2] / 2) / loading.volume
        stiffness += level - axes[:, 2] @ loading.centre
        turn = np.where(stiffness > 0, rise * axes[:, 0, 2] / stiffness, np.inf)
        turn = np.nan_to_num(turn, nan=_MOST_TURN).clip(-_MOST_TURN, _MOST_TURN)
        skew = (m[:, 0, 1] - flotation * m[:, 1, 3]) / loading.volume
    moved = [heel, level - flotation * turn, trim + np.degrees(turn), arm + rise * axes[:, 1, 2] - skew * turn]
    return np.column_stack(moved), turn


@lru_cache(maxsize=2048)
def _anchored(hull: Hull, spaces: tuple[Space, ...], loading: Loading) -> tuple[Any, Any]:
    intact = _intact(hull, loading)
    found = _sampled(buoyant(hull, spaces), loading, intact[:, 1:3] if len(intact) else None)
    return found[:, :4], found[:, 4:].reshape(-1, 4, 4)


@lru_cache(maxsize=256)
def _intact(hull: Hull, loading: Loading) -> Any:
    """Where every group starts from."""
    with suppress(SinksError):
        return _solved(hull, loading, _FIRST_HEELS)
    return _NO_ROWS


def _solved(solid: Solid, loading: Loading, heels: Any, near: Any = None) -> Any:
    if near is not None:
        rows, found = held_near(solid, loading, heels, near)
        if not found.all():
            rows[~found] = _solved(solid, loading, heels[~found])
        return rows
    if not (states := afloat_at(solid, loading, heels)):
        return _NO_ROWS
    rows = np.array([(s.waterline.heel, s.waterline.level, s.waterline.trim, s.gz) for s in states])
    moments = wet_moments(solid, water_axes(np.radians(rows[:, 2]), np.radians(rows[:, 0])), rows[:, 1])
    return np.column_stack([rows, moments.reshape(-1, 16)])


def _outward(solid: Solid, loading: Loading, heels: Any, near: Any = None) -> Any:
    """From upright to each side, as far as the ship floats."""
    try:
        return _solved(solid, loading, heels, near)
    except SinksError:
        rows, low, high = [_NO_ROWS], -np.inf, np.inf
    for heel in sorted(heels, key=abs):
        try:
            rows += [_solved(solid, loading, [heel])] if low < heel < high else []
        except SinksError:
            low, high = heel if heel <= 0 else low, heel if heel >= 0 else high
    return _in_order(*rows)


def _in_order(*rows: Any) -> Any:
    together = np.concatenate(rows)
    return together[together[:, 0].argsort()]


def _sampled(solid: Solid, loading: Loading, near: Any) -> Any:
    rows = _outward(solid, loading, _FIRST_HEELS, near)
    if 0 < len(rows) < len(_FIRST_HEELS):
        rows = _outward(solid, loading, np.arange(max(rows[0, 0] - 9, -90), min(rows[-1, 0] + 9, 90) + 1))
    if len(rows) < 3:
        return rows[:0]
    even = bool(np.abs(rows[:, :4:3] + rows[::-1, :4:3]).max() < _LOPSIDED)
    if even:
        rows[len(rows) // 2, 3] = 0.0
    for _ in range(_HALVINGS):
        middles = _to_halve(rows[:, 0], rows[:, 3])
        middles = middles[(middles > 0) | (not even)]
        if not len(middles):
            break
        if not len(fresh := _outward(solid, loading, middles, CubicSpline(rows[:, 0], rows[:, 1:3])(middles))):
            break
        rows = _in_order(rows, fresh, (fresh * _MIRRORED)[: len(fresh) * even])
    return rows


def _to_halve(heels: Any, arms: Any) -> Any:
    """The middles of the gaps that are too wide. A spline errs by about a sixtieth of h^3 times the jump in f'''."""
    jumps = np.pad(np.abs(np.diff(6 * CubicSpline(heels, arms).c[0])), 1, mode="edge")
    widths, middles = np.diff(heels), (heels[:-1] + heels[1:]) / 2
    rough = np.maximum(jumps[:-1], jumps[1:]) * widths**3 / 60 > _MISS
    return middles[rough | (widths > np.where(np.abs(middles) < _NEAR_UPRIGHT, 2.5, 5))]
