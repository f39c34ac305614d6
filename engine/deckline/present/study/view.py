"""What a study shows, and that in the terminal."""

from collections import Counter
from collections.abc import Sequence

from rich.console import Group, RenderableType
from rich.rule import Rule

from deckline.analyse.study.layout import Names
from deckline.analyse.study.limits import GOVERNED_BY
from deckline.analyse.study.plan import Study
from deckline.analyse.study.running import FROM_STAND_INS, Worked
from deckline.analyse.study.table import Column
from deckline.evaluate.facts import STAND_IN, overrides_text
from deckline.files.values import format_number
from deckline.present.console import bullets, section, text
from deckline.present.sheets import Row, Sheet, sheet_view
from deckline.present.study.curves import curve_sheets
from deckline.present.wording import count_text

_MOST_REASONS = 8


def spread(column: Column) -> dict[str, float]:
    values = column.values[~column.blank]
    if not len(values):
        return {"count": 0}
    least, mean, greatest = float(values.min()), float(values.mean()), float(values.max())
    return {"count": len(values), "least": least, "mean": mean, "greatest": greatest}


def notices(stages: Sequence[Worked]) -> list[str]:
    """What must be seen before any figure is."""
    found = []
    if any(one.has_stand_ins for one in stages):
        found.append("Generated hulls stand in for real ones, so the results belong to plausible ships of those forms.")
    for one in stages:
        name, names = one.stage.name, Names(one.book)
        found += [f"In {one.stage.layout.fleet_file}: {caution}" for caution in one.stage.layout.cautions]
        if failed := sum(count for _, count, _ in one.failures):
            ships = count_text(one.table.size, "ship")
            found.append(f"In {name}, {failed:,} of {ships} failed. Each has its reason in {name}.csv.")
        for column in filter(names.is_forced, one.table.columns.values()):
            value = f"is set to {column.text(0)}" if column.origin == "set" else f"is {column.origin}"
            found.append(f"In {name}, {column.name} {value}, in place of the rule set's own.")
        if forced := overrides_text(one.table.base, one.book):
            found.append(f"In {name}, the base ship overrides {forced}.")
    return found


def about(worked: Worked) -> str:
    stage, book = worked.stage, worked.book
    origin = f" from {source}" if (source := stage.layout.earlier or stage.layout.fleet_file) else ""
    amended = f" The amendment is {worked.fitted.file}." if worked.fitted else ""
    solved = f" Each is at the {one.bound} {one.column.name} that passes." if (one := stage.sought) else ""
    files = " and ".join(filter(None, [f"{stage.name}.csv", stage.curves_file]))
    ships = count_text(worked.table.size, "ship")
    return f"{ships}{origin} under {book.id} {book.version}, in {files}.{solved}{amended}"


def _figure(value: float) -> str:
    return f"{value:.2e}" if 0 < abs(value) < 1e-6 else format_number(value, 5)


def sheets(worked: Worked) -> list[Sheet]:
    table, results = worked.table, []
    for column in (table.columns[one.name] for one in worked.stage.results if one.is_number):
        count, *figures = spread(column).values()
        results.append(Row([column.heading, f"{count:,}", *([_figure(one) for one in figures] or [""] * 3)]))
    failed = [Row([f"{count:,}", table.name_of(row), why]) for why, count, row in worked.failures[:_MOST_REASONS]]
    warned = Counter(
        answer.warnings.replace(STAND_IN, "").replace(FROM_STAND_INS, "").strip() for answer in worked.answers
    )
    warnings = [Row([f"{count:,}", why]) for why, count in warned.most_common(_MOST_REASONS) if why]
    checks = Counter(answer.reason for answer in worked.answers if answer.verdict == "fail")
    findings = [Row([f"{count:,}", why]) for why, count in checks.most_common(_MOST_REASONS)]
    limits = Counter(table.columns[GOVERNED_BY.name].values if worked.stage.sought else ())
    governing = [Row([f"{count:,}", why]) for why, count in limits.most_common(_MOST_REASONS) if why]
    every = [
        *(curve_sheets(worked.curves) if worked.curves else ()),
        Sheet("Results", ["", "ships", "least", "mean", "greatest"], "lrrrr", results),
        Sheet("Checks that govern", ["ships", ""], "rl", governing),
        Sheet("Checks that are not met", ["ships", ""], "rl", findings),
        Sheet("Ships that failed", ["ships", "first", "reason"], "rll", failed),
        Sheet("Warnings", ["ships", ""], "rl", warnings),
    ]
    return [sheet for sheet in every if sheet.rows]


def terminal_view(study: Study, stages: Sequence[Worked]) -> Group:
    parts: list[RenderableType] = [text((study.title, "bold")), *(text(one) for one in [study.note] if one)]
    parts += [text((notice, "yellow")) for notice in notices(stages)]
    if study.assumed:
        parts += section("Assumed", bullets([text(one) for one in study.assumed]))
    for number, worked in enumerate(stages, 1):
        parts += [text(), Rule(text((f"{number}. {worked.stage.title}", "bold")), align="left"), text(about(worked))]
        parts += [part for sheet in sheets(worked) for part in sheet_view(sheet)]
        if worked.fitted:
            from deckline.present.fit.view import terminal_view as fit_view

            parts += [text(), fit_view(worked.fitted.fit)]
    return Group(*parts)
