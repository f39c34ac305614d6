# Invented ships. Their ratio of freeboard to length is a trial value, not a reading of Figure 5.
format: 1
examples:
  - name: A merchant form whose speed governs
    origin: closed form, 0.08 x 400 = 32 ft; Bales 10.5 - 1.2636 - 0.01577 + 0.5 = 9.72063 m, or 31.89 ft
    ship: &merchant
      naval_type: merchant
      needs_load_line: no
      length_bp: 400 ft
      waterline_length: 400 ft
      draught: 16 ft
      displacement: 6400 LT
      speed: 20 kn
      freeboard_length_ratio: 0.08
      freeboard_station_0: 32 ft
    verdict: pass
    checks: {merchant_freeboard: pass, load_line_freeboard: not-applicable}
    expect:
      freeboard_bales: [9.72063, m, 0.00001]
      governing_freeboard: [32, ft, 0.000001]
      governing_method: merchant form

  - name: The merchant form meets Bales' formula only
    origin: closed form, as above
    ship: {<<: *merchant, freeboard_station_0: 31.95 ft}
    verdict: fail
    checks: {merchant_freeboard: fail, bales_freeboard: pass}

  - name: A research ship whose speed governs
    origin: closed form, 4 (7 + 25 (20/20 - 0.85)) = 43 ft
    ship: &research {<<: *merchant, naval_type: research, freeboard_stem: 43 ft}
    verdict: pass
    checks: {research_freeboard: pass, merchant_freeboard: not-applicable}
    expect:
      freeboard_research: [43, ft, 0.000001]
      governing_freeboard: [43, ft, 0.000001]
      governing_method: research form

  - name: A trawler form too low at the stem
    origin: closed form, as above
    ship: {<<: *research, naval_type: trawler, freeboard_stem: 42.9 ft}
    verdict: fail
    checks: {research_freeboard: fail}

  - name: A ship too slow for the formula
    origin: closed form, 7 + 25 (10/20 - 0.85) = -1.75
    ship: {<<: *research, speed: 10 kn}
    warnings: [research_is_positive]
    not_applicable: [freeboard_research]
    expect: {governing_method: Bales}
