# The criteria for a beam wind with rolling.
parameters:
  least_area_ratio:
    title: Least ratio of area A1 to area A2
    clause: 079-1-c(9)1.d(2)
    value: 1.4

rules:
  windward_roll:
    title: Roll to windward from point C
    clause: 079-1-c(9)1.d(2)
    unit: deg
    cases:
      - when: craft is "monohull" and not given(tested_roll_angle)
        formula: 25 deg
      - when: craft is "air_cushion" and not given(tested_roll_angle)
        clause: 079-1-d(6)1.c
        note: "Reading: the sheet calls this typical of some such craft. Other craft must state their roll."
        formula: 15 deg
      - otherwise: tested_roll_angle

  wind_righting_arm:
    title: Righting arm in the wind, with any margin on KG
    clause: 079-1-c(9)1.d
    along: heel [deg]
    unit: m
    formula: GZ - wind_kg_margin * sin(heel)

  wind_resting_heel:
    title: Heel at rest, with any margin on KG for wind
    clause: 079-1-c(9)1.d
    unit: deg
    applies_when: faces_storms
    formula: crossing_up(wind_righting_arm, 0 deg, last_heel)

  wind_range_end:
    title: Heel at which the righting arm ends in the wind
    clause: 079-1-c(9)1.d
    unit: deg
    applies_when: faces_storms
    cases:
      - when: abs(wind_righting_arm(curve_end(wind_righting_arm))) < 0.5 mm
        note: The data stop just where the arm vanishes, to the nearest millimetre.
        formula: >-
          min(last_heel, curve_end(wind_righting_arm),
          crossing_down(wind_righting_arm, wind_resting_heel, last_heel))
      - otherwise: min(last_heel, crossing_down(wind_righting_arm, wind_resting_heel, last_heel))

  wind_maximum_gz:
    title: Maximum righting arm in the wind
    clause: 079-1-c(9)1.d
    unit: m
    applies_when: faces_storms
    formula: maximum(wind_righting_arm, 0 deg, wind_range_end)

  wind_last_heel:
    title: Heel beyond which area A1 cannot run, in the wind
    clause: 079-1-c(9)1.d(2)
    note: "Reading: Figure 10 was not at hand. A1 ends at the second crossing, or at a lesser flooding angle."
    unit: deg
    applies_when: faces_storms
    cases:
      - when: has_flooding_angle
        formula: min(wind_range_end, flooding_angle)
      - otherwise: wind_range_end

  wind_heeling_arm:
    title: Heeling arm in the wind
    clause: 079-1-c(9)1.c
    along: heel [deg]
    unit: m
    applies_when: faces_storms
    formula: wind_arm * cos(heel)^2

  wind_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm in the wind
    clause: 079-1-c(9)1.d
    unit: m
    applies_when: faces_storms
    formula: maximum(wind_righting_arm - wind_heeling_arm, 0 deg, wind_range_end)

  wind_heel:
    title: Steady heel in the wind, point C
    clause: 079-1-c(9)1.d
    unit: deg
    applies_when: faces_storms
    formula: crossing_up(wind_righting_arm - wind_heeling_arm, 0 deg, last_heel)

  wind_arm_ratio:
    title: Heeling arm at point C over the maximum righting arm, in the wind
    clause: 079-1-c(9)1.d
    applies_when: faces_storms and wind_surplus_arm > 0 m
    formula: wind_heeling_arm(wind_heel) / wind_maximum_gz

  wind_area_end:
    title: Heel at which area A1 ends, in the wind
    clause: 079-1-c(9)1.d(2)
    unit: deg
    applies_when: faces_storms and wind_surplus_arm > 0 m
    formula: min(wind_last_heel, crossing_down(wind_righting_arm - wind_heeling_arm, wind_heel, last_heel))

  wind_area_a1:
    title: Area A1 in the wind, the reserve to leeward
    clause: 079-1-c(9)1.d(2)
    unit: m rad
    applies_when: faces_storms and wind_surplus_arm > 0 m
    formula: area(wind_righting_arm - wind_heeling_arm, wind_heel, wind_area_end)

  wind_area_a2:
    title: Area A2 in the wind, the energy of the roll
    clause: 079-1-c(9)1.d(2)
    unit: m rad
    applies_when: faces_storms and wind_surplus_arm > 0 m
    formula: area(wind_heeling_arm - wind_righting_arm, wind_heel - windward_roll, wind_heel)

  wind_area_ratio:
    title: Area A1 over area A2, in the wind
    clause: 079-1-c(9)1.d(2)
    applies_when: faces_storms and wind_surplus_arm > 0 m
    formula: wind_area_a1 / wind_area_a2

checks:
  wind_arm_is_reached:
    title: The righting arm reaches the heeling arm in the wind; if it never does, the ship capsizes
    clause: 079-1-c(9)1.d
    applies_when: faces_storms
    require: wind_surplus_arm > 0 m
  wind_arm_is_small:
    title: The heeling arm in the wind leaves enough of the maximum righting arm
    clause: 079-1-c(9)1.d(1)
    applies_when: faces_storms and wind_surplus_arm > 0 m
    require: wind_arm_ratio <= greatest_arm_ratio
  wind_area_is_enough:
    title: The reserve in the wind takes up the energy of the roll
    clause: 079-1-c(9)1.d(2)
    applies_when: faces_storms and wind_surplus_arm > 0 m
    require: wind_area_ratio >= least_area_ratio

assumptions:
  no_flooding_in_range:
    title: No flooding angle is stated, so no opening is taken to go under while there is righting arm.
    clause: 079-1-c(9)1.d, 3.c
    applies_when: not has_flooding_angle
  typical_air_cushion_roll:
    title: The craft damps its roll as well as those for which the sheet finds 15 degrees typical.
    clause: 079-1-d(6)1.c
    applies_when: craft is "air_cushion" and not given(tested_roll_angle)

figures:
  wind_arms:
    kind: plot
    title: Beam wind with rolling
    clause: 079-1-c(9)1.d
    applies_when: faces_storms
    values: [wind_speed, wind_arm_ratio, wind_area_ratio]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: last_heel
    lines:
      - {label: Righting arm, curve: wind_righting_arm}
      - {label: Heeling arm, curve: wind_heeling_arm}
    points:
      - label: Point C
        applies_when: wind_surplus_arm > 0 m
        x: wind_heel
        y: wind_heeling_arm(wind_heel)
      - label: Maximum righting arm
        x: maximum_at(wind_righting_arm, 0 deg, wind_range_end)
        y: wind_maximum_gz
      - label: Second crossing
        applies_when: wind_surplus_arm > 0 m and wind_area_end < wind_last_heel
        x: wind_area_end
        y: wind_heeling_arm(wind_area_end)
    verticals:
      - label: Flooding angle
        applies_when: has_flooding_angle
        x: flooding_angle
    areas:
      - label: A1
        applies_when: wind_surplus_arm > 0 m
        between: [wind_righting_arm, wind_heeling_arm]
        from: wind_heel
        to: wind_area_end
      - label: A2
        applies_when: wind_surplus_arm > 0 m
        between: [wind_righting_arm, wind_heeling_arm]
        from: wind_heel - windward_roll
        to: wind_heel
