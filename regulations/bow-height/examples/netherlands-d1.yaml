format: 1
examples:
  - name: A 150 m ship
    origin: computed by a separate calculation
    ship:
      length: 150 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      forward_waterplane_coefficient_85: 0.8
    verdict: pass
    expect:
      minimum_bow_height: [5752.5, mm, 0.6]

  - name: A 380 m ship
    origin: computed by a separate calculation
    ship:
      length: 380 m
      moulded_depth: 32 m
      block_coefficient_85: 0.84
      forward_waterplane_coefficient_85: 0.92
    verdict: pass
    expect:
      minimum_bow_height: [6092.9, mm, 0.6]

  - name: The shortest ship
    origin: computed by a separate calculation
    ship:
      length: 24 m
      moulded_depth: 2.5 m
      block_coefficient_85: 0.6
      forward_waterplane_coefficient_85: 0.72
    expect:
      minimum_bow_height: [1617.12, mm, 0.01]

  - name: Cwf comes from the area
    origin: computed by a separate calculation
    ship:
      length: 150 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      breadth: 23 m
      forward_waterplane_area_85: 1400 m2
    expect:
      minimum_bow_height: [5669.66, mm, 0.01]

  - name: Cwf is approximated from the centre of flotation
    origin: computed by a separate calculation
    ship:
      length: 150 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      breadth: 23 m
      waterplane_area_85: 2900 m2
      lcf_from_amidships_85: -3 m
    expect:
      minimum_bow_height: [5762.66, mm, 0.01]

  - name: A ship under 24 m
    origin: the limit's own wording
    ship:
      length: 23.9 m
      moulded_depth: 2.5 m
      block_coefficient_85: 0.6
      forward_waterplane_coefficient_85: 0.72
    refused: length_within_convention

  - name: A hull finer than any that was fitted
    origin: computed by a separate calculation
    ship:
      length: 120 m
      moulded_depth: 9 m
      block_coefficient_85: 0.48
      forward_waterplane_coefficient_85: 0.6
    warnings: [within_series]
    expect:
      minimum_bow_height: [6206.38, mm, 0.01]

  - name: A hull so shallow that the formula asks for no bow height
    origin: computed by a separate calculation
    ship:
      length: 180 m
      moulded_depth: 1.5 m
      block_coefficient_85: 0.82
      forward_waterplane_coefficient_85: 0.98
    warnings: [bow_height_is_positive]
    expect:
      minimum_bow_height: [-3222.14, mm, 0.01]
