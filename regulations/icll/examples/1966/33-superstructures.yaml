format: 1
examples:
  - name: Height above the standard earns nothing, and a low poop counts in proportion
    origin: computed by a separate calculation
    ship: &coaster
      type: B
      length: 90 m
      breadth: 14 m
      moulded_depth: 7 m
      deck_thickness: 10 mm
      block_coefficient_85: 0.72
      sheer: none
      superstructures:
        - {kind: poop, length: 20 m, height: 1.56 m}
        - &forecastle {kind: forecastle, length: 9 m, height: 2.4 m}
    expect:
      standard_superstructure_height: [1.95, m, 0.00001]
      "effective_length[1]": [16, m, 0.00001]
      "effective_length[2]": [9, m, 0.00001]
      enclosed_length: [29, m, 0.00001]
      total_effective_length: [25, m, 0.00001]

  - name: An open poop and an upper tier add no length
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures:
        - {kind: poop, length: 20 m, height: 2 m, enclosed: false}
        - *forecastle
        - {kind: forecastle, length: 7 m, height: 2 m, tier: 2}
    expect:
      "effective_length[1]": [0, m, 0]
      "effective_length[3]": [0, m, 0]
      enclosed_length: [9, m, 0.00001]

  - name: A convex end adds two thirds of its extent
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{kind: poop, length: 20 m, height: 2 m, curved_end_extent: 3 m}]}
    expect:
      "rule_length[1]": [22, m, 0.00001]
      "effective_length[1]": [22, m, 0.00001]

  - name: The extent of a convex end counts up to half the breadth
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{kind: poop, length: 20 m, height: 2 m, curved_end_extent: 8 m}]}
    expect:
      "rule_length[1]": [24.66667, m, 0.00001]

  - name: A poop that is set in counts by its share of the ship's breadth there
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [{kind: poop, length: 20 m, height: 2 m, breadth: 11.4 m, ship_breadth: 12 m}]
    expect:
      "effective_length[1]": [19, m, 0.00001]
      enclosed_length: [20, m, 0.00001]

  - name: A low bridge that is set in over part of its length
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [{kind: bridge, length: 20 m, height: 1.8 m, aft_end: 35 m, breadth: 13 m, set_in_length: 8 m}]
    expect:
      "effective_length[1]": [17.93407, m, 0.00001]

  - name: A raised quarterdeck has its own standard height
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{kind: raised_quarterdeck, length: 30 m, height: 1.38 m}]}
    expect:
      "effective_length[1]": [30, m, 0.00001]

  - name: Without an intact front it is a low poop
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures: [{kind: raised_quarterdeck, length: 30 m, height: 1.38 m, intact_front: false}]
    expect:
      "effective_length[1]": [21.23077, m, 0.00001]

  - name: A long, low quarterdeck is cut to 0.6 L and then scaled
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{kind: raised_quarterdeck, length: 60 m, height: 1.2 m}]}
    expect:
      "effective_length[1]": [46.95652, m, 0.00001]
      enclosed_length: [60, m, 0.00001]

  - name: A trunk counts by its breadth, and is no part of the enclosed length
    origin: computed by a separate calculation
    ship:
      <<: *coaster
      superstructures:
        - &trunk {kind: trunk, length: 50 m, height: 1.95 m, breadth: 8.4 m, aft_end: 20 m}
        - *forecastle
    expect:
      "effective_length[1]": [30, m, 0.00001]
      enclosed_length: [9, m, 0.00001]
      superstructure_deduction: [233.94, mm, 0.01]

  - name: Low coamings come off the height of the trunk
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *trunk, coaming_shortfall: 300 mm}, *forecastle]}
    expect:
      "counted_height[1]": [1.65, m, 0.00001]
      "effective_length[1]": [25.38462, m, 0.00001]

  - name: A trunk narrower than 0.6 B does not count
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *trunk, breadth: 8.3 m}, *forecastle]}
    expect:
      "effective_length[1]": [0, m, 0]

  - name: With no superstructure, a trunk under 0.6 L does not count
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [*trunk]}
    expect:
      "effective_length[1]": [0, m, 0]

  - name: With no superstructure, a trunk of 0.6 L counts
    origin: computed by a separate calculation
    ship: {<<: *coaster, superstructures: [{<<: *trunk, length: 54 m}]}
    expect:
      "effective_length[1]": [32.4, m, 0.00001]

  - name: A part set in that is longer than the poop
    origin: Reg. 35(2)
    ship:
      <<: *coaster
      superstructures: [{kind: poop, length: 20 m, height: 2 m, breadth: 13 m, set_in_length: 25 m}]
    refused: set_in_part_within_structure
