"""Many records of roll in one storm, and their statistics. A record ends when it fails, and then adds to no average."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.curves import Curve, through
from deckline.naval.models import Model
from deckline.naval.roll.equation import Equation, integrate
from deckline.naval.roll.storm import Storm

MAX_RECORDS, MAX_STEPS, MAX_STEPS_IN_ALL = 10_000, 200_000, 30_000_000
# A step takes about as long for a few records as for one, so even long ones go several at a time.
_STEPS_IN_MEMORY, _LEAST_TOGETHER = 500_000, 10


@dataclass(frozen=True, eq=False)
class Records(Model):
    """Means, variances and crossings are those of the records that did not fail. Angles are in degrees."""

    seed: int
    step: float
    count: int
    time_at_risk: float
    means: Any
    variances: Any
    crossings: int
    worst: Any

    def __str__(self) -> str:
        return f"{self.count} records from seed {self.seed}, in steps of {self.step:.3g} s"


def roll_records(
    equation: Equation,
    storm: Storm,
    start: float,
    limit: float,
    count: float,
    length: float,
    discarded: float,
    step: float,
) -> Records:
    if not 1 <= count <= MAX_RECORDS or count % 1:
        raise NoAnswerError(f"the number of records is a whole number from 1 to {MAX_RECORDS:,}, not {count:g}")
    if abs(start) >= limit:
        raise NoAnswerError("a record must start short of its failure angle")
    step = min(step, equation.longest_step(math.radians(limit)))
    duration, steps = length + discarded, _steps(length, discarded, step, storm.highest_frequency)
    if count * steps > MAX_STEPS_IN_ALL:
        raise NoAnswerError(f"the records may have {MAX_STEPS_IN_ALL:,} steps in all; take fewer, or shorter ones")
    step, width = duration / steps, max(_STEPS_IN_MEMORY // steps, _LEAST_TOGETHER)
    first = math.ceil(2 * discarded / step)
    means, variances, crossings, at_risk, worst = [], [], 0, 0.0, []
    for lowest in range(0, int(count), width):
        batch = range(lowest, min(lowest + width, int(count)))
        heels = histories(equation, storm, start, limit, batch, duration, steps)
        within = np.abs(heels) < limit
        failed, ends = ~within.all(axis=0), within.argmin(axis=0)
        at_risk += float(np.where(failed, (ends * step / 2 - discarded).clip(0), length).sum())
        kept = heels[first:, ~failed]
        means.append(kept.mean(axis=0))
        variances.append(kept.var(axis=0))
        above = kept > means[-1]
        crossings += int(np.count_nonzero(above[1:] & ~above[:-1]))
        severity = np.where(failed, limit + len(heels) - ends, np.abs(heels).max(axis=0))
        n = severity.argmax()
        worst.append((severity[n], heels[: ends[n] + 1 if failed[n] else None, n].clip(-limit, limit)))
    shown = max(worst, key=lambda one: one[0])[1]
    return Records(
        storm.seed, step, int(count), at_risk, np.concatenate(means), np.concatenate(variances), crossings, shown
    )


def _steps(length: float, discarded: float, step: float, highest_frequency: float) -> int:
    from scipy.fft import next_fast_len

    if discarded < 0 or not 0 < step < length:
        raise NoAnswerError("a time step lies between zero and the record's length, and the start may not be negative")
    # The quickest wave needs two steps to its period, or it would pass for a slower one.
    least = (length + discarded) / min(step, math.pi / highest_frequency)
    if least > MAX_STEPS:
        raise NoAnswerError(f"a record may have {MAX_STEPS:,} steps at most; take more records, and shorter ones")
    return int(next_fast_len(math.ceil(least), real=True))


def histories(
    equation: Equation, storm: Storm, start: float, limit: float, records: range, duration: float, steps: int
) -> Any:
    """Heel, with a row for each half step and a column for each record."""
    forcing = equation.forcing(
        storm.wave_slopes(duration, 2 * steps, records), storm.gusts(duration, 2 * steps, records)
    )
    heel, rate = integrate(equation, forcing.T, duration / steps, math.radians(start), math.radians(limit))
    heels = np.empty((2 * steps + 1, len(records)))
    heels[::2] = heel
    # Hermite's cubic between the steps, so that a peak there is not missed.
    heels[1::2] = (heel[:-1] + heel[1:]) / 2 + duration / steps / 8 * (rate[:-1] - rate[1:])
    return heels * (180 / math.pi)


def failures(records: Records) -> float:
    return float(records.count - len(records.means))


def time_at_risk(records: Records) -> float:
    return records.time_at_risk


def crossings(records: Records) -> float:
    return float(records.crossings)


def mean(records: Records) -> float | None:
    return float(records.means.mean()) if len(records.means) else None


def deviation(records: Records) -> float | None:
    return math.sqrt(_squares(records).mean()) if len(records.means) else None


def mean_error(records: Records) -> float | None:
    return _standard_error(records.means) if len(records.means) > 1 else None


def deviation_error(records: Records) -> float | None:
    if len(records.means) < 2:
        return None
    squares = _squares(records)
    return _standard_error(squares) / (2 * math.sqrt(squares.mean())) if squares.any() else 0.0


def worst_record(records: Records) -> Curve:
    times = np.arange(len(records.worst)) * records.step / 2
    return through(times.tolist(), records.worst.tolist(), odd=False, smooth=False, name="the record", unit="s")


def _squares(records: Records) -> Any:
    """Each record's mean square about the mean of them all."""
    return records.variances + (records.means - records.means.mean()) ** 2


def _standard_error(values: Any) -> float:
    return float(values.std(ddof=1) / math.sqrt(len(values)))
