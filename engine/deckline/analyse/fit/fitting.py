"""Least squares on named parameters, and the choice of one parameter among listed values."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from deckline.analyse.fit.given import number_named, parameters_under, require_ships, residuals_of, value_for
from deckline.analyse.fit.outcome import Constraint, Fit, Residuals, Target, Term
from deckline.analyse.fit.response import Response, Trial
from deckline.evaluate.assessment import Assessment
from deckline.evaluate.fleet_input import FleetInput
from deckline.evaluate.ship import Ship
from deckline.evaluate.ship_reading import read_ship
from deckline.files.problems import error, listing
from deckline.files.values import format_quantity
from deckline.rules.rulebook import Definition, Rulebook

# Rounding the values for a rule file may move a result by this share of the largest.
_ROUNDING_SHARE = 1e-6


def fit(
    book: Rulebook,
    ships: FleetInput,
    result: str,
    parameters: Sequence[str],
    target: Target,
    *,
    constraints: Sequence[Constraint] = (),
    start: Mapping[str, float | str] | None = None,
) -> Fit:
    """The search starts from the rule set's own values, but for those in `start`."""
    from deckline.analyse.fit.search import Squares, find_minimum

    form = ships.rules(book)
    wanted = number_named(form, result, "rule")
    varied = parameters_under(form, wanted.name, parameters)
    names, base = [one.name for one in varied], _base_values(form, varied)
    values = base.copy()
    for name, given in (start or {}).items():
        if (one := number_named(form, name, "parameter")) not in varied:
            raise error(f"`{name}` has a start, but is not fitted", hint="Add it to the parameters, or drop its start.")
        values[names.index(one.name)] = value_for(one, given)
    held = [_Held(book, constraint, names, values) for constraint in constraints]
    if len(held) >= len(names):
        raise error("the constraints leave nothing to fit", hint="Give fewer constraints than parameters.")

    trial = Trial(book, ships, wanted.name, dict(zip(names, values, strict=True)))
    response, residuals = Response(trial, wanted.name, names, values), residuals_of(trial, wanted, target)
    # A ship that had no value at the start may have one at the end, and must then have its say.
    while True:
        require_ships(residuals, len(names) - len(held))
        used, root, aim = residuals.used, np.sqrt(residuals.weights[residuals.used]), residuals.target[residuals.used]
        squares = Squares(
            names,
            lambda at: root * (response.values(at)[used] - aim),  # noqa: B023 - used within this pass
            lambda at: root[:, None] * response.jacobian(at)[used],  # noqa: B023
            lambda at: np.array([one.miss(at) for one in held]),
            lambda at: np.array([one.slope(at) for one in held]).reshape(len(held), len(names)),
            float(np.linalg.norm(root * aim)),
        )
        if not np.isfinite(squares.residuals(values)).all():
            raise error(f"without its rounding, `{result}` has no value for some ships", hint="Give another start.")
        minimum = find_minimum(squares, values)
        values = minimum.values
        residuals = residuals_of(Trial(book, ships, wanted.name, dict(zip(names, values, strict=True))), wanted, target)
        if lost := [why for why, rows in residuals.left_out.items() if np.isin(rows, used).any()]:
            hint = "Take those ships out of the fleet, or fit other parameters."
            raise error(f"with the best values, {book.id} gives some ships no result: {lost[0]}", hint=hint)
        if len(residuals.used) == len(used):
            break

    freedom = len(used) - len(names) + len(held)
    errors = minimum.spread * np.sqrt(residuals.sum_of_squares / freedom) if freedom else np.zeros(len(names))
    notes = []
    if response.differenced:
        notes.append(f"The derivatives of {listing(sorted(response.differenced))} are finite differences.")
    if minimum.at_corner:
        notes.append("A ship lies where two branches meet, so the standard errors are rough.")
    if not np.allclose(response.values(values)[used], residuals.fitted[used], rtol=1e-12, atol=0):
        notes.append("The search passed over the rules' rounding. The residuals include it.")
    return Fit(
        book,
        ships,
        wanted.name,
        wanted.kind.unit.name,
        target,
        tuple(_term(*one, freedom) for one in zip(varied, base, values, errors, strict=True)),
        residuals,
        freedom,
        constraints=tuple(one.text for one in held),
        notes=tuple(notes),
        digits=_digits(response, values, used),
    )


