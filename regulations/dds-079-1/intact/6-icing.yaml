# Topside ice, with a beam wind and rolling.
inputs:
  ice_thickness:
    clause: 079-1-c(9)6, d(6)6
    note: Part III also studies 3 in, which is a second loading condition.
    default: 6 in
  ice_weight:
    clause: 079-1-c(9)6
    fallback: sum(iced_area.area) * ice_thickness / ice_specific_volume
  ice_kg:
    clause: 079-1-c(9)6
    fallback: sum(iced_area.area * iced_area.height) / sum(iced_area.area)

parameters:
  ice_specific_volume:
    title: Specific volume of the ice
    clause: 079-1-d(6)6
    note: "Reading: Part III's figure serves monohulls too. Table 6 is about 1% heavier."
    value: 39.5 ft^3/LT

rules:
  ship_states_icing:
    title: The ship states topside ice, and may meet a storm in this loading condition
    clause: 079-1-c(9)6, 7
    formula: >-
      (given(iced_areas) or given(ice_weight) or given(ice_kg) or given(ice_thickness) or given(icing_wind_speed))
      and faces_storms

  icing_displacement:
    title: Displacement with ice
    clause: 079-1-c(9)6
    unit: t
    applies_when: ship_states_icing
    formula: Δ + ice_weight

  icing_rise_of_g:
    title: Rise of the centre of gravity with ice
    clause: 079-1-c(9)6
    unit: m
    applies_when: ship_states_icing
    formula: ice_weight * (ice_kg - KG) / icing_displacement

  icing_kg:
    title: KG with ice, with free surface and any margin
    clause: 079-1-c(9)6
    note: "The moments of the free surface, the margin and any list stay as they were."
    unit: m
    applies_when: ship_states_icing
    formula: KG + icing_rise_of_g + (FSC + wind_kg_margin) * Δ / icing_displacement

  icing_righting_arm:
    title: Righting arm with ice
    clause: 079-1-c(9)6
    along: heel [deg]
    unit: m
    applies_when: ship_states_icing
    cases:
      - when: given(gz_curve)
        formula: GZ - (icing_kg - KGf) * sin(heel) + abs(tcg) * ice_weight / icing_displacement * cos(heel)
      - otherwise: >-
          kn_curve(heel, icing_displacement) - icing_kg * sin(heel) - abs(tcg) * Δ / icing_displacement * cos(heel)

  icing_arm:
    title: Wind heeling arm with ice, upright
    clause: 079-1-c(9)6
    note: "Reading: the side area and the draught are those without ice."
    unit: m
    applies_when: ship_states_icing
    formula: reference_wind_moment * (icing_wind_speed / V0)^2 / icing_displacement

  icing_resting_heel:
    title: Heel at rest with ice
    clause: 079-1-c(9)6, 1.d
    unit: deg
    applies_when: ship_states_icing
    formula: crossing_up(icing_righting_arm, 0 deg, last_heel)

  icing_range_end:
    title: Heel at which the righting arm ends with ice
    clause: 079-1-c(9)6, 1.d
    unit: deg
    applies_when: ship_states_icing
    cases:
      - when: abs(icing_righting_arm(curve_end(icing_righting_arm))) < 0.5 mm
        note: The data stop just where the arm vanishes, to the nearest millimetre.
        formula: >-
          min(last_heel, curve_end(icing_righting_arm),
          crossing_down(icing_righting_arm, icing_resting_heel, last_heel))
      - otherwise: min(last_heel, crossing_down(icing_righting_arm, icing_resting_heel, last_heel))

  icing_maximum_gz:
    title: Maximum righting arm with ice
    clause: 079-1-c(9)6, 1.d
    unit: m
    applies_when: ship_states_icing
    formula: maximum(icing_righting_arm, 0 deg, icing_range_end)

  icing_last_heel:
    title: Heel beyond which area A1 cannot run, in wind with ice
    clause: 079-1-c(9)6, 1.d(2)
    note: "Reading: Figure 10 was not at hand. A1 ends at the second crossing, or at a lesser flooding angle."
    unit: deg
    applies_when: ship_states_icing
    cases:
      - when: has_flooding_angle
        formula: min(icing_range_end, flooding_angle)
      - otherwise: icing_range_end

  icing_heeling_arm:
    title: Heeling arm in wind with ice
    clause: 079-1-c(9)6, 1.c
    along: heel [deg]
    unit: m
    applies_when: ship_states_icing
    formula: icing_arm * cos(heel)^2

  icing_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm in wind with ice
    clause: 079-1-c(9)6, 1.d
    unit: m
    applies_when: ship_states_icing
    formula: maximum(icing_righting_arm - icing_heeling_arm, 0 deg, icing_range_end)

  icing_heel:
    title: Steady heel in wind with ice, point C
    clause: 079-1-c(9)6, 1.d
    unit: deg
    applies_when: ship_states_icing
    formula: crossing_up(icing_righting_arm - icing_heeling_arm, 0 deg, last_heel)

  icing_arm_ratio:
    title: Heeling arm at point C over the maximum righting arm, in wind with ice
    clause: 079-1-c(9)6, 1.d
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    formula: icing_heeling_arm(icing_heel) / icing_maximum_gz

  icing_area_end:
    title: Heel at which area A1 ends, in wind with ice
    clause: 079-1-c(9)6, 1.d(2)
    unit: deg
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    formula: min(icing_last_heel, crossing_down(icing_righting_arm - icing_heeling_arm, icing_heel, last_heel))

  icing_area_a1:
    title: Area A1 in wind with ice, the reserve to leeward
    clause: 079-1-c(9)6, 1.d(2)
    unit: m rad
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    formula: area(icing_righting_arm - icing_heeling_arm, icing_heel, icing_area_end)

  icing_area_a2:
    title: Area A2 in wind with ice, the energy of the roll
    clause: 079-1-c(9)6, 1.d(2)
    unit: m rad
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    formula: area(icing_heeling_arm - icing_righting_arm, icing_heel - windward_roll, icing_heel)

  icing_area_ratio:
    title: Area A1 over area A2, in wind with ice
    clause: 079-1-c(9)6, 1.d(2)
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    formula: icing_area_a1 / icing_area_a2

