"""The outcome of a fit as a rule file."""

from pathlib import Path

import numpy as np

from deckline.analyse.fit.example import worked_example
from deckline.analyse.fit.outcome import Fit
from deckline.files.problems import DecklineError, error, listing
from deckline.files.values import format_quantity
from deckline.files.yaml_edit import put
from deckline.rules.catalogue import Catalogue
from deckline.rules.editing import start_amendment
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Rulebook


def amendment(found: Fit, id: str, *, title: str = "", note: str = "", folder: Path = Path()) -> str:
    """The text of a file to be saved in `folder`. It has been loaded once, so it is known to load."""
    book, text = found.book, start_amendment(id, found.book)
    text = put(text, ["title"], title or f"{book.title}, refitted")
    text = put(text, ["amends"], _base(book, folder))
    text = put(text, ["note"], " ".join(f"{note} {method(found)}".split()))
    for term in found.terms:
        if "." in term.name:
            owner = term.name.rpartition(".")[0]
            raise error(f"`{term.name}` cannot be amended in {book.id}", hint=f"Fit the rule set used as `{owner}`.")
        number = np.format_float_positional(term.value, found.digits, fractional=False, trim="-")
        if float(number) != term.base:
            was = f"Fitted. It is {format_quantity(term.base, term.unit)} in {book.id}."
            entry = {"value": f"{number} {term.unit}".strip(), "note": was}
            text = put(text, ["parameters", term.name], entry)
    path = (folder / f"{id}.yaml").resolve()
    amended = load_rulebook(path, book.folders, {path: text})
    middle = found.residuals.used[len(found.residuals.used) // 2]
    example = worked_example(amended, found.ships.ship(int(middle)), found.result)
    return put(text, ["examples"], [example]) if example else text


def method(found: Fit) -> str:
    """How the values were found, in a few sentences."""
    residuals, names = found.residuals, listing(term.name for term in found.terms)
    squares = "weighted least squares" if residuals.weighted else "least squares"
    how = (
        f"chosen among {len(found.candidates)} listed values by {squares}"
        if found.candidates
        else f"fitted by {squares}"
    )
    spread, low, high = (
        format_quantity(residuals.summary[key], found.unit, 3) for key in ("root_mean_square", "least", "greatest")
    )
    sentences = [
        f"Here {names} {'are' if found.terms[1:] else 'is'} {how}, to bring {found.result} nearest to the target.",
        *[f"Target: {found.target.title}."] * (found.target.title != "the target"),
        f"Of {len(residuals.names):,} ships, {len(residuals.used):,} were used.",
        *(f"By a constraint, {one}." for one in found.constraints),
        f"The residuals run from {low} to {high}, with a root mean square of {spread}.",
        *found.notes,
    ]
    return " ".join(sentences)


def _base(book: Rulebook, folder: Path) -> str:
    """By id and version if that finds it, and otherwise by its path."""
    pinned = f"{book.id}@{book.version}"
    try:
        if Catalogue(book.folders).find(pinned) == book.path:
            return pinned
    except DecklineError:
        pass
    if not book.path.is_relative_to(folder.resolve()):
        hint = f"Save it beside {book.path.name}, or name the folder of that file with --rules-dir."
        raise error(f"an amendment in {folder} could not find its base, {book.id}", hint=hint)
    return book.path.relative_to(folder.resolve()).as_posix()
