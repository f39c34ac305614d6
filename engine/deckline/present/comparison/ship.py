"""The tables of a comparison on one ship."""

from collections.abc import Iterable, Iterator

from deckline.analyse.compare.causes import Cause
from deckline.analyse.compare.ship import Line, ShipComparison
from deckline.files.problems import listing
from deckline.files.values import format_number, heading
from deckline.present.comparison.view import View, decimals_for, fixed
from deckline.present.hull.notice import stand_in_notice
from deckline.present.sheets import Row, Sheet
from deckline.present.wording import SUMMARY_DIGITS, item_text, step_value, value_text


def ship_view(found: ShipComparison) -> View:
    labels = found.rules.labels
    sheets = [_side_by_side("Results", found.results, found)]
    sheets += [_causes(found, side) for side in range(1, len(labels))]
    checks = [Row([line.definition.title, *map(_status, line.statuses)]) for line in found.checks]
    verdicts = Row(["Verdict", *found.verdicts], "strong")
    assumes = any(side.assumptions or side.defaults for side in found.assessments if not side.problems)
    notes = ["These rest on assumptions and defaults, which `deckline run` lists for each rule set."] * assumes
    sheets.append(Sheet("Checks", ["", *labels], "l" + "r" * len(labels), [*checks, verdicts], notes))
    if found.working:
        sheets.append(_side_by_side("Working", found.working, found))
    title = f"{found.rules.result.title}: {found.ship.name}" if found.ship.name else found.rules.result.title
    return View(title, found.rules, stand_in_notice(found.ship) + _notices(found), sheets)


def _notices(found: ShipComparison) -> list[str]:
    said: dict[str, list[str]] = {}
    for label, side in zip(found.rules.labels, found.assessments, strict=True):
        lines = [f"No results. {problem.message}" for problem in side.problems]
        if not side.problems:
            lines += [f"Overridden: {one.name} = {one.typed} ({one.reason})." for one in side.overrides.values()]
            if name := side.ship.condition:
                lines += [f"The figures are those of the {'governing ' * bool(side.conditions)}condition, {name}."]
            lines += [f"The keel date calls for {side.book.id}."] * bool(side.chosen_by)
            lines += [f"Missing: {listing(side.missing)}."] * bool(side.missing)
            # Those about overrides meant for the other side are no news here.
            meant = {one.name for other in found.assessments for one in other.overrides.values() if one.rules}
            lines += [one.text for one in side.warnings if one.name not in meant or "not applied" not in one.text]
        for line in lines:
            said.setdefault(line, []).append(label)
    notices = [f"Under {listing(labels)}: {line}" for line, labels in said.items()]
    if len({side.ship.condition for side in found.assessments if not side.problems}) > 1:
        notices.append("The loading differs between the columns, as well as the rules. Choose one with --condition.")
    return notices


def _status(status: str) -> str:
    return "–" if status == "absent" else status.replace("-", " ")


def _side_by_side(title: str, lines: Iterable[Line], found: ShipComparison) -> Sheet:
    labels, rows = found.rules.labels, []
    for line in lines:
        cells = [heading(line.definition.title, line.definition.kind.unit.name)]
        for side, (value, status) in enumerate(zip(line.values, line.statuses, strict=True)):
            cells.append(_status(status) if value is None else value_text(value, "", SUMMARY_DIGITS))
            if side:
                change = line.change(side)
                cells.append("" if change is None else "+" * (change > 0) + format_number(change, SUMMARY_DIGITS - 1))
        rows.append(Row(cells, "strong" * (line.definition.name == found.rules.result.name)))
    headings = ["", labels[0], *(word for label in labels[1:] for word in (label, "change"))]
    return Sheet(title, headings, "l" + "r" * (len(headings) - 1), rows)


def cause_title(cause: Cause) -> str:
    if cause.kind == "value" and cause.after:
        step = cause.after
        return f"{step.title}, {item_text(step)}" if step.item else step.title
    return {"rule": "The rule itself", "interaction": "Interaction", "rounding": "Rounding"}[cause.kind]


def decimals_of(found: ShipComparison) -> int:
    return decimals_for(max((abs(value) for value in found.result.values if isinstance(value, float)), default=0))


def _causes(found: ShipComparison, side: int) -> Sheet:
    labels, result = found.rules.labels, found.result
    title = f"Where the change from {labels[0]} to {labels[side]} comes from"
    if side not in found.accounts:
        without = listing(labels[n] for n in (0, side) if result.values[n] is None)
        return Sheet(title, (), "", (), [f"There is no {result.definition.name} under {without}."])
    account, unit = found.accounts[side], result.definition.kind.unit.name
    if not account.causes:
        return Sheet(title, (), "", (), [f"There is no change in {result.definition.name}."])
    rows = list(_cause_rows(account.causes, decimals_of(found), 0))
    ends = [value_text(result.values[n], unit, SUMMARY_DIGITS) for n in (0, side)]
    total = fixed(result.change(side), decimals_of(found), signed=True)
    rows.append(Row([result.definition.title, *ends, total, ""], "strong"))
    notes = [*account.switches, "Each effect is that of one change made alone. Indented lines split the line above."]
    return Sheet(title, ["", labels[0], labels[side], heading("effect", unit), "why"], "lrrrl", rows, notes)


def _cause_rows(causes: Iterable[Cause], decimals: int, level: int) -> Iterator[Row]:
    for cause in causes:
        before, after, values, why = cause.before, cause.after, ["", ""], cause.why
        if before and after and cause.kind == "value":
            values = [step_value(step, SUMMARY_DIGITS) for step in (before, after)]
        if after and cause.kind == "interaction":
            why = f"the changes in {after.name} do not simply add"
        elif after and cause.kind == "rule":
            why = f"{after.name}: {why}"
        elif after and why and after.clause:
            why = f"{why}, {after.clause}"
        effect = fixed(cause.effect, decimals, signed=True)
        yield Row([cause_title(cause), *values, effect, why], "minor" * bool(level), level)
        yield from _cause_rows(cause.parts, decimals, level + 1)
