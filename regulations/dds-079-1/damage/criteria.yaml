# What the damaged ship must meet in each case.
parameters:
  least_arm_above_wind:
    title: Least righting arm above the heeling arm, for an advanced marine vehicle
    clause: 079-1-d(7)2.c
    value: 0.3 ft

rules:
  greatest_damaged_heel:
    title: Greatest heel after damage
    clause: 079-1-c(10)4.d(1)
    unit: deg
    cases:
      - when: craft is "swath"
        clause: 079-1-d(7)2.c(4)
        formula: 20 deg
      - when: craft is not "monohull"
        clause: 079-1-d(7)2.c
        formula: 15 deg
      - when: side_protective_system
        clause: 079-1-c(10)2.d(1)
        formula: 20 deg
      - when: given(loading_case) and loading_case is "I" and loading is "minimum_operating"
        note: "Reading: the design limit is for Case I of the minimum operating condition alone."
        formula: 20 deg
      - otherwise: 15 deg

  least_damaged_area_ratio:
    title: Least ratio of area A1 to area A2 after damage
    clause: 079-1-c(10)4.d(2)
    cases:
      - when: has_conventional_hull
        formula: 1.4
      - otherwise: 1.0
        clause: 079-1-d(7)2.c

  damaged_roll:
    title: Roll into the wind from point D
    clause: 079-1-c(10)4.d(2)
    unit: deg
    cases:
      - when: craft is "monohull"
        note: Figure 16 was not at hand, so it is an input.
        formula: damaged_roll_angle
      - when: given(tested_roll_angle)
        clause: 079-1-d(7)2.c
        formula: tested_roll_angle
      - otherwise: 15 deg
        clause: 079-1-d(7)2.c

  damaged_wind_arm:
    title: Wind heeling arm after damage, upright
    clause: 079-1-c(10)4.c
    note: "Reading: the side area is that of the intact ship. Figures 19 and 30 were not at hand, so the wind is an input."
    unit: m
    formula: reference_wind_moment * (damaged_wind_speed / V0)^2 / Δ

  damaged_heeling_arm:
    title: Wind heeling arm after damage, curve B
    clause: 079-1-c(10)4.c
    along: heel [deg]
    unit: m
    formula: damaged_wind_arm * cos(heel)^2

  case_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm
    clause: 079-1-c(10)4.d(2), d(7)2.c
    for_each: damage_cases
    applies_when: case_survives
    unit: m
    formula: maximum(case_gz - damaged_heeling_arm, 0 deg, case_last_heel)

  case_wind_heel:
    title: Steady heel in the wind, point D
    clause: 079-1-c(10)4.d(2)
    for_each: damage_cases
    applies_when: case_survives and case_surplus_arm > 0 m
    unit: deg
    formula: crossing_up(case_gz - damaged_heeling_arm, 0 deg, case_last_heel)

  case_area_end:
    title: Heel at which area A1 ends
    clause: 079-1-c(10)4.d(2)
    note: "Reading: Figure 18 was not at hand. A1 ends with curve A, or at a second crossing before that."
    for_each: damage_cases
    applies_when: applies(case_wind_heel)
    unit: deg
    formula: min(case_last_heel, crossing_down(case_gz - damaged_heeling_arm, case_wind_heel, case_last_heel))

  case_area_a1:
    title: Area A1, the reserve to leeward
    clause: 079-1-c(10)4.d(2)
    for_each: damage_cases
    applies_when: applies(case_wind_heel)
    unit: m rad
    formula: area(case_gz - damaged_heeling_arm, case_wind_heel, case_area_end)

  case_area_a2:
    title: Area A2, the energy of the roll
    clause: 079-1-c(10)4.d(2)
    note: "Reading: where a loll to windward lifts curve A above curve B, nothing is taken off."
    for_each: damage_cases
    applies_when: applies(case_wind_heel)
    unit: m rad
    formula: area(max(damaged_heeling_arm - case_gz, 0 m), case_wind_heel - damaged_roll, case_wind_heel)

  case_area_ratio:
    title: Area A1 over area A2
    clause: 079-1-c(10)4.d(2)
    for_each: damage_cases
    applies_when: case_survives
    cases:
      - when: applies(case_wind_heel)
        formula: case_area_a1 / case_area_a2
        jump: The ratio falls to nothing as the two crossings meet.
      - otherwise: 0
        note: The righting arm never reaches the heeling arm, so there is no reserve.

checks:
  ship_does_not_sink:
    title: The ship does not sink
    clause: 079-1-c(10)3.c
    for_each: damage_cases
    require: case_floats
  ship_does_not_capsize:
    title: The ship does not capsize, as it has a righting arm within 45 degrees
    clause: 079-1-c(10)4.d
    for_each: damage_cases
    applies_when: case_floats
    require: case_greatest_gz > 0 m
  margin_line_is_dry:
    title: The margin line stays above the water
    clause: 079-1-b(2), c(10)3.c(1)
    for_each: damage_cases
    applies_when: case_survives
    require: case_margin_line_height >= 0 m
  damaged_heel_is_small:
    title: The heel after damage is within its limit
    clause: 079-1-c(10)2.d, 4.d(1), d(7)2.a
    for_each: damage_cases
    applies_when: case_survives
    require: case_heel <= greatest_damaged_heel
  damaged_area_is_enough:
    title: The reserve in the wind takes up the energy of the roll, A1/A2
    clause: 079-1-c(10)4.d(2), d(7)2.c
    for_each: damage_cases
    applies_when: case_survives
    require: case_area_ratio >= least_damaged_area_ratio
  damaged_arm_is_enough:
    title: The righting arm rises far enough above the heeling arm
    clause: 079-1-d(7)2.c
    for_each: damage_cases
    applies_when: craft is not "monohull"
    require: case_surplus_arm >= least_arm_above_wind
