"""A solution in words and tables, for the terminal and the page."""

from typing import TYPE_CHECKING

from rich.console import Group

from deckline.analyse.rule_sets import definitions_of
from deckline.analyse.solve.goals import State, Target
from deckline.analyse.solve.solving import Answer, Limit, Solution, Stretch
from deckline.evaluate.facts import overrides_text
from deckline.evaluate.steps import Step
from deckline.files.problems import listing
from deckline.files.values import format_quantity, heading
from deckline.formula import tree
from deckline.formula.printing import to_text
from deckline.formula.tree import conjuncts
from deckline.present.console import text
from deckline.present.hull.notice import stand_in_notice
from deckline.present.sheets import Row, Sheet, sheet_view, status_of
from deckline.present.wording import SUMMARY_DIGITS, step_value, value_text

if TYPE_CHECKING:
    from deckline.present.plot_style import Drawing

_BOUNDS = {"least": "at least ", "greatest": "at most ", "only": ""}
_MOST_ROWS, _MOST_NAMED, _ACROSS = 30, 4, 7


def title(found: Solution) -> str:
    return f"{found.unknown.title} at which {found.goal.text}"


def place(found: Solution, answer: Answer) -> str:
    return ", ".join(filter(None, [answer.condition, *(axis.text(answer.point[axis.name]) for axis in found.axes)]))


def results_at(found: Solution, limit: Limit) -> list[Step]:
    """The target, if there is one, and those of the rule set's main results that apply."""
    names = (*(found.goal.names if isinstance(found.goal, Target) else ()), *limit.ship.book.results)
    return [
        step
        for step in map(limit.ship.step, dict.fromkeys(names))
        if not step.along and step.status != "not-applicable"
    ]


def governing(limit: Limit) -> str:
    names, status = ", ".join(limit.beyond.names), limit.beyond.status
    return names if status == "fail" else f"{status} beyond" + f": {names}" * bool(names)


def _why(found: Solution, state: State) -> str:
    known = definitions_of(found.book)
    if state.status == "refused":
        return f"{', '.join(state.names)}: {state.reason}" if state.names else state.reason
    return f"{', '.join(known[name].cited for name in state.names)} {state.reason}".strip()


def _interval(found: Solution, stretch: Stretch) -> str:
    if len(stretch.limits) == 1:
        return _BOUNDS[stretch.limits[0].bound] + found.unknown.text(stretch.limits[0].value)
    return f"from {found.unknown.text(stretch.low)} to {found.unknown.text(stretch.high)}"


def answer_text(found: Solution, answer: Answer) -> str:
    if not answer.passing:
        return {"no-solution": "no solution"}.get(answer.outcome, answer.outcome)
    if not answer.limits:
        return "no limit within the range"
    named = [_interval(found, one) for one in answer.passing]
    said = listing(named, "or") if len(named) <= _MOST_NAMED else f"the first {named[0]}, the last {named[-1]}"
    said = f"{len(named)} intervals: " * (len(named) > 1) + said
    return said + "; the true limit is undetermined" * (answer.outcome == "undetermined")


def notices(found: Solution) -> list[str]:
    """What must be seen before any figure is. A note that holds everywhere is given once."""
    forced = dict.fromkeys(overrides_text(one, found.book) for one in (found.ship, *found.ship.conditions))
    said = [f"Overridden: {one}." for one in forced if one] + [f"Tied: {tie}." for tie in found.ties]
    said += stand_in_notice(found.ship)
    places: dict[str, list[str]] = {}
    for answer in found.answers:
        notes = list(answer.notes)
        for limit in answer.limits:
            notes += [
                f"At a limit: {remark.text}"
                for remark in limit.ship.warnings
                if not _of_solving(found, limit, remark.name)
            ]
            if not limit.confirmed:
                notes.append(f"The ship run alone at {found.unknown.text(limit.value)} does not confirm that limit.")
        for note in dict.fromkeys(notes):
            places.setdefault(note, []).append(place(found, answer))
    for note, where in places.items():
        some = "; ".join(where[:_MOST_NAMED]) + " and others" * (len(where) > _MOST_NAMED)
        said.append(note if len(where) == len(found.answers) else f"{note} ({some})")
    return said


def sheets(found: Solution) -> list[Sheet]:
    ranges = dict.fromkeys((one.stretches[0].low, one.stretches[-1].high) for one in found.answers)
    searched = listing(f"from {found.unknown.text(low)} to {found.unknown.text(high)}" for low, high in ranges)
    notes = [f"Searched {searched}, with the other stated inputs held."]
    limits = [(answer, limit) for answer in found.answers for limit in answer.limits]
    if limits and all(limit.confirmed for _, limit in limits):
        notes.append("Each limit was confirmed by running the ship alone at that value.")
    parts = [_limits(found, notes)]
    if not found.axes:
        parts += [_stretches(found, answer) for answer in found.answers]
    return parts + ([_results(found, limits)] if limits else [])


def _limits(found: Solution, notes: list[str]) -> Sheet:
    rows, worst = [], found.governing
    for answer in found.answers:
        own = "" if answer.own is None else format_quantity(answer.own, found.unknown.unit.name)
        margin = "" if answer.margin is None else format_quantity(answer.margin, found.unknown.unit.name, 6)
        causes = list(dict.fromkeys(map(governing, answer.limits)))
        if not answer.passing:
            states = [one.state for one in answer.stretches]
            status = {"no-solution": "fail"}.get(answer.outcome, answer.outcome)
            causes = list(dict.fromkeys(_why(found, state) for state in states if state.status == status))
        cells = [place(found, answer), answer_text(found, answer), "; ".join(causes)]
        rows.append(Row(cells + [own, margin] * (not found.axes), "strong" if answer is worst else ""))
    if worst:
        notes = [f"The governing condition is {worst.condition}.", *notes]
    headings = ["", found.unknown.name, "Governed by"] + ["Own value", "Margin"] * (not found.axes)
    kept = [n for n in range(len(headings)) if any(row.cells[n] for row in rows)]
    rows = [Row([row.cells[n] for n in kept], row.style) for row in rows]
    layout = "".join("lllrr"[n] for n in kept)
    return Sheet("Limit curve" if found.axes else "Answer", [headings[n] for n in kept], layout, rows, notes)


