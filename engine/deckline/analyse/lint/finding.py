"""What `check` reports about a rule set that loads."""

from dataclasses import dataclass
from typing import Any, Literal

from deckline.files.problems import Problem

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Finding:
    """`code` never changes, though the wording may. `ship` shows the fault, in the form of a ship file."""

    code: str
    severity: Severity
    problem: Problem
    ship: dict[str, Any] | None = None
