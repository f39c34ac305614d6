"""The command that finds the limit of an input."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import options
from deckline.files.problems import error, listing

if TYPE_CHECKING:
    from deckline.analyse.solve import Solution

_FORMS, _PICTURES = (".html", ".svg", ".png", ".csv", ".json"), (".svg", ".png")
_EXIT_STATUS = {"solved": 0, "no-limit": 0, "no-solution": 1, "refused": 1, "undetermined": 3}


@click.command()
@options.rules_argument
@options.ship_argument
@click.option("--for", "key", required=True, metavar="KEY", help="The input to solve for.")
@click.option("--target", metavar="NAME=VALUE", help="Reach this result, whatever the checks say. Also <= and >=.")
@click.option("--between", metavar="FROM:TO", help="Where to look. Otherwise the input's plausible range.")
@click.option("--check", "checks", multiple=True, metavar="NAME", help="Heed only this check. May be repeated.")
@click.option("--vary", multiple=True, metavar="KEY=VALUES", help="Solve at each of FROM:TO:STEP, or tie by a formula.")
@options.set_option
@options.condition_option
@options.pick_option
@options.base_option
@options.json_option
@click.option(
    "-o", "--output", "outputs", multiple=True, type=options.FILE, metavar="FILE", help=f"Write {', '.join(_FORMS)}."
)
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
    outputs: tuple[Path, ...],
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
    from deckline.analyse import solve as solving
    from deckline.analyse.goals import read_goal
    from deckline.analyse.unknown import read_unknown
    from deckline.evaluate.facts import rules_for
    from deckline.present.solution.data import solution_data
    from deckline.present.solution.view import terminal_view

    for output in outputs:
        if output.suffix.lower() not in _FORMS:
            raise error(f"cannot tell what to write to {output}", hint=f"End its name in {listing(_FORMS, 'or')}.")
        if output.resolve() in [path.resolve() for path in (ship, base) if path]:
            raise error(f"{output} describes the ship", hint="Name another file for the output.")
    book = options.open_rules(rules, folders)
    subject = options.in_condition(options.open_ship(ship, book, settings, pick, base), condition)
    book = rules_for(book, subject, *subject.conditions)
    found = solving.solve(book, subject, read_unknown(book, key, between), read_goal(book, target, checks), vary)
    if not _is_curve(found) and any(output.suffix.lower() in _PICTURES for output in outputs):
        raise error("there is no curve to plot", hint="Give a range to solve along, with --vary KEY=FROM:TO:STEP.")
    for output in outputs:
        _write(found, output)
        click.echo(f"Wrote {output}", err=True)
    if as_json:
        options.show_json(solution_data(found))
    else:
        options.show(terminal_view(found))
    raise click.exceptions.Exit(_EXIT_STATUS[found.outcome])


def _is_curve(found: "Solution") -> bool:
    return bool(found.axes) and found.axes[0].kind.shape == "number"


def _write(found: "Solution", path: Path) -> None:
    import json

    from deckline.files.disk import replacing, write_text
    from deckline.present.solution.data import solution_data, solution_rows

    form = path.suffix.lower()[1:]
    if form == "json":
        write_text(path, json.dumps(solution_data(found), indent=1, allow_nan=False) + "\n")
    elif form == "csv":
        import polars as pl

        from deckline.files.table_output import write_table

        write_table([pl.DataFrame(solution_rows(found), infer_schema_length=None)], path)
    else:
        from deckline.present.plot_style import picture
        from deckline.present.solution.plot import draw
        from deckline.present.solution.view import page

        drawing = partial(draw, found, form != "html")
        content = page(found, drawing if _is_curve(found) else None).encode() if form == "html" else None
        with replacing(path) as scratch:
            scratch.write_bytes(content or picture(drawing, form))
