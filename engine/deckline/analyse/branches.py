"""The branches of a rule set, and those that one ship reaches."""

from dataclasses import dataclass, field

from deckline.evaluate.assessment import Assessment
from deckline.files.problems import Location
from deckline.rules.load import with_hull
from deckline.rules.rulebook import Case, Definition, Rulebook


@dataclass(frozen=True)
class Branch:
    """A case of a rule, or one way in which a check or a limit can come out."""

    name: str
    what: str
    location: Location | None = field(compare=False)


def branches_of(book: Rulebook) -> list[Branch]:
    """Those that it wrote itself, with a hull and without."""
    branches = [branch for definition in book.definitions.values() for branch in _branches(definition, book.id)]
    for one in with_hull(book).definitions.values():
        own = _branches(one, book.id, book)
        branches += [branch for branch in own if branch not in branches]
    return branches


def reached_by(assessment: Assessment, plain: Rulebook) -> set[Branch]:
    """A branch counts only if it gave a value."""
    reached = set()
    for key, trail in assessment.frame.trails.items():
        definition, (value, gap) = assessment.book.definitions[key[0]], assessment.frame.memo[key]
        if trail.taken and not gap:
            what = (
                f"a {'pass' if value else 'fail'}"
                if definition.role in ("check", "limit")
                else _case_label(definition, trail.taken)
            )
            what += _form(definition, trail.taken, plain) if assessment.book.with_hull else ""
            reached.add(Branch(definition.name, what, None))
    for remark in assessment.assumptions:
        one = assessment.book.definitions[remark.name]
        reached |= {Branch(one.name, "its formula" + _form(one, case, plain), None) for case in one.cases}
    return reached


def _branches(definition: Definition, origin: str, plain: Rulebook | None = None) -> list[Branch]:
    cases = [case for case in (*definition.cases, *definition.default) if case.origin == origin]
    if definition.role in ("check", "limit"):
        outcomes = ("pass", "fail") if definition.role == "check" else ("fail",)
        form = _form(definition, cases[0], plain) if cases else ""
        return [
            Branch(definition.name, f"a {o}{form}", definition.location)
            for o in outcomes
            if cases and definition.origin
        ]
    return [
        Branch(definition.name, _case_label(definition, case) + _form(definition, case, plain), case.formula.location)
        for case in cases
    ]


def _case_label(definition: Definition, case: Case) -> str:
    part = (
        ""
        if definition.role != "input"
        else "default "
        if any(case is one for one in definition.default)
        else "fallback "
    )
    return (
        part + (f"when {case.when.text}" if case.when else "otherwise" * (len(definition.cases) > 1))
    ).strip() or "its formula"


def _form(definition: Definition, case: Case, plain: Rulebook | None) -> str:
    """What sets a case that stands under `with_hull` apart from one of the plain form."""
    if plain is None or plain.editions:
        return ""
    twin = plain.definitions.get(definition.name)
    places = [str(one.formula.location) for one in (*twin.cases, *twin.default)] if twin else []
    return ", with a hull" * (str(case.formula.location) not in places)
