"""The steps of one ship in one loading condition, read as the values that other steps may use."""

import datetime
import re
from dataclasses import dataclass, field
from typing import Any

from sympy import oo

from deckline.analyse.verify.arithmetic.amounts import STATUSES, Amount, CannotCheckError, Gap, WrongError, amount
from deckline.analyse.verify.arithmetic.tables import Table
from deckline.files.problems import error

Json = dict[str, Any]
MAX_ITEMS = 500
MAX_OPERATIONS = 5_000_000
_RANKS = {status: rank for rank, status in STATUSES.items()}


def split_name(name: str) -> tuple[str, int | None]:
    """The definition's name, and the item's number, counted from 1."""
    match = re.fullmatch(r"([^\[]+)\[([1-9][0-9]{0,5})\]", name)
    return (match[1], int(match[2])) if match else (name, None)


def formulas_of(step: Json) -> list[Json]:
    last = (step[part] for part in ("abandoned", "working") if part in step)
    return [*step.get("applies_when", ()), *step.get("cases", ()), *last]


def in_working_order(steps: dict[str, Json]) -> list[str]:
    """Each step after all that it uses, and otherwise as recorded. A loop is cut where it closes."""
    ordered, seen = [], set()
    waiting = [(name, False) for name in reversed(steps)]
    while waiting:
        name, ready = waiting.pop()
        if ready:
            ordered.append(name)
        elif name in steps and name not in seen:
            seen.add(name)
            waiting += [(name, True), *((used, False) for used in reversed(steps[name].get("uses", ())))]
    return ordered


@dataclass
class Shared:
    """What the loading conditions of a record have in common, and the work done on them so far."""

    record: Json
    spent: int = 0
    tables: dict[str, Table] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.list_of = {name: listed for listed, names in self.record["lists"].items() for name in names}

    def table(self, name: str) -> Table:
        if name not in self.tables:
            if name not in self.record["tables"]:
                raise WrongError(f"the record lacks the table {name}")
            self.tables[name] = Table(name, self.record["tables"][name])
        return self.tables[name]

    def spend(self, operations: int = 1) -> None:
        self.spent += operations
        if self.spent > MAX_OPERATIONS:
            hint = "Make a record for each loading condition, with `explain --condition NAME --json`."
            raise error(f"checking this record takes more than {MAX_OPERATIONS:,} operations", hint=hint)


class Sheet:
    def __init__(self, part: Json, shared: Shared) -> None:
        self.part, self.shared = part, shared
        self.steps: dict[str, Json] = {step["name"]: step for step in part["steps"]}
        self.order = in_working_order(self.steps)
        # A curve is in the record as a formula, so it can be used only once its own step has been redone.
        self.curves: dict[str, Any] = {}
        self._values: dict[str, Any] = {}

    def step(self, name: str) -> Json:
        if name not in self.steps:
            raise WrongError(f"it rests on {name}, which is not in the record")
        return self.steps[name]

    def value(self, name: str) -> Any:
        step = self.step(name)
        if step["kind"] == "curve" and step["status"] == "known":
            if name not in self.curves:
                raise CannotCheckError(f"it reads the curve {name}, which could not be redrawn")
            return self.curves[name]
        if name not in self._values:
            self._values[name] = recorded_value(step)
        return self._values[name]

    def items(self, listed: str) -> range:
        count = self.step(listed).get("value", 0)
        if type(count) is not int or not 0 <= count <= MAX_ITEMS:
            raise WrongError(f"{listed} cannot have {count} items")
        return range(1, count + 1)

    def as_missing(self, name: str) -> Gap:
        """The gap that an input leaves, named as a ship file would state it."""
        base, item = split_name(name)
        key = base.rpartition(".")[2]  # without its list, or the prefix of a rule set under `uses`
        label = f"{self.shared.list_of[base]}[{item}].{key}" if item else key
        return Gap(_RANKS["undetermined"], frozenset({label}))


def recorded_value(step: Json) -> Any:
    unit, missing = step.get("unit", ""), frozenset(step.get("missing", ()))
    if step["status"] != "known":
        ends = [amount(step[end], unit) if end in step else None for end in ("at_least", "at_most")]
        if not (known := [end for end in ends if end]):
            return Gap(_RANKS[step["status"]], missing)
        low, high = (end.low if end else far for end, far in zip(ends, (-oo, oo), strict=True))
        return Amount(low, high, known[0].dimension, max(end.noise for end in known), missing)
    value = step.get("value", "")
    if not isinstance(value, {"flag": bool, "text": str, "date": str, "model": str}.get(step["kind"], int | float)):
        raise WrongError(f"the value of {step['name']} is not a {step['kind']}")
    if step["kind"] == "date":
        return datetime.date.fromisoformat(str(value))
    return value if step["kind"] in ("flag", "text", "model") else amount(value, unit)
