format: 1
examples:
  - name: 96% of the waterline is the length, and the block coefficient comes from the volume
    origin: computed by a separate calculation
    ship: &measured
      type: B
      waterline_length_85: 125 m
      stem_to_rudder_stock: 119 m
      breadth: 18 m
      moulded_depth: 10 m
      deck_thickness: 12 mm
      volume_85: 13400 m3
      sheer: standard
      superstructures: []
    expect:
      length: [120, m, 0.00001]
      draught_85: [8.5, m, 0.00001]
      block_coefficient_85: [0.729847, "", 0.000001]
      depth_for_freeboard: [10.012, m, 0.00001]
      summer_freeboard: [2427, mm, 0]

  - name: The distance to the rudder stock is the length where it is the greater
    origin: computed by a separate calculation
    ship: {<<: *measured, stem_to_rudder_stock: 121.5 m}
    expect:
      length: [121.5, m, 0.00001]
      tabular_freeboard: [1719, mm, 0.01]

  - name: The block coefficient is taken at 85% of the least depth, not of the depth amidships
    origin: computed by a separate calculation
    ship: {<<: *measured, least_moulded_depth: 9.8 m}
    expect:
      draught_85: [8.33, m, 0.00001]
      block_coefficient_85: [0.744742, "", 0.000001]
      depth_for_freeboard: [10.012, m, 0.00001]

  - name: A stated length is used even if the measured lengths give another
    origin: computed by a separate calculation
    ship: {<<: *measured, length: 122 m}
    expect:
      tabular_freeboard: [1729, mm, 0.01]
    warnings: [stated_length_agrees]

  - name: Sheathing counts over the length that no superstructure covers, enclosed or open
    origin: computed by a separate calculation
    ship:
      <<: *measured
      sheathing_thickness: 60 mm
      superstructures:
        - {kind: poop, length: 18 m, height: 2.3 m, enclosed: false}
        - {kind: forecastle, length: 12 m, height: 2.3 m}
    expect:
      depth_for_freeboard: [10.057, m, 0.00001]
      depth_correction: [514.25, mm, 0.01]

  - name: A keel laid the day before the Convention came into force
    origin: computed by a separate calculation
    ship: {<<: *measured, keel_laid: 1968-07-20, use: merchant}
    expect:
      summer_freeboard: [2427, mm, 0]
    warnings: [new_ship]

  - name: 24 m is the least length
    origin: computed by a separate calculation
    ship: &launch
      type: B
      length: 24 m
      breadth: 6 m
      moulded_depth: 3 m
      deck_thickness: 6 mm
      block_coefficient_85: 0.6
      sheer: standard
      superstructures: []
    expect:
      tabular_freeboard: [200, mm, 0.01]
      summer_freeboard: [470, mm, 0]

  - name: Under 24 m
    origin: Art. 5(1)
    ship: {<<: *launch, length: 23.9 m}
    refused: length_within_convention

  - name: A fishing vessel
    origin: Art. 5(1)
    ship: {<<: *launch, use: fishing}
    refused: use_within_convention

  - name: A least depth above the depth amidships
    origin: Reg. 3(5)
    ship: {<<: *measured, least_moulded_depth: 10.2 m}
    refused: least_depth_is_least

  - name: A draught above the deck
    origin: Reg. 3(5)
    ship: {<<: *measured, draught: 10.2 m}
    refused: draught_within_depth

  - name: A poop longer than the ship
    origin: Reg. 34(1)
    ship: {<<: *measured, superstructures: [{kind: poop, length: 125 m, height: 2.3 m}]}
    refused: structure_no_longer_than_ship

  - name: A bridge that reaches past the forward perpendicular
    origin: Reg. 34(1)
    ship: {<<: *measured, superstructures: [{kind: bridge, length: 30 m, height: 2.3 m, aft_end: 95 m}]}
    refused: structure_within_length

  - name: Structures that together are longer than the ship
    origin: Reg. 34(1)
    ship:
      <<: *measured
      superstructures:
        - {kind: poop, length: 50 m, height: 2.3 m}
        - {kind: bridge, length: 80 m, height: 2.3 m}
    refused: structures_fit

  - name: A bridge that starts inside the poop
    origin: Reg. 3(10)
    ship:
      <<: *measured
      superstructures:
        - {kind: poop, length: 30 m, height: 2.3 m}
        - {kind: bridge, length: 20 m, height: 2.3 m, aft_end: 25 m}
    refused: structures_apart

  - name: An upper forecastle longer than the one under it
    origin: Reg. 3(10)
    ship:
      <<: *measured
      superstructures:
        - {kind: forecastle, length: 12 m, height: 2.3 m}
        - {kind: forecastle, length: 15 m, height: 2.3 m, tier: 2}
    refused: upper_tier_supported

  - name: A full superstructure that stops short
    origin: Reg. 3(10)
    ship: {<<: *measured, superstructures: [{kind: full, length: 110 m, height: 2.3 m}]}
    refused: full_superstructure_is_full

  - name: A poop broader than the ship
    origin: Reg. 35(2)
    ship: {<<: *measured, superstructures: [{kind: poop, length: 20 m, height: 2.3 m, breadth: 19 m}]}
    refused: structure_within_breadth

  - name: Sides more than 0.04 B inboard make a deckhouse
    origin: Reg. 3(10)
    ship: {<<: *measured, superstructures: [{kind: poop, length: 20 m, height: 2.3 m, breadth: 16.5 m}]}
    refused: not_a_deckhouse

  - name: A height at the perpendicular below the least height
    origin: Reg. 3(10)
    ship: {<<: *measured, superstructures: [{kind: forecastle, length: 12 m, height: 2.3 m, end_height: 2 m}]}
    refused: end_height_not_below_height
