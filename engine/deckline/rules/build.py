"""Builds a rulebook from its files, and reports in one pass all that is wrong with them."""

import datetime
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path

from deckline.files.bundled import TABLES
from deckline.files.problems import (
    BadValueError,
    DecklineError,
    Problem,
    Source,
    error,
    raise_if_any,
    raise_if_many,
    suggest,
)
from deckline.files.units import parse_unit
from deckline.files.values import parse_date
from deckline.files.yaml_tree import Map, Seq, Text
from deckline.formula.setting import Meaning
from deckline.rules.assemble import Assembly, assemble, refuse_proposal
from deckline.rules.define import Definer
from deckline.rules.digest import digest
from deckline.rules.drafting import drafting_of
from deckline.rules.drafts import Draft, Scope
from deckline.rules.figures import read_figures
from deckline.rules.reader import SECTIONS, Reader
from deckline.rules.resolve import Resolver
from deckline.rules.rulebook import Rulebook
from deckline.rules.tables import Table, read_table
from deckline.rules.vocabulary import Vocabulary

MAX_DEPTH = 2000
_MOST_COMPARED, _MOST_SHARING = 30, 200
Dates = tuple[datetime.date | None, datetime.date | None]


def build_rulebook(reader: Reader, path: Path, chosen_by: Text | None = None) -> Rulebook:
    try:
        return _build(reader, path, chosen_by)
    except DecklineError as failure:
        raise_if_any([*reader.problems, *failure.problems])
        raise


def _build(reader: Reader, path: Path, chosen_by: Text | None) -> Rulebook:
    assembly, problems = assemble(reader, path), reader.problems
    head = assembly.head
    if chosen_by and "editions" in head:
        raise error(f"`{chosen_by}` is not an edition", chosen_by.location, "Name rule sets that have rules.")
    dates = _dates(assembly, problems)
    editions = _editions(reader, assembly)
    if any(dates):
        message = f"The keel date is outside those that {head.field('id')} serves ({_span(dates)})."
        title = "The edition serves the keel date"
        _generate(assembly, "keel_laid_within_edition", "limits", title=title, require=_within(dates), warn=message)

    tables = _tables(reader, assembly)
    resolver = Resolver(assembly, tables, problems)
    order = resolver.order()
    shown = {key: _shown(resolver, assembly.inherited.get(key, ())) for key in ("working", "results")}
    keep = _reachable(resolver, [*shown["working"], *shown["results"]])
    problems += _misspelt_replacements(resolver, keep={*shown["working"], *shown["results"]})
    meanings: dict[str, Meaning] = {}
    drafts = [resolver.drafts[name] for name in order]
    defined = {d.name: Definer(d, resolver, meanings).definition() for d in drafts if d.name in keep or d.written}
    figures = read_figures(resolver, meanings, defined, keep)
    depths: dict[str, int] = {}
    for name in order:
        depths[name] = 1 + max((depths.get(other, 0) for other in resolver.needs[name]), default=0)
    if max(depths.values(), default=0) > MAX_DEPTH:
        problems.append(Problem(f"the rules rest on each other more than {MAX_DEPTH} deep", head.location))
    if problems:
        problems[:0] = _changed_units(assembly, meanings)
    raise_if_any(problems)

    definitions = {name: found for name in resolver.in_regulation_order(keep) if (found := defined[name])}
    used = {table for one in definitions.values() for formula in one.formulas() for table, _ in formula.tables.values()}

    def stated(key: str) -> str:
        return " ".join(head.field(key, "").split())

    book = Rulebook(
        id=stated("id"),
        version=stated("version"),
        title=stated("title"),
        status=stated("status"),
        source=stated("source"),
        note=stated("note"),
        keel_laid=dates,
        lineage=assembly.lineage,
        path=path,
        vocabulary=Vocabulary(assembly.words),
        definitions=definitions,
        tables={name: table for name, table in tables.items() if name in used or "." not in name},
        working=shown["working"],
        results=shown["results"],
        editions=editions,
        figures=figures,
        drafting=drafting_of(assembly, keep.union(*(plan.definitions for plan in figures.values()))),
        examples=tuple(head.field("examples", ())),
        depth=max(depths.values(), default=0),
        per_condition=assembly.inherited.get("per_condition") in ("yes", "true"),
        with_hull=reader.with_hull,
        folders=tuple(reader.catalogue.folders),
        unsaved=dict(reader.unsaved),
        guesses=(),
    )
    book = replace(book, results=book.results if "results" in assembly.inherited else book.outputs)
    if not book.results and not book.checks:
        raise error(
            "the rule set has no rules or checks",
            head.location,
            "Add some under `rules`, or name a base with `amends`.",
        )
    return replace(book, sha256=digest(book))


