"""Generates docs/examples/bow-height-series.csv: `python tests/regulations/bow_height_series.py`.

The layout is that of Report 1270-P, section 4.1. The report's offsets are not at hand, nor its figures of the U/V
number and of L/B against length, so what is marked "chosen" is ours.
"""

import csv
import io
import math
from itertools import product
from pathlib import Path

import numpy as np

import deckline

PATH = Path(__file__).parents[2] / "docs" / "examples" / "bow-height-series.csv"
LABEL = (
    "# Generated ships and not real ones: 15 hull forms at 11 lengths and 12 proportions"
    " laid out like the series of Delft Report 1270-P (2001). See docs/bow-height.md."
)

LENGTHS = (24, 38, 50, 75, 100, 150, 200, 250, 300, 400, 500)
LENGTH_BREADTH = {"low": (3.5, 5.0), "medium": (4.75, 6.25), "high": (6.0, 7.5)}
BREADTH_DRAUGHT = (2.25, 2.75, 3.25, 3.75)
LENGTH_RATIO = 1.015

# Chosen: the U/V numbers of the extreme forms, the step of the depth in m, and the length from which L/B rises no more.
U, V = 1.0, 9.0
DEPTH_STEP = 0.05
SLENDER_FROM = 200

# Cb and n at the summer draught, but the standard ship's Cb is at 85% of the depth.
PARENTS = {
    "standard": (0.68, 6.0),
    "A1": (0.70, U),
    "A2": (0.70, V),
    "A3": (0.80, U),
    "A4": (0.80, V),
    "A5": (0.90, U),
    "B1": (0.55, U),
    "B2": (0.55, V),
    "B3": (0.65, U),
    "B4": (0.65, V),
    "B5": (0.75, U),
    "B6": (0.75, V),
    "B7": (0.85, U),
    "B8": (0.85, V),
    "pontoon": (1.0, 1.1),
}


def _between(x, x0, x1, y0, y1):
    return y0 + (y1 - y0) * min(max((x - x0) / (x1 - x0), 0), 1)


def _form(block, uv_number, draught_ratio, stretch):
    """Cwf at the summer draught, and the factor that takes both coefficients to 85% of the depth.

    Chosen: both halves are equally full, and the volume grows with the draught to the power Cwf / Cb.
    """
    waterplane = (uv_number + 75.6 * block + 9) / 85.7
    return waterplane, draught_ratio ** (waterplane / block - 1) / stretch


def ship(parent, length_bp, band, breadth_draught, steps):
    """One row, with its depth so many steps above its draught."""
    block, uv_number = PARENTS[parent]
    stretch = 1 if parent == "pontoon" else LENGTH_RATIO
    length = length_bp * stretch
    breadth = round(length_bp / _between(length_bp, LENGTHS[0], SLENDER_FROM, *LENGTH_BREADTH[band]), 2)
    draught = round(breadth / breadth_draught, 2)
    depth = round((math.floor(round(draught / DEPTH_STEP, 6)) + steps) * DEPTH_STEP, 2)
    hull = uv_number, 0.85 * depth / draught, stretch
    for _ in range(8 if parent == "standard" else 0):
        block = PARENTS[parent][0] / _form(block, *hull)[1]
    waterplane, growth = _form(block, *hull)
    # The report's 0.07 Lpp would be too short to count under Reg. 39(2).
    forecastle_length = math.ceil(round(7 * length, 6)) / 100
    forecastle_height = math.ceil(round(100 * _between(length, 75, 125, 1.8, 2.3), 6)) / 100
    return {
        "name": f"{parent}-{length_bp}-{band}-{breadth_draught}",
        "parent": parent,
        "sections": "box" if parent == "pontoon" else "U" if uv_number == U else "V",
        "type": "B",
        "length [m]": round(length, 3),
        "length_bp [m]": length_bp,
        "breadth [m]": breadth,
        "moulded_depth [m]": depth,
        "draught [m]": draught,
        "block_coefficient_85": round(block * growth, 4),
        "forward_waterplane_coefficient_85": round(waterplane * growth, 4),
        "block_coefficient_at_draught": round(block, 4),
        "forward_waterplane_coefficient_at_draught": round(waterplane, 4),
        "deck_thickness [mm]": round(_between(length_bp, 24, 300, 6, 20)),
        "sheer": "none",
        "forecastle_length [m]": forecastle_length,
        "forecastle_height [m]": forecastle_height,
        "bow_area [m2]": round(0.15 * length * (depth - draught) + forecastle_length * forecastle_height, 1),
    }


def shallowest_ships():
    """Each with the least depth that meets the 1966 Convention and has the reserve buoyancy of 2005, by bisection.

    So a ship that fails a later edition fails it on bow height.
    """
    points = list(product(PARENTS, LENGTHS, LENGTH_BREADTH, BREADTH_DRAUGHT))
    old, new = deckline.load("icll-1966"), deckline.load("icll-2005")
    too_few = np.zeros(len(points), int)
    enough = np.array([math.ceil(1.2 * ship(*point, 0)["draught [m]"] / DEPTH_STEP) for point in points])

    def ships(steps):
        return [ship(*point, int(count)) for point, count in zip(points, steps, strict=True)]

    while (enough - too_few > 1).any():
        middle = (too_few + enough) // 2
        rows = ships(middle)
        columns = {key: np.array([row[key] for row in rows]) for key in rows[0]}
        passes = old.evaluate_fleet(columns).verdicts == "pass"
        passes &= new.evaluate_fleet(columns).checks["reserve_buoyancy"] == "pass"
        too_few, enough = np.where(passes, too_few, middle), np.where(passes, middle, enough)
    return ships(enough)


def text():
    ships = shallowest_ships()
    stream = io.StringIO()
    writer = csv.DictWriter(stream, ships[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(ships)
    return f"{LABEL}\n{stream.getvalue()}"


if __name__ == "__main__":
    PATH.write_text(text(), encoding="utf-8", newline="\n")
