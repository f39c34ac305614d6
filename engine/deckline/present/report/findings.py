"""What the first page says of one assessment."""

from dataclasses import dataclass
from itertools import groupby

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.steps import Step
from deckline.present.assessment.many_items import digest
from deckline.present.assessment.remarks import asked_for, assumed, idle_checks
from deckline.present.assessment.summary import check_steps
from deckline.present.report.calculation import LONG_LIST, rule_of, title_of, title_with_item
from deckline.present.report.working import margin_texts, shown_value
from deckline.present.wording import SUMMARY_DIGITS, count_text, item_text


@dataclass(frozen=True)
class Finding:
    """`name` is that of the step which it is about, if there is one."""

    name: str
    title: str
    value: str = ""
    clause: str = ""
    details: tuple[str, ...] = ()


@dataclass(frozen=True)
class Findings:
    """`alerts` must be seen before any figure is. Each list is under its heading."""

    verdict: str
    reason: str
    alerts: dict[str, list[Finding]]
    results: list[Finding]
    working: list[Finding]
    checks: list[Finding]
    idle_checks: dict[str, list[Finding]]
    assumptions: list[Finding]
    defaults: list[Finding]


def findings_of(assessment: Assessment) -> Findings:
    book, checks = assessment.book, check_steps(assessment)
    overridden = [assessment.step(override.name) for override in assessment.overrides.values()]
    alerts = {
        "Overridden": [Finding(s.name, title_with_item(s), shown_value(s), s.clause, (s.reason,)) for s in overridden],
        "Warnings": [Finding(one.name, one.text, clause=one.clause) for one in assessment.warnings],
        "Missing": [Finding(label, label, about) for label, about in asked_for(assessment).items()],
    }
    tested = [step for step in checks if step.status != "not-applicable"]
    return Findings(
        verdict=assessment.verdict,
        reason=_reason(assessment, [step.outcome for step in tested]),
        alerts={title: found for title, found in alerts.items() if found},
        results=_values(assessment, book.results or book.outputs),
        working=_values(assessment, book.working),
        checks=_checks(assessment, tested),
        idle_checks={
            reason[0].upper() + reason[1:]: [Finding(step.name, title_of(step), clause=step.clause) for step in steps]
            for reason, steps in idle_checks(assessment).items()
        },
        assumptions=[Finding(one.name, one.text, clause=one.clause) for one in assumed(assessment)],
        defaults=_defaults(assessment),
    )


def _checks(assessment: Assessment, tested: list[Step]) -> list[Finding]:
    """The items of a long list share a line, which names those that fail or come nearest to it."""
    found = []
    for name, alike in groupby(tested, lambda step: rule_of(step.name)):
        if len(steps := list(alike)) <= LONG_LIST:
            found += [Finding(s.name, title_with_item(s), s.outcome, s.clause, _margins(s)) for s in steps]
            continue
        whole = assessment.step(name)
        found.append(
            Finding(name, title_of(whole), whole.outcome, whole.clause, tuple(line.strip() for line in digest(steps)))
        )
    return found


def _reason(assessment: Assessment, outcomes: list[str]) -> str:
    words = {"fail": "failed", "undetermined": "undetermined", "pass": "passed"}
    tally = [f"{outcomes.count(outcome)} {word}" for outcome, word in words.items() if outcome in outcomes]
    said = f"{count_text(len(outcomes), 'check')}: {', '.join(tally)}." if outcomes else "No check applies."
    said += " Inputs are missing." * bool(assessment.missing)
    return said + f" {count_text(len(assessment.overrides), 'value')} overridden." * bool(assessment.overrides)


def _values(assessment: Assessment, names: tuple[str, ...]) -> list[Finding]:
    return [
        Finding(
            s.name, title_of(s) + " (overridden)" * (s.source == "override"), shown_value(s, SUMMARY_DIGITS), s.clause
        )
        for s in map(assessment.step, names)
        if s.status != "not-applicable"
    ]


def _margins(step: Step) -> tuple[str, ...]:
    if not step.margins and step.working and step.outcome == "fail":
        return f"needs {step.working.formula}", f"has {step.working.substituted}"
    return tuple(margin_texts(step, SUMMARY_DIGITS))


def _defaults(assessment: Assessment) -> list[Finding]:
    """The items of a list share an entry, which names them unless all of them have the same value."""
    groups: dict[str, list[Step]] = {}
    for step in assessment.defaults:
        groups.setdefault(rule_of(step.name), []).append(step)
    found = []
    for name, steps in groups.items():
        owner, title = assessment.book.definitions[name].for_each, title_of(steps[0])
        values = [shown_value(step, SUMMARY_DIGITS) for step in steps]
        if not owner:
            said = values[0]
        elif len(set(values)) == 1 and len(steps) == assessment.count(owner):
            said = f"{values[0]} (all {owner.replace('_', ' ')})"
        else:
            said = ", ".join(f"{value} ({item_text(step)})" for value, step in zip(values, steps, strict=True))
        found.append(Finding(name, title, said))
    return found
