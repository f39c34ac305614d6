"""Single values as people type them: numbers, quantities, dates, and yes or no."""

import datetime
import math
import re
from functools import lru_cache

from deckline.files.problems import BadValueError
from deckline.files.units import Unit, convert, parse_unit

NOT_GIVEN = frozenset({"", "-", "–", "—", "n/a", "na", "#n/a", "null"})
# With a letter that is typed for 0 or 1, which would otherwise be taken for the start of a unit.
MISTYPED_NUMBER = r"[0-9][0-9.]*([oO]|[lI](?=\.?[0-9]))[0-9.oOlI]*(?!\w)"
MISTYPED_HINT = "Look for a letter in place of a digit."

_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "−": "-", "–": "-"})
_PLAIN_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?")
_QUANTITY = re.compile(r"([+-]?[.,]?\d(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_FEET_AND_INCHES = re.compile(r"""(-?)(\d+)\s*(?:ft|feet|['′’])[\s-]*(\d+(?:\.\d+)?)\s*(?:in|inch|inches|["″”]|'')""")
_HEADING = re.compile(r"(.*?)\s*(?:\[(.*)\]|\((.*)\))", re.DOTALL)
_FLAGS = dict.fromkeys(["yes", "y", "true", "1"], True) | dict.fromkeys(["no", "n", "false", "0"], False)
_NAMED_MONTHS = ("%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y")


def parse_number(text: str, decimal: str | None = None) -> float:
    """`decimal` is the decimal mark, where the rest of the file has shown which it is."""
    plain = text
    if decimal == "," or not _PLAIN_NUMBER.fullmatch(text):
        plain = _without_grouping(text.translate(_SPACES).strip(), decimal)
        if not _PLAIN_NUMBER.fullmatch(plain):
            raise BadValueError(f"`{text[:40]}` is not a number", "Write it in digits, such as 12.5.")
    if not math.isfinite(value := float(plain)):
        raise BadValueError(f"`{text[:40]}` is too large a number")
    return value


def _without_grouping(text: str, decimal: str | None) -> str:
    if decimal is None and re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", text):
        hint = f"Write {text.replace(',', '')} or {text.replace(',', '.')}, whichever is meant."
        raise BadValueError(f"the comma in `{text}` could mark decimals or thousands", hint)
    for mark, others in [(",", ". '’"), (".", ", '’")][:: 1 if decimal == "," else -1]:
        if re.fullmatch(rf"[+-]?[1-9]\d{{0,2}}([{others}])\d{{3}}(\1\d{{3}})*([{mark}]\d*)?", text):
            return re.sub(f"[{others}]", "", text).replace(mark, ".")
        if mark == decimal == "," and "." not in text:
            break
    return text.replace(",", ".")


def split_quantity(text: str, decimal: str | None = None) -> tuple[float, Unit | None]:
    """The number in `245.3 m` or `14 ft 4 in`, and its unit if it has one."""
    number, _, rest = text.partition(" ")
    if decimal != "," and rest.isalpha() and _PLAIN_NUMBER.fullmatch(number):
        return parse_number(number), parse_unit(rest)
    text = text.translate(_SPACES).strip()
    if len(text) < 100 and (match := _FEET_AND_INCHES.fullmatch(text)):
        return (int(match[2]) * 12 + float(match[3])) * (-1 if match[1] else 1), parse_unit("in")
    if match := re.match(f"[+-]?{MISTYPED_NUMBER}", text[:40]):
        raise BadValueError(f"`{match[0]}` is not a number", MISTYPED_HINT)
    if not (match := _QUANTITY.fullmatch(text)):
        raise BadValueError(f"`{text[:40]}` is not a number", "Write it in digits, such as 12.5.")
    return parse_number(match[1], decimal), parse_unit(match[2]) if match[2] else None


def parse_quantity(text: str, unit: Unit, implied: Unit | None = None, decimal: str | None = None) -> float:
    """The value in `unit`. A bare number is in the `implied` unit, which a heading or the file has stated."""
    number, typed = split_quantity(text, decimal)
    typed = typed or implied
    if typed is None and unit.name:
        raise BadValueError(f"{text.strip()} has no unit", f"Write it with one, such as `{text.strip()} {unit.name}`.")
    if not math.isfinite(value := float(convert(number, typed, unit)) if typed else number):
        raise BadValueError(f"`{text[:40]}` is too large a number")
    return value


def parse_flag(text: str) -> bool:
    if (flag := _FLAGS.get(text.strip().lower())) is None:
        raise BadValueError(f"`{text[:40]}` is neither yes nor no", "Write yes or no.")
    return flag


def parse_date(text: str) -> datetime.date:
    text = re.sub(r"[T ]\d\d:\d\d[\d:.]*Z?$", "", text.strip())
    readings: list[tuple[int, int, int]] = []
    if match := re.fullmatch(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)", text):
        readings = [(int(match[1]), int(match[2]), int(match[3]))]
    elif match := re.fullmatch(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})", text):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        # Nobody who writes dots puts the month first.
        readings = [(year, second, first)] + [(year, first, second)] * (match[2] != ".")
    dates = set()
    for reading in readings:
        try:
            dates.add(datetime.date(*reading))
        except ValueError:
            continue
    words = " ".join(re.sub(r"(?<=\d)(st|nd|rd|th)\b|[-,.]", " ", text).split())
    for pattern in () if readings else _NAMED_MONTHS:
        try:
            dates.add(datetime.datetime.strptime(words, pattern).date())
        except ValueError:
            continue
    if len(dates) > 1:
        raise BadValueError(f"`{text}` could be two dates", f"Write {' or '.join(sorted(map(str, dates)))}.")
    if not dates:
        raise BadValueError(f"`{text[:40]}` is not a date", "Write year, month and day, such as 2015-06-30.")
    return dates.pop()


def split_heading(text: str) -> tuple[str, str | None]:
    """`length [m]` as its name and its unit."""
    match = _HEADING.fullmatch(text.strip()[:300])
    return (match[1], match[2] or match[3] or "") if match else (text.strip(), None)


def name_and_unit(text: str) -> tuple[str, str | None]:
    """As `split_heading`, but the unit may also be the last word: `gz_m`, `Length, m`."""
    name, unit = split_heading(text)
    if unit is None and (match := re.fullmatch(r"(.*?[^\s_,])[\s_,]+([^\s_,]+)", name[:300])):
        try:
            return (match[1], match[2]) if parse_unit(match[2]).name else (name, None)
        except BadValueError:
            pass
    return name, unit


def heading(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


@lru_cache(maxsize=4096)
def plain_word(text: str) -> str:
    """A key or a choice without the case, spacing and hyphens in which people differ."""
    return re.sub(r"[\W_]+", "_", text.lower()).strip("_")


def format_number(value: float, digits: int = 8) -> str:
    """At most `digits` significant figures, though whole digits are never dropped."""
    if 10**digits <= abs(value) + 0.5 < 1e15:
        return f"{value:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value + 0.0:.{digits}g}")


def format_quantity(value: float, unit: str, digits: int = 8) -> str:
    return f"{format_number(value, digits)} {unit}".rstrip()


def format_bounds(low: float | None, high: float | None, unit: str, digits: int = 7) -> str:
    """Empty if there is neither."""
    ends = (("at least", low), ("at most", high))
    return " and ".join(f"{word} {format_quantity(end, unit, digits)}" for word, end in ends if end is not None)
