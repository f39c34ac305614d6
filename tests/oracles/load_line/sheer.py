"""Reg. 38: the correction for sheer."""

from fractions import Fraction as F

from . import structures
from .profile import STANDARD_AFT, STANDARD_FORWARD, deck_means, mean, standard_ordinates


def end_excess(ship, s):
    """The y of paragraphs (7), (12) and (13), in metres."""
    standard = ship.standard_height
    if not s.enclosed or s.role not in ("poop", "raised_quarterdeck", "forecastle"):
        return 0
    if not (s.fore == ship.length if s.role == "forecastle" else s.aft == 0):
        return 0
    if ship.lecture:
        top = max(o.tier for o in ship.structures if o.kind == s.kind)
        return max(s.end_height - standard, 0) if s.tier == top else 0
    on_full = ship.revised and s.tier == 2 and any(o.role == "full" and o.height >= standard for o in ship.enclosed)
    if s.tier > 1 and not on_full:
        return 0
    if s.role == "raised_quarterdeck":
        return max(s.end_height - standard, 0) if ship.revised else 0
    if s.height >= standard:
        return s.end_height - standard
    return s.end_height - s.height if ship.revised else 0


def credit(ship, s):
    """The s of paragraph (12)."""
    return F(1000, 3) * end_excess(ship, s) * min(structures.length(ship, s) / ship.length, F(1, 2))


def halves(ship):
    """Mean sheer aft and forward, with the credits of paragraphs (5) and (12)."""
    aft, forward = deck_means(ship)
    for s in ship.structures:
        if s.role == "full" and s.enclosed:
            z = 1000 * max(s.height - ship.standard_height, 0)
            gain = mean([z, F("0.444") * z, F("0.111") * z, 0])
            aft, forward = aft + gain, forward + gain
        gain = credit(ship, s) * (1 if ship.lecture else 2)
        if s.role == "forecastle":
            forward += gain
        else:
            aft += gain
    return aft, forward


def midship_cover(ship):
    """The share of an excess that may be deducted."""
    middle, reach = ship.length / 2, ship.length / 10
    share = 0
    for s in ship.enclosed:
        if s.aft <= middle <= s.fore:
            covered = min(s.fore, middle + reach) - max(s.aft, middle - reach)
            share += covered / (2 * reach) * structures.height_ratio(ship, s)
    return share


def calculate(ship):
    aft, forward = halves(ship)
    standard_aft = mean(standard_ordinates(ship, STANDARD_AFT))
    aft_excess = aft - standard_aft
    forward_excess = forward - mean(standard_ordinates(ship, STANDARD_FORWARD))
    if aft_excess > 0 > forward_excess:
        aft_excess = 0
    elif forward_excess > 0 > aft_excess:
        forward_excess *= min(max((aft / standard_aft - F("0.5")) / F("0.25"), 0), 1)
    deficiency = -F(aft_excess + forward_excess) / 2

    enclosed_length = sum(structures.length(ship, s) for s in ship.enclosed)
    covered = structures.total_effective_length(ship, ship.structures) if ship.lecture else enclosed_length
    factor = F("0.75") - covered / (2 * ship.length)
    correction = deficiency * factor
    if deficiency < 0:
        correction = -min(-correction * midship_cover(ship), F("1.25") * ship.length)
    return {
        "enclosed_length": enclosed_length,
        "aft_sheer": aft,
        "forward_sheer": forward,
        "counted_aft_excess": aft_excess,
        "counted_forward_excess": forward_excess,
        "sheer_deficiency": deficiency,
        "sheer_factor": factor,
        "sheer_correction": correction,
    }
