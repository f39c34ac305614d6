"""Units and their dimensions, as `tables/units.csv` defines them. Scales are exact."""

import csv
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from deckline.files.bundled import TABLES
from deckline.files.problems import BadValueError, suggest

# Pairs of base unit and exponent, in alphabetical order.
Dimension = tuple[tuple[str, Fraction], ...]

SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = re.compile(r"([^\W\d]+|[%°'\"′″’”])(?:\^?(-?\d)|\^\((-?\d/[1-9])\))?")


@dataclass(frozen=True)
class Unit:
    """`scale` is its size in base units. A unit that arithmetic made has no name."""

    name: str
    scale: Fraction
    dimension: Dimension

    def __hash__(self) -> int:
        return hash(self.name)

    def __mul__(self, other: "Unit") -> "Unit":
        if PLAIN in (self, other):
            return other if self == PLAIN else self
        powers = dict(self.dimension)
        for base, power in other.dimension:
            powers[base] = powers.get(base, Fraction(0)) + power
        return Unit("", self.scale * other.scale, tuple(sorted((b, p) for b, p in powers.items() if p)))

    def __pow__(self, power: Fraction | int) -> "Unit":
        """A fractional power is exact only for a unit of scale 1."""
        scale = Fraction(self.scale**power)
        return Unit("", scale, tuple((base, p * power) for base, p in self.dimension if power))

    def base(self) -> "Unit":
        """The unit of scale 1 for the same dimension."""

        def spell(powers: list[tuple[str, Fraction]]) -> list[str]:
            return [b if p == 1 else f"{b}{p}" if p.denominator == 1 else f"{b}^({p})" for b, p in powers]

        above = " ".join(spell([(b, p) for b, p in self.dimension if p > 0]))
        below = spell([(b, -p) for b, p in self.dimension if p < 0])
        return Unit("/".join([above or "1", *below]) if below else above, Fraction(1), self.dimension)

    def describe(self) -> str:
        """Such as "a length", for messages."""
        if not self.dimension:
            return "a plain number"
        word = _catalogue().measures.get(self.dimension)
        return f"{'an' if word[0] in 'aeiou' else 'a'} {word}" if word else f"a value in {self.base().name}"


PLAIN = Unit("", Fraction(1), ())


@dataclass(frozen=True)
class _Catalogue:
    units: dict[str, Unit]
    ambiguous: dict[str, str]
    measures: dict[Dimension, str]


@cache
def _catalogue() -> _Catalogue:
    known = _Catalogue({}, {}, {})
    with (TABLES / "units.csv").open(encoding="utf-8", newline="") as stream:
        for row in csv.DictReader(stream):
            symbol, spellings = row["symbol"], [row["symbol"], *filter(None, row["also"].split("|"))]
            if row["definition"]:
                factor, _, rest = row["definition"].partition(" ")
                other = _combine(rest, known, any_case=False)
                unit = Unit(symbol, Fraction(factor) * other.scale, other.dimension)
            elif row["measures"]:
                unit = Unit(symbol, Fraction(1), ((symbol, Fraction(1)),))
            else:
                known.ambiguous.update(dict.fromkeys(spellings, row["note"]))
                continue
            known.units.update(dict.fromkeys(spellings, unit))
            known.measures.setdefault(unit.dimension, row["measures"])
    return known


def _named(word: str, known: _Catalogue, any_case: bool) -> Unit:
    if word in known.units:
        return known.units[word]
    if word.lower() in known.ambiguous:
        raise BadValueError(f"the unit `{word}` is ambiguous", known.ambiguous[word.lower()])
    alike = {unit for name, unit in known.units.items() if name.lower() == word.lower()}
    if any_case and len(alike) == 1:
        return alike.pop()
    raise BadValueError(
        f"unknown unit `{word}`", suggest(word, known.units, "Units are such as m, mm, ft, m2, t, deg.")
    )


def _combine(text: str, known: _Catalogue, any_case: bool) -> Unit:
    unit, names = PLAIN, []
    for position, part in enumerate(text.split("/") if "^(" not in text else re.split(r"/(?!\d\))", text)):
        words = [word for word in re.split(r"[\s*·⋅×]+|(?<=[^\W\d])[-.](?=[^\W\d])", part) if word]
        if position and len(words) != 1:
            raise BadValueError(f"cannot read the unit `{text}`", "Put one unit after each slash, as in kg/m/s.")
        spelt = []
        for word in [] if words == ["1"] and not position else words:
            match = _FACTOR.fullmatch(word)
            if not match:
                raise BadValueError(f"cannot read the unit `{text}`", "Units are written such as m, m2, t/cm, m rad.")
            factor, power = _named(match[1], known, any_case), Fraction(match[2] or match[3] or 1)
            unit *= factor ** (-power if position else power)
            spelt.append(factor.name + (f"^({power})" if match[3] else str(power) if power != 1 else ""))
        names.append(" ".join(spelt))
    return Unit("/".join([names[0] or "1", *names[1:]]) if len(names) > 1 else names[0], unit.scale, unit.dimension)


@lru_cache(maxsize=1024)
def parse_unit(text: str, any_case: bool = True) -> Unit:
    """Read `m`, `m²`, `t/cm` or `m rad`. Formulas set `any_case` off, since there `2 S` is no time."""
    text = text.strip().translate(SUPERSCRIPTS).replace("**", "^").replace("º", "°")
    if text in ("", "-", "1"):
        return PLAIN
    if len(text) > 40:
        raise BadValueError(f"cannot read the unit `{text[:40]}...`")
    return _combine(re.sub(r"(?i)\b(long|short)[ -]ton", r"\1_ton", text), _catalogue(), any_case)


@lru_cache(maxsize=1024)
def _ratio(source: Unit, target: Unit) -> tuple[float, float]:
    if source.dimension != target.dimension:
        hint = f"Use a unit such as {target.name}." if target.name else "Leave the unit out."
        raise BadValueError(
            f"{source.name or 'this'} is {source.describe()}, where {target.describe()} is needed", hint
        )
    ratio = source.scale / target.scale
    # Dividing by 1000 is exact where multiplying by 0.001 is not.
    return (1.0, float(ratio.denominator)) if ratio.numerator == 1 else (float(ratio), 1.0)


def convert(value: Any, source: Unit, target: Unit) -> Any:
    """Express a number or an array in another unit of the same dimension."""
    times, over = _ratio(source, target)
    return value / over if over != 1 else value * times if times != 1 else value
