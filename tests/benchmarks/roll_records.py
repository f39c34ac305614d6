"""Roll records, beside one call of SciPy's `solve_ivp` for each record at like accuracy.

Run as `python tests/benchmarks/roll_records.py`. Times are CPU times.
"""

import math
import time

import numpy as np
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline

from deckline.naval.curves import through
from deckline.naval.roll import records, storm
from deckline.naval.roll.equation import roll_equation
from deckline.naval.spectra import davenport

LENGTH, START, STEPS, COUNT, LIMIT = 1200.0, 28.0, 2500, 20, 60.0
DURATION, PERIOD, GM, DAMPING, WIND_ARM = LENGTH + START, 16.0, 1.0, 0.9, 0.05
HEELS = np.arange(0.0, 91, 5)
ARM = through(list(HEELS), list(GM / 2 * np.sin(np.radians(2 * HEELS))), odd=True, smooth=True, name="gz", unit="deg")
EQUATION = roll_equation(ARM, GM, PERIOD, 0.0, DAMPING, WIND_ARM)
STORM = storm.beam_storm(11.0, PERIOD, 26.0, 0.003, 3.0, 9.81, 1)
TIMES = np.linspace(0, DURATION, 2 * STEPS + 1)


def summed_forcing(record):
    """Equations 3 and 4 as they are printed."""
    w, one = STORM.frequencies(DURATION), range(record, record + 1)
    slopes = STORM.wave_amplitudes(w) * w**2 / STORM.gravity
    gusts = np.sqrt(2 * davenport(w, STORM.wind_speed, STORM.kappa) * w[0]) / STORM.wind_speed
    waves, winds = (np.angle(storm.phasors(1, source, one, len(w))[0]) for source in (storm.WAVES, storm.GUSTS))
    return lambda t: EQUATION.forcing(slopes @ np.cos(w * t + waves), gusts @ np.cos(w * t + winds))


def tabled_forcing(record):
    """The same from Deckline's own FFT, through a spline."""
    arguments = DURATION, 2 * STEPS, range(record, record + 1)
    return CubicSpline(TIMES, EQUATION.forcing(STORM.wave_slopes(*arguments), STORM.gusts(*arguments))[0])


def by_scipy(forcing, tolerance):
    def rates(t, state):
        heel, rate = state
        righting = EQUATION.stiffness / GM * ARM.function(math.degrees(heel))
        return rate, forcing(t) - DAMPING * rate * abs(rate) - righting

    return np.degrees(solve_ivp(rates, (0, DURATION), [0, 0], t_eval=TIMES, rtol=tolerance, atol=tolerance / 10).y[0])


def timed(work, repeats):
    times = []
    for _ in range(repeats):
        storm.phasors.cache_clear()
        began = time.process_time()
        work()
        times.append(time.process_time() - began)
    return min(times)


def main():
    exact = by_scipy(summed_forcing(0), 1e-9)

    def error(heels):
        return np.std(heels - exact) / np.std(exact)

    own = error(records.histories(EQUATION, STORM, 0, LIMIT, range(1), DURATION, STEPS)[:, 0])
    each = {}
    for count in (COUNT, 10 * COUNT):
        seconds = timed(lambda n=count: records.roll_records(EQUATION, STORM, 0, LIMIT, n, LENGTH, START, 0.5), 7)
        each[count] = seconds / count
        print(f"Deckline, {count} records: {seconds:.3f} s, {each[count] * 1000:.2f} ms each, error {own:.1e}")
    for name, forcing in (("sums of cosines", summed_forcing), ("a spline of the FFT", tabled_forcing)):
        # The tightest tolerance that is still less accurate than Deckline, so the doubt goes to SciPy.
        tolerance = 1e-3
        while error(by_scipy(forcing(0), tolerance / 2)) > own:
            tolerance /= 2
        seconds = timed(lambda f=forcing, t=tolerance: by_scipy(f(0), t), 3)
        ratios = ", ".join(f"{seconds / one:.0f} times at {count} records" for count, one in each.items())
        missed = error(by_scipy(forcing(0), tolerance))
        print(f"solve_ivp, {name}, rtol {tolerance:.1e}: {seconds * 1000:.0f} ms each, error {missed:.1e}; {ratios}")


if __name__ == "__main__":
    main()
