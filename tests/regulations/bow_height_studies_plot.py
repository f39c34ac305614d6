"""Draws docs/images/bow-height-studies.png. Give it the folders of netherlands-study and china-study."""

import sys
from pathlib import Path

import numpy as np
import polars as pl

import deckline
from deckline.present.plot_style import COLOURS, WIDTH, picture, series

IMAGE = Path(__file__).parents[2] / "docs" / "images" / "bow-height-studies.png"
LENGTHS = np.linspace(24, 400, 189)
SPEEDS = {"at_rest": "At rest", "under_way": "Fn 0.1"}


def standard_heights(rules, lengths=LENGTHS):
    """In metres, for the standard ship of section 3.4.1."""
    form = {"block_coefficient_at_draught": 0.68, "forward_waterplane_coefficient_at_draught": 0.7749}
    ships = {"length_bp": lengths, "draught": lengths / 19.4, **form}
    return deckline.load(rules).evaluate_fleet(ships)["minimum_bow_height"] / 1000


def draw_formulas(axes, title, published, folder):
    lines = {
        "Published": published,
        "Refitted": folder / "formula.yaml",
        "Calibrated": folder / "calibrated-formula.yaml",
    }
    for number, (name, rules) in enumerate(lines.items()):
        axes.plot(LENGTHS, standard_heights(rules), label=name, **series(number))
    axes.set(title=title, ylabel="Bow height of the standard ship [m]", ylim=(0, 8))


def draw_probabilities(axes, folder):
    ships = pl.read_csv(folder / "level-at-rest.csv")
    lengths = np.linspace(24, 500, 239)
    for (speed, name), colour in zip(SPEEDS.items(), COLOURS[3:], strict=False):
        axes.plot(ships["length_bp [m]"], ships[f"probability_{speed} [%]"], ".", ms=3, color=colour)
        for rules, kind, dashes in (
            ("wetness-ltp", "report", "-"),
            (folder / "level-under-way.yaml", "calibrated", "--"),
        ):
            line = deckline.load(rules).evaluate_fleet({"length_bp": lengths})[f"accepted_probability_{speed}"]
            axes.plot(lengths, line, dashes, color=colour, label=f"{name}, {kind}")
    axes.set(title="Dutch probabilities", ylabel="Probability at the 1966 bow height [%]", ylim=(0, None))


def main(dutch, china):
    def draw(figure):
        figure.set_size_inches(WIDTH, 3.8)
        panels = figure.subplots(1, 3)
        draw_formulas(panels[0], "China", "bow-height-china-d", china)
        draw_formulas(panels[1], "The Netherlands", "bow-height-netherlands-d", dutch)
        draw_probabilities(panels[2], dutch)
        for axes in panels:
            axes.set_xlabel("Length [m]")
            axes.legend()

    IMAGE.write_bytes(picture(draw, "png"))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
