"""Says why a ship has no verdict: a limit refuses it, or a rule has a fault."""

from deckline.evaluate.columns import FAULT, Gap, Key
from deckline.evaluate.evaluation import Evaluation
from deckline.evaluate.ship import Stated
from deckline.files.problems import Location, Problem
from deckline.rules.rulebook import Definition


def refusals(evaluation: Evaluation, broken_limits: list[Definition]) -> list[Problem]:
    problems = []
    for limit in (limit for limit in broken_limits if limit.refuses):
        slots = range(evaluation.count(limit.for_each)) if limit.for_each else [None]
        key = next((limit.name, n) for n in slots if evaluation.step_at((limit.name, n)).outcome == "fail")
        step = evaluation.step_at(key)
        assert step.working is not None
        hint = f"{limit.cited} needs {step.working.formula}\n"
        hint += f"For this {step.item or 'ship'} that reads {step.working.substituted}, which does not hold."
        problems.append(Problem(limit.message, _blamed(evaluation, key, set(step.working.names.values())), hint))
    return problems


def _blamed(evaluation: Evaluation, key: Key, written: set[str]) -> Location | None:
    """Where the ship states the input that lies nearest to a step."""
    reached = evaluation.reach([key])
    for name, slot in sorted(reached, key=lambda near: (near[0] not in written, near[1] != key[1])):
        definition = evaluation.book.definitions[name]
        if definition.word and evaluation.frame.trails[name, slot].source == "stated":
            stated: dict[str, Stated] = (
                evaluation.ship.values if slot is None else evaluation.ship.lists[definition.for_each][slot]
            )
            return stated[definition.word.key].location
    return None


def faults(evaluation: Evaluation) -> list[Problem]:
    book = evaluation.book
    names = (*book.outputs, *(d.name for d in (*book.checks, *book.limits)))
    gaps = dict.fromkeys(evaluation.gap((name, None)) for name in names)
    return [_fault(evaluation, gap) for gap in gaps if gap.rank == FAULT]


def _fault(evaluation: Evaluation, gap: Gap) -> Problem:
    book = evaluation.book
    definition, step = book.definitions[gap.where[0]], evaluation.step_at(gap.where)
    if book.editions:
        hint = "\n".join(f"{name} needs {case.formula}" for name, case in zip(book.editions, step.cases, strict=True))
        return Problem(f"no edition of {book.id} serves this keel date", _blamed(evaluation, gap.where, set()), hint)
    shown = [step.working] if step.working else step.cases or step.applies_when
    lines = [f"{worked.formula}  is here  {worked.substituted}" for worked in shown]
    advice = "Check those inputs. If they are right, the rule needs a case for such a ship."
    taken = evaluation.frame.trails[gap.where].taken
    location = taken.formula.location if taken else definition.location
    return Problem(f"{gap.fault}, in {definition.cited}", location, "\n".join([*lines, advice]))
