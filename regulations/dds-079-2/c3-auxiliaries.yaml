rules:
  has_tug_form:
    title: The hull is that of a tug, a trawler or a research ship
    clause: 079-2-c(3)2
    formula: naval_type is one of ("tug", "trawler", "research")

  is_auxiliary:
    title: The ship is an auxiliary
    clause: 079-2-c(3)
    formula: has_tug_form or naval_type is one of ("merchant", "auxiliary")

  speed_length_ratio:
    title: Speed-length ratio
    clause: 079-2-c(3)
    applies_when: has_tug_form or naval_type is "merchant"
    empirical: {V: kn, LWL: ft}
    formula: V / sqrt(LWL)

  freeboard_merchant:
    title: Freeboard forward for a merchant hull form
    clause: 079-2-c(3)1, Figure 5
    unit: ft
    applies_when: naval_type is "merchant"
    note: "Reading: the text does not say where this freeboard is measured. It is taken at station 0."
    formula: freeboard_length_ratio * LWL

  research_percentage:
    title: Freeboard at the stem in per cent of the waterline length
    clause: 079-2-c(3)2
    applies_when: has_tug_form
    note: The example in g(3) prints 7.09 once for 7.0, and uses the length between perpendiculars.
    formula: 7 + 25 * (speed_length_ratio - 0.85)

  freeboard_research:
    title: Freeboard at the stem for a tug, trawler or research hull form
    clause: 079-2-c(3)2
    unit: ft
    applies_when: has_tug_form and research_percentage > 0
    note: "Reading: for a ship so slow that the formula asks for no freeboard, it is set aside with a warning."
    formula: 0.01 * LWL * research_percentage

checks:
  merchant_freeboard:
    title: The freeboard at station 0 suits the speed of a merchant hull form
    clause: 079-2-c(3)1
    unit: ft
    applies_when: naval_type is "merchant"
    require: freeboard_station_0 >= freeboard_merchant

  research_freeboard:
    title: The freeboard at the stem suits the speed of a tug, trawler or research hull form
    clause: 079-2-c(3)2
    unit: ft
    applies_when: has_tug_form and research_percentage > 0
    note: The example in g(3) accepts the ARS 50, at 18.5 ft against 20.0 ft. Here that fails.
    require: freeboard_stem >= freeboard_research

limits:
  research_is_positive:
    title: The formula for tugs, trawlers and research ships asks for some freeboard
    clause: 079-2-c(3)2
    applies_when: has_tug_form
    require: research_percentage > 0
    warn: The ship is so slow for its length that the formula for the stem asks for no freeboard, and is not applied.