checks:
  icing_arm_is_reached:
    title: The righting arm reaches the heeling arm in wind with ice; if it never does, the ship capsizes
    clause: 079-1-c(9)6, 1.d
    applies_when: ship_states_icing
    require: icing_surplus_arm > 0 m
  icing_arm_is_small:
    title: The heeling arm in wind with ice leaves enough of the maximum righting arm
    clause: 079-1-c(9)6, 1.d(1)
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    require: icing_arm_ratio <= greatest_arm_ratio
  icing_area_is_enough:
    title: The reserve in wind with ice takes up the energy of the roll
    clause: 079-1-c(9)6, 1.d(2)
    applies_when: ship_states_icing and icing_surplus_arm > 0 m
    require: icing_area_ratio >= least_area_ratio

limits:
  some_area_is_iced:
    title: The list of iced areas is not empty
    clause: 079-1-c(9)6
    applies_when: given(iced_areas)
    require: count(iced_areas) > 0
    refuse: The list `iced_areas` is empty. For a ship without ice, leave the key out.

assumptions:
  icing_keeps_cross_curve:
    title: The cross curve with ice is taken as that without. Cross curves for several displacements would give it.
    clause: 079-1-c(9)6
    applies_when: >-
      ship_states_icing
      and (given(gz_curve) or kn_curve(greatest_heel, icing_displacement) = kn_curve(greatest_heel, Δ))
  ice_is_even:
    title: The ice lies evenly to port and starboard.
    clause: 079-1-c(9)6
    applies_when: ship_states_icing

figures:
  icing_arms:
    kind: plot
    title: Beam wind with rolling and topside ice
    clause: 079-1-c(9)6, 1.d
    applies_when: ship_states_icing
    values: [ice_weight, icing_wind_speed, greatest_icing_wind, icing_arm_ratio, icing_area_ratio]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: last_heel
    lines:
      - {label: Righting arm, curve: icing_righting_arm}
      - {label: Heeling arm, curve: icing_heeling_arm}
    points:
      - label: Point C
        applies_when: icing_surplus_arm > 0 m
        x: icing_heel
        y: icing_heeling_arm(icing_heel)
      - label: Maximum righting arm
        x: maximum_at(icing_righting_arm, 0 deg, icing_range_end)
        y: icing_maximum_gz
      - label: Second crossing
        applies_when: icing_surplus_arm > 0 m and icing_area_end < icing_last_heel
        x: icing_area_end
        y: icing_heeling_arm(icing_area_end)
    verticals:
      - label: Flooding angle
        applies_when: has_flooding_angle
        x: flooding_angle
    areas:
      - label: A1
        applies_when: icing_surplus_arm > 0 m
        between: [icing_righting_arm, icing_heeling_arm]
        from: icing_heel
        to: icing_area_end
      - label: A2
        applies_when: icing_surplus_arm > 0 m
        between: [icing_righting_arm, icing_heeling_arm]
        from: icing_heel - windward_roll
        to: icing_heel

with_hull:
  rules:
    icing_cross_curve:
      title: Righting arm about the keel, with ice
      clause: Statics
      along: heel [deg]
      unit: m
      applies_when: ship_states_icing and not given(gz_curve)
      cases:
        - when: given(kn_curve)
          formula: kn_curve(heel, icing_displacement)
        - otherwise: free_trim_kn(hull, icing_displacement / water_density, lcg, KG + icing_rise_of_g)
    icing_righting_arm:
      cases:
        - when: given(gz_curve)
          formula: GZ - (icing_kg - KGf) * sin(heel) + abs(tcg) * ice_weight / icing_displacement * cos(heel)
        - otherwise: icing_cross_curve - icing_kg * sin(heel) - abs(tcg) * Δ / icing_displacement * cos(heel)
  assumptions:
    icing_keeps_cross_curve:
      applies_when: >-
        ship_states_icing and (given(gz_curve)
        or (given(kn_curve) and kn_curve(greatest_heel, icing_displacement) = kn_curve(greatest_heel, Δ)))
    icing_keeps_lcg:
      title: With ice, the centre of gravity moves neither forward nor aft, and the flooding angle is that without ice.
      clause: Statics
      applies_when: ship_states_icing and not given(gz_curve) and not given(kn_curve)
