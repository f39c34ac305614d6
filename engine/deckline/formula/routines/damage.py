"""The routines of subdivision and flooding.

x runs forward of the hull's origin, y to starboard and z up from the keel. A limit that lies outside the hull, such as
1000 m, means "to the shell". A rule file chains the routines like this:

    inputs:
      damage_cases: {fallback: group_count(groups)}
    rules:
      room:
        for_each: compartments
        formula: space(name, aft, forward, port, starboard, bottom, top, permeability)
      layout:
        formula: subdivision(hull, together(bulkhead.x), together(room), 0.95)
      groups:
        formula: groups_by_length(layout, 0.15 * L, B / 2, inner_bottom)
      group:
        for_each: damage_cases
        formula: group_at(groups, position(damage_cases))
      damaged:
        for_each: damage_cases
        formula: flooded(hull, group, displacement, lcg, 0 m, kg, water_density)
      damaged_gz:
        for_each: damage_cases
        applies_when: floats(damaged)
        along: heel [deg]
        unit: m
        formula: flooded_gz(damaged)

`together(group)` over a list is a set of groups too. Heel is positive toward the list. Whatever is asked of a ship that
does not float is not applicable, and so is what is asked of the resting place of one that capsizes.
"""

from deckline.formula.kinds import FLAG, Kind, model, several
from deckline.formula.routines.routine import Routine, amount, curve

_M, _DEG, _PLAIN, _TEXT = amount("m"), amount("deg"), amount(), Kind("text")
_HULL, _SPACE, _LAYOUT = model("hull"), model("space"), model("subdivision")
_GROUP, _SHIP = model("group of spaces"), model("flooded ship")
_GROUPS = several(_GROUP)
_LOADING = (amount("t"), _M, _M, _M, amount("t/m3"))


def _in(module: str, usage: str, summary: str, takes: tuple[Kind, ...], gives: Kind) -> Routine:
    return Routine(usage, summary, f"damage.{module}.{usage.partition('(')[0]}", takes, gives)


ON_SUBDIVISION = (
    _in(
        "spaces",
        "space(name, aft, forward, port, starboard, bottom, top, permeability)",
        "The part of a hull inside a box. Its port and starboard limits are values of y.",
        (_TEXT, *[_M] * 6, _PLAIN),
        _SPACE,
    ),
    _in(
        "spaces",
        "subdivision(hull, bulkheads, spaces, permeability)",
        "A hull divided by main transverse bulkheads. What no space covers floods with the permeability given.",
        (_HULL, several(_M), several(_SPACE), _PLAIN),
        _LAYOUT,
    ),
    _in(
        "groups",
        "groups_by_length(subdivision, length, penetration, inner_bottom)",
        "Every group that an opening up to this long and this far in from either side can flood. A bulkhead just at "
        "the penetration holds. Decks no higher than `inner_bottom` may hold or not.",
        (_LAYOUT, _M, _M, _M),
        _GROUPS,
    ),
    _in(
        "groups",
        "groups_by_count(subdivision, count, penetration, inner_bottom)",
        "The same for an opening into up to this many adjacent main compartments",
        (_LAYOUT, _PLAIN, _M, _M),
        _GROUPS,
    ),
    _in(
        "groups",
        "group_named(subdivision, name, spaces)",
        "A group under a name of its own, from a text that names spaces with commas between them",
        (_LAYOUT, _TEXT, _TEXT),
        _GROUP,
    ),
    _in(
        "groups",
        "group_between(subdivision, aft, forward)",
        "Every space that lies at least partly between two places, from shell to shell",
        (_LAYOUT, _M, _M),
        _GROUP,
    ),
    _in("groups", "group_with(group, group)", "The spaces of two groups, flooded together", (_GROUP, _GROUP), _GROUP),
    _in("groups", "groups_joined(groups, groups)", "The distinct groups of two sets", (_GROUPS, _GROUPS), _GROUPS),
    _in("groups", "group_count(groups)", "How many groups a set has", (_GROUPS,), _PLAIN),
    _in("groups", "group_at(groups, position)", "One group of a set; the first is 1", (_GROUPS, _PLAIN), _GROUP),
    _in("groups", "group_name(group)", "Its name, or the names of its spaces", (_GROUP,), _TEXT),
    _in("groups", "group_aft(group)", "Where it ends aft", (_GROUP,), _M),
    _in("groups", "group_forward(group)", "Where it ends forward", (_GROUP,), _M),
)

ON_FLOODING = (
    _in(
        "flooding",
        "flooded(hull, group, displacement, lcg, tcg, kg, density)",
        "A ship that has lost a group's buoyancy, free to sink, trim and heel",
        (_HULL, _GROUP, *_LOADING),
        _SHIP,
    ),
    _in("flooding", "floats(flooded)", "No if it sinks, bodily or by plunging", (_SHIP,), FLAG),
    _in("flooding", "plunges(flooded)", "Yes if it has buoyancy enough, but goes down by one end", (_SHIP,), FLAG),
    _in("flooding", "capsizes(flooded)", "Yes if it floats, but comes to rest at no heel under 90 deg", (_SHIP,), FLAG),
    _in(
        "flooding",
        "flooded_gz(flooded)",
        "Its righting arms with free trim, from -90 to 90 deg",
        (_SHIP,),
        curve("m", "deg"),
    ),
    _in("flooding", "flooded_heel(flooded)", "The list or loll at which it rests", (_SHIP,), _DEG),
    _in("flooding", "flooded_side(flooded)", 'The side of positive heel: "port" or "starboard"', (_SHIP,), _TEXT),
    _in("flooding", "flooded_trim(flooded)", "Its angle of trim at rest, positive by the bow", (_SHIP,), _DEG),
    _in(
        "flooding",
        "flooded_draught(flooded, x, heel)",
        "The height of the water above the keel on the centreline, at a place and a heel",
        (_SHIP, _M, _DEG),
        _M,
    ),
    _in(
        "clearances",
        "deck_clearance(flooded, deck, heel)",
        "The least height of the deck at side above the water. `deck` is its height, or more for the hull's own deck.",
        (_SHIP, _M, _DEG),
        _M,
    ),
    _in(
        "clearances",
        "immersion_heel(flooded, x, y, z)",
        "The least heel at which a point, or its twin on the other side, is under water; 90 deg if it never is",
        (_SHIP, _M, _M, _M),
        _DEG,
    ),
    _in("clearances", "flooded_side_area(flooded)", "The hull's side area above the water", (_SHIP,), amount("m2")),
    _in("clearances", "flooded_side_lever(flooded)", "From half the draught up to that area's centre", (_SHIP,), _M),
    _in(
        "limits",
        "highest_water(hull, groups, x, displacement, lcg, tcg, kg, density)",
        "The greatest upright draught at a bulkhead, among the groups that end there; not applicable if none does, "
        "or if one sinks the ship",
        (_HULL, _GROUPS, _M, *_LOADING),
        _M,
    ),
    _in(
        "limits",
        "floodable_length(hull, displacement, lcg, kg, density, permeability, deck, clearance)",
        "Along x, the longest compartment centred there that leaves this clearance. It ends at the hull's ends.",
        (_HULL, amount("t"), _M, _M, amount("t/m3"), _PLAIN, _M, _M),
        curve("m", "m"),
    ),
    _in(
        "limits",
        "limiting_draught(hull, group, x, trim, kg, deck, clearance)",
        "The deepest intact draught at x, at an angle of trim by the bow, from which flooding leaves this clearance "
        "at rest; 0 if none does",
        (_HULL, _GROUP, _M, _DEG, _M, _M, _M),
        _M,
    ),
)
