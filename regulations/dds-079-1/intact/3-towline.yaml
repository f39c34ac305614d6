# The pull of a towline.
inputs:
  slipstream_fraction:
    clause: 079-1-c(9)3.b
    default: 0.55

parameters:
  last_towing_heel:
    title: Heel at which the righting arm ends for towing
    clause: 079-1-c(9)3.c
    value: 40 deg

rules:
  ship_states_towing:
    title: The ship states that it tows
    clause: 079-1-c(9)3.a
    formula: given(towing_bitts_height) or given(towline_moment) or given(slipstream_fraction)

  towline_arm:
    title: Heeling arm of the towline, upright
    clause: 079-1-c(9)3.b
    unit: m
    applies_when: ship_states_towing
    cases:
      - when: craft is "monohull"
        formula: propeller_towline_arm
      - otherwise: towline_moment / Δ
        clause: 079-1-d(6)3
        note: The sheet has no formula for these craft, so the moment is an input.

  propeller_towline_arm:
    title: Heeling arm of the towline, from the thrust that the rudders deflect
    clause: 079-1-c(9)3.b
    note: "Reading: the 2/3, which the copy at hand prints on the line, is a power."
    unit: ft
    applies_when: ship_states_towing and craft is "monohull"
    empirical: {shaft_power: hp, propeller_diameter: ft, towing_bitts_height: ft, Δ: LT}
    formula: >-
      2 * propellers * (shaft_power * propeller_diameter)^(2/3) * slipstream_fraction * towing_bitts_height / (38 * Δ)

  towline_range_end:
    title: Heel at which the righting arm ends, towing
    clause: 079-1-c(9)3.c
    unit: deg
    applies_when: ship_states_towing
    cases:
      - when: has_flooding_angle
        formula: min(last_towing_heel, flooding_angle, range_end)
      - otherwise: min(last_towing_heel, range_end)

  towline_maximum_gz:
    title: Maximum righting arm, towing
    clause: 079-1-c(9)3.c
    note: "Reading: the curve is cut short for the maximum and the whole area, as well as for the reserve."
    unit: m
    applies_when: ship_states_towing
    formula: maximum(intact_righting_arm, 0 deg, towline_range_end)

  towline_heeling_arm:
    title: Heeling arm on the towline
    clause: 079-1-c(9)3.b
    along: heel [deg]
    unit: m
    applies_when: ship_states_towing
    formula: towline_arm * cos(heel)

  towline_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm on the towline
    clause: 079-1-c(9)3.c
    unit: m
    applies_when: ship_states_towing
    formula: maximum(intact_righting_arm - towline_heeling_arm, 0 deg, towline_range_end)

  towline_heel:
    title: Steady heel on the towline, point C
    clause: 079-1-c(9)3.c
    unit: deg
    applies_when: ship_states_towing
    formula: crossing_up(intact_righting_arm - towline_heeling_arm, 0 deg, last_heel)

  towline_arm_ratio:
    title: Heeling arm at point C over the maximum righting arm, on the towline
    clause: 079-1-c(9)3.c
    applies_when: ship_states_towing and towline_surplus_arm > 0 m
    formula: towline_heeling_arm(towline_heel) / towline_maximum_gz

  towline_reserve_end:
    title: Heel at which the reserve ends, on the towline
    clause: 079-1-c(9)3.c
    unit: deg
    applies_when: ship_states_towing and towline_surplus_arm > 0 m
    formula: >-
      min(towline_range_end, crossing_down(intact_righting_arm - towline_heeling_arm, towline_heel, last_heel))

  towline_reserve:
    title: Reserve of dynamic stability on the towline
    clause: 079-1-c(9)3.c
    unit: m rad
    applies_when: ship_states_towing and towline_surplus_arm > 0 m
    formula: area(intact_righting_arm - towline_heeling_arm, towline_heel, towline_reserve_end)

  towline_reserve_ratio:
    title: Reserve over the whole area under the righting arm, on the towline
    clause: 079-1-c(9)3.c
    note: "Reading: with a list or loll, the whole area starts at the heel at rest."
    applies_when: ship_states_towing and towline_surplus_arm > 0 m
    formula: towline_reserve / area(intact_righting_arm, intact_resting_heel, towline_range_end)

checks:
  towline_arm_is_reached:
    title: The righting arm reaches the heeling arm on the towline; if it never does, the ship capsizes or floods
    clause: 079-1-c(9)3.c
    applies_when: ship_states_towing
    require: towline_surplus_arm > 0 m
  towline_heel_is_small:
    title: The steady heel on the towline is within the limit
    clause: 079-1-c(9)3.c
    applies_when: ship_states_towing
    require: towline_heel <= greatest_heel
  towline_arm_is_small:
    title: The heeling arm on the towline leaves enough of the maximum righting arm
    clause: 079-1-c(9)3.c
    applies_when: ship_states_towing and towline_surplus_arm > 0 m
    require: towline_arm_ratio <= greatest_arm_ratio
  towline_reserve_is_enough:
    title: The reserve of dynamic stability on the towline is enough
    clause: 079-1-c(9)3.c
    applies_when: ship_states_towing and towline_surplus_arm > 0 m
    require: towline_reserve_ratio >= least_reserve_ratio

figures:
  towline_arms:
    kind: plot
    title: Towline pull
    clause: 079-1-c(9)3.c
    applies_when: ship_states_towing
    values: [towline_arm_ratio, towline_reserve_ratio]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: last_heel
    lines:
      - {label: Righting arm, curve: intact_righting_arm}
      - {label: Heeling arm, curve: towline_heeling_arm}
    points:
      - label: Point C
        applies_when: towline_surplus_arm > 0 m
        x: towline_heel
        y: towline_heeling_arm(towline_heel)
      - label: Maximum righting arm
        x: maximum_at(intact_righting_arm, 0 deg, towline_range_end)
        y: towline_maximum_gz
      - label: Second crossing
        applies_when: towline_surplus_arm > 0 m and towline_reserve_end < towline_range_end
        x: towline_reserve_end
        y: towline_heeling_arm(towline_reserve_end)
    verticals:
      - {label: Greatest steady heel, x: greatest_heel}
      - {label: End of the curve for towing, x: towline_range_end}
    areas:
      - label: Reserve of dynamic stability
        applies_when: towline_surplus_arm > 0 m
        between: [intact_righting_arm, towline_heeling_arm]
        from: towline_heel
        to: towline_reserve_end
