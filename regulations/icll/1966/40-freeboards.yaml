rules:
  freeboard_after_sheer:
    title: Freeboard after the corrections of Regs 27 to 38
    clause: Reg. 40(1)
    unit: mm
    formula: >-
      Ft + type_correction + short_ship_increase + block_coefficient_correction + depth_correction
      - superstructure_deduction + sheer_correction

  corrected_freeboard:
    title: Corrected freeboard, before bow height and the minimum
    clause: Reg. 40(1)
    unit: mm
    formula: freeboard_after_sheer * barge_factor

  minimum_freeboard:
    title: Least freeboard in salt water
    clause: Reg. 40(2)
    unit: mm
    cases:
      - when: hatch_covers is one of ("weathertight", "pontoon")
        formula: 50 mm
      - otherwise: 150 mm

  required_freeboard:
    title: Greatest of the requirements on the summer freeboard
    clause: Reg. 40(1) and (2)
    unit: mm
    cases:
      - when: applies(bow_height_freeboard)
        formula: max(corrected_freeboard, bow_height_freeboard, minimum_freeboard)
      - otherwise: max(corrected_freeboard, minimum_freeboard)

  governing_requirement:
    title: What governs the summer freeboard
    clause: Reg. 40(1) and (2)
    cases:
      - when: required_freeboard = corrected_freeboard
        formula: '"corrected freeboard"'
      - when: required_freeboard = minimum_freeboard
        formula: '"least freeboard"'
      - otherwise: '"bow height"'

  summer_freeboard:
    symbol: FS
    title: Summer freeboard (S)
    clause: Reg. 40(1)
    unit: mm
    note: >-
      Reading: the regulations have no rule for rounding. Every step keeps full precision, each assigned freeboard is
      rounded to the nearest millimetre with halves up, and the other lines start from the rounded ones.
    formula: round(required_freeboard + deck_line_correction, 1 mm)

  maximum_draught:
    symbol: ds
    title: Maximum moulded summer draught
    clause: Reg. 40(1)
    unit: m
    formula: D + deck_line_correction - FS

  draught_margin:
    title: Margin to the draught asked for
    clause: Reg. 40(1)
    unit: mm
    unused: It is there for fleets and sweeps to ask for.
    formula: ds - draught

  tropical_freeboard:
    title: Tropical freeboard (T)
    clause: Reg. 40(3) and (4)
    unit: mm
    formula: round(max(FS - ds / 48, minimum_freeboard + deck_line_correction), 1 mm)

  winter_freeboard:
    title: Winter freeboard (W)
    clause: Reg. 40(5)
    unit: mm
    formula: round(FS + ds / 48, 1 mm)

  winter_north_atlantic_freeboard:
    title: Winter North Atlantic freeboard (WNA)
    clause: Reg. 40(6)
    unit: mm
    cases:
      - when: L <= 100 m
        formula: winter_freeboard + 50 mm
        jump: The 50 mm is added in full up to 100 m, and not at all beyond.
      - otherwise: winter_freeboard

  fresh_water_allowance:
    title: Fresh water allowance
    clause: Reg. 40(7) and (8)
    unit: mm
    cases:
      - when: given(summer_displacement) or given(tonnes_per_cm)
        formula: summer_displacement / (40 * tonnes_per_cm)
        clause: Reg. 40(7)
      - otherwise: ds / 48
        clause: Reg. 40(8)

  fresh_water_freeboard:
    title: Fresh water freeboard (F)
    clause: Reg. 40(7)
    unit: mm
    formula: round(FS - fresh_water_allowance, 1 mm)

  tropical_fresh_water_freeboard:
    title: Tropical fresh water freeboard (TF)
    clause: Reg. 6(2)
    unit: mm
    formula: round(tropical_freeboard - fresh_water_allowance, 1 mm)

checks:
  draught_within_load_line:
    title: The summer draught leaves the required freeboard
    clause: Reg. 40(1)
    require: draught <= maximum_draught

limits:
  freeboard_within_depth:
    title: The freeboard is within the depth
    clause: Reg. 40(1)
    require: maximum_draught > 0 m
    refuse: The required freeboard is more than the ship's whole depth, so no load line can be assigned.

with_hull:
  inputs:
    summer_displacement:
      clause: Reg. 40(7)
      note: Moulded, at the load line that is assigned.
      fallback: volume(hull, ds) * 1.025 t/m3
    tonnes_per_cm:
      clause: Reg. 40(7)
      fallback: waterplane_area(hull, ds) * 1.025 t/m3
  rules:
    fresh_water_allowance:
      clause: Reg. 40(7)
      cases:
        - when: given(summer_displacement) or given(tonnes_per_cm)
          formula: summer_displacement / (40 * tonnes_per_cm)
        - otherwise: volume(hull, ds) / (40 * waterplane_area(hull, ds))
          note: Displacement over 40 times the immersion rate, at the load line that is assigned. The density cancels.
