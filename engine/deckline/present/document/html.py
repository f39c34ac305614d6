"""The document as one HTML page, and one entry as a piece of any page that includes `document/entry.css`."""

import math
from collections.abc import Callable

from markupsafe import Markup

from deckline.present.document.contents import Entry, entry_of, facts_of, hull_section, sections_of
from deckline.present.mathml import Link, typeset, typeset_symbol
from deckline.present.page import render
from deckline.rules.load import hull_entries, with_hull
from deckline.rules.rulebook import Formula, Rulebook

# A long table is set in blocks side by side, as regulations print them: so many columns across, and rows down.
_ACROSS, _DOWN, _SHORT = 12, 30, 14


def document_html(book: Rulebook) -> str:
    sections = {title: [_html(book, e, _anchor) for e in entries] for title, entries in sections_of(book).items()}
    # An entry that stands in both forms needs a second address.
    places = {name: f"{name}-with-hull" for name in hull_entries(book)}
    for title, entries in hull_section(book).items():
        sections[title] = [
            _html(with_hull(book), e, lambda name: _anchor(places.get(name, name)), places[e.name]) for e in entries
        ]
    return render("document/page.html", title=book.title, book=book, facts=facts_of(book), sections=sections)


def entry_html(book: Rulebook, name: str, href: Callable[[str], str] | None = None) -> Markup:
    """`href` gives the address to which each name in a formula leads."""
    return _html(book, entry_of(book, name), href or _anchor)


def _anchor(name: str) -> str:
    return f"#{name}"


def _html(book: Rulebook, entry: Entry, href: Callable[[str], str], place: str = "") -> Markup:
    def set_formula(formula: Formula) -> Markup:
        def link(word: str) -> Link | None:
            if word in formula.tables:
                return Link(href(table := formula.tables[word][0]), book.tables[table].title)
            return Link(href(name), book.definitions[name].title) if (name := formula.names.get(word)) else None

        return typeset(formula.tree, formula.names, link)

    values = {"entry": entry, "book": book, "href": href, "typeset": set_formula, "symbol": typeset_symbol}
    return Markup(render("document/entry.html", blocks=_blocks(entry), place=place or entry.name, **values))


def _blocks(entry: Entry) -> list[tuple[tuple[str, ...], ...]]:
    if len(entry.rows) <= _SHORT:
        return [entry.rows] if entry.rows else []
    across = max(_ACROSS // len(entry.heading), 1)
    bands = math.ceil(len(entry.rows) / (across * _DOWN))
    down = max(math.ceil(len(entry.rows) / (across * bands)), _SHORT // 2)
    return [entry.rows[start : start + down] for start in range(0, len(entry.rows), down)]
