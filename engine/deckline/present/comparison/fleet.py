"""The tables of a comparison on a fleet or over a sweep."""

from collections.abc import Sequence

import numpy as np

from deckline.analyse.compare.fleet import Effect, FleetComparison, Remarked, Statistics
from deckline.analyse.compare.sweep import SweepComparison
from deckline.evaluate.fleet import VERDICTS
from deckline.files.problems import listing
from deckline.files.values import format_number, format_quantity, heading
from deckline.present.comparison.view import View, decimals_for, fixed
from deckline.present.sheets import Row, Sheet
from deckline.present.wording import SUMMARY_DIGITS, count_text

_MOST_ROWS, _MOST_NAMED = 30, 3
_FIGURES = ("higher", "lower", "same", "mean", "std dev", "least", "median", "greatest")


def fleet_view(found: FleetComparison, name: str, notices: Sequence[str] = ()) -> View:
    sheets = [_summary(found, "ship"), _verdicts(found, "ship")]
    for effect in found.effects:
        sheets += [*_breakdown(found, effect, "ship"), *_most_affected(found, effect)]
    title = f"{found.rules.result.title}: {count_text(found.size, 'ship')} in {name}"
    return View(title, found.rules, notices, [*sheets, *_remarks(found, "ship")])


def sweep_view(found: SweepComparison, notices: Sequence[str] = ()) -> View:
    points, sweep = found.points, found.sweep
    sheets = [_summary(points, "point"), *([_crossings(found)] if found.along else []), _swept(found)]
    sheets += [_verdicts(points, "point")] * any(effect.verdicts for effect in points.effects)
    sheets += [sheet for effect in points.effects for sheet in _breakdown(points, effect, "point")]
    title = f"{points.rules.result.title} against {sweep.axes[0].name.replace('_', ' ')}"
    return View(title, points.rules, [*sweep.warnings, *notices], [*sheets, *_remarks(points, "point")])


def _decimals(found: FleetComparison) -> int:
    """Four figures of the largest result."""
    return decimals_for(10 * float(np.fmax.reduce(abs(found.values), axis=None, initial=0)))


def _figures(found: Statistics, decimals: int) -> list[str]:
    counts = [f"{count:,}" for count in (found.compared, found.higher, found.lower, found.same)]
    spread = [fixed(value, decimals, signed=True) for value in (found.least, found.median, found.greatest)]
    return [*counts, fixed(found.mean, decimals, signed=True), fixed(found.deviation, decimals), *spread]


def _summary(found: FleetComparison, noun: str) -> Sheet:
    rules, decimals = found.rules, _decimals(found)
    rows = [Row([rules.labels[effect.side], *_figures(effect.overall, decimals)]) for effect in found.effects]
    lacking = int(np.isnan(found.values).any(axis=0).sum())
    notes = [f"Left out under at least one rule set: {count_text(lacking, noun)} of {found.size:,}."] * bool(lacking)
    title = heading(f"Change from {rules.labels[0]}", rules.result.kind.unit.name)
    return Sheet(title, ["", f"{noun}s", *_FIGURES], "l" + "r" * 9, rows, notes)


def _verdicts(found: FleetComparison, noun: str) -> Sheet:
    rows = []
    for side, (label, run) in enumerate(zip(found.rules.labels, found.runs, strict=True)):
        moves = found.effects[side - 1].verdicts if side else {}
        said = "; ".join(f"{count:,} from {a} to {b}" for (a, b), count in moves.items()) or "none" * bool(side)
        rows.append(Row([label, *(f"{n:,}" for n in np.bincount(run.verdicts, minlength=len(VERDICTS))), said]))
    notes = ["These rule sets have no checks, so a pass says only that the results were worked out."]
    unchecked = not any(run.checks for run in found.runs)
    return Sheet("Verdicts", ["", *VERDICTS, f"{noun}s that change verdict"], "lrrrrl", rows, notes * unchecked)


def _breakdown(found: FleetComparison, effect: Effect, noun: str) -> list[Sheet]:
    if not found.by or not effect.groups:
        return []
    rules, decimals = found.rules, _decimals(found)
    rows = [Row([label, *_figures(group, decimals)]) for label, group in effect.groups.items()]
    title = f"{heading('Change', rules.result.kind.unit.name)} under {rules.labels[effect.side]}, by {found.by.name}"
    return [Sheet(title, [found.by.title, f"{noun}s", *_FIGURES], "l" + "r" * 9, rows)]


