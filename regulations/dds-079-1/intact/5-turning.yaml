# Turning at high speed. Part III, d(6)5, is the same.
parameters:
  gravity:
    title: Acceleration of gravity
    clause: 079-1-c(9)5.a
    value: 9.80665 m/s^2

rules:
  ship_states_turning:
    title: The ship states a turn at speed
    clause: 079-1-c(9)5.a
    formula: given(turn_speed) or given(tactical_diameter)

  turning_arm:
    title: Heeling arm of the turn, upright
    clause: 079-1-c(9)5.a
    note: >-
      Reading: the lever runs from half draught to the solid KG with its margin. Where G is the lower, the ship heels
      inward by as much.
    unit: m
    applies_when: ship_states_turning
    formula: turn_speed^2 * abs(KG + kg_margin - T / 2) / (gravity * tactical_diameter / 2)

  turning_heeling_arm:
    title: Heeling arm in the turn
    clause: 079-1-c(9)5.a
    along: heel [deg]
    unit: m
    applies_when: ship_states_turning
    formula: turning_arm * cos(heel)

  turning_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm in the turn
    clause: 079-1-c(9)5.b
    unit: m
    applies_when: ship_states_turning
    formula: maximum(intact_righting_arm - turning_heeling_arm, 0 deg, range_end)

  turning_heel:
    title: Steady heel in the turn, point C
    clause: 079-1-c(9)5.b
    unit: deg
    applies_when: ship_states_turning
    formula: crossing_up(intact_righting_arm - turning_heeling_arm, 0 deg, last_heel)

  turning_arm_ratio:
    title: Heeling arm at point C over the maximum righting arm, in the turn
    clause: 079-1-c(9)5.b
    applies_when: ship_states_turning and turning_surplus_arm > 0 m
    formula: turning_heeling_arm(turning_heel) / maximum_gz

  turning_reserve_end:
    title: Heel at which the reserve ends, in the turn
    clause: 079-1-c(9)5.b
    unit: deg
    applies_when: ship_states_turning and turning_surplus_arm > 0 m
    formula: min(range_end, crossing_down(intact_righting_arm - turning_heeling_arm, turning_heel, last_heel))

  turning_reserve:
    title: Reserve of dynamic stability in the turn
    clause: 079-1-c(9)5.b
    unit: m rad
    applies_when: ship_states_turning and turning_surplus_arm > 0 m
    formula: area(intact_righting_arm - turning_heeling_arm, turning_heel, turning_reserve_end)

  turning_reserve_ratio:
    title: Reserve over the whole area under the righting arm, in the turn
    clause: 079-1-c(9)5.b
    note: "Reading: with a list or loll, the whole area starts at the heel at rest."
    applies_when: ship_states_turning and turning_surplus_arm > 0 m
    formula: turning_reserve / area(intact_righting_arm, intact_resting_heel, range_end)

checks:
  turning_arm_is_reached:
    title: The righting arm reaches the heeling arm in the turn; if it never does, the ship capsizes
    clause: 079-1-c(9)5.b
    applies_when: ship_states_turning
    require: turning_surplus_arm > 0 m
  turning_heel_is_small:
    title: The steady heel in the turn is within the limit
    clause: 079-1-c(9)5.b(1)
    applies_when: ship_states_turning
    require: turning_heel <= greatest_heel
  turning_arm_is_small:
    title: The heeling arm in the turn leaves enough of the maximum righting arm
    clause: 079-1-c(9)5.b(2)
    applies_when: ship_states_turning and turning_surplus_arm > 0 m
    require: turning_arm_ratio <= greatest_arm_ratio
  turning_reserve_is_enough:
    title: The reserve of dynamic stability in the turn is enough
    clause: 079-1-c(9)5.b(3)
    applies_when: ship_states_turning and turning_surplus_arm > 0 m
    require: turning_reserve_ratio >= least_reserve_ratio

figures:
  turning_arms:
    kind: plot
    title: Turning at high speed
    clause: 079-1-c(9)5.b
    applies_when: ship_states_turning
    values: [turning_arm_ratio, turning_reserve_ratio]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: last_heel
    lines:
      - {label: Righting arm, curve: intact_righting_arm}
      - {label: Heeling arm, curve: turning_heeling_arm}
    points:
      - label: Point C
        applies_when: turning_surplus_arm > 0 m
        x: turning_heel
        y: turning_heeling_arm(turning_heel)
      - label: Maximum righting arm
        x: maximum_at(intact_righting_arm, 0 deg, range_end)
        y: maximum_gz
      - label: Second crossing
        applies_when: turning_surplus_arm > 0 m and turning_reserve_end < range_end
        x: turning_reserve_end
        y: turning_heeling_arm(turning_reserve_end)
    verticals:
      - {label: Greatest steady heel, x: greatest_heel}
    areas:
      - label: Reserve of dynamic stability
        applies_when: turning_surplus_arm > 0 m
        between: [intact_righting_arm, turning_heeling_arm]
        from: turning_heel
        to: turning_reserve_end
