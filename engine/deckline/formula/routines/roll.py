"""The routines for roll in a beam storm, and for the confidence that its records give."""

from deckline.formula.kinds import Kind, model
from deckline.formula.routines.routine import Routine, amount, curve

_PLAIN, _METRES, _SECONDS, _DEGREES = amount(), amount("m"), amount("s"), amount("deg")
_STORM, _EQUATION, _RECORDS = model("storm"), model("roll equation"), model("roll records")


def _of_records(name: str, summary: str, gives: Kind) -> Routine:
    return Routine(f"records_{name}(records)", summary, f"roll.records.{name}", (_RECORDS,), gives)


ROLLING = (
    Routine(
        "beam_storm(significant_height, peak_period, wind_speed, kappa, highest_frequency, gravity, seed)",
        "Bretschneider waves and Davenport gusts, with phases that depend only on the seed and the record's number",
        "roll.storm.beam_storm",
        (_METRES, _SECONDS, amount("m/s"), _PLAIN, amount("rad/s"), amount("m/s2"), _PLAIN),
        _STORM,
    ),
    Routine(
        "roll_equation(gz, gm, period, linear_damping, quadratic_damping, wind_arm)",
        "Roll in one degree of freedom; each damping is over the inertia, and the arm is that of the mean wind",
        "roll.equation.roll_equation",
        (curve("m", "deg"), _METRES, _SECONDS, amount("1/s"), _PLAIN, _METRES),
        _EQUATION,
    ),
    Routine(
        "roll_records(equation, storm, first_heel, failure_angle, count, length, discarded_start, longest_step)",
        "Records by Runge-Kutta, each of which fails if it reaches the angle on either side",
        "roll.records.roll_records",
        (_EQUATION, _STORM, _DEGREES, _DEGREES, _PLAIN, _SECONDS, _SECONDS, _SECONDS),
        _RECORDS,
    ),
    _of_records("failures", "How many records failed, in the discarded start or after it", _PLAIN),
    _of_records("time_at_risk", "The time that all the records ran, from the discarded start to any failure", _SECONDS),
    _of_records("mean", "The mean heel of the records that did not fail", _DEGREES),
    _of_records("deviation", "The standard deviation of their heel", _DEGREES),
    _of_records("mean_error", "The standard error of that mean, from the scatter between the records", _DEGREES),
    _of_records("deviation_error", "The standard error of that deviation", _DEGREES),
    _of_records("crossings", "How often those records rise through their means, all told", _PLAIN),
    Routine(
        "worst_record(records)",
        "Heel along time in the record that fails soonest, or else heels furthest",
        "roll.records.worst_record",
        (_RECORDS,),
        curve("deg", "s"),
    ),
    Routine(
        "student_quantile(share, degrees_of_freedom)",
        "The value below which that share of Student's t distribution lies",
        "roll.confidence.student_quantile",
        (_PLAIN, _PLAIN),
        _PLAIN,
    ),
    Routine(
        "gamma_quantile(share, shape)",
        "The same for the gamma distribution of scale 1, which bounds the mean of a Poisson count",
        "roll.confidence.gamma_quantile",
        (_PLAIN, _PLAIN),
        _PLAIN,
    ),
)
