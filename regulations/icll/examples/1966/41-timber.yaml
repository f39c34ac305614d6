format: 1
examples:
  - name: Every timber line of a 90 m ship
    origin: computed by a separate calculation
    ship: &carrier
      type: B
      timber: true
      length: 90 m
      breadth: 14 m
      moulded_depth: 7 m
      deck_thickness: 10 mm
      draught: 5.5 m
      block_coefficient_85: 0.74
      sheer: standard
      superstructures:
        - &poop {kind: poop, length: 18 m, height: 1.95 m}
        - &forecastle {kind: forecastle, length: 9 m, height: 1.95 m}
    verdict: pass
    checks: {timber_forecastle: pass, timber_poop: pass}
    expect:
      summer_freeboard: [1182, mm, 0]
      timber_deduction: [470.84, mm, 0.01]
      timber_summer_freeboard: [845, mm, 0]
      timber_draught: [6.165, m, 0.00001]
      timber_tropical_freeboard: [717, mm, 0]
      timber_winter_freeboard: [1016, mm, 0]
      timber_winter_north_atlantic_freeboard: [1353, mm, 0]
      timber_fresh_water_allowance: [128.44, mm, 0.01]
      timber_fresh_water_freeboard: [717, mm, 0]
      timber_tropical_fresh_water_freeboard: [589, mm, 0]

  - name: The fresh water allowance from the displacement at the timber line
    origin: computed by a separate calculation
    ship: {<<: *carrier, timber_displacement: 5800 t, timber_tonnes_per_cm: 11 t/cm}
    expect:
      timber_fresh_water_allowance: [131.82, mm, 0.01]
      timber_fresh_water_freeboard: [713, mm, 0]

  - name: Portable covers raise the timber line too
    origin: computed by a separate calculation
    ship: {<<: *carrier, hatch_covers: portable}
    expect:
      timber_summer_freeboard: [897, mm, 0]

  - name: Bow height governs the ordinary line and does not enter the timber line
    origin: computed by a separate calculation
    ship: {<<: *carrier, sheer: none}
    expect:
      governing_requirement: bow height
      summer_freeboard: [2008, mm, 0]
      timber_summer_freeboard: [1145, mm, 0]

  - name: The least freeboard holds for timber lines
    origin: computed by a separate calculation
    ship:
      <<: *carrier
      length: 60 m
      breadth: 10.5 m
      moulded_depth: 4 m
      draught: 3.9 m
      superstructures: [{kind: full, length: 60 m, height: 2.2 m}]
    checks: {timber_forecastle: pass, timber_poop: pass}
    expect:
      timber_corrected_freeboard: [-84.77, mm, 0.01]
      timber_summer_freeboard: [50, mm, 0]
      timber_tropical_freeboard: [50, mm, 0]

  - name: A forecastle below standard height
    origin: Reg. 43(1)
    ship: {<<: *carrier, superstructures: [*poop, {<<: *forecastle, height: 1.9 m}]}
    verdict: fail
    checks: {timber_forecastle: fail, timber_poop: pass}

  - name: Under 100 m, a quarterdeck alone is too low
    origin: Reg. 43(1)
    ship:
      <<: *carrier
      superstructures: [&quarterdeck {kind: raised_quarterdeck, length: 25 m, height: 1.4 m}, *forecastle]
    verdict: fail
    checks: {timber_forecastle: pass, timber_poop: fail}

  - name: A deckhouse on the quarterdeck makes up the height
    origin: Reg. 43(1)
    ship: {<<: *carrier, superstructures: [{<<: *quarterdeck, deckhouse_height: 2.1 m}, *forecastle]}
    checks: {timber_poop: pass}

  - name: A B-60 ship has its timber lines worked from ordinary Type B, and at 150 m needs no poop
    origin: computed by a separate calculation
    ship:
      <<: *carrier
      type: B-60
      length: 150 m
      breadth: 24 m
      moulded_depth: 13 m
      superstructures: [{kind: forecastle, length: 12 m, height: 2.3 m}]
    checks: {timber_poop: not-applicable}
    warnings: [timber_on_reduced_type]
    expect:
      summer_freeboard: [2909, mm, 0]
      winter_freeboard: [3119, mm, 0]
      timber_summer_freeboard: [2861, mm, 0]
      timber_winter_freeboard: [3143, mm, 0]

  - name: Timber lines on a Type A ship
    origin: Reg. 45(1)
    ship: {<<: *carrier, type: A}
    refused: timber_needs_type_b
