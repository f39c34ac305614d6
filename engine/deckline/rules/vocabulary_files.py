"""Reads the vocabulary that a rule set is written against from its files."""

from dataclasses import replace
from pathlib import Path

from deckline.files.bundled import REGULATIONS
from deckline.files.problems import error, suggest
from deckline.files.yaml_tree import Map, Text
from deckline.rules.reader import Reader, defined_twice
from deckline.rules.vocabulary import Word, read_word


def read_vocabulary(reader: Reader, head: Map) -> dict[str, Word]:
    """The ship vocabulary with what the user's folders add to it, unless the rule file names its own."""
    stated = head.field("vocabulary")
    if stated is None:
        own = [folder / "vocabulary.yaml" for folder in reader.catalogue.folders]
        reader.files |= {path: "" for path in own if not path.is_file()}
        paths = [*filter(Path.is_file, own), REGULATIONS / "ship.yaml"]
    else:
        paths = [] if stated == "none" else [reader.beside(stated)]
    words: dict[str, Word] = {}
    for source in paths:
        root = reader.document(source, "vocabulary", stated.location if stated else None).root
        words |= _words(reader, root)
    return words


def _words(reader: Reader, root: Map) -> dict[str, Word]:
    parts = [reader.document(reader.beside(n), "vocabulary", n.location).root for n in root.field("include", ())]
    for part in (part for part in parts if "include" in part):
        raise error("an included vocabulary cannot include others", part.place_of("include"), "List all in the first.")
    keys: dict[str, Text] = {}
    words = {}
    for key, entry in (pair for part in (root, *parts) for pair in part.field("inputs").items()):
        if (first := keys.setdefault(key, key)) is not key:
            reader.problems.append(defined_twice(key, first))
        words[str(key)] = read_word(key, entry, reader.problems)
    for key, entry in (pair for one in (root, *parts) for pair in reader.overlay(one).field("inputs", {}).items()):
        if key not in words:
            raise error(f"the vocabulary has no input `{key}`", key.location, suggest(key, words))
        offered = {part: entry.field(part) for part in ("fallback", "default") if part in entry}
        words[key] = replace(words[key], if_silent=tuple((dict(words[key].if_silent) | offered).items()))
    return words
