"""The `report` command."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import options, outputs

if TYPE_CHECKING:
    from deckline.present.report.contents import Report

_FORMS = (".html", ".md")


@click.command()
@options.rules_argument
@options.ship_argument
@options.once(
    "--figures",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="FOLDER",
    help="Also write each picture there as an SVG file.",
)
@options.ship_options
@outputs.option(_FORMS, required=True)
@options.folders_option
def report(
    rules: str,
    ship: Path,
    figures: Path | None,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    files: tuple[Path, ...],
    folders: tuple[Path, ...],
) -> None:
    """Write a report to check and sign, with every step.

    The HTML report is one file that works offline and prints on A4. A Markdown report has its pictures in a folder
    beside it.

    \b
    Example:
      deckline report icll-2005 ship.yaml -o report.html
    """
    from deckline.present.report.contents import report_of

    outputs.check(files, _FORMS, (ship, base))
    assessment = options.assess_ship(rules, ship, settings, condition, pick, base, folders)
    contents = report_of(assessment)
    if figures and not contents.figures:
        options.echo(f"{assessment.book.id} has no picture for this ship.", err=True)
    for output in files:
        _write(contents, output, figures)
        options.echo(f"Wrote {output}. Verdict: {assessment.verdict}", err=True)
    raise click.exceptions.Exit(options.EXIT_STATUS[assessment.verdict])


def _write(contents: "Report", output: Path, folder: Path | None) -> None:
    from deckline.files.disk import write_text
    from deckline.present.report.html import report_html
    from deckline.present.report.markdown import report_markdown

    if outputs.form_of(output) == ".md":
        folder = folder or output.with_name(f"{output.stem}-figures")
        write_text(output, report_markdown(contents, Path(os.path.relpath(folder, output.parent)).as_posix()))
    else:
        write_text(output, report_html(contents))
    if folder and contents.figures:
        folder.mkdir(parents=True, exist_ok=True)
        for figure in contents.figures:
            write_text(folder / f"{figure.name}.svg", str(figure.svg))
        options.echo(f"Wrote {', '.join(f'{figure.name}.svg' for figure in contents.figures)} in {folder}", err=True)
