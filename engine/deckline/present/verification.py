"""What `verify` prints."""

import shutil
import textwrap
from collections.abc import Iterator
from typing import Any

from deckline.analyse.verify.claims import Compared
from deckline.analyse.verify.verification import Finding, Verification
from deckline.files.problems import listing

_MOST_SHOWN = 10


def verification_lines(
    record: dict[str, Any], found: Verification, compared: list[Compared], has_ship: bool
) -> Iterator[str]:
    """The findings, wrapped to the terminal, and then the table of claims, which is not."""
    width = max(shutil.get_terminal_size((120, 0)).columns, 40)
    for line in _lines(record, found, has_ship):
        yield textwrap.fill(_harmless(line), width, subsequent_indent=" " * 9, break_on_hyphens=False)
    yield from map(_harmless, _claim_lines(compared))


def _harmless(line: str) -> str:
    """The record's texts must not be able to steer the terminal, or start a line of their own."""
    return "".join(c if c.isprintable() else " " for c in line[:1000])


def _cited(name: str, clause: str) -> str:
    return f"{name} ({clause})" if clause else name


def _findings(title: str, findings: list[Finding], most: int | None = None) -> Iterator[str]:
    yield from ["", title] if findings else []
    for one in findings[:most]:
        yield f"  {_cited(one.name, one.clause)}{f', in {one.condition}' if one.condition else ''}: {one.reason}"
    if most and len(findings) > most:
        yield f"  ... and {len(findings) - most} more, which --json lists."


def _lines(record: dict[str, Any], found: Verification, has_ship: bool) -> Iterator[str]:
    rules = f"{record['rules']['id']} {record['rules']['version']}"
    yield f"Record   {record['ship'] or 'a ship'} under {rules}, with the verdict {record['verdict']}"
    if "condition" in record:
        every = listing(part.get("condition", "") for part in record.get("conditions", ()))
        yield f"Loading  {every or record['condition'] + ' only; any other condition is outside this record'}"
    yield f"Digest   {record['digest']}"
    yield f"Steps    {found.steps - len(found.rerun) - len(found.not_checked)} of {found.steps} redone independently"
    if found.rules_checked:
        yield f"Rules    compared with {rules}"
    else:
        yield f"Rules    not compared: {rules} is not at hand. Name its file with --rules."
    lack = "the ship cannot be read without the rules" if has_ship else "name the ship with --ship"
    yield f"Inputs   {'compared with the ship' if found.ship_checked else f'taken as recorded: {lack}'}"
    yield from _findings("Run again through the evaluator", found.rerun)
    yield from _findings("Not checked", found.not_checked)
    yield from _findings("First wrong step", found.wrong[:1])
    yield from _findings("Also wrong, perhaps because of it", found.wrong[1:], _MOST_SHOWN)
    yield ""
    if found.outcome != "incomplete":
        yield "WRONG" if found.wrong else "VERIFIED"
    else:
        limit = "not every step was checked" if found.rules_checked else "only the arithmetic was checked"
        yield f"INCOMPLETE: nothing is wrong, but {limit}"


def _claim_lines(compared: list[Compared]) -> Iterator[str]:
    if not compared:
        return
    rows = [("Claim", "Claimed", "Record", "Within", "")] + [
        (one.name, one.claimed, one.recorded, one.tolerance, "agrees" if one.agrees else "DIFFERS") for one in compared
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield ""
    for row in rows:
        yield "  ".join(map(str.ljust, row, widths)).rstrip()
    differing = [one for one in compared if not one.agrees]
    yield ""
    yield f"{len(compared) - len(differing)} of {len(compared)} claims agree."
    for n, one in enumerate(one for one in differing if not one.rests_on):
        later = listing(other.name for other in differing if one.name in other.rests_on)
        start = "They also part at" if n else "The figures first part at"
        yield f"{start} {_cited(one.name, one.clause)}{f', which bears on {later}' if later else ''}."
