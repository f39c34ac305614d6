"""Opens a record, which may come from anyone, and checks its form and its digest."""

import hashlib
import json
import math
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator

from deckline.files.bundled import GRAMMAR
from deckline.files.disk import read_source
from deckline.files.problems import Location, error

FORMAT = 1
_HINT = "Make a record with `deckline explain RULES SHIP --json`."


def _number(text: str) -> float:
    if len(text) > 40 or not math.isfinite(number := float(text)):
        raise ValueError(f"{text[:40]} is not a number that a record can hold")
    return int(text) if text.lstrip("-").isdigit() else number


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """With a key given twice, a reader of the file could see one value and the check another."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"the key {key[:40]!r} is given twice")
        found[key] = value
    return found


def read_record(path: Path) -> dict[str, Any]:
    source = read_source(path)
    try:
        record = json.loads(
            source.text, object_pairs_hook=_object, parse_float=_number, parse_int=_number, parse_constant=_number
        )
        fault = form_fault(record)
    except json.JSONDecodeError as failure:
        raise error(f"not valid JSON: {failure.msg}", Location(source, failure.lineno, failure.colno), _HINT) from None
    except ValueError as failure:
        fault = str(failure)
    except RecursionError:
        fault = "it is nested too deeply"
    if fault:
        raise error(f"not a derivation record: {fault}", Location(source), _HINT)
    return record  # type: ignore[no-any-return]


def form_fault(record: Any) -> str:
    """Empty if the record fits its schema."""
    if not isinstance(record, dict) or "steps" not in record:
        return "it has no steps"
    if type(record.get("format")) is int and record["format"] > FORMAT:
        return f"it has format {record['format']}, and this version of Deckline reads format {FORMAT}"
    schema = json.loads((GRAMMAR / "derivation.schema.json").read_text(encoding="utf-8"))
    fault = next(Draft202012Validator(schema).iter_errors(record), None)
    if fault is None:
        return ""
    message = fault.message if len(fault.message) < 160 else f"{fault.message[:60]} ... {fault.message[-90:]}"
    return f"at {fault.json_path[:200]!r}, {message}"


def digest_of(record: dict[str, Any]) -> str:
    content = {key: value for key, value in record.items() if key != "digest"}
    return hashlib.sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
