"""The order of work, from the table of Reg. 28 to the lines of Regs 40 and 45."""

from fractions import Fraction as F
from math import floor

from . import bow, sheer, structures, tables


def nearest(millimetres):
    return floor(millimetres + F(1, 2))


def depth_for_freeboard(ship):
    depth = ship.get("moulded_depth") + ship.get("deck_thickness")
    if ship.revised:
        return depth
    exposed = ship.length - sum(structures.length(ship, s) for s in ship.superstructures)
    return depth + ship.get("sheathing_thickness", 0) * exposed / ship.length


def cover_increase(ship):
    if ship.covers == "portable" or (ship.covers == "ungasketed" and ship.revised):
        if ship.length > 200:
            return 1000 * ship.get("assigned_cover_increase")
        return tables.interpolate(tables.COVER_INCREASE, ship.length)
    return 0


def depth_correction(ship, depth):
    correction = (depth - ship.length / 15) * (ship.length / F("0.48") if ship.length < 120 else 250)
    if correction >= 0:
        return correction
    return 0 if ship.lecture else correction * structures.depth_reduction_share(ship)


def recess_correction(ship, freeboard):
    if not (ship.revised and ship.get("recess_volume")):
        return 0
    with_recess = freeboard + 1000 * ship.get("recess_volume") / ship.get("waterplane_area_85")
    if "recess_bottom_freeboard" in ship.data:
        with_recess = min(with_recess, 1000 * ship.get("recess_bottom_freeboard"))
    return max(with_recess - freeboard, 0)


def corrections(ship):
    """Regs 27 to 38."""
    length = ship.length
    depth = depth_for_freeboard(ship)
    # The lecture's table is the Convention's, 13 rows out of step.
    a, b = tables.type_a(length), tables.type_b(length - 13 if ship.lecture else length)
    tabular = a if ship.type == "A" else b
    reduction = {"B-60": F("0.6"), "B-100": 1}.get(ship.type, 0) * (b - a)
    covers = cover_increase(ship)

    without_trunks = structures.total_effective_length(ship, ship.superstructures)
    short = 0
    if ship.type != "A" and length <= 100:
        short = F("7.5") * (100 - length) * max(F("0.35") - without_trunks / length, 0)
    cb = max(ship.cb, F("0.68"))
    fullness = ((min(cb, 1) if ship.revised else cb) + F("0.68")) / F("1.36")
    start = tabular - reduction + covers + short

    full = tables.interpolate(tables.FULL_DEDUCTION, length)
    percentage = structures.deduction_percentage(ship)
    r = {
        "length": length,
        "draught_85": ship.d1,
        "block_coefficient_85": ship.cb,
        "depth_for_freeboard": depth,
        "assigned_type": ship.type,
        "tabular_freeboard": tabular,
        "type_reduction": reduction,
        "cover_increase": covers,
        "type_correction": covers - reduction,
        "short_ship_increase": short,
        "block_coefficient_factor": fullness,
        "block_coefficient_correction": start * fullness - start,
        "depth_correction": depth_correction(ship, depth),
        "standard_superstructure_height": ship.standard_height,
        "superstructure_effective_length": without_trunks,
        "total_effective_length": structures.total_effective_length(ship, ship.structures),
        "full_deduction": full,
        "deduction_percentage": percentage,
        "superstructure_deduction": full * F(percentage, 100),
        "barge_factor": F("0.75") if ship.unmanned_barge and ship.flag("small_deck_openings_only") else 1,
        **sheer.calculate(ship),
    }
    if ship.revised and ship.cwf is not None:
        r["forward_waterplane_coefficient_85"] = ship.cwf
    for place, s in enumerate(ship.structures, 1):
        r[f"rule_length[{place}]"] = structures.length(ship, s)
        r[f"counted_height[{place}]"] = structures.height(ship, s)
        r[f"effective_length[{place}]"] = structures.effective_length(ship, s)
        r[f"sheer_credit[{place}]"] = sheer.credit(ship, s)

    freeboard = start * fullness + r["depth_correction"] - r["superstructure_deduction"] + r["sheer_correction"]
    recess = recess_correction(ship, freeboard)
    if ship.revised:
        r["recess_correction"] = recess
    r["corrected_freeboard"] = (freeboard + recess) * r["barge_factor"]
    tight = ship.covers == "weathertight" or (ship.covers == "pontoon" and not ship.revised)
    r["minimum_freeboard"] = 50 if tight else 150
    return r


