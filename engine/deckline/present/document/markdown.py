"""The document as Markdown. As in the report, formulas are code."""

from collections.abc import Iterator

from deckline.present.document.contents import Entry, Line, facts_of, hull_section, sections_of
from deckline.present.report.markdown import _code, _table, _text
from deckline.rules.rulebook import Rulebook


def document_markdown(book: Rulebook) -> str:
    facts = [f"- {label}: {_text(fact)}" for label, fact in facts_of(book).items()]
    blocks = [f"# {_text(book.title)}", "\n".join([*facts, f"- SHA-256: {_code(book.sha256)}"]), _text(book.note)]
    for title, entries in (sections_of(book) | hull_section(book)).items():
        blocks += [f"## {_text(title)}", *(block for entry in entries for block in _entry(entry))]
    return "\n\n".join(filter(None, blocks)) + "\n"


def _entry(entry: Entry) -> Iterator[str]:
    yield f"### {_text(entry.title)}" + f" ({_text(entry.clause)})" * bool(entry.clause)
    about = [
        f"{entry.role.capitalize()} {_code(entry.name)}",
        entry.symbol and f"symbol {_code(entry.symbol)}",
        entry.unit and f"in {_text(entry.unit)}",
        entry.origin and f"written in {_text(entry.origin)}",
    ]
    yield ", ".join(filter(None, about)) + "."
    yield "\n".join(_line(entry, line) for line in entry.lines)
    if entry.where:
        yield "Where " + "; ".join(f"{_code(word)}: {_text(title)}" for word, _, title in entry.where) + "."
    yield _text(" ".join(entry.remarks))
    yield entry.note and f"> {_text(entry.note)}"
    yield _table(list(map(_text, entry.heading)), [list(map(_text, row)) for row in entry.rows])


def _line(entry: Entry, line: Line) -> str:
    left = (entry.symbol or entry.name) + f"({entry.variable})" * bool(entry.variable)
    said = f"{line.lead}: {_code(line.formula.text)}" if line.lead else _code(f"{left} = {line.formula.text}")
    when = f" when {_code(line.when.text)}" if line.when else " otherwise" * line.otherwise
    return f"- {said}{when}" + f" ({_text(line.aside)})" * bool(line.aside)
