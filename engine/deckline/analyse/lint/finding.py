"""What `check` reports about a rule set that loads."""

from dataclasses import dataclass
from typing import Any, Literal

from deckline.files.problems import Location, Problem

Severity = Literal["error", "warning"]

# An error is certainly wrong. A warning may be meant.
SEVERITIES: dict[str, Severity] = {
    "load": "error",
    "gap": "error",
    "never-applies": "error",
    "changed-since-release": "error",
    "overlap": "warning",
    "jump": "warning",
    "out-of-line": "warning",
    "swapped-columns": "warning",
    "unit-or-name": "warning",
    "unused": "warning",
    "no-clause": "warning",
    "replaces-nothing": "warning",
    "restates-base": "warning",
}


@dataclass(frozen=True)
class Finding:
    """`code` never changes, though the wording may. `ship` shows the fault, in the form of a ship file."""

    code: str
    severity: Severity
    problem: Problem
    ship: dict[str, Any] | None = None

    @property
    def key(self) -> tuple[object, ...]:
        """The same for one fault, whichever amendment inherits it and whichever ship shows it."""
        return self.code, self.problem.location, self.problem.message

    def __str__(self) -> str:
        problem = self.problem
        return str(Problem(f"{self.severity}: {problem.message} [{self.code}]", problem.location, problem.hint))

    def to_dict(self) -> dict[str, Any]:
        at = self.problem.location
        return {
            "code": self.code,
            "severity": self.severity,
            "message": self.problem.message,
            "hint": self.problem.hint,
            "file": at and at.source.shown,
            "line": (at and at.line) or None,
            "column": (at and at.column) or None,
            "ship": self.ship,
        }


def found(code: str, message: str, at: Location | None, hint: str, ship: dict[str, Any] | None = None) -> Finding:
    return Finding(code, SEVERITIES[code], Problem(message, at, hint), ship)
