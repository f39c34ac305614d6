"""One ship under two rule sets, and what each makes of a value."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from deckline.analyse.diff.changes import Reading
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import STATUS, Gaps, Key
from deckline.evaluate.facts import facts_of
from deckline.evaluate.frame import Frame
from deckline.evaluate.runners import new_frame, watching
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.units import convert, parse_unit
from deckline.files.values import format_quantity
from deckline.formula.kinds import decode
from deckline.naval.curves import Curve
from deckline.rules.rulebook import Rulebook

# Well clear of the round-off that a rewriting brings, and of the evaluator's own 1e-9.
_RELATIVE, _ABSOLUTE = 1e-7, 1e-10
_CURVE_POINTS = 19


@dataclass(frozen=True)
class Trial:
    """`stated` is the ship as its file would be. Each rule set reads the keys that it knows."""

    stated: dict[str, Any]
    ships: tuple[Ship, ...]
    frames: tuple[Frame, ...]

    def refusals(self) -> tuple[str, str]:
        old, new = (Assessment(frame.book, ship).problems for frame, ship in zip(self.frames, self.ships, strict=True))
        return old[0].message if old else "", new[0].message if new else ""


def trial(stated: dict[str, Any], books: tuple[Rulebook, Rulebook]) -> Trial:
    """Raises if a value is out of its range."""
    ships = [read_ship({k: v for k, v in stated.items() if k in b.vocabulary.words}, b.vocabulary) for b in books]
    return Trial(stated, tuple(ships), tuple(map(frame_of, books, ships)))


def frame_of(book: Rulebook, ship: Ship) -> Frame:
    return new_frame(book, facts_of(ship), Gaps())


def keys_of(frame: Frame, name: str) -> list[Key]:
    one = frame.book.definitions[name]
    if not one.for_each or one.role not in ("input", "rule"):
        return [(name, None)]
    return [(name, n) for n in range(len(frame.facts.lists.get(one.for_each, ())))]


def reading(frame: Frame, key: Key) -> Reading:
    one = frame.book.definitions.get(key[0])
    if one is None or key not in keys_of(frame, key[0]):
        return Reading("absent")
    with watching():
        value, gap = frame.get(*key)
    if gap:
        return Reading(STATUS[frame.gaps.table[int(gap)].rank])
    if one.role == "limit":
        return Reading("met" if value else "refused" if one.refuses else "warning")
    if one.role in ("check", "assumption"):
        return Reading("assumed" if one.role == "assumption" else "pass" if value else "fail")
    along = one.kind.along.name if one.kind.along else ""
    return Reading("known", decode(value, one.kind), one.kind.unit.name, along)


def difference(old: Reading, new: Reading) -> tuple[Reading, Reading] | None:
    """The readings if they differ. Two curves are read at a place where they do."""
    a, b = old.value, new.value
    if isinstance(a, Curve) and isinstance(b, Curve):
        return _on_curves(old, new, a, b)
    if isinstance(a, float) and isinstance(b, float):
        mine, theirs = parse_unit(old.unit), parse_unit(new.unit)
        if mine.dimension == theirs.dimension:
            close = math.isclose(convert(a, mine, theirs), b, rel_tol=_RELATIVE, abs_tol=_ABSOLUTE)
            return None if close else (old, new)
    return None if (old.status, a, old.unit) == (new.status, b, new.unit) else (old, new)


def _on_curves(old: Reading, new: Reading, a: Curve, b: Curve) -> tuple[Reading, Reading] | None:
    mine, theirs = parse_unit(old.at), parse_unit(new.at)
    if mine.dimension != theirs.dimension:
        return None
    start = max(convert(a.start, mine, theirs), b.start, 0.0)
    end = min(convert(a.end, mine, theirs), b.end)
    for x in np.linspace(start, end if math.isfinite(end) else start + 90, _CURVE_POINTS).tolist() * (start < end):
        try:
            with watching():
                values = float(a(convert(x, theirs, mine))), float(b(x))
        except Exception:
            continue
        at = format_quantity(x, new.at)
        pair = Reading("known", values[0], old.unit, at), Reading("known", values[1], new.unit, at)
        if all(map(math.isfinite, values)) and difference(*pair):
            return pair
    return None
