"""The report as Markdown. Formulas are code, as they are written in the rule file, since dialects differ on maths."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING
from urllib.parse import quote

from deckline.present.markdown import code, escaped, table
from deckline.present.report.calculation import Branch, Calculation, Entry
from deckline.present.report.contents import Part, Report
from deckline.present.report.findings import Finding, Findings
from deckline.present.report.working import Excerpt, Line, excerpts_of, shown_value, source_text
from deckline.present.wording import item_text

if TYPE_CHECKING:
    from deckline.present.figures.table import Row


def report_markdown(report: Report, figure_folder: str) -> str:
    """`figure_folder` is where the pictures lie, as seen from the report."""
    return "\n\n".join(filter(None, _blocks(report, figure_folder))) + "\n"


def _linked(text: str, name: str, calculation: Calculation) -> str:
    link = calculation.link(name)
    return f"[{escaped(text)}]({link.href})" if link else escaped(text)


def _blocks(report: Report, figure_folder: str) -> Iterator[str]:
    first, several = report.parts[0], len(report.parts) > 1
    yield f"# {escaped(report.title)}"
    facts = [f"- {label}: {escaped(text)}" for label, text in report.facts]
    yield "\n".join([*facts, *(f"- {label}: {code(digest)}" for label, digest in report.digests)])
    yield _verdict(first.findings)
    if several:
        yield "## Loading conditions"
        rows = [(escaped(part.condition), part.findings.verdict, part.findings.reason) for part in report.parts]
        yield table(("Condition", "Verdict", "Checks"), rows)
    for part in report.parts:
        yield from _alerts(part, f": {escaped(part.condition)}" * several)
    yield from _findings(first, "##")
    yield "## Signature"
    yield table(("Role", "Name and organisation", "Date", "Signature"), [("Prepared", *"   "), ("Checked", *"   ")])
    for part in report.parts:
        if several:
            yield f"## Condition: {escaped(part.condition)}"
        if part is not first:
            yield _verdict(part.findings)
            yield from _findings(part, "###")
        yield from _part(part, "###" if several else "##", figure_folder)


def _verdict(findings: Findings) -> str:
    return f"**Verdict: {findings.verdict}.** {findings.reason}"


def _list(title: str, found: list[Finding], calculation: Calculation) -> Iterator[str]:
    if found:
        yield title
        yield "\n".join(
            f"- {_linked(one.title, one.name, calculation)}"
            + f" ({escaped(one.clause)})" * bool(one.clause)
            + f": {escaped(one.value)}" * bool(one.value)
            + "".join(f"; {escaped(detail)}" for detail in one.details)
            for one in found
        )


def _alerts(part: Part, which: str) -> Iterator[str]:
    for title, found in part.findings.alerts.items():
        yield from _list(f"## {title}{which}", found, part.calculation)


def _values(title: str, found: list[Finding], calculation: Calculation) -> Iterator[str]:
    if found:
        yield title
        rows = [(_linked(one.title, one.name, calculation), escaped(one.value), escaped(one.clause)) for one in found]
        yield table(("Quantity", "Value", "Clause"), rows)


def _findings(part: Part, level: str) -> Iterator[str]:
    findings, calculation = part.findings, part.calculation
    yield from _values(f"{level} Results", findings.results, calculation)
    yield from _list(f"{level} Checks", findings.checks, calculation)
    yield from [f"{level} Checks that do not apply"] * bool(findings.idle_checks)
    for reason, found in findings.idle_checks.items():
        yield from _list(f"{escaped(reason)}:", found, calculation)
    yield from _list(f"{level} Assumed", findings.assumptions, calculation)
    yield from _list(f"{level} Taken by default", findings.defaults, calculation)


def _part(part: Part, level: str, figure_folder: str) -> Iterator[str]:
    calculation = part.calculation
    yield from _values(f"{level} Outline of the working", part.findings.working, calculation)
    for figure in part.figures:
        yield f"{level} {escaped(figure.title)}"
        if figure.table:
            yield table(["Item", *map(escaped, figure.table.headings)], map(_row, figure.table.rows))
        else:
            yield f"![{escaped(figure.title)}]({quote(f'{figure_folder}/{figure.name}.svg')})"
        yield escaped(figure.caption)
    yield f"{level} Inputs"
    yield table(("Input", "Value", "Source", "Used by"), _inputs(calculation))
    for entry in calculation.inputs:
        for excerpt in (one for step in entry.steps for one in excerpts_of(step)):
            yield f"**{escaped(entry.title)}**"
            yield from _excerpt(excerpt)
    yield escaped(calculation.abridged)
    for title, entries in {"Calculation": calculation.main, **calculation.aside}.items():
        yield f"{level} {title}"
        for entry in entries:
            yield from _entry(entry, f"{level}#", calculation)
    yield f"{level} Derivation tree"
    yield "\n".join(_tree(calculation.tree[0], "", calculation))


def _row(row: "Row") -> list[str]:
    return [f"**{escaped(row.heading)} (worst)**" if row.worst else escaped(row.heading), *map(escaped, row.cells)]


def _anchor(entry: Entry, calculation: Calculation) -> str:
    return f'<a id="{calculation.anchor(entry.name)}"></a>'


def _users(entry: Entry, calculation: Calculation) -> str:
    return "; ".join(_linked(user.title, user.name, calculation) for user in calculation.users(entry))


def _inputs(calculation: Calculation) -> Iterator[Sequence[str]]:
    for entry in calculation.inputs:
        for step in entry.steps:
            first = step is entry.steps[0]
            title = ", ".join(filter(None, [entry.title, item_text(step)]))
            yield (
                f"{_anchor(entry, calculation) * first}{escaped(title)} {code(entry.symbol or entry.name)}",
                escaped(shown_value(step)),
                escaped(source_text(step)),
                _users(entry, calculation) * first,
            )


def _entry(entry: Entry, level: str, calculation: Calculation) -> Iterator[str]:
    cited = f" ({entry.clause})" * bool(entry.clause)
    yield f"{level} {_anchor(entry, calculation)}{escaped(entry.title + cited)}"
    symbol = f" ({code(entry.symbol)})" * bool(entry.symbol)
    yield f"{code(entry.name)}{symbol}" + f": **{escaped(entry.value)}**" * bool(entry.value)
    for working in entry.workings:
        yield f"For {escaped(working.items)}:" * bool(working.items)
        yield "\n".join(text for line in working.lines for text in _line(line))
        for excerpt in working.excerpts:
            yield from _excerpt(excerpt)
        yield escaped(" ".join(working.remarks))
    yield escaped(entry.abridged)
    yield from map(escaped, entry.notes)
    uses = [calculation.entries[name] for name in calculation.entries if entry.name in calculation.entries[name].users]
    links = {
        "Uses": "; ".join(_linked(one.symbol or one.name, one.name, calculation) for one in uses),
        "Used by": _users(entry, calculation),
        "Written in": escaped(entry.place),
    }
    yield " ".join(f"{lead} {said}." for lead, said in links.items() if said)


def _line(line: Line) -> Iterator[str]:
    said = code(line.worked.formula) if line.worked else escaped(line.words)
    yield f"- {line.lead + ' ' if line.lead else ''}{said}" + f": **{line.outcome}**" * bool(line.outcome)
    for one in line.numbers:
        parts = [code(one.formula) * bool(one.formula), f"**{escaped(one.result)}**" * bool(one.result)]
        yield "  - " + f"{escaped(one.item)}: " * bool(one.item) + " → ".join(filter(None, parts))


def _excerpt(excerpt: Excerpt) -> Iterator[str]:
    yield escaped(excerpt.caption)
    yield table(list(map(escaped, excerpt.headings)), (list(map(escaped, row)) for row in excerpt.rows))
    yield escaped(excerpt.note)


def _tree(branches: list[Branch], indent: str, calculation: Calculation) -> Iterator[str]:
    for branch in branches:
        yield f"{indent}- {_linked(branch.label, branch.step.name, calculation)}: {escaped(shown_value(branch.step))}"
        yield from _tree(branch.below, indent + "  ", calculation)
