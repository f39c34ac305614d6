"""Holds what a ship states against what its models, such as its hull, would have given."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from deckline.evaluate.columns import Key
from deckline.evaluate.facts import HULL_KEYS
from deckline.evaluate.frame import Frame, TracingFrame
from deckline.evaluate.runners import new_frame, new_tracing_frame, watching
from deckline.files.values import format_quantity
from deckline.naval.models import Model
from deckline.rules.rulebook import Definition


def disagreements(frame: TracingFrame, read: Iterable[Key]) -> Iterator[tuple[Definition, str]]:
    """Each stated value among those `read` is set aside in turn, and worked out from the rest."""
    values, definitions = frame.facts.values, frame.book.definitions
    models = {key for key, (value, _) in values.items() if isinstance(value, Model)}
    done = set()
    for name, slot in read if models else ():
        definition = definitions[name]
        word = definition.word
        if slot is not None or not word or not word.agrees_within or word.key not in values or word.key in done:
            continue
        done.add(word.key)
        others = {key: value for key, value in values.items() if key != word.key}
        aside = new_tracing_frame(frame.book, replace(frame.facts, values=others))
        with watching():
            worked, gap = aside.get(name)
        used = sorted(models & {other.key for each, _ in aside.trails if (other := definitions[each].word)})
        if gap or not used or aside.trails[name, None].source != "fallback":
            continue
        stated = float(values[word.key][0])
        if word.agrees_within.is_exceeded(stated, worked):
            mine, theirs = (format_quantity(float(one), word.kind.unit.name, 5) for one in (stated, worked))
            yield definition, f"The stated {word.key}, {mine}, is used, but the {used[0]} gives {theirs}."


def disagreeing_rows(frame: Frame) -> Iterator[tuple[str, Any]]:
    """The same by columns, for a hull that is stated. A fleet keeps no trails, so every input is compared."""
    values = frame.facts.values

    def without(name: str, *keys: str) -> tuple[Any, Any]:
        others = {key: value for key, value in values.items() if key not in keys}
        with watching():
            return new_frame(frame.book, replace(frame.facts, values=others), frame.gaps).get(name)

    for one in frame.book.of_role("input") if "hull" in values else ():
        word = one.word
        if one.for_each or not one.cases or not word or not word.agrees_within or word.key not in values:
            continue
        (stated, rows), (worked, gap) = values[word.key], without(one.name, word.key)
        if worked is None:
            continue
        apart = word.agrees_within.is_exceeded(stated, worked)
        if (rows := rows & values["hull"][1] & (gap == 0) & apart).any():
            # What comes out the same with no hull was not the hull's figure.
            other, lack = without(one.name, word.key, *HULL_KEYS)
            yield word.key, rows if other is None else rows & ((lack != 0) | (other != worked))
