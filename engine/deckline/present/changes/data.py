"""A diff as JSON data."""

from dataclasses import asdict
from typing import Any

from deckline.analyse.diff.changes import Change, Diff, Line, Part, Reading, Witness
from deckline.evaluate.record import FORMAT, identity, plain


def diff_data(diff: Diff, fleet: dict[str, Any] | None = None) -> dict[str, Any]:
    """`fleet` is the data of a comparison on one."""
    return {
        "format": FORMAT,
        "kind": "diff",
        "old": identity(diff.old),
        "new": identity(diff.new),
        "outcome": diff.outcome,
        "parts": list(map(_part, diff.parts)),
        "fleet": fleet,
    }


def _part(part: Part) -> dict[str, Any]:
    first, last = (day and day.isoformat() for day in part.span)
    return {
        "old": part.old.id,
        "new": part.new.id,
        "keel_laid": {"from": first, "until": last},
        "with_hull": part.with_hull,
        "changes": list(map(_change, part.changes)),
    }


def _change(change: Change) -> dict[str, Any]:
    return {
        "name": change.name,
        "kind": change.kind,
        "outcome": change.outcome,
        "title": change.title,
        "clause": change.clause,
        "old": list(map(_line, change.old)),
        "new": list(map(_line, change.new)),
        "cells": [
            {"keys": list(map(plain, cell.keys)), "column": cell.column, "old": plain(cell.old), "new": plain(cell.new)}
            for cell in change.cells
        ],
        "wording": list(map(asdict, change.wording)),
        "downstream": list(change.downstream),
        "witness": change.witness and _witness(change.witness),
        "remark": change.remark,
    }


def _line(line: Line) -> dict[str, Any]:
    return {"label": line.label, "text": line.text, "when": line.when and line.when.text}


def _witness(witness: Witness) -> dict[str, Any]:
    def side(one: Reading, n: int) -> dict[str, Any]:
        read = {"status": one.status, "value": plain(one.value), "unit": one.unit, "at": one.at}
        return read | {"refused": witness.refused[n], "unknown_keys": list(witness.unknown[n])}

    return {"ship": witness.ship, "name": witness.name, "old": side(witness.old, 0), "new": side(witness.new, 1)}
