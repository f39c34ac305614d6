"""Commands for rule sets: list, show and test."""

from pathlib import Path

import click

from deckline.cli import options
from deckline.files.problems import error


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
@click.option("-o", "--output", type=options.FILE, metavar="FILE", help="Write it all as a document: .html or .md.")
@options.folders_option
def show(rules: str, name: str | None, output: Path | None, folders: tuple[Path, ...]) -> None:
    """Show a rule set, or one of its rules, tables or figures.

    \b
    Examples:
      deckline show icll-2005 minimum_bow_height
      deckline show icll-2005 -o load-lines.html
    """
    if output and name:
        raise error("a document holds the whole rule set", hint=f"Leave out `{name}`, or leave out -o.")
    if output:
        _write_document(rules, output, folders)
        return
    from deckline.present.rule_text import entry_view, overview

    book = options.open_rules(rules, folders)
    options.show(entry_view(book, name) if name else overview(book))


def _write_document(rules: str, output: Path, folders: tuple[Path, ...]) -> None:
    from deckline.files.disk import write_text
    from deckline.present.document.html import document_html
    from deckline.present.document.markdown import document_markdown

    forms = {".html": document_html, ".htm": document_html, ".md": document_markdown}
    if (form := forms.get(output.suffix.lower())) is None:
        hint = "Name a file that ends in .html or .md. For a PDF, print the HTML from a browser."
        raise error(f"cannot write a document as {output.name or output}", hint=hint)
    write_text(output, form(options.open_rules(rules, folders)))
    click.echo(f"Wrote {output}", err=True)


@click.command()
@click.argument("rules", nargs=-1, shell_complete=options.complete_rules)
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
        options.show_json({"verdict": verdict, "rule_sets": runs})
    raise click.exceptions.Exit(options.EXIT_STATUS[verdict])
