format: 1
examples:
  - name: Type B, between two rows of the table
    origin: computed by a separate calculation
    ship: &bulker
      type: B
      length: 180.4 m
      breadth: 28 m
      moulded_depth: 15 m
      deck_thickness: 18 mm
      block_coefficient_85: 0.82
      sheer: none
      superstructures: [{kind: forecastle, length: 14 m, height: 2.3 m}]
    expect:
      assigned_type: B
      tabular_freeboard: [2922.2, mm, 0.01]
      type_correction: [0, mm, 0]
      summer_freeboard: [4553, mm, 0]
    not_applicable: [table_a_freeboard]

  - name: Type A
    origin: computed by a separate calculation
    ship: {<<: *bulker, type: A}
    expect:
      tabular_freeboard: [2397.8, mm, 0.01]
      type_correction: [0, mm, 0]
      summer_freeboard: [3958, mm, 0]
    not_applicable: [table_b_freeboard]

  - name: B-60 gains 60% of the difference between the tables
    origin: computed by a separate calculation
    ship: {<<: *bulker, type: B-60}
    expect:
      type_reduction: [314.64, mm, 0.01]
      block_coefficient_correction: [268.43, mm, 0.01]
      summer_freeboard: [4206, mm, 0]

  - name: B-100 gains the whole difference
    origin: computed by a separate calculation
    ship: {<<: *bulker, type: B-100}
    expect:
      type_reduction: [524.4, mm, 0.01]
      summer_freeboard: [3975, mm, 0]

  - name: The last row of the tables
    origin: computed by a separate calculation
    ship: &giant
      <<: *bulker
      length: 365 m
      breadth: 63 m
      moulded_depth: 30 m
      superstructures: []
    expect:
      tabular_freeboard: [5303, mm, 0.01]

  - name: Type B between 365 and 400 m
    origin: computed by a separate calculation
    ship: {<<: *giant, length: 380 m}
    expect:
      tabular_freeboard: [5438.28, mm, 0.01]
    warnings: [length_within_tables]

  - name: Type A between 365 and 400 m
    origin: computed by a separate calculation
    ship: {<<: *giant, type: A, length: 380 m}
    expect:
      tabular_freeboard: [3451, mm, 0.01]
    warnings: [length_within_tables]

  - name: Type B from 400 m
    origin: computed by a separate calculation
    ship: {<<: *giant, length: 400 m}
    expect:
      tabular_freeboard: [5605, mm, 0.01]
    warnings: [length_within_tables]

  - name: Type A from 400 m
    origin: computed by a separate calculation
    ship: {<<: *giant, type: A, length: 400 m}
    expect:
      tabular_freeboard: [3460, mm, 0.01]
    warnings: [length_within_tables]

  - name: Portable covers add to the freeboard, and Reg. 30 multiplies the increase
    origin: computed by a separate calculation
    ship: {<<: *bulker, hatch_covers: portable}
    expect:
      cover_increase: [313.8, mm, 0.01]
      block_coefficient_correction: [333.12, mm, 0.01]
      summer_freeboard: [4899, mm, 0]

  - name: The increase for portable covers is 50 mm up to 108 m
    origin: computed by a separate calculation
    ship: {<<: *bulker, hatch_covers: portable, length: 95 m, breadth: 15 m, moulded_depth: 8 m}
    expect:
      cover_increase: [50, mm, 0.01]

  - name: Pontoon covers need no increase
    origin: computed by a separate calculation
    ship: {<<: *bulker, hatch_covers: pontoon}
    expect:
      cover_increase: [0, mm, 0]

  - name: Above 200 m the Administration sets the increase
    origin: computed by a separate calculation
    ship: {<<: *bulker, hatch_covers: portable, length: 210 m, assigned_cover_increase: 370 mm}
    expect:
      cover_increase: [370, mm, 0.01]
      summer_freeboard: [6184, mm, 0]

  - name: Without the Administration's increase there is no freeboard
    origin: Reg. 27(10)
    ship: {<<: *bulker, hatch_covers: portable, length: 210 m, draught: 10 m}
    verdict: undetermined
    undetermined: [summer_freeboard]

  - name: A manned tank barge needs bow height
    origin: computed by a separate calculation
    ship: &barge
      type: A
      barge: true
      deck_cargo: false
      length: 80 m
      breadth: 22 m
      moulded_depth: 5.5 m
      deck_thickness: 12 mm
      block_coefficient_85: 0.92
      sheer: none
      superstructures: []
    expect:
      assigned_type: A
      barge_factor: [1, "", 0.000001]
      governing_requirement: bow height
      summer_freeboard: [3199, mm, 0]

  - name: An unmanned barge does not
    origin: computed by a separate calculation
    ship: {<<: *barge, unmanned: true}
    expect:
      barge_factor: [1, "", 0.000001]
      governing_requirement: corrected freeboard
      summer_freeboard: [1363, mm, 0]
    not_applicable: [bow_height_freeboard]

  - name: An unmanned barge with only small openings has 25% less
    origin: computed by a separate calculation
    ship: &sealed_barge {<<: *barge, unmanned: true, small_deck_openings_only: true}
    expect:
      barge_factor: [0.75, "", 0.000001]
      corrected_freeboard: [1022.33, mm, 0.01]
      summer_freeboard: [1022, mm, 0]

  - name: Deck cargo makes a tank barge Type B
    origin: computed by a separate calculation
    ship: {<<: *sealed_barge, deck_cargo: true}
    expect:
      assigned_type: B
      tabular_freeboard: [887, mm, 0.01]
      short_ship_increase: [52.5, mm, 0.01]
      summer_freeboard: [1109, mm, 0]

  - name: B-60 at exactly 100 m
    origin: Reg. 27(7)
    ship: {<<: *bulker, type: B-60, length: 100 m, breadth: 16 m, moulded_depth: 8 m}
    refused: reduced_type_length

  - name: B-60 with pontoon covers
    origin: Reg. 27(7)
    ship: {<<: *bulker, type: B-60, hatch_covers: pontoon}
    refused: covers_suit_type

  - name: A barge that claims only small openings but has portable covers
    origin: Reg. 27(11)
    ship: {<<: *sealed_barge, type: B, hatch_covers: portable}
    refused: covers_suit_barge
