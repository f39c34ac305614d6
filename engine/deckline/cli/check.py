"""The command that looks for mistakes in rule sets."""

from pathlib import Path
from typing import Any

import click

from deckline.cli import completion, options
from deckline.files.problems import DecklineError, error


@click.command()
@click.argument("rules", nargs=-1, shell_complete=completion.rule_sets)
@click.option("--release", is_flag=True, help="If all is clean, record each version's hash beside its rule file.")
@options.json_option
@options.folders_option
def check(rules: tuple[str, ...], release: bool, as_json: bool, folders: tuple[Path, ...]) -> None:
    """Look for mistakes in rule sets: gaps, jumps, slips in tables and more.

    Without RULES it checks all that are at hand. It exits 1 if it finds something, and 2 if a rule set does not load.

    \b
    Example:
      deckline check my-amendment.yaml
    """
    from deckline.analyse.lint import Finding, lint, releases
    from deckline.rules.catalogue import catalogue_for
    from deckline.rules.load import with_hull

    if release and not rules:
        raise error("--release needs the rule sets to be named", hint="Write `deckline check RULES --release`.")
    books, status = [], 0
    shown: set[object] = set()
    reports: list[dict[str, Any]] = []
    for reference in rules or [str(one.path) for one in catalogue_for(folders).listed()]:
        book = None
        try:
            books.append(book := options.open_rules(reference, folders))
            with_hull(book)  # a fault under `with_hull` would otherwise wait for the first ship that has one
            findings = lint(book)
        except DecklineError as failure:
            findings = [Finding("load", "error", problem) for problem in failure.problems]
        status = max([status, *(options.BAD_INPUT if one.code == "load" else 1 for one in findings)])
        head = {key: book and getattr(book, key) for key in ("id", "version", "sha256")}
        reports.append({"named": reference, **head, "findings": [one.to_dict() for one in findings]})
        if as_json:
            continue
        # A finding in a base would otherwise come again with each of its amendments.
        new = [one for one in findings if one.key not in shown]
        shown.update(one.key for one in new)
        count = f"{len(findings)} finding" + "s" * (len(findings) > 1) if findings else "clean"
        count += f" ({len(findings) - len(new)} shown above)" * (len(new) < len(findings))
        options.echo("".join(f"{one}\n\n" for one in new), nl=False)
        options.echo(f"{book.id} {book.version}: {count}" if book else f"{reference}: does not load")
    if as_json:
        options.show_json({"format": options.JSON_FORMAT, "rule_sets": reports})
    if release and status:
        options.echo("Nothing was released. Mend the findings first.", err=True)
    for book in books if release and not status else ():
        options.echo(f"Recorded {book.id} {book.version} in {releases.release(book)}", err=True)
    raise click.exceptions.Exit(status)
