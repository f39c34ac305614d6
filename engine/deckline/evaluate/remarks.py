"""What is said beside one ship's verdict: the assumptions that it rests on, and warnings."""

from dataclasses import dataclass

from deckline.evaluate.columns import NOT_APPLICABLE
from deckline.evaluate.cross_checks import disagreements
from deckline.evaluate.evaluation import Evaluation
from deckline.evaluate.facts import hull_rows, step_name
from deckline.files.problems import listing
from deckline.rules.rulebook import Definition


@dataclass(frozen=True)
class Remark:
    """A warning, or a condition that is taken to hold."""

    name: str
    text: str
    clause: str


def assumptions_of(evaluation: Evaluation) -> list[Remark]:
    """One that may or may not apply is listed too."""
    stated = evaluation.book.of_role("assumption")
    return [Remark(d.name, d.title, d.clause) for d in stated if evaluation.gap((d.name, None)).rank != NOT_APPLICABLE]


def warnings_of(evaluation: Evaluation, broken_limits: list[Definition]) -> list[Remark]:
    book, ship = evaluation.book, evaluation.ship
    found = [Remark(limit.name, limit.message, limit.clause) for limit in broken_limits if not limit.refuses]
    for key in ship.values:
        if (definition := book.definitions.get(key)) and definition.role in ("rule", "parameter"):
            text = f"The stated {key} is not used, since the rules work it out. Put it under `overrides` to force it."
            found.append(Remark(key, text, definition.clause))
    if book.with_hull:
        read = sorted(evaluation.ship_keys)
        found += [Remark(one.name, text, one.clause) for one, text in disagreements(evaluation.frame, read)]
        if hull_rows(evaluation.frame.facts)[1] and (lacks := evaluation.wanted_for("hull")):
            found.append(Remark("generated_hull", f"No hull can be generated without {listing(lacks)}.", ""))
    # A slip in the id under `rules:` would otherwise drop an override without a word.
    ids = {book.id, evaluation.chosen_by.id if evaluation.chosen_by else ""}
    for one in ship.overrides:
        if one.rules and not ids & set(one.rules) and not book.editions:
            text = f"The override of {one.name} is not applied: it is only for {listing(one.rules)}."
            found.append(Remark(one.name, text, ""))
    unused = [step_name(key) for key in evaluation.overrides if key not in evaluation.bearing]
    return found + [Remark(name, f"The override of {name} bears on no result.", "") for name in unused]
