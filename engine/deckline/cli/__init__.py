"""The `deckline` command. A command, and what it needs, is imported only when it runs, so that all start quickly."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

import click

from deckline.cli.options import BAD_INPUT, echo
from deckline.files.problems import DecklineError
from deckline.present.spelling import spell_on_consoles

# In the order of the help, each with its module and function.
_COMMANDS = {
    "run": "ships.run",
    "explain": "ships.explain",
    "report": "report.report",
    "verify": "verify.verify",
    "batch": "batch.batch",
    "compare": "compare.compare",
    "solve": "solve.solve",
    "hull": "hull.hull",
    "study": "study.study",
    "list": "rule_sets.list_rule_sets",
    "show": "rule_sets.show",
    "check": "check.check",
    "diff": "diff.diff",
    "new": "new.new",
    "test": "rule_sets.test",
    "serve": "serve.serve",
    "template": "ships.template",
    "example": "ships.example",
}
_INTERRUPTED, _PIPE_CLOSED = 130, 141


class _Commands(click.Group):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        # Click looks among these names for what a mistyped command was meant to be.
        self.commands = {name: click.Command(name) for name in _COMMANDS}

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module, _, function = _COMMANDS.get(cmd_name, "").partition(".")
        return getattr(import_module(f"deckline.cli.{module}"), function) if module else None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        # The help and the version are printed from here.
        with self._ending(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with self._ending(ctx):
            return super().invoke(ctx)

    @contextmanager
    def _ending(self, ctx: click.Context) -> Iterator[None]:
        """No failure may end with status 1, which says that a ship failed a check."""
        try:
            try:
                yield
            finally:
                sys.stdout.flush()
        except DecklineError as failure:
            echo(str(failure), err=True)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            echo("Interrupted.", err=True)
            ctx.exit(_INTERRUPTED)
        except MemoryError:
            echo("cannot go on: there is not enough memory", err=True)
            ctx.exit(BAD_INPUT)
        except OSError as failure:
            # Python flushes once more on the way out, and would complain again.
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
            if isinstance(failure, BrokenPipeError):
                ctx.exit(_PIPE_CLOSED)
            echo(
                f"cannot go on: {failure.strerror or failure}" + f" ({failure.filename})" * bool(failure.filename),
                err=True,
            )
            ctx.exit(BAD_INPUT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="deckline", message="deckline %(version)s")
def deckline() -> None:
    """Apply ship freeboard and stability regulations, and show every step.

    \b
    To start:
      deckline example container-ship -o ship.yaml
      deckline run icll-2005 ship.yaml

    Exit status: 0 every check passes, 1 a check fails, 2 bad input, 3 something is undetermined.
    """


def main() -> None:
    # Nothing here gains from threads in numpy's linear algebra, and starting them takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    spell_on_consoles()
    # Importing makes many objects and no garbage, so collecting after every 700, and again at exit, is wasted time.
    gc.set_threshold(200_000)
    try:
        deckline(prog_name="deckline")
    finally:
        gc.freeze()
