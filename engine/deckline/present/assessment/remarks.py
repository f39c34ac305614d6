"""What is said of an assessment beside its figures: why checks do not apply, and what is assumed."""

from dataclasses import replace

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.remarks import Remark
from deckline.evaluate.steps import Step
from deckline.files.problems import listing
from deckline.formula import tree
from deckline.formula.printing import to_text
from deckline.present.wording import missing_text, why_not
from deckline.rules.rulebook import Formula


def asked_for(assessment: Assessment) -> dict[str, str]:
    """The missing inputs that the user must give, each with what it is."""
    labels = [label for label in assessment.missing if label not in assessment.would_follow]
    return {label: missing_text(assessment.book, label, wanted=assessment.wanted_for(label)) for label in labels}


def idle_checks(assessment: Assessment) -> dict[str, list[Step]]:
    """The checks that do not apply, by reason."""
    found: dict[str, list[Step]] = {}
    for step in assessment.checks.values():
        if step.status == "not-applicable":
            found.setdefault(_reason(assessment, step), []).append(step)
    return found


def _reason(assessment: Assessment, step: Step) -> str:
    shut = [one.formula for one in step.applies_when if one.outcome == "no"]
    gate = next((one for one in assessment.book.definitions[step.name].gates if one.text in shut), None)
    if gate is None:
        return why_not(step)
    unmet = []
    for part in tree.conjuncts(gate.tree):
        holds, said = _condition(assessment, gate, part)
        if holds is False:
            return said
        unmet += [to_text(part)] * (holds is None)
    return f"only when {' and '.join(unmet)}"


def _condition(assessment: Assessment, gate: Formula, part: tree.Node) -> tuple[bool | None, str]:
    """Whether a flag or a `given` holds, and what to say if it does not. None for any other condition."""
    wanted, definitions = not isinstance(part, tree.Not), assessment.book.definitions
    match part.inner if isinstance(part, tree.Not) else part:
        case tree.Name(word) if word in gate.names and (value := assessment.value(gate.names[word])) is not None:
            flag = definitions[gate.names[word]]
            if flag.word:
                return value == wanted, f"only when {flag.word.key} is {'yes' if wanted else 'no'}"
            title = flag.title if flag.title[1:2].isupper() else flag.title[:1].lower() + flag.title[1:]
            return value == wanted, f"{'only' if wanted else 'not'} when {title}"
        case tree.Call("given", (tree.Name(word),)) if stated := definitions[gate.names[word]].word:
            holds = stated.key in assessment.frame.facts.values
            return holds == wanted, f"{'only' if wanted else 'not'} when {stated.key} is given"
    return None, ""


def assumed(assessment: Assessment) -> list[Remark]:
    """While it is open whether another rule set is used, one remark stands for all that it assumes."""
    found: dict[tuple[str, str], Remark] = {}
    undecided: dict[str, None] = {}
    for one in assessment.assumptions:
        step = assessment.step(one.name)
        borrowed = step.applies_when[: assessment.book.definitions[one.name].borrowed_gates]
        if any(gate.outcome != "yes" for gate in borrowed):
            undecided[one.name.partition(".")[0]] = None
        else:
            said = "If it applies: " * (step.status != "known") + one.text
            found.setdefault((said, one.clause), replace(one, text=said))
    said = f"If the rules under {listing(sorted(undecided), 'or')} apply, so do their assumptions."
    return [*found.values(), *[Remark("", said, "")] * bool(undecided)]
