"""Holds what a ship states against what its models, such as its hull, would have given."""

from collections.abc import Iterator
from dataclasses import replace

from deckline.evaluate.frame import TracingFrame
from deckline.evaluate.runners import new_tracing_frame, watching
from deckline.files.values import format_quantity
from deckline.naval.models import Model
from deckline.rules.rulebook import Definition


def disagreements(frame: TracingFrame) -> Iterator[tuple[Definition, str]]:
    values, definitions = frame.facts.values, frame.book.definitions
    models = {key for key, (value, _) in values.items() if isinstance(value, Model) and key in definitions}
    for key in [key for key in values if (key, None) in frame.memo] if models else ():
        definition = definitions[key]
        if not definition.word or not (allowed := definition.word.agrees_within):
            continue
        others = {other: value for other, value in values.items() if other != key}
        aside = new_tracing_frame(frame.book, replace(frame.facts, values=others))
        with watching():
            worked, gap = aside.get(key)
        used = [name for name in sorted(models) if (name, None) in aside.trails]
        if gap or not used or aside.trails[key, None].source != "fallback":
            continue
        stated, unit = float(values[key][0]), definition.kind.unit.name
        if abs(stated - worked) > allowed.amount * (abs(worked) if allowed.relative else 1):
            mine, theirs = (format_quantity(float(one), unit, 5) for one in (stated, worked))
            yield definition, f"The stated {key}, {mine}, is used, but the {used[0]} gives {theirs}."
