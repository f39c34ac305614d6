"""The one way in to a rulebook: by id or by path, from the cache when that is still good."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from deckline.files.problems import listening, tell
from deckline.rules import cache
from deckline.rules.catalogue import Catalogue, catalogue_for, is_path
from deckline.rules.digest import entry_contents
from deckline.rules.reader import Reader
from deckline.rules.rulebook import Rulebook


def load_rulebook(
    rules: str | os.PathLike[str],
    folders: Sequence[str | os.PathLike[str]] = (),
    unsaved: Mapping[Path, str] | None = None,
) -> Rulebook:
    """`unsaved` maps resolved paths to texts that are read in place of those files."""
    catalogue = catalogue_for(folders)
    path = catalogue.find(rules) if isinstance(rules, str) and not is_path(rules) else Path(rules).resolve()
    return _load(path, catalogue, unsaved or {}, False)


def with_hull(book: Rulebook) -> Rulebook:
    """The rule set as it reads for a ship with a hull. It is built on first use, so other ships pay nothing for it."""
    if book.with_hull or "hull" not in book.vocabulary.words:
        return book
    if "with_hull" not in book.runtime:
        book.runtime["with_hull"] = (
            replace(book, editions={name: with_hull(one) for name, one in book.editions.items()}, with_hull=True)
            if book.editions
            else _load(book.path, Catalogue(book.folders), book.unsaved, True)
        )
    return book.runtime["with_hull"]  # type: ignore[no-any-return]


def _load(path: Path, catalogue: Catalogue, unsaved: Mapping[Path, str], hull: bool) -> Rulebook:
    if not unsaved and (book := cache.fetch(path, catalogue, hull)):
        for guess in book.guesses:
            assert guess.location is not None
            tell(guess.location.source, guess.message)
        return book
    # Building needs sympy, lark and jsonschema, which take most of a second to import.
    from deckline.rules.build import build_rulebook

    reader = Reader(path, catalogue, unsaved, hull)
    with listening() as heard:
        book = build_rulebook(reader, path)
    book = replace(book, guesses=tuple(heard))
    if not unsaved:
        cache.store(book, reader)
    return book


def hull_entries(book: Rulebook) -> list[str]:
    """The definitions and tables that are new, or read otherwise, for a ship with a hull."""
    plain, form = entry_contents(book), entry_contents(with_hull(book))
    return [name for name, content in form.items() if plain.get(name) != content]
