"""What all terminal views share. Text from files is never read as markup."""

import io
from typing import IO, Any

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from deckline.present.spelling import as_printed

STYLES = {
    "pass": "bold green",
    "fail": "bold red",
    "error": "bold red",
    "undetermined": "bold yellow",
    "not-applicable": "dim",
}
_PIPED_WIDTH = 120
_CONTROLS = {code: "\ufffd" for code in (*range(32), *range(127, 160)) if code not in (9, 10)}


class _Console(Console):
    def print(self, *objects: Any, **options: Any) -> None:
        with self.capture() as captured:
            super().print(*objects, **options)
        self.file.write("".join(line.rstrip(" ") + "\n" for line in captured.get().splitlines()))
        self.file.flush()


def console(file: IO[str] | None = None, stderr: bool = False) -> Console:
    made = _Console(file=file, stderr=stderr, markup=False, highlight=False, emoji=False)
    if not made.is_terminal and made.width == 80 and "COLUMNS" not in made._environ:
        made.width = _PIPED_WIDTH
    return made


def as_text(view: RenderableType) -> str:
    stream = io.StringIO()
    _Console(
        file=stream,
        width=_PIPED_WIDTH,
        markup=False,
        highlight=False,
        emoji=False,
        color_system=None,
        force_jupyter=False,
    ).print(view)
    return stream.getvalue()


def text(*parts: str | tuple[str, str]) -> Text:
    """Pieces of text, each with its style, and without characters that would drive the terminal."""
    pieces = [(part, "") if isinstance(part, str) else part for part in parts]
    return Text.assemble(*((as_printed(piece.translate(_CONTROLS)), style) for piece, style in pieces))


def status(word: str) -> tuple[str, str]:
    return word.replace("-", " "), STYLES.get(word, "")


def grid(*justify: Any) -> Table:
    """Columns without rules or headings. Numbers, which are set right, are never wrapped."""
    table = Table.grid(padding=(0, 2))
    for side in justify:
        table.add_column(justify=side, no_wrap=side == "right", overflow="fold")
    return table


def section(title: str, body: RenderableType) -> list[RenderableType]:
    return [Text(), text((title, "bold")), Padding(body, (0, 0, 0, 2), expand=False)]


def bullets(lines: list[Text]) -> Table:
    table = Table.grid(padding=(0, 1))
    table.add_column()
    table.add_column(overflow="fold")
    for line in lines:
        table.add_row("-", line)
    return table
