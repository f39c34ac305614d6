"""The `report` command."""

import os
from pathlib import Path

import click

from deckline.cli import options
from deckline.files.problems import error

_FORMS = (".html", ".htm", ".md")


@click.command()
@options.rules_argument
@options.ship_argument
@click.option("-o", "--output", type=options.FILE, metavar="FILE", required=True, help="The report: .html or .md.")
@click.option(
    "--figures",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="FOLDER",
    help="Also write each picture there as an SVG file.",
)
@options.set_option
@options.condition_option
@options.pick_option
@options.base_option
@options.folders_option
def report(
    rules: str,
    ship: Path,
    output: Path,
    figures: Path | None,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    folders: tuple[Path, ...],
) -> None:
    """Write a report to check and sign, with every step.

    The HTML report is one file that works offline and prints on A4. A Markdown report has its pictures in a folder
    beside it.

    \b
    Example:
      deckline report icll-2005 ship.yaml -o report.html
    """
    from deckline.files.disk import write_text
    from deckline.present.report.contents import report_of
    from deckline.present.report.html import report_html
    from deckline.present.report.markdown import report_markdown

    form = output.suffix.lower()
    if form not in _FORMS:
        hint = "Name a file that ends in .html or .md. For a PDF, print the HTML report from a browser."
        raise error(f"cannot write a report as {output.name or output}", hint=hint)
    assessment = options.assess_ship(rules, ship, settings, condition, pick, base, folders)
    contents = report_of(assessment)
    folder: Path | None
    if form == ".md":
        folder = beside = figures or output.with_name(f"{output.stem}-figures")
        text = report_markdown(contents, Path(os.path.relpath(beside, output.parent)).as_posix())
    else:
        folder, text = figures, report_html(contents)
    write_text(output, text)
    if folder and contents.figures:
        folder.mkdir(parents=True, exist_ok=True)
        for figure in contents.figures:
            write_text(folder / f"{figure.name}.svg", str(figure.svg))
        click.echo(f"Wrote {', '.join(f'{figure.name}.svg' for figure in contents.figures)} in {folder}", err=True)
    elif figures:
        click.echo(f"{assessment.book.id} has no picture for this ship.", err=True)
    click.echo(f"Wrote {output}. Verdict: {assessment.verdict}", err=True)
    raise click.exceptions.Exit(options.EXIT_STATUS[assessment.verdict])
