"""The storm against its spectra, and the records against the spectral solution and SciPy."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import quad, solve_ivp

from deckline.naval.answers import LacksError, NoAnswerError
from deckline.naval.curves import Curve, through
from deckline.naval.roll import records
from deckline.naval.roll.confidence import gamma_quantile, student_quantile
from deckline.naval.roll.equation import roll_equation
from deckline.naval.roll.storm import GUSTS, WAVES, beam_storm, phasors
from deckline.naval.spectra import bretschneider, davenport

LINEAR, SOFTENING = Curve(np.radians), Curve(lambda heel: np.sin(np.radians(2 * heel)) / 2)


def storm(height=11.0, period=16.0, wind=26.0, seed=1):
    return beam_storm(height, period, wind, 0.003, 3.0, 9.81, seed)


def run(arm=SOFTENING, sea=None, limit=60.0, count=20, length=1200.0, step=0.5, linear=0.0, quadratic=0.7):
    sea = sea or storm()
    equation = roll_equation(arm, 1.0, sea.peak_period, linear, quadratic, 0.05)
    return records.roll_records(equation, sea, 3.0, limit, count, length, 28.0, step)


def test_davenport_has_the_stated_values_and_variance():
    assert davenport(np.array([0.1, 0.5, 1.0]), 26, 0.003) == pytest.approx([24.62148, 6.195588, 2.0948], rel=1e-6)
    assert quad(davenport, 0, np.inf, (26, 0.003))[0] == pytest.approx(6 * 0.003 * 26**2)


def test_waves_and_gusts_have_the_variance_of_their_spectra():
    sea, arguments = storm(), (1228.0, 5000, range(40))
    slope = quad(lambda w: bretschneider(w, 11, 16) * w**4 / 9.81**2, 0.05, 3)[0]
    gust = 6 * 0.003 * (1 - (1 + (600 * 3 / math.pi / 26) ** 2) ** (-1 / 3))
    assert sea.wave_slopes(*arguments).var() == pytest.approx(slope, rel=0.03)
    assert sea.gusts(*arguments).var() == pytest.approx(gust, rel=0.03)
    assert (sea.wave_amplitudes(sea.frequencies(1228.0)) ** 2 / 2).sum() == pytest.approx(11**2 / 16, rel=0.001)


@pytest.mark.parametrize("source", ["wave_slopes", "gusts"])
def test_a_record_does_not_repeat_itself(source):
    for signal in getattr(storm(), source)(1228.0, 2456, range(2)):
        likeness = [np.corrcoef(signal[:-lag], signal[lag:])[0, 1] for lag in range(60, len(signal) - 300)]
        assert np.abs(likeness).max() < 0.7


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.integers(0, 10**9), st.integers(0, 5), st.integers(10, 50))
def test_phases_depend_on_the_seed_and_the_record_alone(seed, record, count):
    alone = phasors(seed, WAVES, range(record, record + 1), count)[0]
    assert np.array_equal(alone, phasors(seed, WAVES, range(6), 50)[record, :count])
    for other in ((seed + 1, WAVES, record), (seed, GUSTS, record), (seed, WAVES, record + 1)):
        assert not np.allclose(alone, phasors(*other[:2], range(other[2], other[2] + 1), count)[0])


@pytest.mark.parametrize(("period", "ratio", "height"), [(10, 0.05, 2), (16, 0.1, 8), (25, 0.2, 0)])
def test_linear_roll_has_the_spectral_deviation(period, ratio, height):
    natural = 2 * math.pi / period

    def spectrum(w, power):
        excitation = bretschneider(w, height, period) * w**4 / 9.81**2 + (0.1 / 26) ** 2 * davenport(w, 26, 0.003)
        return w**power * excitation * natural**4 / ((natural**2 - w**2) ** 2 + (2 * ratio * natural * w) ** 2)

    m0, m2 = (quad(spectrum, 0, 3, (power,), points=[natural])[0] for power in (0, 2))
    found = run(LINEAR, storm(height, period), linear=2 * ratio * natural, quadratic=0.0)
    assert records.deviation(found) == pytest.approx(math.degrees(math.sqrt(m0)), rel=0.03)
    assert records.crossings(found) / 24000 == pytest.approx(math.sqrt(m2 / m0) / (2 * math.pi), rel=0.05)


def test_a_record_matches_scipy():
    sea, duration, steps = storm(), 300.0, 600
    w, stiffness = sea.frequencies(duration), (2 * math.pi / 16) ** 2
    waves, gusts = (np.angle(phasors(1, source, range(1), len(w))[0]) for source in (WAVES, GUSTS))
    a, b = np.sqrt(2 * bretschneider(w, 11, 16) * w[0]), np.sqrt(2 * davenport(w, 26, 0.003) * w[0])

    def rates(t, state):
        heel, rate = state
        slope, wind = a * w**2 / 9.81 @ np.cos(w * t + waves), 26 + b @ np.cos(w * t + gusts)
        return rate, stiffness * (slope + 0.05 * (wind / 26) ** 2 - math.sin(2 * heel) / 2) - 0.7 * rate * abs(rate)

    times = np.linspace(0, duration, 2 * steps + 1)
    exact = np.degrees(solve_ivp(rates, (0, duration), [0, 0], t_eval=times, rtol=1e-8, atol=1e-9).y[0])
    found = records.histories(roll_equation(SOFTENING, 1, 16, 0, 0.7, 0.05), sea, 0, 60, range(1), duration, steps)
    assert np.ptp(exact) > 30
    assert found[:, 0] == pytest.approx(exact, abs=0.05)


@pytest.mark.parametrize("sea", [storm(), storm(4.0, 10.0)])
def test_halving_the_step_hardly_changes_the_deviation(sea):
    assert records.deviation(run(sea=sea, step=0.25)) == pytest.approx(records.deviation(run(sea=sea)), rel=0.001)


def test_a_steep_curve_shortens_the_step():
    steep = Curve(lambda heel: np.radians(heel) + 400 * np.radians(heel) ** 3)
    coarse, fine = (run(steep, storm(3.0), 20.0, length=100.0, step=step) for step in (1.0, 0.03))
    assert coarse.step < 0.11
    assert records.deviation(coarse) == pytest.approx(records.deviation(fine), rel=0.01)


def test_the_standard_errors_are_the_scatter_between_seeds():
    found = [run(sea=storm(6.0, seed=seed), length=300.0, count=10) for seed in range(40)]
    for value, error in ((records.deviation, records.deviation_error), (records.mean, records.mean_error)):
        assert np.mean([error(one) for one in found]) == pytest.approx(np.std([value(one) for one in found]), rel=0.3)


def test_a_capsized_record_is_a_failure_and_adds_to_no_average():
    found = run(Curve(lambda heel: np.sin(np.radians(9 * heel)) / 9), limit=20.0)
    assert (records.failures(found), records.deviation(found), records.mean(found)) == (20, None, None)
    assert records.time_at_risk(found) < 20 * 200
    worst = records.worst_record(found)
    assert abs(worst(worst.end)) == 20


def test_batches_change_nothing(monkeypatch):
    whole = run(limit=28.0, length=300.0)
    monkeypatch.setattr(records, "_STEPS_IN_MEMORY", 5000)
    parts = run(limit=28.0, length=300.0)
    assert 0 < records.failures(whole) < 20
    for measure in (records.failures, records.time_at_risk, records.deviation, records.crossings):
        assert measure(parts) == pytest.approx(measure(whole))
    assert parts.worst == pytest.approx(whole.worst)


def test_the_arm_is_not_read_past_its_end():
    with pytest.raises(LacksError, match="gz below -40 deg"):
        run(through([0, 20, 40], [0, 0.3, 0.5], odd=True, smooth=True, name="gz", unit="deg"))


@pytest.mark.parametrize(
    ("work", "message"),
    [
        (lambda: run(count=2.5), "whole number"),
        (lambda: run(step=0.0), "time step"),
        (lambda: run(step=1e-6), "steps at most"),
        (lambda: run(quadratic=-1.0), "negative"),
        (lambda: run(limit=2.0), "short of"),
        (lambda: storm(seed=0.5), "seed"),
        (lambda: storm(height=-1), "negative"),
        (lambda: roll_equation(LINEAR, -0.1, 10, 0, 0, 0), "above zero"),
        (lambda: gamma_quantile(1, 2), "share"),
    ],
)
def test_absurd_values_are_refused(work, message):
    with pytest.raises(NoAnswerError, match=message):
        work()


def test_quantiles_are_those_of_the_tables():
    assert student_quantile(0.975, 19) == pytest.approx(2.093, abs=0.001)
    assert gamma_quantile(0.975, 1) == pytest.approx(-math.log(0.025))
