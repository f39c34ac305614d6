"""Draws Wigley III's heave and pitch against Journée's experiments, for the manual.

DECKLINE_BENCHMARK_HULLS=HULLS python tests/benchmarks/wigley_plot.py
"""

import os
import sys
from pathlib import Path

import numpy as np

from deckline.files.disk import replacing
from deckline.naval.seakeeping.responses import GRAVITY, heave_response, motions, pitch_response
from deckline.present.plot_style import COLOURS, MARKS, MUTED, picture, series

ROOT = Path(__file__).parents[2]
WAVES = np.linspace(0.4, 2.1, 200)


def draw(figure, hull, measured):
    figure.set_size_inches(8, 3.3)
    heave, pitch = figure.subplots(1, 2)
    frequencies = np.sqrt(2 * np.pi * GRAVITY / (3 * WAVES))
    for n, froude in enumerate((0, 0.2, 0.3)):
        ship, rows = motions(hull, 0.1875, froude * (3 * GRAVITY) ** 0.5, 0.75), measured[measured["Fn"] == froude]
        heave.plot(WAVES, heave_response(ship)(frequencies), **series(n))
        pitch.plot(WAVES, np.radians(pitch_response(ship)(frequencies)) * GRAVITY / frequencies**2, **series(n))
        # The report gives pitch over 2 pi a / L. Its point at rest in waves of half the length is an outlier.
        waves = rows["lambda_over_L"]
        slopes = np.where((froude == 0) & (waves == 0.5), np.nan, rows["pitch_nd"] * waves)
        marks = {"marker": MARKS[n], "markersize": 4.5, "markerfacecolor": "none"}
        for axes, values in ((heave, rows["heave_over_a"]), (pitch, slopes)):
            axes.plot(waves, values, linestyle="none", color=COLOURS[n], **marks)
        heave.plot([], [], label=f"Fn {froude:g}", **marks, **series(n))
    for axes, title in ((heave, "Heave over wave amplitude"), (pitch, "Pitch over wave slope")):
        axes.set(title=title, xlabel="Wave length over ship length", xlim=WAVES[[0, -1]], ylim=(0, None))
    heave.legend(loc="upper left")
    credit = "Lines: Deckline. Marks: measured by J.M.J. Journée (1992), Delft University of Technology, report 0909."
    figure.supxlabel(credit, fontsize=8.5, color=MUTED)


def main():
    if "DECKLINE_BENCHMARK_HULLS" not in os.environ:
        sys.exit("Name the folder that holds wigley3_journee1992_motions.csv in DECKLINE_BENCHMARK_HULLS.")
    sys.path.insert(0, str(ROOT / "tests"))
    from oracles.hulls import columns, wigley

    measured = columns(Path(os.environ["DECKLINE_BENCHMARK_HULLS"]) / "wigley3_journee1992_motions.csv")
    with replacing(ROOT / "docs/images/wigley-motions.png") as path:
        path.write_bytes(picture(lambda one: draw(one, wigley(), measured), "png"))


if __name__ == "__main__":
    main()
