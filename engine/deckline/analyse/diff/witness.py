"""Looks for a ship on which a change shows. The search is seeded and counted, so it always ends, and ends alike."""

import datetime
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import islice
from typing import Any

from deckline.analyse import reach
from deckline.analyse.diff import ships, tables, thresholds
from deckline.analyse.diff.changes import Change, Reading, Span, Witness
from deckline.analyse.diff.entries import shared_names
from deckline.analyse.diff.ships import Particulars
from deckline.analyse.diff.thresholds import Threshold
from deckline.analyse.diff.trials import Trial, difference, frame_of, keys_of, reading, trial
from deckline.evaluate.columns import Key
from deckline.evaluate.facts import step_name
from deckline.evaluate.runners import watching
from deckline.files.problems import DecklineError
from deckline.files.units import convert
from deckline.rules.catalogue import Catalogue
from deckline.rules.rulebook import Rulebook
from deckline.rules.vocabulary import Vocabulary, Word

_SISTERS, _STEERED, _STARTS, _ROWS = 250, 1200, 4, 6
_DEFINITE = ("known", "pass", "fail", "met", "refused", "warning", "assumed")
_BITES = ("fail", "refused", "warning")
_Found = tuple[Key, Reading, Reading]


class Search:
    """What the searches for all the changes between two rule sets share."""

    def __init__(self, old: Rulebook, new: Rulebook, catalogue: Catalogue, span: Span) -> None:
        self.books, self.span = (old, new), span
        self.shared = shared_names(old, new)
        self.vocabulary = Vocabulary(old.vocabulary.words | new.vocabulary.words)
        self.examples = [self.dated(one) for one in ships.example_ships((new, old), self.vocabulary, catalogue)]
        self.tried = [self.run(one) for one in self.examples]

    def dated(self, ship: Particulars) -> Particulars:
        """Laid down when these two editions are the ones chosen."""
        first, last = self.span
        day = ship.get("keel_laid")
        within = day and (first or day) <= day <= (last or day)
        return ship if within or not any(self.span) else ship | {"keel_laid": first or last}

    def run(self, ship: Particulars) -> Trial | None:
        if self.books[0].with_hull and not (ship.get("hull") or ship.get("generated_hull")):
            return None  # no run would put such a ship under these forms
        try:
            return trial(ships.as_stated(self.dated(ship), self.vocabulary), self.books)
        except DecklineError:
            return None

    def witness(self, change: Change) -> Witness | None:
        hunt = _Hunt(self, change)
        best: tuple[int, Particulars, _Found] | None = None
        for ship, tried in hunt.candidates() if hunt.watched else ():
            if tried and (found := hunt.shown(tried)) and (flaws := hunt.flaws(tried, found)) < (best or (4,))[0]:
                best = flaws, ship, found
                if not flaws:
                    break
        return hunt.confirmed(*best) if best else None


