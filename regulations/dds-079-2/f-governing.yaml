rules:
  freeboard_by_draught:
    title: Greater of Bales' and Gale's freeboards
    clause: 079-2-c(1) and (2)
    unit: ft
    cases:
      - when: applies(freeboard_gale)
        formula: max(freeboard_bales, freeboard_gale)
      - otherwise: freeboard_bales

  freeboard_forward:
    title: Greatest freeboard required at the bow
    clause: 079-2-c(3)
    unit: ft
    cases:
      - when: applies(freeboard_merchant)
        formula: max(freeboard_by_draught, freeboard_merchant)
      - when: applies(freeboard_research)
        formula: max(freeboard_by_draught, freeboard_research)
      - otherwise: freeboard_by_draught

  governing_freeboard:
    title: Governing freeboard
    clause: 079-2-f
    unit: ft
    note: >-
      Reading: the greatest figure drives the design, but the methods measure at different places, so each is checked
      at its own. The hangar deck is another deck and K is no freeboard, so neither counts here.
    cases:
      - when: takes_load_line
        formula: max(freeboard_forward, freeboard_load_line)
      - otherwise: freeboard_forward

  governing_method:
    title: Method that governs
    clause: 079-2-f
    cases:
      - when: governing_freeboard = freeboard_bales
        formula: '"Bales"'
      - when: applies(freeboard_gale) and governing_freeboard = freeboard_gale
        formula: '"Gale"'
      - when: applies(freeboard_merchant) and governing_freeboard = freeboard_merchant
        formula: '"merchant form"'
      - when: applies(freeboard_research) and governing_freeboard = freeboard_research
        formula: '"research form"'
      - otherwise: '"load line"'

assumptions:
  reserve_buoyancy_elsewhere:
    title: The freeboard along the rest of the ship gives the reserve buoyancy that DDS 079-1 asks for, intact and damaged.
    clause: 079-2-f
