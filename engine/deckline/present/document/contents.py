"""What the document says and in what order, whatever its form."""

import re
from dataclasses import dataclass

from deckline.analyse.reach import tables_of
from deckline.analyse.rule_sets import dates_text
from deckline.files.problems import listing
from deckline.files.values import format_number
from deckline.present.mathml import unit_text
from deckline.rules.load import hull_entries, with_hull
from deckline.rules.rulebook import Case, Definition, Formula, Rulebook
from deckline.rules.tables import Table

_LOOKUPS = {
    "linear": "interpolated linearly between rows",
    "step": "read at the last row that is not above the value",
    "step-up": "read at the first row that is not below the value",
    "keyed": "matched exactly",
}
_MAIN_CLAUSE = re.compile(r"(\D*)(\d+)[\w-]*")


@dataclass(frozen=True)
class Line:
    """`lead` is a few words before the formula. Without them, the formula is the entry's value."""

    formula: Formula
    lead: str = ""
    when: Formula | None = None
    otherwise: bool = False
    aside: str = ""


@dataclass(frozen=True)
class Entry:
    """`where` holds a symbol, its name and its title. `heading` and `rows` are those of a table."""

    name: str
    role: str
    title: str
    clause: str
    origin: str
    note: str
    remarks: tuple[str, ...]
    symbol: str = ""
    unit: str = ""
    variable: str = ""
    lines: tuple[Line, ...] = ()
    where: tuple[tuple[str, str, str], ...] = ()
    heading: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()


def facts_of(book: Rulebook) -> dict[str, str]:
    facts = {
        "Rule set": f"{book.id} {book.version}, {book.status.replace('-', ' ')}",
        "Source": book.source,
        "Amends": ", which amends ".join(book.lineage[-2::-1]),
        "Editions": listing(book.editions),
        "Keel laid": dates_text(book.keel_laid),
        "Results": "; ".join(book.definitions[name].title for name in book.results),
        "Figures": "; ".join(figure.title or name for name, figure in book.figures.items()),
    }
    return {label: fact for label, fact in facts.items() if fact}


def sections_of(book: Rulebook) -> dict[str, list[Entry]]:
    """Entries under their main clause, such as Reg. 39, in the order of its number. The inputs come last."""
    names: list[str] = []
    for one in book.definitions.values():
        if one.role != "input":
            names += [*tables_of(one), one.name]
    groups: dict[str, list[Entry]] = {}
    series: dict[str, int] = {}
    order = {"": (float("inf"), 0)}
    for entry in (entry_of(book, name) for name in dict.fromkeys([*names, *book.tables])):
        found = _MAIN_CLAUSE.match(entry.clause)
        # A clause that spans several, such as Regs 43 and 44, stands whole, among those that it begins with.
        main = found[0] if found and not found[1].endswith("s ") else entry.clause
        if main:
            order[main] = series.setdefault(main[:3], len(series)), int(found[2][:9]) if found else 0
        groups.setdefault(main, []).append(entry)
    unnumbered = "Other provisions" if len(groups) > 1 else "Provisions"
    sections = {
        main or unnumbered: sorted(groups[main], key=_paragraph) for main in sorted(groups, key=order.__getitem__)
    }
    if inputs := [entry_of(book, one.name) for one in book.of_role("input")]:
        sections["Inputs: what the ship states"] = inputs
    return sections


def hull_section(book: Rulebook) -> dict[str, list[Entry]]:
    """What is new for a ship with a hull, or takes the place of an entry in another section."""
    entries = [entry_of(with_hull(book), name) for name in hull_entries(book)]
    return {"For a ship with a hull": entries} if entries else {}


def _paragraph(entry: Entry) -> list[float]:
    """Of Reg. 39(2) or A/2.2.1, the numbers after the first. What cites the whole clause sums it up, and comes last."""
    found = re.search(r"\d[\w-]*((?:\.\d{1,9}|\(\d{1,9}\))+)", entry.clause)
    return [int(number) for number in re.findall(r"\d+", found[1])] if found else [float("inf")]


def entry_of(book: Rulebook, name: str) -> Entry:
    if name in book.tables:
        return _table(book.tables[name])
    one = book.definitions[name]
    words = {word: meant for formula in one.formulas() for word, meant in formula.names.items() if word != meant}
    return Entry(
        name=name,
        role=one.role,
        title=one.title,
        clause=one.clause,
        origin=one.origin,
        note=one.note,
        remarks=tuple(filter(None, _remarks(one))),
        symbol=one.symbol,
        unit=unit_text(one.kind.unit.name) if one.role in ("rule", "input") else "",
        variable=one.variable,
        lines=tuple(_lines(one)),
        where=tuple((word, meant, book.definitions[meant].title) for word, meant in words.items()),
    )


def _lines(one: Definition) -> list[Line]:
    lines = [Line(gate, "Applies when") for gate in one.gates]
    lead = {"input": "If not stated", "check": "Requires", "limit": "Requires"}.get(one.role, "")
    for words, cases in ((lead, one.cases * (one.role != "assumption")), ("By default", one.default)):
        for case in cases if one.kind.shape != "list" else ():
            lines.append(Line(case.formula, words, case.when, len(cases) > 1 and not case.when, aside_of(case)))
    return lines


def aside_of(case: Case) -> str:
    return ": ".join(filter(None, [case.clause, " ".join(filter(None, [case.note, case.jump, case.overlap]))]))


def _remarks(one: Definition) -> list[str]:
    remarks = []
    if word := one.word:
        remarks += [word.meaning, f"One of {listing(word.kind.choices, 'or')}." if word.kind.choices else ""]
        remarks += ["Yes or no." * (word.kind.shape == "flag"), f"It lies {word.span}." if word.range else ""]
        remarks += ["By default there are none." * bool(word.fields and one.default)]
    if one.for_each:
        remarks.append(f"For each of the {one.for_each.replace('_', ' ')}.")
    if one.variable and one.kind.along:
        remarks.append(f"A curve along {one.variable}" + f" in {one.kind.along.name}" * bool(one.kind.along.name) + ".")
    if read := [f"{word} in {unit_text(unit.name)}" for word, unit in one.empirical.items() if unit.name]:
        remarks.append(f"Empirical, with {listing(read)}.")
    if one.message:
        remarks.append(f"Otherwise {'the ship is refused' if one.refuses else 'there is a warning'}: {one.message}")
    return remarks


def _table(table: Table) -> Entry:
    remarks = []
    for key, axis in zip(table.columns, table.axes, strict=False):
        held = [end for end, holds in (("first", axis.holds_below), ("last", axis.holds_above)) if holds]
        remarks.append(f"By {key.replace('_', ' ')}, {_LOOKUPS[axis.lookup]}.")
        remarks += [f"The {end} row holds {'below' if end == 'first' else 'above'} it." for end in held]
    heading = tuple(
        name.replace("_", " ") + f" [{unit_text(kind.unit.name)}]" * bool(kind.unit.name)
        for name, kind in table.columns.items()
    )
    rows = tuple(
        tuple(format_number(cell, 12) if isinstance(cell, float) else cell or "" for cell in row) for row in table.cells
    )
    note = " ".join(table.note.split())
    return Entry(
        table.name, "table", table.title, table.clause, table.origin, note, tuple(remarks), heading=heading, rows=rows
    )
