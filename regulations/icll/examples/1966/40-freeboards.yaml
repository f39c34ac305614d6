format: 1
examples:
  - name: Every line of a 100 m ship, with 50 mm more for the North Atlantic
    origin: computed by a separate calculation
    ship: &coaster
      type: B
      length: 100 m
      breadth: 16 m
      moulded_depth: 8 m
      deck_thickness: 10 mm
      draught: 6.4 m
      block_coefficient_85: 0.74
      sheer: standard
      superstructures:
        - {kind: poop, length: 20 m, height: 2.05 m}
        - {kind: forecastle, length: 9 m, height: 2.05 m}
    verdict: pass
    checks: {draught_within_load_line: pass, timber_forecastle: not-applicable}
    not_applicable: [timber_summer_freeboard]
    expect:
      corrected_freeboard: [1469.89, mm, 0.01]
      governing_requirement: corrected freeboard
      summer_freeboard: [1470, mm, 0]
      tropical_freeboard: [1334, mm, 0]
      winter_freeboard: [1606, mm, 0]
      winter_north_atlantic_freeboard: [1656, mm, 0]
      fresh_water_allowance: [136.25, mm, 0.01]
      fresh_water_freeboard: [1334, mm, 0]
      tropical_fresh_water_freeboard: [1198, mm, 0]
      maximum_draught: [6.54, m, 0.00001]
      draught_margin: [140, mm, 0.01]

  - name: A draught exactly at the load line
    origin: computed by a separate calculation
    ship: {<<: *coaster, draught: 6.54 m}
    verdict: pass
    expect:
      maximum_draught: [6.54, m, 0.00001]

  - name: A draught one millimetre too deep
    origin: computed by a separate calculation
    ship: {<<: *coaster, draught: 6.541 m}
    verdict: fail
    checks: {draught_within_load_line: fail}
    expect:
      draught_margin: [-1, mm, 0.01]

  - name: Over 100 m the North Atlantic line is the winter line
    origin: computed by a separate calculation
    ship: {<<: *coaster, length: 101 m}
    expect:
      winter_freeboard: [1619, mm, 0]
      winter_north_atlantic_freeboard: [1619, mm, 0]

  - name: The fresh water allowance from a certified displacement
    origin: computed by a separate calculation
    ship: {<<: *coaster, summer_displacement: 7800 t, tonnes_per_cm: 13.8 t/cm}
    expect:
      fresh_water_allowance: [141.3, mm, 0.01]
      fresh_water_freeboard: [1329, mm, 0]
      tropical_fresh_water_freeboard: [1193, mm, 0]

  - name: A displacement without its immersion rate gives no allowance
    origin: Reg. 40(7)
    ship: {<<: *coaster, summer_displacement: 7800 t}
    undetermined: [fresh_water_allowance, fresh_water_freeboard]

  - name: A full superstructure brings the freeboard down to 50 mm, and the tropical line stays there
    origin: computed by a separate calculation
    ship: &shelter_decker
      type: B
      length: 60 m
      breadth: 10.5 m
      moulded_depth: 4 m
      deck_thickness: 8 mm
      block_coefficient_85: 0.66
      sheer: standard
      superstructures: [{kind: full, length: 60 m, height: 2.2 m}]
    expect:
      corrected_freeboard: [-110.3, mm, 0.01]
      governing_requirement: least freeboard
      summer_freeboard: [50, mm, 0]
      tropical_freeboard: [50, mm, 0]
      winter_freeboard: [132, mm, 0]
      fresh_water_freeboard: [-32, mm, 0]

  - name: Pontoon covers keep the 50 mm
    origin: computed by a separate calculation
    ship: {<<: *shelter_decker, hatch_covers: pontoon}
    expect:
      summer_freeboard: [50, mm, 0]

  - name: Portable covers raise the least freeboard to 150 mm
    origin: computed by a separate calculation
    ship: {<<: *shelter_decker, hatch_covers: portable}
    expect:
      minimum_freeboard: [150, mm, 0]
      summer_freeboard: [150, mm, 0]
      tropical_freeboard: [150, mm, 0]

  - name: The least freeboard is judged before the deck line is moved
    origin: computed by a separate calculation
    ship: {<<: *shelter_decker, deck_line_offset: 300 mm}
    expect:
      summer_freeboard: [350, mm, 0]
      tropical_freeboard: [350, mm, 0]
      maximum_draught: [3.958, m, 0.00001]

  - name: A flat, shallow hull whose bow height needs more than its depth
    origin: Regs 39(1) and 40(1)
    ship: {<<: *shelter_decker, moulded_depth: 2.5 m, sheer: none, superstructures: []}
    refused: freeboard_within_depth
