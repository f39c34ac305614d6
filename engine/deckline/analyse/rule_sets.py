"""What a rule set defines with all its editions, and what several rule sets have in common."""

import datetime
from collections.abc import Sequence
from typing import Any

from deckline.files.problems import error
from deckline.rules.rulebook import Definition, Rulebook
from deckline.rules.vocabulary import Vocabulary


def definitions_of(book: Rulebook) -> dict[str, Definition]:
    """Those of its editions too."""
    return {name: found for one in (*book.editions.values(), book) for name, found in one.definitions.items()}


def results_of(book: Rulebook) -> list[str]:
    return list(dict.fromkeys(name for one in book.editions.values() or [book] for name in one.results))


def runs_conditions(book: Rulebook) -> bool:
    """Whether it, or any of its editions, is applied to each loading condition."""
    return any(one.per_condition for one in (book, *book.editions.values()))


def dates_text(span: tuple[datetime.date | None, datetime.date | None]) -> str:
    """Such as "from 2005-01-01". Empty if both ends are open."""
    return " ".join(f"{word} {day}" for word, day in zip(("from", "until"), span, strict=True) if day)


def shared_vocabulary(books: Sequence[Rulebook]) -> Vocabulary:
    """Every input that any of them knows. A ship is read once, so they must agree on how."""
    words = dict(books[0].vocabulary.words)
    for book in books[1:]:
        for word in book.vocabulary:
            first = words.setdefault(word.key, word).kind
            if (first.shape, first.unit) != (word.kind.shape, word.kind.unit):
                raise error(
                    f"the rule sets declare the input `{word.key}` in different ways",
                    hint=f"Give it the same type and unit in {book.id} as in the others.",
                )
    return Vocabulary(words)


def alike(one: Definition, other: Definition | None) -> bool:
    """Whether the value of one could stand for the other's."""
    return other is not None and _form(one) == _form(other)


def _form(definition: Definition) -> tuple[Any, ...]:
    return definition.kind.shape, definition.kind.unit.dimension, definition.for_each
