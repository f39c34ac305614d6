# How long and how deep the opening in the shell is.
symbols:
  L: length_bp
  B: breadth

inputs:
  merchant_conversion:
    default: '"none"'
  side_protective_system:
    default: no

parameters:
  small_ship_length:
    title: Length below which a craft is small
    clause: 079-1-c(10)3.b(1)(a), d(7)1.b
    value: 100 ft
  large_ship_length:
    title: Length above which the standard is a length of opening
    clause: 079-1-c(10)3.b(1)(c)
    value: 300 ft
  least_rip_length:
    title: Least opening in a small air cushion craft
    clause: 079-1-d(7)1.b
    value: 8 ft

rules:
  has_conventional_hull:
    title: The craft is damaged as a conventional ship is
    clause: 079-1-d(7)1.a
    formula: craft is one of ("monohull", "hydrofoil")

  extent_is_wanted:
    title: The extent of damage is needed to find the cases, or can be shown beside those that are stated
    clause: 079-1-c(10)2.c, 4.a
    note: The pattern of hits on a side protective system is classified, so such a ship states its cases.
    formula: not side_protective_system and (given(L) or not given(damage_cases))

  is_small_air_cushion:
    title: The craft is a small air cushion type
    clause: 079-1-d(7)1.b
    note: "Reading: a craft of exactly 100 ft is a large one. A catamaran is treated as large at any length."
    formula: craft is "air_cushion" and L < small_ship_length

  compartment_standard:
    title: Adjacent main compartments that may be flooded
    clause: 079-1-c(10)3.b
    note: "Reading: 100 ft and 300 ft both take two compartments. A relaxation never asks more than a new design must meet."
    applies_when: >-
      extent_is_wanted and has_conventional_hull
      and (L <= large_ship_length or merchant_conversion is one of ("cargo", "wartime_cargo"))
    cases:
      - when: L < small_ship_length
        clause: 079-1-c(10)3.b(1)(a)
        formula: 1
        jump: The standard is a whole number of compartments.
      - when: merchant_conversion is "wartime_cargo"
        clause: 079-1-c(10)3.b(2)(a)
        formula: 1
      - otherwise: 2
        clause: 079-1-c(10)3.b(1)(b), (2)(a)

  opening_length:
    title: Length of the opening that reaches the centreline
    clause: 079-1-c(10)3.b, d(7)1
    unit: m
    applies_when: extent_is_wanted and not applies(compartment_standard)
    cases:
      - when: is_small_air_cushion
        clause: 079-1-d(7)1.b(1)
        formula: max(10 % * flotation_box_length, least_rip_length)
        jump: Small and large craft have standards of their own.
      - when: craft is one of ("air_cushion", "catamaran")
        clause: 079-1-d(7)1.c(1), e
        formula: max(15 % * waterline_length, equivalent_opening_length)
      - when: craft is "swath"
        clause: 079-1-d(7)1.d
        formula: equivalent_opening_length
      - when: merchant_conversion is "other" or damage_category is "II"
        clause: 079-1-c(10)3.b(1)(c), (2)(b)
        formula: 12.5 % * L
      - when: given(weapon_opening_length)
        clause: 079-1-c(10)3.b(1)(c)
        formula: max(15 % * L, weapon_opening_length)
      - otherwise: 15 % * L
        clause: 079-1-c(10)3.b(1)(c)

  opening_depth:
    title: How far that opening reaches in from the side
    clause: 079-1-c(10)4.a(2)
    note: A bulkhead on the centreline holds. Every lesser depth is tried too.
    unit: m
    formula: B / 2

  shallow_opening_length:
    title: Length of the longer, shallow opening
    clause: 079-1-d(7)1
    unit: m
    applies_when: extent_is_wanted and craft is one of ("air_cushion", "catamaran")
    cases:
      - when: is_small_air_cushion
        clause: 079-1-d(7)1.b(2)
        formula: max(15 % * flotation_box_length, least_rip_length)
        jump: Small and large craft have standards of their own.
      - otherwise: 50 % * waterline_length
        clause: 079-1-d(7)1.c(2), e

  shallow_opening_depth:
    title: How far the shallow opening reaches in from the side
    clause: 079-1-d(7)1
    unit: m
    applies_when: applies(shallow_opening_length)
    cases:
      - when: is_small_air_cushion
        clause: 079-1-d(7)1.b(2)
        note: Only a bulkhead more than 20% of the beam inboard holds. The millimetre breaches one that is just there.
        formula: 20 % * B + 1 mm
        jump: Small and large craft have standards of their own.
      - otherwise: 10 % * B
        clause: 079-1-d(7)1.c(2), e
        note: "Reading: the flooding stops at the first longitudinal bulkhead that is at least this far in."

assumptions:
  new_design_standard_not_feasible:
    title: It is not feasible to bring this conversion up to the standard for new designs.
    clause: 079-1-c(10)3.b(2)
    applies_when: merchant_conversion is not "none"
  stated_cases_cover_the_damage:
    title: The stated cases include the worst that the required extent of damage can cause.
    clause: 079-1-c(10)2.c, 4.a
    applies_when: given(damage_cases)

# The extent of damage goes by the stated lengths, and with no summer draught the hull gives none to compare them with.
with_hull:
  limits:
    length_is_of_this_hull:
      title: The stated length can be that of the hull
      clause: Geometry
      applies_when: given(L) and floods_the_hull
      require: 2 / 3 <= L / subdivided_length <= 1.1
      refuse: "`length_bp` is far from the length of the hull, and it sets the extent of damage. Check both, and their units."
    length_is_near_the_hull:
      title: The stated length is near that of the hull
      clause: Geometry
      applies_when: given(L) and floods_the_hull
      require: L >= 85 % * subdivided_length
      warn: "`length_bp` is much shorter than the hull, and it sets the extent of damage. Check it."
    waterline_is_of_this_hull:
      title: The stated waterline can be that of the hull
      clause: Geometry
      applies_when: given(waterline_length) and floods_the_hull and craft is one of ("air_cushion", "catamaran")
      require: waterline_length >= 2 / 3 * subdivided_length
      refuse: "`waterline_length` is far shorter than the hull, and it sets the extent of damage. Check both, and their units."
    flotation_box_is_of_this_hull:
      title: The stated flotation box can be that of the hull
      clause: Geometry
      applies_when: given(flotation_box_length) and floods_the_hull
      require: flotation_box_length >= 2 / 3 * subdivided_length
      warn: "`flotation_box_length` is far shorter than the hull, and it sets the extent of damage. Check it."
    bulkhead_deck_is_in_the_hull:
      title: The bulkhead deck is no higher than the hull's deck
      clause: Geometry
      applies_when: given(bulkhead_deck_height) and floods_the_hull
      require: bulkhead_deck_height <= greatest_deck_height(hull) + 1 mm
      warn: "`bulkhead_deck_height` is above the hull, so the hull's own deck is taken. Check the figure and its unit."
