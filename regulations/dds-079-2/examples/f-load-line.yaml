format: 1
examples:
  - name: An auxiliary of 2004 that is a warship takes the 1966 freeboard
    origin: the coaster of the Load Line examples, 2241 mm; it has 8010 - 5700 = 2310 mm
    ship: &auxiliary
      naval_type: auxiliary
      use: warship
      keel_laid: 2004-12-31
      type: B
      length: 100 m
      length_bp: 100 m
      breadth: 16 m
      moulded_depth: 8 m
      deck_thickness: 10 mm
      draught: 5.7 m
      displacement: 6700 t
      block_coefficient_85: 0.74
      forward_waterplane_coefficient_85: 0.82
      sheer: none
      superstructures:
        - {kind: forecastle, length: 7 m, height: 2.05 m}
        - {kind: poop, length: 20 m, height: 2.05 m}
    checks: {load_line_freeboard: pass}
    expect:
      freeboard_load_line: [2241, mm, 0.001]
      freeboard_amidships: [2310, mm, 0.001]
      governing_method: Bales

  - name: A keel laid a day later takes the 2005 freeboard
    origin: the coaster of the Load Line examples, 2467 mm
    ship: {<<: *auxiliary, keel_laid: 2005-01-01}
    verdict: fail
    checks: {load_line_freeboard: fail}
    expect:
      freeboard_load_line: [2467, mm, 0.001]
      freeboard_amidships: [2310, mm, 0.001]

  - name: A hull so deep that the load line governs
    origin: >-
      closed form, 4018 + (42 - 250/15) 250 = 10351.3 mm, with standard sheer and Cb 0.68;
      Bales 10.5 + 4.5 - 0.2 - 0.2 (50 - 27.5) = 10.3 m
    ship:
      <<: *auxiliary
      length: 250 m
      length_bp: 250 m
      breadth: 40 m
      moulded_depth: 42 m
      deck_thickness: 0 mm
      draught: 5 m
      displacement: 30000 t
      block_coefficient_85: 0.68
      sheer: standard
      superstructures: []
      freeboard_station_0: 41 m
    verdict: pass
    expect:
      freeboard_bales: [10.3, m, 0.000001]
      governing_freeboard: [10351, mm, 0.001]
      governing_method: load line

  - name: The Convention's refusals do not reach a combatant
    origin: closed form, 10.5 - 5.85 - 0.338 + 3.5 = 7.812 m; the Convention refuses a warship, and a ship under 24 m
    ship:
      naval_type: combatant
      use: warship
      length: 20 m
      length_bp: 20 m
      draught: 2 m
      freeboard_station_0: 8 m
    verdict: pass
    not_applicable: [freeboard_load_line]
    expect:
      freeboard_bales: [7.812, m, 0.000001]
