"""The command that sets rule sets side by side."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from deckline.cli import completion, options, outputs
from deckline.files.problems import error, listing

if TYPE_CHECKING:
    from deckline.analyse.compare.contenders import Contenders
    from deckline.evaluate.ship import Ship
    from deckline.present.comparison.view import View

_FORMS = (".html", ".svg", ".png", ".csv", ".json")
_USAGE = "Name two or more rule sets, then a ship, a fleet or --vary. `deckline compare --help` has examples."


@dataclass(frozen=True)
class Outcome:
    """The forms that a comparison can take, each made only if it is asked for."""

    found: Any
    view: "View"
    data: Callable[["View"], dict[str, Any]]
    columns: Callable[["View"], dict[str, Any]]
    complete: bool


@click.command()
@click.argument("words", nargs=-1, metavar="RULES RULES... [SHIP | FLEET]", shell_complete=completion.rule_sets)
@options.vary_option
@options.result_option
@options.by_option
@options.ship_options
@options.json_option
@outputs.option(_FORMS)
@options.folders_option
def compare(
    words: tuple[str, ...],
    vary: tuple[str, ...],
    result: str | None,
    by: str | None,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    as_json: bool,
    files: tuple[Path, ...],
    folders: tuple[Path, ...],
) -> None:
    """Compare rule sets on a ship, a fleet or a sweep.

    The first rule set is the baseline. Whatever the verdicts, the exit status is 0, or 3 if some rule set has no result
    to set against the baseline's.

    \b
    Examples:
      deckline compare icll-1966 icll-2005 ship.yaml
      deckline compare icll-2005 icll-joint-d1 fleet.csv --by type -o effect.html
      deckline compare icll-1966 icll-2005 ship.yaml --vary block_coefficient_85=0.6:0.8:0.01
    """
    from deckline.analyse.compare.contenders import contenders, with_shared_settings
    from deckline.evaluate.fleet_source import is_fleet
    from deckline.present.comparison.view import terminal_view

    named, subject = _split(words, bool(vary), folders)
    outputs.check(files, _FORMS, (*words, base))
    if pick is not None and not (subject and is_fleet(subject)):
        raise error("--pick goes with a fleet", hint="Name a fleet after the rule sets, or leave it out.")
    fleet = subject if subject and is_fleet(subject) and pick is None else None
    if fleet and vary:
        raise error("a fleet cannot be swept", hint="Choose one of its ships with --pick NAME, or give --vary alone.")
    if base and subject and not is_fleet(subject):
        raise error("--base goes with a fleet", hint="Name one ship, or a fleet and its base.")
    if by and not (fleet or vary):
        raise error("one ship cannot be broken down", hint="--by goes with a fleet or with --vary.")
    rules = contenders([options.open_rules(one, folders) for one in named], result)
    if subject and pick is not None:
        ship = options.in_condition(_picked(rules, subject, pick, base), condition)
    else:
        ship = shared_ship(rules, base if fleet else subject or base, condition)
    if fleet:
        outcome = on_fleet(rules, fleet, ship, settings, by)
    else:
        ship = with_shared_settings(ship, settings, rules.books, options.SET_BY_OPTION)
        outcome = _on_sweep(rules, ship, vary, by) if vary else _on_ship(rules, ship)
    outputs.write(files, partial(_content, outcome))
    if as_json:
        options.show_json(outcome.data(outcome.view))
    else:
        options.show(terminal_view(outcome.view))
    raise click.exceptions.Exit(0 if outcome.complete else options.EXIT_STATUS["undetermined"])


def _split(words: tuple[str, ...], swept: bool, folders: tuple[Path, ...]) -> tuple[tuple[str, ...], Path | None]:
    """The rule sets, and the ship or fleet that follows them."""
    has_subject = bool(words) and not _is_rules(words[-1], folders)
    named = words[:-1] if has_subject else words
    if has_subject and not Path(words[-1]).exists() and not Path(words[-1]).suffix:
        options.open_rules(words[-1], folders)  # a mistyped id, for which this suggests the right one
    if len(named) < 2:
        raise error("a comparison needs at least two rule sets", hint=_USAGE)
    if not has_subject and not swept:
        raise error("there is nothing to compare the rule sets on", hint=_USAGE)
    return named, Path(words[-1]) if has_subject else None


def _is_rules(word: str, folders: tuple[Path, ...]) -> bool:
    from deckline.files.disk import read_source
    from deckline.files.yaml_tree import Map, read_yaml
    from deckline.rules.catalogue import catalogue_for

    path = Path(word)
    if path.suffix.lower() in (".yaml", ".yml") and path.is_file():
        content = read_yaml(read_source(path), [])
        return isinstance(content, Map) and "id" in content
    return any(one.id == word.partition("@")[0] for one in catalogue_for(folders).listed())


def shared_ship(rules: "Contenders", path: Path | None, condition: str | None) -> "Ship":
    """A ship file, if one is named, read for all the rule sets at once."""
    from deckline.analyse.rule_sets import shared_vocabulary
    from deckline.evaluate.ship import Ship
    from deckline.evaluate.ship_reading import read_ship

    if condition is not None and not path:
        raise error("--condition needs a ship", hint="It names a loading condition of the ship, or of --base.")
    return options.in_condition(read_ship(path, shared_vocabulary(rules.books)), condition) if path else Ship()


def _picked(rules: "Contenders", fleet: Path, pick: str, base: Path | None) -> "Ship":
    from deckline.analyse.rule_sets import shared_vocabulary
    from deckline.evaluate.fleet_source import fleet_pieces, pick_ship

    pieces = fleet_pieces(fleet, shared_vocabulary(rules.books), shared_ship(rules, base, None))
    return pick_ship(pieces, pick, partial(options.echo, err=True))


def _on_ship(rules: "Contenders", ship: "Ship") -> Outcome:
    from deckline.analyse.compare.ship import compare_ship
    from deckline.present.comparison import data
    from deckline.present.comparison.ship import ship_view

    found = compare_ship(rules, ship)
    forms = partial(data.ship_data, found), partial(data.ship_columns, found)
    return Outcome(found, ship_view(found), *forms, len(found.accounts) == len(rules.books) - 1)


def on_fleet(rules: "Contenders", path: Path, base: "Ship", settings: dict[str, str], by: str | None) -> Outcome:
    from deckline.analyse.compare.contenders import settings_for
    from deckline.analyse.compare.fleet import compare_fleet
    from deckline.analyse.rule_sets import shared_vocabulary
    from deckline.evaluate.fleet_source import read_fleet
    from deckline.present.comparison import data
    from deckline.present.comparison.fleet import fleet_view

    fleet = read_fleet(path, shared_vocabulary(rules.books), base)
    if not fleet.size:
        raise error("the fleet has no ships", hint="Write one ship to a row, under the header.")
    runs, notices, forced = [], [], []
    for book in rules.books:
        own = settings_for(book, settings, rules.books)
        mine = fleet.with_settings(own, book, options.SET_BY_OPTION) if own else fleet
        runs.append(mine.run(book, [rules.result.name]))
        notices += mine.warnings
        forced.append(mine.overrides(book))
    notices += [f"Set for every ship: {key} = {value}." for key, value in settings.items()]
    found = compare_fleet(rules, runs, fleet.table.to_dict(), lambda row: fleet.names[row], by)
    view = fleet_view(found, path.resolve().name, [*dict.fromkeys(notices), *_overridden(rules, forced)])
    forms = partial(data.fleet_data, found), partial(data.fleet_columns, found)
    return Outcome(found, view, *forms, all(one.overall.compared for one in found.effects))


def _on_sweep(rules: "Contenders", ship: "Ship", vary: tuple[str, ...], by: str | None) -> Outcome:
    from deckline.analyse.compare.sweep import compare_sweep
    from deckline.analyse.sweep import build_sweep
    from deckline.evaluate.facts import overrides_text
    from deckline.present.comparison import data
    from deckline.present.comparison.fleet import sweep_view

    found = compare_sweep(rules, build_sweep(vary, rules.books, ship), by)
    view = sweep_view(found, _overridden(rules, [overrides_text(found.sweep.base, book) for book in rules.books]))
    forms = partial(data.sweep_data, found), partial(data.fleet_columns, found.points)
    complete = all(one.overall.compared for one in found.points.effects)
    return Outcome(found, view, *forms, complete)


def _overridden(rules: "Contenders", forced: list[Any]) -> list[str]:
    """`forced` has, for each rule set, a text for all rows or one for each."""
    said: dict[str, list[str]] = {}
    for label, texts in zip(rules.labels, forced, strict=True):
        for text in filter(None, [texts] if isinstance(texts, str) else dict.fromkeys(texts)):
            said.setdefault(text + " in some ships" * (not isinstance(texts, str)), []).append(label)
    return [f"Under {listing(labels)}: Overridden: {text}." for text, labels in said.items()]


def _content(outcome: Outcome, form: str) -> str | bytes:
    if form == ".json":
        return options.json_text(outcome.data(outcome.view))
    if form == ".csv":
        from deckline.present.comparison.data import as_frame

        return outputs.csv_bytes(as_frame(outcome.columns(outcome.view)))
    from deckline.present.comparison import plots
    from deckline.present.comparison.view import page
    from deckline.present.plot_style import picture

    draw = partial(plots.draw, outcome.found, () if form == ".html" else outcome.view.notices)
    return page(outcome.view, draw) if form == ".html" else picture(draw, form[1:])
