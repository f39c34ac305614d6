"""Findings that need no ship: what is unused or uncited, what an amendment fails to change, and misread words."""

import re
from collections.abc import Iterator

from deckline.analyse.lint.finding import Finding, found
from deckline.files.problems import Location, suggest
from deckline.files.yaml_tree import Text
from deckline.formula import tree
from deckline.rules.rulebook import Definition, Formula, Rulebook


def own_definitions(book: Rulebook) -> list[Definition]:
    """All but those of the rule sets that it uses, which answer for themselves."""
    item_names = {word.item for word in book.vocabulary if word.fields}
    return [
        one
        for one in book.definitions.values()
        if "." not in one.name or (one.role == "input" and one.name.partition(".")[0] in item_names)
    ]


def place_in(formula: Formula, node: tree.Node) -> Location:
    return Text(formula.text, formula.location).locate(node.at)


def entry_findings(book: Rulebook) -> Iterator[Finding]:
    yield from _unused(book)
    yield from _uncited(book)
    yield from _idle_amendment(book)
    for definition in own_definitions(book):
        yield from _units_that_are_names(book, definition)


def _unused(book: Rulebook) -> Iterator[Finding]:
    """Only the last of an unused chain is named: it may be a result that was never listed."""
    drawn = [one for figure in book.figures.values() for one in figure.definitions.values()]
    formulas = [formula for one in (*book.definitions.values(), *drawn) for formula in one.formulas()]
    used = {*book.results, *book.working, *(name for formula in formulas for name in formula.names.values())}
    used |= book.drafting.meant_unused
    used |= {table for formula in formulas for table, _ in formula.tables.values()}
    entries: list[tuple[str, str, str, Location | None]] = [
        *((d.name, d.role, d.origin, d.location) for d in book.of_role("rule", "parameter")),
        *((table.name, "table", table.origin, table.location) for table in book.tables.values()),
        *((name, "input", book.id, at) for name, at in book.drafting.unread_inputs.items()),
    ]
    for name, role, origin, at in entries:
        if name in used or ("." in name and role != "input"):
            continue
        if name in book.drafting.added and role != "input":
            based = [other for other, kind, *_ in entries if kind == role and other not in book.drafting.added]
            hint = suggest(name, based, f"To replace a {role} of the base, give this one its name.")
            hint += " If it is new, use it in a formula" + " or list it under `results`" * (role == "rule") + "."
            yield found("replaces-nothing", f"`{name}` replaces nothing, and nothing uses it", at, hint)
            continue
        hint = "Use it in a formula, " + "list it under `working` or `results`, " * (role == "rule")
        hint += "or take it out." if origin == book.id else f"or write `remove: [{name}]` in {book.id}."
        hint += "\nIf it is there only to be asked for, add `unused:` with the reason." * (role == "rule")
        yield found("unused", f"nothing in {book.id} uses the {role} `{name}`", at, hint)


def _uncited(book: Rulebook) -> Iterator[Finding]:
    """A bare parameter is cited by the rule that uses it, and what the head implies has no origin."""
    bare = [
        (one.name, one.role, one.location)
        for one in own_definitions(book)
        if one.role not in ("input", "parameter") and one.origin
        if not one.clause and not all(case.clause for case in one.cases)
    ]
    tables = [(t.name, "table", t.location) for t in book.tables.values() if not t.clause and "." not in t.name]
    for name, role, at in (*bare, *tables):
        hint = "Add `clause:` with its place in the regulation, so that a derivation can cite it."
        yield found("no-clause", f"the {role} `{name}` has no clause", at, hint)


def _idle_amendment(book: Rulebook) -> Iterator[Finding]:
    drafting = book.drafting
    for name, at in drafting.restated.items():
        hint = "Make the change that was meant, or take it out: what an amendment does not write stays as it is."
        yield found("restates-base", f"`{name}` says the same as in {book.lineage[-2]}", at, hint)
    in_head = drafting.head.keys() & {"results", "working", "keel_laid", "per_condition", "vocabulary"}
    if "amends" in drafting.head and not (drafting.added or drafting.changed or drafting.restated or in_head):
        hint = "Write the entries that change, under the names that the base gives them."
        yield found(
            "replaces-nothing", f"{book.id} changes nothing in {book.lineage[-2]}", drafting.head["amends"], hint
        )


def _units_that_are_names(book: Rulebook, definition: Definition) -> Iterator[Finding]:
    if definition.role == "parameter":  # It is one value, so `75 kg` cannot be meant as a product.
        return
    names = {*book.drafting.symbols, *book.definitions, definition.variable}
    for formula in definition.formulas():
        for node in tree.walk(formula.tree):
            if not isinstance(node, tree.Number):
                continue
            if word := next((word for word in re.findall(r"\w+", node.unit) if word in names), None):
                product = f"{node.digits} {re.sub(r' ?/ ?| ', lambda m: ' / ' if '/' in m[0] else ' * ', node.unit)}"
                product = product.replace(" ", " * ", 1) if node.unit.startswith(word) else product
                hint = (
                    f"in {definition.cited}. If the name is meant, write `{product}`. "
                    "If the unit is meant, give the name another spelling."
                )
                message = f"`{word}` in `{node.digits} {node.unit}` is read as a unit, but it is also a name here"
                yield found("unit-or-name", message, place_in(formula, node), hint)
