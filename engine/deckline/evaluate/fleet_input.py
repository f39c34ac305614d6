"""Lays a fleet's columns over its base ship, and hands them to the evaluator a run of rows at a time."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from deckline.evaluate.columns import NO, YES, both, choose, collapse, either
from deckline.evaluate.facts import facts_of, rules_for
from deckline.evaluate.fleet_columns import InputColumn, RowErrors
from deckline.evaluate.frame import Facts, Item, StatedColumn
from deckline.evaluate.headings import Heading, read_headings
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import changed, skipped_item
from deckline.files.cells import Cells, cells_of, number_text
from deckline.files.problems import BadValueError, DecklineError, error, listing
from deckline.files.values import split_quantity
from deckline.formula.kinds import encode
from deckline.naval.curves import Family
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary, is_blank


class FleetInput:
    """`base` gives whatever a row leaves blank. With `bare`, a heading without a unit is in the vocabulary's."""

    def __init__(
        self,
        columns: Any,
        vocabulary: Vocabulary,
        base: Ship | None = None,
        *,
        bare: bool = True,
        decimal: str | None = None,
        folder: Path = Path(),
    ) -> None:
        if not isinstance(columns, Mapping) and not hasattr(columns, "columns"):
            raise error("a fleet is a mapping of columns, or a data frame", hint='Such as {"length [m]": [100, 120]}.')
        names = list(columns if isinstance(columns, Mapping) else columns.columns)
        self.vocabulary, self.base, self.decimal = vocabulary, base or Ship(), decimal
        self.headings, self.warnings = read_headings(map(str, names), vocabulary, bare)
        given = {str(name): columns[name] for name in names}
        sizes = {name: len(column) for name, column in given.items() if _is_column(column)}
        if len(set(sizes.values())) > 1:
            found = listing(
                f"`{name}` has {size}" for size, name in {size: name for name, size in sizes.items()}.items()
            )
            raise error(f"the columns differ in length: {found}", hint="Give every column one value for each ship.")
        self.size = next(iter(sizes.values()), 1 if given else 0)
        self._given, self.folder = given, folder
        self._read: dict[str, Cells] = {}
        self._columns: dict[str, InputColumn] = {}

    def rules(self, book: Rulebook) -> Rulebook:
        """The form of the rule set that serves the fleet."""
        return rules_for(book, self.base, columns=[heading.word.key for heading in self.headings])

    def cells(self, heading: Heading) -> Cells:
        if heading.text not in self._read:
            given, numeric = self._given[heading.text], heading.word.kind.shape == "number"
            try:
                cells = cells_of(given if _is_column(given) else [given], numeric, self.decimal)
            except BadValueError as fault:
                raise DecklineError(fault.at(None, f"column `{heading.text}`")) from None
            self._read[heading.text] = cells if _is_column(given) else cells.picked(np.zeros(self.size, np.int8))
        return self._read[heading.text]

    def _column(self, heading: Heading) -> InputColumn:
        if heading.text not in self._columns:
            self._columns[heading.text] = InputColumn(heading, self.cells(heading), self.decimal, self.folder)
        return self._columns[heading.text]

    def facts(self, rows: slice, errors: RowErrors, wanted: set[str]) -> Facts:
        """`wanted` holds the keys that the rules read. Other free text cannot be wrong, so it is skipped."""
        facts = facts_of(self.base)
        items: dict[tuple[str, str, int], dict[str, StatedColumn]] = {}
        cleared, stated = {}, {}
        for heading in sorted(self.headings, key=lambda one: one.item.number if one.item else 0):
            word = heading.word
            if (word.kind.shape, word.kind.choices, heading.item) == ("text", None, None) and word.key not in wanted:
                continue
            found = self._column(heading).rows(rows, errors)
            if item := heading.item:
                items.setdefault((item.list_word.key, item.choice, item.number), {})[word.key] = found
            elif word.fields:
                cleared[word.key] = found[1]
            else:
                _lay_over(facts.values, word.key, found)
                stated[word.key] = found[1]
        self._note_gaps(items, rows, errors)
        for key, rows_stating in stated.items():
            for source, kept in self.vocabulary.words[key].remembers:
                _remember(facts.values, key, source, kept, both(rows_stating, ~stated.get(kept, NO)))
        for key in {*cleared, *(key for key, _, _ in items)}:
            mine = {name[1:]: values for name, values in items.items() if name[0] == key}
            clash = self._lay_items(facts, key, mine, cleared.get(key, NO))
            errors.note_where(rows, clash, f"{key} is none, yet other columns describe one. Clear one or the other.")
        return facts

    def _note_gaps(
        self, items: dict[tuple[str, str, int], dict[str, StatedColumn]], rows: slice, errors: RowErrors
    ) -> None:
        """As in a ship file, a third item needs a second."""
        for heading in self.headings:
            if not (item := heading.item) or item.number == 1:
                continue
            owner = item.list_word
            based = [getattr(one.get(owner.named_by), "value", "") for one in self.base.lists.get(owner.key, [])]
            if item.number <= (based.count(item.choice) if item.choice else len(based)) + 1:
                continue
            lone = items[owner.key, item.choice, item.number][item.word.key][1]
            for _, stated in items.get((owner.key, item.choice, item.number - 1), {}).values():
                lone = both(lone, ~stated)
            if np.any(lone):
                problem = skipped_item(heading.text, item, item.number - 2)
                errors.note_where(rows, lone, f"{problem.message}. {problem.hint}")

    def _lay_items(self, facts: Facts, key: str, columns: dict[Any, dict[str, StatedColumn]], cleared: Any) -> Any:
        """Lay the flat columns over the base ship's items. Gives the rows that have items, yet say none."""
        word, based = self.vocabulary.words[key], self.base.lists.get(key, [])
        items = facts.lists.setdefault(key, [])
        stated, clash = YES if key in self.base.lists else cleared, NO
        for item in items:
            item.present = ~cleared
        for (choice, number), values in columns.items():
            same = [
                n for n, one in enumerate(based) if not choice or getattr(one.get(word.named_by), "value", "") == choice
            ]
            described = NO
            for _, rows in values.values():
                described = either(described, rows)
            if number <= len(same):
                item = items[same[number - 1]]
            else:
                item = Item(
                    word.item_label(choice, number), {word.named_by: (encode(choice), YES)} if choice else {}, described
                )
                items.append(item)
            size, sized = values.get(word.none_if_zero, (None, NO))
            kept = YES if sized is NO else ~both(sized, size == 0)
            stated, clash = either(stated, described), either(clash, both(cleared, both(described, kept)))
            item.present = collapse(both(item.present, kept))
            for name, (value, rows) in values.items():
                # What a row without the item states is never used, so it need not count as a gap.
                whole = rows is not NO and name not in item.values and collapse(either(rows, ~item.present)) is YES
                _lay_over(item.values, name, (value, YES if whole else rows))
        facts.lists[key] = items = [item for n, item in enumerate(items) if item.present is not NO or n < len(based)]
        if (stated := collapse(stated)) is not NO:
            facts.values[key] = np.float64(0) + sum(item.present * 1.0 for item in items), stated
        return collapse(clash)

    def ship(self, row: int) -> Ship:
        """One row as a ship of its own."""
        settings = {}
        for heading in sorted(self.headings, key=lambda one: not one.word.fields):
            cell, unit = self.cells(heading).at(row), heading.unit if not heading.word.may_name_file else None
            if (
                isinstance(cell, str)
                and self.decimal
                and heading.word.kind.shape == "number"
                and not is_blank(cell, heading.word.kind)
            ):
                cell = _respelt(cell, self.decimal)
            text = number_text(cell) if isinstance(cell, float) else (cell or "").strip()
            if not is_blank(text, heading.word.kind):
                text = str(self.folder / text) if heading.word.may_name_file else text
                settings[f"{heading.key} [{unit.name}]" if unit and unit.name else heading.key] = text
        return changed(self.base, settings, self.vocabulary)


