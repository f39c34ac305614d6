"""The `solve` of a stage: for each ship, the greatest or least value of one input at which all checks pass."""

from collections.abc import Callable
from typing import Any, NamedTuple

from deckline.analyse.solve.edges import Point, Span, runs, search
from deckline.analyse.solve.goals import read_goal, states_of
from deckline.analyse.solve.unknown import read_unknown
from deckline.analyse.study.layout import Names
from deckline.analyse.study.plan import Sought
from deckline.analyse.study.table import Column
from deckline.evaluate.fleet import FleetRun
from deckline.files.problems import DecklineError, error
from deckline.files.yaml_tree import Map
from deckline.formula.kinds import Kind, number
from deckline.rules.rulebook import Rulebook

GOVERNED_BY = Column("governed_by", Kind("text"), "result")


class Found(NamedTuple):
    """Without a `value`, `remark` says why. With one, it is a warning or empty."""

    value: float | None
    governed_by: str = ""
    remark: str = ""
    verdict: str = "error"


def read_sought(asked: Map, names: Names) -> Sought:
    key, between = asked.field("for"), asked.field("between")
    column = names.column(key, "result")
    if not column.is_number or not names.is_input(column) or key in names.rules:
        raise error(f"`{key}` is not an input that is a number", key.location, "A stage solves for one of those.")
    if not any(one.role == "check" for one in names.definitions.values()):
        raise error(f"{names.book.id} has no checks", asked.location, "Solve under a rule set that has some.")
    if column.kind.unit.name and not any(letter.isalpha() or letter in "%°" for letter in between):
        raise error("the numbers have no unit", between.location, f"Write `{between} {column.kind.unit.name}`.")
    try:
        unknown = read_unknown(names.book, key, between)
        low, high = unknown.range(None)
    except DecklineError as failure:
        message = failure.problems[0].message.replace("--between", "between")
        raise error(message, between.location, failure.problems[0].hint) from None
    # The coarse grid is the same however many ships a worker has in hand, and so the answers are too.
    span = Span(low, high, None, unknown.word.whole, costly=True)
    return Sought(Column(column.name, number(unknown.unit), "result"), span, str(asked.field("limit")))


def find_limits(sought: Sought, book: Rulebook, size: int, run: Callable[[Any, Any], FleetRun]) -> list[Found]:
    """`run` works the ships of these rows at these values."""
    goal = read_goal(book, None, ())
    return [_limit(sought, one) for one in search(sought.span, size, lambda rows, x: states_of(goal, run(rows, x)))]


def _limit(sought: Sought, points: list[Point]) -> Found:
    name, span = sought.column.name, sought.span
    # From the end beyond the limit, inward.
    stretches = runs(points[::-1] if sought.bound == "greatest" else points)
    passing = [n for n, one in enumerate(stretches) if one[0][1].status == "pass"]
    outside = [state for one in stretches[: passing[0] if passing else None] for _, state in one]
    if unsure := next((state for state in outside if state.status == "undetermined"), None):
        return Found(None, remark=f"the {sought.bound} {name} is undetermined: {unsure.reason}", verdict="undetermined")
    if not passing and all(state.status == "refused" for state in outside):
        return Found(None, remark=outside[0].reason)
    if not passing:
        return Found(None, remark=f"no {name} from {sought.text(span.low)} to {sought.text(span.high)} passes")
    value = stretches[passing[0]][0][0]
    if not outside:
        return Found(None, remark=f"the checks still pass at a {name} of {sought.text(value)}; widen `between`")
    warning = f"The checks also pass in another stretch of {name}, with a gap between." * (len(passing) > 1)
    return Found(value, ", ".join(outside[-1].names) or outside[-1].reason, warning)
