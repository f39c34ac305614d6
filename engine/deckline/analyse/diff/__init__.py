"""What changed between two rule sets: in what they require, and apart from that in how they are written."""

import datetime
from collections.abc import Iterator
from dataclasses import replace

from deckline.analyse.diff.changes import Change, Diff, Line, Part, Span
from deckline.analyse.diff.entries import compare_entries
from deckline.analyse.diff.lines import reworded, words_of
from deckline.analyse.diff.witness import Search
from deckline.analyse.rule_sets import dates_text
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Rulebook

_ALWAYS: Span = (None, None)


def diff_rules(old: Rulebook, new: Rulebook, catalogue: Catalogue | None = None, ships: bool = True) -> Diff:
    """Without `ships` none is looked for, which is quicker but leaves a changed formula `unproved`."""
    pairs = list(_pairs(old, new))
    parts = [part for pair in pairs for part in _parts(*pair, (catalogue or Catalogue()) if ships else None)]
    if choice := tuple(_choice(old, new, pairs)):
        parts.insert(0, Part(old, new, choice))
    return Diff(old, new, tuple(parts))


def _pairs(old: Rulebook, new: Rulebook) -> Iterator[tuple[Rulebook, Rulebook, Span]]:
    """The editions that some keel date brings face to face."""
    before, after = ([(one, one.keel_laid) for one in b.editions.values()] or [(b, _ALWAYS)] for b in (old, new))
    for a, mine in before:
        for b, theirs in after:
            first = max(filter(None, (mine[0], theirs[0])), default=None)
            last = min(filter(None, (mine[1], theirs[1])), default=None)
            if (first or datetime.date.min) <= (last or datetime.date.max):
                yield a, b, (first, last)


def _choice(old: Rulebook, new: Rulebook, pairs: list[tuple[Rulebook, Rulebook, Span]]) -> Iterator[Change]:
    """A change in which keel dates are served at all."""
    if not old.editions and not new.editions:
        return
    met = [id(book) for pair in pairs for book in pair[:2]]
    alone = any(id(one) not in met for book in (old, new) for one in book.editions.values())
    if alone or not (old.editions and new.editions):
        before, after = (
            tuple(Line("applies", f"{one.id} to {span_text(one.keel_laid)}") for one in book.editions.values())
            or (Line("applies", f"{book.id} whatever the keel date"),)
            for book in (old, new)
        )
        yield Change("edition", "edition", "changed", "Edition that applies", "", before, after)
    elif wording := reworded(words_of(old), words_of(new)):
        yield Change("head", "head", "wording", "The rule set as a whole", wording=wording)


def span_text(span: Span) -> str:
    return f"keels laid {dates_text(span)}"


def _parts(old: Rulebook, new: Rulebook, span: Span, catalogue: Catalogue | None) -> Iterator[Part]:
    changes = compare_entries(old, new)
    yield _part(old, new, changes, span, catalogue)
    before, after = with_hull(old), with_hull(new)
    # Where only one of them can take a hull, the plain forms are all that there is to compare.
    if before.with_hull and after.with_hull and (before.sha256, after.sha256) != (old.sha256, new.sha256):
        shown = list(map(_gist, changes))
        if more := [change for change in compare_entries(before, after) if _gist(change) not in shown]:
            yield replace(_part(before, after, more, span, catalogue), with_hull=True)


def _gist(change: Change) -> object:
    lines = [[(line.label, line.said) for line in side] for side in (change.old, change.new)]
    return change.name, change.kind, change.outcome, lines, change.wording, change.cells


def _part(old: Rulebook, new: Rulebook, changes: list[Change], span: Span, catalogue: Catalogue | None) -> Part:
    if catalogue and any(map(_wants_ship, changes)):
        search = Search(old, new, catalogue, span)
        changes = [_with_ship(change, search) if _wants_ship(change) else change for change in changes]
    return Part(old, new, tuple(changes), span)


def _wants_ship(change: Change) -> bool:
    if change.outcome in ("added", "removed"):
        return change.kind in ("check", "limit")
    return change.outcome in ("changed", "unproved") and change.kind != "head"


def _with_ship(change: Change, search: Search) -> Change:
    if witness := search.witness(change):
        return replace(change, outcome="changed" if change.outcome == "unproved" else change.outcome, witness=witness)
    return change
