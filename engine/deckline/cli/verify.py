"""The verify command."""

from dataclasses import asdict
from pathlib import Path

import click

from deckline.cli import completion, options
from deckline.files.problems import error

_EXIT_STATUS = {"verified": 0, "wrong": 1, "incomplete": 3}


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
    from deckline.present.verification import verification_lines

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
        for line in verification_lines(content, found, compared, bool(ship)):
            options.echo(line)
    raise click.exceptions.Exit(_EXIT_STATUS[found.outcome] if all(one.agrees for one in compared) else 1)
