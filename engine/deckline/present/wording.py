"""Values and steps in words, the same in the terminal and on the page."""

import math
import re
from collections.abc import Sequence

from deckline.evaluate.steps import Margin, Step, TableUse
from deckline.files.problems import listing
from deckline.files.values import format_bounds, format_number, format_quantity, split_heading
from deckline.formula.kinds import Value
from deckline.naval.curves import Curve
from deckline.rules.rulebook import Rulebook

SUMMARY_DIGITS = 6
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SIGNS = {"<=": "at most", "<": "under", ">=": "at least", ">": "over", "=": "exactly", "!=": "other than"}


def value_text(value: Value | None, unit: str = "", digits: int = 8) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Curve):
        return "a curve" + f" in {unit}" * bool(unit)
    return format_quantity(value, unit, digits) if isinstance(value, float) else "" if value is None else str(value)


def step_value(step: Step, digits: int = 8) -> str:
    """The value with its unit, or why there is none."""
    if bounds := format_bounds(step.at_least, step.at_most, step.unit, min(digits, 7)):
        return bounds
    if isinstance(curve := step.value, Curve) and math.isfinite(curve.end - curve.start):
        span = f"{format_number(curve.start, 6)} to {format_quantity(curve.end, split_heading(step.along)[1] or '', 6)}"
        return f"{value_text(curve, step.unit)}, from {span}"
    if step.role in ("check", "limit") or step.value is None:
        return (step.outcome if step.role in ("check", "limit") else step.status).replace("-", " ")
    return step.typed if step.typed.endswith((" listed", "none")) else value_text(step.value, step.unit, digits)


def item_text(step: Step) -> str:
    """Such as "forecastle [2]". Empty for a step of the whole ship."""
    return f"{step.item} {step.name[step.name.index('[') :]}" if step.item else ""


def why_not(step: Step) -> str:
    failed = [gate.formula for gate in step.applies_when if gate.outcome == "no"]
    return f"only when {failed[0]}" if failed else "what it rests on does not apply"


def margin_is_known(margin: Margin) -> bool:
    return (margin.left, margin.right) != (None, None) or bool(margin.left_bound or margin.right_bound)


def margin_text(margin: Margin, digits: int = SUMMARY_DIGITS) -> str:
    """Such as "12.5 m; needs at most 12.595 m; margin 0.095 m"."""
    left = value_text(margin.left, margin.unit, digits) or margin.left_bound or "unknown"
    right = value_text(margin.right, margin.unit, digits) or (
        f"a value that is {margin.right_bound}" if margin.right_bound else "unknown"
    )
    if left == right and margin.margin:
        return margin_text(margin, 12) if digits < 12 else left
    if right == "unknown":
        return f"{left}; what it needs is not known"
    needs = f"{left}; needs {_SIGNS[margin.operator]} {right}"
    return (
        needs if margin.margin is None else f"{needs}; margin {format_quantity(margin.margin, margin.unit, digits - 1)}"
    )


def lookup_text(use: TableUse) -> str:
    def row(cells: tuple[Value | None, ...]) -> str:
        *keys, value = map(value_text, cells, use.units)
        return f"{', '.join(keys)} -> {value}"

    held = (
        len(use.rows) == 1
        and "linear" in use.lookup
        and list(map(value_text, use.keys)) != list(map(value_text, use.rows[0][:-1]))
    )
    how = "between rows" if len(use.rows) > 1 else "held at the end row" if held else "row"
    return f"{use.table}: {how} {listing(map(row, use.rows))}"


def empirical_text(step: Step) -> str:
    return ", ".join(f"{word} in {unit}" for word, unit in step.empirical.items() if unit)


def place_text(step: Step) -> str:
    return f"{step.file}:{step.line}" if step.line else step.file


def missing_title(book: Rulebook, label: str) -> str:
    """For a form, whose fields have titles and no keys."""
    key, number, rest = re.split(r"(?:\[(\d+)\]\.| |$)", label, maxsplit=1)
    if (word := book.vocabulary.words.get(key)) is None:
        return label
    if number:
        return f"{word.item.replace('_', ' ').capitalize()} {number}: {missing_text(book, label)}"
    return f"{word.title} {rest}" if rest else missing_text(book, label, titles=True)


def missing_text(book: Rulebook, label: str, titles: bool = False, wanted: Sequence[str] = ()) -> str:
    """What a missing input is, and what else would serve. With a hull, that is what its fallback `wanted`."""
    match = re.fullmatch(r"(\w+)\[\d+\]\.(\w+)", label)
    owner = book.vocabulary.words.get(match[1]) if match else None
    word = owner.fields.words[match[2]] if owner and owner.fields and match else book.vocabulary.words.get(label)
    if word is None:
        return ""
    form = word.kind.unit.name or listing(word.kind.choices or (), "or")
    said = f"{word.title} ({form})" if form else word.title
    definition = book.definitions.get(label)
    needs = [name for case in (definition.cases if definition else ()) for name in case.formula.names.values()]
    # An input that other rules need anyway is no alternative to this one.
    instead = [
        n
        for n in dict.fromkeys(needs)
        if book.definitions[n].word and all(book.definitions[u].role in ("input", "limit") for u in book.users[n])
    ]
    instead = list(wanted) if book.with_hull else instead
    instead = [f"“{book.definitions[n].title}”" for n in instead] if titles else instead
    return f"{said}; or give {listing(instead)}" if instead else said


def count_text(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
