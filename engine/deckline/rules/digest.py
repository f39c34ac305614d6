"""The hash of what a rule set says, whatever its files are called, however they are split and their lines end."""

import hashlib
import json
from typing import Any

from deckline.rules.rulebook import Case, Definition, FigurePlan, Formula, Rulebook
from deckline.rules.tables import Table


def canonical_sha256(content: Any) -> str:
    text = json.dumps(content, sort_keys=True, separators=(",", ":"), default=str, allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def _stated(**fields: Any) -> dict[str, Any]:
    """Empty fields are left out, so that a field added to the language does not move the hash of older files."""
    return {key: value for key, value in fields.items() if value}


def _formula(formula: Formula | None) -> Any:
    return formula and _stated(text=formula.text, names=formula.names, tables=formula.tables)


def _case(case: Case) -> Any:
    return _stated(when=_formula(case.when), formula=_formula(case.formula), clause=case.clause, note=case.note)


def _definition(one: Definition) -> Any:
    return _stated(
        role=one.role,
        title=one.role != "input" and one.title,
        clause=one.clause,
        symbol=one.symbol,
        note=one.note,
        shape=one.kind.shape,
        unit=one.kind.unit.name,
        along=one.kind.along and (one.variable, one.kind.along.name),
        drawn=one.word and one.word.curve and (one.word.curve.odd, one.word.curve.smooth),
        for_each=one.for_each,
        empirical={word: unit.name for word, unit in one.empirical.items()},
        gates=list(map(_formula, one.gates)),
        cases=list(map(_case, one.cases)),
        default=list(map(_case, one.default)),
        refuses=one.refuses,
        message=one.message,
    )


def _table(table: Table) -> Any:
    return _stated(
        title=table.title,
        clause=table.clause,
        note=table.note,
        columns=[(name, kind.unit.name) for name, kind in table.columns.items()],
        axes=[(axis.lookup, axis.holds_below, axis.holds_above) for axis in table.axes],
        cells=table.cells,
    )


def _figure(plan: FigurePlan) -> Any:
    return _stated(
        kind=plan.kind,
        title=plan.title,
        note=plan.note,
        axes=plan.axes,
        words=[part.words for parts in ((plan.whole,), *plan.parts.values()) for part in parts],
        definitions={name: _definition(one) for name, one in plan.definitions.items()},
        tables={name: _table(table) for name, table in plan.tables.items()},
    )


def entry_contents(book: Rulebook) -> dict[str, Any]:
    """What the hash takes from each definition and table."""
    tables = {name: _table(table) for name, table in book.tables.items()}
    return {name: _definition(one) for name, one in book.definitions.items()} | tables


def digest(book: Rulebook) -> str:
    """The id and version are not part of it, so a change made without a new version shows."""
    return canonical_sha256(
        _stated(
            title=book.title,
            status=book.status,
            source=book.source,
            note=book.note,
            keel_laid=any(book.keel_laid) and book.keel_laid,
            definitions={name: _definition(one) for name, one in book.definitions.items()},
            tables={name: _table(table) for name, table in book.tables.items()},
            figures={name: _figure(plan) for name, plan in book.figures.items()},
            per_condition=book.per_condition,
            working=book.working,
            results=book.results,
            editions={name: edition.sha256 for name, edition in book.editions.items()},
        )
    )
