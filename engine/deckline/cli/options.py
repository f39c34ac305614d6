"""The arguments and options that commands share, so that each means the same everywhere."""

import sys
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from deckline.cli import completion
from deckline.files.problems import error, listing, suggest

if TYPE_CHECKING:
    from deckline.evaluate.assessment import Assessment
    from deckline.evaluate.fleet_source import FleetSource
    from deckline.evaluate.ship import Ship
    from deckline.rules.rulebook import Rulebook

BAD_INPUT = 2
JSON_FORMAT = 1
EXIT_STATUS = {"pass": 0, "fail": 1, "undetermined": 3}
SET_BY_OPTION = "set on the command line"
FILE = click.Path(path_type=Path, readable=False)
Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


def once(*names: str, **settings: Any) -> Decorator:
    """An option that takes one value. Given two, click would drop the first without a word."""

    def only(ctx: click.Context, param: click.Parameter, given: Sequence[Any]) -> Any:
        if len(given) > 1:
            raise error(f"{param.opts[0]} is given more than once", hint="Keep one.")
        return given[0] if given else None

    return click.option(*names, multiple=True, callback=only, **settings)


def _pairs(ctx: click.Context, param: click.Parameter, given: Sequence[str]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for setting in given:
        key, sign, value = (part.strip() for part in setting.partition("="))
        if not sign or not key:
            raise error(f"cannot read `--set {setting}`", hint='Write KEY=VALUE, such as --set "draught=12.4 m".')
        if key in pairs:
            raise error(f"`{key}` is set twice", hint="Keep one.")
        pairs[key] = value
    return pairs


rules_argument = click.argument("rules", shell_complete=completion.rule_sets)
ship_argument = click.argument("ship", type=FILE)
folders_option = click.option(
    "--rules-dir",
    "folders",
    multiple=True,
    type=click.Path(path_type=Path, file_okay=False),
    metavar="FOLDER",
    help="A folder of your own rule sets. DECKLINE_RULES can name some too.",
)
set_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    callback=_pairs,
    help="Change an input, or override a rule. May be repeated.",
)
base_option = once(
    "--base", type=FILE, metavar="SHIP", help="A ship file that gives whatever a row of the fleet leaves blank."
)
pick_option = once("--pick", metavar="NAME", help="The ship to take from a fleet: its name or row number.")
condition_option = once("--condition", metavar="NAME", help="Take just this one of the ship's loading conditions.")
vary_option = click.option(
    "--vary",
    multiple=True,
    metavar="KEY=VALUES",
    help="Sweep FROM:TO:STEP or a list, or tie by a formula. May be repeated.",
)
result_option = once("--result", metavar="NAME", help="What to compare. Otherwise the first shared main result.")
by_option = once("--by", metavar="COLUMN", help="Break a fleet down by a column, input or rule. Otherwise by length.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
output_option = once("-o", "--output", type=FILE, metavar="FILE", help="Write to this file.")
force_option = click.option("--force", is_flag=True, help="Replace the file if it exists.")


def ship_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """How to read a ship: every command that assesses one takes all four."""
    return set_option(condition_option(pick_option(base_option(command))))


def open_rules(rules: str, folders: Sequence[Path]) -> "Rulebook":
    from deckline.rules.load import load_rulebook

    return load_rulebook(rules, folders)


def open_ship(
    path: Path, book: "Rulebook", settings: dict[str, str], pick: str | None = None, base: Path | None = None
) -> "Ship":
    """A ship file, or the ship that `pick` names in a fleet."""
    from deckline.evaluate.facts import with_settings
    from deckline.evaluate.fleet_source import is_fleet, pick_ship
    from deckline.evaluate.ship_reading import read_ship

    if pick is not None:
        pieces = open_fleet(path, book, open_ship(base, book, {}) if base else None, settings)
        return pick_ship(pieces, pick, lambda note: echo(note, err=True))
    if is_fleet(path) and path.exists():
        hint = "Choose one of its ships with --pick NAME, or run them all with `deckline batch`."
        raise error(f"{path} is a {'folder' if path.is_dir() else 'fleet'}, not a ship file", hint=hint)
    if base:
        raise error("--base is for a fleet", hint="To change a ship file's values, use --set.")
    ship = read_ship(path, book.vocabulary)
    return with_settings(ship, settings, book, SET_BY_OPTION) if settings else ship


def in_condition(ship: "Ship", name: str | None) -> "Ship":
    """The ship as `--condition` asks for it."""
    conditions = {one.condition: one for one in ship.conditions}
    if name is not None and name not in conditions:
        hint = suggest(name, conditions, f"They are {listing(conditions)}." if conditions else "It has none.")
        raise error(f"the ship has no condition `{name}`", hint=hint)
    return ship if name is None else conditions[name]


def assess_ship(
    rules: str,
    ship: Path,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    folders: tuple[Path, ...],
) -> "Assessment":
    from deckline.evaluate.assessment import assess
    from deckline.rules.catalogue import catalogue_for, is_path

    if is_path(rules) and any(one.id == str(ship) for one in catalogue_for(folders).listed()):
        raise error(f"`{ship}` is a rule set, not a ship", hint=f"Name the rules first, then the ship: {ship} {rules}")
    book = open_rules(rules, folders)
    return assess(book, in_condition(open_ship(ship, book, settings, pick, base), condition))


def open_fleet(path: Path, book: "Rulebook", base: "Ship | None", settings: dict[str, str]) -> Iterator["FleetSource"]:
    """A fleet in pieces that fit in memory."""
    from deckline.evaluate.fleet_source import fleet_pieces

    for piece in fleet_pieces(path, book.vocabulary, base):
        yield piece.with_settings(settings, book, SET_BY_OPTION) if settings else piece


def show(view: Any) -> None:
    from deckline.present.console import console

    console().print(view)


def echo(message: str = "", err: bool = False, nl: bool = True) -> None:
    """Left to choose the stream, click would write UTF-8 to a console that says it is ASCII."""
    click.echo(message, sys.stderr if err else sys.stdout, nl)


def show_file(text: str) -> None:
    """A file's content is UTF-8 whatever the console is, so that `> FILE` gives what `-o FILE` does."""
    click.echo(text.encode(), nl=False)


def json_text(data: dict[str, Any]) -> str:
    import json

    return json.dumps(data, indent=1, allow_nan=False) + "\n"


def show_json(data: dict[str, Any]) -> None:
    show_file(json_text(data))


def refuse_to_replace(text: str, output: Path, force: bool) -> None:
    """A file that the user goes on to edit is never written over unasked."""
    if output.exists() and not force and not (output.is_file() and output.read_bytes() == text.encode()):
        raise error(f"{output} exists already", hint="Name another file, or add --force to replace it.")


def write_starter(text: str, output: Path | None, force: bool) -> None:
    from deckline.files.disk import write_text

    if output is None:
        show_file(text)
    else:
        refuse_to_replace(text, output, force)
        write_text(output, text)
        echo(f"Wrote {output}", err=True)
