"""The routines for motions in head seas. A response is per metre of wave amplitude, along the wave's own frequency."""

from deckline.formula.kinds import model
from deckline.formula.routines.routine import Routine, amount, curve

_METRES, _SECONDS, _FREQUENCY = amount("m"), amount("s"), amount("rad/s")
_MOTIONS, _RESPONSE = model("motions"), curve("", "rad/s")
_UNDER_WAY = (model("hull"), _METRES, amount("m/s"), _METRES)

IN_WAVES = (
    Routine(
        "motions(hull, draught, speed, gyradius)",
        "Heave and pitch in head seas by strip theory, with the centre of gravity over the centre of buoyancy",
        "seakeeping.responses.motions",
        _UNDER_WAY,
        _MOTIONS,
    ),
    Routine(
        "motions_with_lcg(hull, draught, speed, gyradius, lcg)",
        "The same with the centre of gravity at a given x, still on an even keel",
        "seakeeping.responses.motions",
        (*_UNDER_WAY, _METRES),
        _MOTIONS,
    ),
    Routine(
        "heave_response(motions)",
        "Heave at the centre of gravity, over the wave amplitude",
        "seakeeping.responses.heave_response",
        (_MOTIONS,),
        _RESPONSE,
    ),
    Routine(
        "pitch_response(motions)",
        "Pitch over the wave amplitude",
        "seakeeping.responses.pitch_response",
        (_MOTIONS,),
        curve("deg/m", "rad/s"),
    ),
    Routine(
        "relative_response(motions, x)",
        "The undisturbed wave less the hull's rise at x, over the wave amplitude",
        "seakeeping.responses.relative_response",
        (_MOTIONS, _METRES),
        _RESPONSE,
    ),
    Routine(
        "extended_response(response, below, beyond)",
        "A response that takes these values below its first frequency and beyond its last",
        "spectra.extended_response",
        (_RESPONSE, amount(), amount()),
        _RESPONSE,
    ),
    Routine(
        "spectral_moment(response, significant_height, peak_period)",
        "The variance m0 of a response in a Bretschneider sea; the period is Tp, which is 1.4077 Tz",
        "spectra.spectral_moment",
        (_RESPONSE, _METRES, _SECONDS),
        amount("m2"),
        spreads=True,
    ),
    Routine(
        "spectral_moment_between(response, significant_height, peak_period, from, to)",
        "The part of that variance between two wave frequencies",
        "spectra.spectral_moment",
        (_RESPONSE, _METRES, _SECONDS, _FREQUENCY, _FREQUENCY),
        amount("m2"),
        spreads=True,
    ),
)
