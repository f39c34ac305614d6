"""The input that is solved for: what it is, the ship's own value of it, and the range in which to look."""

from dataclasses import dataclass

from deckline.analyse.rule_sets import definitions_of
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import Key
from deckline.evaluate.facts import step_name
from deckline.evaluate.headings import read_heading
from deckline.evaluate.ship import Ship
from deckline.files.problems import BadValueError, DecklineError, error, suggest
from deckline.files.units import Unit, convert, parse_unit
from deckline.files.values import format_number, format_quantity, parse_quantity, split_heading, split_quantity
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import ItemField, Word

_TIMES_OWN = 10


@dataclass(frozen=True)
class Unknown:
    """All figures are in `unit`. A rule or parameter is `forced`, and has a `word` made up for it."""

    name: str
    title: str
    unit: Unit
    word: Word
    item: ItemField | None
    forced: bool
    between: tuple[float, float] | None

    def text(self, value: float) -> str:
        return format_quantity(value, self.unit.name, 12)

    def slot(self, ship: Ship) -> int | None:
        """The place in its list of the item that a flat name stands for, if the ship has that item."""
        if not self.item:
            return None
        owner, choice, number = self.item.list_word, self.item.choice, self.item.number
        items = enumerate(ship.lists.get(owner.key, []))
        same = [n for n, one in items if not choice or getattr(one.get(owner.named_by), "value", "") == choice]
        return same[number - 1] if number <= len(same) else None

    def key(self, ship: Assessment) -> Key | None:
        """None if the rules have no such input, or the ship no such item."""
        name = f"{self.item.list_word.item}.{self.word.key}" if self.item else self.name
        slot, book = self.slot(ship.ship), ship.book
        # Where only a rule set under `uses` reads the input, it has that set's prefix.
        names = [name, *(one.name for one in book.of_role("input") if book.input_key(one.name) == name)]
        found = next((one for one in names if one in book.definitions), None)
        return (found, slot) if found and (slot is None) == (self.item is None) else None

    def own(self, ship: Assessment) -> float | None:
        """Stated, or else worked out by the rules."""
        stated = None if self.item else ship.ship.values.get(self.name)
        value = ship.value(step_name(key)) if (key := self.key(ship)) else stated.value if stated else None
        return float(f"{convert(value, self.word.kind.unit, self.unit):.12g}") if isinstance(value, float) else None

    def range(self, own: float | None) -> tuple[float, float]:
        """`--between` as far as it is plausible; else the plausible range; else up to ten times the own value."""
        plausible = [float(f"{convert(end, self.word.kind.unit, self.unit):.12g}") for end in self.word.range or ()]
        if self.between and plausible:
            low, high = max(self.between[0], plausible[0]), min(self.between[1], plausible[1])
            if low >= high:
                raise error(f"--between holds no plausible {self.name}", hint=f"It should lie {self.word.span}.")
            return low, high
        if ends := self.between or plausible:
            return ends[0], ends[1]
        if not own:
            raise error(f"there is no range in which to look for {self.name}", hint="Give one with --between FROM:TO.")
        return min(0.0, _TIMES_OWN * own), max(0.0, _TIMES_OWN * own)


def read_unknown(book: Rulebook, key: str, between: str | None) -> Unknown:
    rules = {name: d for name, d in definitions_of(book).items() if d.role in ("rule", "parameter") and not d.for_each}
    try:
        name, typed = split_heading(key)
        if forced := name in rules:
            word, item, unit = Word(name, rules[name].title, rules[name].kind), None, rules[name].kind.unit
            unit = unit if typed is None else parse_unit(typed)
            convert(1.0, unit, word.kind.unit)
        elif found := read_heading(key, book.vocabulary, bare=True):
            name, word, item, unit = found.key, found.word, found.item, found.unit or found.word.kind.unit
        else:
            hint = suggest(name, [*book.vocabulary.candidates(name), *rules], "`deckline template RULES` lists them.")
            raise BadValueError("there is no such input", hint)
        if word.kind.shape != "number":
            raise BadValueError(f"`{name}` is not a number", "To try each choice, use --set or --vary.")
    except BadValueError as fault:
        raise DecklineError(fault.at(None, f"--for {key}")) from None
    ends = None
    if between is not None:
        try:
            unit, ends = _between(between, unit, typed is not None, word.whole)
        except BadValueError as fault:
            raise DecklineError(fault.at(None, f"--between {between}")) from None
    return Unknown(name, name.replace("_", " ").capitalize() if item else word.title, unit, word, item, forced, ends)


def _between(text: str, unit: Unit, settled: bool, whole: bool) -> tuple[Unit, tuple[float, float]]:
    """A unit on either end serves both, and is that of the answer unless `--for` has `settled` it."""
    parts = [part.strip() for part in text.split(":")]
    if len(parts) != 2:
        raise BadValueError("a start and an end are needed", 'Write FROM:TO, such as "4:9 m".')
    typed = next((found for part in parts if (found := split_quantity(part)[1])), unit)
    convert(1.0, typed, unit)
    unit = unit if settled else typed
    low, high = (float(f"{parse_quantity(part, unit, typed):.12g}") for part in parts)
    if not low < high:
        raise BadValueError("the range does not run upward", "Write the least value first.")
    if whole and (broken := [end for end in (low, high) if not end.is_integer()]):
        raise BadValueError(f"{format_number(broken[0])} is not a whole number")
    return unit, (low, high)
