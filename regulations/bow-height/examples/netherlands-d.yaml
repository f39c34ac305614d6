format: 1
examples:
  - name: A 150 m ship
    origin: computed by a separate calculation
    ship:
      length_bp: 148 m
      draught: 8.5 m
      block_coefficient_at_draught: 0.7
      forward_waterplane_coefficient_at_draught: 0.78
    verdict: pass
    expect:
      minimum_bow_height: [5759.7, mm, 0.6]

  - name: A 380 m ship
    origin: computed by a separate calculation
    ship:
      length_bp: 378 m
      draught: 22 m
      block_coefficient_at_draught: 0.82
      forward_waterplane_coefficient_at_draught: 0.9
    verdict: pass
    expect:
      minimum_bow_height: [6126.7, mm, 0.6]

  - name: The shortest ship
    origin: computed by a separate calculation
    ship:
      length_bp: 24 m
      draught: 2.5 m
      block_coefficient_at_draught: 0.6
      forward_waterplane_coefficient_at_draught: 0.72
    expect:
      minimum_bow_height: [1626.11, mm, 0.01]

  - name: The coefficients come from the volume and the area
    origin: computed by a separate calculation
    ship:
      length_bp: 148 m
      draught: 8.5 m
      breadth: 23 m
      volume_at_draught: 20000 m3
      forward_waterplane_area_at_draught: 1330 m2
    expect:
      minimum_bow_height: [5723.77, mm, 0.01]

  - name: Cwf and Cbf are approximated from the centres
    origin: computed by a separate calculation
    ship:
      length_bp: 148 m
      draught: 8.5 m
      block_coefficient_at_draught: 0.7
      breadth: 23 m
      waterplane_area_at_draught: 2750 m2
      lcf_from_amidships_at_draught: -2 m
      lcb_from_amidships_at_draught: 1.5 m
    expect:
      minimum_bow_height: [5764.09, mm, 0.01]
      uv_number: [3.273643, "", 0.000001]

  - name: Cwf comes from the U/V number
    origin: computed by a separate calculation
    ship:
      length_bp: 148 m
      draught: 8.5 m
      block_coefficient_at_draught: 0.7
      uv_number: 6
      lcb_from_amidships_at_draught: 1.5 m
    expect:
      minimum_bow_height: [5488.44, mm, 0.01]

  - name: A ship under 24 m
    origin: the limit's own wording
    ship:
      length_bp: 23.9 m
      draught: 2.5 m
      block_coefficient_at_draught: 0.6
      forward_waterplane_coefficient_at_draught: 0.72
    refused: length_within_proposal

  - name: A draught above the depth
    origin: the limit's own wording
    ship:
      length_bp: 148 m
      draught: 8.5 m
      block_coefficient_at_draught: 0.7
      forward_waterplane_coefficient_at_draught: 0.78
      moulded_depth: 8 m
    refused: draught_within_depth

  - name: A hull finer than any that was fitted
    origin: computed by a separate calculation
    ship:
      length_bp: 120 m
      draught: 9 m
      block_coefficient_at_draught: 0.48
      forward_waterplane_coefficient_at_draught: 0.6
    warnings: [within_series]
    expect:
      minimum_bow_height: [6235.29, mm, 0.01]

  - name: A hull so shallow that the formula asks for no bow height
    origin: computed by a separate calculation
    ship:
      length_bp: 180 m
      draught: 1.5 m
      block_coefficient_at_draught: 0.82
      forward_waterplane_coefficient_at_draught: 0.98
    warnings: [bow_height_is_positive]
    expect:
      minimum_bow_height: [-839.25, mm, 0.01]