def _tables(reader: Reader, assembly: Assembly) -> dict[str, Table]:
    tables = {}
    for draft in (draft for draft in assembly.drafts.values() if draft.section == "tables" and not draft.broken):
        assert draft.location is not None
        try:
            if ("file" in draft.fields) == ("rows" in draft.fields):
                raise error(f"the table `{draft.name}` needs either `file` or `rows`", draft.location, "Give one.")
            if name := draft.fields.get("file"):
                source = reader.source(reader.beside(name, or_under=TABLES), name.location)
            else:
                at = draft.fields["rows"].location
                source = Source(at.source.label, "\n" * at.line + draft.fields["rows"], at.source.path)
            tables[draft.name] = read_table(draft.name, draft.fields, source, draft.location, draft.origin)
        except DecklineError as failure:
            reader.problems += failure.problems
    return tables


def _shown(resolver: Resolver, names: list[Text]) -> tuple[str, ...]:
    valued = {
        name
        for name, draft in resolver.drafts.items()
        if draft.section in ("inputs", "parameters", "rules") and not draft.for_each and "for_each" not in draft.fields
    }
    for name in names:
        raise_if_many(resolver.problems)
        if name not in valued:
            hint = suggest(name, valued, "Name a rule that has one value for the whole ship.")
            message = f"`{name}` cannot be shown as a result" if name in resolver.drafts else f"unknown name `{name}`"
            resolver.problems.append(Problem(message, name.location, hint))
    return tuple(str(name) for name in names if name in valued)


def _misspelt_replacements(resolver: Resolver, keep: set[str]) -> list[Problem]:
    """A slip in the name of a rule that an amendment means to replace would leave the old rule in force."""
    used = keep.union(*resolver.mentions.values())
    valued = [draft for draft in resolver.drafts.values() if draft.section in ("rules", "parameters")]
    bodied = [draft for draft in valued if draft.formulas()]
    # Each name is held only against those that share most of its runs of letters, and not against all.
    sharing: dict[str, list[Draft]] = {}
    for draft in valued:
        for run in _runs(draft.name):
            sharing.setdefault(run, []).append(draft)
    problems = []
    for draft in (one for one in bodied if one.added and one.name not in used and not one.broken):
        others = (other for run in _runs(draft.name) for other in sharing[run][:_MOST_SHARING])
        shared = Counter(other.name for other in others if other.origin != draft.origin)
        based = [name for name, _ in shared.most_common(_MOST_COMPARED)]
        if "." not in draft.name and (near := get_close_matches(draft.name, based, n=1, cutoff=0.85)):
            hint = f"Did you mean `{near[0]}`? If it is a new rule, list it under `working` or `results`."
            problems.append(Problem(f"`{draft.name}` replaces nothing, and nothing uses it", draft.location, hint))
    return problems


def _changed_units(assembly: Assembly, meanings: dict[str, Meaning]) -> list[Problem]:
    """A parameter that has lost its unit fails in the base's formulas, far from the line to mend."""
    problems = []
    for name in assembly.written:
        old, new = assembly.base.get(name), assembly.drafts.get(name)
        if not (old and new and old.section == new.section == "parameters" and name in meanings):
            continue
        was, kind = old.text("value"), meanings[name].kind
        with suppress(BadValueError):
            unit = parse_unit(was.partition(" ")[2])
            if unit.dimension and unit.dimension != kind.unit.dimension:
                message = f"`{name}` is {kind.describe()} here, but {was} in {assembly.lineage[-2]}"
                hint = f"Write {unit.name}, or another unit of that kind, after the number."
                problems.append(Problem(message, new.fields["value"].location, hint))
    return problems


