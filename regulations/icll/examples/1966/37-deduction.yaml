format: 1
examples:
  - name: Type B with a forecastle and no bridge is on line I
    origin: computed by a separate calculation
    ship: &freighter
      type: B
      length: 110 m
      breadth: 17 m
      moulded_depth: 9 m
      deck_thickness: 12 mm
      block_coefficient_85: 0.72
      sheer: none
      superstructures:
        - &poop {kind: poop, length: 20 m, height: 2.15 m}
        - &forecastle {kind: forecastle, length: 11 m, height: 2.15 m}
    expect:
      full_deduction: [1001.89, mm, 0.01]
      deduction_percentage: [14.091, "%", 0.001]
      superstructure_deduction: [141.18, mm, 0.01]

  - name: Type A has its own line
    origin: computed by a separate calculation
    ship: {<<: *freighter, type: A}
    expect:
      deduction_percentage: [19.727, "%", 0.001]
      superstructure_deduction: [197.65, mm, 0.01]

  - name: B-100 stays on the lines for Type B
    origin: computed by a separate calculation
    ship: {<<: *freighter, type: B-100}
    expect:
      deduction_percentage: [14.091, "%", 0.001]

  - name: A detached bridge of 0.2 L is on line II
    origin: computed by a separate calculation
    ship:
      <<: *freighter
      superstructures: [*poop, *forecastle, &bridge {kind: bridge, length: 22 m, height: 2.15 m, aft_end: 45 m}]
    expect:
      deduction_percentage: [34.455, "%", 0.001]

  - name: A shorter bridge lies between the lines
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [*poop, *forecastle, {<<: *bridge, length: 11 m}]}
    expect:
      deduction_percentage: [23.955, "%", 0.001]

  - name: A bridge that joins the poop is not detached
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [*poop, *forecastle, {<<: *bridge, aft_end: 20 m}]}
    expect:
      deduction_percentage: [30.455, "%", 0.001]

  - name: A bridge with no stated position is taken to be detached
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [*poop, *forecastle, {kind: bridge, length: 22 m, height: 2.15 m}]}
    expect:
      deduction_percentage: [34.455, "%", 0.001]

  - name: A forecastle over 0.4 L is on line II
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [{<<: *forecastle, length: 49.5 m}]}
    expect:
      deduction_percentage: [31.75, "%", 0.001]

  - name: A forecastle of exactly 0.4 L is still on line I
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [{<<: *forecastle, length: 44 m}]}
    expect:
      deduction_percentage: [23.5, "%", 0.001]

  - name: A forecastle of half of 0.07 L costs 2.5 percentage points
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [*poop, {<<: *forecastle, length: 3.85 m}]}
    expect:
      deduction_percentage: [8.341, "%", 0.001]

  - name: The percentage does not fall below zero
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [{<<: *poop, length: 8 m}]}
    expect:
      deduction_percentage: [0, "%", 0]

  - name: A full superstructure earns the whole deduction
    origin: computed by a separate calculation
    ship: {<<: *freighter, superstructures: [{kind: full, length: 110 m, height: 2.15 m}]}
    expect:
      deduction_percentage: [100, "%", 0.001]
      superstructure_deduction: [1001.89, mm, 0.01]
