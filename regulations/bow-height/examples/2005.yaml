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
      minimum_bow_height: [5827, mm, 0.6]

  - name: A 380 m ship
    origin: computed by a separate calculation
    ship:
      length: 380 m
      moulded_depth: 32 m
      block_coefficient_85: 0.84
      forward_waterplane_coefficient_85: 0.92
    verdict: pass
    expect:
      minimum_bow_height: [6541.4, mm, 0.6]

  - name: The length is that to the rudder stock
    origin: computed by a separate calculation
    ship:
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      forward_waterplane_coefficient_85: 0.8
      waterline_length_85: 155 m
      stem_to_rudder_stock: 150 m
    expect:
      minimum_bow_height: [5827, mm, 0.01]

  - name: Without a rudder stock the length is 96% of the waterline
    origin: computed by a separate calculation
    ship:
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      forward_waterplane_coefficient_85: 0.8
      waterline_length_85: 155 m
      rudder_stock: no
    expect:
      minimum_bow_height: [5812.67, mm, 0.01]

  - name: The Convention has no approximation for Cwf
    origin: Reg. 39(1)
    ship:
      length: 150 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      waterplane_coefficient_85: 0.84
      lcf_from_amidships_85: -3 m
    undetermined: [minimum_bow_height]

  - name: A hull so shallow that the formula asks for no bow height
    origin: computed by a separate calculation
    ship:
      length: 180 m
      moulded_depth: 2.5 m
      block_coefficient_85: 0.82
      forward_waterplane_coefficient_85: 0.98
    warnings: [bow_height_is_positive]
    expect:
      minimum_bow_height: [-507.82, mm, 0.01]

  - name: The 150 m ship, with the area of its forward waterplane
    origin: as the first example, since 1200 m2 / (75 m * 20 m) is 0.8
    ship:
      length: 150 m
      breadth: 20 m
      moulded_depth: 12 m
      block_coefficient_85: 0.72
      forward_waterplane_area_85: 1200 m2
    expect:
      minimum_bow_height: [5827, mm, 0.6]
