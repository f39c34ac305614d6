"""The command that tabulates, draws and converts a hull."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import options, outputs
from deckline.files.problems import error, listing

if TYPE_CHECKING:
    from deckline.analyse.hull_tables import HullTables

_FORMS = (".csv", ".json", ".html", ".svg", ".png", ".stl")
_HULL_FILES = (".csv", ".tsv", ".txt", ".stl")
# How far the volume of written offsets may lie from the hull's own, unremarked.
_OFFSETS_AGREE = 0.005


@click.command()
@options.ship_argument
@options.once("--draughts", metavar="VALUES", help="FROM:TO:STEP or a list. Otherwise round figures up to the deck.")
@click.option("--heels", metavar="VALUES", default="0:90:2.5", show_default=True, help="FROM:TO:STEP or a list.")
@options.once(
    "--table",
    type=click.Choice(["hydrostatics", "kn", "gz", "offsets"]),
    help="The one table to print, or to write as CSV.",
)
@click.option("--unit", metavar="UNIT", help="The unit of a hull file that does not state one, as STL never does.")
@options.ship_options
@options.json_option
@outputs.option(_FORMS)
@click.option("--force", is_flag=True, help="Let CSV or STL replace a file that exists.")
@options.folders_option
def hull(
    ship: Path,
    draughts: str | None,
    heels: str,
    table: str | None,
    unit: str | None,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    as_json: bool,
    files: tuple[Path, ...],
    force: bool,
    folders: tuple[Path, ...],
) -> None:
    """Give a hull's hydrostatics, cross curves, GZ and body plan.

    SHIP is a ship file with `hull` or `generated_hull`, a fleet with --pick, or a file of offsets or STL.
    GZ needs `kg`, and `displacement` or `draught`.

    \b
    Examples:
      deckline hull ship.yaml -o hull.html -o body-plan.png
      deckline hull offsets.csv --table kn -o cross-curves.csv
      deckline hull hull.stl --unit m --set "draught=6 m" --set "kg=5.8 m"
    """
    from deckline.analyse.hull_tables import QUESTIONS, hull_tables
    from deckline.evaluate.facts import rules_for, with_settings
    from deckline.evaluate.ship_reading import read_ship
    from deckline.naval.answers import NoAnswerError

    outputs.check(files, _FORMS, (ship, base))
    for path in files:
        # Such a file may be the very hull that the ship names.
        if outputs.form_of(path) in _HULL_FILES and path.exists() and not force:
            raise error(f"{path} exists already", hint="Name another file, or add --force to replace it.")
    book = options.open_rules(str(QUESTIONS), folders)
    if pick is None and base is None and ship.suffix.lower() in _HULL_FILES:
        stated = {"hull": {"file": str(ship)} | ({"unit": unit} if unit else {})}
        if ship.suffix.lower() == ".stl" and not unit:
            raise error("an STL file does not say what unit it is in", hint="Add --unit m, or the unit that it has.")
        subject = with_settings(read_ship(stated, book.vocabulary), settings, book, options.SET_BY_OPTION)
    elif unit:
        raise error("--unit is for a hull file", hint="In a ship file, write `hull: {file: NAME, unit: m}`.")
    else:
        subject = options.open_ship(ship, book, settings, pick, base)
    loadings = subject.conditions if condition is None else [options.in_condition(subject, condition)]
    try:
        tables = hull_tables(rules_for(book, subject), subject, loadings, draughts, heels)
        _give(tables, table, as_json, files)
    except NoAnswerError as failure:
        raise error(str(failure), hint="Check the hull, and the draughts that --draughts asks for.") from None


def _give(tables: "HullTables", table: str | None, as_json: bool, files: tuple[Path, ...]) -> None:
    from deckline.present.hull.data import hull_data
    from deckline.present.hull.view import terminal_view

    if table == "gz" and not tables.arms:
        raise error("there are no righting arms to give", hint=" ".join(tables.notes))
    outputs.write(files, partial(_content, tables, table))
    for path in files:
        if table == "offsets" and outputs.form_of(path) == ".csv":
            _compare_offsets(tables, path)
    if as_json:
        options.show_json(hull_data(tables))
    elif not files and table == "offsets":
        options.show_file(_content(tables, table, ".csv").decode())
    elif not files:
        options.show(terminal_view(tables, table))


def _content(tables: "HullTables", table: str | None, form: str) -> bytes:
    from deckline.naval.hull.writing import offsets_text, stl_bytes
    from deckline.present.hull import data, view

    match form:
        case ".stl":
            return stl_bytes(tables.hull.triangles, str(tables.hull))
        case ".csv" if table == "offsets":
            return offsets_text(tables.hull, f"Hull: {tables.hull}").encode()
        case ".csv" if table == "gz" and len(tables.arms) > 1:
            names = listing(one.name for one in tables.arms)
            raise error("a file of righting arms holds one loading", hint=f"Choose with --condition among {names}.")
        case ".csv":
            return data.csv_text(tables, table or "hydrostatics").encode()
        case ".json":
            return options.json_text(data.hull_data(tables)).encode()
        case ".html":
            return view.page(tables).encode()
    from deckline.present.hull.plots import draw_lines
    from deckline.present.plot_style import picture

    return picture(partial(draw_lines, tables, True), form[1:])


def _compare_offsets(tables: "HullTables", path: Path) -> None:
    from deckline.naval.hull.reading import read

    change = read(path.name, {}, path.parent).volume / tables.hull.volume - 1
    if abs(change) > _OFFSETS_AGREE:
        options.echo(
            f"The offsets differ from the hull by {change:+.1%} in volume. STL would keep it exactly.", err=True
        )