def _respelt(cell: str, decimal: str) -> str:
    """Without the decimal comma that only the rest of the file can vouch for."""
    try:
        number, unit = split_quantity(cell, decimal)
    except BadValueError:
        return cell
    return f"{number_text(number)} {unit.name if unit else ''}"


def _is_column(given: Any) -> bool:
    return hasattr(given, "__len__") and not isinstance(given, str) and getattr(given, "ndim", 1) != 0


def _remember(values: dict[str, StatedColumn], key: str, source: str, kept: str, rows: Any) -> None:
    """As a ship does: the rows that state a curve note what it was stated for. A family serves many."""
    (new, has_new), (old, has_old) = values.get(source, (None, NO)), values.pop(kept, (None, NO))
    rows = collapse(rows)
    if rows is not NO and (held := np.asarray(values[key][0])).dtype == object:
        has_new = both(has_new, collapse(~np.vectorize(lambda one: isinstance(one, Family), [bool])(held)[()]))
    if (known := collapse(either(both(rows, has_new), both(~rows, has_old)))) is not NO:
        values[kept] = (
            new if old is None or rows is YES else old if new is None or rows is NO else choose(rows, new, old),
            known,
        )


def _lay_over(values: dict[str, StatedColumn], key: str, found: StatedColumn) -> None:
    value, stated = found
    if stated is NO:
        return
    values[key] = (choose(stated, value, values[key][0]), YES) if key in values and stated is not YES else found
