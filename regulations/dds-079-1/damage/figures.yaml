# The table and the drawings of the report.
figures:
  damage_table:
    kind: table
    title: Cases of damage
    clause: 079-1-c(10)4
    note: >-
      C1 is the aftmost main compartment. Trim is positive by the bow, and is that without the allowance for an unknown
      list. The margin line is given by its least height above the water.
    values: [greatest_damaged_heel, least_damaged_area_ratio]
    for_each: damage_cases
    heading: damage_case.name
    worst: damage_case.name = worst_case
    columns:
      - {label: Floats, value: ship_does_not_sink}
      - {label: Rights, value: ship_does_not_capsize}
      - {label: "Trim [deg]", value: flooded_trim(case_ship), decimals: 2}
      - {label: "Heel [deg]", value: case_heel, decimals: 1}
      - {label: Check, value: damaged_heel_is_small}
      - {label: "Margin line [m]", value: case_margin_line_height, decimals: 2}
      - {label: Check, value: margin_line_is_dry}
      - {label: A1/A2, value: case_area_ratio, decimals: 2}
      - {label: Check, value: damaged_area_is_enough}
      - {label: "Arm over wind [m]", value: case_surplus_arm, decimals: 2, applies_when: applies(damaged_arm_is_enough)}
      - {label: Check, value: damaged_arm_is_enough}
      - {label: "Counterflooded heel [deg]", value: case_corrected_heel, decimals: 1}
      - {label: "Limiting draught [m]", value: case_limiting_draught, decimals: 2}

  worst_damaged_arms:
    kind: plot
    title: Righting arms in the worst case
    clause: 079-1-c(10)4.c, d
    for_each: damage_cases
    applies_when: damage_case.name = worst_case and case_floats
    heading: damage_case.name
    x: Heel toward the list [deg]
    y: Arm [m]
    from: -15 deg
    to: 50 deg
    lines:
      - {label: "Righting arm, curve A", curve: case_gz}
      - {label: "Wind heeling arm, curve B", curve: damaged_heeling_arm}
    points:
      - {label: Point C, x: case_heel, y: 0 m}
      - {label: Point D, x: case_wind_heel, y: damaged_heeling_arm(case_wind_heel)}
    verticals:
      - {label: Curve A ends, x: case_last_heel}
    areas:
      - {label: Area A1, between: [case_gz, damaged_heeling_arm], from: case_wind_heel, to: case_area_end}
      - label: Area A2
        between: ["min(case_gz, damaged_heeling_arm)", damaged_heeling_arm]
        from: case_wind_heel - damaged_roll
        to: case_wind_heel

  floodable_length_plot:
    kind: plot
    title: Floodable length
    clause: 079-1-c(10)3.c(1)
    note: The longest compartment, centred at each place, that can flood and leave the margin line dry.
    values: [permeability]
    x: Distance forward of the hull's origin [m]
    y: Length [m]
    lines:
      - {label: Floodable length, curve: floodable_length_curve}

  v_lines:
    kind: plot
    title: V-lines on the bulkheads
    clause: 079-1-c(10)3.c(2)(a)
    note: A penetration that is not tight must lie above the V.
    values: [v_line_angle, v_line_rise]
    for_each: bulkheads
    applies_when: applies(bulkhead_v_line)
    heading: bulkhead.name
    columns:
      - {label: "At [m]", value: bulkhead.x, decimals: 1}
      - {label: "point of the V [m]", value: bulkhead_v_line, decimals: 2}
    x: Distance from the centreline [m]
    y: Height above the keel [m]
    lines:
      - label: V-line
        through:
          - [-B / 2, bulkhead_v_line + B / 2 * tan(v_line_angle)]
          - [0 m, bulkhead_v_line]
          - [B / 2, bulkhead_v_line + B / 2 * tan(v_line_angle)]
      - label: Deepest trim line
        through:
          - [-B / 2, bulkhead_v_line - v_line_rise]
          - [B / 2, bulkhead_v_line - v_line_rise]
      - label: Bulkhead deck
        through:
          - [-B / 2, "min(bulkhead_deck_height, deck_height(hull, bulkhead.x))"]
          - [B / 2, "min(bulkhead_deck_height, deck_height(hull, bulkhead.x))"]

  damage_drawings:
    kind: flooding
    title: Each case of damage
    clause: 079-1-c(10)4
    note: >-
      The bow is to the right, and the section is seen from aft. Flooded spaces are shaded. The ship is drawn as it rests
      without the allowance for an unknown list. A case from another program has only its curves.
    for_each: damage_cases
    heading: damage_case.name
    worst: damage_case.name = worst_case
    ship: case_ship
    columns:
      - {label: "Heel [deg]", value: case_heel, decimals: 1}
      - {label: "margin line [m]", value: case_margin_line_height, decimals: 2}
      - {label: A1/A2, value: case_area_ratio, decimals: 2}
    x: Heel toward the list [deg]
    y: Arm [m]
    from: -15 deg
    to: 50 deg
    lines:
      - {label: "Righting arm, curve A", curve: case_gz}
      - {label: "Wind heeling arm, curve B", curve: damaged_heeling_arm, applies_when: case_floats}
    verticals:
      - {label: Curve A ends, x: case_last_heel}
    areas:
      - {label: Area A1, between: [case_gz, damaged_heeling_arm], from: case_wind_heel, to: case_area_end}
      - label: Area A2
        between: ["min(case_gz, damaged_heeling_arm)", damaged_heeling_arm]
        from: case_wind_heel - damaged_roll
        to: case_wind_heel
