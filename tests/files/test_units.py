import csv

import pint
import pytest

from deckline.files.bundled import TABLES
from deckline.files.problems import BadValueError
from deckline.files.units import convert, parse_unit

with (TABLES / "units.csv").open(encoding="utf-8", newline="") as stream:
    ROWS = [row for row in csv.DictReader(stream) if row["measures"] or row["definition"]]

# Where Pint spells a unit otherwise. Any other symbol must mean the same to both.
IN_PINT = {"m2": "m**2", "m3": "m**3", "LT": "long_ton", "ST": "short_ton", "kn": "knot", "%": "percent"}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def in_base_units(registry, text, unit):
    """How many of Deckline's base units Pint finds in one of its own `text`."""
    base = registry.Unit("")
    for name, power in unit.dimension:
        base *= registry.Unit(name) ** float(power)
    return registry.Quantity(1, text).to(base).magnitude


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["symbol"])
def test_each_factor_agrees_with_pint(registry, row):
    unit = parse_unit(row["symbol"])
    expected = in_base_units(registry, IN_PINT.get(row["symbol"], row["symbol"]), unit)
    assert float(unit.scale) == pytest.approx(expected, rel=1e-14)
    assert all(parse_unit(spelling) == unit for spelling in filter(None, row["also"].split("|")))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("t/cm", "t/cm"),
        ("LT/in", "long_ton/in"),
        ("ft²", "ft**2"),
        ("ft^3", "ft**3"),
        ("kg/m/s2", "kg/m/s**2"),
        ("m rad", "m*rad"),
        ("ft·LT", "ft*long_ton"),
        ("ft-deg", "ft*deg"),
        ("1/s", "1/s"),
        ("long tons", "long_ton"),
        ("ft^(1/2)", "ft**0.5"),
    ],
)
def test_compound_units_agree_with_pint(registry, ours, theirs):
    unit = parse_unit(ours)
    assert float(unit.scale) == pytest.approx(in_base_units(registry, theirs, unit), rel=1e-14)
    assert parse_unit(unit.name) == unit


@pytest.mark.parametrize("text", ["ton", "tons", "Tons", "ton/in", "ft ton"])
def test_a_bare_ton_is_ambiguous(text):
    with pytest.raises(BadValueError, match="ambiguous") as caught:
        parse_unit(text)
    assert "LT for the long ton" in caught.value.hint


def test_case_is_forgiven_only_where_it_cannot_matter():
    assert parse_unit("MM") == parse_unit("mm")
    assert parse_unit("kn").dimension != parse_unit("kN").dimension
    with pytest.raises(BadValueError):
        parse_unit("KN")


def test_millimetres_convert_without_round_off():
    assert all(convert(float(n), parse_unit("mm"), parse_unit("m")) == float(f"{n}e-3") for n in range(3000))


def test_another_dimension_is_refused():
    with pytest.raises(BadValueError, match="t is a mass, where a length is needed"):
        convert(1.0, parse_unit("t"), parse_unit("m"))
