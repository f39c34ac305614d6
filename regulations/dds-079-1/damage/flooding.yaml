# The damaged ship in each case: from the hull by lost buoyancy, or as another program found it.
inputs:
  damage_cases_free_surface_correction:
    fallback:
      - when: not from_weights
        formula: 0 m

parameters:
  unknown_list_arm:
    title: Arm taken off for unknown unsymmetrical flooding or a shift of loose material
    clause: 079-1-c(10)4.c
    note: The sheet prints no unit. It is in feet.
    value: 0.05 ft
  last_damaged_heel:
    title: Heel at which the damaged righting arm is cut off
    clause: 079-1-c(10)4.d(2), d(7)2.b
    value: 45 deg
  margin_line_drop:
    title: Depth of the margin line below the bulkhead deck at side
    clause: 079-1-c(10)3.c(1)
    value: 3 in

rules:
  case_is_stated:
    title: The case comes from another program
    clause: 079-1-e.1
    for_each: damage_cases
    formula: given(damage_case.gz_curve) or (given(damage_case.sinks) and damage_case.sinks)

  floods_the_hull:
    title: Some case is worked out from the hull
    clause: 079-1-e.1
    formula: not given(damage_cases) or not all(case_is_stated)

  intact_gm:
    title: Metacentric height before damage
    clause: Statics
    unit: m
    applies_when: given(gz_curve) or given(kn_curve)
    formula: GM

  intact_heel:
    title: List or loll before damage
    clause: Statics
    unit: deg
    applies_when: given(gz_curve) or given(kn_curve)
    formula: resting_heel

  damaged_kg:
    title: KG with free surface and any margin
    clause: 079-1-e.6, limiting KG case a
    note: "Reading: the free surface of the intact ship stays, even that of tanks which are flooded."
    unit: m
    formula: KGf + kg_margin

  case_ship:
    title: The flooded ship
    clause: 079-1-e.3
    for_each: damage_cases
    applies_when: not case_is_stated
    formula: flooded(hull, case_group, Δ, lcg, tcg, damaged_kg, water_density)

  case_floats:
    title: The ship stays afloat
    clause: 079-1-c(10)3.c
    for_each: damage_cases
    cases:
      - when: case_is_stated
        formula: not (given(damage_case.sinks) and damage_case.sinks)
      - otherwise: floats(case_ship)

  rise_of_g:
    title: How far G, with free surface and any margin, is above that of the stated righting arms
    clause: 079-1-e.6, limiting KG case a
    unit: m
    applies_when: given(damage_cases) and any(given(damage_case.gz_curve))
    cases:
      - when: given(KG) or given(weights)
        formula: damaged_kg - damage_cases_kg - damage_cases_free_surface_correction
      - otherwise: kg_margin + FSC - damage_cases_free_surface_correction

  list_allowance:
    title: Allowance for an unknown list, upright
    clause: 079-1-c(10)4.c
    unit: m
    cases:
      - when: has_conventional_hull
        formula: unknown_list_arm
      - otherwise: 0 m
        clause: 079-1-d(7)2
        note: "Reading: Part III names no allowance. A hydrofoil takes it, since it is otherwise a conventional hull."

  case_gz:
    title: Righting arm after damage, curve A
    clause: 079-1-c(10)4.c
    for_each: damage_cases
    applies_when: case_floats
    along: heel [deg]
    unit: m
    cases:
      - when: case_is_stated
        formula: damage_case.gz_curve - rise_of_g * sin(heel) - list_allowance * cos(heel)
      - otherwise: flooded_gz(case_ship) - list_allowance * cos(heel)

  case_range:
    title: Heel beyond which no righting arm is counted
    clause: 079-1-c(10)4.d(2)
    for_each: damage_cases
    applies_when: case_floats
    unit: deg
    cases:
      - when: case_is_stated
        formula: last_damaged_heel
      - otherwise: min(last_damaged_heel, curve_end(case_gz))
        note: The curve ends early only where the heeled ship plunges.

  case_greatest_gz:
    title: Greatest righting arm after damage, up to 45 degrees
    clause: 079-1-c(10)4.d
    for_each: damage_cases
    applies_when: case_floats
    unit: m
    formula: maximum(case_gz, 0 deg, case_range)

  case_survives:
    title: The ship neither sinks nor capsizes
    clause: 079-1-c(10)4.d
    note: "Reading: the curve ends at 45 degrees, so a ship that has no righting arm by then has capsized."
    for_each: damage_cases
    formula: case_floats and case_greatest_gz > 0 m

  case_heel:
    title: Heel after damage, point C
    clause: 079-1-c(10)4.d(1)
    for_each: damage_cases
    applies_when: case_survives
    unit: deg
    formula: crossing_up(case_gz, 0 deg, case_range)

  case_margin_line_height:
    title: Least height of the margin line above the water
    clause: 079-1-b(2), c(10)3.c(1)
    note: "Reading: at point C, so with the allowance. Part III names both the deck and the margin line; the lower is taken."
    for_each: damage_cases
    applies_when: case_survives
    unit: m
    cases:
      - when: case_is_stated
        formula: damage_case.deck_clearance - margin_line_drop
      - otherwise: deck_clearance(case_ship, bulkhead_deck_height, case_heel) - margin_line_drop

  has_openings:
    title: The ship states that it has openings
    clause: 079-1-c(10)4.d(2)
    formula: (given(openings) and count(openings) > 0) or (given(flooding_angle) and not given(openings))

  case_flooding_angle:
    title: Heel at which unrestricted flooding begins
    clause: 079-1-c(10)4.d(2)
    note: "Reading: the intact `flooding_angle` does not hold after damage. Every opening counts, even into a flooded space."
    for_each: damage_cases
    applies_when: case_survives and (has_openings or given(damage_case.flooding_angle))
    unit: deg
    cases:
      - when: case_is_stated or given(damage_case.flooding_angle)
        formula: damage_case.flooding_angle
      - otherwise: min(immersion_heel(case_ship, opening.x, opening.y, opening.z))

  case_last_heel:
    title: Heel at which curve A ends
    clause: 079-1-c(10)4.d(2)
    for_each: damage_cases
    applies_when: case_survives
    unit: deg
    cases:
      - when: applies(case_flooding_angle)
        formula: min(case_range, case_flooding_angle)
      - otherwise: case_range

