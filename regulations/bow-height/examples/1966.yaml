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
      minimum_bow_height: [5712, mm, 0.6]

  - name: A 380 m ship
    origin: computed by a separate calculation
    ship:
      length: 380 m
      moulded_depth: 32 m
      block_coefficient_85: 0.84
      forward_waterplane_coefficient_85: 0.92
    verdict: pass
    expect:
      minimum_bow_height: [6263.2, mm, 0.6]

  - name: The block coefficient is taken as at least 0.68
    origin: computed by a separate calculation
    ship:
      length: 100 m
      block_coefficient_85: 0.6
    expect:
      minimum_bow_height: [4480, mm, 0.01]

  - name: The two formulas meet at 250 m
    origin: computed by a separate calculation
    ship:
      length: 250 m
      block_coefficient_85: 0.68
    expect:
      minimum_bow_height: [7000, mm, 0.01]

  - name: The length and the block coefficient come from the hull's dimensions
    origin: computed by a separate calculation
    ship:
      moulded_depth: 12 m
      waterline_length_85: 155 m
      stem_to_rudder_stock: 150 m
      breadth: 23 m
      volume_85: 26000 m3
    expect:
      minimum_bow_height: [5636.13, mm, 0.01]

  - name: A ship under 24 m
    origin: the limit's own wording
    ship:
      length: 23.9 m
      block_coefficient_85: 0.6
    refused: length_within_convention

  - name: A least depth above the depth amidships
    origin: the limit's own wording
    ship:
      length: 150 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      least_moulded_depth: 13 m
    refused: least_depth_is_least

  - name: A draught above the depth
    origin: the limit's own wording
    ship:
      length: 150 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      draught: 13 m
    refused: draught_within_depth

  - name: The stated depth serves while no hull can be generated
    origin: Closed form; 0.85 x 10 m
    ship: {generated_hull: yes, moulded_depth: 10 m}
    expect:
      draught_85: [8.5, m, 0.000001]
