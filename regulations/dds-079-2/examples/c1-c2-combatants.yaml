# Invented ships. Their bands of K are trial values, not readings of Figure 3.
format: 1
examples:
  - name: A cruiser exactly at Bales' freeboard
    origin: closed form, 10.5 + 2.25 - 0.05 + 0.5 = 13.2 m
    ship: &cruiser {naval_type: combatant, length_bp: 200 m, draught: 8 m, freeboard_station_0: 13.2 m}
    verdict: pass
    not_applicable: [freeboard_gale, flare_factor, freeboard_load_line, freeboard_hangar]
    expect:
      freeboard_bales: [13.2, m, 0.000001]
      governing_freeboard: [13.2, m, 0.000001]

  - name: The cruiser a centimetre lower
    origin: closed form, as above
    ship: {<<: *cruiser, freeboard_station_0: 13.19 m}
    verdict: fail
    checks: {bales_freeboard: fail}

  - name: A draught for which Bales' formula is negative
    origin: closed form, 12.7 - 0.2 (100 - 27.5) = -1.8 m
    ship: {<<: *cruiser, draught: 2 m}
    refused: bales_is_positive

  - name: A destroyer that meets both formulas
    origin: closed form, Gale 5 (4.047308 - 0.3181075 + 2.780649) ft; Bales 10.5 + 0.108 - 0.0001152 + 0.5 m
    ship: &destroyer
      naval_type: destroyer
      length_bp: 500 ft
      draught: 20 ft
      displacement: 7500 LT
      freeboard_station_0: 37 ft
    verdict: pass
    checks: {gale_freeboard: pass, freeboard_and_flare: not-applicable}
    expect:
      displacement_length_ratio: [60, "", 0.000001]
      freeboard_gale: [32.5492475, ft, 0.000001]
      freeboard_bales: [11.1078848, m, 0.000001]

  - name: The destroyer below Gale's freeboard
    origin: closed form, 32.5 ft against 32.549 ft
    ship: {<<: *destroyer, freeboard_station_0: 32.5 ft}
    checks: {gale_freeboard: fail}

  - name: K at the foot of the good band
    origin: closed form, 100 (38 + 28 + 9) / 500 = 15
    ship: &flared
      <<: *destroyer
      freeboard_stem: 38 ft
      freeboard_station_3: 28 ft
      flare_station_3: 9 ft
      flare_factor_good: 15
      flare_factor_fair: 14
      flare_angle: 25 deg
      bulwark_end_station: 3
    verdict: pass
    checks: {freeboard_and_flare: pass}
    expect: {flare_factor: [15, "", 0.000001], wetness_rating: good}

  - name: K at the foot of the fair band
    origin: closed form, 100 (38 + 28 + 4) / 500 = 14
    ship: {<<: *flared, flare_station_3: 4 ft}
    verdict: fail
    checks: {freeboard_and_flare: fail}
    expect: {wetness_rating: fair}

  - name: K in the poor band
    origin: closed form, 100 (38 + 28 + 3) / 500 = 13.8
    ship: {<<: *flared, flare_station_3: 3 ft}
    expect: {wetness_rating: poor}

  - name: Bands in the wrong order
    origin: 079-2-c(2)
    ship: {<<: *flared, flare_factor_fair: 16}
    refused: flare_bands_in_order

  - name: Much flare and a short bulwark warn, and do not fail
    origin: 079-2-e
    ship: {<<: *flared, flare_angle: 26 deg, bulwark_end_station: 2}
    verdict: pass
    warnings: [flare_angle_advised, bulwark_extent_advised]

  - name: A destroyer on Gale's limit of displacement needs K instead
    origin: closed form, 15000 / 125 = 120
    ship: {<<: *destroyer, displacement: 15000 LT}
    verdict: undetermined
    warnings: [gale_displacement]
    not_applicable: [freeboard_gale]
    undetermined: [flare_factor]

  - name: On Gale's limit of draught
    origin: closed form, 100 x 12.5 / 500 = 2.5
    ship: {<<: *destroyer, draught: 12.5 ft}
    warnings: [gale_draught]
    not_applicable: [freeboard_gale]

  - name: On Gale's limit of length
    origin: 079-2-c(2)
    ship: {<<: *destroyer, length_bp: 150 ft, draught: 6 ft, displacement: 200 LT}
    warnings: [gale_length]
    not_applicable: [freeboard_gale]

  - name: Without a displacement it is not known whether Gale's formula applies
    origin: 079-2-c(2)
    ship: {naval_type: destroyer, length_bp: 500 ft, draught: 20 ft, freeboard_station_0: 37 ft}
    verdict: undetermined
    undetermined: [freeboard_gale, governing_freeboard]
