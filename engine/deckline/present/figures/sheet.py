"""What every kind of figure needs: its values, its labels, and a caption that says what could not be drawn."""

from copy import copy
from typing import Any

import matplotlib
from matplotlib.figure import Figure

from deckline.evaluate.assessment import Assessment
from deckline.evaluate.figure_values import FigureValues, Reading
from deckline.files.problems import listing
from deckline.files.values import format_bounds
from deckline.present.plot_style import Drawing
from deckline.present.wording import SUMMARY_DIGITS, value_text
from deckline.rules.rulebook import FigurePart, FigurePlan

# Inches: the text of an A4 page, so that a figure is printed at the size at which it is drawn.
PAGE_WIDTH = 7.0


class Sheet(FigureValues):
    def __init__(self, assessment: Assessment, plan: FigurePlan) -> None:
        super().__init__(assessment, plan)
        self.plan = plan
        self.remarks: list[str] = []
        self.left_out: dict[str, list[str]] = {}

    def items(self) -> list["Sheet"]:
        """A sheet for each item to which the figure applies, or for the ship. They share one frame."""
        listed, sheets = self.plan.whole.words.get("for_each"), []
        for slot in range(self.count(listed)) if listed else ():
            sheet = copy(self)
            sheet.slot, sheet.remarks, sheet.left_out = slot, [], {}
            sheets.append(sheet)
        return [sheet for sheet in (sheets if listed else [self]) if sheet.applies(self.plan.whole)]

    def heading(self) -> str:
        """The item's number in its list, and what the figure calls it."""
        said = [value_text(one.value, one.unit, SUMMARY_DIGITS) for one in self.of(self.plan.whole, "heading")]
        return "" if self.slot is None else ". ".join(filter(None, [str(self.slot + 1), *said]))

    def is_worst(self) -> bool:
        return any(one.value for one in self.of(self.plan.whole, "worst"))

    def label(self, part: FigurePart) -> str:
        if "label" in part.words:
            return part.words["label"]
        first = next(names[0] for key, names in part.formulas.items() if key != "applies_when")
        named = self.subject(first)
        return str(named.title if named else self.book.definitions[first].cases[0].formula.text)

    def applies(self, part: FigurePart) -> bool | None:
        """None if that cannot be told."""
        for gate in self.of(part, "applies_when"):
            if gate.value is None and gate.status != "not-applicable":
                if part is not self.plan.whole:
                    self.leave_out(part, why_not(gate))
                return None
            return bool(gate.value)
        return True

    def known(self, part: FigurePart, *keys: str) -> list[Any] | None:
        """All the values under these keys, or None if the part cannot be drawn."""
        if not self.applies(part):
            return None
        readings = [reading for key in keys for reading in self.of(part, key)]
        if any(reading.status == "not-applicable" for reading in readings):
            return None
        if unknown := [reading for reading in readings if reading.value is None]:
            self.leave_out(part, why_not(*unknown))
            return None
        return [reading.value for reading in readings]

    def leave_out(self, part: FigurePart, why: str) -> None:
        self.left_out.setdefault(why, []).append(self.label(part))

    def not_drawn(self) -> list[str]:
        return [f"Not drawn ({why}): {'; '.join(dict.fromkeys(labels))}." for why, labels in self.left_out.items()]

    def caption(self) -> str:
        clause = self.plan.whole.words.get("clause")
        sentences = [f"{clause}." if clause else "", self.plan.note, *self.remarks]
        for name in self.plan.whole.formulas.get("values", ()):
            reading, named = self.read(name), self.subject(name)
            if named and reading.status != "not-applicable":
                said = value_text(reading.value, reading.unit, SUMMARY_DIGITS) or why_not(reading)
                sentences.append(f"{named.title}: {said}.")
        return " ".join(filter(None, [*sentences, *self.not_drawn()]))


def why_not(*readings: Reading) -> str:
    first = readings[0]
    if first.fault:
        return f"error: {first.fault}"
    if bounds := format_bounds(first.at_least, first.at_most, first.unit, SUMMARY_DIGITS):
        return f"only known to be {bounds}"
    missing = sorted({name for reading in readings for name in reading.missing})
    return f"undetermined without {listing(missing)}" if missing else first.status.replace("-", " ")


def signed(text: str) -> str:
    """With the minus sign that the axes use."""
    return text.replace("-", "−")


def with_live_text(draw: Drawing, figure: Figure) -> None:
    """Text stays text, to be searched and read aloud. The style's context undoes the settings."""
    matplotlib.rcParams.update({"svg.fonttype": "none", "font.size": 8.5, "hatch.linewidth": 0.5})
    draw(figure)
