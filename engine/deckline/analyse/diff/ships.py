"""Ships to try two rule sets on: those of their worked examples, and sisters of those."""

import datetime
import math
import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from deckline.analyse.examples import example_ship, read_examples
from deckline.evaluate.ship import Ship, Stated
from deckline.files.problems import DecklineError
from deckline.files.values import format_quantity, heading
from deckline.naval.curves import Curve
from deckline.rules.catalogue import Catalogue
from deckline.rules.reader import Reader
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary, Word

# Values by key, in the vocabulary's units. A list holds one of these for each item.
Particulars = dict[str, Any]
# A key, or a list's key with the number of an item and its field.
Place = tuple[Any, ...]
_SOME_DAY = datetime.date(2010, 1, 1)


def example_ships(books: Sequence[Rulebook], vocabulary: Vocabulary, catalogue: Catalogue) -> list[Particulars]:
    """An example that cannot be read is for `deckline test` to report."""
    found = []
    for book in books:
        reader = Reader(book.path, catalogue)
        with suppress(DecklineError):
            for example in read_examples(book, reader):
                with suppress(DecklineError):
                    ship = example_ship(example, book, reader)
                    found += [_particulars(one, book.vocabulary, vocabulary) for one in ship.conditions or [ship]]
    return found


def _particulars(ship: Ship, own: Vocabulary, vocabulary: Vocabulary) -> Particulars:
    def values(stated: dict[str, Stated]) -> Particulars:
        return {key: one.value for key, one in stated.items()}

    whole = values(ship.values) | {key: list(map(values, items)) for key, items in ship.lists.items()}
    return {
        word.key: whole[word.key]
        for word in vocabulary
        if word.key in whole and word.key != "name" and own.words.get(word.key, word).kind.unit == word.kind.unit
    }


def as_stated(ship: Particulars, vocabulary: Vocabulary) -> dict[str, Any]:
    """As a ship file has it. Every trial reads this, so what is printed is what was run."""

    def stated(value: Any, word: Word) -> Any:
        if word.fields:
            return [as_stated(item, word.fields) for item in value]
        if isinstance(value, Curve):
            return _curve(value, word)
        if isinstance(value, bool):
            return "yes" if value else "no"
        return format_quantity(value, word.kind.unit.name, 12) if isinstance(value, float) else str(value)

    return {word.key: stated(ship[word.key], word) for word in vocabulary if word.key in ship}


def _curve(curve: Curve, word: Word) -> dict[str, list[str]]:
    assert word.curve is not None
    kind = word.kind
    units = [unit.name for unit in (kind.along, kind.unit, kind.family) if unit]
    columns = zip(word.curve.columns, units, zip(*curve.points, strict=True), strict=False)
    return {heading(name, unit): [format_quantity(x, "", 12) for x in column] for name, unit, column in columns}


def places(ship: Particulars) -> Iterator[Place]:
    for key, value in ship.items():
        if isinstance(value, list):
            yield from ((key, n, field) for n, item in enumerate(value) for field in item)
        else:
            yield (key,)


def value_at(ship: Any, place: Place) -> Any:
    return value_at(ship[place[0]], place[1:]) if place else ship


def with_value(ship: Any, place: Place, value: Any) -> Any:
    """A copy. None takes the key or the item away."""
    copy, (first, *rest) = ship.copy(), place
    if rest or value is not None:
        copy[first] = with_value(ship[first], tuple(rest), value) if rest else value
    elif isinstance(copy, list) or first in copy:
        del copy[first]
    return copy


def resized(ship: Particulars, factor: float, vocabulary: Vocabulary, digits: int = 12) -> Particulars:
    """The same shape at another size. A mass goes with a volume, as it does afloat."""

    def scaled(value: Any, word: Word) -> Any:
        if word.fields:
            return [resized(item, factor, word.fields, digits) for item in value]
        power = sum({"m": 1, "kg": 3, "t": 3}.get(base, 0) * n for base, n in word.kind.unit.dimension)
        return float(f"{value * factor ** float(power):.{digits}g}") if power and isinstance(value, float) else value

    return {key: scaled(value, vocabulary.words[key]) for key, value in ship.items()}


def some_value(word: Word, known: Sequence[Any], chance: random.Random) -> Any:
    """One near a `known` value if there are any, and otherwise one within the input's range."""
    match word.kind.shape:
        case "flag":
            return chance.random() < 0.5
        case "text" if word.kind.choices:
            return chance.choice(word.kind.choices)
        case "date":
            return _SOME_DAY + datetime.timedelta(chance.randint(-15000, 7000))
        case "list" if word.fields and not known:
            count = chance.randint(1, 3)
            return [{part.key: some_value(part, (), chance) for part in word.fields} for _ in range(count)]
        case "number":
            low, high = word.range or (0.1, 100)
            if known and (near := chance.choice(known)):
                value = near * chance.uniform(0.75, 1.25)
            elif low > 0:
                value = math.exp(chance.triangular(math.log(low), math.log(high)))
            else:
                value = chance.uniform(low, high) * chance.choice((1, 0.1, 0.01))
            return float(round(value)) if word.whole else float(f"{value:.3g}")
    return chance.choice(known) if known else None


def sister(
    ship: Particulars, words: Sequence[tuple[Word, Word | None]], fleet: Sequence[Particulars], chance: random.Random
) -> Particulars:
    """The ship with a few of the `words` changed or left out. Each is an input, or a list with one of its fields."""
    for word, part in chance.sample(words, min(len(words), chance.randint(1, 3))):
        place: Place = (word.key,)
        known = (
            [ship[word.key]] if word.key in ship and not word.fields else [s[word.key] for s in fleet if word.key in s]
        )
        if part:
            if not ship.get(word.key):
                continue
            place = word.key, chance.randrange(len(ship[word.key])), part.key
            item = value_at(ship, place[:2])
            known = [
                one[part.key] for items in ([[item]] if part.key in item else known) for one in items if part.key in one
            ]
        ship = with_value(ship, place, None if chance.random() < 0.15 else some_value(part or word, known, chance))
    return ship
