"""Sets figures that somebody claims, such as a shipyard's own sheet, beside the steps of a record."""

import re
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from deckline.analyse.verify.arithmetic.sheet import Json, in_working_order
from deckline.analyse.verify.arithmetic.typed import typed_value
from deckline.files.csv_rows import SHEET_FILES, read_sheet, sheet_source
from deckline.files.disk import read_source
from deckline.files.problems import BadValueError, Location, Problem, error, listing, raise_if_any, suggest
from deckline.files.units import convert, parse_unit
from deckline.files.values import (
    format_bounds,
    format_quantity,
    name_and_unit,
    parse_quantity,
    plain_word,
    split_heading,
    split_quantity,
)
from deckline.files.yaml_tree import Map, Text, place, read_yaml

_COLUMNS = ("name", "value", "unit", "tolerance")
_PLUS_OR_MINUS = re.compile(r"±|\+/?-")


@dataclass(frozen=True)
class Claim:
    name: str
    value: str
    unit: str
    tolerance: str
    location: Location | None
    decimal: str | None = None


@dataclass(frozen=True)
class Compared:
    """`rests_on` names the claims that differ among all that this step is worked out from."""

    name: str
    clause: str
    claimed: str
    recorded: str
    tolerance: str
    agrees: bool
    rests_on: tuple[str, ...]


def _shape_of(text: str) -> str | None:
    name = plain_word(name_and_unit(text)[0])
    return "number" if name in ("value", "tolerance") else "text" if name in _COLUMNS else None


def read_claims(path: Path) -> list[Claim]:
    if path.suffix.lower() in SHEET_FILES:
        sheet = read_sheet(sheet_source(path, shape_of=_shape_of), _shape_of)
        header, units = zip(*((plain_word(name), unit) for name, unit in map(name_and_unit, sheet.header)), strict=True)
        if twice := next((name for name in _COLUMNS if header.count(name) > 1), None):
            raise error(f"two columns are headed `{twice}`", sheet.header[0].location, "Keep one.")
        if not {"name", "value"} <= set(header):
            hint = f"Head the columns {listing(_COLUMNS)}. The last two may be left out."
            raise error("the claims need the columns `name` and `value`", sheet.header[0].location, hint)
        rows = [(dict(zip(header, row, strict=True)), row[0].location) for row in sheet.rows]
        headed = dict(zip(header, units, strict=True))
        for row, _ in rows:
            row["unit"] = row.get("unit") or Text(headed["value"] or "", row["value"].location)
            if headed.get("tolerance") and row["tolerance"][-1:].isdigit():
                row["tolerance"] = Text(f"{row['tolerance']} {headed['tolerance']}", row["value"].location)
        return [_claim(row, location, sheet.decimal) for row, location in rows]
    source, problems = read_source(path), list[Problem]()
    root, claims = read_yaml(source, problems), []
    hint = "Write `summer_freeboard: 3077 mm`, or `summer_freeboard: {value: 3077 mm, tolerance: 1 mm}`."
    if not isinstance(root, Map) or not root:
        raise error("the claims should be names with values", Location(source), hint)
    for name, entry in root.items():
        parts = dict(entry) if isinstance(entry, Map) else {"value": entry}
        if "value" in parts and all(key in _COLUMNS[1:] and isinstance(part, Text) for key, part in parts.items()):
            claims.append(_claim({**parts, "name": name}, place(name)))
        else:
            problems.append(Problem(f"cannot read the claim for `{name}`", place(name), hint))
    raise_if_any(problems)
    return claims


def _claim(parts: dict[Any, Any], location: Location | None, decimal: str | None = None) -> Claim:
    name, value, unit, tolerance = (str(parts.get(column, "")) for column in _COLUMNS)
    # `length [m]` has a unit, and `sheer_credit[3]` an item.
    if not re.search(r"\[\d+\]$", name):
        name, headed = split_heading(name)
        unit = unit or headed or ""
    value, *stated = (text.strip() for text in _PLUS_OR_MINUS.split(value, maxsplit=1))
    return Claim(name, value, unit, tolerance or "".join(stated), location, decimal)


