"""The command that finds the limit of an input."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import options, outputs
from deckline.files.problems import error

if TYPE_CHECKING:
    from deckline.analyse.solve.solving import Solution

_FORMS, _PICTURES = (".html", ".svg", ".png", ".csv", ".json"), (".svg", ".png")
_EXIT_STATUS = {"solved": 0, "no-limit": 0, "no-solution": 1, "refused": 1, "undetermined": 3}


@click.command()
@options.rules_argument
@options.ship_argument
@options.once("--for", "key", required=True, metavar="KEY", help="The input to solve for.")
@options.once("--target", metavar="NAME=VALUE", help="Reach this result, whatever the checks say. Also <= and >=.")
@options.once("--between", metavar="FROM:TO", help="Where to look. Otherwise the input's plausible range.")
@click.option("--check", "checks", multiple=True, metavar="NAME", help="Heed only this check. May be repeated.")
@options.vary_option
@options.ship_options
@options.json_option
@outputs.option(_FORMS)
@options.folders_option
def solve(
    rules: str,
    ship: Path,
    key: str,
    target: str | None,
    between: str | None,
    checks: tuple[str, ...],
    vary: tuple[str, ...],
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    as_json: bool,
    files: tuple[Path, ...],
    folders: tuple[Path, ...],
) -> None:
    """Find the limit of an input at which all checks pass.

    The exit status is 0 if there is a solution, 1 if there is none, and 3 if that or the limit is undetermined.

    \b
    Examples:
      deckline solve icll-2005 ship.yaml --for draught
      deckline solve icll-2005 ship.yaml --for forecastle_height --target "summer_freeboard<=2 m"
      deckline solve icll-2005 ship.yaml --for draught --vary moulded_depth=7:10:0.5 -o limit.html
    """
    from deckline.analyse.solve import solving
    from deckline.analyse.solve.goals import read_goal
    from deckline.analyse.solve.unknown import read_unknown
    from deckline.evaluate.facts import rules_for
    from deckline.present.solution.data import solution_data
    from deckline.present.solution.view import terminal_view

    outputs.check(files, _FORMS, (ship, base))
    book = options.open_rules(rules, folders)
    subject = options.in_condition(options.open_ship(ship, book, settings, pick, base), condition)
    book = rules_for(book, subject, *subject.conditions)
    found = solving.solve(book, subject, read_unknown(book, key, between), read_goal(book, target, checks), vary)
    if not _is_curve(found) and any(outputs.form_of(path) in _PICTURES for path in files):
        raise error("there is no curve to plot", hint="Give a range to solve along, with --vary KEY=FROM:TO:STEP.")
    outputs.write(files, partial(_content, found))
    if as_json:
        options.show_json(solution_data(found))
    else:
        options.show(terminal_view(found))
    raise click.exceptions.Exit(_EXIT_STATUS[found.outcome])


def _is_curve(found: "Solution") -> bool:
    return bool(found.axes) and found.axes[0].kind.shape == "number"


def _content(found: "Solution", form: str) -> str | bytes:
    from deckline.present.solution.data import solution_data, solution_rows

    if form == ".json":
        return options.json_text(solution_data(found))
    if form == ".csv":
        import polars as pl

        return outputs.csv_bytes(pl.DataFrame(solution_rows(found), infer_schema_length=None))
    from deckline.present.plot_style import picture
    from deckline.present.solution.plot import draw
    from deckline.present.solution.view import page

    drawing = partial(draw, found, form != ".html")
    return page(found, drawing if _is_curve(found) else None) if form == ".html" else picture(drawing, form[1:])
