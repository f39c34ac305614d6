"""Draws the summary and the verdict again from the recorded steps."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from deckline.analyse.verify.arithmetic.sheet import Json, Sheet, split_name

_VERDICTS = ("fail", "undetermined", "pass")
# These come from what a ship states and the rules do not use, so only the ship can confirm them.
_ABOUT_THE_SHIP = re.compile(
    r"The stated \S+ is not used, since .*|The override of \S+ is not applied: .*"
    r"|The stated \S+, .*, is used, but the \S+ gives .*"
)


def _reach(sheet: Sheet, roots: Iterable[str], abandoned: bool = True) -> set[str]:
    seen, waiting = set(), list(roots)
    while waiting:
        if (name := waiting.pop()) in sheet.steps and name not in seen:
            seen.add(name)
            step = sheet.steps[name]
            waiting += set(step.get("uses", ())) - set(() if abandoned else step.get("abandoned_uses", ()))
    return seen


def _outcome(step: Json) -> str:
    return str(step["status"] if step["status"] != "known" else "pass" if step.get("value") else "fail")


def _is_bounded(step: Json) -> bool:
    return "at_least" in step or "at_most" in step


def _value(step: Json) -> Json:
    return {"value": step.get("value", ""), "unit": step.get("unit", "")}


def _check(sheet: Sheet, step: Json, with_items: bool = True) -> Json:
    found = {"status": _outcome(step), "title": step.get("title", ""), "clause": step.get("clause", "")}
    names = [name for name in step.get("uses", ()) if with_items and name.startswith(f"{step['name']}[")]
    parts = {"margins": step.get("margins"), "items": {name: _check(sheet, sheet.step(name), False) for name in names}}
    return found | {word: part for word, part in parts.items() if part}


def _remark(step: Json, text: str) -> Json:
    return {"name": step["name"], "text": step.get(text, ""), "clause": step.get("clause", "")}


def same(a: Any, b: Any) -> bool:
    """Equal as JSON, where `true` is not 1."""
    if isinstance(a, dict) and isinstance(b, dict):
        return a.keys() == b.keys() and all(same(a[key], b[key]) for key in a)
    if isinstance(a, list) and isinstance(b, list):
        return len(a) == len(b) and all(map(same, a, b))
    return bool(a == b) and isinstance(a, bool) == isinstance(b, bool)


def difference(recorded: Any, found: Any) -> str:
    """Where two parts of a record first differ."""
    if isinstance(recorded, dict) and isinstance(found, dict):
        key = next(key for key in (*found, *recorded) if not same(recorded.get(key), found.get(key)))
        return f"{key}: {difference(recorded.get(key), found.get(key))}"
    if isinstance(recorded, list) and isinstance(found, list) and len(recorded) == len(found):
        return next(difference(a, b) for a, b in zip(recorded, found, strict=True) if not same(a, b))
    recorded, found = ("nothing" if one in (None, "", [], {}) else str(one)[:200] for one in (recorded, found))
    return f"the record has {recorded} in place of {found}"


def summary_faults(sheet: Sheet) -> Iterator[tuple[str, str]]:
    """Each as the part of the record that is wrong, and why."""
    part, steps, outline = sheet.part, sheet.steps, sheet.shared.record
    shown = {*part["main_results"], *outline["working_results"]}
    for name in sorted({*shown, *outline["outputs"]} - set(steps)):
        yield name, "this result has no step"
        return
    whole_ship = [step for step in steps.values() if not split_name(step["name"])[1]]
    checks, limits, assumptions = (
        [step for step in whole_ship if step["role"] == role] for role in ("check", "limit", "assumption")
    )
    derived = _reach(sheet, [*shown, *(step["name"] for step in whole_ship if step["role"] != "input")])
    ends = [*outline["outputs"], *outline["working_results"], *(step["name"] for step in checks)]
    bearing = _reach(sheet, ends, abandoned=False)
    overrides = [step for step in steps.values() if step["source"] == "override"]
    yield from _stray(sheet, derived, overrides)
    for step in (*limits, *checks, *map(sheet.step, outline["outputs"])):
        if step["status"] == "error" or (step.get("refuses") and _outcome(step) == "fail"):
            yield step["name"], "this stops the rules, so they give no verdict for this ship"

    deciding = checks + [steps[name] for name in part["main_results"] if not _is_bounded(steps[name])]
    failed = any(_outcome(step) == "fail" for step in checks)
    undetermined = any(step["status"] == "undetermined" for step in deciding)
    listed = [step for step in whole_ship if step["name"] in derived]
    expected = {
        "overrides": {step["name"]: _value(step) | {"reason": step.get("reason")} for step in overrides},
        "results": {
            step["name"]: _value(step)
            for step in listed
            if (step["role"] == "rule" or step["source"] == "fallback" or step["name"] in shown)
            and (step["status"] == "known" and step["kind"] in ("number", "text", "list"))
        },
        "bounds": {
            step["name"]: {end: step[end] for end in ("at_least", "at_most") if end in step}
            | {"unit": step.get("unit", "")}
            for step in listed
            if _is_bounded(step)
        },
        "checks": {step["name"]: _check(sheet, step) for step in checks},
        "missing": sorted({lack for n in ends if not _is_bounded(steps[n]) for lack in steps[n].get("missing", ())}),
        "defaults": {
            name: _value(step)
            for name, step in steps.items()
            if name in bearing and (step["source"], step["status"]) == ("default", "known")
        },
        "assumptions": [_remark(step, "title") for step in assumptions if step["status"] != "not-applicable"],
        "verdict": "fail" if failed else "undetermined" if undetermined else "pass",
    }
    for word, found in expected.items():
        if not same(part.get(word, {}), found):
            yield word, difference(part.get(word, {}), found)
    warnings = [_remark(step, "message") for step in limits if _outcome(step) == "fail"] + [
        {"name": step["name"], "text": f"The override of {step['name']} bears on no result.", "clause": ""}
        for step in overrides
        if step["name"] not in bearing
    ]
    recorded = [warning for warning in part["warnings"] if not _ABOUT_THE_SHIP.fullmatch(warning["text"])]
    recorded, warnings = (sorted(some, key=lambda one: one["name"]) for some in (recorded, warnings))
    if recorded != warnings:
        yield "warnings", difference(recorded, warnings)


def _stray(sheet: Sheet, derived: set[str], overrides: list[Json]) -> Iterator[tuple[str, str]]:
    """Steps that are there for no reason, and steps that were asked for and are not there."""
    asked = set(sheet.part.get("asked", ()))
    for name in sorted(asked - set(sheet.steps) - {split_name(name)[0] for name in sheet.steps}):
        yield "asked", f"{name} has no step"
    for step in sheet.steps.values():
        if step["role"] == "check":
            names = step.get("working", {}).get("names", {}).values()
            asked |= {*names, *(sheet.shared.list_of.get(name, name) for name in names)}
    roots = [name for name in sheet.steps if name in asked or split_name(name)[0] in asked]
    for name in sorted(set(sheet.steps) - derived - _reach(sheet, [*roots, *(step["name"] for step in overrides)])):
        yield name, "nothing rests on this step"


def condition_faults(record: Json) -> Iterator[tuple[str, str]]:
    """The top of a record repeats the loading condition that governs."""
    conditions = {part.get("condition"): part for part in record["conditions"]}
    if len(conditions) < len(record["conditions"]) or None in conditions or record.get("condition") not in conditions:
        yield "conditions", "each needs a name of its own, and one of them must govern"
        return
    governing = conditions[record["condition"]]
    top = {word: record[word] for word in (*governing, "bounds", "asked") if word in record}
    if not same(top, governing):
        yield "conditions", f"the top of the record is not that of {record['condition']}; {difference(top, governing)}"
    worst = min(record["conditions"], key=_safety)
    if _safety(worst) < _safety(governing):
        yield "conditions", f"{worst['condition']} governs, not {record['condition']}"
    for word in ("rules", "ship", "main_results", "asked"):
        if any(part.get(word) != record.get(word) for part in record["conditions"]):
            yield "conditions", f"they differ in `{word}`"


def _safety(part: Json) -> tuple[int, float]:
    shares = [
        one["margin"] / (max(abs(one.get("left", 0)), abs(one.get("right", 0))) or 1)
        for step in part["steps"]
        for one in step.get("margins", ())
        if "margin" in one
    ]
    return _VERDICTS.index(part["verdict"]), min(shares, default=1.0)
