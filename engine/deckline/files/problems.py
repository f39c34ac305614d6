"""What is wrong, where, and how to mend it. Every message to a user is formatted here."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

_EXCERPT_WIDTH = 120
_MOST_SHOWN = 40
MAX_PROBLEMS = 100


@dataclass(frozen=True)
class Source:
    """A file that was read. Its label is the same on every machine, so records can name it."""

    label: str
    text: str = field(default="", repr=False, compare=False)
    path: Path | None = None

    @staticmethod
    def unread(path: Path, label: str | None = None) -> "Source":
        """A file without its text, for messages to name."""
        return Source(label or path.name, "", path.absolute())

    @property
    def shown(self) -> str:
        """The name by which the user would open the file."""
        if self.path is None:
            return self.label
        here = Path.cwd()
        return (self.path.relative_to(here) if self.path.is_relative_to(here) else self.path).as_posix()


@lru_cache(maxsize=4)
def lines_of(text: str) -> list[str]:
    """Split once, however many places in it are looked up."""
    return text.split("\n")


@dataclass(frozen=True)
class Location:
    """Lines and columns count from 1; 0 means that there is none to give."""

    source: Source
    line: int = 0
    column: int = 0

    def __str__(self) -> str:
        return ":".join([self.source.shown, *(str(n) for n in (self.line, self.column) if n)])

    def excerpt(self) -> list[str]:
        lines = lines_of(self.source.text)
        if not 0 < self.line <= len(lines):
            return []
        whole = lines[self.line - 1]
        start = max(len(whole) - len(whole.lstrip()), self.column - _EXCERPT_WIDTH + 20)
        start = min(start, self.column - 1) if self.column else start
        text = "".join(c if c.isprintable() else " " for c in whole[start : start + _EXCERPT_WIDTH]).rstrip()
        if not text:
            return []
        return [text, " " * (self.column - 1 - start) + "^"] if self.column else [text]


@dataclass(frozen=True)
class Problem:
    message: str
    location: Location | None = None
    hint: str = ""

    def __str__(self) -> str:
        lines = [f"{self.location}: {self.message}" if self.location else self.message]
        if self.location:
            lines += ["    " + line for line in self.location.excerpt()]
        return "\n".join(lines + ["  " + line for line in self.hint.splitlines()])


class DecklineError(Exception):
    """Bad input or a bad rule file. `problems` holds all that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        shown = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(self.problems) >= MAX_PROBLEMS:
            shown.append(f"... and at least {len(self.problems) - _MOST_SHOWN} more. Mend these, and run it again.")
        elif len(self.problems) > _MOST_SHOWN:
            shown.append(f"... and {len(self.problems) - _MOST_SHOWN} more.")
        return "\n\n".join(shown)


class BadValueError(ValueError):
    """A fault in one value, raised by code that does not know where the value stands."""

    def __init__(self, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.message, self.hint = message, hint

    def at(self, location: Location | None, subject: str = "") -> Problem:
        return Problem(f"{subject}: {self.message}" if subject else self.message, location, self.hint)


def error(message: str, location: Location | None = None, hint: str = "") -> DecklineError:
    return DecklineError(Problem(message, location, hint))


_HEARD: ContextVar[list[Problem]] = ContextVar("heard")


def tell(source: Source, *notes: str) -> None:
    """Say how a file was read, where that was a guess: once, however often it is read."""
    for note in (Problem(text, Location(replace(source, text=""))) for text in notes):
        if note not in (heard := _HEARD.get([])):
            heard.append(note)
        _log(note)


@lru_cache(maxsize=256)
def _log(note: Problem) -> None:
    import logging

    logging.getLogger("deckline").warning("%s", note)


@contextmanager
def listening() -> Iterator[list[Problem]]:
    """Gathers all that is told meanwhile, even what has been said before."""
    heard: list[Problem] = []
    token = _HEARD.set(heard)
    try:
        yield heard
    finally:
        _HEARD.reset(token)


def raise_if_any(problems: list[Problem]) -> None:
    """Raise the problems in the order in which they stand in their files."""
    if not problems:
        return
    files = {source: n for n, source in enumerate(dict.fromkeys(p.location and p.location.source for p in problems))}

    def place(problem: Problem) -> tuple[int, int, int]:
        at = problem.location
        return (files[at.source], at.line, at.column) if at else (files[None], 0, 0)

    raise DecklineError(*sorted(problems, key=place))


def raise_if_many(problems: list[Problem]) -> None:
    """Each hint searches all the names, so a file that is nothing but faults is not read to its end."""
    if len(problems) >= MAX_PROBLEMS:
        raise_if_any(problems)


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A sentence that offers the known word nearest to a mistyped one."""
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in known}
    close = get_close_matches(word[:80].lower(), by_lower, n=1, cutoff=0.7)
    # In a short word, two swapped letters leave too little in common for that.
    typed = word[:80].lower()
    swapped = (typed[:n] + typed[n + 1] + typed[n] + typed[n + 2 :] for n in range(len(typed) - 1))
    close = [typed] if typed in by_lower else [one for one in swapped if one in by_lower] or close
    return f"Did you mean `{by_lower[close[0]]}`?" if close else otherwise


def listing(words: Iterable[str], last: str = "and") -> str:
    *rest, final = list(words) or [""]
    return f"{', '.join(rest)} {last} {final}" if rest else final
