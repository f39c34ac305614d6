"""Curves as values. None is ever read beyond its ends."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.answers import LacksError

_SLACK = 1e-9


@dataclass(frozen=True, eq=False)
class Curve:
    """`breaks` are where it may not be smooth. `lacks` names what would be needed below its start and past its end.

    `points` are those that were stated, if it was drawn through any. `readings` is the work of one value: how many
    curves and rows of tables are read for it.
    """

    function: Callable[[Any], Any] = field(repr=False)
    start: float = -math.inf
    end: float = math.inf
    breaks: tuple[float, ...] = field(default=(), repr=False)
    lacks: tuple[str, str] = field(default=("", ""), repr=False)
    points: tuple[tuple[float, ...], ...] = field(default=(), repr=False)
    readings: int = field(default=1, repr=False)

    def __call__(self, x: Any) -> Any:
        """The value at a number, or at each of an array."""
        along = np.atleast_1d(np.asarray(x, float))
        if self.starts_after(along.min()):
            raise LacksError(self.lacks[0])
        if self.ends_before(along.max()):
            raise LacksError(self.lacks[1])
        values = self.function(along.clip(self.start, self.end))
        if np.shape(values) != along.shape:
            values = np.broadcast_to(values, along.shape)
        return values if np.ndim(x) else float(values[0])

    def starts_after(self, x: float) -> bool:
        return bool(x < self.start - _SLACK * abs(self.start))

    def ends_before(self, x: float) -> bool:
        return bool(x > self.end + _SLACK * abs(self.end))

    def member(self, key: float) -> "Curve":
        """A single curve serves for every key."""
        return self


@dataclass(frozen=True, eq=False)
class Family(Curve):
    """Curves for several values of a key, such as displacement. Between two of them it is linear in the key."""

    members: tuple[tuple[float, Curve], ...] = field(default=(), repr=False)
    lacks_member: str = field(default="", repr=False)

    def member(self, key: float) -> Curve:
        for known, curve in self.members:
            if abs(key - known) <= _SLACK * abs(known):
                return curve
        for (below, first), (above, second) in zip(self.members, self.members[1:], strict=False):
            if below < key < above:
                share = (key - below) / (above - below)
                return _blend(first, second, share)
        raise LacksError(self.lacks_member.format(key))


@lru_cache(maxsize=256)
def _blend(first: Curve, second: Curve, share: float) -> Curve:
    a, b = first.function, second.function
    if isinstance(a, _Spline) and isinstance(b, _Spline) and np.array_equal(a.x, b.x):
        # A spline is linear in its points, so one serves for the two.
        return within([first, second], _Spline(a.x, a.y * (1 - share) + b.y * share))
    return within([first, second], lambda x: first.function(x) * (1 - share) + second.function(x) * share)


def within(curves: list[Curve], function: Callable[[Any], Any]) -> Curve:
    """A function of some curves, which reaches as far as all of them do."""
    if not curves:
        return Curve(function)
    latest, earliest = max(curves, key=lambda curve: curve.start), min(curves, key=lambda curve: curve.end)
    breaks = tuple(sorted({x for curve in curves for x in curve.breaks}))
    lacks, readings = (latest.lacks[0], earliest.lacks[1]), 1 + sum(curve.readings for curve in curves)
    return Curve(function, latest.start, earliest.end, breaks, lacks, readings=readings)


def through(xs: list[float], ys: list[float], *, odd: bool, smooth: bool, name: str, unit: str) -> Curve:
    """A cubic spline, or straight lines, through ascending points.

    An `odd` curve that is given on one side only is mirrored, unless it does not pass through the origin.
    """
    x, y = np.array(xs, float), np.array(ys, float)
    if odd and (x[0] > 0 or (x[0] == 0 and y[0] == 0)):
        x, y = (np.concatenate([-side[::-1], [0.0], side]) for side in (x[x > 0], y[x > 0]))
    lacks = f"{name} below {x[0]:g} {unit}".strip(), f"{name} beyond {x[-1]:g} {unit}".strip()
    function = _Spline(x, y) if smooth else lambda along: np.interp(along, x, y)
    return Curve(function, float(x[0]), float(x[-1]), tuple(x.tolist()), lacks, tuple(zip(xs, ys, strict=True)))


class _Spline:
    """Built on first use, since scipy is slow to import and most rule sets never read a ship's curves."""

    def __init__(self, x: Any, y: Any) -> None:
        self.x, self.y, self.spline = x, y, None

    def __call__(self, along: Any) -> Any:
        if self.spline is None:
            from scipy.interpolate import CubicSpline

            self.spline = CubicSpline(self.x, self.y)
        return self.spline(along)  # type: ignore[misc]
