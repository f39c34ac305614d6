"""Commands for rule sets: list, show and test."""

from pathlib import Path

import click

from deckline.cli import options


@click.command("list")
@options.json_option
@options.folders_option
def list_rule_sets(as_json: bool, folders: tuple[Path, ...]) -> None:
    """List the rule sets at hand.

    \b
    Example:
      deckline list --rules-dir proposals
    """
    from deckline.present.rule_text import catalogue_view
    from deckline.rules.catalogue import catalogue_for, head_of

    heads = [head_of(one) for one in sorted(catalogue_for(folders).listed(), key=lambda one: (one.id, one.order))]
    if as_json:
        options.show_json(heads)
    else:
        options.show(catalogue_view(heads))


@click.command()
@options.rules_argument
@click.argument("name", required=False)
@options.folders_option
def show(rules: str, name: str | None, folders: tuple[Path, ...]) -> None:
    """Show a rule set, or one of its rules or tables.

    \b
    Example:
      deckline show icll-2005 minimum_bow_height
    """
    from deckline.present.rule_text import entry_view, overview

    book = options.open_rules(rules, folders)
    options.show(entry_view(book, name) if name else overview(book))


@click.command()
@click.argument("rules", nargs=-1, shell_complete=options.complete_rules)
@click.option("-v", "--verbose", is_flag=True, help="List the examples that pass too.")
@options.folders_option
def test(rules: tuple[str, ...], verbose: bool, folders: tuple[Path, ...]) -> None:
    """Run the worked examples of rule sets, and name the branches that they miss.

    Without RULES it tests all that are at hand. It exits 1 if an example fails, and 3 if a rule set has none.

    \b
    Example:
      deckline test icll-1966 icll-2005
    """
    from deckline.analyse.examples import run_examples
    from deckline.present.rule_text import test_view
    from deckline.rules.catalogue import catalogue_for

    catalogue, runs = catalogue_for(folders), []
    for reference in rules or [str(one.path) for one in catalogue.listed()]:
        book = options.open_rules(reference, folders)
        runs.append(run_examples(book, catalogue))
        options.show(test_view(book, runs[-1], verbose))
    verdict = (
        "fail" if any(run.failed for run in runs) else "pass" if all(run.outcomes for run in runs) else "undetermined"
    )
    raise click.exceptions.Exit(options.EXIT_STATUS[verdict])
