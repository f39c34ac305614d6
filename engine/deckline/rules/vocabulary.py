"""The keys that a ship file may use, and how each one's value is read."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from deckline.files import values
from deckline.files.problems import BadValueError, Problem, listing, suggest
from deckline.files.units import PLAIN, Unit, parse_unit
from deckline.files.values import NOT_GIVEN, format_number, format_quantity, plain_word
from deckline.files.yaml_tree import Map, Text
from deckline.formula.kinds import Kind, Value, model, number

RESERVED_KEYS = ("format", "units", "overrides", "conditions")
NO_ITEMS = ("none", "no", "[]")


class CurveForm(NamedTuple):
    """How a curve is stated and drawn. `columns` names its variable, its value and, for a family, its key."""

    columns: tuple[str, ...]
    odd: bool
    smooth: bool


class Allowance(NamedTuple):
    """A share of a value if it is `relative`, and otherwise an amount in the value's unit."""

    amount: float
    relative: bool

    def is_exceeded(self, stated: Any, worked: Any) -> Any:
        return abs(stated - worked) > self.amount * (abs(worked) if self.relative else 1)


@dataclass(frozen=True)
class Word:
    """One key. A list has `fields`; `item` is what formulas call one of its items.

    `remembers` maps the keys on which this value depends to the keys that keep what they were when it was stated.
    `above_conditions` names a key whose value at the top of a ship file this one keeps, if a condition replaces it.
    `if_silent` holds the vocabulary's own `fallback` and `default`, as written.
    """

    key: str
    title: str
    kind: Kind
    meaning: str = ""
    range: tuple[float, float] | None = None
    whole: bool = False
    also: tuple[str, ...] = ()
    example: str = ""
    item: str = ""
    named_by: str = ""
    none_if_zero: str = ""
    fields: "Vocabulary | None" = None
    curve: CurveForm | None = None
    remembers: tuple[tuple[str, str], ...] = ()
    above_conditions: str = ""
    if_silent: tuple[tuple[str, Any], ...] = field(default=(), compare=False, repr=False)
    agrees_within: Allowance | None = None

    @property
    def may_name_file(self) -> bool:
        return not self.kind.fits_cell

    def read(self, text: str, implied: Unit | None = None, decimal: str | None = None) -> Value:
        value = read_value(text, self.kind, implied, decimal)
        if isinstance(value, float):
            self.check(value)
        return value

    def check(self, value: float) -> None:
        if self.range and not self.plausible(value):
            shown = format_quantity(value, self.kind.unit.name)
            raise BadValueError(
                f"{shown} is not plausible", f"It should lie {self.span}. Check the figure and its unit."
            )
        if self.whole and not value.is_integer():
            raise BadValueError(f"{format_number(value)} is not a whole number")

    def item_label(self, choice: str, number: int) -> str:
        """The start of an item's flat names, such as `bridge_2_`."""
        return f"{plain_word(choice or self.item)}_" + f"{number}_" * (number > 1 or not choice)

    def plausible(self, value: float) -> bool:
        low, high = self.bounds
        return low <= value <= high

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """The range, with room for the round-off of a change of unit."""
        low, high = self.range or (-1e300, 1e300)
        return low - abs(low) * 1e-9, high + abs(high) * 1e-9

    @property
    def span(self) -> str:
        low, high = self.range or self.bounds
        return f"between {format_number(low)} and {format_quantity(high, self.kind.unit.name)}"


def is_blank(value: Any, kind: Kind) -> bool:
    if isinstance(value, str):
        return not value or (
            len(value) < 6
            and value.strip().lower() in NOT_GIVEN
            and (kind.shape, kind.choices) != ("text", None)
            and value not in (kind.choices or ())
        )
    return value is None


def read_value(text: str, kind: Kind, implied: Unit | None = None, decimal: str | None = None) -> Value:
    match kind.shape:
        case "curve" | "model":
            raise BadValueError(f"{kind.describe()} cannot be given as one value", "State it in the ship file.")
        case "number":
            return values.parse_quantity(text, kind.unit, implied, decimal)
        case "flag":
            return values.parse_flag(text)
        case "date":
            return values.parse_date(text)
    if kind.choices is None or text in kind.choices:
        return str(text)
    squeezed = plain_word(text).replace("_", "")
    for choice in kind.choices:
        if plain_word(choice).replace("_", "") == squeezed:
            return choice
    hint = f"{suggest(text, kind.choices)} The choices are {listing(kind.choices)}."
    raise BadValueError(f"`{text[:40]}` is not one of the choices", hint.strip())


