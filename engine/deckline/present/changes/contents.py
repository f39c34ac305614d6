"""What a diff says and in what order, whatever its form."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from deckline.analyse.diff import span_text
from deckline.analyse.diff.changes import Change, Diff, Line, Part, Reading, Witness
from deckline.files.problems import listing
from deckline.files.values import heading
from deckline.present.sheets import Row, Sheet
from deckline.present.wording import SUMMARY_DIGITS, count_text, value_text

HEADINGS = {
    "changed": "Changed",
    "unproved": "Not proved either way",
    "added": "Added",
    "removed": "Removed",
    "rewritten": "Rewritten, and proved the same",
    "wording": "Wording only",
}
_VERDICTS = {
    "same": "They require the same",
    "different": "They differ",
    "unproved": "Whether they differ is not proved",
}
_ALL_DIGITS, _SHORT_LIST = 12, 3


@dataclass(frozen=True)
class Passage:
    """Lines that stand in both rule sets, or lines of the old and those of the new that take their place."""

    kept: tuple[Line, ...] = ()
    old: tuple[Line, ...] = ()
    new: tuple[Line, ...] = ()


def summary(diff: Diff) -> str:
    counts = {word: sum(len(part.having(outcome)) for part in diff.parts) for outcome, word in HEADINGS.items()}
    said = "; ".join(f"{count} {word.lower()}" for word, count in counts.items() if count)
    return f"{_VERDICTS[diff.outcome]}: {said or 'nothing has changed'}."


def groups_of(part: Part) -> dict[str, list[Change]]:
    return {outcome: found for outcome in HEADINGS if (found := part.having(outcome))}


def part_title(part: Part) -> str:
    """Empty for the one part of a plain comparison."""
    ships = ["ships with a hull"] * part.with_hull + [span_text(part.span)] * any(part.span)
    return f"For {', '.join(ships)}: {part.old.id} to {part.new.id}" if ships else ""


def same_reach(change: Change, part: Part) -> Change | None:
    """An earlier change with the same things downstream, so that a long list is given once."""
    listed = (one for group in groups_of(part).values() for one in group)
    first = next(one for one in listed if one.downstream == change.downstream)
    return first if first is not change and len(change.downstream) > _SHORT_LIST else None


def passages(change: Change) -> Iterator[Passage]:
    old, new = ([(one.label, " ".join(one.said.split())) for one in side] for side in (change.old, change.new))
    for verb, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        yield Passage(change.new[c:d]) if verb == "equal" else Passage((), change.old[a:b], change.new[c:d])


def cells_of(change: Change, part: Part) -> Sheet | None:
    """The cells that differ, a row of the table to a line. A dash is a cell that one side lacks."""
    if not change.cells:
        return None
    before, after = (book.tables.get(change.name) for book in (part.old, part.new))
    table = after or before
    assert table is not None
    kinds = {name: kind for one in (before, after) if one for name, kind in one.columns.items()}
    keys = list(table.columns)[: len(table.axes)]
    columns = list(dict.fromkeys(cell.column for cell in change.cells))
    sides = [side for side, one in (("old", before), ("new", after)) if one]
    found: dict[tuple[Any, ...], dict[tuple[str, str], str]] = {}
    for cell in change.cells:
        values = {(cell.column, side): value_text(getattr(cell, side), "", _ALL_DIGITS) or "–" for side in sides}
        found.setdefault(cell.keys, {}).update(values)
    rows = []
    for at, values in found.items():
        # The old table may have had another number of keys.
        named = [value_text(key, "", _ALL_DIGITS) for key in at]
        named = named if len(named) == len(keys) else [", ".join(named), *[""] * (len(keys) - 1)]
        rows.append(Row([*named, *(values.get((name, side), "") for name in columns for side in sides)]))
    titles = [heading(name, kinds[name].unit.name) for name in keys]
    titles += [f"{side} {heading(name, kinds[name].unit.name)}" for name in columns for side in sides]
    return Sheet(count_text(len(change.cells), "cell"), titles, "r" * len(titles), rows)


def _reading(one: Reading, digits: int) -> str:
    if one.status != "known":
        return {"absent": "no such entry", "warning": "a warning"}.get(one.status, one.status.replace("-", " "))
    return value_text(one.value, one.unit, digits)


def finding(change: Change) -> str:
    """How far the change is shown to matter."""
    if witness := change.witness:
        return _shown(witness)
    if change.outcome == "unproved":
        if change.kind == "assumption":
            return "What is assumed is put in other words. Read both."
        return "Algebra did not prove these the same, and no ship that was tried tells them apart."
    if change.outcome == "changed" and change.kind not in ("head", "edition"):
        return "The entry differs, but no ship was found on which that shows."
    return change.remark


def _shown(witness: Witness) -> str:
    for digits in (SUMMARY_DIGITS, _ALL_DIGITS):
        old, new = _reading(witness.old, digits), _reading(witness.new, digits)
        if old != new:
            break
    at = f" at {witness.new.at}" if witness.new.status == "known" and witness.new.at else ""
    said = [f"On this ship, {witness.name}{at} goes from {old} to {new}."]
    for side, why, unknown in zip(("old", "new"), witness.refused, witness.unknown, strict=True):
        said += [f"The {side} rules refuse the ship: {why}"] * bool(why)
        said += [f"The {side} rules do not take {listing(unknown)}."] if unknown else []
    return " ".join(said)


def ship_text(ship: dict[str, Any]) -> str:
    """One line that is a ship file as it stands."""

    def flow(value: Any) -> str:
        if isinstance(value, dict):
            return "{" + ", ".join(f"{key}: {flow(one)}" for key, one in value.items()) + "}"
        if isinstance(value, list):
            return f"[{', '.join(map(flow, value))}]"
        plain = all(letter.isalnum() or letter in " ./-+_^" for letter in value)
        return str(value) if plain else "'" + str(value).replace("'", "''") + "'"

    return flow(ship)
