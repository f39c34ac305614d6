symbols:
  kind: superstructure.kind
  tier: superstructure.tier
  enclosed: superstructure.enclosed
  l: superstructure.length
  h: superstructure.height
  b: superstructure.breadth
  Bs: superstructure.ship_breadth
  xa: superstructure.aft_end

inputs:
  sheathing_thickness:
    default: 0 mm
  superstructure.tier:
    default: 1
  superstructure.enclosed:
    default: yes
  superstructure.intact_front:
    default: yes
  superstructure.aft_end:
    default:
      - when: kind is one of ("poop", "raised_quarterdeck", "full")
        formula: 0 m
      - when: kind is "forecastle"
        formula: L - l
  superstructure.ship_breadth:
    default: B
  superstructure.breadth:
    default:
      - when: kind is not "trunk"
        formula: Bs

rules:
  depth_for_freeboard:
    symbol: D
    title: Depth for freeboard
    clause: Reg. 3(6)
    unit: m
    note: >-
      Where the gunwale radius exceeds 0.04 B or the topsides are unusual, give the moulded depth of a section of equal
      area with vertical sides.
    cases:
      - when: sheathing_thickness > 0 mm
        formula: moulded_depth + deck_thickness + sheathing_thickness * (L - sum(rule_length where is_superstructure)) / L
      - otherwise: moulded_depth + deck_thickness

  forward_end:
    symbol: xf
    title: Distance of the forward end from the aft perpendicular
    clause: Reg. 3(10)
    for_each: superstructures
    unit: m
    formula: xa + l

  is_superstructure:
    title: It is a superstructure on the freeboard deck
    clause: Reg. 3(10)
    for_each: superstructures
    note: An upper tier adds nothing to the lengths S and E.
    formula: kind is not "trunk" and tier = 1

  is_enclosed_superstructure:
    title: It is an enclosed superstructure on the freeboard deck
    clause: Reg. 3(10)
    for_each: superstructures
    formula: is_superstructure and enclosed

  is_full_superstructure:
    title: It is a superstructure from one perpendicular to the other
    clause: Reg. 3(10)
    for_each: superstructures
    formula: is_superstructure and l >= L

  is_quarterdeck:
    title: It is a raised quarterdeck with an intact front
    clause: Reg. 35(4)
    for_each: superstructures
    note: Without an intact front bulkhead, a raised quarterdeck is treated as a low poop.
    formula: kind is "raised_quarterdeck" and superstructure.intact_front

limits:
  use_within_convention:
    title: The Convention covers ships of this use
    clause: Art. 5(1)
    require: use is "merchant"
    refuse: The Convention does not apply to warships, fishing vessels or yachts that do not trade.
  new_ship:
    title: The ship is a new ship under the Convention
    clause: Art. 4(4)
    require: keel_laid >= 1968-07-21
    warn: The keel was laid before the Convention came into force, so the ship may remain under earlier rules.
  stated_length_agrees:
    title: The stated length agrees with the hull
    clause: Reg. 3(1)
    applies_when: given(length)
    require: abs(L - max(0.96 * waterline_length_85, stem_to_rudder_stock)) <= 10 mm
    warn: The stated length is used, but it is not the one that the lengths at 85% of the depth give.
  structure_no_longer_than_ship:
    title: No structure is longer than the ship
    clause: Reg. 34(1)
    for_each: superstructures
    require: l <= L
    refuse: The structure is longer than the ship. Give only the part within the load line length.
  structure_within_length:
    title: Each structure lies within the length
    clause: Reg. 34(1)
    for_each: superstructures
    applies_when: given(xa)
    require: xf <= L
    refuse: The structure reaches past the forward perpendicular. Give only the part within the load line length.
  structures_fit:
    title: The structures together fit the length
    clause: Reg. 34(1)
    require: sum(l where tier = 1) <= L
    refuse: The superstructures and trunks overlap, for together they are longer than the ship. Give one that stands on another `tier` 2.
  structures_apart:
    title: No two structures overlap
    clause: Reg. 3(10)
    for_each: superstructures
    require: not any(other(tier) = tier and other(xa) < xf and xa < other(xf))
    refuse: This structure overlaps another. Check `aft_end` and `length`; one that stands on another needs `tier` 2.
  upper_tier_supported:
    title: Each upper tier stands on the one below
    clause: Reg. 3(10)
    for_each: superstructures
    applies_when: tier > 1
    require: sum(max(0 m, min(other(xf), xf) - max(other(xa), xa)) where other(tier) = tier - 1) >= l
    refuse: This upper tier does not stand wholly on the tier below it.
  full_superstructure_is_full:
    title: A full superstructure runs the whole length
    clause: Reg. 3(10)
    for_each: superstructures
    applies_when: kind is "full"
    require: l >= L
    refuse: A full superstructure runs from one perpendicular to the other. Call a shorter one a poop, bridge or forecastle.
  structure_within_breadth:
    title: No structure is broader than the ship
    clause: Reg. 35(2)
    for_each: superstructures
    applies_when: given(b) or given(Bs)
    require: b <= Bs <= B
    refuse: The structure cannot be broader than the ship at that place, nor the ship broader there than its breadth.
  not_a_deckhouse:
    title: No superstructure is set in more than 0.04 B
    clause: Reg. 3(10)
    for_each: superstructures
    applies_when: given(b) and kind is not "trunk"
    require: (Bs - b) / 2 <= 0.04 * B
    refuse: >-
      Its sides are more than 0.04 B inboard, so it is a deckhouse and not a superstructure. Leave it out, or give
      `ship_breadth` if the hull is narrower there.
  end_height_not_below_height:
    title: No end height is below the least height
    clause: Reg. 3(10)
    for_each: superstructures
    applies_when: given(superstructure.end_height)
    require: superstructure.end_height >= h
    refuse: "`height` is the least height, so the height at the perpendicular cannot be below it."

assumptions:
  conditions_of_assignment:
    title: Strength, stability, closures, freeing ports and crew protection meet the conditions of assignment.
    clause: Regs 1 and 10 to 25

with_hull:
  limits:
    stated_length_agrees:
      applies_when: given(length) and given(waterline_length_85) and given(stem_to_rudder_stock)
  assumptions:
    hull_ends_at_freeboard_deck:
      title: The top of the hull is the freeboard deck, with no superstructure on it.
      clause: Reg. 3
