"""Checks what a fit is given, and finds the ships that can have no say in it."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from deckline.analyse.fit.outcome import Residuals, Target
from deckline.analyse.fit.response import Trial
from deckline.analyse.reach import downstream
from deckline.evaluate.columns import MISSING
from deckline.evaluate.fleet import ERROR
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.reasons import reasons
from deckline.files.problems import BadValueError, DecklineError, error, listing, suggest
from deckline.files.units import convert, parse_unit
from deckline.files.values import parse_quantity
from deckline.rules.rulebook import Definition, Rulebook


def number_named(book: Rulebook, name: str, *roles: str) -> Definition:
    """By its name or its symbol."""
    if book.editions:
        raise error(f"`{book.id}` only chooses an edition", hint=f"Fit one of them: {listing(book.editions, 'or')}.")
    known = {d.name: d for d in book.definitions.values() if d.role in roles}
    by_symbol = [d for d in known.values() if d.symbol == name]
    if (found := known.get(name) or (by_symbol[0] if len(by_symbol) == 1 else None)) is None:
        hint = suggest(name, known, f"`deckline show {book.id}` lists them.")
        raise error(f"{book.id} has no {roles[0]} `{name}`", hint=hint)
    if found.kind.shape != "number" or found.for_each:
        raise error(f"`{name}` is not one number for each ship", found.location, "Only such numbers can be fitted.")
    return found


def parameters_under(book: Rulebook, result: str, names: Sequence[str]) -> list[Definition]:
    found = [number_named(book, name, "parameter") for name in names]
    if not found:
        raise error("no parameter is named for the fit", hint=f"`deckline show {book.id}` lists them.")
    for n, one in enumerate(found):
        if one in found[:n]:
            raise error(f"`{one.name}` is named twice for the fit", hint="Name it once.")
        if result not in downstream(book, one.name):
            raise error(f"`{result}` does not rest on `{one.name}`", one.location, "Leave it out of the fit.")
    return found


def value_for(definition: Definition, given: float | str) -> float:
    try:
        value = parse_quantity(given, definition.kind.unit) if isinstance(given, str) else float(given)
        if not np.isfinite(value):
            raise BadValueError(f"{given} is not a number")
    except BadValueError as fault:
        raise DecklineError(fault.at(None, f"the value for `{definition.name}`")) from None
    return value


def _column(given: Any, what: str, size: int) -> Any:
    try:
        column: Any = np.ma.asarray(given, float).filled(np.nan)
    except (TypeError, ValueError):
        raise error(f"{what} must be numbers", hint="Leave a blank for a ship that has none.") from None
    if column.shape != (size,):
        raise error(f"{what} are {column.size} in number, for {size} ships", hint="Give one for each ship.")
    return column


def _names(target: Target, ships: FleetInput) -> list[str]:
    if target.names is not None and len(target.names) != ships.size:
        raise error(f"there are {len(target.names)} names for {ships.size} ships", hint="Give one for each ship.")
    if target.names is not None:
        return list(map(str, target.names))
    named = any(heading.word.key == "name" for heading in ships.headings)
    return [(named and _stated_name(ships, row)) or f"row {row + 1}" for row in range(ships.size)]


def _stated_name(ships: FleetInput, row: int) -> str:
    heading = next(heading for heading in ships.headings if heading.word.key == "name")
    return str(ships.cells(heading).at(row) or "")


def residuals_of(trial: Trial, result: Definition, target: Target) -> Residuals:
    values = _column(target.values, "the target values", trial.size)
    if target.unit is not None:
        try:
            values = convert(values, parse_unit(target.unit), result.kind.unit)
        except BadValueError as fault:
            raise DecklineError(fault.at(None, f"the target for `{result.name}`")) from None
    weights = np.ones(trial.size) if target.weights is None else _column(target.weights, "the weights", trial.size)
    if len(bad := np.flatnonzero((weights < 0) | np.isinf(weights))):
        raise error(f"the weight of row {bad[0] + 1} is {weights[bad[0]]:g}", hint="Give a finite one, zero or more.")
    left_out: dict[str, list[int]] = {}
    lacking = np.isnan(trial.values)
    refusals = reasons(trial).array() if lacking.any() else []
    gaps = np.broadcast_to(trial.raw(result.name)[1], trial.size)
    for row in np.flatnonzero(lacking | ~np.isfinite(values) | ~(weights > 0)):
        if not np.isfinite(values[row]):
            why = "no target value"
        elif not weights[row] > 0:
            why = "no weight"
        elif trial.verdicts[row] == ERROR:
            why = refusals[row]
        elif (gap := trial.gaps.table[gaps[row]]).rank == MISSING:
            why = f"lacks {', '.join(sorted(gap.missing))}"
        else:
            why = gap.fault or f"{result.name} does not apply"
        left_out.setdefault(why, []).append(int(row))
    return Residuals(_names(target, trial.ships), values, trial.values, weights, left_out)


def require_ships(residuals: Residuals, least: int) -> None:
    if len(residuals.used) < least:
        why = "; ".join(f"{len(rows)}: {why}" for why, rows in list(residuals.left_out.items())[:3])
        raise error(
            f"only {len(residuals.used)} of {len(residuals.names)} ships can be used, and the fit needs {least}",
            hint=f"Left out are {why}" if why else "Add ships, or fit fewer parameters.",
        )
