"""How a value was reached, as lines to be set out. The items of a list share a formula, which is shown once."""

from collections.abc import Iterator
from dataclasses import dataclass

from deckline.evaluate.steps import Step, TableUse, Worked
from deckline.files.values import heading
from deckline.naval.curves import Curve
from deckline.present.mathml import unit_text
from deckline.present.wording import (
    empirical_text,
    item_text,
    lookup_text,
    margin_is_known,
    margin_text,
    place_text,
    step_value,
    value_text,
)


@dataclass(frozen=True)
class Numbers:
    """A formula with one item's numbers put in. `formula` is empty if that would tell nothing new."""

    item: str
    formula: str
    result: str


@dataclass(frozen=True)
class Line:
    """A condition has an `outcome`. A line without a formula has only `words`."""

    lead: str
    worked: Worked | None
    numbers: tuple[Numbers, ...] = ()
    outcome: str = ""
    words: str = ""
    is_equation: bool = False


@dataclass(frozen=True)
class Excerpt:
    """Rows of a table, or the points of a curve."""

    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    note: str = ""


@dataclass(frozen=True)
class Working:
    """For the steps of one rule that took the same way through it."""

    items: str
    lines: tuple[Line, ...]
    excerpts: tuple[Excerpt, ...]
    remarks: tuple[str, ...]


def shown_value(step: Step, digits: int = 8) -> str:
    if step.role == "assumption" and step.status == "known":
        return "assumed"
    said = step_value(step, digits)
    return said.replace(step.unit, unit_text(step.unit)) if step.unit else said


def margin_texts(step: Step, digits: int) -> list[str]:
    known = filter(margin_is_known, step.margins)
    return [margin_text(one, digits).replace(f" {one.unit}", f" {unit_text(one.unit)}") for one in known]


def source_text(step: Step) -> str:
    """Where a value that no formula gave comes from."""
    if step.source == "override":
        return f"overridden: {step.reason}"
    if step.source == "stated":
        typed = f" as {step.typed}" * (step.typed not in ("", step_value(step)))
        return ", ".join(filter(None, [f"stated{typed}", place_text(step)]))
    if step.role == "parameter":
        return "parameter of the rules"
    if step.status == "not-applicable":
        return "does not apply"
    return {"default": "by default", "fallback": "not stated, so worked out", "missing": "not given"}.get(
        step.source, ""
    )


def workings(steps: list[Step]) -> tuple[Working, ...]:
    ways: dict[object, list[Step]] = {}
    for step in steps:
        way = [(lead, worked.formula, worked.outcome) for lead, worked in _formulas(step)]
        ways.setdefault((*way, step.source if way else step.name), []).append(step)
    return tuple(_working(alike, len(ways) > 1) for alike in ways.values())


def _formulas(step: Step) -> list[tuple[str, Worked]]:
    found = [("applies if", gate) for gate in step.applies_when] + [("when", case) for case in step.cases]
    if step.abandoned:
        found.append(("lacks inputs for", step.abandoned))
    if step.working:
        lead = "otherwise" if step.cases and step.cases[-1].outcome == "no" else "then" if step.cases else ""
        found.append(("needs" if step.role in ("check", "limit") else lead, step.working))
    return found


def _working(steps: list[Step], is_one_of_several: bool) -> Working:
    first, lines = steps[0], []
    labels = [item_text(step) * (len(steps) > 1 or not is_one_of_several) for step in steps]
    for alike in zip(*map(_formulas, steps), strict=True):
        lead, worked = alike[0]
        numbers = []
        for step, label, (_, own) in zip(steps, labels, alike, strict=True):
            result = shown_value(step) * (own is step.working)
            is_new = own.substituted not in (own.formula, own.outcome, step_value(step) * bool(result))
            if is_new or (result and (label or is_one_of_several)):
                numbers.append(Numbers(label, own.substituted * is_new, result))
        is_equation = worked is first.working and all(isinstance(step.value, float) for step in steps)
        lines.append(Line(lead, worked, tuple(numbers), worked.outcome.replace("-", " "), is_equation=is_equation))
    if not first.working and first.item:
        lines.append(
            Line("", None, words=f"{labels[0]}: " * (len(steps) == 1 and bool(labels[0])) + shown_value(first))
        )
    excerpts = dict.fromkeys(one for step in steps for one in excerpts_of(step))
    remarks = dict.fromkeys(remark for step in steps for remark in _remarks(step))
    items = ", ".join(map(item_text, steps)) * is_one_of_several
    return Working(items, tuple(lines), tuple(excerpts), tuple(remarks))


def _remarks(step: Step) -> Iterator[str]:
    which = f"{item_text(step)}: " * bool(step.item)
    if source := source_text(step):
        yield f"{source[0].upper()}{source[1:]}".rstrip(".") + "."
    if units := empirical_text(step):
        yield (
            f"The formula takes plain numbers: {units}" + f", and gives {unit_text(step.unit)}" * bool(step.unit) + "."
        )
    if step.along and step.working:
        yield f"A curve along {step.along}."
    yield from (f"{which}{text}." for text in margin_texts(step, 8))
    if step.missing and step.role != "input":
        is_bounded = (step.at_least, step.at_most) != (None, None)
        yield f"{which}{'Only bounded, for want of' if is_bounded else 'Lacks'} {', '.join(step.missing)}."
    if step.fault:
        yield f"{which}{step.fault}."


def excerpts_of(step: Step) -> list[Excerpt]:
    found = list(map(_table_rows, step.lookups))
    if step.source == "stated" and isinstance(step.value, Curve) and (points := step.value.points):
        rows = tuple(tuple(map(value_text, point)) for point in points)
        headings = (step.along, heading("value", step.unit), "which curve")[: len(rows[0])]
        found.append(Excerpt(f"The {len(rows)} stated points", headings, rows))
    return found


def _table_rows(use: TableUse) -> Excerpt:
    said = lookup_text(use).removeprefix(f"{use.table}: ")
    how = "interpolated between these rows" if len(use.rows) > 1 else "read from this row"
    how = "held at the end row" if said.startswith("held") else how
    keys = ", ".join(map(value_text, use.keys, use.units))
    cited = ", ".join(filter(None, [use.clause, f"{use.file}:{use.lines[0]}"]))
    return Excerpt(
        f"{use.title or use.table} ({cited}) gives {value_text(use.value, use.units[-1])} at {keys}, {how}.",
        tuple(heading(name.replace("_", " "), unit) for name, unit in zip(use.columns, use.units, strict=True)),
        tuple(tuple(map(value_text, row)) for row in use.rows),
        use.note,
    )
