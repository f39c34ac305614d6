"""The document as Markdown. As in the report, formulas are code."""

from collections.abc import Iterator

from deckline.present.document.contents import Entry, Line, facts_of, hull_section, sections_of
from deckline.present.markdown import code, escaped, table
from deckline.rules.rulebook import Rulebook


def document_markdown(book: Rulebook) -> str:
    facts = [f"- {label}: {escaped(fact)}" for label, fact in facts_of(book).items()]
    blocks = [f"# {escaped(book.title)}", "\n".join([*facts, f"- SHA-256: {code(book.sha256)}"]), escaped(book.note)]
    for title, entries in (sections_of(book) | hull_section(book)).items():
        blocks += [f"## {escaped(title)}", *(block for entry in entries for block in _entry(entry))]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _entry(entry: Entry) -> Iterator[str]:
    yield f"### {escaped(entry.title)}" + f" ({escaped(entry.clause)})" * bool(entry.clause)
    about = [
        f"{entry.role.capitalize()} {code(entry.name)}",
        entry.symbol and f"symbol {code(entry.symbol)}",
        entry.unit and f"in {escaped(entry.unit)}",
        entry.origin and f"written in {escaped(entry.origin)}",
    ]
    yield ", ".join(filter(None, about)) + "."
    yield "\n".join(_line(entry, line) for line in entry.lines)
    if entry.where:
        yield "Where " + "; ".join(f"{code(word)}: {escaped(title)}" for word, _, title in entry.where) + "."
    yield escaped(" ".join(entry.remarks))
    yield entry.note and f"> {escaped(entry.note)}"
    yield table(list(map(escaped, entry.heading)), [list(map(escaped, row)) for row in entry.rows])


def _line(entry: Entry, line: Line) -> str:
    left = (entry.symbol or entry.name) + f"({entry.variable})" * bool(entry.variable)
    said = f"{line.lead}: {code(line.formula.text)}" if line.lead else code(f"{left} = {line.formula.text}")
    when = f" when {code(line.when.text)}" if line.when else " otherwise" * line.otherwise
    return f"- {said}{when}" + f" ({escaped(line.aside)})" * bool(line.aside)
