"""Irregular waves and gusts as sums of cosines with seeded phases."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.models import Model
from deckline.naval.spectra import bretschneider, davenport

WAVES, GUSTS = 0, 1
# The sum repeats only after this many lengths of a record, so the end of a record is far from its own start too.
_REPEAT = 2


@dataclass(frozen=True)
class Storm(Model):
    height: float
    peak_period: float
    wind_speed: float
    kappa: float
    highest_frequency: float
    gravity: float
    seed: int

    def __str__(self) -> str:
        return f"waves of {self.height:.4g} m and a wind of {self.wind_speed:.4g} m/s, from seed {self.seed}"

    def frequencies(self, duration: float) -> Any:
        spacing = 2 * math.pi / (_REPEAT * duration)
        return spacing * np.arange(1, max(int(self.highest_frequency / spacing), 1) + 1)

    def wave_amplitudes(self, frequencies: Any) -> Any:
        return np.sqrt(2 * bretschneider(frequencies, self.height, self.peak_period) * frequencies[0])

    def wave_slopes(self, duration: float, intervals: int, records: range) -> Any:
        """In radians, in deep water. Like `gusts`, it has a row for each record and a column for each instant."""
        frequencies = self.frequencies(duration)
        slopes = self.wave_amplitudes(frequencies) * frequencies**2 / self.gravity
        return summed(slopes * phasors(self.seed, WAVES, records, len(frequencies)), intervals)

    def gusts(self, duration: float, intervals: int, records: range) -> Any:
        """The wind speed less its mean, over the mean."""
        if not self.wind_speed:
            return np.zeros((len(records), intervals + 1))
        frequencies = self.frequencies(duration)
        shares = np.sqrt(2 * davenport(frequencies, self.wind_speed, self.kappa) * frequencies[0]) / self.wind_speed
        return summed(shares * phasors(self.seed, GUSTS, records, len(frequencies)), intervals)


def beam_storm(
    height: float, peak_period: float, wind_speed: float, kappa: float, highest: float, gravity: float, seed: float
) -> Storm:
    if min(height, wind_speed, kappa) < 0:
        raise NoAnswerError("a storm's wave height, wind speed and kappa may not be negative")
    if min(peak_period, gravity) <= 0 or highest * peak_period <= 2 * math.pi:
        raise NoAnswerError("a storm needs gravity and a peak period above zero, and frequencies beyond its peak")
    if not 0 <= seed <= 1e9 or seed % 1:
        raise NoAnswerError(f"a seed is a whole number from 0 to 1,000,000,000, not {seed:.12g}")
    return Storm(height, peak_period, wind_speed, kappa, highest, gravity, int(seed))


@lru_cache(maxsize=4)
def phasors(seed: int, source: int, records: range, count: int) -> Any:
    """exp(i phase). Each record has a stream of its own, so more records or more frequencies alter none before them."""
    # The raw bits, since numpy promises to keep those from release to release.
    bits = np.array([np.random.PCG64([seed, source, record]).random_raw(count) for record in records])
    return np.exp(2j * np.pi * (bits / 2.0**64))


def summed(components: Any, intervals: int) -> Any:
    """The sums of the cosines at evenly spaced instants, from the start of the record to its end."""
    points = _REPEAT * intervals
    spectrum = np.zeros((len(components), points // 2 + 1), complex)
    spectrum[:, 1 : components.shape[1] + 1] = components / 2
    return np.fft.irfft(spectrum, points, norm="forward")[:, : intervals + 1]
