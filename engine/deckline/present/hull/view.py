"""A hull's tables in the terminal and on a page."""

from functools import partial

import numpy as np
from rich.console import Group

from deckline.analyse.hull_tables import HullTables
from deckline.files.values import split_heading
from deckline.present.console import text
from deckline.present.hull.data import CROSS_CURVES, fixed, loading_text
from deckline.present.sheets import Row, Sheet, sheet_view, status_of

# Each column that is shown, with its heading and its decimals for a ship.
_COLUMNS = {
    "draught": ("Draught", 3),
    "volume": ("Volume", 1),
    "displacement": ("Displ.", 1),
    "lcb": ("LCB", 2),
    "kb": ("KB", 3),
    "waterplane_area": ("Aw", 1),
    "lcf": ("LCF", 2),
    "tonnes_per_cm": ("TPC", 2),
    "km": ("KM", 3),
    "kml": ("KML", 1),
    "block_coefficient": ("Cb", 3),
    "waterplane_coefficient": ("Cw", 3),
}
_MOST_HEELS_ACROSS, _MOST_HEELS_DOWN = 10, 19


def sheets(tables: HullTables, only: str | None = None) -> list[Sheet]:
    makers = {"hydrostatics": _hydrostatics, "kn": _cross_curves, "gz": _righting_arms}
    return [make(tables) for name, make in makers.items() if only in (None, name)]


def _finer(tables: HullTables) -> int:
    """A boat or a model needs more decimals."""
    return 2 if tables.hull.volume < 100 else 0


def _hydrostatics(tables: HullTables) -> Sheet:
    named = {key: split_heading(key) for key in tables.hydrostatics[0]}
    shown = {key: (*_COLUMNS[name], unit or "") for key, (name, unit) in named.items() if name in _COLUMNS}
    rows = [
        Row(
            [fixed(row[key], min(decimals + _finer(tables), 4)) for key, (_, decimals, _) in shown.items()],
            "strong" * (draught == tables.draught),
        )
        for draught, row in zip(tables.draughts, tables.hydrostatics, strict=True)
    ]
    notes = [
        f"Upright on an even keel, in water of {tables.density:g} t/m3. LCB and LCF are forward of the hull's origin.",
        "Cb and Cw are on each waterline's own length and breadth.",
    ]
    units = Row([unit for *_, unit in shown.values()], "minor")
    return Sheet("Hydrostatics", [title for title, *_ in shown.values()], "r" * len(shown), [units, *rows], notes)


def _some_heels(tables: HullTables, most: int) -> tuple[range, list[str]]:
    count = len(tables.heels)
    chosen = range(0, count, int(np.ceil((count - 1) / (most - 1))) or 1)
    return chosen, [f"CSV and JSON hold all {count} heels."] * (len(chosen) < count)


def _cross_curves(tables: HullTables) -> Sheet:
    chosen, more = _some_heels(tables, _MOST_HEELS_ACROSS)
    rows = [
        Row([fixed(mass, 1 + _finer(tables)), *(fixed(kn[n], 3) for n in chosen)])
        for mass, kn in tables.cross_curves.items()
    ]
    headings = ["Displ. [t]", *(f"{tables.heels[n]:g} deg" for n in chosen)]
    return Sheet("Cross curves, KN [m]", headings, "r" * len(headings), rows, [" ".join([CROSS_CURVES, *more])])


def _righting_arms(tables: HullTables) -> Sheet:
    chosen, more = _some_heels(tables, _MOST_HEELS_DOWN)
    rows = [Row([f"{tables.heels[n]:g}", *(fixed(one.gz[n], 3) for one in tables.arms)]) for n in chosen]
    notes = [
        f"{one.name or 'Loading'}: {loading_text(one)}; GM {fixed(one.gm, 3)} m"
        + f", trim {abs(one.trim):.2f} deg by the {'bow' if one.trim > 0 else 'stern'}" * (abs(one.trim) >= 0.005)
        + "."
        for one in tables.arms
    ]
    notes += [" ".join(["Free to trim, and corrected for free surface.", *more])] * bool(tables.arms)
    headings = ["Heel [deg]", *(one.name or "GZ" for one in tables.arms)]
    return Sheet("Righting arms, GZ [m]", headings, "r" * len(headings), rows if notes else [], notes + tables.notes)


def terminal_view(tables: HullTables, only: str | None) -> Group:
    head = [text((tables.name, "bold"))] * bool(tables.name) + [text(f"Hull: {tables.hull}")]
    return Group(*head, *(part for sheet in sheets(tables, only) for part in sheet_view(sheet)))


def page(tables: HullTables) -> str:
    from deckline.present.hull.plots import draw_arms, draw_lines
    from deckline.present.page import render
    from deckline.present.plot_style import inline_svg

    return render(
        "hull.html",
        title=tables.name or "Hydrostatics and stability",
        hull=str(tables.hull),
        lines=inline_svg(partial(draw_lines, tables, False), "Body plan, profile and waterlines", "lines"),
        curves=inline_svg(partial(draw_arms, tables), "Cross curves and righting arms", "arms"),
        sheets=sheets(tables),
        status_of=status_of,
    )
