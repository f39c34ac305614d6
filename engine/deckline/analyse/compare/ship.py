"""One ship under several rule sets."""

from dataclasses import dataclass

from deckline.analyse.compare.causes import Account, account
from deckline.analyse.compare.contenders import Contenders
from deckline.analyse.rule_sets import alike
from deckline.evaluate.assessment import Assessment, try_assess
from deckline.evaluate.ship import Ship
from deckline.files.problems import DecklineError
from deckline.files.units import convert
from deckline.formula.kinds import Value
from deckline.formula.numerics import subtract
from deckline.rules.rulebook import Definition


@dataclass(frozen=True)
class Line:
    """One name under each rule set, in the unit of `definition`. Where there is no value, its status says why."""

    definition: Definition
    values: tuple[Value | None, ...]
    statuses: tuple[str, ...]

    def change(self, side: int) -> float | None:
        first, other = self.values[0], self.values[side]
        return float(subtract(other, first)) if isinstance(first, float) and isinstance(other, float) else None


@dataclass(frozen=True)
class ShipComparison:
    """`accounts` has an entry for each rule set, by its place, whose result can be set against the baseline's."""

    rules: Contenders
    ship: Ship
    assessments: tuple[Assessment, ...]
    result: Line
    working: tuple[Line, ...]
    results: tuple[Line, ...]
    checks: tuple[Line, ...]
    accounts: dict[int, Account]

    @property
    def verdicts(self) -> list[str]:
        return ["error" if one.problems else one.verdict for one in self.assessments]


def compare_ship(rules: Contenders, ship: Ship) -> ShipComparison:
    """A rule set that refuses the ship gives no figures. If all do, that is an error."""
    sides = tuple(try_assess(book, ship) for book in rules.books)
    if all(side.problems for side in sides):
        raise DecklineError(*(problem for side in sides for problem in side.problems))
    result = _line(rules.result, sides)
    groups: tuple[dict[str, Definition], ...] = {result.definition.name: result.definition}, {}, {}
    for book in (side.book for side in sides):
        for group, names in zip(groups, (book.results, book.working, [c.name for c in book.checks]), strict=True):
            group |= {name: book.definitions[name] for name in names if name not in group and name not in groups[0]}
    results, working, checks = (
        tuple(line for d in group.values() if {*(line := _line(d, sides)).statuses} - {"not-applicable", "absent"})
        for group in groups
    )
    accounts = {
        n: account(sides[0], side, rules.result.name)
        for n, side in enumerate(sides)
        if n and result.change(n) is not None
    }
    return ShipComparison(rules, ship, sides, result, working, results, checks, accounts)


def _line(definition: Definition, sides: tuple[Assessment, ...]) -> Line:
    def entry(side: Assessment) -> tuple[Value | None, str]:
        if side.problems:
            return None, "error"
        if not alike(definition, theirs := side.book.definitions.get(definition.name)) or theirs is None:
            return None, "undetermined" if side.book.editions else "absent"
        step = side.step(definition.name)
        if step.role == "check":
            return None, step.outcome
        if isinstance(step.value, float):
            return float(convert(step.value, theirs.kind.unit, definition.kind.unit)), step.status
        return step.value, step.status

    values, statuses = zip(*map(entry, sides), strict=True)
    return Line(definition, values, statuses)
