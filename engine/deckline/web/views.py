"""What the templates need in order to show rules, problems and results. Every text is escaped by them."""

from collections.abc import Iterable, Sequence
from typing import Any

from flask import render_template
from markupsafe import Markup

from deckline.files.csv_rows import read_sheet
from deckline.files.problems import Problem
from deckline.files.values import heading
from deckline.present import wording
from deckline.present.assessment.summary import check_steps, folded
from deckline.present.document import contents
from deckline.present.mathml import Link, typeset, typeset_symbol, unit_text
from deckline.present.sheets import status_of
from deckline.rules.rulebook import Definition, Formula, Rulebook
from deckline.rules.tables import Table
from deckline.web.ships import FORM

_MOST_PROBLEMS = 20


def problems_html(problems: Sequence[Problem]) -> Markup:
    return Markup(render_template("problems.html", problems=problems[:_MOST_PROBLEMS]).strip())


def fields_of(problems: Iterable[Problem]) -> list[str]:
    """The fields of the ship's form that are at fault."""
    labels = [problem.location.source.label for problem in problems if problem.location]
    return [label.removeprefix(FORM) for label in labels if label.startswith(FORM)]


def sections_of(book: Rulebook) -> dict[str, list[Any]]:
    """An input is listed only if the rules say what to do without it."""
    sections: dict[str, list[Any]] = {
        "Rules": book.of_role("rule"),
        "Parameters": book.of_role("parameter"),
        "Tables": list(book.tables.values()),
        "Checks": book.checks,
        "Limits": book.limits,
        "Assumptions": book.of_role("assumption"),
        "When an input is not given": [one for one in book.of_role("input") if one.cases or one.default],
    }
    # In the order of the clauses, as `show` has them, whichever edition wrote each.
    order = [entry.name for entries in contents.sections_of(book).values() for entry in entries]
    return {title: sorted(group, key=lambda one: order.index(one.name)) for title, group in sections.items() if group}


def can_change(entry: Definition | Table) -> bool:
    return isinstance(entry, Table) or (entry.role != "assumption" and bool(entry.cases or entry.default))


def title_of(entry: Definition | Table) -> str:
    return entry.title if entry.title not in ("", entry.name) else entry.name.replace("_", " ").capitalize()


def maths(formula: Formula, book: Rulebook, linked: bool = False) -> Markup:
    def link(word: str) -> Link | None:
        found = book.definitions.get(formula.names.get(word, ""))
        shown = linked and found is not None and (found.role != "input" or can_change(found))
        return Link(f"#entry-{found.name}", found.title) if found and shown else None

    return typeset(formula.tree, formula.names, link)


def symbols_of(definition: Definition, book: Rulebook) -> dict[str, str]:
    """The title of what each symbol stands for, and the value of a parameter."""
    words = {word: name for one in definition.formulas() for word, name in one.names.items() if word != name}
    meant = {word: book.definitions[name] for word, name in words.items()}
    values = {word: f": {one.cases[0].formula.text}" for word, one in meant.items() if one.role == "parameter"}
    return {word: title_of(one) + values.get(word, "") for word, one in meant.items()}


def rows_of(table: Table) -> list[list[str]]:
    """As they are typed, with the header first."""
    sheet = read_sheet(table.source)
    return [list(map(str, row)) for row in (sheet.header, *sheet.rows)]


def marked(problem: Problem) -> tuple[str, str, str] | None:
    """The line at fault: before the place, at it, and after it."""
    if not (lines := problem.location.excerpt() if problem.location else []):
        return None
    if len(lines) == 1:
        return lines[0], "", ""
    at = len(lines[1]) - 1
    return lines[0][:at], lines[0][at : at + 1] or " ", lines[0][at + 1 :]


def prose(text: str) -> Markup:
    """A message, with what it quotes set as code."""
    parts = text.split("`")
    return Markup("").join(Markup("<code>{}</code>").format(part) if n % 2 else part for n, part in enumerate(parts))


_FUNCTIONS: list[Any] = [
    *(can_change, check_steps, heading, marked, maths, problems_html, prose, rows_of, sections_of, status_of),
    *(contents.aside_of, folded, symbols_of, title_of, typeset_symbol, unit_text),
]
HELPERS = {function.__name__: function for function in _FUNCTIONS} | {"wording": wording}