@dataclass
class _Hunt:
    search: Search
    change: Change
    steered: int = 0

    @cached_property
    def is_data(self) -> bool:
        """A table or a parameter shows in the rules that use it."""
        roles = {getattr(book.definitions.get(self.change.name), "role", "table") for book in self.search.books}
        return roles in ({"table"}, {"parameter"})

    @cached_property
    def watched(self) -> list[str]:
        if not self.is_data:
            return [self.change.name]
        new = self.search.books[1]
        users = [name for name in reach.downstream(new, self.change.name) if name in self.search.shared]
        return list(dict.fromkeys([*[name for name in new.results if name in users][:1], *users[:4]]))

    def holders(self, name: str) -> list[Rulebook]:
        return [book for book in self.search.books if name in book.definitions]

    @cached_property
    def near(self) -> list[tuple[Rulebook, str]]:
        """What is watched, and what it rests on, as far as the names that both have."""
        return [
            (book, one)
            for name in self.watched
            for book in self.holders(name)
            for one in reach.upstream(book, [name], self.search.shared - {name})
        ]

    def inputs(self, book: Rulebook, names: list[str]) -> list[tuple[Word, Word | None]]:
        found = (book.definitions[name] for name in reach.upstream(book, names))
        words = self.search.vocabulary.words
        return [
            (words[one.for_each.rpartition(".")[2]], one.word) if one.for_each else (words[one.word.key], None)
            for one in found
            if one.word and one.role == "input"
        ]

    def shown(self, tried: Trial) -> _Found | None:
        """A value that differs, and would still if this were the only change."""
        old, new = tried.frames
        for name in self.watched:
            for key in keys_of(new if name in new.book.definitions else old, name):
                pair = difference(reading(old, key), reading(new, key))
                if pair and self.change.outcome in ("added", "removed"):
                    if pair[0].status in _BITES or pair[1].status in _BITES:
                        return key, *pair
                elif pair and self.is_cause(tried, key):
                    return key, *pair
        return None

    def is_cause(self, tried: Trial, key: Key) -> bool:
        (old, new), name = tried.frames, self.change.name
        if name in new.book.tables:
            return bool(difference(reading(frame_of(self.undone, tried.ships[1]), key), reading(new, key)))
        frame = frame_of(new.book, tried.ships[1])
        held = [name] if self.is_data else [one for book, one in self.near if book is new.book and one != name]
        for one in self.search.shared.intersection(held):
            mine, theirs = old.book.definitions[one].kind, new.book.definitions[one].kind
            for slot in keys_of(old, one) if not mine.along or mine == theirs else ():
                with watching():
                    value, gap = old.get(*slot)
                if gap:
                    frame.memo[slot] = None, _gap(frame, old, gap)
                else:
                    frame.memo[slot] = convert(value, mine.unit, theirs.unit), 0
        return bool(difference(reading(frame, key), reading(new if self.is_data else old, key)))

    @cached_property
    def undone(self) -> Rulebook:
        """The new rules with the old table, where it fits them."""
        old, new = self.search.books
        a, b = old.tables[self.change.name], new.tables[self.change.name]
        units = [[kind.unit for kind in table.columns.values()] for table in (a, b)]
        fits = tables.comparable(a, b) and list(a.grids) == list(b.grids) and units[0] == units[1]
        return replace(new, tables=new.tables | {a.name: a}) if fits else old

    def flaws(self, tried: Trial, found: _Found) -> int:
        """0 for a ship that both accept and on which both have an answer; 4 for one that neither accepts."""
        _, *readings = found
        stopped = [bool(why) and one.status != "refused" for why, one in zip(tried.refusals(), readings, strict=True)]
        vague = any(one.status in ("undetermined", "error") for one in readings)
        return 4 if all(stopped) else 2 * any(stopped) + vague

    def candidates(self) -> Iterator[tuple[Particulars, Trial | None]]:
        search, chance = self.search, random.Random(0)
        yield from zip(search.examples, search.tried, strict=True)
        read = [pair for name in self.watched for book in self.holders(name) for pair in self.inputs(book, [name])]
        words = list({(word.key, part and part.key): (word, part) for word, part in read}.values())
        # Those on which the value is worked out come first, and among them the most fully described.
        order = sorted(
            ((ship, one) for ship, one in zip(search.examples, search.tried, strict=True) if one),
            key=lambda pair: (-self.answers(pair[1]), -len(pair[0])),
        )
        starts = [ship for ship, _ in order[:40]] or [{}] * _STARTS
        starts = [self.completed(ship, words, chance) for ship in starts]
        sisters = []
        for n in range(_SISTERS):
            ship = ships.sister(chance.choice(starts), words, search.examples, chance)
            sisters.append(ships.resized(ship, chance.uniform(0.5, 2), search.vocabulary, 4) if n % 3 == 0 else ship)
        yield from ((ship, search.run(ship)) for ship in (*starts[:_STARTS], *sisters))
        aims = list(self.aims())
        for n, start in enumerate(one for pair in zip(starts * _SISTERS, sisters, strict=False) for one in pair):
            for aim in aims:
                if self.steered > _STEERED:
                    return
                yield from ((ship, search.run(ship)) for ship in self.onto(start, aim, n))

    def answers(self, tried: Trial) -> int:
        return sum(
            any(reading(frame, key).status in _DEFINITE for key in keys_of(frame, name))
            for frame in tried.frames
            for name in self.watched
            if name in frame.book.definitions
        )

    def completed(self, ship: Particulars, words: list[tuple[Word, Word | None]], chance: random.Random) -> Particulars:
        """With the inputs for want of which a watched value is undetermined."""
        for _ in range(4):
            missing: set[str] = set()
            for frame in tried.frames if (tried := self.search.run(ship)) else ():
                for name in (name for name in self.watched if name in frame.book.definitions):
                    lists = {frame.book.definitions[name].for_each} - {""}
                    with watching():
                        gaps = [frame.get(*key)[1] for key in (*keys_of(frame, name), *((one, None) for one in lists))]
                    missing.update(lack for gap in gaps for lack in frame.gaps.table[int(gap)].missing)
            for word in (self.search.vocabulary.words.get(key) for key in sorted(missing)):
                known = [one[word.key] for one in self.search.examples if word.key in one] if word else []
                ship = ships.with_value(ship, (word.key,), ships.some_value(word, known, chance)) if word else ship
            if not missing:
                break
        return ship

    def aims(self) -> Iterator[list[Threshold]]:
        name, new = self.change.name, self.search.books[1]
        if name in new.tables:
            cells = self.change.cells[:: len(self.change.cells) // _ROWS + 1]
            for user in reach.users(new, name):
                yield from thresholds.rows_in(new, new.definitions[user], new.tables[name], cells)
            return
        owners = [(book, user) for book in self.search.books for user in reach.users(book, name)]
        near = [(book, one) for book, one in self.near if one == name or one not in self.search.shared]
        for book, owner in owners if self.is_data else near:
            yield from ([one] for one in thresholds.thresholds_in(book, book.definitions[owner]))

    def onto(self, ship: Particulars, aim: list[Threshold], turn: int) -> Iterator[Particulars]:
        """The ship on the threshold, and a little to either side. Each `turn` tries another item of a list."""
        self.steered += 1
        for threshold in aim:
            for start, moved in islice(self.levers(ship, threshold), 4):
                if (at := thresholds.root(partial(self.distance, threshold, turn // 2 % 3, moved), start)) is not None:
                    ship = moved(at)
                    yield ship
                    if isinstance(at, datetime.date):
                        yield from (moved(at + datetime.timedelta(days)) for days in (-1, 1))
                    else:
                        yield from (moved(at * share or share - 1) for share in (0.99, 1.01, 0.9999, 1.0001))
                    break

    def distance(self, threshold: Threshold, item: int, moved: Callable[[Any], Particulars], at: Any) -> float | None:
        self.steered += 1
        tried = self.search.run(moved(at))
        return threshold.distance(tried.frames[threshold.book is self.search.books[1]], item) if tried else None

    def levers(self, ship: Particulars, threshold: Threshold) -> Iterator[tuple[Any, Callable[[Any], Particulars]]]:
        """Ways to move the ship, each with where it now stands. Resizing comes first, since it keeps the shape."""
        yield 1.0, lambda factor: ships.resized(ship, min(max(factor, 1e-3), 1e3), self.search.vocabulary)
        for word, part in self.inputs(threshold.book, threshold.names):
            for place in ships.places(ship):
                fits = (place[0], place[-1]) == (word.key, (part or word).key)
                if fits and isinstance(value := ships.value_at(ship, place), float | datetime.date):
                    yield value, partial(ships.with_value, ship, place)

    def confirmed(self, flaws: int, ship: Particulars, found: _Found) -> Witness:
        """Cut down to what the difference needs, and run again from its text."""
        search = self.search

        def kept(other: Particulars) -> bool:
            tried = search.run(other)
            if not tried or not (pair := difference(*(reading(frame, found[0]) for frame in tried.frames))):
                return False
            same = not difference(pair[0], found[1]) and not difference(pair[1], found[2])
            return same and self.flaws(tried, found) <= flaws and self.is_shown(tried, found[0])

        items = [(key, n) for key, value in ship.items() if isinstance(value, list) for n in range(len(value))]
        for place in (*reversed(items), *[(key,) for key in reversed(ship)]):
            ship = less if kept(less := ships.with_value(ship, place, None)) else ship
        for place in [
            place
            for place in ships.places(ship)
            if place[2:] and place[2] != search.vocabulary.words[place[0]].named_by
        ]:
            ship = less if kept(less := ships.with_value(ship, place, None)) else ship
        tried = search.run(ship)
        assert tried is not None
        old, new = (tuple(key for key in tried.stated if key not in book.vocabulary.words) for book in search.books)
        return Witness(tried.stated, step_name(found[0]), *found[1:], tried.refusals(), (old, new))

    def is_shown(self, tried: Trial, key: Key) -> bool:
        return self.change.outcome in ("added", "removed") or self.is_cause(tried, key)


def _gap(frame: Any, source: Any, gap: Any) -> int:
    """The number that `frame` gives to a gap of `source`."""
    if gap == source.gaps.not_applicable:
        return int(frame.gaps.not_applicable)
    found = source.gaps.table[int(gap)]
    frame.gaps.has_fault |= bool(found.fault)
    return int(frame.gaps.number(found))
