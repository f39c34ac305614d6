format: 1
examples:
  - name: 3,700 TEU container ship, the lecture's method
    origin: published, Roh 2017
    ship: &container
      name: 3,700 TEU container ship
      type: B
      waterline_length_85: 250.294 m
      stem_to_rudder_stock: 245.279 m
      breadth: 32.2 m
      moulded_depth: 15.588 m
      deck_thickness: 13 mm
      draught: 12.5 m
      block_coefficient_85: 0.6705
      forward_waterplane_area_85: 2669.5 m2
      sheer: none
      superstructures:
        - {kind: raised_quarterdeck, length: 11.2 m, height: 1.24 m}
        - {kind: forecastle, length: 225.28 m, height: 3.71 m}
        - {kind: forecastle, length: 25.3 m, height: 3.2 m, tier: 2}
    expect:
      tabular_freeboard: [3770, mm, 1]
      superstructure_deduction: [1004, mm, 1]
      sheer_correction: [311, mm, 1]
      minimum_bow_height: [7899, mm, 1]
      summer_freeboard: [3077, mm, 1]  # The lecture rounds each step; unrounded steps give 3076.
      maximum_draught: [12.524, m, 0.0011]

  - name: The same ship, with no step rounded
    origin: computed by a separate calculation
    ship: *container
    expect:
      tabular_freeboard: [3769.18, mm, 0.01]
      depth_correction: [0, mm, 0]
      "sheer_credit[2]": [0, mm, 0]
      "sheer_credit[3]": [30.94, mm, 0.01]
      forward_sheer: [30.94, mm, 0.01]
      sheer_factor: [0.27504, "", 0.000001]
      sheer_correction: [311.37, mm, 0.01]
      corrected_freeboard: [3076.47, mm, 0.01]
      minimum_bow_height: [7898.47, mm, 0.01]
      summer_freeboard: [3076, mm, 0]

  - name: A deeper hull with a high poop and a low forecastle
    origin: computed by a separate calculation
    ship:
      <<: *container
      moulded_depth: 19 m
      superstructures:
        - {kind: poop, length: 30 m, height: 2.9 m}
        - {kind: forecastle, length: 25 m, height: 2 m}
    expect:
      depth_correction: [665.27, mm, 0.01]
      aft_sheer: [24.46, mm, 0.01]
      forward_sheer: [0, mm, 0]
      sheer_factor: [0.64453, "", 0.000001]
      summer_freeboard: [6138, mm, 0]

  - name: A length that the lecture's table does not cover
    origin: Roh 2017, slide 25
    ship: {<<: *container, stem_to_rudder_stock: 251 m}
    refused: within_lecture

  - name: A type that the lecture's table does not cover
    origin: Roh 2017, slide 25
    ship: {<<: *container, type: A}
    refused: within_lecture