def _runs(name: str) -> list[str]:
    return [f" {name} "[n : n + 3] for n in range(len(name))]


def _reachable(resolver: Resolver, shown: list[str]) -> set[str]:
    """A rule set's own rules, and only those inputs and rules of other sets that they lead to."""
    waiting = shown + [
        name
        for name, draft in resolver.drafts.items()
        if draft.section in ("limits", "assumptions") or (draft.section != "inputs" and "." not in name)
    ]
    found: set[str] = set()
    while waiting:
        if (name := waiting.pop()) not in found and name in resolver.drafts:
            found.add(name)
            draft = resolver.drafts[name]
            waiting += [*resolver.mentions[name], draft.for_each or draft.text("for_each")]
            if draft.word and draft.word.named_by and "fallback" in draft.fields:
                waiting.append(f"{draft.word.item}.{draft.word.named_by}")
    return found


def _dates(assembly: Assembly, problems: list[Problem]) -> Dates:
    found: list[datetime.date | None] = []
    for key in ("from", "until"):
        text = assembly.inherited.get("keel_laid", {}).get(key)
        try:
            found.append(parse_date(text) if text else None)
        except BadValueError as fault:
            problems.append(fault.at(text.location))
            found.append(None)
    return found[0], found[1]


def _within(dates: Dates) -> str:
    return " <= ".join(str(part) for part in (dates[0], "keel_laid", dates[1]) if part)


def _span(dates: Dates) -> str:
    return " ".join(f"{word} {date}" for word, date in zip(("from", "until"), dates, strict=True) if date)


def _generate(assembly: Assembly, name: str, section: str, **fields: object) -> None:
    """Add an entry that the file's head implies."""
    at = assembly.inherited["keel_laid"].location if section == "limits" else assembly.head.place_of("editions")
    texts = {key: Text(value, at) if isinstance(value, str) else value for key, value in fields.items()}
    origin = assembly.lineage[-1]
    assembly.drafts[name] = Draft(name, section, at, "", texts, dict.fromkeys(texts, Scope(origin)))


def _editions(reader: Reader, assembly: Assembly) -> dict[str, Rulebook]:
    """A rule set with editions has one rule of its own, which chooses among them."""
    head, cases = assembly.head, Seq()
    editions: dict[str, Rulebook] = {}
    if "editions" not in head:
        return {}
    for key in ("amends", "include", "results", *SECTIONS):
        if key in head:
            raise error(f"a file with `editions` cannot have `{key}`", head.place_of(key), "Put it in an edition.")
    for reference in head.field("editions"):
        book = build_rulebook(reader, reader.rule_file(reference), reference)
        if not any(book.keel_laid):
            raise error(f"`{reference}` has no keel dates", reference.location, "Give it `keel_laid: {from: ...}`.")
        refuse_proposal(reader, head, assemble(reader, book.path), reference)
        for other in editions.values():
            firsts, lasts = zip(book.keel_laid, other.keel_laid, strict=True)
            if max(day or datetime.date.min for day in firsts) <= min(day or datetime.date.max for day in lasts):
                hint = f"They are {_span(other.keel_laid)}, and {_span(book.keel_laid)}. End the older with `until`."
                raise error(f"the keel dates of {other.id} and {book.id} overlap", reference.location, hint)
        name = book.id if book.id not in editions else f"{book.id}@{book.version}"
        editions[name] = book
        texts = {"when": _within(book.keel_laid), "formula": f'"{name}"'}
        cases.append(
            Map({Text(key, reference.location): Text(text, reference.location) for key, text in texts.items()})
        )
        assembly.words = book.vocabulary.words | assembly.words
    _generate(assembly, "edition", "rules", title="Edition that applies", clause=head.field("source", ""), cases=cases)
    return editions
