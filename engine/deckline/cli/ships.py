"""Commands for one ship: run, explain, template and example."""

import re
from pathlib import Path

import click

from deckline.cli import completion, options
from deckline.files.bundled import bundled_examples
from deckline.files.problems import error, listing, suggest


@click.command()
@options.rules_argument
@options.ship_argument
@options.ship_options
@options.json_option
@options.folders_option
def run(
    rules: str,
    ship: Path,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    as_json: bool,
    folders: tuple[Path, ...],
) -> None:
    """Give a ship's results, checks and verdict.

    RULES is the id of a rule set or the path of a rule file. SHIP is a YAML or JSON file, or a fleet with --pick.

    \b
    Example:
      deckline run icll-2005 ship.yaml --set "draught=12.4 m"
    """
    assessment = options.assess_ship(rules, ship, settings, condition, pick, base, folders)
    if as_json:
        from deckline.evaluate.record import summary

        options.show_json(summary(assessment))
    else:
        from deckline.present.assessment.summary import summary_view

        options.show(summary_view(assessment))
    raise click.exceptions.Exit(options.EXIT_STATUS[assessment.verdict])


@click.command()
@options.rules_argument
@options.ship_argument
@click.argument("name", required=False)
@click.option("--depth", type=click.IntRange(min=0), metavar="N", help="Show only N levels below the result.")
@click.option("--sensitivity", is_flag=True, help="Show the change per unit of each input, and close thresholds.")
@options.ship_options
@options.json_option
@options.folders_option
def explain(
    rules: str,
    ship: Path,
    name: str | None,
    depth: int | None,
    sensitivity: bool,
    settings: dict[str, str],
    condition: str | None,
    pick: str | None,
    base: Path | None,
    as_json: bool,
    folders: tuple[Path, ...],
) -> None:
    """Show every step behind a result.

    Without NAME it shows all the main results and checks. --json prints the whole derivation record.

    \b
    Example:
      deckline explain icll-2005 ship.yaml sheer_correction --depth 2
    """
    assessment = options.assess_ship(rules, ship, settings, condition, pick, base, folders)
    if sensitivity:
        from deckline.analyse.sensitivity import sensitivity as slopes_of
        from deckline.present.sensitivity import sensitivity_data, sensitivity_view

        if as_json:
            options.show_json(sensitivity_data(slopes_of(assessment, name)))
        else:
            options.show(sensitivity_view(slopes_of(assessment, name)))
    elif as_json:
        from deckline.evaluate.record import record

        options.show_json(record(assessment, *filter(None, [name])))
    else:
        from deckline.present.assessment.tree import derivation_tree

        options.show(derivation_tree(assessment, name, depth))
    raise click.exceptions.Exit(options.EXIT_STATUS[assessment.verdict])


@click.command()
@options.rules_argument
@options.output_option
@options.force_option
@options.folders_option
def template(rules: str, output: Path | None, force: bool, folders: tuple[Path, ...]) -> None:
    """Write a blank ship file with the inputs that a rule set reads.

    \b
    Example:
      deckline template icll-2005 -o ship.yaml
    """
    from deckline.present.template import ship_template

    options.write_starter(ship_template(options.open_rules(rules, folders)), output, force)


@click.command()
@click.argument("name", required=False, shell_complete=completion.examples)
@options.output_option
@options.force_option
def example(name: str | None, output: Path | None, force: bool) -> None:
    """Write an example file, or list them.

    The curves, hull, fleet and rule files that it names are written beside it.

    \b
    Example:
      deckline example container-ship -o ship.yaml
    """
    paths = bundled_examples()
    texts = {stem: path.read_text(encoding="utf-8") for stem, path in paths.items()}
    if name is None:
        if output:
            raise error("there is no example to write", hint="Name one. `deckline example` lists them.")
        from deckline.present.rule_text import examples_view

        about = {stem: text.partition("\n")[0][1:].strip() * text.startswith("#") for stem, text in texts.items()}
        options.show(examples_view({paths[stem].name: line for stem, line in about.items()}))
    elif Path(name).stem not in texts:
        raise error(f"there is no example `{name}`", hint=suggest(name, texts, f"The examples are {listing(texts)}."))
    else:
        _write_example(texts[Path(name).stem], paths[Path(name).stem].parent, output, force)


def _write_example(text: str, home: Path, output: Path | None, force: bool) -> None:
    names = dict.fromkeys(re.findall(r"(?m)^[^#\n]*: +([\w-]+\.(?:csv|yaml))\b", text))
    named = {name: (home / name).read_text(encoding="utf-8") for name in names if (home / name).is_file()}
    if output is None:
        options.write_starter(text, None, force)
        if named:
            options.echo(f"This example needs {listing(named)}. Add -o FILE to write them all.", err=True)
        return
    if output.name in named:
        raise error(f"the example needs a file named {output.name} beside it", hint="Name another file.")
    files = {output: text} | {output.parent / name: content for name, content in named.items()}
    for path, content in files.items():
        options.refuse_to_replace(content, path, force)
    for path, content in files.items():
        options.write_starter(content, path, force)
