"""Checks that what a record says of the rules is what the rule set says."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from deckline.analyse.verify.arithmetic.amounts import WrongError
from deckline.analyse.verify.arithmetic.sheet import Json, formulas_of, split_name
from deckline.analyse.verify.arithmetic.summary import difference, same
from deckline.evaluate.record import declared, identity, outline, plain, whole_table
from deckline.files.values import heading
from deckline.rules.catalogue import catalogue_for
from deckline.rules.load import load_rulebook
from deckline.rules.rulebook import Case, Definition, Formula, Rulebook

_DECLARED = ("odd", "smooth", "family", "refuses", "message", "gated")


def find_rules(named: Json, given: Rulebook | None, folders: Sequence[Path]) -> Rulebook | None:
    """The rule set with this id and version, if it is at hand. A record can never make a path be opened."""
    wanted = named["id"], named["version"]
    for book in (given, *given.editions.values()) if given else ():
        if (book.id, book.version) == wanted:
            return book
    catalogue = catalogue_for(folders)
    if any((one.id, one.version) == wanted for one in catalogue.listed()):
        return load_rulebook(catalogue.find("@".join(wanted)), folders)
    return None


def outline_faults(record: Json, book: Rulebook) -> Iterator[tuple[str, str]]:
    named = {word: value for word, value in record["rules"].items() if word != "chosen_by"}
    if named != identity(book):
        yield "rules", f"this is not {book.id} {book.version} as it is at hand; {difference(named, identity(book))}"
    for word, found in (outline(book) | {"main_results": list(book.results)}).items():
        if _in_any_order(record[word]) != _in_any_order(found):
            yield word, difference(record[word], found)
    parts = record.get("conditions", [record])
    formulas = (worked for part in parts for step in part["steps"] for worked in formulas_of(step))
    used = {table for worked in formulas for table, _ in worked.get("tables", {}).values()}
    for name, table in record["tables"].items():
        if name not in book.tables or name not in used:
            yield f"table {name}", f"no step under {book.id} uses such a table"
        elif not same(table, whole_table(book.tables[name])):
            yield f"table {name}", difference(table, whole_table(book.tables[name]))
    if "conditions" in record and not book.per_condition:
        yield "conditions", f"{book.id} does not run loading conditions"


def _in_any_order(names: Any) -> Any:
    return {key: sorted(part) for key, part in names.items()} if isinstance(names, dict) else sorted(names)


def omitted(steps: dict[str, Json], book: Rulebook) -> list[str]:
    """Inputs and the rules for each item are in a record only if something uses them."""
    own = (d for d in book.definitions.values() if d.role != "input" and not (d.role == "rule" and d.for_each))
    return [definition.name for definition in own if definition.name not in steps]


def check_against_rules(step: Json, book: Rulebook) -> None:
    name, item = split_name(step["name"])
    if (definition := book.definitions.get(name)) is None:
        raise WrongError(f"{book.id} has no such step")
    kind, typed = definition.kind, "typed" in step
    expected: Json = dict.fromkeys(_DECLARED) | declared(definition, step["source"])
    expected |= {"role": definition.role, "unit": kind.unit.name, "symbol": definition.symbol}
    expected["along"] = kind.along and heading(definition.variable, kind.along.name)
    expected["empirical"] = step["source"] != "override" and {w: u.name for w, u in definition.empirical.items()}
    # An input's title belongs to the vocabulary, which may be reworded without a new version of the rules.
    expected |= {"title": definition.title} if definition.role != "input" else {}
    _expect(step, expected, book)
    taken = None if typed or (definition.for_each and not item) else _route(step, definition, book)
    for worked in step.get("applies_when", ()) if definition.for_each and not item else ():
        if not any(
            (worked["formula"], worked.get("names", {})) == (g.text, g.names) for g in book.ship_gates(definition)
        ):
            raise WrongError(f"{book.id} does not put the condition `{worked['formula']}` on the whole ship")
    wording = {
        "clause": (taken and taken.clause) or definition.clause,
        "note": " ".join(filter(None, [definition.note, taken.note if taken else ""])),
        "rule_set": "" if typed else taken.origin if taken else definition.origin,
    }
    _expect(step, wording, book)
    comparisons = definition.comparisons if taken and definition.role == "check" else ()
    margins = [(one["requirement"], one["operator"], one.get("unit", "")) for one in step.get("margins", ())]
    if margins != [(one.text, one.operator, one.unit.name) for one in comparisons]:
        raise WrongError(f"its margins are not those of {book.id}")
    for use in step.get("lookups", ()):
        table = book.tables[use["table"]]
        _expect(use, {"title": table.title, "clause": table.clause, "note": table.note}, book)
    _check_allowed(step, definition)


def _check_allowed(step: Json, definition: Definition) -> None:
    word, value = definition.word, step.get("value")
    if "range" in step and (not word or step["range"] != plain(word.range)):
        raise WrongError("its range is not that of the vocabulary")
    if word and word.range and isinstance(value, int | float) and not word.plausible(value):
        raise WrongError(f"the rules refuse this value, since it should lie {word.span}")
    if "typed" in step and definition.kind.choices and value not in definition.kind.choices:
        raise WrongError(f"`{value}` is not one of its choices")


def _expect(recorded: Json, expected: Json, book: Rulebook) -> None:
    for word, found in expected.items():
        if not same(recorded.get(word) or None, found or None):
            raise WrongError(f"its {word} is not that of {book.id}: {difference(recorded.get(word), found)}")


def _route(step: Json, definition: Definition, book: Rulebook) -> Case | None:
    """The case that the recorded outcomes lead to. No condition may be left out, added or moved."""

    def passes(waiting: list[Json], formula: Formula) -> str:
        if not waiting:
            raise WrongError(f"it leaves out the condition `{formula.text}`")
        is_written(waiting[0], formula)
        return str(waiting.pop(0).get("outcome"))

    def is_written(worked: Json | None, formula: Formula | None) -> None:
        text, wanted = worked and worked["formula"], formula and formula.text
        if text != wanted:
            raise WrongError(f"it has `{text or 'no formula'}` where {book.id} has `{wanted or 'no formula'}`")
        if worked and formula:
            _expect(worked, {"names": formula.names, "tables": plain(formula.tables)}, book)

    def first(waiting: list[Json], cases: tuple[Case, ...]) -> Case | None:
        for case in cases:
            if (outcome := passes(waiting, case.when) if case.when else "yes") != "no":
                return case if outcome == "yes" else None
        return None

    gates, tests = list(step.get("applies_when", ())), list(step.get("cases", ()))
    taken = abandoned = None
    if all(passes(gates, gate) == "yes" for gate in definition.gates):
        taken = first(tests, definition.cases)
    if step.get("fallback_cases", 0) != (len(step.get("cases", ())) - len(tests) if definition.word else 0):
        raise WrongError("it miscounts the cases of its fallback")
    if definition.word and step["source"] != "fallback":
        abandoned, taken = taken, first(tests, definition.default)
    if gates or tests:
        raise WrongError(f"{book.id} does not come to the condition `{(gates or tests)[0]['formula']}`")
    is_written(step.get("abandoned"), abandoned.formula if abandoned else None)
    is_written(step.get("working"), taken.formula if taken else None)
    return taken