def choose(
    book: Rulebook, ships: FleetInput, result: str, parameter: str, values: Sequence[float | str], target: Target
) -> Fit:
    """The listed value with the least sum of squares, over the ships that have a result with every one of them."""
    form = ships.rules(book)
    wanted = number_named(form, result, "rule")
    (varied,) = parameters_under(form, wanted.name, [parameter])
    listed = sorted({value_for(varied, value) for value in values})
    if len(listed) < 2:
        raise error(f"there is nothing to choose between for `{varied.name}`", hint="List two values or more.")
    each = [residuals_of(Trial(book, ships, wanted.name, {varied.name: value}), wanted, target) for value in listed]
    left_out = _left_out_of_any(each)
    each = [replace(one, left_out=left_out) for one in each]
    require_ships(each[0], 1)
    sums = [one.sum_of_squares for one in each]
    best, unit = int(np.argmin(sums)), varied.kind.unit.name
    tied = [value for value, total in zip(listed, sums, strict=True) if np.isclose(total, sums[best], 1e-12, 0)]
    if len(tied) == len(listed):
        hint = "List other values, or add ships whose result changes with it."
        raise error(f"the data cannot fix `{varied.name}`: every listed value fits as well as the rest", hint=hint)
    notes = [f"{listing(format_quantity(value, unit) for value in tied)} fit equally well."] * (len(tied) > 1)
    if best in (0, len(listed) - 1):
        notes.append("The best value is at an end of the list, so a better one may lie beyond it.")
    return Fit(
        book,
        ships,
        wanted.name,
        wanted.kind.unit.name,
        target,
        (Term(varied.name, unit, float(_base_values(form, [varied])[0]), listed[best]),),
        each[best],
        len(each[best].used) - 1,
        candidates=tuple(zip(listed, sums, strict=True)),
        notes=tuple(notes),
    )


def _left_out_of_any(each: list[Residuals]) -> dict[str, list[int]]:
    first = {row: why for one in reversed(each) for why, rows in one.left_out.items() for row in rows}
    found: dict[str, list[int]] = {}
    for row in sorted(first):
        found.setdefault(first[row], []).append(row)
    return found


class _Held:
    """A constraint. Its miss is a share of the value that it asks for, unless that is zero."""

    def __init__(self, book: Rulebook, constraint: Constraint, names: list[str], start: Any) -> None:
        ship = constraint.ship if isinstance(constraint.ship, Ship) else read_ship(constraint.ship, book.vocabulary)
        ships = FleetInput({}, book.vocabulary, ship)
        ships.size = 1
        rule = number_named(ships.rules(book), constraint.rule, "rule", "parameter")
        self.value = value_for(rule, constraint.value)
        self.scale = abs(self.value) or 1.0
        whose = ship.name or "the ship with " + listing(f"{key} {one.typed}" for key, one in ship.values.items())
        self.text = f"{rule.name} is {format_quantity(self.value, rule.kind.unit.name)}"
        self.text += f" for {whose}" * bool(ship.values)
        trial = Trial(book, ships, rule.name, dict(zip(names, start, strict=True)))
        if left_out := residuals_of(trial, rule, Target([self.value])).left_out:
            message = f"`{rule.name}` has no value for the constraint's ship: {next(iter(left_out))}"
            raise error(message, hint="State all that the rule needs.")
        self.response = Response(trial, rule.name, names, start)

    def miss(self, at: Any) -> float:
        return float(self.response.values(at)[0] - self.value) / self.scale

    def slope(self, at: Any) -> Any:
        return self.response.jacobian(at)[0] / self.scale


def _base_values(book: Rulebook, parameters: list[Definition]) -> Any:
    bare = Assessment(book, Ship())
    return np.array([bare.value(one.name) for one in parameters], float)


def _term(parameter: Definition, base: float, value: float, standard_error: float, freedom: int) -> Term:
    from scipy.special import stdtr

    term = Term(parameter.name, parameter.kind.unit.name, float(base), float(value))
    if not standard_error:
        return term
    t = float(value / standard_error)
    return replace(term, standard_error=float(standard_error), t=t, p=float(2 * stdtr(freedom, -abs(t))))


def _digits(response: Response, values: Any, used: Any) -> int:
    exact = response.values(values)[used]
    for digits in range(4, 15):
        rounded = np.array([float(f"{value:.{digits}g}") for value in values])
        if np.all(abs(response.values(rounded)[used] - exact) <= _ROUNDING_SHARE * abs(exact).max()):
            return digits
    return 15
