"""Writes docs/reference/ from the bundled rule sets, the vocabulary and the registries of functions and routines."""

from pathlib import Path

from deckline.files.disk import write_text
from deckline.files.values import format_number
from deckline.formula.functions import FUNCTIONS
from deckline.formula.routines import GROUPS
from deckline.rules.catalogue import Catalogue
from deckline.rules.load import load_rulebook

FOLDER = Path(__file__).resolve().parents[2] / "docs" / "reference"
RENEW = "python tests/manual/references.py"

# Where the manual gives the method and the limits of each group of routines.
METHODS = {
    "Curves": "rule-language.md#curves",
    "Naming items": "rule-language.md#models-and-routines",
    "Hulls": "hulls.md#in-rule-files",
    "Hulls afloat, with free trim": "hulls.md#in-rule-files",
    "Generated hulls": "hull-command.md#generated-hulls",
    "Subdivision": "flooding.md#spaces-and-groups",
    "Flooding": "flooding.md#the-flooded-ship",
    "Motions in waves": "motions.md#routines",
    "Roll in a beam storm": "roll.md#method",
}
OF_CURVE = {"x": "as x", "y": "as the curve", "x y": "curve × x", "y/x": "curve / x"}
SHAPES = {"flag": "yes or no", "number": "number"}


def bundled_books():
    """The newest version of each bundled rule set."""
    return [load_rulebook(id) for id in sorted({one.id for one in Catalogue().listed()})]


def ship_vocabulary():
    return load_rulebook("bow-height-1966").vocabulary


def pages():
    return {"rule-sets.md": rule_sets(), "vocabulary.md": vocabulary(), "functions.md": functions()}


def page(title, *blocks):
    head = [f"<!-- Generated. Renew it with `{RENEW}`. -->", f"# {title}"]
    return "\n\n".join(filter(None, [*head, *blocks])) + "\n"


def table(headings, rows):
    def line(cells):
        return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"

    lines = [line(row) for row in rows]
    return "\n".join([line(headings), "|---" * len(headings) + "|", *lines]) if lines else ""


def codes(names):
    return ", ".join(f"`{name}`" for name in names)


def unit_of(kind):
    if isinstance(kind, str):
        return OF_CURVE[kind]
    if kind.shape == "curve":
        return f"curve: {kind.unit.name or 'number'} along {kind.along.name}"
    return kind.sort or kind.unit.name or SHAPES.get(kind.shape, kind.shape)


def rule_sets():
    books = bundled_books()
    return page(
        "Rule sets",
        "`deckline show ID` gives every rule, and `deckline template ID` the inputs. Results and checks stand here "
        "under the names that commands, JSON and Python use.",
        table(
            ["Id", "Version", "Status", "Title"],
            ([f"[`{one.id}`](#{one.id})", one.version, one.status, one.title] for one in books),
        ),
        *(block for book in books for block in rule_set(book)),
    )


def rule_set(book):
    yield f"## {book.id}"
    yield f"{book.title}." + (f" Amends `{book.lineage[-2]}`." if len(book.lineage) > 1 else "")
    yield book.source and f"Source: {' '.join(book.source.split())}"
    if book.editions:
        yield f"Its results and checks are those of the edition that it chooses: {codes(book.editions)}."
        return
    results = [book.definitions[name] for name in book.results]
    yield table(
        ["Main result", "Title", "Unit", "Clause"],
        ([f"`{one.name}`", one.title, unit_of(one.kind), one.clause] for one in results),
    )
    yield table(["Check", "Title", "Clause"], ([f"`{one.name}`", one.title, one.clause] for one in book.checks))


def vocabulary():
    words = sorted(ship_vocabulary(), key=lambda word: word.key)
    lists = [word for word in words if word.fields]
    return page(
        "Vocabulary",
        "These are the keys of [ship files](../ship-files.md) and the headings of [fleets](../fleets.md). A value may "
        "be in any unit of the same dimension. A range only catches slips, and is no limit of a regulation. "
        "`deckline template RULES` gives just the keys that one rule set reads.",
        "Lists: " + ", ".join(f"[`{word.key}`](#{word.key})" for word in lists) + ".",
        "## Keys",
        keys("Key", (word for word in words if not word.fields)),
        "## Lists",
        *(block for word in lists for block in one_list(word)),
    )


def one_list(word):
    yield f"### {word.key}"
    also = f" Other spellings: {codes(word.also)}." if word.also else ""
    yield f"{meaning(word).removesuffix('.')}. Formulas name a field as `{word.item}.FIELD`.{also}"
    yield keys("Field", word.fields)


def keys(heading, words):
    return table(
        [heading, "Meaning", "Unit", "Range or choices", "Other spellings"],
        ([f"`{one.key}`", meaning(one), unit_of(one.kind), allowed(one), codes(one.also)] for one in words),
    )


def meaning(word):
    columns = word.curve and f"Columns: {codes(word.curve.columns)}."
    rest = " ".join(" ".join(filter(None, [word.meaning, columns])).split())
    return f"{word.title}. {rest}" if rest else word.title


def allowed(word):
    span = " to ".join(map(format_number, word.range or ()))
    return codes(word.kind.choices or ()) or ", ".join(filter(None, [span, "whole" * word.whole]))


def functions():
    return page(
        "Functions and routines",
        "The [rule language](../rule-language.md) explains the forms that are part of it: `sum`, `count`, `any`, "
        "`all`, `other`, `position`, `quantile`, `together`, `given`, `stated` and `applies`. A routine converts its "
        "arguments from any unit of the right dimension.",
        "## Functions",
        table(["Function", "Value"], ([f"`{one.usage}`", one.summary] for one in FUNCTIONS.values())),
        "Units and rounding are in the [rule language](../rule-language.md#functions).",
        *(block for title, group in GROUPS.items() for block in routines(title, group)),
    )


def routines(title, group):
    yield f"## {title}"
    yield table(["Routine", "Gives", "Unit"], ([f"`{one.usage}`", one.summary, unit_of(one.gives)] for one in group))
    yield f"See the [method and its limits](../{METHODS[title]})."


if __name__ == "__main__":
    for name, text in pages().items():
        write_text(FOLDER / name, text)
