"""A diff as one HTML page: a redline in which the very terms and words that changed are marked."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import TYPE_CHECKING

from markupsafe import Markup, escape

from deckline.analyse.diff.changes import Change, Diff, Line, Part, Reworded
from deckline.analyse.diff.entries import entries_of
from deckline.present.changes import contents
from deckline.present.comparison.view import View
from deckline.present.mathml import typeset, typeset_symbol
from deckline.present.page import render
from deckline.present.sheets import status_of

if TYPE_CHECKING:
    from deckline.present.plot_style import Drawing

# A number, name or sign of a typeset formula, or a word of plain text.
_TERM = re.compile(r"<(mn|mi|mo|mtext|span)\b[^>]*>([^<]*)</\1>")


def redline(diff: Diff, fleet: "tuple[View, Drawing] | None" = None) -> str:
    view, plot = None, Markup()
    if fleet:
        from deckline.present.plot_style import inline_svg

        view, plot = fleet[0], inline_svg(fleet[1], f"Plot of {fleet[0].title}")
    return render(
        "changes/page.html",
        title=f"Changes from {diff.old.id} to {diff.new.id}",
        diff=diff,
        contents=contents,
        rows_of=_rows,
        legend_of=_legend,
        downstream_of=_downstream,
        reworded=_reworded,
        symbol=typeset_symbol,
        fleet=view,
        plot=plot,
        status_of=status_of,
    )


def _rows(change: Change) -> Iterator[tuple[str, str, Markup]]:
    """Each line's side, label and markup."""
    for passage in contents.passages(change):
        yield from (("kept", line.label, _set(line)) for line in passage.kept)
        old, new = ([_set(line) for line in side] for side in (passage.old, passage.new))
        if old and new:
            old, new = _marked(old, new)
        yield from (("old", line.label, shown) for line, shown in zip(passage.old, old, strict=True))
        yield from (("new", line.label, shown) for line, shown in zip(passage.new, new, strict=True))


def _set(line: Line) -> Markup:
    if not line.formula:
        return Markup(" ").join(Markup("<span>{}</span>").format(word) for word in line.text.split())
    formulas = (typeset(one.tree, one.names) for one in (line.formula, line.when) if one)
    return Markup(' <i class="condition">when</i> ').join(formulas)


def _marked(old: Sequence[Markup], new: Sequence[Markup]) -> tuple[list[Markup], list[Markup]]:
    terms = [[found[2] for line in side for found in _TERM.finditer(line)] for side in (old, new)]
    blocks = SequenceMatcher(None, terms[0], terms[1], autojunk=False).get_matching_blocks()

    def mark(lines: Sequence[Markup], side: int) -> list[Markup]:
        shared = {block[side] + n for block in blocks for n in range(block.size)}
        marks = ("" if n in shared else " data-differs" for n in range(len(terms[side])))
        return [Markup(_TERM.sub(lambda t: f"<{t[1]}{next(marks)}{t[0][len(t[1]) + 1 :]}", str(one))) for one in lines]

    return mark(old, 0), mark(new, 1)


def _reworded(one: Reworded) -> Markup:
    old, new = one.old.split(), one.new.split()
    matcher = SequenceMatcher(None, old, new, autojunk=False)
    # Texts with little in common read better whole than interleaved.
    steps = matcher.get_opcodes() if matcher.ratio() > 0.5 else [("replace", 0, len(old), 0, len(new))]
    pieces = []
    for verb, a, b, c, d in steps:
        if verb == "equal":
            pieces.append(escape(" ".join(old[a:b])))
        else:
            pieces += [Markup("<del>{}</del>").format(" ".join(old[a:b]))] * (a < b)
            pieces += [Markup("<ins>{}</ins>").format(" ".join(new[c:d]))] * (c < d)
    return Markup(" ").join(pieces)


def _legend(change: Change, part: Part) -> dict[str, str]:
    """What the symbols stand for. One whose meaning changed has a line of its own."""
    return {
        word: book.definitions[name].title
        for book, lines in ((part.old, change.old), (part.new, change.new))
        for line in lines
        for formula in (line.formula, line.when)
        if formula
        for word, name in formula.names.items()
        if word != name
    }


def _downstream(change: Change, part: Part) -> dict[str, list[str]]:
    known = entries_of(part.old) | entries_of(part.new)
    found: dict[str, list[str]] = {"Results": [], "Checks": [], "Limits": []}
    for one in (known[name] for name in change.downstream):
        found[{"check": "Checks", "limit": "Limits"}.get(getattr(one, "role", ""), "Results")].append(one.title)
    return {role: titles for role, titles in found.items() if titles}
