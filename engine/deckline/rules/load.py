"""The one way in to a rulebook: by id or by path, from the cache when that is still good."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from deckline.rules import cache
from deckline.rules.catalogue import catalogue_for, is_path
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
    if not unsaved and (book := cache.fetch(path, catalogue)):
        return book
    # Building needs sympy, lark and jsonschema, which take most of a second to import.
    from deckline.rules.build import build_rulebook

    reader = Reader(path, catalogue, unsaved or {})
    book = build_rulebook(reader, path)
    if not unsaved:
        cache.store(book, reader)
    return book
