"""Draws docs/images/roll-study.png. Give it the folder of roll-study, whose finished ships it takes up."""

import sys
from functools import partial
from pathlib import Path

from deckline.analyse.study.journal import Journal
from deckline.analyse.study.reading import find_study, read_study
from deckline.analyse.study.running import run_study
from deckline.present.plot_style import picture
from deckline.present.study.curve_plot import draw_curves

IMAGE = Path(__file__).parents[2] / "docs" / "images" / "roll-study.png"


def main(folder):
    *_, storm = run_study(read_study(find_study("roll-study")), Journal(folder), folder, 2, lambda *_: None)
    IMAGE.write_bytes(picture(partial(draw_curves, storm.curves), "png"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
