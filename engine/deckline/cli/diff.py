"""The command that says what changed between two rule sets."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from deckline.cli import completion, options, outputs
from deckline.cli.compare import Outcome, on_fleet, shared_ship
from deckline.files.problems import error

if TYPE_CHECKING:
    from deckline.analyse.diff.changes import Diff

_FORMS = (".html", ".json")


@click.command()
@click.argument("old", shell_complete=completion.rule_sets)
@click.argument("new", shell_complete=completion.rule_sets)
@click.argument("fleet", type=options.FILE, required=False)
@options.result_option
@options.by_option
@options.set_option
@options.condition_option
@options.base_option
@options.json_option
@outputs.option(_FORMS)
@options.folders_option
def diff(
    old: str,
    new: str,
    fleet: Path | None,
    result: str | None,
    by: str | None,
    settings: dict[str, str],
    condition: str | None,
    base: Path | None,
    as_json: bool,
    files: tuple[Path, ...],
    folders: tuple[Path, ...],
) -> None:
    """Show what changed between two rule sets.

    A formula is proved the same, shown to differ on a ship, or said to be not proved either way. A fleet adds the
    effect on its ships. The exit status is 0, or 3 if something is not proved or no ship of the fleet can be compared.

    \b
    Examples:
      deckline diff icll-1966 icll-2005
      deckline diff icll-2005 icll-joint-d1 fleet.csv -o redline.html
    """
    from deckline.analyse.compare.contenders import contenders
    from deckline.analyse.diff import diff_rules
    from deckline.evaluate.fleet_source import is_fleet
    from deckline.present.changes.terminal import diff_view
    from deckline.present.comparison.view import terminal_view
    from deckline.rules.catalogue import catalogue_for

    for_fleet = {"--result": result, "--by": by, "--set": settings, "--condition": condition, "--base": base}
    for option, given in for_fleet.items():
        if given and not fleet:
            raise error(f"{option} goes with a fleet", hint="Name a fleet after the two rule sets, or leave it out.")
    if fleet and not is_fleet(fleet):
        raise error(f"{fleet} is not a fleet", hint="For the effect on one ship, use `deckline compare`.")
    outputs.check(files, _FORMS, (old, new, fleet, base))
    books, effect = (options.open_rules(old, folders), options.open_rules(new, folders)), None
    if fleet:
        rules = contenders(books, result)
        effect = on_fleet(rules, fleet, shared_ship(rules, base, condition), settings, by)
    found = diff_rules(*books, catalogue_for(folders))
    outputs.write(files, partial(_content, found, effect))
    if as_json:
        options.show_json(_data(found, effect))
    else:
        options.show(diff_view(found))
        if effect:
            options.echo()
            options.show(terminal_view(effect.view))
    if any(part.having("unproved") for part in found.parts) or (effect and not effect.complete):
        raise click.exceptions.Exit(options.EXIT_STATUS["undetermined"])


def _data(found: "Diff", effect: Outcome | None) -> dict[str, Any]:
    from deckline.present.changes.data import diff_data

    return diff_data(found, effect.data(effect.view) if effect else None)


def _content(found: "Diff", effect: Outcome | None, form: str) -> str:
    if form == ".json":
        return options.json_text(_data(found, effect))
    from deckline.present.changes.html import redline

    if not effect:
        return redline(found)
    from deckline.present.comparison import plots

    return redline(found, (effect.view, partial(plots.draw, effect.found, ())))
