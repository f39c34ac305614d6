"""What an entry says, line by line, and the words about it that bear on no value."""

from collections.abc import Iterator, Mapping

from deckline.analyse.diff.changes import Line, Reworded
from deckline.files.values import heading
from deckline.rules.rulebook import Case, Definition, Rulebook
from deckline.rules.tables import Table

_LABELS = {"input": "fallback", "parameter": "value", "check": "requires", "limit": "requires"}


def lines_of(one: Definition | Table | None, other: Definition | Table | None = None) -> tuple[Line, ...]:
    """A symbol that means something else in `other` is spelt out."""
    if one is None:
        return ()
    return tuple(_table_lines(one) if isinstance(one, Table) else _definition_lines(one, other))


def _table_lines(table: Table) -> Iterator[Line]:
    yield Line("columns", ", ".join(heading(name, kind.unit.name) for name, kind in table.columns.items()))
    end = {True: "held", False: "an error"}
    ways = [f"{axis.lookup}; {end[axis.holds_below]} below, {end[axis.holds_above]} above" for axis in table.axes]
    yield Line("look-up", " / ".join(ways))


def _cases(label: str, cases: tuple[Case, ...]) -> Iterator[Line]:
    for case in cases:
        yield Line(
            "otherwise" if len(cases) > 1 and not case.when else label, case.formula.text, case.formula, case.when
        )


def symbols_of(one: Definition | Table | None) -> dict[str, str]:
    formulas = one.formulas() if isinstance(one, Definition) else ()
    return {word: name for formula in formulas for word, name in formula.names.items()}


def _definition_lines(one: Definition, other: Definition | Table | None) -> Iterator[Line]:
    if isinstance(other, Definition) and other.role != one.role:
        yield Line("is", "stated by the ship" if one.role == "input" else f"a {one.role}")
    if one.for_each and one.role != "input":
        yield Line("for each of", one.for_each)
    yield from (Line("applies when", gate.text, gate) for gate in one.gates)
    if one.role == "assumption":
        yield Line("assumes", one.title)
        return
    yield from _cases(_LABELS.get(one.role, "formula"), one.cases)
    yield from _cases("default", one.default)
    if one.role == "limit":
        yield Line("or else", "the ship is refused" if one.refuses else "a warning")
    theirs = symbols_of(other)
    yield from (Line("where", f"{w} is {name}") for w, name in symbols_of(one).items() if theirs.get(w, name) != name)
    if one.empirical:
        yield Line("taking", ", ".join(f"{w} in {unit.name}" for w, unit in one.empirical.items() if unit.name))
    if one.kind.along:
        yield Line("along", heading(one.variable, one.kind.along.name).strip())
    if one.kind.unit.name and one.role in ("rule", "input"):
        yield Line("unit", one.kind.unit.name)
    if one.word and isinstance(other, Definition) and other.word and one.role == other.role == "input":
        if one.word.range != other.word.range:
            yield Line("range", one.word.span if one.word.range else "any")
        if one.kind.choices != other.kind.choices:
            yield Line("choices", ", ".join(one.kind.choices or ()))
        if one.word.whole != other.word.whole:
            yield Line("whole number", "yes" if one.word.whole else "no")
        if one.word.curve and one.word.curve != other.word.curve:
            yield Line("drawn", ("smooth" if one.word.curve.smooth else "linear") + ", odd" * one.word.curve.odd)


def words_of(one: Definition | Table | Rulebook) -> dict[str, str]:
    if isinstance(one, Rulebook):
        working = ", ".join(one.working)
        return {"title": one.title, "status": one.status, "source": one.source, "note": one.note, "working": working}
    words = {"title": one.title, "clause": one.clause, "note": one.note}
    if isinstance(one, Definition):
        cases = (*one.cases, *one.default)
        words |= {
            "symbol": one.symbol,
            "message": one.message,
            "clauses of cases": "; ".join(case.clause for case in cases if case.clause),
            "notes on cases": " ".join(case.note for case in cases if case.note),
        }
    return words


def reworded(old: Mapping[str, str], new: Mapping[str, str]) -> tuple[Reworded, ...]:
    pairs = ((key, " ".join(old.get(key, "").split()), " ".join(new.get(key, "").split())) for key in {**old, **new})
    return tuple(Reworded(*pair) for pair in pairs if pair[1] != pair[2])
