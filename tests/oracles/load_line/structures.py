"""Regs 31 and 34 to 37: what superstructures and trunks are worth."""

from fractions import Fraction as F

from . import tables
from .profile import STANDARD_AFT, STANDARD_FORWARD, deck_means, mean, standard_ordinates


def length(ship, s):
    """Reg. 34."""
    result = s.length
    if s in ship.enclosed:
        result += F(2, 3) * min(s.get("curved_end_extent", 0), s.breadth / 2)
    if ship.revised:
        result -= s.get("bulkhead_recess_area", 0) / s.breadth
    return max(result, 0)


def counted_trunks(ship):
    """Reg. 36(1)."""
    trunks = [s for s in ship.structures if s.kind == "trunk" and s.tier == 1 and s.breadth >= F("0.6") * ship.breadth]
    return trunks if ship.superstructures else [s for s in trunks if s.length >= F("0.6") * ship.length]


def trunk_height_loss(ship, s):
    """Reg. 36(4) to (6)."""
    if ship.revised and s.data.get("continuous_hatchway"):
        return max(F("0.6"), s.get("stringer_drop"))
    if ship.revised and "coaming_height" in s.data and s.height < s.standard_height:
        return max(F("0.6") - s.get("coaming_height"), 0)
    return s.get("coaming_shortfall", 0)


def height_from_sheer(ship, s):
    """Reg. 35(3) of 2005, taking the mean excess of the half that the structure stands on."""
    if not (ship.revised and ship.flag("sheer_counted_as_height")):
        return 0
    if any(o.fore > F("0.4") * ship.length and o.aft < F("0.6") * ship.length for o in ship.superstructures):
        return 0
    aft, forward = deck_means(ship)
    excess = {
        "poop": aft - mean(standard_ordinates(ship, STANDARD_AFT)),
        "forecastle": forward - mean(standard_ordinates(ship, STANDARD_FORWARD)),
    }
    if sum(excess.values()) <= 0:
        return 0
    return max(excess.get(s.role, F(0)), F(0)) / 1000


def height(ship, s):
    if s.kind == "trunk":
        return max(s.height - trunk_height_loss(ship, s), 0)
    return s.height + height_from_sheer(ship, s)


def height_ratio(ship, s):
    return min(height(ship, s) / s.standard_height, 1)


def effective_length(ship, s):
    """Regs 35 and 36."""
    if s in counted_trunks(ship):
        return s.length * s.breadth / ship.breadth * height_ratio(ship, s)
    if s not in ship.enclosed:
        return F(0)
    counted = length(ship, s)
    if s.kind == "raised_quarterdeck" and s.data.get("intact_front", True):
        counted = min(counted, F("0.6") * ship.length)
    set_in = s.get("set_in_length", s.length) / s.length
    return counted * ((1 - set_in) + set_in * s.breadth / s.hull_breadth) * height_ratio(ship, s)


def total_effective_length(ship, structures):
    return sum((effective_length(ship, s) for s in structures), F(0))


def depth_reduction_share(ship):
    """Reg. 31(2) and (3): the best of the grounds that the ship has."""
    shares = [
        height_ratio(ship, s)
        for s in ship.enclosed
        if s.length >= F("0.6") * ship.length and s.aft <= ship.length / 5 and s.fore >= ship.length * 4 / 5
    ]
    run = ship.enclosed + counted_trunks(ship)
    if sum(s.length for s in run) == ship.length:
        shares.append(sum(s.length * height_ratio(ship, s) for s in run) / ship.length)
    return max(shares, default=0)


def is_detached(ship, bridge):
    ends = [s for s in ship.superstructures if s.kind != "bridge"]
    return bridge.data.get("detached", not any(s.fore == bridge.aft or s.aft == bridge.fore for s in ends))


def deduction_percentage(ship):
    """Reg. 37(2) and (3)."""

    def share(structures):
        return total_effective_length(ship, structures) / ship.length

    covered = share(ship.structures)
    forecastle = share(s for s in ship.enclosed if s.role in ("forecastle", "full"))
    least = F("0.07")
    if ship.type == "A" or (ship.revised and forecastle >= least):
        return tables.interpolate(tables.PERCENTAGE, covered)
    if ship.revised:
        return F(0)

    bridge = share(s for s in ship.enclosed if s.kind == "bridge" and is_detached(ship, s))
    weight = 1 if forecastle > F("0.4") else min(bridge / F("0.2"), 1)
    percentage = (1 - weight) * tables.interpolate(tables.LINE_I, covered)
    percentage += weight * tables.interpolate(tables.LINE_II, covered)
    if forecastle < least:
        percentage -= 5 * (least - forecastle) / least
    return max(percentage, 0)
