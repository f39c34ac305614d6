"""A hull's tables as CSV and JSON. The curves are in the form that `kn_curve` and `gz_curve` read."""

from collections.abc import Iterable, Sequence
from typing import Any

from deckline.analyse.hull_tables import Arms, HullTables
from deckline.files.csv_comments import comment_lines
from deckline.files.values import split_heading

CROSS_CURVES = "Free to trim, with the weight at the keel below the upright centre of buoyancy."


def fixed(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def loading_text(arms: Arms) -> str:
    loading = arms.loading
    return (
        f"{loading.displacement:.6g} t, KG {loading.kg:.3f} m, LCG {fixed(loading.lcg, 3)} m, "
        f"free surface correction {arms.free_surface_correction:.3f} m"
    )


def csv_text(tables: HullTables, table: str) -> str:
    """`table` is hydrostatics, kn, or gz for the first loading."""
    rows: Iterable[Sequence[float]]
    if table == "kn":
        about, headings = CROSS_CURVES, ["displacement [t]", "heel [deg]", "kn [m]"]
        rows = [
            (mass, *pair) for mass, kn in tables.cross_curves.items() for pair in zip(tables.heels, kn, strict=True)
        ]
    elif table == "gz":
        about, headings = f"Free to trim, at {loading_text(tables.arms[0])}.", ["heel [deg]", "gz [m]"]
        rows = zip(tables.heels, tables.arms[0].gz, strict=True)
    else:
        about, headings = "Upright on an even keel.", list(tables.hydrostatics[0])
        rows = [list(row.values()) for row in tables.hydrostatics]
    lines = [*comment_lines(f"Hull: {tables.hull}\nIn water of {tables.density:g} t/m3. {about}"), ",".join(headings)]
    return "\n".join(lines + [",".join(fixed(one, 6).rstrip("0").rstrip(".") for one in row) for row in rows]) + "\n"


def hull_data(tables: HullTables) -> dict[str, Any]:
    units = dict(map(split_heading, tables.hydrostatics[0]))
    more = dict.fromkeys(("kn", "gz", "kg", "lcg", "gm", "free_surface_correction"), "m")
    return {
        "format": 1,
        "hull": str(tables.hull),
        "units": {key: unit or "" for key, unit in units.items()} | more | {"heels": "deg", "water_density": "t/m3"},
        "water_density": tables.density,
        "hydrostatics": [dict(zip(units, row.values(), strict=True)) for row in tables.hydrostatics],
        "heels": tables.heels,
        "cross_curves": [{"displacement": mass, "kn": kn} for mass, kn in tables.cross_curves.items()],
        "righting_arms": [
            {
                "condition": one.name,
                "displacement": one.loading.displacement,
                "kg": one.loading.kg,
                "lcg": one.loading.lcg,
                "free_surface_correction": one.free_surface_correction,
                "gm": one.gm,
                "gz": one.gz,
            }
            for one in tables.arms
        ],
        "notices": tables.notes,
    }
