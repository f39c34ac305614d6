format: 1
examples:
  - name: 31 m vessel
    origin: a student's calculation, scribd.com document 419938673
    ship:
      type: B
      length: 31.119 m
      breadth: 6.787 m
      moulded_depth: 3.69812 m
      deck_thickness: 0 mm
      block_coefficient_85: 0.6
      sheer: standard
      superstructures: [{kind: forecastle, length: 9.7 m, height: 1.8 m}]
    expect:
      tabular_freeboard: [259.071, mm, 0.01]
      short_ship_increase: [19.786, mm, 0.05]
      depth_correction: [105.247, mm, 0.05]

  - name: A short, full and deep ship takes all three increases
    origin: computed by a separate calculation
    ship: &coaster
      type: B
      length: 80 m
      breadth: 13 m
      moulded_depth: 6.5 m
      deck_thickness: 10 mm
      block_coefficient_85: 0.76
      sheer: standard
      superstructures:
        - &poop {kind: poop, length: 14 m, height: 1.85 m}
        - &forecastle {kind: forecastle, length: 8 m, height: 1.85 m}
    expect:
      short_ship_increase: [11.25, mm, 0.01]
      block_coefficient_factor: [1.058824, "", 0.000001]
      block_coefficient_correction: [52.84, mm, 0.01]
      depth_correction: [196.11, mm, 0.01]
      summer_freeboard: [1035, mm, 0]

  - name: A trunk does not lessen the increase for a short ship
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [*poop, *forecastle, {kind: trunk, length: 40 m, height: 1.85 m, breadth: 9 m, aft_end: 20 m}]
    expect:
      superstructure_effective_length: [22, m, 0.00001]
      total_effective_length: [49.69231, m, 0.00001]
      short_ship_increase: [11.25, mm, 0.01]

  - name: Superstructures over more than 0.35 L remove it
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *poop, length: 22 m}, *forecastle]}
    expect:
      short_ship_increase: [0, mm, 0]

  - name: Type A never has it
    origin: computed by a separate calculation
    ship: {<<: *coaster, type: A}
    expect:
      short_ship_increase: [0, mm, 0]

  - name: A fine hull earns no reduction
    origin: computed by a separate calculation
    ship: {<<: *coaster, block_coefficient_85: 0.6}
    expect:
      block_coefficient_factor: [1, "", 0.000001]
      block_coefficient_correction: [0, mm, 0]

  - name: This edition sets no upper limit on the block coefficient
    origin: computed by a separate calculation
    ship: {<<: *coaster, block_coefficient_85: 1.02}
    expect:
      block_coefficient_factor: [1.25, "", 0.000001]

  - name: From 120 m the depth correction is 250 mm a metre
    origin: computed by a separate calculation
    ship: {<<: *coaster, length: 135 m, breadth: 20 m, moulded_depth: 11 m}
    expect:
      depth_correction: [502.5, mm, 0.01]

  - name: A shallow hull with only a poop and a forecastle earns no reduction
    origin: computed by a separate calculation
    ship: &shallow {<<: *coaster, moulded_depth: 4.8 m}
    expect:
      depth_correction: [0, mm, 0]

  - name: A bridge from 0.2 L to 0.8 L earns it
    origin: computed by a separate calculation
    ship: {<<: *shallow, superstructures: [{kind: bridge, length: 48 m, height: 1.85 m, aft_end: 16 m}]}
    expect:
      depth_correction: [-87.22, mm, 0.01]

  - name: The same bridge further aft does not
    origin: computed by a separate calculation
    ship: {<<: *shallow, superstructures: [{kind: bridge, length: 48 m, height: 1.85 m, aft_end: 12 m}]}
    expect:
      depth_correction: [0, mm, 0]

  - name: A low bridge earns it in proportion to its height
    origin: computed by a separate calculation
    ship: {<<: *shallow, superstructures: [{kind: bridge, length: 48 m, height: 1.48 m, aft_end: 16 m}]}
    expect:
      depth_correction: [-69.78, mm, 0.01]

  - name: A complete trunk earns it
    origin: computed by a separate calculation
    ship: {<<: *shallow, superstructures: [{kind: trunk, length: 80 m, height: 1.85 m, breadth: 9 m, aft_end: 0 m}]}
    expect:
      depth_correction: [-87.22, mm, 0.01]

  - name: A low trunk from poop to forecastle earns it by the mean height
    origin: computed by a separate calculation
    ship:
      <<: *shallow
      superstructures: [*poop, *forecastle, {kind: trunk, length: 58 m, height: 1.2 m, breadth: 9 m, aft_end: 14 m}]
    expect:
      depth_correction: [-65, mm, 0.01]

  - name: A lowered deck line changes the freeboards and leaves the draught
    origin: computed by a separate calculation
    ship: {<<: *coaster, deck_line_offset: -200 mm}
    expect:
      summer_freeboard: [835, mm, 0]
      tropical_freeboard: [721, mm, 0]
      winter_freeboard: [949, mm, 0]
      maximum_draught: [5.475, m, 0.00001]
