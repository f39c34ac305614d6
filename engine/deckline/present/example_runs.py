"""What `test` prints about a rule set's worked examples, and the same as JSON."""

from typing import Any

from rich.console import Group, RenderableType

from deckline.analyse.branches import Branch
from deckline.analyse.examples import TestRun
from deckline.files.problems import Location
from deckline.present.console import status, text
from deckline.present.wording import count_text
from deckline.rules.rulebook import Rulebook


def run_view(book: Rulebook, run: TestRun, verbose: bool) -> Group:
    """Lines that are to be printed unwrapped, so that each `file:line` can be clicked or copied."""
    parts: list[RenderableType] = []
    for outcome in run.outcomes if verbose else run.failed:
        parts.append(
            text(status("fail" if outcome.failures else "pass"), f"  {outcome.name}", (f" ({outcome.origin})", "dim"))
        )
        parts += [text(f"      {line}") for failure in outcome.failures for line in str(failure).splitlines()]
    passed, missed = len(run.outcomes) - len(run.failed), set(run.unreached)
    entries = {branch.name for branch in run.branches}
    reached = [branch for branch in run.branches if branch not in missed]
    said = f"{passed} of {count_text(len(run.outcomes), 'example')} pass" if run.outcomes else "no examples"
    reach = (
        f"; they reach {len({branch.name for branch in reached})} of its {count_text(len(entries), 'entry', 'entries')}"
        f" and {len(reached)} of its {count_text(len(run.branches), 'branch', 'branches')}"
    )
    colour = {"pass": "green", "fail": "red"}.get(run.verdict, "yellow")
    parts.append(text((f"{book.id}: ", "bold"), (said, colour), reach * bool(run.outcomes and entries)))
    for title, branches in (("Reached", reached * verbose), ("Not reached", run.unreached)):
        parts += [text((title, "bold"))] * bool(branches)
        parts += [text(f"  - {b.name}: {b.what}", (f"  {b.location}", "dim")) for b in branches]
    return Group(*parts)


def run_data(book: Rulebook, run: TestRun) -> dict[str, Any]:
    def branch(one: Branch) -> dict[str, Any]:
        return {"name": one.name, "branch": one.what, "reached": one not in run.unreached, **_place(one.location)}

    examples = [
        {
            "name": outcome.name,
            "origin": outcome.origin,
            "status": "fail" if outcome.failures else "pass",
            "failures": [{"message": p.message, "hint": p.hint, **_place(p.location)} for p in outcome.failures],
        }
        for outcome in run.outcomes
    ]
    head = {"id": book.id, "version": book.version, "sha256": book.sha256, "verdict": run.verdict}
    return head | {"examples": examples, "branches": list(map(branch, run.branches))}


def _place(at: Location | None) -> dict[str, Any]:
    return {"file": at and at.source.shown, "line": (at and at.line) or None, "column": (at and at.column) or None}
