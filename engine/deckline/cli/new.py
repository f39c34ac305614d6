"""The `new` command."""

import os
import shlex
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import completion, options
from deckline.files.problems import DecklineError, error

if TYPE_CHECKING:
    from deckline.rules.catalogue import Catalogue
    from deckline.rules.rulebook import Rulebook


@click.command()
@click.argument("id")
@options.once("--amends", metavar="BASE", shell_complete=completion.rule_sets, help="The rule set to amend.")
@click.option(
    "--rule",
    "names",
    multiple=True,
    metavar="NAME",
    help="A rule, check, limit, parameter, default or table to copy from the base. May be repeated.",
)
@options.once("-o", "--output", type=options.FILE, metavar="FILE", help="The file to write, if not ID.yaml.")
@options.force_option
@options.folders_option
def new(
    id: str, amends: str | None, names: tuple[str, ...], output: Path | None, force: bool, folders: tuple[Path, ...]
) -> None:
    """Start an amendment, or a rule set of your own.

    The schema that gives completion in editors is written beside the file.

    \b
    Example:
      deckline new higher-bow --amends icll-2005 --rule minimum_bow_height
    """
    from deckline.files.bundled import GRAMMAR, is_bundled
    from deckline.files.disk import read_source, write_text
    from deckline.present.starter import SCHEMA_FILE, amendment_text, own_rules_text
    from deckline.rules.catalogue import SUFFIXES, catalogue_for
    from deckline.rules.load import load_rulebook

    if names and not amends:
        raise error("--rule copies from a base, and none is named", hint="Add --amends, such as --amends icll-2005.")
    output = output or Path(f"{id}.yaml")
    path, catalogue = output.resolve(), catalogue_for(folders)
    if output.suffix not in SUFFIXES or is_bundled(path):
        raise error(f"cannot write a rule file as {output}", hint="Name a .yaml file in a folder of your own.")
    if amends:
        base = options.open_rules(amends, folders)
        text = amendment_text(id, base, _reference(base, amends, path, catalogue), names, folders)
    else:
        text = own_rules_text(id)
    if other := next((one for one in catalogue.listed(path.parent) if one.id == id and one.path != path), None):
        raise error(f"the id `{id}` is taken, by {other.path}", hint="Choose another.")
    # Never hand over a file that would not load from where it is put.
    load_rulebook(path, folders, {path: text})
    options.write_starter(text, output, force)
    write_text(path.with_name(SCHEMA_FILE), read_source(GRAMMAR / "rules.schema.json").text)
    named = shlex.join([str(output), *(word for folder in folders for word in ("--rules-dir", str(folder)))])
    options.echo(f"Edit it, fill in its example, then run: deckline test {named}", err=True)


def _reference(base: "Rulebook", typed: str, path: Path, catalogue: "Catalogue") -> str:
    """The base's id if that leads to it from the new file, since an id outlasts a move; or else its path."""
    if base.path == path:
        raise error("the amendment would replace its own base", hint="Name another file.")
    pinned = f"{base.id}@{base.version}"
    for reference in [pinned] if typed == pinned else [base.id, pinned]:
        try:
            if catalogue.find(reference, path) == base.path:
                return reference
        except DecklineError:
            continue
    if not base.path.is_relative_to(path.parent):
        hint = f"Write the amendment beside it, or add --rules-dir {os.path.relpath(base.path.parent)}."
        raise error(f"{typed} lies outside the folder of the new file", hint=hint)
    return base.path.relative_to(path.parent).as_posix()
