# Personnel crowding to one side. Part III, d(6)4, is the same.
rules:
  ship_states_crowding:
    title: The ship states a crowd of personnel
    clause: 079-1-c(9)4.a
    formula: given(crowd_weight) or given(crowd_offset)

  crowding_arm:
    title: Heeling arm of the crowd, upright
    clause: 079-1-c(9)4.b
    unit: m
    applies_when: ship_states_crowding
    formula: crowd_weight * crowd_offset / Δ

  crowding_heeling_arm:
    title: Heeling arm with the crowd
    clause: 079-1-c(9)4.b
    along: heel [deg]
    unit: m
    applies_when: ship_states_crowding
    formula: crowding_arm * cos(heel)

  crowding_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm with the crowd
    clause: 079-1-c(9)4.c
    unit: m
    applies_when: ship_states_crowding
    formula: maximum(intact_righting_arm - crowding_heeling_arm, 0 deg, range_end)

  crowding_heel:
    title: Steady heel with the crowd, point C
    clause: 079-1-c(9)4.c
    unit: deg
    applies_when: ship_states_crowding
    formula: crossing_up(intact_righting_arm - crowding_heeling_arm, 0 deg, last_heel)

  crowding_arm_ratio:
    title: Heeling arm at point C over the maximum righting arm, with the crowd
    clause: 079-1-c(9)4.c
    applies_when: ship_states_crowding and crowding_surplus_arm > 0 m
    formula: crowding_heeling_arm(crowding_heel) / maximum_gz

  crowding_reserve_end:
    title: Heel at which the reserve ends, with the crowd
    clause: 079-1-c(9)4.c
    unit: deg
    applies_when: ship_states_crowding and crowding_surplus_arm > 0 m
    formula: min(range_end, crossing_down(intact_righting_arm - crowding_heeling_arm, crowding_heel, last_heel))

  crowding_reserve:
    title: Reserve of dynamic stability with the crowd
    clause: 079-1-c(9)4.c
    unit: m rad
    applies_when: ship_states_crowding and crowding_surplus_arm > 0 m
    formula: area(intact_righting_arm - crowding_heeling_arm, crowding_heel, crowding_reserve_end)

  crowding_reserve_ratio:
    title: Reserve over the whole area under the righting arm, with the crowd
    clause: 079-1-c(9)4.c
    note: "Reading: with a list or loll, the whole area starts at the heel at rest."
    applies_when: ship_states_crowding and crowding_surplus_arm > 0 m
    formula: crowding_reserve / area(intact_righting_arm, intact_resting_heel, range_end)

checks:
  crowding_arm_is_reached:
    title: The righting arm reaches the heeling arm with the crowd; if it never does, the ship capsizes
    clause: 079-1-c(9)4.c
    applies_when: ship_states_crowding
    require: crowding_surplus_arm > 0 m
  crowding_heel_is_small:
    title: The steady heel with the crowd is within the limit
    clause: 079-1-c(9)4.c(1)
    applies_when: ship_states_crowding
    require: crowding_heel <= greatest_heel
  crowding_arm_is_small:
    title: The heeling arm with the crowd leaves enough of the maximum righting arm
    clause: 079-1-c(9)4.c(2)
    applies_when: ship_states_crowding and crowding_surplus_arm > 0 m
    require: crowding_arm_ratio <= greatest_arm_ratio
  crowding_reserve_is_enough:
    title: The reserve of dynamic stability with the crowd is enough
    clause: 079-1-c(9)4.c(3)
    applies_when: ship_states_crowding and crowding_surplus_arm > 0 m
    require: crowding_reserve_ratio >= least_reserve_ratio

figures:
  crowding_arms:
    kind: plot
    title: Crowding to one side
    clause: 079-1-c(9)4.c
    applies_when: ship_states_crowding
    values: [crowding_arm_ratio, crowding_reserve_ratio]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: last_heel
    lines:
      - {label: Righting arm, curve: intact_righting_arm}
      - {label: Heeling arm, curve: crowding_heeling_arm}
    points:
      - label: Point C
        applies_when: crowding_surplus_arm > 0 m
        x: crowding_heel
        y: crowding_heeling_arm(crowding_heel)
      - label: Maximum righting arm
        x: maximum_at(intact_righting_arm, 0 deg, range_end)
        y: maximum_gz
      - label: Second crossing
        applies_when: crowding_surplus_arm > 0 m and crowding_reserve_end < range_end
        x: crowding_reserve_end
        y: crowding_heeling_arm(crowding_reserve_end)
    verticals:
      - {label: Greatest steady heel, x: greatest_heel}
    areas:
      - label: Reserve of dynamic stability
        applies_when: crowding_surplus_arm > 0 m
        between: [intact_righting_arm, crowding_heeling_arm]
        from: crowding_heel
        to: crowding_reserve_end
