import datetime

import pytest

from deckline.files.problems import BadValueError
from deckline.files.units import parse_unit
from deckline.files.values import format_number, parse_date, parse_flag, parse_number, parse_quantity, split_heading

METRE = parse_unit("m")


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("245.279 m", 245.279),
        ("12mm", 0.012),
        ("408 ft", 124.3584),
        ("14 ft 4 in", 4.3688),
        ("14' 4\"", 4.3688),
        ("-0 ft 6 in", -0.1524),
        ("−1.5 m", -1.5),
        ("12,5 m", 12.5),
        ("0,500 m", 0.5),
        ("1,234.5 mm", 1.2345),
        ("1.234,5 mm", 1.2345),
        ("1\u00a0234 mm", 1.234),
        ("1e3 mm", 1),
        ("024 m", 24),
    ],
)
def test_lengths_as_people_type_them(text, metres):
    assert parse_quantity(text, METRE) == pytest.approx(metres, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("100", "has no unit"),
        ("1,234 mm", "decimals or thousands"),
        ("nan m", "not a number"),
        ("inf m", "not a number"),
        ("1e999 m", "too large"),
        ("1e308 km", "too large"),
        ("1.2.3 m", "not a number"),
        ("1_000 m", "unit"),
        ("12 t", "is a mass"),
        ("10-12 m", "unit"),
        ("12 m 5 cm", "unit"),
    ],
)
def test_a_doubtful_length_is_refused(text, message):
    with pytest.raises(BadValueError, match=message):
        parse_quantity(text, METRE)


def test_a_stated_unit_wins_over_the_implied_one():
    assert parse_quantity("10", METRE, parse_unit("ft")) == 3.048
    assert parse_quantity("10 m", METRE, parse_unit("ft")) == 10


def test_a_known_decimal_mark_settles_the_doubt():
    assert [parse_number("1,234", ","), parse_number("1,234", "."), parse_number("1.234", ",")] == [1.234, 1234, 1234]


@pytest.mark.parametrize(
    "text", ["2015-06-30", "30.6.2015", "30/06/2015", "6/30/2015", "30th June 2015", "Jun 30, 2015", "2015-06-30 00:00"]
)
def test_dates(text):
    assert parse_date(text) == datetime.date(2015, 6, 30)


@pytest.mark.parametrize(("text", "message"), [("01/02/2005", "two dates"), ("2015-02-30", "not a"), ("2015", "not a")])
def test_a_doubtful_date_is_refused(text, message):
    with pytest.raises(BadValueError, match=message):
        parse_date(text)


def test_flags():
    assert [parse_flag(text) for text in ("Yes", "TRUE", "NO", "0")] == [True, True, False, False]
    with pytest.raises(BadValueError):
        parse_flag("maybe")


def test_headings():
    assert [split_heading(text) for text in ("length [m]", "length (ft)", "length")] == [
        ("length", "m"),
        ("length", "ft"),
        ("length", None),
    ]


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.1 + 0.2, "0.3"), (-0.0, "0"), (3006.0, "3006"), (123456789012.0, "123456789012"), (1.5e-7, "1.5e-7")],
)
def test_numbers_are_shown_without_noise(value, text):
    assert format_number(value) == text
