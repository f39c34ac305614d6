"""What the shell offers for an argument. Click itself offers the commands, options, choices and files."""

from collections.abc import Iterable
from typing import Any

import click

from deckline.files import bundled
from deckline.files.problems import DecklineError


def _offer(names: Iterable[str], start: str, or_files: bool) -> list[Any]:
    from click.shell_completion import CompletionItem

    found = [CompletionItem(name) for name in sorted(set(names)) if name.startswith(start)]
    return found or [CompletionItem(start, type="file")] * or_files


def rule_sets(ctx: click.Context, param: click.Parameter, start: str) -> list[Any]:
    from deckline.rules.catalogue import catalogue_for

    try:
        listed = catalogue_for(ctx.params.get("folders") or ()).listed()
    except DecklineError:  # a folder that is not there, which the command will report
        listed = []
    return _offer((one.id for one in listed), start, True)


def examples(ctx: click.Context, param: click.Parameter, start: str) -> list[Any]:
    return _offer(bundled.bundled_examples(), start, False)


def studies(ctx: click.Context, param: click.Parameter, start: str) -> list[Any]:
    return _offer(bundled.bundled_studies(), start, True)
