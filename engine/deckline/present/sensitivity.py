"""A result's slopes and close thresholds, in the terminal and as JSON data."""

from typing import Any

from rich.console import Group

from deckline.analyse.sensitivity import CLOSE, Sensitivity, Slope, Threshold
from deckline.evaluate.facts import overrides_text
from deckline.evaluate.record import FORMAT, identity, plain
from deckline.evaluate.steps import Step
from deckline.files.problems import listing
from deckline.files.values import format_number, format_quantity
from deckline.present.console import text
from deckline.present.sheets import Row, Sheet, sheet_view
from deckline.present.wording import SUMMARY_DIGITS, step_value


def _notes(found: Sensitivity) -> list[str]:
    notes = []
    if forced := overrides_text(found.ship.ship, found.ship.book):
        notes.append(f"Overridden, and so held: {forced}.")
    if found.result.value is None:
        lacks = f" It lacks {listing(found.result.missing)}." if found.result.missing else ""
        notes.append(f"The result has no value, and so no slope.{lacks}")
    if found.rounded:
        notes.append(f"Rounding is treated as transparent, in {listing(found.rounded)}. The result moves in steps.")
    if found.differenced:
        notes.append(f"Slopes through {listing(found.differenced)} are finite differences. Stated curves are held.")
    edges = [one for one in found.thresholds if one.felt and one.kind == "condition" and one.change == one.jump == 0]
    if names := list(dict.fromkeys(one.input.name for one in edges)):
        notes.append(f"A condition flips at once with {listing(names)}. The slope on that side is a finite difference.")
    return notes


def _label(step: Step) -> str:
    return step.name + f" ({step.item})" * bool(step.item)


def _rate(value: float | None, result: Step, per: Step, digits: int = SUMMARY_DIGITS) -> str:
    if value is None:
        return "no finite slope"
    return "+" * (value > 0) + format_quantity(value, result.unit, digits) + f" per {per.unit or 'unit'}"


def _slope_row(slope: Slope, result: Step) -> Row:
    above, below = (_rate(value, result, slope.input) for value in (slope.above, slope.below))
    said = above if above == below else f"{above} above, {below} below"
    return Row([_label(slope.input), step_value(slope.input) + " by default" * (slope.input.source != "stated"), said])


def _threshold_row(together: list[Threshold], result: Step) -> Row:
    one = together[0]
    sign = "+" if one.direction == "up" else "-"
    move = sign + format_quantity(abs(one.change), one.input.unit) if one.change else f"any move {one.direction}"
    effect = "no value beyond" if one.jump is None else "no jump"
    if one.jump:
        effect = f"jumps by {'+' * (one.jump > 0)}{format_quantity(one.jump, result.unit)}"
    if one.slope is not None:
        effect += f"\nthen {_rate(one.slope, result, one.input)}"
    flips = [
        f"{each.kind} in {each.step.name}"
        + f" ({each.step.clause})" * bool(each.step.clause)
        + f": {' '.join(each.text.split())}"
        for each in together
    ]
    return Row([f"{_label(one.input)}\n{move}", "\n".join(flips), effect], "strong" * (one.jump != 0))


def _thresholds(found: Sensitivity) -> Sheet:
    """What flips at one place shares a row, since it shares the effect."""
    places: dict[tuple[str, str, float], list[Threshold]] = {}
    for one in found.thresholds:
        if one.felt:
            places.setdefault((one.input.name, one.direction, one.change), []).append(one)
    rows = [_threshold_row(together, found.result) for together in places.values()]
    unfelt = list(dict.fromkeys(one.step.name for one in found.thresholds if not one.felt))
    notes = [f"Conditions in {listing(unfelt)} would flip without effect on the result."] if unfelt else []
    title = f"Thresholds within {format_number(100 * CLOSE)}% of an input"
    return Sheet(
        title, ["Input and its change", "What flips", "The result"], "lll", rows, notes or ["None."] * (not rows)
    )


def sensitivity_view(found: Sensitivity) -> Group:
    result, ship = found.result, found.ship
    moving = [one for one in found.slopes if (one.above, one.below) != (0, 0)]
    still = [one.input.name for one in found.slopes if one not in moving]
    notes = [f"The slope is zero for {listing(still)}."] * bool(still) + _notes(found)
    rows = [_slope_row(one, result) for one in moving]
    sheets = [Sheet("Change per unit of each input", ["Input", "Value", "Change"], "lrl", rows, notes)]
    if result.value is not None:
        sheets.append(_thresholds(found))
    subject = ", ".join(filter(None, [ship.ship.name, ship.ship.condition, f"{ship.book.id} {ship.book.version}"]))
    head = text((f"{result.title}: {step_value(result, SUMMARY_DIGITS)}", "bold"), (f"  {result.name}", "dim"))
    return Group(head, text(subject), *(part for sheet in sheets for part in sheet_view(sheet)))


def sensitivity_data(found: Sensitivity) -> dict[str, Any]:
    def value(step: Step) -> dict[str, Any]:
        return {"value": plain(step.value), "unit": step.unit}

    return {
        "format": FORMAT,
        "rules": identity(found.ship.book),
        "ship": found.ship.ship.name,
        "condition": found.ship.ship.condition or None,
        "result": {"name": found.result.name, **value(found.result)},
        "slopes": {
            one.input.name: {**value(one.input), "above": one.above, "below": one.below} for one in found.slopes
        },
        "thresholds": [
            {"input": one.input.name, "direction": one.direction, "change": one.change, "kind": one.kind}
            | {"step": one.step.name, "text": one.text, "jump": one.jump, "slope": one.slope}
            for one in found.thresholds
        ],
        "notices": _notes(found),
    }
