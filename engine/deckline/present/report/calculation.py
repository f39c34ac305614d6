"""The steps of one assessment, sorted into inputs, the calculation and the rest, with the links between them."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.steps import Step
from deckline.naval.curves import Curve
from deckline.naval.models import Model
from deckline.present.assessment.tree import places
from deckline.present.mathml import Link
from deckline.present.report.working import Working, shown_value, workings
from deckline.present.wording import item_text, place_text, why_not
from deckline.rules.rulebook import Rulebook

# A list with more items than this has its working shown for only a few of them.
LONG_LIST = 12
_FEW = 2


def rule_of(name: str) -> str:
    return name.partition("[")[0]


def number_of(name: str) -> int:
    """The place of a step's item in its list, or 0."""
    return int(name.partition("[")[2].rstrip("]") or 0)


def runs_text(numbers: list[int]) -> str:
    """Such as `1-4, 7`."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]}" + f"\N{EN DASH}{run[-1]}" * (len(run) > 1) for run in runs)


def title_of(step: Step) -> str:
    return step.title or rule_of(step.name).replace("_", " ")


def title_with_item(step: Step) -> str:
    return ", ".join(filter(None, [title_of(step), item_text(step)]))


@dataclass(frozen=True)
class Entry:
    """One rule or input, with a step for each item if it is for a list. `users` are names of entries.

    The steps that are `passed_over` have their values shown, but not their working.
    """

    name: str
    steps: list[Step]
    users: list[str]
    passed_over: set[str] = field(default_factory=set)

    @property
    def title(self) -> str:
        return title_of(self.steps[0])

    @property
    def symbol(self) -> str:
        return self.steps[0].symbol

    @property
    def clause(self) -> str:
        return "; ".join(dict.fromkeys(step.clause for step in self.steps if step.clause))

    @property
    def notes(self) -> list[str]:
        return list(dict.fromkeys(step.note for step in self.steps if step.note))

    @property
    def place(self) -> str:
        """Where the rule is written."""
        return next((f"{s.rule_set}, {place_text(s)}" for s in self.steps if s.rule_set and s.file), "")

    @property
    def whole(self) -> Step | None:
        """The step for the whole ship, which a rule for each item lacks."""
        return next((step for step in self.steps if not step.item), None)

    @property
    def value(self) -> str:
        values = [shown_value(step) for step in ([self.whole] if self.whole else self.steps)]
        return values[0] if len(set(values)) == 1 else "; ".join(values) if len(values) <= 4 else ""

    @property
    def applies(self) -> bool:
        return any(step.status != "not-applicable" for step in self.steps)

    @property
    def why_not(self) -> str:
        return "" if self.applies else why_not(self.steps[0])

    @cached_property
    def workings(self) -> tuple[Working, ...]:
        shown = [step for step in self.steps if step.name not in self.passed_over]
        return workings([step for step in shown if step.item] or shown)

    @property
    def abridged(self) -> str:
        """The values of the items whose working is left out. A curve or a model has none to show."""
        numbers: dict[str, list[int]] = {}
        for step in self.steps:
            if step.name in self.passed_over and not isinstance(step.value, Curve | Model):
                numbers.setdefault(shown_value(step, 4), []).append(number_of(step.name))
        said = "; ".join(f"[{runs_text(which)}] {value}" for value, which in numbers.items())
        return said and f"Other items: {said}."


@dataclass(frozen=True)
class Branch:
    """A step is opened in one place in the tree. Elsewhere it is `repeated`, with nothing below."""

    step: Step
    below: list["Branch"]
    repeated: bool = False

    @property
    def label(self) -> str:
        return title_with_item(self.step)


class Calculation:
    """`prefix` keeps the anchors of one loading condition apart from those of the others.

    `worst` holds the items that figures so mark, each as its list and its number in it.
    """

    def __init__(self, assessment: Assessment, prefix: str = "", worst: Collection[tuple[str, int]] = ()) -> None:
        self.assessment, self.prefix = assessment, prefix
        self.entries: dict[str, Entry] = {}
        self.steps = assessment.steps()
        for step in self.steps:
            self.entries.setdefault(rule_of(step.name), Entry(rule_of(step.name), [], [])).steps.append(step)
        for entry in self.entries.values():
            for used in dict.fromkeys(rule_of(name) for step in entry.steps for name in step.uses):
                if used != entry.name:
                    self.entries[used].users.append(entry.name)
        book = assessment.book
        self.passed_over = {name for entry in self.entries.values() for name in self._pass_over(entry, worst)}
        ends = [n for n in (*book.outputs, *book.working, *assessment.checks) if self.entries[n].applies]
        bearing = {rule_of(step.name) for step in assessment.steps(*ends)} if ends else set()
        self.inputs: list[Entry] = []
        self.main: list[Entry] = []
        by_role: dict[str, list[Entry]] = {"limit": [], "assumption": []}
        idle: list[Entry] = []
        others: list[Entry] = []
        for entry in _in_clause_order(list(self.entries.values()), book):
            if all(map(_is_given, entry.steps)):
                self.inputs.append(entry)
            elif not entry.applies:
                idle.append(entry)
            elif entry.name in bearing:
                self.main.append(entry)
            else:
                by_role.get(entry.steps[0].role, others).append(entry)
        groups = {
            "Limits of validity": by_role["limit"],
            "Assumptions": by_role["assumption"],
            "Steps that bear on no result": others,
            "Steps that do not apply to this ship": idle,
        }
        self.aside = {title: entries for title, entries in groups.items() if entries}

    def _pass_over(self, entry: Entry, worst: Collection[tuple[str, int]]) -> set[str]:
        """Of a long list, all but the worst items, or else the first. What is overridden or in error is kept."""
        listed = self.assessment.book.definitions[entry.name].for_each
        if listed and self.assessment.count(listed) > LONG_LIST and not all(map(_is_given, entry.steps)):
            items = [step for step in entry.steps if step.item]
            marked = [step for step in items if (listed, number_of(step.name)) in worst]
            kept = {step.name for step in marked[:_FEW] or items[:1]}
            entry.passed_over.update(
                step.name for step in items if step.name not in kept and step.source != "override" and not step.fault
            )
        return entry.passed_over

    @property
    def abridged(self) -> str:
        return (
            f"Of a list with more than {LONG_LIST} items, the working is shown for the worst or the first. "
            "The record of this assessment holds the working for every item."
        ) * bool(self.passed_over)

    def anchor(self, name: str) -> str:
        return f"{self.prefix}step-{rule_of(name)}"

    def link(self, name: str) -> Link | None:
        """A name in a branch that was never needed has no step."""
        if (entry := self.entries.get(rule_of(name))) is None:
            return None
        return Link(f"#{self.anchor(name)}", ": ".join(filter(None, [entry.title, entry.value])))

    def users(self, entry: Entry) -> list[Entry]:
        """Those in the calculation first."""
        main = {one.name for one in self.main}
        return [self.entries[name] for name in sorted(entry.users, key=lambda name: name not in main)]

    @cached_property
    def tree(self) -> tuple[list[Branch], list[Branch]]:
        """From the main results and checks down, and then every step that this does not reach."""
        assessment = self.assessment
        tops = map(assessment.step, dict.fromkeys([*assessment.book.results, *assessment.checks]))
        roots = [step for step in tops if step.status != "not-applicable"]
        parents, _ = places(assessment, roots, None, self.passed_over)

        def grow(step: Step) -> Branch:
            used = (assessment.step(name) for name in step.uses if name not in self.passed_over)
            return Branch(step, [grow(u) if parents[u.name] == step.name else Branch(u, [], True) for u in used])

        rest = [step for step in self.steps if step.name not in parents and step.name not in self.passed_over]
        return list(map(grow, roots)), [Branch(step, []) for step in rest]


def _in_clause_order(entries: list[Entry], book: Rulebook) -> list[Entry]:
    """A rulebook lists what an amendment adds last. Here it follows the clause that it belongs to."""
    placed: list[tuple[str, int, Entry]] = []
    for entry in entries:
        definition, at = book.definitions[entry.name], len(placed)
        cited = re.match(r"(\D*?)s?\.? ?(\d+)", definition.clause) if definition.role != "input" else None
        word, number = (cited[1], int(cited[2])) if cited else ("", -1)
        if cited and definition.origin != book.lineage[0]:
            earlier = [(n, place + 1) for place, (w, n, _) in enumerate(placed) if w == word and 0 <= n <= number]
            _, at = max(earlier, default=(0, at))
        placed.insert(at, (word, number, entry))
    return [entry for _, _, entry in placed]


def _is_given(step: Step) -> bool:
    """Whether there is no working to show."""
    if step.role not in ("input", "parameter") or step.source == "fallback" or step.lookups:
        return False
    return not step.uses or (step.role == "input" and not step.working and not step.abandoned and not step.cases)
