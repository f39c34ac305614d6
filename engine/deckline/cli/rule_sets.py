"""Commands for rule sets: list, show and test."""

from pathlib import Path

import click

from deckline.cli import completion, options, outputs
from deckline.files.bundled import bundled_examples, bundled_studies
from deckline.files.problems import error

_FORMS = (".html", ".md")


@click.command("list")
@options.json_option
@options.folders_option
def list_rule_sets(as_json: bool, folders: tuple[Path, ...]) -> None:
    """List the rule sets, studies and examples at hand.

    \b
    Example:
      deckline list --rules-dir proposals
    """
    from deckline.present.rule_text import catalogue_view
    from deckline.rules.catalogue import catalogue_for, head_of

    heads = [head_of(one) for one in sorted(catalogue_for(folders).listed(), key=lambda one: (one.id, one.order))]
    studies = list(bundled_studies())
    examples = [name for name in bundled_examples() if name not in studies]
    if as_json:
        options.show_json({"format": options.JSON_FORMAT, "rule_sets": heads, "studies": studies, "examples": examples})
    else:
        options.show(catalogue_view(heads, studies, examples))


@click.command()
@options.rules_argument
@click.argument("name", required=False)
@outputs.option(_FORMS)
@options.folders_option
def show(rules: str, name: str | None, files: tuple[Path, ...], folders: tuple[Path, ...]) -> None:
    """Show a rule set, or one of its rules, tables or figures.

    With -o it writes the whole rule set as a document.

    \b
    Examples:
      deckline show icll-2005 minimum_bow_height
      deckline show icll-2005 -o load-lines.html
    """
    if files and name:
        raise error("a document holds the whole rule set", hint=f"Leave out `{name}`, or leave out -o.")
    if files:
        _write_documents(rules, files, folders)
        return
    from deckline.present.rule_text import entry_view, overview

    book = options.open_rules(rules, folders)
    options.show(entry_view(book, name) if name else overview(book))


def _write_documents(rules: str, files: tuple[Path, ...], folders: tuple[Path, ...]) -> None:
    from deckline.present.document.html import document_html
    from deckline.present.document.markdown import document_markdown

    outputs.check(files, _FORMS, ())
    book = options.open_rules(rules, folders)
    outputs.write(files, lambda form: document_html(book) if form == ".html" else document_markdown(book))


@click.command()
@click.argument("rules", nargs=-1, shell_complete=completion.rule_sets)
@click.option("-v", "--verbose", is_flag=True, help="List the examples that pass, and the branches reached, too.")
@options.json_option
@options.folders_option
def test(rules: tuple[str, ...], verbose: bool, as_json: bool, folders: tuple[Path, ...]) -> None:
    """Run the worked examples of rule sets, and name the branches that they miss.

    Without RULES it tests all that are at hand. It exits 1 if an example fails, and 3 if a rule set has none.

    \b
    Example:
      deckline test icll-1966 icll-2005
    """
    from deckline.analyse.examples import run_examples
    from deckline.present.console import console
    from deckline.present.example_runs import run_data, run_view
    from deckline.rules.catalogue import catalogue_for

    catalogue, runs = catalogue_for(folders), []
    for reference in rules or [str(one.path) for one in catalogue.listed()]:
        book = options.open_rules(reference, folders)
        run = run_examples(book, catalogue)
        runs.append(run_data(book, run))
        if not as_json:
            console().print(run_view(book, run, verbose), soft_wrap=True)
    verdict = min((run["verdict"] for run in runs), key=("fail", "undetermined", "pass").index)
    if as_json:
        options.show_json({"format": options.JSON_FORMAT, "verdict": verdict, "rule_sets": runs})
    raise click.exceptions.Exit(options.EXIT_STATUS[verdict])
