"""The routines that measure a hull. An x is forward of its origin, and a height or draught is above its baseline."""

from deckline.formula.kinds import Kind, model
from deckline.formula.routines.routine import Routine, amount, curve

_METRES, _AREA, _VOLUME, _ANGLE = amount("m"), amount("m2"), amount("m3"), amount("deg")
_TAKES = {"hull": model("hull"), "volume": _VOLUME}


def _routine(module: str, usage: str, summary: str, gives: Kind) -> Routine:
    name, _, arguments = usage.removesuffix(")").partition("(")
    takes = tuple(_TAKES.get(argument, _METRES) for argument in arguments.split(", "))
    return Routine(usage, summary, f"hull.{module}.{name}", takes, gives)


ON_HULLS = tuple(
    _routine("measures", *row)
    for row in (
        ("hull_aft_end(hull)", "The least x of the hull", _METRES),
        ("hull_fore_end(hull)", "The greatest x of the hull", _METRES),
        ("section_breadth(hull, x)", "The greatest breadth of a section", _METRES),
        ("deck_height(hull, x)", "The height of the deck at side; not applicable beyond its ends", _METRES),
        ("least_deck_height(hull)", "The height of the deck at side, where it is lowest", _METRES),
        ("greatest_deck_height(hull)", "The height of the deck at side, where it is highest", _METRES),
        ("stem_head_height(hull)", "The height of the deck at its fore end", _METRES),
        ("volume(hull, draught)", "The volume below a level waterline", _VOLUME),
        ("volume_forward(hull, draught, x)", "The part of that volume forward of x", _VOLUME),
        ("buoyancy_centre(hull, draught)", "The x of the centre of that volume", _METRES),
        ("level_draught(hull, volume)", "The draught that displaces a volume on an even keel", _METRES),
        ("waterplane_area(hull, draught)", "The area of a level waterplane", _AREA),
        ("waterplane_area_forward(hull, draught, x)", "The part of that area forward of x", _AREA),
        ("flotation_centre(hull, draught)", "The x of the centre of that area", _METRES),
        ("waterline_aft_end(hull, draught)", "The least x of a level waterline", _METRES),
        ("waterline_fore_end(hull, draught)", "The greatest x of a level waterline", _METRES),
        ("entrance_length(hull, draught)", "From the waterline's fore end to where it is first broadest", _METRES),
        ("side_area(hull, draught)", "The area of the side view above a level waterline", _AREA),
        ("side_area_centre(hull, draught)", "The height of the centre of that area", _METRES),
        ("side_area_between(hull, draught, from, to)", "The side area between two x, up to the deck at side", _AREA),
    )
)

AFLOAT = tuple(
    _routine("afloat", *row)
    for row in (
        ("mean_draught(hull, volume, lcg, kg)", "The draught at the middle of the waterline, upright", _METRES),
        ("metacentre_height(hull, volume, lcg, kg)", "KM, upright", _METRES),
        ("free_trim_kn(hull, volume, lcg, kg)", "The cross curve, to 90 deg", curve("m", "deg")),
        ("deck_edge_heel(hull, volume, lcg, kg)", "The heel at which the deck edge first goes under", _ANGLE),
        (
            "flooding_heel(hull, volume, lcg, kg, x, y, z)",
            "The heel at which a point on the low side goes under; 180 deg if it is dry at 90",
            _ANGLE,
        ),
    )
)
