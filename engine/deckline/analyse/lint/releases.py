"""The hashes of released versions, which are kept in a file beside the rules."""

import json
from collections.abc import Iterator
from pathlib import Path

from deckline.analyse.lint.finding import Finding, found
from deckline.files.disk import read_source, write_text
from deckline.files.problems import DecklineError, Location, error
from deckline.rules.digest import canonical_sha256
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Rulebook

FILE_NAME = "released.json"


def _released(path: Path) -> dict[str, str]:
    if not path.exists():
        return {}
    source, line = read_source(path), 0
    try:
        match json.loads(source.text):
            case {"format": 1, "sha256": dict(hashes)} if all(isinstance(one, str) for one in hashes.values()):
                return hashes
    except json.JSONDecodeError as failure:
        line = failure.lineno
    hint = "`deckline check --release` writes it. Restore it from a copy; without it no change is noticed."
    raise error("this list of released versions cannot be read", Location(source, line), hint)


def _hashes(book: Rulebook) -> dict[str, str]:
    """The form for a hull has a hash of its own. That of a choice of editions is made from theirs."""
    key, form = f"{book.id}@{book.version}", with_hull(book)
    editions = {name: one.sha256 for name, one in form.editions.items()}
    hulled = canonical_sha256(editions) if editions else form.sha256
    return {key: book.sha256} | ({f"{key} with_hull": hulled} if form.with_hull else {})


def release_findings(book: Rulebook) -> Iterator[Finding]:
    try:
        released = _released(book.path.with_name(FILE_NAME))
    except DecklineError as failure:
        yield from (Finding("load", "error", problem) for problem in failure.problems)
        return
    if changed := [key for key, now in _hashes(book).items() if released.get(key, now) != now]:
        hint = f"{FILE_NAME} holds another hash for it. Raise `version`, or undo the change."
        if len(book.lineage) > 1 or book.editions:
            hint += "\nThe change may lie in a rule set that this one rests on; `id@version` names one for good."
        message = f"{book.id} has changed since version {book.version} was released"
        message += ", under `with_hull`" * changed[0].endswith(" with_hull")
        yield found("changed-since-release", message, book.drafting.head.get("version"), hint)


def release(book: Rulebook) -> Path:
    """Record this version's hash. One that is recorded already is never replaced."""
    path = book.path.with_name(FILE_NAME)
    hashes = _hashes(book) | _released(path)
    write_text(path, json.dumps({"format": 1, "sha256": hashes}, indent=1, sort_keys=True) + "\n")
    return path
