# Lifting a heavy weight over the side. Part III, d(6)2, is the same.
rules:
  ship_states_lifting:
    title: The ship states a lift over the side
    clause: 079-1-c(9)2.a
    formula: given(lifted_weight) or given(lift_outreach) or given(lift_height)

  lifting_displacement:
    title: Displacement with the lift
    clause: 079-1-c(9)2.b
    unit: t
    applies_when: ship_states_lifting
    formula: Δ + lifted_weight

  lifting_rise_of_g:
    title: Rise of the centre of gravity with the lift
    clause: 079-1-c(9)2.b
    unit: m
    applies_when: ship_states_lifting
    formula: lifted_weight * (lift_height - KG) / lifting_displacement

  lifting_kg:
    title: KG with the lift, with free surface and any margin
    clause: 079-1-c(9)2.b
    note: "The moments of the free surface, the margin and any list stay as they were."
    unit: m
    applies_when: ship_states_lifting
    formula: KG + lifting_rise_of_g + (FSC + kg_margin) * Δ / lifting_displacement

  lifting_righting_arm:
    title: Righting arm with the lift
    clause: 079-1-c(9)2.b
    along: heel [deg]
    unit: m
    applies_when: ship_states_lifting
    cases:
      - when: given(gz_curve)
        formula: GZ - (lifting_kg - KGf) * sin(heel) + abs(tcg) * lifted_weight / lifting_displacement * cos(heel)
      - otherwise: >-
          kn_curve(heel, lifting_displacement) - lifting_kg * sin(heel) - abs(tcg) * Δ / lifting_displacement *
          cos(heel)

  lifting_resting_heel:
    title: Heel at rest with the lift on the centreline
    clause: 079-1-c(9)2.c
    unit: deg
    applies_when: ship_states_lifting
    formula: crossing_up(lifting_righting_arm, 0 deg, last_heel)

  lifting_range_end:
    title: Heel at which the righting arm ends with the lift
    clause: 079-1-c(9)2.c
    unit: deg
    applies_when: ship_states_lifting
    cases:
      - when: abs(lifting_righting_arm(curve_end(lifting_righting_arm))) < 0.5 mm
        note: The data stop just where the arm vanishes, to the nearest millimetre.
        formula: >-
          min(last_heel, curve_end(lifting_righting_arm),
          crossing_down(lifting_righting_arm, lifting_resting_heel, last_heel))
      - otherwise: min(last_heel, crossing_down(lifting_righting_arm, lifting_resting_heel, last_heel))

  lifting_maximum_gz:
    title: Maximum righting arm with the lift
    clause: 079-1-c(9)2.c
    unit: m
    applies_when: ship_states_lifting
    formula: maximum(lifting_righting_arm, 0 deg, lifting_range_end)

  lifting_arm:
    title: Heeling arm of the lift, upright
    clause: 079-1-c(9)2.b
    unit: m
    applies_when: ship_states_lifting
    formula: lifted_weight * lift_outreach / lifting_displacement

  lifting_heeling_arm:
    title: Heeling arm with the lift
    clause: 079-1-c(9)2.b
    along: heel [deg]
    unit: m
    applies_when: ship_states_lifting
    formula: lifting_arm * cos(heel)

  lifting_surplus_arm:
    title: Most by which the righting arm exceeds the heeling arm with the lift
    clause: 079-1-c(9)2.c
    unit: m
    applies_when: ship_states_lifting
    formula: maximum(lifting_righting_arm - lifting_heeling_arm, 0 deg, lifting_range_end)

  lifting_heel:
    title: Steady heel with the lift, point C
    clause: 079-1-c(9)2.c
    unit: deg
    applies_when: ship_states_lifting
    formula: crossing_up(lifting_righting_arm - lifting_heeling_arm, 0 deg, last_heel)

  lifting_arm_ratio:
    title: Heeling arm at point C over the maximum righting arm, with the lift
    clause: 079-1-c(9)2.c
    applies_when: ship_states_lifting and lifting_surplus_arm > 0 m
    formula: lifting_heeling_arm(lifting_heel) / lifting_maximum_gz

  lifting_reserve_end:
    title: Heel at which the reserve ends, with the lift
    clause: 079-1-c(9)2.c
    unit: deg
    applies_when: ship_states_lifting and lifting_surplus_arm > 0 m
    formula: >-
      min(lifting_range_end, crossing_down(lifting_righting_arm - lifting_heeling_arm, lifting_heel, last_heel))

  lifting_reserve:
    title: Reserve of dynamic stability with the lift
    clause: 079-1-c(9)2.c
    unit: m rad
    applies_when: ship_states_lifting and lifting_surplus_arm > 0 m
    formula: area(lifting_righting_arm - lifting_heeling_arm, lifting_heel, lifting_reserve_end)

  lifting_reserve_ratio:
    title: Reserve over the whole area under the righting arm, with the lift
    clause: 079-1-c(9)2.c
    note: "Reading: with a list or loll, the whole area starts at the heel at rest."
    applies_when: ship_states_lifting and lifting_surplus_arm > 0 m
    formula: lifting_reserve / area(lifting_righting_arm, lifting_resting_heel, lifting_range_end)

