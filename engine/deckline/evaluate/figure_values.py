"""Works out the formulas of a figure for one ship, in a frame of their own, so that its assessment stays as it was."""

from dataclasses import dataclass, replace
from typing import Any

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.columns import STATUS, Gaps
from deckline.evaluate.runners import new_frame, watching
from deckline.formula import tree
from deckline.formula.kinds import decode
from deckline.rules.rulebook import Definition, FigurePart, FigurePlan


@dataclass(frozen=True)
class Reading:
    """The fields mean what those of a step do. `value` is None unless it is known."""

    value: Any
    unit: str
    status: str
    at_least: float | None
    at_most: float | None
    missing: tuple[str, ...]
    fault: str


class FigureValues:
    def __init__(self, assessment: Assessment, plan: FigurePlan) -> None:
        book, key = assessment.book, f"figure {plan.name}"
        if key not in book.runtime:
            definitions, tables = book.definitions | plan.definitions, book.tables | plan.tables
            book.runtime[key] = replace(book, definitions=definitions, tables=tables, depth=book.depth + 1)
        self.assessment, self.book = assessment, book.runtime[key]
        self.frame = new_frame(self.book, assessment.frame.facts, Gaps())
        # What is known need not be worked again. A gap's number means nothing in another frame.
        self.frame.memo |= {key: found for key, found in assessment.frame.memo.items() if not found[1]}
        self.slot: int | None = None

    def read(self, name: str) -> Reading:
        with watching():
            held, number = self.frame.get(name, self.slot if self.book.definitions[name].for_each else None)
        gap, kind = self.frame.gaps.table[number], self.book.definitions[name].kind
        low, high = gap.ends
        value = None if number or held is None else decode(held, kind)
        return Reading(value, kind.unit.name, STATUS[gap.rank], low, high, tuple(sorted(gap.missing)), gap.fault)

    def count(self, listed: str) -> int:
        if listed in self.book.definitions:
            with watching():
                self.frame.get(listed)
        return len(self.frame.facts.lists.get(listed, ()))

    def of(self, part: FigurePart, key: str) -> list[Reading]:
        return [self.read(name) for name in part.formulas.get(key, ())]

    def subject(self, name: str) -> Definition | None:
        """The input or rule that a formula merely names, perhaps with a minus sign."""
        formula = self.book.definitions[name].cases[0].formula
        if len(formula.names) != 1:
            return None
        ((word, named),) = formula.names.items()
        bare = isinstance(formula.tree, tree.Name) or formula.text.lstrip("-− ") == word
        return self.book.definitions[named] if bare else None

    def overrides_behind(self, name: str) -> list[str]:
        """The overridden rules on which a formula rests."""
        needs = [one for one in self.book.definitions[name].needs if one in self.assessment.book.definitions]
        if not needs or not self.assessment.overrides:
            return []
        return [step.name for step in self.assessment.steps(*needs) if step.source == "override"]
