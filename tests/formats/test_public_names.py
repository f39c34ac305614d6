"""Names that users' files and programs rely on may be added, and never taken away.

Run as a script, this adds the new ones to the stored list.
"""

from pathlib import Path

import click

import deckline
from deckline.cli import deckline as command
from deckline.formula.lower import BUILT_IN
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook

STORED = Path(__file__).with_name("public-names.txt")


def keys(vocabulary, prefix=""):
    """A key may become another spelling of a new one, so both count alike."""
    for word in vocabulary:
        yield from (prefix + name for name in (word.key, *word.also))
        yield from keys(word.fields or (), f"{prefix}{word.key}.")


def public_names():
    yield from (f"python {name}" for name in deckline.__all__ if getattr(deckline, name))
    yield from (f"function {name}" for name in BUILT_IN)
    context = click.Context(command)
    for name in command.list_commands(context):
        yield f"command {name}"
        options = (one for one in command.get_command(context, name).params if isinstance(one, click.Option))
        yield from (f"command {name} {flag}" for one in options for flag in (*one.opts, *one.secondary_opts))
    for id in {one.id for one in Catalogue().listed()}:
        book = load_rulebook(id)
        yield f"rules {id}"
        yield from (f"rules {id} result {name}" for name in book.results)
        yield from (f"rules {id} check {check.name}" for check in book.checks)
    yield from (f"key {key}" for key in keys(load_rulebook("bow-height-1966").vocabulary))


def stored_names():
    return set(STORED.read_text(encoding="utf-8").splitlines())


def test_no_public_name_has_gone():
    stored = stored_names()
    assert {name.split()[0] for name in stored} == {"python", "function", "command", "rules", "key"}
    assert sorted(stored - set(public_names())) == []


if __name__ == "__main__":
    STORED.write_text("".join(f"{name}\n" for name in sorted({*stored_names(), *public_names()})), encoding="utf-8")
