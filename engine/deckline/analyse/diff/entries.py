"""Sorts the entries of two rule sets: the same, rewritten, changed, added or removed. No ship is run here."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from deckline.analyse import reach
from deckline.analyse.diff import tables
from deckline.analyse.diff.changes import Change, Line, Outcome
from deckline.analyse.diff.lines import lines_of, reworded, words_of
from deckline.analyse.rule_sets import alike
from deckline.rules.rulebook import Definition, FigurePlan, Rulebook
from deckline.rules.tables import Table

_VALUES = ("rule", "parameter")


def entries_of(book: Rulebook) -> dict[str, Definition | Table]:
    return {**book.definitions, **book.tables}


def shared_names(old: Rulebook, new: Rulebook) -> set[str]:
    """The definitions of which one's value could stand for the other's."""
    return {name for name, one in old.definitions.items() if alike(one, new.definitions.get(name))}


def _frame(one: Definition) -> Any:
    """What must agree before formulas are worth comparing."""
    word, kind = one.word if one.role == "input" else None, one.kind
    span = word and word.range and tuple(f"{end * kind.unit.scale:.12g}" for end in word.range)
    stated = word and (span, word.whole, word.curve, set(kind.choices or ()))
    role = "rule" if one.role in _VALUES else one.role
    return role, one.refuses, stated, kind.along and (kind.along.scale, kind.unit.scale)


def _plans(one: Definition, book: Rulebook) -> Any:
    """All on which its value depends, given the values of the names in it."""
    cases = [[(case.when and case.when.plan, case.formula.plan) for case in some] for some in (one.cases, one.default)]
    kinds = [book.definitions[name].kind for name in sorted(one.needs)]
    kinds += [kind for name in sorted(reach.tables_of(one)) for kind in book.tables[name].columns.values()]
    units = [(kind.unit.scale, kind.along, kind.family) for kind in (one.kind, *kinds)]
    return [gate.plan for gate in one.gates], cases, units


def _prove(old: Rulebook, new: Rulebook, same_tables: set[str]) -> tuple[set[str], set[str]]:
    """The definitions that say the same, and those among them whose value is the same whatever else changed."""
    shared = shared_names(old, new)
    framed = [n for n in new.definitions if n in shared and _frame(old.definitions[n]) == _frame(new.definitions[n])]
    same = {n for n in framed if _plans(old.definitions[n], old) == _plans(new.definitions[n], new)}
    if not (open_ := [name for name in framed if name not in same]):
        return same, set()
    from deckline.analyse.diff.proof import prove

    both = {name for name, one in old.tables.items() if name in new.tables and tables.comparable(one, new.tables[name])}
    inputs = {name for name in shared if "input" in (old.definitions[name].role, new.definitions[name].role)}
    same |= {name for name in open_ if prove(old, new, name, shared, both)}
    same |= {name for name in open_ if name not in same and prove(old, new, name, shared - same | inputs, both)}
    # A change in one place may be made good in another, as when a sign moves from a parameter to its formula.
    moved = [name for name in (*old.definitions, *old.tables) if name not in same | same_tables]
    steady = same - {user for name in moved for user in reach.downstream(old, name)}
    settled = {name for name in open_ if name not in same and prove(old, new, name, steady, same_tables)}
    return same | settled, settled


def compare_entries(old: Rulebook, new: Rulebook) -> list[Change]:
    """A formula that is not proved the same is left `unproved`, until a ship shows otherwise."""
    before, after = entries_of(old), entries_of(new)
    same_tables = {n for n, one in old.tables.items() if n in new.tables and tables.same_values(one, new.tables[n])}
    same, settled = _prove(old, new, same_tables)
    same |= same_tables
    changes = []
    for name in _merged(list(before), list(after)):
        a, b = before.get(name), after.get(name)
        for pair in [(a, b)] if type(a) is type(b) else [(a, None)] * bool(a) + [(None, b)] * bool(b):
            if (change := _entry(*pair, name in same)) and not _only_renamed(change, old, new):
                changes.append(_placed(change, old, new, same, settled))
    return [*_head(old, new), *changes, *_figures(old, new)]


def _only_renamed(change: Change, old: Rulebook, new: Rulebook) -> bool:
    """A message that names its own rule set reads differently in every amendment."""
    renamed = [one.field == "message" and one.old.replace(old.id, new.id) == one.new for one in change.wording]
    return change.outcome == "wording" and all(renamed)


def _merged(old: list[str], new: list[str]) -> list[str]:
    """In the new order, with what was removed after the entry that it followed."""
    names, at = list(new), 0
    for name in old:
        if name not in names:
            names.insert(at, name)
        at = names.index(name) + 1
    return names


def _entry(old: Any, new: Any, same: bool) -> Change | None:
    one = new or old
    kind = "table" if isinstance(one, Table) else one.role
    lines = lines_of(old, new), lines_of(new, old)
    cells = tables.changed_cells(old, new) if kind == "table" else ()
    wording = reworded(words_of(old), words_of(new)) if old and new else ()
    outcome: Outcome
    if not (old and new):
        outcome = "added" if new else "removed"
    elif kind == "assumption" and same and old.title != new.title:
        # An assumption is nothing but its words, and no algebra can weigh those.
        outcome = "unproved"
    elif not same:
        evident = kind == "table" or _frame(old)[:3] != _frame(new)[:3] or not alike(old, new)
        outcome = "changed" if evident or old.role == new.role == "parameter" else "unproved"
    elif cells or _printed(lines[0]) != _printed(lines[1]):
        outcome = "rewritten"
    elif wording:
        return Change(one.name, kind, "wording", one.title, one.clause, wording=wording)
    else:
        return None
    return Change(one.name, kind, outcome, one.title, one.clause, *lines, wording, cells)


def _printed(lines: tuple[Line, ...]) -> list[Any]:
    return [(one.label, one.formula.tree if one.formula else one.text, one.when and one.when.tree) for one in lines]


def _placed(change: Change, old: Rulebook, new: Rulebook, same: set[str], settled: set[str]) -> Change:
    """With what rests on it. An entry that only serves a rewriting is part of that rewriting."""
    name = change.name
    if change.outcome in ("rewritten", "wording"):
        return change
    book, other = (old, new) if change.outcome == "removed" else (new, old)
    if change.outcome in ("added", "removed") and change.kind in (*_VALUES, "table", "input"):
        theirs = entries_of(other)
        own = [name, *reach.downstream(book, name, theirs)]
        served = [user for one in own for user in reach.users(book, one) if user in theirs]
        inner = all(one == name or book.definitions[one].role in (*_VALUES, "input") for one in own)
        if served and set(served) <= same and inner and not set(own) & set(book.outputs):
            verb = "New" if change.outcome == "added" else "No longer needed"
            return replace(change, outcome="rewritten", remark=f"{verb} in the rewriting of {served[0]}.")
    reached = {name, *reach.downstream(book, name, settled)}
    ends = (*book.results, *(one.name for one in book.of_role("check", "limit")))
    return replace(change, downstream=tuple(end for end in ends if end in reached and end != name))


def _head(old: Rulebook, new: Rulebook) -> Iterator[Change]:
    if set(old.results) != set(new.results):
        lines = [(Line("results", ", ".join(book.results)),) for book in (old, new)]
        yield Change("results", "head", "changed", "Main results", "", lines[0], lines[1])
    if old.per_condition != new.per_condition:
        lines = [(Line("per condition", "yes" if book.per_condition else "no"),) for book in (old, new)]
        yield Change("per_condition", "head", "changed", "Applied to each loading condition", "", lines[0], lines[1])
    if wording := reworded(words_of(old), words_of(new)):
        yield Change("head", "head", "wording", "The rule set as a whole", wording=wording)


def _figures(old: Rulebook, new: Rulebook) -> Iterator[Change]:
    """A figure bears on no result."""

    def drawn(figure: FigurePlan) -> Any:
        words = [part.words for parts in ((figure.whole,), *figure.parts.values()) for part in parts]
        formulas = [formula.tree for one in figure.definitions.values() for formula in one.formulas()]
        return figure.kind, figure.title, figure.note, figure.axes, words, formulas

    for name, figure in (old.figures | new.figures).items():
        a, b = old.figures.get(name), new.figures.get(name)
        if not (a and b) or drawn(a) != drawn(b):
            remark = f"The figure is {'drawn differently' if a and b else 'added' if b else 'removed'}."
            yield Change(name, "figure", "wording", figure.title, remark=remark)