limits:
  case_has_one_source:
    title: A case is worked out from the hull, or stated, and not both
    clause: 079-1-e.1
    for_each: damage_cases
    applies_when: given(damage_cases) and given(damage_case.flooded)
    require: not (case_is_stated or given(damage_case.deck_clearance))
    refuse: A case names what is `flooded`, and also gives another program's results. Keep one.
  damaged_heel_is_toward_list:
    title: Heel is positive toward the list after damage
    clause: Statics
    for_each: damage_cases
    applies_when: given(damage_cases) and given(damage_case.gz_curve)
    require: damage_case.gz_curve(0 deg) < 0.5 mm
    refuse: A damaged righting arm is positive upright, so its heels are positive away from the list. Turn the curve round.
  damaged_arms_fit_displacement:
    title: The damaged righting arms are those of this displacement
    clause: Statics
    applies_when: applies(rise_of_g) and (from_weights or given(Δ))
    require: given(damage_cases_displacement) and abs(Δ - damage_cases_displacement) <= displacement_rounding * Δ
    refuse: >-
      The damaged righting arms hold for one displacement. Give `damage_cases` in each loading condition, and with
      `weights` state `damage_cases_displacement` too.
  stated_clearances_fit_kg:
    title: The stated clearances are those of this KG
    clause: Statics
    applies_when: applies(rise_of_g)
    require: abs(rise_of_g) < 0.5 mm
    warn: >-
      The damaged righting arms are corrected to this KG and its margin. The stated clearances, and any heel after
      counterflooding, are used as they stand.

assumptions:
  no_flooding_after_damage:
    title: Where no opening or flooding angle is stated, none is taken to go under before 45 degrees.
    clause: 079-1-c(10)4.d(2)
    applies_when: not has_openings and not (given(damage_cases) and all(given(damage_case.flooding_angle)))

with_hull:
  rules:
    intact_gm:
      applies_when: floods_the_hull
    intact_heel:
      applies_when: floods_the_hull
