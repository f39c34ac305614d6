# Trim lines, limiting draughts, floodable length and the V-lines.
inputs:
  trim:
    default: 0 m
  wave_allowance:
    clause: 079-1-c(10)3.c(2)(a) iii
    default: 4 ft

parameters:
  v_line_heel:
    title: Static heel that the V-lines allow for
    clause: 079-1-c(10)3.c(2)(a) i
    value: 15 deg

rules:
  takes_trim_lines:
    title: Reserve buoyancy is worked out in this condition
    clause: 079-1-c(10)2.f, 3.c(1)
    note: "Reading: at full load, and in any condition that names no `loading`. The cases must come from the bulkheads."
    formula: >-
      not given(damage_cases) and not side_protective_system and (not given(loading) or loading is "full_load")

  trim_line_group:
    title: The compartments that are flooded for the trim line
    clause: 079-1-c(10)3.c(1)
    for_each: damage_cases
    applies_when: takes_trim_lines
    cases:
      - when: has_conventional_hull
        note: From shell to shell.
        formula: group_between(layout, group_aft(case_group), group_forward(case_group))
      - otherwise: case_group
        clause: 079-1-d(7)3.a

  trim_line_ship:
    title: The ship flooded from shell to shell
    clause: 079-1-c(10)3.c(1)
    for_each: damage_cases
    applies_when: takes_trim_lines and has_conventional_hull
    formula: flooded(hull, trim_line_group, Δ, lcg, 0 m, damaged_kg, water_density)

  case_trim_line_height:
    title: Least height of the margin line above the upright trim line
    clause: 079-1-c(10)3.c(1)
    for_each: damage_cases
    applies_when: applies(trim_line_ship) and floats(trim_line_ship)
    unit: m
    formula: deck_clearance(trim_line_ship, bulkhead_deck_height, 0 deg) - margin_line_drop

  # Limiting draughts
  hull_middle:
    title: Middle of the hull's length
    clause: Geometry
    unit: m
    applies_when: takes_trim_lines
    formula: (min(group_aft(case_group)) + max(group_forward(case_group))) / 2

  case_limiting_draught:
    title: Deepest draught amidships from which this flooding leaves the margin line dry
    clause: 079-1-c(10)3.c(1), e.4
    note: "Reading: at the design `trim` and this KG. The lesser of flooding from shell to shell and on one side."
    for_each: damage_cases
    applies_when: takes_trim_lines
    unit: m
    formula: >-
      min(limiting_draught(hull, trim_line_group, hull_middle, -atan(trim / L), damaged_kg, bulkhead_deck_height, margin_line_drop),
      limiting_draught(hull, case_group, hull_middle, -atan(trim / L), damaged_kg, bulkhead_deck_height, margin_line_drop))

  subdivision_draught:
    title: Limiting draught for subdivision, amidships
    clause: 079-1-c(10)3.c(1)
    unit: m
    applies_when: takes_trim_lines
    formula: min(case_limiting_draught)

  subdivision_draught_aft:
    title: Limiting draught for subdivision, aft
    clause: 079-1-c(10)3.c(1)
    unit: m
    applies_when: takes_trim_lines and subdivision_draught > 0 m
    formula: subdivision_draught + trim / 2

  subdivision_draught_forward:
    title: Limiting draught for subdivision, forward
    clause: 079-1-c(10)3.c(1)
    unit: m
    applies_when: takes_trim_lines and subdivision_draught > 0 m
    formula: subdivision_draught - trim / 2

  floodable_length_curve:
    title: Floodable length
    clause: 079-1-c(10)3.c(1)
    note: With the ship's `permeability` throughout. It guides the spacing of bulkheads, and no check rests on it.
    along: x [m]
    unit: m
    applies_when: takes_trim_lines and has_conventional_hull
    formula: floodable_length(hull, Δ, lcg, damaged_kg, water_density, permeability, bulkhead_deck_height, margin_line_drop)

  bulkhead_floodable_length:
    title: Floodable length centred on the bulkhead
    clause: 079-1-c(10)3.c(1)
    for_each: bulkheads
    unit: m
    formula: floodable_length_curve(bulkhead.x)
    unused: It is there to be asked for.

  # V-lines
  v_line_draught:
    title: Limiting draught from which the flooding levels are worked
    clause: 079-1-c(10)3.c(2)
    note: >-
      Reading: where none is assigned, that for subdivision, unless the ship is already deeper. The millimetre keeps
      afloat a ship that is lost at the limit itself.
    unit: m
    applies_when: >-
      takes_trim_lines and not given(subdivision_displacement_limit) and trim = 0 m and subdivision_draught > 0 m
      and volume(hull, subdivision_draught) * water_density > Δ
    formula: subdivision_draught - 1 mm

  v_line_lcg:
    title: LCG from which the flooding levels are worked
    clause: 079-1-c(10)3.c(2)
    unit: m
    applies_when: takes_trim_lines
    cases:
      - when: applies(v_line_draught)
        formula: buoyancy_centre(hull, v_line_draught)
      - otherwise: lcg

  v_line_displacement:
    title: Displacement from which the flooding levels are worked
    clause: 079-1-c(10)3.c(2)
    unit: t
    applies_when: takes_trim_lines
    cases:
      - when: given(subdivision_displacement_limit)
        note: That of the limiting draughts which were assigned.
        formula: subdivision_displacement_limit
      - when: applies(v_line_draught)
        formula: volume(hull, v_line_draught) * water_density
      - otherwise: Δ

  v_line_ship:
    title: The flooded ship, for the flooding levels
    clause: 079-1-c(10)3.c(2)
    for_each: damage_cases
    applies_when: takes_trim_lines
    formula: flooded(hull, trim_line_group, v_line_displacement, v_line_lcg, 0 m, damaged_kg, water_density)

  v_line_angle:
    title: Slope of the V-lines
    clause: 079-1-c(10)3.c(2)(a) i, ii
    unit: deg
    applies_when: takes_trim_lines and all(floats(v_line_ship)) and (craft is "monohull" or given(damaged_roll_angle))
    formula: v_line_heel + damaged_roll_angle

  v_line_rise:
    title: Rise of the V-lines for waves, on the centreline
    clause: 079-1-c(10)3.c(2)(a) iii
    note: "Reading: Figure 15 was not at hand. The rise is square to the heeled waterline, which is the higher choice."
    unit: m
    applies_when: applies(v_line_angle)
    formula: wave_allowance / cos(v_line_angle)

  bulkhead_v_line:
    title: Height above the keel of the point of the V on the bulkhead
    clause: 079-1-c(10)3.c(2)(a)
    for_each: bulkheads
    applies_when: applies(v_line_angle)
    unit: m
    formula: >-
      highest_water(hull, together(trim_line_group), bulkhead.x, v_line_displacement, v_line_lcg, 0 m, damaged_kg, water_density)
      + v_line_rise

  deck_v_line:
    title: Height above the keel of the point of the V for the deck at the bulkhead
    clause: 079-1-c(10)3.c(2)(b)
    note: From every group, as one that lies elsewhere may put this deck deeper.
    for_each: bulkheads
    applies_when: applies(v_line_angle)
    unit: m
    formula: max(flooded_draught(v_line_ship, bulkhead.x, 0 deg)) + v_line_rise
    unused: It is there to be asked for.

  highest_v_line:
    title: Highest point of a V on a bulkhead, above the keel
    clause: 079-1-c(10)3.c(2)(a)
    unit: m
    applies_when: applies(v_line_angle) and count(bulkheads) > 0
    formula: max(bulkhead_v_line)

checks:
  trim_line_is_below_margin_line:
    title: Flooded from shell to shell, the ship floats with its margin line dry
    clause: 079-1-c(10)3.c(1)
    for_each: damage_cases
    applies_when: takes_trim_lines and has_conventional_hull
    require: floats(trim_line_ship) and case_trim_line_height >= 0 m

assumptions:
  v_lines_from_this_displacement:
    title: >-
      The V-lines start from this displacement. State `subdivision_displacement_limit` to start them from the limiting
      draughts that are assigned.
    clause: 079-1-c(10)3.c(2)
    applies_when: takes_trim_lines and not given(subdivision_displacement_limit) and not applies(v_line_draught)
