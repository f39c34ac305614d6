format: 1
examples:
  - name: The container ship of Roh 2017 under the Convention; no bow area is given
    origin: computed by a separate calculation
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
    verdict: undetermined
    checks: {draught_within_load_line: pass, reserve_buoyancy: undetermined}
    expect:
      forward_waterplane_coefficient_85: [0.675995, "", 0.000001]
      tabular_freeboard: [3953.46, mm, 0.01]
      depth_correction: [-187.73, mm, 0.01]
      superstructure_deduction: [1004.09, mm, 0.01]
      sheer_correction: [244.51, mm, 0.01]
      minimum_bow_height: [7661.95, mm, 0.01]
      summer_freeboard: [3006, mm, 0]
      tropical_freeboard: [2744, mm, 0]
      winter_freeboard: [3268, mm, 0]

  - name: 100 m dry cargo ship; with no bow data the summer freeboard is undetermined
    origin: published, ShadeSWD/shipdesign teaching example
    ship:
      type: B
      length: 100 m
      breadth: 15.3 m
      moulded_depth: 8.3 m
      deck_thickness: 0 mm
      block_coefficient_85: 0.74
      sheer: standard
      superstructures: []
    verdict: undetermined
    undetermined: [summer_freeboard]
    expect:
      tabular_freeboard: [1271, mm, 0]
      depth_correction: [340, mm, 0.5]
      corrected_freeboard: [1667, mm, 0.5]

  - name: Forecastle of exactly 0.07 L; the bow height governs
    origin: computed by a separate calculation
    ship:
      type: B
      length: 100 m
      breadth: 16 m
      moulded_depth: 8 m
      deck_thickness: 10 mm
      draught: 6 m
      block_coefficient_85: 0.74
      forward_waterplane_coefficient_85: 0.82
      sheer: none
      superstructures:
        - {kind: forecastle, length: 7 m, height: 2.05 m}
        - {kind: poop, length: 20 m, height: 2.05 m}
    verdict: fail
    expect:
      superstructure_deduction: [178.63, mm, 0.01]
      corrected_freeboard: [1761.6, mm, 0.01]
      governing_requirement: bow height
      summer_freeboard: [2467, mm, 0]
      winter_north_atlantic_freeboard: [2632, mm, 0]

  - name: Flush-decked tanker
    origin: computed by a separate calculation
    ship:
      type: A
      length: 320 m
      breadth: 58 m
      moulded_depth: 31 m
      deck_thickness: 20 mm
      draught: 22 m
      block_coefficient_85: 0.83
      forward_waterplane_coefficient_85: 0.92
      sheer: none
      superstructures: []
      summer_displacement: 370000 t
      tonnes_per_cm: 175 t/cm
    verdict: pass
    checks: {reserve_buoyancy: not-applicable}
    expect:
      sheer_correction: [1094.3, mm, 0.01]
      summer_freeboard: [7214, mm, 0]
      fresh_water_allowance: [528.57, mm, 0.01]
