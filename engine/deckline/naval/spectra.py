"""Spectra of sea and wind, and the variance of a response in them. Frequencies are in rad/s."""

import math
from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.answers import LacksError, NoAnswerError
from deckline.naval.curves import Curve

_SHORTEST_PERIOD, _LONGEST_PERIOD = 0.1, 200.0
# One set of panels, each 2% wide, serves for every period, so a response is read only once.
_EDGES = np.geomspace(1e-2, 1e4, 701)
_GAUSS = np.polynomial.legendre.leggauss(2)
# Below this share of the peak frequency lies less than 1e-13 of the sea's energy.
_CALM_BELOW = 0.45


def bretschneider(frequency: Any, height: Any, peak_period: Any) -> Any:
    """The spectral density in m2 s/rad, for a significant height and the period Tp."""
    peak = 2 * np.pi / peak_period
    ratio = peak / np.maximum(frequency, 1e-3 * peak)
    return 5 / 16 * height**2 / peak * ratio**5 * np.exp(-1.25 * ratio**4)


def davenport(frequency: Any, wind_speed: Any, kappa: Any) -> Any:
    """The spectral density of gusts in (m/s)2 s/rad, for the mean wind at 10 m. Their variance is 6 kappa U2."""
    scale = 600 / (np.pi * wind_speed)
    return 4 * kappa * wind_speed**2 * scale**2 * frequency / (1 + (scale * frequency) ** 2) ** (4 / 3)


def extended_response(response: Curve, below: float, beyond: float) -> Curve:
    start, end = response.start, response.end
    if start <= 0 and end == math.inf:
        return response

    def function(frequency: Any) -> Any:
        return np.select([frequency < start, frequency > end], [below, beyond], response(frequency.clip(start, end)))

    breaks = sorted({x for x in (*response.breaks, start, end) if math.isfinite(x)})
    return Curve(function, breaks=tuple(breaks), readings=response.readings + 1)


def spectral_moment(response: Curve, height: Any, peak_period: Any, low: Any = 0.0, high: Any = math.inf) -> Any:
    """The integral of the response squared times the spectrum. Each number may be an array."""
    if np.any(height < 0):
        raise NoAnswerError("a significant wave height may not be negative")
    if np.ndim(low) or np.ndim(high):
        unit = np.vectorize(_unit_moment, otypes=[float], excluded={0})(response, peak_period, low, high)
    else:
        periods, places = np.unique(peak_period, return_inverse=True)
        moments = [_unit_moment(response, period, float(low), float(high)) for period in periods.tolist()]
        unit = np.array(moments)[places].reshape(np.shape(peak_period))
    return (unit * np.square(height))[()]


@lru_cache(maxsize=1024)
def _unit_moment(response: Curve, period: float, low: float, high: float) -> float:
    """For a significant height of 1 m."""
    if not _SHORTEST_PERIOD <= period <= _LONGEST_PERIOD:
        raise NoAnswerError(
            f"a sea needs a peak period from {_SHORTEST_PERIOD:g} s to {_LONGEST_PERIOD:g} s, not {period:.6g} s"
        )
    if not 0 <= low < high:
        raise NoAnswerError("the frequencies of a spectral moment must rise, from zero or above")
    if response.starts_after(max(low, _CALM_BELOW * 2 * math.pi / period)):
        raise LacksError(response.lacks[0])
    if response.ends_before(high):
        raise LacksError(response.lacks[1])
    frequencies, weights = _squared(response, low, high)
    parts = weights * bretschneider(frequencies, 1.0, period)
    total = float(parts.sum())
    if not math.isfinite(total) or (high > _EDGES[-1] and parts[frequencies > _EDGES[-1] / 2].sum() > 1e-3 * total):
        raise NoAnswerError(
            "the response grows so fast in short waves that its variance has no limit; "
            "give a last frequency, with spectral_moment_between"
        )
    return total


@lru_cache(maxsize=64)
def _squared(response: Curve, low: float, high: float) -> tuple[Any, Any]:
    """Frequencies, and the response squared at each times its width."""
    first, last = max(low, response.start, _EDGES[0]), min(high, response.end, _EDGES[-1])
    if first >= last:
        return np.empty(0), np.empty(0)
    edges = np.unique(np.concatenate([_EDGES, response.breaks, [first, last]]).clip(first, last))
    half = np.diff(edges)[:, None] / 2
    frequencies = (edges[:-1, None] + half * (1 + _GAUSS[0])).ravel()
    return frequencies, response(frequencies) ** 2 * (half * _GAUSS[1]).ravel()
