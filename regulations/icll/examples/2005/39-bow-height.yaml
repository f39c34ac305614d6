format: 1
examples:
  - name: The sheer of a short forecastle of half the standard height or more counts
    origin: computed by a separate calculation
    ship: &bulker
      type: B
      length: 180 m
      breadth: 30 m
      moulded_depth: 15 m
      deck_thickness: 18 mm
      draught: 10 m
      block_coefficient_85: 0.82
      forward_waterplane_coefficient_85: 0.9
      bow_area: 170 m2
      sheer: none
      superstructures:
        - &forecastle {kind: forecastle, length: 15 m, height: 2.3 m, end_height: 2.7 m}
    verdict: pass
    checks: {reserve_buoyancy: pass}
    expect:
      minimum_bow_height: [5752.57, mm, 0.01]
      bow_deck_rise: [2700, mm, 0.01]
      reserve_buoyancy_freeboard: [3969.57, mm, 0.01]
      required_bow_area: [157.578, m2, 0.001]
      summer_freeboard: [4519, mm, 0]

  - name: The formula uses 85% of the least depth
    origin: computed by a separate calculation
    ship: {<<: *bulker, least_moulded_depth: 14.5 m}
    expect:
      minimum_bow_height: [5714.73, mm, 0.01]

  - name: The formula has no floor on the block coefficient
    origin: computed by a separate calculation
    ship: {<<: *bulker, block_coefficient_85: 0.58, forward_waterplane_coefficient_85: 0.68}
    expect:
      minimum_bow_height: [6997.03, mm, 0.01]

  - name: A hull so shallow that the formula asks for no bow height
    origin: computed by a separate calculation
    ship:
      <<: *bulker
      moulded_depth: 2.5 m
      draught: 0.3 m
      forward_waterplane_coefficient_85: 0.98
      type: A
      superstructures: [{kind: full, length: 180 m, height: 2.3 m}]
    warnings: [bow_height_is_positive]
    expect:
      minimum_bow_height: [-507.82, mm, 0.01]

  - name: An open forecastle does not count, whatever the length of the ship
    origin: computed by a separate calculation
    ship: {<<: *bulker, superstructures: [{<<: *forecastle, enclosed: false}]}
    expect:
      bow_deck_rise: [0, mm, 0]
      governing_requirement: bow height
      summer_freeboard: [5753, mm, 0]

  - name: A short forecastle under half the standard height takes the credit that the ship states
    origin: computed by a separate calculation
    ship:
      <<: *bulker
      credited_bow_deck_height: 1.25 m
      superstructures:
        - &low_forecastle {kind: forecastle, length: 15 m, height: 1 m, end_height: 1.5 m}
    expect:
      bow_deck_rise: [1250, mm, 0.01]
      summer_freeboard: [4580, mm, 0]

  - name: Without that credit there is no freeboard
    origin: Reg. 39(4)(b)
    ship: {<<: *bulker, superstructures: [*low_forecastle]}
    verdict: undetermined
    undetermined: [summer_freeboard]

  - name: The sheer of a low forecastle counts over 0.15 L
    origin: computed by a separate calculation
    ship: {<<: *bulker, superstructures: [{<<: *low_forecastle, length: 27 m}]}
    expect:
      bow_deck_rise: [1500, mm, 0.01]

  - name: A short, low upper tier counts at its least height
    origin: computed by a separate calculation
    ship: {<<: *bulker, superstructures: [*forecastle, {<<: *low_forecastle, tier: 2}]}
    expect:
      bow_deck_rise: [3700, mm, 0.01]

  - name: Too little reserve buoyancy
    origin: computed by a separate calculation
    ship: {<<: *bulker, bow_area: 150 m2}
    verdict: fail
    checks: {reserve_buoyancy: fail, draught_within_load_line: pass}
    expect:
      required_bow_area: [157.578, m2, 0.001]

  - name: A reduced freeboard lessens the area required
    origin: computed by a separate calculation
    ship: {<<: *bulker, type: B-60, bow_area: 150 m2}
    checks: {reserve_buoyancy: pass}
    expect:
      reserve_buoyancy_freeboard: [3624.13, mm, 0.01]
      required_bow_area: [148.252, m2, 0.001]

  - name: The increase for hatch covers does not add to it
    origin: computed by a separate calculation
    ship: {<<: *bulker, hatch_covers: portable}
    expect:
      required_bow_area: [157.578, m2, 0.001]

  - name: A Type B tanker needs no reserve buoyancy
    origin: Reg. 39(5)
    ship: {<<: *bulker, tanker: true, bow_area: 150 m2}
    verdict: pass
    checks: {reserve_buoyancy: not-applicable}
    not_applicable: [required_bow_area]
