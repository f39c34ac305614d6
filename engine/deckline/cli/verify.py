"""The verify command."""

import shutil
import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from deckline.cli import completion, options
from deckline.files.problems import error, listing

if TYPE_CHECKING:
    from deckline.analyse.verify.claims import Compared
    from deckline.analyse.verify.verification import Finding, Verification

_EXIT_STATUS = {"verified": 0, "wrong": 1, "incomplete": 3}
_MOST_SHOWN = 10


@click.command()
@click.argument("record", type=options.FILE)
@options.once("--ship", type=options.FILE, metavar="FILE", help="Check that the inputs are this ship's.")
@options.once(
    "--rules",
    metavar="RULES",
    shell_complete=completion.rule_sets,
    help="The rule set that the record should follow.",
)
@options.once("--claims", type=options.FILE, metavar="FILE", help="Figures to set beside the record, as YAML or CSV.")
@options.set_option
@options.pick_option
@options.base_option
@options.json_option
@options.folders_option
def verify(
    record: Path,
    ship: Path | None,
    rules: str | None,
    claims: Path | None,
    settings: dict[str, str],
    pick: str | None,
    base: Path | None,
    as_json: bool,
    folders: tuple[Path, ...],
) -> None:
    """Redo every step of a derivation record.

    RECORD is what `explain --json` prints. Exit status: 0 it is right, 1 a step is wrong or a claim differs,
    2 bad input, 3 nothing is wrong but not everything could be checked. The ship's own verdict has no bearing on it.

    \b
    Example:
      deckline explain icll-2005 ship.yaml --json > record.json
      deckline verify record.json --ship ship.yaml
    """
    from deckline.analyse.verify import verification
    from deckline.analyse.verify.against_rules import find_rules
    from deckline.analyse.verify.claims import compare_claims, read_claims
    from deckline.analyse.verify.reading import read_record

    if not ship and (settings or pick or base):
        raise error("--set, --pick and --base say how to read a ship", hint="Name the ship with --ship FILE.")
    content, claimed = read_record(record), read_claims(claims) if claims else []
    given, named = options.open_rules(rules, folders) if rules else None, content["rules"]
    chooser = find_rules(named["chosen_by"], given, folders) if "chosen_by" in named else None
    book = find_rules(named, chooser if chooser and not rules else given, folders)
    stated = options.open_ship(ship, chooser or book, settings, pick, base) if ship and book else None
    found = verification.verify(content, book, stated, chooser)
    if given and given is not chooser and book is not given and not any(book is e for e in given.editions.values()):
        reason = f"the record follows {named['id']} {named['version']}, not {given.id} {given.version}"
        found.wrong.insert(0, verification.Finding("rules", reason))
    # A wrong record is no measure for anyone's figures.
    compared = compare_claims(claimed, content) if claimed and not found.wrong else []
    if as_json:
        heading = {"format": options.JSON_FORMAT, "outcome": found.outcome, "digest": content["digest"], "rules": named}
        options.show_json(heading | asdict(found) | ({"claims": list(map(asdict, compared))} if claims else {}))
    else:
        width = max(shutil.get_terminal_size((120, 0)).columns, 40)
        for line in _lines(content, found, bool(ship)):
            options.echo(textwrap.fill(_harmless(line), width, subsequent_indent=" " * 9, break_on_hyphens=False))
        for line in _claim_lines(compared):
            options.echo(_harmless(line))
    raise click.exceptions.Exit(_EXIT_STATUS[found.outcome] if all(one.agrees for one in compared) else 1)


def _harmless(line: str) -> str:
    """The record's texts must not be able to steer the terminal, or start a line of their own."""
    return "".join(c if c.isprintable() else " " for c in line[:1000])


def _cited(name: str, clause: str) -> str:
    return f"{name} ({clause})" if clause else name


def _findings(title: str, findings: "list[Finding]", most: int | None = None) -> Iterator[str]:
    yield from ["", title] if findings else []
    for one in findings[:most]:
        yield f"  {_cited(one.name, one.clause)}{f', in {one.condition}' if one.condition else ''}: {one.reason}"
    if most and len(findings) > most:
        yield f"  ... and {len(findings) - most} more, which --json lists."


def _lines(record: dict[str, Any], found: "Verification", has_ship: bool) -> Iterator[str]:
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


def _claim_lines(compared: "list[Compared]") -> Iterator[str]:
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