@dataclass(frozen=True)
class ItemField:
    """A flat name such as `bridge_2_length`: the field of the second item that is a bridge."""

    list_word: Word
    choice: str
    number: int
    word: Word

    @property
    def label(self) -> str:
        return self.list_word.item_label(self.choice, self.number)


@dataclass(frozen=True)
class Vocabulary:
    words: dict[str, Word] = field(default_factory=dict)

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words.values())

    @cached_property
    def spellings(self) -> dict[str, Word]:
        return {plain_word(name): word for word in self for name in word.also} | {plain_word(w.key): w for w in self}

    def find(self, key: str) -> Word | None:
        return self.words.get(key) or self.spellings.get(plain_word(key))

    def find_flat(self, key: str) -> ItemField | None:
        for list_word in self:
            if not (fields := list_word.fields):
                continue
            named = fields.words[list_word.named_by].kind.choices if list_word.named_by else ()
            for choice in (*(named or ()), ""):
                match = re.fullmatch(rf"{plain_word(choice or list_word.item)}_?([1-9]\d?)?_(\w+)", plain_word(key))
                if match and (word := fields.find(match[2])) and not (choice and word.key == list_word.named_by):
                    return ItemField(list_word, choice, int(match[1] or 1), word)
        return None

    def candidates(self, key: str) -> list[str]:
        """The keys that a mistyped one could have been meant for."""
        flat = [
            f"{plain_word(choice)}_{name}"
            for word in self
            if word.fields and word.named_by
            for choice in word.fields.words[word.named_by].kind.choices or ()
            if plain_word(key).startswith(plain_word(choice)[:3])
            for name in word.fields.words
        ]
        return [*self.words, *(name for word in self for name in word.also), *flat]

    def nearest(self, key: str) -> str:
        return suggest(plain_word(key), [*self.candidates(key), *RESERVED_KEYS])


def read_word(key: Text, entry: Map, problems: list[Problem]) -> Word:
    """An entry that has passed the schema."""
    place, kind, limits = key.location, Kind(entry.field("type", "number")), None
    fields = curve = allowance = None
    try:
        if key in RESERVED_KEYS:
            raise BadValueError(f"`{key}` has its own meaning in a ship file", "Choose another name.")
        if "fields" in entry:
            kind = Kind("list")
            fields = Vocabulary({str(k): read_word(k, v, problems) for k, v in entry.field("fields").items()})
            if "item" not in entry:
                raise BadValueError(
                    f"the list `{key}` lacks `item`", "Say what one item is called, as in `item: tank`."
                )
            if "named_by" in entry and entry.field("named_by") not in fields.words:
                fields = None
                raise BadValueError("`named_by` must name one of the fields", "Name the field that has choices.")
        elif "columns" in entry:
            place = entry.field("columns").location
            names, units = zip(*map(values.split_heading, entry.field("columns")), strict=True)
            along, unit, *family = (parse_unit(text or "") for text in units)
            kind = Kind("curve", unit, along=along, family=family[0] if family else None)
            curve = CurveForm(names, entry.field("symmetry") == "odd", entry.field("between") != "linear")
        elif entry.field("type") == "hull":
            kind = model("hull")
        elif "choices" in entry:
            kind = Kind("text", choices=tuple(map(str, entry.field("choices"))))
        elif "unit" in entry:
            place = entry.field("unit").location
            kind = number(parse_unit(entry.field("unit")))
        if "range" in entry:
            place = entry.field("range").location
            low, high = (values.parse_quantity(end, kind.unit, kind.unit) for end in entry.field("range"))
            if low > high:
                raise BadValueError("the range runs downward", "Write the least value first.")
            limits = low, high
        if stated := entry.field("agrees_within"):
            place, relative = stated.location, stated.endswith("%")
            allowance = Allowance(values.parse_quantity(stated, PLAIN if relative else kind.unit), relative)
    except BadValueError as fault:
        problems.append(fault.at(place))

    def text(name: str) -> str:
        return str(entry.field(name, ""))

    return Word(
        key=str(key),
        title=text("title"),
        kind=replace(kind, shape=str(kind.shape)),  # type: ignore[arg-type]
        meaning=text("meaning"),
        range=limits,
        whole=text("whole") in ("true", "yes"),
        also=tuple(map(str, entry.field("also", ()))),
        example=text("example"),
        item=text("item"),
        named_by=text("named_by"),
        none_if_zero=text("none_if_zero"),
        fields=fields,
        curve=curve,
        remembers=tuple((str(key), str(kept)) for key, kept in entry.field("remembers", {}).items()),
        above_conditions=text("above_conditions"),
        if_silent=tuple((key, entry.field(key)) for key in ("fallback", "default") if key in entry),
        agrees_within=allowance,
    )
