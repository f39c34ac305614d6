"""A fit as JSON data."""

from dataclasses import asdict
from typing import Any

import numpy as np

from deckline.analyse.fit import Fit
from deckline.evaluate.record import identity


def fit_data(found: Fit) -> dict[str, Any]:
    """Results and residuals are in `unit`. Rows count from 1."""
    residuals = found.residuals
    why = {row: why for why, rows in residuals.left_out.items() for row in rows}

    def ship(row: int) -> dict[str, Any]:
        target, fitted = residuals.target[row], residuals.fitted[row]
        numbers = {"target": target, "fitted": fitted, "residual": np.nan if row in why else fitted - target}
        numbers["weight"] = residuals.weights[row]
        known = {key: float(value) if np.isfinite(value) else None for key, value in numbers.items()}
        return {"row": row + 1, "name": residuals.names[row], **known, "left_out": why.get(row)}

    return {
        "rules": identity(found.book),
        "method": "choice" if found.candidates else "least-squares",
        "result": found.result,
        "unit": found.unit,
        "target": {"title": found.target.title, "computed": found.target.computed},
        "terms": [asdict(term) for term in found.terms],
        "constraints": list(found.constraints),
        "candidates": [{"value": value, "sum_of_squares": total} for value, total in found.candidates],
        "sum_of_squares": residuals.sum_of_squares,
        "degrees_of_freedom": found.degrees_of_freedom,
        "residuals": residuals.summary,
        "used": len(residuals.used),
        "left_out": [{"reason": reason, "count": len(rows)} for reason, rows in residuals.left_out.items()],
        "notices": list(found.notes),
        "worst": [ship(row) for row in residuals.worst()],
        "ships": [ship(row) for row in range(len(residuals.names))],
    }