checks:
  lifting_arm_is_reached:
    title: The righting arm reaches the heeling arm with the lift; if it never does, the ship capsizes
    clause: 079-1-c(9)2.c
    applies_when: ship_states_lifting
    require: lifting_surplus_arm > 0 m
  lifting_heel_is_small:
    title: The steady heel with the lift is within the limit
    clause: 079-1-c(9)2.c(1)
    applies_when: ship_states_lifting
    require: lifting_heel <= greatest_heel
  lifting_arm_is_small:
    title: The heeling arm with the lift leaves enough of the maximum righting arm
    clause: 079-1-c(9)2.c(2)
    applies_when: ship_states_lifting and lifting_surplus_arm > 0 m
    require: lifting_arm_ratio <= greatest_arm_ratio
  lifting_reserve_is_enough:
    title: The reserve of dynamic stability with the lift is enough
    clause: 079-1-c(9)2.c(3)
    applies_when: ship_states_lifting and lifting_surplus_arm > 0 m
    require: lifting_reserve_ratio >= least_reserve_ratio

assumptions:
  lifting_keeps_cross_curve:
    title: The cross curve with the lift is taken as that without. Cross curves for several displacements would give it.
    clause: 079-1-c(9)2.b
    applies_when: >-
      ship_states_lifting
      and (given(gz_curve) or kn_curve(greatest_heel, lifting_displacement) = kn_curve(greatest_heel, Δ))

figures:
  lifting_arms:
    kind: plot
    title: Lifting over the side
    clause: 079-1-c(9)2.c
    applies_when: ship_states_lifting
    values: [lifting_rise_of_g, lifting_arm_ratio, lifting_reserve_ratio]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: last_heel
    lines:
      - {label: Righting arm, curve: lifting_righting_arm}
      - {label: Heeling arm, curve: lifting_heeling_arm}
    points:
      - label: Point C
        applies_when: lifting_surplus_arm > 0 m
        x: lifting_heel
        y: lifting_heeling_arm(lifting_heel)
      - label: Maximum righting arm
        x: maximum_at(lifting_righting_arm, 0 deg, lifting_range_end)
        y: lifting_maximum_gz
      - label: Second crossing
        applies_when: lifting_surplus_arm > 0 m and lifting_reserve_end < lifting_range_end
        x: lifting_reserve_end
        y: lifting_heeling_arm(lifting_reserve_end)
    verticals:
      - {label: Greatest steady heel, x: greatest_heel}
    areas:
      - label: Reserve of dynamic stability
        applies_when: lifting_surplus_arm > 0 m
        between: [lifting_righting_arm, lifting_heeling_arm]
        from: lifting_heel
        to: lifting_reserve_end

with_hull:
  rules:
    lifting_cross_curve:
      title: Righting arm about the keel, with the lift
      clause: Statics
      along: heel [deg]
      unit: m
      applies_when: ship_states_lifting and not given(gz_curve)
      cases:
        - when: given(kn_curve)
          formula: kn_curve(heel, lifting_displacement)
        - otherwise: free_trim_kn(hull, lifting_displacement / water_density, lcg, KG + lifting_rise_of_g)
    lifting_righting_arm:
      cases:
        - when: given(gz_curve)
          formula: GZ - (lifting_kg - KGf) * sin(heel) + abs(tcg) * lifted_weight / lifting_displacement * cos(heel)
        - otherwise: lifting_cross_curve - lifting_kg * sin(heel) - abs(tcg) * Δ / lifting_displacement * cos(heel)
  assumptions:
    lifting_keeps_cross_curve:
      applies_when: >-
        ship_states_lifting and (given(gz_curve)
        or (given(kn_curve) and kn_curve(greatest_heel, lifting_displacement) = kn_curve(greatest_heel, Δ)))
    lifting_keeps_lcg:
      title: With the lift, the centre of gravity moves neither forward nor aft.
      clause: Statics
      applies_when: ship_states_lifting and not given(gz_curve) and not given(kn_curve)