def compare_claims(claims: list[Claim], record: Json) -> list[Compared]:
    """In the order of working, so the first that differs is where the two calculations part."""
    steps = {step["name"]: step for step in record["steps"]}
    problems, judged = [], {}
    for claim in claims:
        try:
            step = _step(claim.name, steps)
            if step["name"] in judged:
                raise BadValueError("this is claimed twice", "Keep one.")
            judged[step["name"]] = _judge(claim, step)
        except BadValueError as fault:
            problems.append(fault.at(claim.location, claim.name))
    raise_if_any(problems)
    compared: list[Compared] = []
    behind: dict[str, frozenset[str]] = {}
    for name in in_working_order(steps):
        behind[name] = frozenset().union(*(behind.get(used, ()) for used in steps[name].get("uses", ())))
        if name in judged:
            compared.append(Compared(name, steps[name].get("clause", ""), *judged[name], tuple(sorted(behind[name]))))
            behind[name] |= set() if compared[-1].agrees else {name}
    return compared


def _step(name: str, steps: dict[str, Json]) -> Json:
    found = [steps[name]] if name in steps else [step for step in steps.values() if step.get("symbol") == name]
    if len(found) != 1:
        hint = f"Name one of {listing(step['name'] for step in found[:8])}." if found else suggest(name, steps)
        raise BadValueError("no one step has this name or symbol", hint or "`deckline explain` shows the names.")
    return found[0]


def _judge(claim: Claim, step: Json) -> tuple[str, str, str, bool]:
    """What was claimed, what the record has, the tolerance, and whether they agree."""
    value, unit = step.get("value"), parse_unit(step.get("unit", ""))
    if step["kind"] in ("curve", "model"):
        raise BadValueError(f"a {step['kind']} cannot be claimed", "Claim a figure that is read from it.")
    if step["status"] != "known":
        bounds = format_bounds(step.get("at_least"), step.get("at_most"), unit.name)
        return f"{claim.value} {claim.unit}".strip(), bounds or step["status"], "", claim.value == step["status"]
    if step["kind"] not in ("number", "list") or not isinstance(value, int | float):
        words = ("fail", "pass") if step["role"] in ("check", "limit") else ("no", "yes")
        typed = {"pass": "yes", "fail": "no"}.get(claim.value, claim.value) if isinstance(value, bool) else claim.value
        recorded = words[value] if isinstance(value, bool) else str(value)
        return claim.value, recorded, "", str(typed_value(step | {"typed": typed})) == str(value)
    number, written = split_quantity(claim.value, claim.decimal)
    allowed, allowed_in = split_quantity(claim.tolerance, claim.decimal) if claim.tolerance else (None, None)
    written = written or (parse_unit(claim.unit) if claim.unit else allowed_in)
    parse_quantity(claim.value, unit, written, claim.decimal)  # for its messages about a unit that is wrong or missing
    written = written or unit
    tolerance = (
        _last_digit(claim.value, number) / 2 if allowed is None else convert(allowed, allowed_in or written, written)
    )
    if tolerance < 0:
        raise BadValueError("the tolerance is below zero")
    found = convert(value, unit, written)
    claimed, recorded, within = (format_quantity(one, written.name) for one in (number, found, tolerance))
    return claimed, recorded, within, abs(found - number) <= tolerance + 1e-9 * abs(number)


def _last_digit(text: str, number: float) -> float:
    """What one unit in the last digit written is worth: 0.01 for 12.50, and 1 for 3770."""
    inches = re.search(r"(?:ft|feet|['′’])[\s-]*(\d[\d.]*)", text)
    written = inches[1] if inches else re.findall(r"[\d.,][\d.,' ’]*", text)[0].strip()
    if inches or not number:
        return 10.0 ** -len(written.replace(",", ".").partition(".")[2])
    # Counting significant figures serves whichever marks divide thousands and decimals.
    figures = len(re.sub(r"\D", "", written).lstrip("0"))
    return 10.0 ** (Decimal(repr(float(number))).adjusted() + 1 - figures)
