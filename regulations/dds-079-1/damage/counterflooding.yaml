# Ships that must be able to take the list off: those with a side protective system, and SWATH.
inputs:
  damage_case.counterflooded:
    clause: 079-1-c(10)2.d(2)
    fallback:
      - when: flooded_side(case_ship) is "starboard"
        formula: port_counterflooding
      - otherwise: starboard_counterflooding

parameters:
  operating_heel:
    title: Heel at which aircraft can be worked
    clause: 079-1-c(10)2.d(2), d(7)2.c(4)(c)
    value: 5 deg

rules:
  must_counterflood:
    title: The ship must be able to correct its list
    clause: 079-1-c(10)2.d(2), d(7)2.c(4)(c)
    formula: side_protective_system or craft is "swath"

  greatest_corrected_heel:
    title: Limit of the heel after counterflooding
    clause: 079-1-c(10)2.d(2), d(7)2.c(4)(c)
    unit: deg
    applies_when: must_counterflood
    cases:
      - when: craft is "swath" and not aircraft_carrier_mission
        formula: 15 deg
      - otherwise: operating_heel

  case_is_counterflooded:
    title: The list is great enough to need counterflooding
    clause: 079-1-c(10)2.d(2), d(7)2.c(4)(c)
    for_each: damage_cases
    formula: >-
      must_counterflood and case_survives
      and (case_heel > greatest_corrected_heel or (case_heel = greatest_corrected_heel and craft is not "swath"))

  counterflooded_ship:
    title: The ship after counterflooding
    clause: 079-1-c(10)2.e
    note: "Reading: the compartments that are named stay open to the sea."
    for_each: damage_cases
    applies_when: case_is_counterflooded and not (case_is_stated or given(damage_case.counterflooded_heel))
    formula: >-
      flooded(hull, group_with(case_group, group_named(layout, "counterflooding", damage_case.counterflooded)), Δ, lcg,
      tcg, damaged_kg, water_density)

  case_corrected_heel:
    title: Heel after counterflooding
    clause: 079-1-c(10)2.d(2)
    for_each: damage_cases
    applies_when: must_counterflood and case_survives
    unit: deg
    cases:
      - when: not case_is_counterflooded
        formula: case_heel
        jump: A small list is left as it is.
      - when: not applies(counterflooded_ship)
        formula: damage_case.counterflooded_heel
      - when: floats(counterflooded_ship)
        formula: min(90 deg, crossing_up(flooded_gz(counterflooded_ship) - counterflooded_allowance, 0 deg, 90 deg))
      - otherwise: 90 deg
        note: The counterflooding sinks the ship.

  counterflooded_allowance:
    title: Allowance for an unknown list, at each heel
    clause: 079-1-c(10)4.c
    along: heel [deg]
    unit: m
    formula: list_allowance * cos(heel)

  case_corrected_margin_line_height:
    title: Least height of the margin line above the water, after counterflooding
    clause: 079-1-b(2)2.c
    for_each: damage_cases
    applies_when: case_is_counterflooded and case_corrected_heel < 90 deg
    unit: m
    cases:
      - when: applies(counterflooded_ship)
        formula: deck_clearance(counterflooded_ship, bulkhead_deck_height, case_corrected_heel) - margin_line_drop
      - otherwise: damage_case.counterflooded_deck_clearance - margin_line_drop

checks:
  list_is_corrected:
    title: Counterflooding takes the list off a ship with a side protective system, without sinking it
    clause: 079-1-c(10)2.d(2)
    for_each: damage_cases
    applies_when: side_protective_system
    require: case_corrected_heel < operating_heel
  swath_list_is_corrected:
    title: Counterflooding takes the list off a SWATH, without sinking it
    clause: 079-1-d(7)2.c(4)(c)
    for_each: damage_cases
    applies_when: craft is "swath"
    require: case_corrected_heel <= greatest_corrected_heel
  margin_line_stays_dry:
    title: The margin line stays above the water after counterflooding
    clause: 079-1-b(2)2.c, d(7)2.c(4)(f)
    for_each: damage_cases
    applies_when: must_counterflood
    require: case_corrected_margin_line_height >= 0 m

limits:
  protected_ship_is_monohull:
    title: A side protective system belongs to a conventional ship
    clause: 079-1-c(10)2
    applies_when: side_protective_system
    require: craft is "monohull"
    refuse: Part III has no criteria for a side protective system. Leave `side_protective_system` out for this craft.

assumptions:
  counterflooding_is_rapid:
    title: The counterflooding is from the sea and rapid, and leaves enough dynamic stability.
    clause: 079-1-c(10)2.d, e
    applies_when: must_counterflood
