"""The tables of a stability booklet, from a ship's hull: hydrostatics, cross curves and righting arms."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from deckline.analyse.sweep import read_values
from deckline.evaluate.assessment import Assessment, assess
from deckline.evaluate.ship import Ship
from deckline.files.problems import BadValueError, error, listing
from deckline.files.units import convert, parse_unit
from deckline.formula.routines.routine import amount
from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.equilibrium import Loading, afloat, afloat_at
from deckline.naval.hull.hydrostatics import hydrostatics
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.waterline import Waterline
from deckline.rules.rulebook import Rulebook

QUESTIONS = Path(__file__).with_suffix(".yaml")
_MOST_VALUES = 200


@dataclass(frozen=True)
class Arms:
    """One loading. `gm` and `gz` are corrected for free surface, and `trim` is in degrees, bow down."""

    name: str
    loading: Loading
    free_surface_correction: float
    trim: float
    gm: float
    gz: list[float]


@dataclass(frozen=True)
class HullTables:
    """`draught` is the summer draught, if it is known. `notes` say what was assumed, and what could not be done."""

    name: str
    hull: Hull
    density: float
    draught: float | None
    draughts: list[float]
    heels: list[float]
    arms: list[Arms]
    notes: list[str]

    @cached_property
    def hydrostatics(self) -> list[dict[str, float]]:
        """Upright on an even keel. The coefficients are on each waterline's own length and breadth."""
        rows = []
        for draught in self.draughts:
            at = hydrostatics(self.hull, Waterline(draught))
            rows.append(
                {
                    "draught [m]": draught,
                    "volume [m3]": at.volume,
                    "displacement [t]": at.volume * self.density,
                    "lcb [m]": at.lcb,
                    "kb [m]": at.kb,
                    "waterplane_area [m2]": at.waterplane_area,
                    "lcf [m]": at.lcf,
                    "tonnes_per_cm [t/cm]": at.waterplane_area * self.density / 100,
                    "km [m]": at.km,
                    "kml [m]": at.kml,
                    "waterline_length [m]": at.length,
                    "waterline_breadth [m]": at.breadth,
                    "wetted_area [m2]": at.wetted_area,
                    "block_coefficient": at.volume / (at.length * at.breadth * draught),
                    "waterplane_coefficient": at.waterplane_area / (at.length * at.breadth),
                }
            )
        return rows

    @cached_property
    def cross_curves(self) -> dict[float, list[float]]:
        """KN by displacement, free to trim, with the weight at the keel below the upright centre of buoyancy."""
        loadings = [Loading(row["displacement [t]"], row["lcb [m]"], 0.0, self.density) for row in self.hydrostatics]
        return {
            one.displacement: [state.kn for state in afloat_at(self.hull, one, self.heels)]
            for one in loadings
            if one.volume < self.hull.volume * (1 - 1e-9)
        }


def hull_tables(book: Rulebook, ship: Ship, conditions: Sequence[Ship], draughts: str | None, heels: str) -> HullTables:
    loaded = [assess(book, one) for one in conditions or [ship]]
    top = Assessment(book, ship)
    hull = top.value("hull")
    if not isinstance(hull, Hull):
        lacking = sorted(set(top.gap(("hull", None)).missing) - {"hull"})
        if lacking:
            raise error(f"no hull can be generated without {listing(lacking)}", hint="Add what is missing to the ship.")
        raise error("the ship has no hull", hint="Add `hull: FILE`, or `generated_hull: yes`.")
    angles = _read(heels, "deg", "--heels")
    if not 0 <= angles[0] <= angles[-1] <= 180:
        raise error("--heels must lie from 0 to 180 deg")
    draught = top.value("draught")
    levels = _read(draughts, "m", "--draughts") if draughts else _round_draughts(hull, draught)
    if levels[0] <= 0:
        raise error("--draughts must lie above the baseline")
    arms, notes = [], []
    for one in loaded:
        where = f" in {one.ship.condition}" if one.ship.condition else ""
        if lacking := [key for key in ("displacement", "kg") if one.value(key) is None]:
            notes.append(f"There are no righting arms{where}, for want of {listing(lacking)}.")
            continue
        try:
            arms.append(_arms(hull, one, angles))
        except NoAnswerError as failure:
            raise error(f"{failure}{where}", hint="Check the displacement and its centre.") from None
        if "lcg" not in one.ship.values:
            notes.append("Where no lcg is stated, the ship is taken to float on an even keel.")
        if "tcg" in one.ship.values:
            notes.append("The righting arms leave out tcg, which the rule sets apply themselves.")
    return HullTables(
        ship.name, hull, top.value("water_density"), draught, levels, angles, arms, list(dict.fromkeys(notes))
    )


def _arms(hull: Hull, one: Assessment, heels: Sequence[float]) -> Arms:
    loading = Loading(*(one.value(key) for key in ("displacement", "lcg", "kg", "water_density")))
    rise, upright = one.value("free_surface_correction"), afloat(hull, loading)
    gz = np.array([state.gz for state in afloat_at(hull, loading, heels)]) - rise * np.sin(np.radians(heels))
    return Arms(one.ship.condition, loading, rise, upright.waterline.trim, upright.gm - rise, gz.tolist())


def _read(text: str, unit: str, option: str) -> list[float]:
    hint = "Write FROM:TO:STEP, or a list with commas."
    try:
        found = read_values(text, amount(unit))
    except BadValueError as fault:
        raise error(f"cannot read {option}: {fault.at(None).message}", hint=hint) from None
    if found is None:
        raise error(f"cannot read `{option} {text}`", hint=hint)
    if len(found[1]) > _MOST_VALUES:
        raise error(f"{option} has more than {_MOST_VALUES} values", hint="Take longer steps.")
    return list(convert(found[1], found[0].unit, parse_unit(unit)).tolist())


def _round_draughts(hull: Hull, summer: Any) -> list[float]:
    """Round figures from light to just below the deck, and the summer draught."""
    depth = float(hull.deck_edge[:, :, 2].min())
    scale = 10 ** np.floor(np.log10(depth / 20))
    step = next(scale * one for one in (1, 2, 2.5, 5, 10) if scale * one >= depth / 20)
    levels = [round(float(step * n), 6) for n in range(1, 21) if 0.15 * depth <= step * n <= 0.95 * depth]
    if summer is not None and summer < depth:
        levels = [one for one in levels if abs(one - summer) > step / 10] + [summer]
    return sorted(levels)
