# The greatest wind withstood with ice: the two wind criteria, worked backwards. No check rests on it.
#
# Each heel is point C for just one wind, so the wind is found by raising C until a criterion is only just met.
# Area A1 ends where that wind's arm crosses again, which is not known beforehand. So there are two passes, the second
# with the end that the first gives. A wrong end can only make A1 smaller, and the wind lower.
symbols:
  GZi: icing_righting_arm

rules:
  wind_fall_off:
    title: Wind heeling arm over its value upright
    clause: 079-1-c(9)1.c
    along: heel [deg]
    formula: cos(heel)^2

  wind_fall_off_area:
    symbol: Sw
    title: Area under that curve, from upright
    clause: 079-1-c(9)1.c
    along: heel [deg]
    unit: rad
    formula: heel / 2 + sin(2 * heel) * 1 rad / 4

  icing_dynamic_stability:
    symbol: Si
    title: Area under the righting arm with ice, from upright
    clause: 079-1-c(9)6
    note: By Gauss's rule with four ordinates. It is read only at point C and at the end of the roll.
    along: heel [deg]
    unit: m rad
    formula: >-
      heel * (0.17392742 * (GZi(0.06943184 * heel) + GZi(0.93056816 * heel))
      + 0.32607258 * (GZi(0.33000948 * heel) + GZi(0.66999052 * heel)))

  icing_balanced_arm:
    title: Upright wind arm that holds the iced ship at a heel
    clause: 079-1-c(9)6
    along: heel [deg]
    unit: m
    formula: GZi / wind_fall_off

  icing_heel_by_arm:
    title: Point C with ice at which the heeling arm is the greatest allowed
    clause: 079-1-c(9)6, 1.d(1)
    unit: deg
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: crossing_up(GZi - greatest_arm_ratio * icing_maximum_gz, 0 deg, last_heel)

  icing_trial_end:
    title: End of area A1 for the greatest wind with ice, first pass
    clause: 079-1-c(9)6, 1.d(2)
    unit: deg
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: >-
      min(icing_last_heel, crossing_down(GZi - icing_balanced_arm(icing_heel_by_arm) * wind_fall_off, maximum_at(GZi,
      0 deg, icing_range_end), last_heel))

  icing_trial_balance:
    title: A1 less the required multiple of A2, against the heel at point C, first pass
    clause: 079-1-c(9)6, 1.d(2)
    along: heel [deg]
    unit: m rad
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: >-
      area(GZi, 0 deg, icing_trial_end) - Si - icing_balanced_arm * (Sw(icing_trial_end) - Sw) - least_area_ratio *
      (icing_balanced_arm * (Sw - Sw(heel - windward_roll)) - Si + Si(heel - windward_roll))

  icing_trial_heel:
    title: Point C in the greatest wind with ice, first pass
    clause: 079-1-c(9)6, 1.d
    unit: deg
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: min(icing_heel_by_arm, crossing_down(icing_trial_balance, icing_resting_heel, icing_heel_by_arm))

  icing_limit_end:
    title: End of area A1 for the greatest wind with ice, second pass
    clause: 079-1-c(9)6, 1.d(2)
    unit: deg
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: >-
      min(icing_last_heel, crossing_down(GZi - icing_balanced_arm(icing_trial_heel) * wind_fall_off, maximum_at(GZi, 0
      deg, icing_range_end), last_heel))

  icing_limit_balance:
    title: A1 less the required multiple of A2, against the heel at point C, second pass
    clause: 079-1-c(9)6, 1.d(2)
    along: heel [deg]
    unit: m rad
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: >-
      area(GZi, 0 deg, icing_limit_end) - Si - icing_balanced_arm * (Sw(icing_limit_end) - Sw) - least_area_ratio *
      (icing_balanced_arm * (Sw - Sw(heel - windward_roll)) - Si + Si(heel - windward_roll))

  icing_limit_heel:
    title: Point C in the greatest wind with ice, second pass
    clause: 079-1-c(9)6, 1.d
    unit: deg
    applies_when: ship_states_icing and icing_maximum_gz > 0 m
    formula: min(icing_heel_by_arm, crossing_down(icing_limit_balance, icing_resting_heel, icing_heel_by_arm))

  greatest_icing_wind:
    title: Greatest beam wind withstood with ice
    clause: 079-1-c(9)6, d(6)6
    unit: kn
    applies_when: ship_states_icing
    cases:
      - when: icing_maximum_gz > 0 m and icing_resting_heel < icing_last_heel
        formula: >-
          V0 * sqrt(max(icing_balanced_arm(icing_limit_heel), 0 m) * icing_displacement / reference_wind_moment)
      - otherwise: 0 kn
        note: The ice alone capsizes or floods the ship.
