"""The command that says what changed between two rule sets."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import options
from deckline.cli.compare import Outcome, on_fleet
from deckline.files.problems import error

if TYPE_CHECKING:
    from deckline.analyse.diff.changes import Diff
    from deckline.rules.rulebook import Rulebook


@click.command()
@click.argument("old", shell_complete=options.complete_rules)
@click.argument("new", shell_complete=options.complete_rules)
@click.argument("fleet", type=options.FILE, required=False)
@click.option("--result", metavar="NAME", help="What to compare on the fleet. Otherwise the first shared main result.")
@click.option("--by", metavar="COLUMN", help="Break the fleet down by a column, input or rule. Otherwise by length.")
@options.base_option
@options.set_option
@options.json_option
@click.option(
    "-o", "--output", "outputs", multiple=True, type=options.FILE, metavar="FILE", help="Write .html or .json."
)
@options.folders_option
def diff(
    old: str,
    new: str,
    fleet: Path | None,
    result: str | None,
    by: str | None,
    base: Path | None,
    settings: dict[str, str],
    as_json: bool,
    outputs: tuple[Path, ...],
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
    from deckline.analyse.diff import diff_rules
    from deckline.present.changes.terminal import diff_view
    from deckline.present.comparison.view import terminal_view
    from deckline.rules.catalogue import catalogue_for

    for option, given in (("--result", result), ("--by", by), ("--base", base), ("--set", settings)):
        if given and not fleet:
            raise error(f"{option} goes with a fleet", hint="Name a fleet after the two rule sets, or leave it out.")
    _check_outputs(outputs, [Path(one) for one in (old, new, fleet, base) if one])
    books = options.open_rules(old, folders), options.open_rules(new, folders)
    effect = _effect(books, fleet, result, by, base, settings) if fleet else None
    found = diff_rules(*books, catalogue_for(folders))
    for output in outputs:
        from deckline.files.disk import write_text

        write_text(output, _json(found, effect) if output.suffix.lower() == ".json" else _page(found, effect))
        click.echo(f"Wrote {output}", err=True)
    if as_json:
        click.echo(_json(found, effect), nl=False)
    else:
        options.show(diff_view(found))
        if effect:
            click.echo()
            options.show(terminal_view(effect.view))
    if any(part.having("unproved") for part in found.parts) or (effect and not effect.complete):
        raise click.exceptions.Exit(options.EXIT_STATUS["undetermined"])


def _check_outputs(outputs: tuple[Path, ...], inputs: list[Path]) -> None:
    for output in outputs:
        if output.suffix.lower() not in (".html", ".json"):
            raise error(f"cannot tell what to write to {output}", hint="End its name in .html or .json.")
        if output.exists() and any(one.exists() and output.samefile(one) for one in inputs):
            raise error(f"{output} is being read", hint="Name another file for the output.")


def _effect(
    books: tuple["Rulebook", "Rulebook"],
    fleet: Path,
    result: str | None,
    by: str | None,
    base: Path | None,
    settings: dict[str, str],
) -> Outcome:
    from deckline.analyse.contenders import contenders, shared_vocabulary
    from deckline.evaluate.fleet_source import is_fleet
    from deckline.evaluate.ship import Ship, read_ship

    if not is_fleet(fleet):
        raise error(f"{fleet} is not a fleet", hint="For the effect on one ship, use `deckline compare`.")
    ship = read_ship(base, shared_vocabulary(books)) if base else Ship()
    return on_fleet(contenders(books, result), fleet, ship, settings, by)


def _json(found: "Diff", effect: Outcome | None) -> str:
    import json

    from deckline.present.changes.data import diff_data

    return json.dumps(diff_data(found, effect.data(effect.view) if effect else None), indent=1, allow_nan=False) + "\n"


def _page(found: "Diff", effect: Outcome | None) -> str:
    from deckline.present.changes.html import redline

    if not effect:
        return redline(found)
    from deckline.present.comparison import plots

    return redline(found, (effect.view, partial(plots.draw, effect.found, ())))
