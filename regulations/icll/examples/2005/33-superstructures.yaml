# Regs 33 to 38, where they differ from 1966.
format: 1
examples:
  - name: Type B takes the same percentage as Type A
    origin: computed by a separate calculation
    ship: &coaster
      type: B
      length: 90 m
      breadth: 14 m
      moulded_depth: 7 m
      deck_thickness: 10 mm
      block_coefficient_85: 0.72
      forward_waterplane_coefficient_85: 0.8
      sheer: none
      superstructures:
        - &poop {kind: poop, length: 18 m, height: 1.95 m}
        - &forecastle {kind: forecastle, length: 9 m, height: 1.95 m}
    expect:
      "rule_length[1]": [18, m, 0.00001]
      deduction_percentage: [21, "%", 0.001]
      superstructure_deduction: [186.56, mm, 0.01]
      sheer_correction: [300.15, mm, 0.01]

  - name: A forecastle under 0.07 L costs Type B the whole deduction
    origin: computed by a separate calculation
    ship: &short_forecastle {<<: *coaster, superstructures: [*poop, {<<: *forecastle, length: 6.2 m}]}
    expect:
      superstructure_deduction: [0, mm, 0]

  - name: Type A keeps it
    origin: computed by a separate calculation
    ship: {<<: *short_forecastle, type: A}
    expect:
      superstructure_deduction: [167.21, mm, 0.01]

  - name: It is the effective length of the forecastle that must reach 0.07 L
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [*poop, {<<: *forecastle, length: 6.5 m, height: 1.8 m}]}
    expect:
      "effective_length[2]": [6, m, 0.00001]
      superstructure_deduction: [0, mm, 0]

  - name: A recess in a bulkhead shortens the superstructure
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *poop, bulkhead_recess_area: 21 m2}, *forecastle]}
    expect:
      "rule_length[1]": [16.5, m, 0.00001]
      enclosed_length: [25.5, m, 0.00001]

  - name: A trunk of standard height loses the stated shortfall of its coamings
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures:
        - {kind: trunk, length: 50 m, height: 1.95 m, breadth: 9 m, aft_end: 20 m, coaming_shortfall: 150 mm}
        - *forecastle
    expect:
      "counted_height[1]": [1.8, m, 0.00001]
      "effective_length[1]": [29.67033, m, 0.00001]

  - name: A low trunk loses what its coamings lack of 600 mm
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures:
        - {kind: trunk, length: 50 m, height: 1.5 m, breadth: 9 m, aft_end: 20 m, coaming_height: 250 mm}
        - *forecastle
    expect:
      "counted_height[1]": [1.15, m, 0.00001]
      "effective_length[1]": [18.95604, m, 0.00001]

  - name: A continuous hatchway loses at least 600 mm
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures:
        - &hatchway
          kind: trunk
          length: 55 m
          height: 2 m
          breadth: 11 m
          aft_end: 20 m
          continuous_hatchway: true
          stringer_drop: 400 mm
        - *forecastle
    expect:
      "counted_height[1]": [1.4, m, 0.00001]
      "effective_length[1]": [31.02564, m, 0.00001]

  - name: It loses the drop to its stringer where that is more
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *hatchway, stringer_drop: 800 mm}, *forecastle]}
    expect:
      "counted_height[1]": [1.2, m, 0.00001]

  - name: Excess sheer is counted as height of a low poop and forecastle
    origin: computed by a separate calculation
    ship: &sheered
      <<: *coaster
      sheer: measured
      sheer_ap: 1250 mm
      sheer_aft_sixth: 555 mm
      sheer_aft_third: 140 mm
      sheer_forward_third: 280 mm
      sheer_forward_sixth: 1110 mm
      sheer_fp: 2500 mm
      sheer_counted_as_height: true
      superstructures:
        - &low_poop {<<: *poop, height: 1.6 m}
        - &low_forecastle {<<: *forecastle, height: 1.6 m}
    expect:
      "counted_height[1]": [1.68338, m, 0.00001]
      "counted_height[2]": [1.76675, m, 0.00001]
      total_effective_length: [23.69308, m, 0.00001]
      sheer_correction: [0, mm, 0]

  - name: With a bridge amidships it earns a deduction instead
    origin: computed by a separate calculation
    ship:
      <<: *sheered
      superstructures: [*low_poop, *low_forecastle, {kind: bridge, length: 18 m, height: 1.95 m, aft_end: 36 m}]
    expect:
      "counted_height[1]": [1.6, m, 0.00001]
      "counted_height[2]": [1.6, m, 0.00001]
      sheer_correction: [-62.53, mm, 0.01]

  - name: A high poop earns sheer credit, and so does the rise of a low forecastle
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [{<<: *poop, height: 2.4 m}, {<<: *low_forecastle, end_height: 1.9 m}]
    expect:
      "sheer_credit[1]": [30, mm, 0.01]
      "sheer_credit[2]": [10, mm, 0.01]
      sheer_correction: [276.15, mm, 0.01]

  - name: A quarterdeck earns credit above the standard height of other superstructures
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{kind: raised_quarterdeck, length: 27 m, height: 2.25 m}]}
    expect:
      "sheer_credit[1]": [30, mm, 0.01]

  - name: It earns none for height above its own standard alone
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{kind: raised_quarterdeck, length: 27 m, height: 1.7 m}]}
    expect:
      "sheer_credit[1]": [0, mm, 0]

  - name: A forecastle on a full superstructure earns credit
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [{kind: full, length: 90 m, height: 2.35 m}, {<<: *forecastle, height: 2.55 m, tier: 2}]
    expect:
      "sheer_credit[2]": [20, mm, 0.01]
      aft_sheer: [133.25, mm, 0.01]
      forward_sheer: [173.25, mm, 0.01]
      superstructure_deduction: [888.38, mm, 0.01]
