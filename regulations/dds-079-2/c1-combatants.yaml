rules:
  freeboard_bales:
    title: Freeboard at station 0 by Bales' formula
    clause: 079-2-c(1)
    unit: m
    empirical: {LBP: m, T: m}
    note: >-
      Reading: it binds every type, since c(3) to (5) send auxiliaries, carriers and amphibious ships to it and c(2)
      does not free a destroyer from it. The carrier example prints .0002 once for .00002.
    formula: 10.5 + 0.045 * (LBP - 150) - 0.00002 * (LBP - 150)^2 - 0.20 * (LBP / T - 27.5)

checks:
  bales_freeboard:
    title: The freeboard at station 0 meets Bales' formula
    clause: 079-2-c(1)
    unit: ft
    note: The example in g(2) accepts the FFG 7 with its bulwark, at 29.15 ft against 30.00 ft. Here that fails.
    require: freeboard_station_0 >= freeboard_bales

limits:
  bales_is_positive:
    title: Bales' formula asks for some freeboard
    clause: 079-2-c(1)
    require: freeboard_bales > 0 m
    refuse: The draught is so small for the length that Bales' formula asks for no freeboard. Check both, and their units.