def _stretches(found: Solution, answer: Answer) -> Sheet:
    words = {"pass": "meets", "fail": "misses"} if isinstance(found.goal, Target) else {}
    rows = [
        Row(
            [*map(found.unknown.text, (s.low, s.high)), words.get(s.state.status, s.state.status), _why(found, s.state)]
        )
        for s in answer.stretches
    ]
    more = [f"--json lists all {len(rows)} stretches."] * (len(rows) > _MOST_ROWS)
    name = "Along the range" + f", {answer.condition}" * bool(answer.condition)
    return Sheet(name, ["From", "To", "", ""], "rrll", rows[:_MOST_ROWS], more)


def _results(found: Solution, limits: list[tuple[Answer, Limit]]) -> Sheet:
    steps = [{step.name: step for step in results_at(found, limit)} for _, limit in limits]
    named = {name: step for each in steps for name, step in each.items()}
    if found.axes:
        return _results_along(found, limits, named)
    labels = [", ".join(filter(None, [place(found, a), found.unknown.text(limit.value)])) for a, limit in limits]
    table = [
        [*(step_value(each[name], SUMMARY_DIGITS) if name in each else "" for name in named), limit.ship.verdict]
        for each, (_, limit) in zip(steps, limits, strict=True)
    ]
    if len(limits) <= _MOST_NAMED:
        titles = [*(step.title for step in named.values()), "Verdict"]
        rows = [Row(cells) for cells in zip(titles, *table, strict=True)]
        return Sheet("Results at the limit", ["", *labels], "l" + "r" * len(limits), rows)
    headings = ["", *(step.symbol or name for name, step in named.items()), "Verdict"]
    rows = [Row([label, *cells]) for label, cells in zip(labels, table, strict=True)]
    return Sheet("Results at the limit", headings, "l" + "r" * (len(named) + 1), rows[:_MOST_ROWS])


def _results_along(found: Solution, limits: list[tuple[Answer, Limit]], named: dict[str, Step]) -> Sheet:
    """Blocks of a few limits side by side, since a stability rule set has more results than fit across a page."""
    several = len({answer.condition for answer in found.answers}) > 1
    rows = []
    for start in range(0, len(limits), _ACROSS):
        block = limits[start : start + _ACROSS]
        steps = [{step.name: step for step in results_at(found, limit)} for _, limit in block]
        lines = [(["Condition", *(answer.condition for answer, _ in block)], "strong")] * several
        for axis in found.axes:
            points = [value_text(answer.point[axis.name], "", SUMMARY_DIGITS) for answer, _ in block]
            lines.append(([heading(axis.name, axis.kind.unit.name), *points], "strong"))
        values = [format_quantity(limit.value, "") for _, limit in block]
        lines.append(([heading(found.unknown.name, found.unknown.unit.name), *values], "strong"))
        lines += [
            ([heading(name, step.unit), *(_bare(each.get(name)) for each in steps)], "") for name, step in named.items()
        ]
        lines.append((["Verdict", *(limit.ship.verdict for _, limit in block)], ""))
        width = min(len(limits), _ACROSS) + 1
        rows += [
            Row([*cells, *[""] * (width - len(cells))], style) for cells, style in [([], "")] * bool(start) + lines
        ]
    return Sheet("Results at the limit", [""] * width, "l" + "r" * (width - 1), rows)


def _bare(step: Step | None) -> str:
    if step is None:
        return ""
    return step_value(step, SUMMARY_DIGITS) if step.value is None else value_text(step.value, "", SUMMARY_DIGITS)


def subject(found: Solution) -> str:
    return ", under ".join(filter(None, [found.ship.name, f"{found.book.id} {found.book.version}"]))


def terminal_view(found: Solution) -> Group:
    warned = [text((notice, "yellow")) for notice in notices(found)]
    tables = [part for sheet in sheets(found) for part in sheet_view(sheet)]
    return Group(text((title(found), "bold")), text(subject(found)), *[text()] * bool(warned), *warned, *tables)


def page(found: Solution, draw: "Drawing | None") -> str:
    from deckline.present.page import render
    from deckline.present.plot_style import inline_svg

    return render(
        "solution.html",
        title=title(found),
        subject=subject(found),
        book=found.book,
        notices=notices(found),
        sheets=sheets(found),
        plot=inline_svg(draw, f"Plot of {title(found)}") if draw else "",
        status_of=status_of,
    )


def _of_solving(found: Solution, limit: Limit, name: str) -> bool:
    """Whether a warning applies only because the search has stated an input that the ship leaves to the rules."""
    own = next((one for one in found.ship.conditions if one.condition == limit.ship.ship.condition), found.ship)
    key, definition = found.unknown.name, limit.ship.book.definitions.get(name)
    return key not in own.values and any(
        isinstance(part, tree.Call) and part.word == "given" and gate.names.get(to_text(part.arguments[0])) == key
        for gate in (definition.gates if definition else ())
        for part in conjuncts(gate.tree)
    )
