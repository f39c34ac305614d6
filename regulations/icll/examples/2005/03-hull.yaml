# Regs 3 to 32-1 and 40, where they differ from 1966.
format: 1
examples:
  - name: With a rudder stock, the length is the greater of the two measures
    origin: computed by a separate calculation
    ship: &freighter
      type: B
      waterline_length_85: 125 m
      stem_to_rudder_stock: 121.5 m
      breadth: 18 m
      moulded_depth: 10 m
      deck_thickness: 12 mm
      block_coefficient_85: 0.74
      forward_waterplane_coefficient_85: 0.82
      sheer: standard
      superstructures: [{kind: forecastle, length: 12 m, height: 2.3 m}]
    expect:
      length: [121.5, m, 0.00001]
      block_coefficient_factor: [1.044118, "", 0.000001]
      recess_correction: [0, mm, 0]
      corrected_freeboard: [2199.06, mm, 0.01]
      summer_freeboard: [2199, mm, 0]

  - name: Without a rudder stock, a stated length is held against the waterline alone
    origin: Reg. 3(1)
    ship: {<<: *freighter, length: 121.5 m, rudder_stock: false}
    warnings: [stated_length_agrees]

  - name: With no rudder stock, it is 96% of the waterline
    origin: computed by a separate calculation
    ship: &pontoon
      type: B
      barge: true
      unmanned: true
      rudder_stock: false
      waterline_length_85: 75 m
      breadth: 22 m
      moulded_depth: 5 m
      deck_thickness: 12 mm
      block_coefficient_85: 0.93
      sheer: none
      superstructures: []
    checks: {reserve_buoyancy: not-applicable}
    expect:
      length: [72, m, 0.00001]
      summer_freeboard: [1330, mm, 0]

  - name: Sheathing does not add to the depth
    origin: computed by a separate calculation
    ship: {<<: *freighter, sheathing_thickness: 60 mm}
    expect:
      depth_for_freeboard: [10.012, m, 0.00001]

  - name: A poop that does not reach the aft perpendicular
    origin: Reg. 3(10)
    ship: {<<: *freighter, superstructures: [{kind: poop, length: 20 m, height: 2.3 m, aft_end: 3 m}]}
    refused: poop_reaches_stern

  - name: A forecastle that does not reach the forward perpendicular
    origin: Reg. 3(10)
    ship: {<<: *freighter, superstructures: [{kind: forecastle, length: 12 m, height: 2.3 m, aft_end: 105 m}]}
    refused: forecastle_reaches_stem

  - name: Covers without gaskets take the increase
    origin: computed by a separate calculation
    ship: {<<: *freighter, hatch_covers: ungasketed}
    expect:
      cover_increase: [89, mm, 0.01]
      summer_freeboard: [2292, mm, 0]

  - name: So do portable covers
    origin: computed by a separate calculation
    ship: {<<: *freighter, hatch_covers: portable}
    expect:
      cover_increase: [89, mm, 0.01]

  - name: Above 200 m the Administration sets the increase
    origin: computed by a separate calculation
    ship:
      <<: *freighter
      waterline_length_85: 215 m
      stem_to_rudder_stock: 210 m
      breadth: 32 m
      moulded_depth: 18 m
      superstructures: [{kind: forecastle, length: 16 m, height: 2.3 m}]
      hatch_covers: portable
      assigned_cover_increase: 370 mm
    expect:
      cover_increase: [370, mm, 0.01]

  - name: B-100 starts from the Type A table
    origin: computed by a separate calculation
    ship: {<<: *freighter, type: B-100}
    expect:
      type_reduction: [234, mm, 0.01]
      summer_freeboard: [1955, mm, 0]

  - name: A sealed tank barge with deck cargo has 25% less than Type B
    origin: computed by a separate calculation
    ship: &sealed_barge {<<: *pontoon, type: A, deck_cargo: true, small_deck_openings_only: true}
    expect:
      assigned_type: B
      barge_factor: [0.75, "", 0.000001]
      summer_freeboard: [998, mm, 0]

  - name: B-60 under 100 m
    origin: Reg. 27(8)
    ship: {<<: *freighter, type: B-60, waterline_length_85: 100 m, stem_to_rudder_stock: 97 m}
    refused: reduced_type_length

  - name: B-60 with covers that have no gaskets
    origin: Reg. 27(8)
    ship: {<<: *freighter, type: B-60, hatch_covers: ungasketed}
    refused: covers_suit_type

  - name: A barge that claims only small openings but has pontoon covers
    origin: Reg. 27(14)
    ship: {<<: *sealed_barge, hatch_covers: pontoon}
    refused: covers_suit_barge

  - name: A block coefficient over 1 is taken as 1
    origin: computed by a separate calculation
    ship: {<<: *pontoon, block_coefficient_85: 1.02}
    expect:
      block_coefficient_factor: [1.235294, "", 0.000001]

  - name: A fine hull earns no reduction
    origin: computed by a separate calculation
    ship: {<<: *freighter, block_coefficient_85: 0.62}
    expect:
      block_coefficient_factor: [1, "", 0.000001]

  - name: A recess adds its volume over the waterplane area
    origin: computed by a separate calculation
    ship: &recessed {<<: *freighter, recess_volume: 300 m3, waterplane_area_85: 1850 m2}
    expect:
      recess_correction: [162.16, mm, 0.01]
      corrected_freeboard: [2361.22, mm, 0.01]
      summer_freeboard: [2361, mm, 0]

  - name: The freeboard from the bottom of the recess is used where it is the less
    origin: computed by a separate calculation
    ship: {<<: *recessed, recess_bottom_freeboard: 2300 mm}
    expect:
      recess_correction: [100.94, mm, 0.01]
      summer_freeboard: [2300, mm, 0]

  - name: It is not used where it is the greater
    origin: computed by a separate calculation
    ship: {<<: *recessed, recess_bottom_freeboard: 3000 mm}
    expect:
      recess_correction: [162.16, mm, 0.01]

  - name: A recess never lowers the freeboard
    origin: computed by a separate calculation
    ship: {<<: *recessed, recess_bottom_freeboard: 2000 mm}
    expect:
      recess_correction: [0, mm, 0]

  - name: The barge's 25% comes off the correction for a recess too
    origin: computed by a separate calculation
    ship: {<<: *sealed_barge, recess_volume: 300 m3, waterplane_area_85: 1550 m2}
    expect:
      recess_correction: [193.55, mm, 0.01]
      corrected_freeboard: [1142.9, mm, 0.01]

  - name: Weathertight covers allow a freeboard of 50 mm
    origin: computed by a separate calculation
    ship: &shelter_decker
      type: B
      length: 60 m
      breadth: 10.5 m
      moulded_depth: 4 m
      deck_thickness: 8 mm
      block_coefficient_85: 0.66
      forward_waterplane_coefficient_85: 0.76
      sheer: standard
      superstructures: [{kind: full, length: 60 m, height: 2.2 m}]
    expect:
      governing_requirement: least freeboard
      summer_freeboard: [50, mm, 0]

  - name: Pontoon covers need 150 mm, though no increase
    origin: computed by a separate calculation
    ship: {<<: *shelter_decker, hatch_covers: pontoon}
    expect:
      cover_increase: [0, mm, 0]
      summer_freeboard: [150, mm, 0]

  - name: A pontoon with no rudder stock
    origin: Closed form; a block 100 m long, over a length of 96 m
    ship:
      generated_hull: yes
      length_bp: 100 m
      breadth: 20 m
      moulded_depth: 10 m
      draught: 5 m
      block_coefficient_at_draught: 1
      rudder_stock: no
      length: 96 m
      waterline_length_85: 100 m
      stem_to_rudder_stock: 100 m
    expect: {block_coefficient_85: [1.041667, "", 0.0001]}
