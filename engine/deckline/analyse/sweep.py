"""Builds a fleet from ranges, lists and formulas that tie one input to others, on top of a base ship."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from deckline.analyse.rule_sets import definitions_of, shared_vocabulary
from deckline.analyse.ties import Tie, read_ties, tied_values
from deckline.evaluate.fleet import FleetRun
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.headings import read_heading
from deckline.evaluate.ship import Ship
from deckline.files.problems import BadValueError, DecklineError, error, suggest
from deckline.files.units import Unit, convert, parse_unit
from deckline.files.values import format_quantity, heading, parse_quantity, split_heading, split_quantity
from deckline.formula.kinds import Kind, encode, number
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary, read_value

MAX_POINTS = 1_000_000
_STEPS_UNLESS_GIVEN = 100
_FORMS = 'Write a range (length=24:400:2), a list (type=A,B) or a formula ("breadth = length / 6").'


@dataclass(frozen=True)
class Axis:
    """Numbers rise, and are in the unit of `kind`, which is the one that was typed. Other values are texts."""

    name: str
    title: str
    kind: Kind
    values: Any

    def text(self, value: Any) -> str:
        shown = format_quantity(value, self.kind.unit.name) if self.kind.shape == "number" else value
        return f"{self.name} = {shown}"


@dataclass(frozen=True)
class Sweep:
    """`forced` names what is a rule or parameter, and so is overridden where a rule set has it."""

    axes: tuple[Axis, ...]
    ties: tuple[Tie, ...]
    forced: frozenset[str]
    base: Ship
    vocabulary: Vocabulary
    warnings: tuple[str, ...]

    @property
    def kinds(self) -> dict[str, Kind]:
        return {axis.name: axis.kind for axis in self.axes} | {tie.name: tie.kind for tie in self.ties}

    def grid(self) -> dict[str, Any]:
        """Every combination of the axes' values. The first axis runs fastest."""
        columns = np.meshgrid(*(axis.values for axis in reversed(self.axes)), indexing="ij")
        return {axis.name: column.ravel() for axis, column in zip(self.axes, columns[::-1], strict=True)}

    def place(self, points: Mapping[str, Any], row: int) -> str:
        return ", ".join(axis.text(points[axis.name][row]) for axis in self.axes)

    def tied(self, points: Mapping[str, Any]) -> dict[str, Any]:
        """`points` has a column for each axis, on the grid or off it. This adds one for each tie."""
        if not self.ties:
            return dict(points)
        known = {key: encode(stated.value) for key, stated in self.base.values.items()}
        for axis in self.axes:
            known[axis.name] = points[axis.name]
            if axis.kind.shape != "number":
                texts, which = np.unique(points[axis.name], return_inverse=True)
                known[axis.name] = np.array([encode(read_value(str(text), axis.kind)) for text in texts])[which]
        size = len(points[self.axes[0].name])
        return {**points, **tied_values(self.ties, known, size, lambda row: self.place(points, row))}

    def run(
        self, book: Rulebook, points: Mapping[str, Any], names: Iterable[str] = (), brief: bool = False
    ) -> FleetRun:
        columns, kinds, theirs = self.tied(points), self.kinds, definitions_of(book)
        forced = {
            name: convert(columns[name], kinds[name].unit, theirs[name].kind.unit)
            for name in self.forced
            if name in theirs and theirs[name].role != "input"
        }
        stated = {
            heading(name, kinds[name].unit.name): column
            for name, column in columns.items()
            if name not in self.forced or self.vocabulary.find(name)
        }
        # A fleet takes its size from its columns, and all that varies may be forced.
        stated = stated or {"#": columns[self.axes[0].name]}
        return FleetRun(book, FleetInput(stated, self.vocabulary, self.base), names, forced, brief)


