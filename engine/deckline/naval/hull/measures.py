"""Single figures of a hull, upright and on an even keel, as formulas ask for them."""

from functools import lru_cache

import numpy as np

from deckline.naval.answers import NoAnswerError
from deckline.naval.hull.clipping import immersion
from deckline.naval.hull.hydrostatics import Hydrostatics, breadth_at, depth_at, forward_of, hydrostatics, side_above
from deckline.naval.hull.mesh import Hull
from deckline.naval.hull.waterline import Waterline

_STRIPS = 60


def hull_aft_end(hull: Hull) -> float:
    return float(hull.bounds[0, 0])


def hull_fore_end(hull: Hull) -> float:
    return float(hull.bounds[1, 0])


def section_breadth(hull: Hull, x: float) -> float:
    return breadth_at(hull, x)


def deck_height(hull: Hull, x: float) -> float | None:
    try:
        return depth_at(hull, x)
    except NoAnswerError:
        return None


def least_deck_height(hull: Hull) -> float:
    return float(hull.deck_edge[:, :, 2].min())


def greatest_deck_height(hull: Hull) -> float:
    return float(hull.deck_edge[:, :, 2].max())


def stem_head_height(hull: Hull) -> float:
    return float(hull.deck_edge[:, -1, 2].min())


def _level(hull: Hull, draught: float) -> Hydrostatics:
    return hydrostatics(hull, Waterline(draught))


def volume(hull: Hull, draught: float) -> float:
    return _level(hull, draught).volume


def volume_forward(hull: Hull, draught: float, x: float) -> float:
    _level(hull, draught)  # refuses a waterline that misses the hull
    return forward_of(hull, Waterline(draught), x).volume


def buoyancy_centre(hull: Hull, draught: float) -> float:
    return _level(hull, draught).lcb


@lru_cache(maxsize=256)
def level_draught(hull: Hull, displaced: float) -> float:
    from scipy.optimize import brentq

    if not 0 < displaced < hull.volume:
        raise NoAnswerError(f"the hull cannot float displacing {displaced:.6g} m3, for it holds {hull.volume:.6g} m3")
    low, high = hull.bounds[:, 2]
    return float(brentq(lambda z: immersion(hull, Waterline(z)).volume - displaced, low, high + 1e-6, xtol=1e-12))


def waterplane_area(hull: Hull, draught: float) -> float:
    return _level(hull, draught).waterplane_area


def waterplane_area_forward(hull: Hull, draught: float, x: float) -> float:
    _level(hull, draught)
    return forward_of(hull, Waterline(draught), x).waterplane_area


def flotation_centre(hull: Hull, draught: float) -> float:
    return _level(hull, draught).lcf


def waterline_aft_end(hull: Hull, draught: float) -> float:
    return _level(hull, draught).aft_end


def waterline_fore_end(hull: Hull, draught: float) -> float:
    return _level(hull, draught).fore_end


def entrance_length(hull: Hull, draught: float) -> float:
    return _level(hull, draught).entrance


def side_area(hull: Hull, draught: float) -> float:
    return side_above(hull, Waterline(draught)).area


def side_area_centre(hull: Hull, draught: float) -> float:
    if not (profile := side_above(hull, Waterline(draught))).area:
        raise NoAnswerError("no part of the hull is above the waterline")
    return profile.z


def side_area_between(hull: Hull, draught: float, aft: float, fore: float) -> float:
    """Camber and coamings show in the side view, so what stands above the deck at side is taken off, strip by strip."""
    if fore <= aft:
        return 0.0
    width, above_deck = (fore - aft) / _STRIPS, 0.0
    for x in aft + width * (np.arange(_STRIPS) + 0.5):
        if (deck := deck_height(hull, x)) is not None and len(section := hull.section(x)):
            above_deck += width * max(0.0, float(section[:, :, 1].max()) - max(deck, draught))
    return max(0.0, side_above(hull, Waterline(draught), aft, fore).area - above_deck)
