"""What `-o` and `--json` do, the same in every command."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from deckline.cli import options
from deckline.files.problems import error, listing


def option(forms: Sequence[str], required: bool = False) -> options.Decorator:
    return click.option(
        "-o",
        "--output",
        "files",
        multiple=True,
        required=required,
        type=options.FILE,
        metavar="FILE",
        help=f"Write {listing(forms, 'or')}. May be repeated.",
    )


def form_of(path: Path) -> str:
    form = path.suffix.lower()
    return ".html" if form == ".htm" else form


def check(files: Sequence[Path], forms: Sequence[str], inputs: Iterable[str | Path | None]) -> None:
    """Refuse, before any work is done, a file of no known form and one that is being read."""
    for path in files:
        if form_of(path) not in forms:
            pdf = " For a PDF, print the HTML from a browser." * (form_of(path) == ".pdf" and ".html" in forms)
            raise error(f"cannot tell what to write to {path}", hint=f"End its name in {listing(forms, 'or')}.{pdf}")
    spare(files, inputs)


def spare(files: Sequence[Path], inputs: Iterable[str | Path | None]) -> None:
    read = [Path(one) for one in inputs if one and Path(one).exists()]
    for path in files:
        if path.exists() and any(map(path.samefile, read)):
            raise error(f"{path} is an input, and the results would replace it", hint="Name another file after -o.")


def write(files: Sequence[Path], content: Callable[[str], str | bytes]) -> None:
    """`content` is given the form of each file. All are made before any is written."""
    from deckline.files.disk import replacing

    for path, made in [(path, content(form_of(path))) for path in files]:
        with replacing(path) as scratch:
            scratch.write_bytes(made.encode() if isinstance(made, str) else made)
        options.echo(f"Wrote {path}", err=True)


def csv_bytes(frame: Any) -> bytes:
    from io import BytesIO

    from deckline.files.table_output import write_csv

    write_csv([frame], stream := BytesIO())
    return stream.getvalue()