def _most_affected(found: FleetComparison, effect: Effect) -> list[Sheet]:
    rules, decimals, rows = found.rules, _decimals(found), []
    for row in effect.most_affected:
        before, after, change = found.values[0, row], found.values[effect.side, row], effect.changes[row]
        verdicts = dict.fromkeys(VERDICTS[found.runs[side].verdicts[row]] for side in (0, effect.side))
        figures = [fixed(before, decimals), fixed(after, decimals), fixed(change, decimals, signed=True)]
        share = fixed(100 * change / abs(before), 1, signed=True) if before else ""
        rows.append(Row([found.name_of(row), str(row + 1), *figures, share, " to ".join(verdicts)]))
    title = heading(f"Most affected by {rules.labels[effect.side]}", rules.result.kind.unit.name)
    headings = ["ship", "row", rules.labels[0], rules.labels[effect.side], "change", "%", "verdict"]
    return [Sheet(title, headings, "lrrrrrl", rows)] * bool(rows)


def _remarks(found: FleetComparison, noun: str) -> list[Sheet]:
    def sheet(title: str, remarks: list[Remarked]) -> Sheet:
        alike: dict[tuple[str, bytes], list[Remarked]] = {}
        for remark in remarks:
            alike.setdefault((remark.text, remark.rows.tobytes()), []).append(remark)
        rows = []
        for group in list(alike.values())[:_MOST_ROWS]:
            first, labels = group[0], [found.rules.labels[one.side] for one in group]
            named = "; ".join(map(found.name_of, first.rows[:_MOST_NAMED])) + "; …" * (len(first.rows) > _MOST_NAMED)
            under = "all" if len(labels) == len(found.runs) else listing(labels)
            rows.append(Row([first.text, under, f"{len(first.rows):,}", named]))
        return Sheet(title, ["why", "under", f"{noun}s", "which"], "llrl", rows, _more(len(alike)))

    return [sheet(title, some) for title, some in (("Left out", found.left_out), ("Warnings", found.warned)) if some]


def _more(count: int) -> list[str]:
    return [f"There are {count - _MOST_ROWS:,} more; --json gives them all."] * (count > _MOST_ROWS)


def _swept(found: SweepComparison) -> Sheet:
    rows = []
    for axis in found.sweep.axes:
        values, unit = axis.values, axis.kind.unit.name
        said = f"{len(values):,} values"
        if len(values) <= 8:
            said = ", ".join(value if isinstance(value, str) else format_number(value) for value in values) + f" {unit}"
        elif axis.kind.shape == "number":
            said += f" from {format_number(values[0])} to {format_quantity(values[-1], unit)}"
        rows.append(Row([axis.name, said.strip()]))
    rows += [Row([tie.name, f"= {tie.formula}"]) for tie in found.sweep.ties]
    base, varied = found.sweep.base, found.sweep.kinds
    held = [f"{key} {stated.typed}" for key, stated in base.values.items() if key not in (*varied, "name")]
    notes = [f"Held{f', from {base.name}' * bool(base.name)}: {'; '.join(held)}."] * bool(held)
    return Sheet("The sweep", ["input", "values"], "ll", rows, notes)


def _crossings(found: SweepComparison) -> Sheet:
    assert found.along is not None
    rules, rows = found.points.rules, []
    for one in found.crossings[:_MOST_ROWS]:
        where = " to ".join(dict.fromkeys(format_number(x, SUMMARY_DIGITS) for x in (one.at, one.until)))
        how = {
            "crossing": f"cross at {format_quantity(one.value or 0, rules.result.kind.unit.name, SUMMARY_DIGITS)}",
            "jump": "jump past each other, and do not meet",
            "level": "run level, then part",
            "unresolved": "change places somewhere in this range",
        }[one.kind]
        rows.append(Row([where, rules.labels[one.upper], rules.labels[one.lower], how, found.panel_text(one.panel)]))
    headings = [heading(found.along.name, found.along.kind.unit.name), "higher before", "higher after", "the curves"]
    headings.append("where" * any(row.cells[-1] for row in rows))
    notes = _more(len(found.crossings)) if rows else ["No two curves change places between the points of the sweep."]
    return Sheet("Crossings", headings, "rllll", rows, notes)