def reserve_buoyancy(ship, r):
    """Reg. 39(5)."""
    if not ship.revised or ship.type == "A" or ship.flag("tanker") or ship.unmanned_barge:
        return
    freeboard = (r["tabular_freeboard"] - r["type_reduction"]) * r["block_coefficient_factor"] + r["depth_correction"]
    r["reserve_buoyancy_freeboard"] = freeboard
    r["required_bow_area"] = (F("0.15") * freeboard + 4 * (ship.length / 3 + 10)) * ship.length / 1000
    if "bow_area" in ship.data:
        r["reserve_buoyancy"] = ship.get("bow_area") >= r["required_bow_area"]


def lines(ship, r, required, prefix, winter_divisor):
    """Add the seasonal lines that follow from a summer freeboard, and return its draught in metres."""
    offset = 1000 * ship.get("deck_line_offset", 0)
    summer = nearest(required + offset)
    draught = F(1000 * r["depth_for_freeboard"] + offset - summer)
    tropical = nearest(max(summer - draught / 48, r["minimum_freeboard"] + offset))
    displacement = ship.get("timber_displacement" if prefix else "summer_displacement")
    allowance = draught / 48 if displacement is None else displacement / (4 * ship.get(f"{prefix}tonnes_per_cm"))
    r[f"{prefix}summer_freeboard"] = summer
    r[f"{prefix}tropical_freeboard"] = tropical
    r[f"{prefix}winter_freeboard"] = nearest(summer + draught / winter_divisor)
    r[f"{prefix}fresh_water_allowance"] = allowance
    r[f"{prefix}fresh_water_freeboard"] = nearest(summer - allowance)
    r[f"{prefix}tropical_fresh_water_freeboard"] = nearest(tropical - allowance)
    return draught / 1000


def timber(ship, r):
    """Regs 43 and 45."""
    covered = r["total_effective_length"] / ship.length
    r["timber_deduction"] = r["full_deduction"] * tables.interpolate(tables.TIMBER_PERCENTAGE, covered) / 100
    freeboard = (r["tabular_freeboard"] + r["cover_increase"] + r["short_ship_increase"]) * r[
        "block_coefficient_factor"
    ]
    freeboard += r["depth_correction"] - r["timber_deduction"] + r["sheer_correction"] + r.get("recess_correction", 0)
    r["timber_corrected_freeboard"] = freeboard = freeboard * r["barge_factor"]
    r["timber_draught"] = lines(ship, r, max(freeboard, r["minimum_freeboard"]), "timber_", 36)
    r["timber_winter_north_atlantic_freeboard"] = r["winter_north_atlantic_freeboard"]
    if ship.revised and ship.type != "B":
        r["timber_winter_freeboard"] = min(r["timber_winter_freeboard"], r["winter_freeboard"])

    standard = ship.standard_height
    r["timber_forecastle"] = any(
        s in ship.enclosed and s.height >= standard and s.length >= F("0.07") * ship.length
        for s in bow.tiers_at_stem(ship)
    )
    if ship.length < 100:
        aft = [s for s in ship.enclosed if s.role in ("poop", "raised_quarterdeck", "full")]
        r["timber_poop"] = any(
            s.height + (s.get("deckhouse_height", 0) if s.kind == "raised_quarterdeck" else 0) >= standard for s in aft
        )


def calculate(ship):
    r = corrections(ship)
    reserve_buoyancy(ship, r)

    requirements = {"corrected freeboard": r["corrected_freeboard"], "least freeboard": r["minimum_freeboard"]}
    if not ship.unmanned_barge:
        height, rise = bow.minimum_height(ship, r["depth_for_freeboard"]), bow.deck_rise(ship)
        if height is None or rise is None:
            return r
        r["minimum_bow_height"], r["bow_deck_rise"] = height, rise
        requirements["bow height"] = r["bow_height_freeboard"] = height - rise - 500 * ship.get("trim", 0)
    r["governing_requirement"] = max(requirements, key=requirements.get)

    r["maximum_draught"] = lines(ship, r, max(requirements.values()), "", 48)
    r["winter_north_atlantic_freeboard"] = r["winter_freeboard"] + (50 if ship.length <= 100 else 0)
    if "draught" in ship.data:
        r["draught_margin"] = 1000 * (r["maximum_draught"] - ship.get("draught"))
        r["draught_within_load_line"] = r["draught_margin"] >= 0
    if ship.flag("timber"):
        timber(ship, r)
    return r
