format: 1
examples:
  - name: Bow height governs, so the proposal sets the freeboard
    origin: computed by a separate calculation
    ship:
      type: A
      length: 100 m
      moulded_depth: 8 m
      block_coefficient_85: 0.74
      forward_waterplane_coefficient_85: 0.82
      deck_thickness: 10 mm
      draught: 5.59 m
      sheer: none
      superstructures: [{kind: forecastle, length: 7 m, height: 2.05 m}]
    verdict: pass
    expect:
      minimum_bow_height: [4461.14, mm, 0.01]
      governing_requirement: bow height
      summer_freeboard: [2411, mm, 0]
      maximum_draught: [5.599, m, 0.0001]

  - name: A flush deck over 300 m, where the length is capped
    origin: computed by a separate calculation
    ship:
      type: A
      length: 330 m
      moulded_depth: 24 m
      block_coefficient_85: 0.7
      forward_waterplane_coefficient_85: 0.76
      deck_thickness: 10 mm
      draught: 16 m
      sheer: none
      superstructures: []
    expect:
      minimum_bow_height: [7169, mm, 0.01]
      summer_freeboard: [7169, mm, 0]

  - name: No freeboard rests on an approximated Cwf
    origin: Reg. 39(1)
    ship:
      type: A
      length: 100 m
      moulded_depth: 8 m
      block_coefficient_85: 0.74
      deck_thickness: 10 mm
      draught: 5.59 m
      sheer: none
      superstructures: [{kind: forecastle, length: 7 m, height: 2.05 m}]
      waterplane_coefficient_85: 0.84
      lcf_from_amidships_85: -1 m
    undetermined: [summer_freeboard]
    verdict: undetermined

  - name: A hull finer than any that was fitted
    origin: computed by a separate calculation
    ship:
      type: A
      length: 100 m
      moulded_depth: 8 m
      block_coefficient_85: 0.48
      forward_waterplane_coefficient_85: 0.6
      deck_thickness: 10 mm
      draught: 4 m
      sheer: none
      superstructures: [{kind: forecastle, length: 7 m, height: 2.05 m}]
    warnings: [within_series]
    expect:
      minimum_bow_height: [5305.66, mm, 0.01]

  - name: A hull so shallow that the formula asks for no bow height
    origin: computed by a separate calculation
    ship:
      type: A
      length: 180 m
      moulded_depth: 2.5 m
      block_coefficient_85: 0.82
      forward_waterplane_coefficient_85: 0.98
      deck_thickness: 10 mm
      draught: 0.3 m
      sheer: none
      superstructures: [{kind: full, length: 180 m, height: 2.3 m}]
    warnings: [bow_height_is_positive]
    expect:
      minimum_bow_height: [-497.37, mm, 0.01]