def build_sweep(given: Sequence[str], books: Sequence[Rulebook], base: Ship) -> Sweep:
    """Each of `given` is NAME=FROM:TO:STEP, NAME=A,B,C or NAME=FORMULA."""
    vocabulary = shared_vocabulary(books)
    everything = [one for book in books for one in definitions_of(book).values()]
    rules = {d.name: d for d in reversed(everything) if d.role in ("rule", "parameter") and not d.for_each}
    axes: dict[str, Axis] = {}
    formulas: dict[str, tuple[str, Kind]] = {}
    for text in given:
        try:
            key, sign, values = (part.strip() for part in text.partition("="))
            if not (key and sign and values):
                raise BadValueError("a name and its values are needed", _FORMS)
            name, unit = split_heading(key)
            if name in rules and rules[name].kind.shape == "number":
                title, kind = rules[name].title, rules[name].kind
                kind = kind if unit is None else _in_unit(kind, parse_unit(unit))
            elif (found := read_heading(key, vocabulary, bare=True)) and not found.word.fields:
                name, title, kind = found.key, found.key if found.item else found.word.title, found.word.kind
                kind = number(found.unit) if found.unit and kind.shape == "number" else kind
            else:
                hint = suggest(name, {*vocabulary.candidates(name), *rules} - {name}, "Name an input or a parameter.")
                raise BadValueError(f"`{name}` cannot be varied", hint)
            if name in axes or name in formulas:
                raise BadValueError(f"`{name}` is varied twice", "Keep one.")
            if ", " in values and (doubt := re.search(r"(?<![\w.])\d+,\d+(?![\d.])", values)) and "(" not in values:
                hint = "Write decimals with a point. Between two values, put a space after the comma."
                raise BadValueError(f"`{doubt[0]}` could be one number or two", hint)
            if read := read_values(values, kind):
                axes[name] = Axis(name, title, *read)
            else:
                formulas[name] = values, kind
        except BadValueError as fault:
            raise DecklineError(fault.at(None, f"--vary {text}")) from None
    stated = {key: vocabulary.words[key].kind for key in base.values if key in vocabulary.words}
    ties = read_ties(formulas, stated | {axis.name: axis.kind for axis in axes.values()}, books[0])
    if not axes:
        raise error("nothing is varied", hint="Add a range or a list, such as --vary length=24:400:2.")
    if (size := math.prod(len(axis.values) for axis in axes.values())) > MAX_POINTS:
        raise error(f"the sweep has {size:,} points", hint=f"The limit is {MAX_POINTS:,}. Take longer steps.")
    read_by_some = {d.name for d in everything} | {name for tie in ties for name in tie.needs}
    warnings = tuple(
        f"No rule set here reads {name}, so varying it changes nothing."
        for name in (*axes, *formulas)
        if name not in read_by_some and name in vocabulary.words
    )
    # Curves run along the first number that varies.
    ordered = sorted(axes.values(), key=lambda axis: axis.kind.shape != "number" or len(axis.values) < 2)
    forced = frozenset(name for name in (*axes, *formulas) if name in rules)
    base = replace(base, overrides=[one for one in base.overrides if one.name not in forced])
    return Sweep(tuple(ordered), ties, forced, base, vocabulary, warnings)


def _in_unit(kind: Kind, unit: Unit) -> Kind:
    convert(1.0, unit, kind.unit)
    return number(unit)


def read_values(text: str, kind: Kind) -> tuple[Kind, Any] | None:
    """None for a formula. A unit on any of the numbers serves those that have none."""
    is_range = ":" in text and kind.shape == "number"
    parts = [part.strip() for part in text.split(":" if is_range else ",")]
    if kind.shape != "number":
        if not all(parts):
            raise BadValueError("the list has an empty place", _FORMS)
        read = {read_value(part, kind): part for part in parts}
        return kind, np.array([value if isinstance(value, str) else part for value, part in read.items()], object)
    try:
        units = [unit for part in parts if (unit := split_quantity(part)[1])]
    except BadValueError:
        if is_range or (len(parts) > 1 and "(" not in text):
            raise
        return None
    kind = _in_unit(kind, units[0]) if units else kind
    numbers = [parse_quantity(part, kind.unit, kind.unit) for part in parts]
    return kind, _range(numbers) if is_range else np.unique(numbers)


def _range(numbers: list[float]) -> Any:
    if len(numbers) > 3:
        raise BadValueError("a range has a start, an end and a step", _FORMS)
    start, end, step = (*numbers, (numbers[1] - numbers[0]) / _STEPS_UNLESS_GIVEN)[:3]
    if end <= start or step <= 0:
        raise BadValueError("the range does not run upward", "Write the least value, the greatest, and a step above 0.")
    if not (steps := (end - start) / step) < MAX_POINTS:
        raise BadValueError(f"the range has more than {MAX_POINTS:,} points", "Take longer steps.")
    if steps < 1 - 1e-9:
        raise BadValueError("the step is longer than the range", "The order is FROM:TO:STEP.")
    # 0.1 + 2 * 0.1 should be the 0.3 that was meant.
    return np.array([float(f"{start + step * n:.15g}") for n in range(int(steps + 1e-9) + 1)])
