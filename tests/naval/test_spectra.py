"""Bretschneider's spectrum and its moments, against closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckline.naval.answers import LacksError, NoAnswerError
from deckline.naval.curves import Curve, through
from deckline.naval.spectra import bretschneider, extended_response, spectral_moment

ONE = Curve(np.ones_like)
STATED = through([0.4, 1.0], [2, 2], odd=False, smooth=False, name="response", unit="rad/s")


def share_below(frequency, period):
    return math.exp(-1.25 * (2 * math.pi / period / frequency) ** 4)


def test_check_values():
    found = bretschneider(np.array([0, 0.4, 0.6, 1.0]), 5, 10)
    assert found == pytest.approx([0, 0.058910, 3.482653, 1.002077], abs=5e-7)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.floats(0.1, 20), st.floats(0.5, 30))
def test_the_sea_has_its_height_and_its_zero_crossing_period(height, period):
    m0, m2 = (spectral_moment(response, height, period) for response in (ONE, Curve(lambda frequency: frequency)))
    assert m0 == pytest.approx(height**2 / 16, rel=1e-6)
    assert period / (2 * math.pi * math.sqrt(m0 / m2)) == pytest.approx(1.4077, abs=1e-4)


def test_rows_get_what_each_would_get_alone():
    heights, periods, response = np.array([[1.0], [2], [3]]), np.array([[9.0], [6], [9]]), Curve(np.cos)
    alone = [[spectral_moment(response, h, t)] for h, t in zip(heights[:, 0], periods[:, 0], strict=True)]
    assert spectral_moment(response, heights, periods).tolist() == alone
    found = spectral_moment(ONE, 4.0, periods, 0.0, 6 / periods)
    assert found == pytest.approx(share_below(6, 1), rel=1e-6)


def test_a_curve_that_ends_early_is_lacking_until_it_is_extended():
    with pytest.raises(LacksError, match=r"below 0\.4 rad/s"):
        spectral_moment(STATED, 4.0, 10.0)
    with pytest.raises(LacksError, match="beyond 1 rad/s"):
        spectral_moment(STATED, 4.0, 5.0)
    low, high = share_below(0.4, 10), share_below(1, 10)
    assert spectral_moment(STATED, 4.0, 10.0, 0.4, 1.0) == pytest.approx(4 * (high - low), rel=1e-6)
    expected = 9 * low + 4 * (high - low) + 1 - high
    assert spectral_moment(extended_response(STATED, 3, 1), 4.0, 10.0) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((ONE, -1.0, 8.0), "negative"),
        ((ONE, 1.0, 0.0), "peak period"),
        ((ONE, 1.0, 8.0, 2.0, 1.0), "must rise"),
        ((Curve(np.square), 1.0, 8.0), "no limit"),
    ],
)
def test_a_moment_with_no_meaning_is_refused(arguments, message):
    with pytest.raises(NoAnswerError, match=message):
        spectral_moment(*arguments)


RULES = """
vocabulary: none
symbols: {H: sea.height, T: sea.period}
inputs:
  L: {title: Length, unit: m}
  stated: {title: Response, columns: ["frequency [rad/s]", share], between: linear}
tables:
  sea:
    lookup: [keyed, keyed]
    rows: |
      height [m],period [s],count
      4,0.5,1
      8,0.6,1
rules:
  ship: {formula: "motions(fair_hull(L, L / 7, L / 18, L / 10, 0.7, 0.8, 0.7), L / 18, 5 kn, L / 4)"}
  bow: {along: "w [rad/s]", formula: "relative_response(ship, L)"}
  computed: {unit: m2, formula: "sum(spectral_moment(2 * bow, H, T))"}
  cut_short: {unit: m2, formula: "sum(spectral_moment(stated, H, T))"}
  extended: {unit: m2, formula: "sum(spectral_moment(extended_response(stated, 0, 1), H, T))"}
"""


def test_a_rule_file_sums_moments_over_seas_too_short_to_move_the_ship(load_rules):
    found = load_rules(RULES).evaluate({"L": "100 m", "stated": {"frequency [rad/s]": [0.2, 1.5], "share": [0, 2]}})
    assert (found["computed"].value, found["extended"].value) == pytest.approx((4 * 5, 5))
    assert found["cut_short"].missing == ("stated beyond 1.5 rad/s",)
