"""The steps of one assessment, sorted into inputs, the calculation and the rest, with the links between them."""

import re
from dataclasses import dataclass
from functools import cached_property

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.steps import Step
from deckline.present.mathml import Link
from deckline.present.report.working import Working, item_text, shown_value, workings
from deckline.present.tree import places
from deckline.present.wording import place_text, why_not
from deckline.rules.rulebook import Rulebook


def rule_of(name: str) -> str:
    return name.partition("[")[0]


def title_of(step: Step) -> str:
    return step.title or rule_of(step.name).replace("_", " ")


@dataclass(frozen=True)
class Entry:
    """One rule or input, with a step for each item if it is for a list. `users` are names of entries."""

    name: str
    steps: list[Step]
    users: list[str]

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
        return workings([step for step in self.steps if step.item] or self.steps)


@dataclass(frozen=True)
class Branch:
    """A step is opened in one place in the tree. Elsewhere it is `repeated`, with nothing below."""

    step: Step
    below: list["Branch"]
    repeated: bool = False

    @property
    def label(self) -> str:
        return ", ".join(filter(None, [title_of(self.step), item_text(self.step)]))


class Calculation:
    """`prefix` keeps the anchors of one loading condition apart from those of the others."""

    def __init__(self, assessment: Assessment, prefix: str = "") -> None:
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
        parents, _ = places(assessment, roots, None)

        def grow(step: Step) -> Branch:
            used = map(assessment.step, step.uses)
            return Branch(step, [grow(u) if parents[u.name] == step.name else Branch(u, [], True) for u in used])

        return list(map(grow, roots)), [Branch(step, []) for step in self.steps if step.name not in parents]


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
