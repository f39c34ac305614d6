"""What `run` prints: the surveyor's summary of one ship."""

from itertools import groupby

from rich.console import Group, RenderableType
from rich.text import Text

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.remarks import Remark
from deckline.evaluate.steps import Step
from deckline.files.values import format_number
from deckline.present.assessment.many_items import FEW_ITEMS, digest
from deckline.present.assessment.remarks import asked_for, assumed, idle_checks
from deckline.present.console import STYLES, bullets, grid, section, status, text
from deckline.present.wording import SUMMARY_DIGITS, item_text, margin_is_known, margin_text, step_value

_LONGEST_UNWRAPPED = 40


def heading(assessment: Assessment) -> list[RenderableType]:
    """The ship, the rules, and any override, which must be seen before any figure is."""
    book, chooser = assessment.book, assessment.chosen_by
    parts: list[RenderableType] = [text((assessment.ship.name, "bold"))] if assessment.ship.name else []
    chosen = f", chosen by {chooser.id} from the keel date" if chooser else ""
    parts.append(text(book.title, (f" ({book.id} {book.version}, {book.status.replace('-', ' ')}{chosen})", "dim")))
    if name := assessment.ship.condition:
        parts.append(text("Governing condition: " if assessment.conditions else "Condition: ", (name, "bold")))
    steps = [assessment.step(override.name) for override in assessment.overrides.values()]
    if lines := [text((f"{step.name} = {step_value(step)}", "bold magenta"), f": {step.reason}") for step in steps]:
        parts += section("Overridden", bullets(lines))
    return parts


def summary_view(assessment: Assessment) -> Group:
    book, parts = assessment.book, heading(assessment)
    if assessment.conditions:
        parts += section("Conditions", _conditions(assessment.conditions))
    for title, names in (("Working", book.working), ("Results", book.results)):
        steps = [step for step in map(assessment.step, names) if step.status != "not-applicable"]
        if steps:
            parts += section(title, _values(steps, "bold" if title == "Results" else ""))
    if checks := [step for step in check_steps(assessment) if step.status != "not-applicable"]:
        parts += section("Checks", _checks(checks, assessment.checks))
    if idle := idle_checks(assessment):
        parts += section("Checks that do not apply", Group(*(_idle(*group) for group in idle.items())))
    if asked := asked_for(assessment):
        table = grid("left", "left")
        table.columns[0].no_wrap = max(map(len, asked)) <= _LONGEST_UNWRAPPED
        for label, about in asked.items():
            table.add_row(text((label, "yellow")), text(about))
        parts += section("Missing", table)
    if assessment.warnings:
        parts += section("Warnings", bullets([_remark(warning, "yellow") for warning in assessment.warnings]))
    taken = [_remark(one, "") for one in assumed(assessment)]
    if assessment.defaults:
        taken.append(text("By default: ", "; ".join(_defaults(assessment)), "."))
    if taken:
        parts += section("Assumed", bullets(taken))
    return Group(*parts, text(), text(("Verdict: ", "bold"), status(assessment.verdict)))


def _idle(reason: str, steps: list[Step]) -> RenderableType:
    lines = [text((step.title, "dim")) for step in steps]
    return Group(text(f"{reason[0].upper()}{reason[1:]}:"), bullets(lines))


def _conditions(conditions: list[Assessment]) -> RenderableType:
    table = grid("right", "left", "left")
    table.columns[1].no_wrap = max(len(one.ship.condition) for one in conditions) <= _LONGEST_UNWRAPPED
    for one in conditions:
        failed = [name for name, step in one.checks.items() if step.outcome == "fail"]
        notes = {
            "fails": failed,
            "lacks": list(asked_for(one)),
            "warned of": [w.name for w in one.warnings],
            "overrides": [o.name for o in one.overrides.values()],
        }
        why = "; ".join(f"{verb} {', '.join(names)}" for verb, names in notes.items() if names)
        table.add_row(text(status(one.verdict)), text(one.ship.condition), text((why, "dim")))
    return table


def check_steps(assessment: Assessment) -> list[Step]:
    """Each check, or its items if it is made for each item of a list."""
    steps = []
    for step in assessment.checks.values():
        items = [assessment.step(name) for name in step.uses if name.startswith(f"{step.name}[")]
        steps += items or [step]
    return steps


def _values(steps: list[Step], style: str) -> RenderableType:
    table = grid("left", "right", "left", "left")
    table.columns[2].no_wrap = True
    for step in steps:
        if isinstance(step.value, float):
            value = text((format_number(step.value, SUMMARY_DIGITS), style))
        else:
            value = text((step_value(step, SUMMARY_DIGITS), STYLES.get(step.status, style)))
        mark = " (overridden)" if step.source == "override" else ""
        table.add_row(
            text(step.title, (mark, "magenta")),
            value,
            step.unit * isinstance(step.value, float),
            text((step.clause, "dim")),
        )
    return table


def folded(steps: list[Step], wholes: dict[str, Step]) -> list[tuple[Step, list[str] | None]]:
    """A check with many items stands once, with their digest. Any other step has None."""
    rows: list[tuple[Step, list[str] | None]] = []
    for name, group in groupby(steps, lambda step: step.name.partition("[")[0]):
        items = list(group)
        rows += [(wholes[name], digest(items))] if len(items) > FEW_ITEMS else [(one, None) for one in items]
    return rows


def _checks(steps: list[Step], wholes: dict[str, Step]) -> RenderableType:
    table = grid("right", "left")
    for step, lines in folded(steps, wholes):
        which = f", {item_text(step)}" if step.item else ""
        clause = f" ({step.clause})" * bool(step.clause)
        title = text(step.title, which, (clause, "dim"), *(f"\n{line}" for line in lines or _details(step)))
        table.add_row(text(status(step.outcome)), title)
    return table


def _details(step: Step) -> list[str]:
    if not step.margins and step.working and step.outcome == "fail":
        return [f"needs {step.working.formula}", f"has {step.working.substituted}"]
    return [margin_text(margin) for margin in step.margins if margin_is_known(margin)]


def _remark(remark: Remark, style: str) -> Text:
    return text((remark.text, style), (f" ({remark.clause})" * bool(remark.clause), "dim"))


def _defaults(assessment: Assessment) -> list[str]:
    """The items of a list share one entry for each field."""
    values: dict[str, list[Step]] = {}
    for step in assessment.defaults:
        values.setdefault(step.name.partition("[")[0], []).append(step)
    said = []
    for name, group in values.items():
        same = len({step.value for step in group}) == 1 and len(group) > 1
        each = [
            f"{step_value(step, SUMMARY_DIGITS)}" + f" ({step.item})" * bool(step.item and not same) for step in group
        ]
        said.append(f"{assessment.book.input_key(name)} {', '.join(each[:1] if same else each)}")
    return list(dict.fromkeys(said))
