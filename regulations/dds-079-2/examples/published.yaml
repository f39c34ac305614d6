# The data sheet's own examples. Where its verdict is kinder than its figures, the figures decide.
format: 1
examples:
  - name: FFG 7 without its bulwark
    origin: published, DDS 079-2-g(1) and (2)
    ship: &ffg
      naval_type: destroyer
      length_bp: 408 ft
      draught: 14.35 ft
      displacement: 3605 LT
      freeboard_station_0: 25.15 ft
      freeboard_stem: 27.48 ft
      freeboard_station_3: 21.15 ft
      flare_station_3: 9 ft
    verdict: fail
    checks: {bales_freeboard: fail, gale_freeboard: pass, freeboard_and_flare: undetermined}
    expect:
      draught_length_ratio: [3.52, "", 0.005]
      displacement_length_ratio: [53.1, "", 0.05]
      freeboard_gale: [24.82, ft, 0.02]
      freeboard_bales: [9.14, m, 0.01]
      flare_factor: [14.13, "", 0.01]
      governing_method: Bales

  - name: FFG 7 with its bulwark, still short of Bales' 30.00 ft
    origin: published, DDS 079-2-g(1) and (2), which accepts it
    ship: {<<: *ffg, freeboard_station_0: 29.15 ft, freeboard_stem: 31.48 ft}
    verdict: fail
    expect:
      flare_factor: [15.11, "", 0.01]

  - name: T-ARC 7
    origin: published, DDS 079-2-g(3)1
    ship:
      naval_type: merchant
      waterline_length: 400 ft
      speed: 16.9 kn
      freeboard_length_ratio: 0.0625
      freeboard_station_0: 42.75 ft
    verdict: undetermined
    checks: {merchant_freeboard: pass, load_line_freeboard: undetermined}
    expect:
      speed_length_ratio: [0.85, "", 0.005]
      freeboard_merchant: [25, ft, 0.01]

  - name: ARS 50, short at the stem
    origin: published, DDS 079-2-g(3)2, which accepts it
    ship:
      naval_type: tug
      length_bp: 240 ft
      waterline_length: 240 ft
      speed: 14 kn
      freeboard_stem: 18.5 ft
      freeboard_station_3: 17.2 ft
      flare_station_3: 10 ft
    verdict: fail
    checks: {research_freeboard: fail}
    expect:
      freeboard_research: [20.0, ft, 0.05]
      flare_factor: [19.04, "", 0.01]

  - name: CVV, short at the forward elevator
    origin: published, DDS 079-2-g(4), which accepts it
    ship:
      naval_type: carrier
      length_bp: 860 ft
      draught: 34 ft
      displacement: 61426 LT
      freeboard_station_0: 57 ft
      freeboard_hangar_deck: 21 ft
      elevators:
        - {station: 10, clearance: 15.0 ft, depth: 8 ft}
        - {station: 16, clearance: 12.1 ft, depth: 8 ft}
    verdict: fail
    checks: {bales_freeboard: pass, gale_freeboard: pass, hangar_freeboard: fail}
    expect:
      displacement_length_ratio: [96.57, "", 0.005]
      freeboard_gale: [53.58, ft, 0.04]
      freeboard_bales: [15.73, m, 0.01]
      freeboard_hangar: [23.0, ft, 0.01]
      governing_method: Gale
