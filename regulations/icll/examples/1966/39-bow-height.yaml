format: 1
examples:
  - name: Forecastle of exactly 0.07 L; the bow height governs
    origin: computed by a separate calculation
    ship: &coaster
      type: B
      length: 100 m
      breadth: 16 m
      moulded_depth: 8 m
      deck_thickness: 10 mm
      draught: 6 m
      block_coefficient_85: 0.74
      forward_waterplane_coefficient_85: 0.82
      sheer: none
      superstructures:
        - &forecastle {kind: forecastle, length: 7 m, height: 2.05 m}
        - {kind: poop, length: 20 m, height: 2.05 m}
    verdict: fail
    expect:
      superstructure_deduction: [127.59, mm, 0.01]
      minimum_bow_height: [4290.7, mm, 0.01]
      bow_deck_rise: [2050, mm, 0.01]
      governing_requirement: bow height
      summer_freeboard: [2241, mm, 0]

  - name: A block coefficient under 0.68 is taken as 0.68
    origin: computed by a separate calculation
    ship: {<<: *coaster, block_coefficient_85: 0.6}
    expect:
      minimum_bow_height: [4480, mm, 0.01]

  - name: From 250 m the length no longer matters
    origin: computed by a separate calculation
    ship: {<<: *coaster, length: 280 m, breadth: 42 m, moulded_depth: 23 m, superstructures: []}
    expect:
      minimum_bow_height: [6704.23, mm, 0.01]

  - name: Trim by the stern lifts the bow by half the trim
    origin: computed by a separate calculation
    ship: {<<: *coaster, trim: 0.4 m}
    expect:
      bow_height_freeboard: [2040.7, mm, 0.01]
      summer_freeboard: [2041, mm, 0]

  - name: Trim by the bow lowers it
    origin: computed by a separate calculation
    ship: {<<: *coaster, trim: -0.4 m}
    expect:
      bow_height_freeboard: [2440.7, mm, 0.01]
      summer_freeboard: [2441, mm, 0]

  - name: Standard sheer adds to the forecastle
    origin: computed by a separate calculation
    ship: {<<: *coaster, sheer: standard}
    expect:
      bow_deck_rise: [4216.67, mm, 0.01]
      governing_requirement: corrected freeboard

  - name: Measured sheer adds its ordinate at the forward perpendicular
    origin: computed by a separate calculation
    ship: &sheered
      <<: *coaster
      sheer: measured
      sheer_ap: 0 mm
      sheer_aft_sixth: 0 mm
      sheer_aft_third: 0 mm
      sheer_forward_third: 0 mm
      sheer_forward_sixth: 0 mm
      sheer_fp: 500 mm
    expect:
      bow_deck_rise: [2550, mm, 0.01]

  - name: Sheer that runs less than 0.15 L does not count
    origin: computed by a separate calculation
    ship: {<<: *sheered, forward_sheer_length: 12 m}
    expect:
      bow_deck_rise: [2050, mm, 0.01]

  - name: A deck that falls toward the bow counts against the ship, however short the fall
    origin: computed by a separate calculation
    ship: {<<: *sheered, sheer_fp: -200 mm, forward_sheer_length: 12 m}
    expect:
      bow_deck_rise: [1850, mm, 0.01]

  - name: A forecastle under 0.07 L does not count
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *forecastle, length: 6.9 m}]}
    expect:
      bow_deck_rise: [0, mm, 0]
      summer_freeboard: [4291, mm, 0]

  - name: Up to 100 m an open forecastle does not count
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *forecastle, enclosed: false}]}
    expect:
      bow_deck_rise: [0, mm, 0]

  - name: Over 100 m it may
    origin: computed by a separate calculation
    ship: {<<: *coaster, length: 105 m, superstructures: [{<<: *forecastle, length: 8 m, enclosed: false}]}
    expect:
      bow_deck_rise: [2050, mm, 0.01]

  - name: The sheer of a forecastle deck does not count over less than 0.15 L
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *forecastle, end_height: 2.5 m}]}
    expect:
      bow_deck_rise: [2050, mm, 0.01]

  - name: Over 0.15 L it does
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *forecastle, length: 15 m, end_height: 2.5 m}]}
    expect:
      bow_deck_rise: [2500, mm, 0.01]

  - name: Both tiers of a forecastle count
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *forecastle, length: 20 m}, {<<: *forecastle, tier: 2}]}
    expect:
      bow_deck_rise: [4100, mm, 0.01]

  - name: An upper tier on a forecastle that does not count adds nothing
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [{<<: *forecastle, length: 20 m, enclosed: false}, {<<: *forecastle, tier: 2}]
    expect:
      bow_deck_rise: [0, mm, 0]
