format: 1
examples:
  - name: A Type B timber carrier
    origin: computed by a separate calculation
    ship: &carrier
      type: B
      timber: true
      length: 150 m
      breadth: 24 m
      moulded_depth: 13 m
      deck_thickness: 15 mm
      block_coefficient_85: 0.79
      forward_waterplane_coefficient_85: 0.87
      sheer: none
      superstructures: [{kind: forecastle, length: 12 m, height: 2.6 m}]
    expect:
      summer_freeboard: [3723, mm, 0]
      winter_freeboard: [3917, mm, 0]
      timber_summer_freeboard: [3475, mm, 0]
      timber_winter_freeboard: [3740, mm, 0]
      timber_winter_north_atlantic_freeboard: [3917, mm, 0]

  - name: A recess raises the timber line too
    origin: computed by a separate calculation
    ship: {<<: *carrier, recess_volume: 400 m3, waterplane_area_85: 3200 m2}
    expect:
      timber_corrected_freeboard: [3599.92, mm, 0.01]
      timber_summer_freeboard: [3600, mm, 0]

  - name: On a B-60 ship the winter timber lines are not put below the winter line
    origin: computed by a separate calculation
    ship: &reduced {<<: *carrier, type: B-60, sheer: standard}
    expect:
      winter_freeboard: [3180, mm, 0]
      timber_summer_freeboard: [2948, mm, 0]
      timber_winter_freeboard: [3180, mm, 0]
      timber_winter_north_atlantic_freeboard: [3180, mm, 0]

  - name: A winter timber line above the B-60 winter line stays where it is
    origin: computed by a separate calculation
    ship:
      <<: *reduced
      length: 110 m
      breadth: 18 m
      moulded_depth: 9 m
    expect:
      winter_freeboard: [1938, mm, 0]
      timber_winter_freeboard: [1867, mm, 0]
