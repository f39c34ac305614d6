"""The command for a fleet: batch."""

import sys
import time
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import options, outputs
from deckline.files.problems import error

if TYPE_CHECKING:
    from collections.abc import Generator

    from deckline.evaluate.fleet_source import FleetSource

# Seconds before progress is first shown, and between its lines in a log.
QUIET_FOR, LOG_EVERY = 1.0, 5.0


@click.command()
@options.rules_argument
@click.argument("fleet", type=options.FILE)
@click.option("--result", "names", multiple=True, metavar="NAME", help="Add a column for this value. May be repeated.")
@options.set_option
@options.condition_option
@options.base_option
@options.output_option
@options.folders_option
def batch(
    rules: str,
    fleet: Path,
    output: Path | None,
    base: Path | None,
    condition: str | None,
    settings: dict[str, str],
    names: tuple[str, ...],
    folders: tuple[Path, ...],
) -> None:
    """Give one row of results for each ship of a fleet.

    FLEET is a CSV, xlsx or Parquet file, or a folder of ship files. FILE ends in .csv, .xlsx, .parquet or .jsonl;
    without it, CSV is printed. The exit status is that of the worst row, and 2 if any is in error.

    \b
    Example:
      deckline batch icll-2005 fleet.csv -o results.xlsx --result sheer_correction
    """
    from deckline.analyse.batch import Batch
    from deckline.analyse.rule_sets import runs_conditions
    from deckline.evaluate.ship import Ship
    from deckline.files.table_output import write_csv, write_table
    from deckline.present.batch import batch_view
    from deckline.present.console import console

    outputs.spare([output] if output else [], (fleet, base))
    book = options.open_rules(rules, folders)
    if condition is not None and not base:
        raise error("--condition goes with --base", hint="It names a loading condition of the base ship.")
    ship = options.in_condition(options.open_ship(base, book, {}), condition) if base else Ship()
    bases = (runs_conditions(book) and ship.conditions) or [ship]
    run = Batch(book, names, by_condition=len(bases) > 1)
    with closing(_with_progress(p for one in bases for p in options.open_fleet(fleet, book, one, settings))) as pieces:
        if output:
            write_table(map(run.results, pieces), output)
        else:
            write_csv(map(run.results, pieces), sys.stdout.buffer)
            sys.stdout.flush()
    console(stderr=True).print(batch_view(run))
    if output:
        options.echo(f"Wrote {output}", err=True)
    raise click.exceptions.Exit(options.EXIT_STATUS.get(run.worst, options.BAD_INPUT))


def _with_progress(pieces: Iterator["FleetSource"]) -> "Generator[FleetSource, None, None]":
    """A terminal has one line that is written over; a log gets a line now and then."""
    live, due, line = sys.stderr.isatty(), time.monotonic() + QUIET_FOR, ""
    try:
        for piece in pieces:
            if piece.start + piece.size == 0 and piece.done == 1:
                raise error("the fleet has no ships", hint="Write one ship to a row, under the header.")
            yield piece
            if piece.done < 1 and time.monotonic() >= due:
                line = f"{piece.start + piece.size:,} ships done, {int(piece.done * 100)}%"
                options.echo("\r" * live + line, err=True, nl=not live)
                due = time.monotonic() + LOG_EVERY * (not live)
    finally:
        if live and line:
            options.echo(f"\r{' ' * len(line)}\r", err=True, nl=False)
