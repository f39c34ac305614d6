"""One column of a fleet, read against the vocabulary, and what is wrong in each row."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from deckline.evaluate.columns import NO, YES, collapse
from deckline.evaluate.frame import StatedColumn
from deckline.evaluate.headings import Heading
from deckline.evaluate.stated_files import read_filed
from deckline.files.cells import Cells
from deckline.files.problems import BadValueError, DecklineError
from deckline.files.units import convert
from deckline.formula.kinds import encode
from deckline.rules.vocabulary import NO_ITEMS, is_blank, read_value

_BLANK, _STATED, _BAD = range(3)


@dataclass
class RowErrors:
    """The first thing wrong with each row's input. `codes` counts into `texts` from 1."""

    size: int
    codes: Any = None
    texts: dict[str, int] = field(default_factory=dict)

    def note(self, rows: Any, messages: list[str], which: Any = 0) -> None:
        if self.codes is None:
            self.codes = np.zeros(self.size, np.int32)
        new = np.array([self.texts.setdefault(text, len(self.texts) + 1) for text in messages], np.int32)[which]
        self.codes[rows] = np.where(self.codes[rows] == 0, new, self.codes[rows])

    def note_where(self, rows: slice, flags: Any, message: str) -> None:
        """For those of a run of rows that are flagged."""
        if len(bad := np.flatnonzero(np.broadcast_to(flags, rows.stop - rows.start))):
            self.note(bad + rows.start, [message])


class InputColumn:
    """Each different text is read once."""

    def __init__(self, heading: Heading, cells: Cells, decimal: str | None, folder: Path) -> None:
        self.heading, self.cells, self.word, self.folder = heading, cells, heading.word, folder
        self.zero_is_none = bool(heading.item and heading.item.list_word.none_if_zero == self.word.key)
        read = [self._read(text, decimal) for text in ("", *cells.texts)]
        self.states = np.array([state for state, _, _ in read], np.int8)
        stand_in = next(
            (value for state, value, _ in read if state == _STATED), NO if self.word.kind.shape == "flag" else np.nan
        )
        self.values = np.array([value if state == _STATED else stand_in for state, value, _ in read])
        self.messages = [message for _, _, message in read]

    def _read(self, text: str, decimal: str | None) -> tuple[int, Any, str]:
        try:
            if is_blank(text := text.strip(), self.word.kind):
                return _BLANK, None, ""
            if self.word.may_name_file:
                return _STATED, read_filed(text, self.word, {}, self.folder)[0], ""
            if not self.word.fields:
                return _STATED, encode(read_value(text, self.word.kind, self.heading.unit, decimal)), ""
            if text.lower() in NO_ITEMS:
                return _STATED, np.float64(0), ""
            raise BadValueError("this can only be `none` or blank", "Give each item in columns of its own.")
        except BadValueError as fault:
            return _BAD, None, self._worded(fault)
        except DecklineError as failure:
            first = failure.problems[0]
            return (
                _BAD,
                None,
                self._worded(BadValueError(first.message + f" at {first.location}" * bool(first.location), first.hint)),
            )

    def _worded(self, fault: BadValueError) -> str:
        return f"{self.heading.text}: {fault.message}. {fault.hint}".strip()

    def rows(self, rows: slice, errors: RowErrors) -> StatedColumn:
        value, stated = None, NO
        if self.cells.codes is not None:
            codes = self.cells.codes[rows]
            if (first := codes.min()) == codes.max() and self.states[first] != _BAD:
                value, stated = self.values[first], collapse(self.states[first] == _STATED)
            else:
                states, value = self.states.take(codes), self.values.take(codes)
                stated = collapse(states == _STATED)
                if len(bad := np.flatnonzero(states == _BAD)):
                    found, which = np.unique(codes[bad], return_inverse=True)
                    errors.note(bad + rows.start, [self.messages[code] for code in found], which)
        if self.word.kind.shape != "number":
            return value, stated
        if self.cells.numbers is not None:
            numbers = self.cells.numbers[rows]
            if self.heading.unit is not None:
                numbers = convert(numbers, self.heading.unit, self.word.kind.unit)
                value = numbers if stated is NO else np.where(stated, value, numbers)
            elif len(bare := np.flatnonzero(numbers == numbers)):
                hint = f"State it in the heading, as in `{self.heading.key} [{self.word.kind.unit.name}]`."
                errors.note(bare + rows.start, [self._worded(BadValueError("the number has no unit", hint))])
        if value is None:
            return None, NO
        if self.cells.numbers is None or self.heading.unit is None:
            value = np.where(stated, value, np.full(rows.stop - rows.start, np.nan))
        return self._plausible(value, rows, errors)

    def _plausible(self, value: Any, rows: slice, errors: RowErrors) -> StatedColumn:
        low, high = self.word.bounds
        if low <= value.min() and value.max() <= high and not self.word.whole:
            return value, YES
        good = (low <= value) & (value <= high)
        if self.word.whole:
            good &= value == np.rint(value)
        if self.zero_is_none:
            good |= value == 0
        if len(bad := np.flatnonzero(~good & (value == value))):
            found, which = np.unique(value[bad], return_inverse=True)
            errors.note(bad + rows.start, [self._implausible(float(number)) for number in found], which)
            value = np.where(good, value, np.nan)
        return value, collapse(good)

    def _implausible(self, number: float) -> str:
        try:
            self.word.check(number)
        except BadValueError as fault:
            return self._worded(fault)
        return self._worded(BadValueError(f"{number} is too large a number"))
