"""Generates docs/examples/bow-height-series.csv: `python tests/regulations/bow_height_series.py`.

The layout is that of Report 1270-P, section 4.1. The report's offsets are not at hand, nor its figures of the U/V
number and of L/B against length, so what is marked "chosen" is ours.
"""

import csv
import io
import math
from itertools import product
from pathlib import Path

PATH = Path(__file__).parents[2] / "docs" / "examples" / "bow-height-series.csv"
LABEL = (
    "# Generated ships and not real ones: 15 hull forms at 11 lengths and 12 proportions"
    " laid out like the series of Delft Report 1270-P (2001). See docs/bow-height.md."
)

LENGTHS = (24, 38, 50, 75, 100, 150, 200, 250, 300, 400, 500)
LENGTH_BREADTH = {"low": (3.5, 5.0), "medium": (4.75, 6.25), "high": (6.0, 7.5)}
BREADTH_DRAUGHT = (2.25, 2.75, 3.25, 3.75)
LENGTH_RATIO = 1.015

# Chosen: the U/V numbers of the extreme forms, the draught over the depth, and the length from which L/B rises no more.
U, V = 1.0, 9.0
DRAUGHT_DEPTH = 0.75
SLENDER_FROM = 200

# Name: Cb at the summer draught, and n. The standard ship's Cb is the one that gives 0.68 at 85% of the depth.
PARENTS = {
    "standard": (0.6783, 6.0),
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


def ship(parent, length_bp, band, breadth_draught):
    block, uv_number = PARENTS[parent]
    stretch = 1 if parent == "pontoon" else LENGTH_RATIO
    length = length_bp * stretch
    breadth = round(length_bp / _between(length_bp, LENGTHS[0], SLENDER_FROM, *LENGTH_BREADTH[band]), 2)
    draught = round(breadth / breadth_draught, 2)
    depth = round(draught / DRAUGHT_DEPTH, 2)
    # Chosen: both halves are equally full, and the volume grows with the draught to the power Cwf / Cb.
    waterplane = (uv_number + 75.6 * block + 9) / 85.7
    growth = (0.85 / DRAUGHT_DEPTH) ** (waterplane / block - 1) / stretch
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
        "block_coefficient_at_draught": block,
        "forward_waterplane_coefficient_at_draught": round(waterplane, 4),
        "deck_thickness [mm]": round(_between(length_bp, 24, 300, 6, 20)),
        "sheer": "none",
        "forecastle_length [m]": forecastle_length,
        "forecastle_height [m]": forecastle_height,
        "bow_area [m2]": round(0.15 * length * (depth - draught) + forecastle_length * forecastle_height, 1),
    }


def text():
    ships = [ship(*point) for point in product(PARENTS, LENGTHS, LENGTH_BREADTH, BREADTH_DRAUGHT)]
    stream = io.StringIO()
    writer = csv.DictWriter(stream, ships[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(ships)
    return f"{LABEL}\n{stream.getvalue()}"


if __name__ == "__main__":
    PATH.write_text(text(), encoding="utf-8", newline="\n")
