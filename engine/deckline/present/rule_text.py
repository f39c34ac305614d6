"""What `list` and `show` print about rule sets."""

from rich.console import Group, RenderableType
from rich.text import Text

from deckline.analyse.rule_sets import dates_text
from deckline.files.problems import error, listing, suggest
from deckline.files.values import heading
from deckline.present.console import grid, section, text
from deckline.present.wording import value_text
from deckline.rules.load import hull_entries, with_hull
from deckline.rules.rulebook import Case, Definition, FigurePlan, Rulebook
from deckline.rules.tables import Table

_WITH_HULL = "For a ship with a hull"
_SECTIONS = {
    "parameter": "Parameters",
    "rule": "Rules",
    "check": "Checks",
    "limit": "Limits",
    "assumption": "Assumptions",
}


def catalogue_view(heads: list[dict[str, str]], studies: list[str], examples: list[str]) -> RenderableType:
    table = grid("left", "left", "left", "left")
    table.columns[0].no_wrap = table.columns[1].no_wrap = table.columns[2].no_wrap = True
    for head in heads:
        table.add_row(text((head["id"], "cyan")), text(head["version"]), text(head["status"]), text(head["title"]))
    return Group(
        table,
        *section("Studies, for `deckline study NAME -o FOLDER`", text(", ".join(studies))),
        *section("Examples, for `deckline example NAME -o FILE`", text(", ".join(examples))),
    )


def examples_view(about: dict[str, str]) -> RenderableType:
    table = grid("left", "left")
    table.columns[0].no_wrap = True
    for name, line in about.items():
        table.add_row(text((name, "cyan")), text(line))
    return table


def overview(book: Rulebook) -> Group:
    facts = grid("left", "left")
    for label, value in {
        "id": f"{book.id} {book.version}, {book.status}",
        "source": book.source,
        "amends": " <- ".join(book.lineage[-2::-1]),
        "editions": ", ".join(book.editions),
        "keel laid": dates_text(book.keel_laid),
        "note": book.note,
        "results": ", ".join(book.results),
        "file": str(book.path),
        "sha256": book.sha256,
    }.items():
        if value:
            facts.add_row(text((label, "dim")), text(value))
    parts: list[RenderableType] = [text((book.title, "bold")), facts]
    groups = {
        title: [
            (d.name, d.title if role != "limit" else d.message, d.clause)
            for d in book.definitions.values()
            if d.role == role
        ]
        for role, title in _SECTIONS.items()
    }
    groups["Tables"] = [(t.name, t.title, t.clause) for t in book.tables.values()]
    groups["Figures"] = [(f.name, f.title, f.kind) for f in book.figures.values()]
    form = with_hull(book)
    amended = [form.definitions.get(name) or form.tables[name] for name in hull_entries(book)]
    groups[_WITH_HULL] = [(one.name, one.title, one.clause) for one in amended]
    for title, rows in groups.items():
        table = grid("left", "left")
        for name, about, clause in rows:
            table.add_row(text((name, "cyan")), text(about, (f" ({clause})" * bool(clause), "dim")))
        parts += section(title, table) if rows else []
    return Group(*parts, text(), text((f"`deckline show {book.id} NAME` shows one of these in full.", "dim")))


def entry_view(book: Rulebook, name: str) -> Group:
    if name not in hull_entries(book):
        return _entry(book, name)
    plain = [_entry(book, name)] if name in book.definitions or name in book.tables else []
    return Group(*plain, *section(_WITH_HULL, _entry(with_hull(book), name)))


def _entry(book: Rulebook, name: str) -> Group:
    if name in book.tables:
        return _table(book.tables[name])
    if name in book.figures:
        return _figure(book.figures[name])
    if name not in book.definitions:
        hint = suggest(name, [*book.definitions, *book.tables, *book.figures], f"`deckline show {book.id}` lists them.")
        hint = next((f"That is the symbol of `{d.name}`." for d in book.definitions.values() if d.symbol == name), hint)
        raise error(
            f"{book.id} has no rule or table `{name}`",
            hint=f"Name an edition: {listing(book.editions, 'or')}." if book.editions else hint,
        )
    return _definition(book, book.definitions[name])


def _cases(cases: tuple[Case, ...]) -> Text:
    lines: list[str | tuple[str, str]] = []
    for case in cases:
        lead = f"when {case.when.text}: " if case.when else "otherwise: " * (len(cases) > 1)
        aside = " ".join(filter(None, [case.clause, case.note]))
        lines += ["\n" * bool(lines), lead, (case.formula.text, "bold"), (f"  ({aside})" * bool(aside), "dim")]
    return text(*lines)


def _definition(book: Rulebook, one: Definition) -> Group:
    words = {word: name for formula in one.formulas() for word, name in formula.names.items() if word != name}
    rows: dict[str, str | Text] = {
        "clause": one.clause,
        "symbol": one.symbol,
        "unit": one.kind.unit.name,
        "curve along": heading(one.variable, one.kind.along.name) if one.variable and one.kind.along else "",
        "choices": ", ".join(one.kind.choices or ()),
        "meaning": one.word.meaning if one.word else "",
        "for each": one.for_each,
        "applies when": " and ".join(gate.text for gate in one.gates),
        "empirical": ", ".join(f"{word} in {unit.name}" for word, unit in one.empirical.items()),
        {"input": "fallback", "check": "requires", "limit": "requires"}.get(one.role, "formula"): _cases(
            one.cases * (one.role != "assumption")
        ),
        "default": _cases(one.default),
        "refuses" if one.refuses else "warns": one.message,
        "where": "\n".join(f"{word} is {name}" for word, name in words.items()),
        "note": one.note,
        "used by": ", ".join(book.users[one.name]),
        "written in": f"{one.origin}, {one.location}" if one.location and one.origin else "",
    }
    return _described(one.name, one.title, rows)


def _figure(plan: FigurePlan) -> Group:
    rows: dict[str, str | Text] = {"kind": plan.kind, **{axis: heading(*said) for axis, said in plan.axes.items()}}
    for key, parts in plan.parts.items():
        labels = dict.fromkeys(part.words["label"] for part in parts if part.words.get("label"))
        rows[key.replace("_", " ")] = "; ".join(labels) or str(len(parts) or "")
    return _described(plan.name, plan.title, rows | {"note": plan.note})


def _described(name: str, title: str, rows: dict[str, str | Text]) -> Group:
    table = grid("left", "left")
    for label, value in rows.items():
        if value:
            table.add_row(text((label, "dim")), text(value) if isinstance(value, str) else value)
    return Group(text((name, "cyan"), "  ", (title, "bold")), table)


def _table(table: Table) -> Group:
    rows = grid(*["right"] * len(table.columns))
    rows.add_row(*(text((heading(name, kind.unit.name), "bold")) for name, kind in table.columns.items()))
    for cells in table.cells:
        rows.add_row(*(text(value_text(cell)) for cell in cells))
    end = {True: "held", False: "an error"}
    ends = [f"{axis.lookup}; {end[axis.holds_below]} below, {end[axis.holds_above]} above" for axis in table.axes]
    about = [table.clause, table.note, f"Look-up: {' / '.join(ends)}", table.source.shown]
    return Group(
        text((table.name, "cyan"), "  ", (table.title, "bold")),
        *(text((line, "dim")) for line in about if line),
        text(),
        rows,
    )
