"""The `study` command."""

import sys
import time
from pathlib import Path
from typing import TYPE_CHECKING

import click

from deckline.cli import completion, options
from deckline.cli.batch import LOG_EVERY

if TYPE_CHECKING:
    from deckline.analyse.study.plan import Stage


@click.command()
@click.argument("study", shell_complete=completion.studies)
@options.once("-o", "--output", type=options.FILE, required=True, metavar="FOLDER", help="The folder for the results.")
@options.once("--fleet", type=options.FILE, metavar="FILE", help="Your own fleet, in place of the study's.")
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Processes to use, if not one for each core.")
@options.json_option
@options.folders_option
def study(
    study: str, output: Path, fleet: Path | None, jobs: int | None, as_json: bool, folders: tuple[Path, ...]
) -> None:
    """Work a series of ships, and draw curves or fit a formula to the results.

    STUDY is a study file, or the name of a bundled one: `deckline list` names those. FOLDER gets a CSV
    file for each stage, the amendments, study.json and study.html. Run it again to resume after an interruption.

    \b
    Example:
      deckline study china-study -o china
    """
    from deckline.analyse.study.folder import DATA, PAGE, files_of, filling
    from deckline.analyse.study.journal import Journal
    from deckline.analyse.study.reading import find_study, read_study
    from deckline.analyse.study.running import run_study
    from deckline.analyse.study.workers import cores
    from deckline.files.disk import write_text
    from deckline.files.table_output import write_table
    from deckline.present.study.curves import curves_table
    from deckline.present.study.data import stage_table, study_data
    from deckline.present.study.html import study_page
    from deckline.present.study.view import terminal_view

    plan = read_study(find_study(study), folders, fleet)
    with filling(output, plan) as scratch:
        journal, progress = Journal(output), _Progress()
        try:
            stages = run_study(plan, journal, scratch, jobs or cores(), progress)
        except KeyboardInterrupt:
            progress.end_line()
            options.echo("The finished ships are kept. Give the same command to go on.", err=True)
            raise
        finally:
            progress.end_line()
        for worked in stages:
            write_table([stage_table(worked)], scratch / f"{worked.stage.name}.csv")
            if worked.curves:
                write_table([curves_table(worked.curves)], scratch / worked.stage.curves_file)
        data = study_data(plan, stages)
        write_text(scratch / DATA, options.json_text(data))
        write_text(scratch / PAGE, study_page(plan, stages))
    journal.tidy()
    if as_json:
        options.show_json(data)
    else:
        options.show(terminal_view(plan, stages))
    options.echo(f"Wrote in {output}: {', '.join(files_of(plan))}", err=True)
    failed = {one.answers[row].verdict for one in stages for _, _, row in one.failures}
    raise click.exceptions.Exit(options.BAD_INPUT if "error" in failed else 3 if failed else 0)


class _Progress:
    """A terminal has one line for each stage, which is written over; a log gets a line now and then."""

    def __init__(self) -> None:
        self.live, self.width = sys.stderr.isatty(), 0
        self.stage, self.start, self.start_count, self.due = "", 0.0, 0, 0.0

    def __call__(self, stage: "Stage", finished: int, size: int, resumed: int) -> None:
        now = time.monotonic()
        if stage.name != self.stage:
            self.stage, self.start, self.start_count, self.due = stage.name, now, finished, now + LOG_EVERY
        line = f"{stage.name}: {finished:,} of {size:,} ships" + f" ({resumed:,} from before)" * bool(resumed)
        if self.start_count < finished < size and now > self.start + LOG_EVERY:
            left = (now - self.start) * (size - finished) / (finished - self.start_count)
            line += f", about {left:.0f} s to go" if left < 100 else f", about {left / 60:.0f} min to go"
        if self.live:
            options.echo(f"\r{line:{self.width}}", err=True, nl=False)
            self.width = len(line)
        elif finished == size or now >= self.due:
            options.echo(line, err=True)
            self.due = now + LOG_EVERY
        if finished == size:
            self.end_line()

    def end_line(self) -> None:
        if self.width:
            options.echo(err=True)
        self.width = 0
