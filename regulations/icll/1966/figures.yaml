figures:
  freeboard_waterfall:
    kind: waterfall
    title: From tabular to summer freeboard
    clause: Reg. 40(1)
    y: Freeboard [mm]
    bars:
      - total: tabular_freeboard
      - {add: type_correction, label: Ship type and hatch covers}
      - {add: short_ship_increase, label: Short ship}
      - {add: block_coefficient_correction, label: Block coefficient}
      - {add: depth_correction, label: Depth}
      - {add: -superstructure_deduction, label: Superstructures and trunks}
      - {add: sheer_correction, label: Sheer}
      - label: Unmanned barge
        clause: Reg. 27(11)
        applies_when: barge_factor != 1
        add: freeboard_after_sheer * (barge_factor - 1)
      - {total: corrected_freeboard, label: Corrected freeboard}
      - label: Raised to the least freeboard
        clause: Reg. 40(2)
        applies_when: corrected_freeboard < minimum_freeboard
        add: minimum_freeboard - corrected_freeboard
      - label: Raised for bow height
        clause: Reg. 39(1)
        applies_when: applies(bow_height_freeboard) and bow_height_freeboard > max(corrected_freeboard, minimum_freeboard)
        add: bow_height_freeboard - max(corrected_freeboard, minimum_freeboard)
      - {add: deck_line_correction, label: Position of the deck line, applies_when: deck_line_correction != 0 mm}
      - label: Rounding
        add: round(required_freeboard + deck_line_correction, 1 mm) - (required_freeboard + deck_line_correction)
      - total: summer_freeboard

  sheer_profile:
    kind: plot
    title: Actual against standard sheer
    clause: Reg. 38
    note: Ordinates are joined by straight lines. The correction compares the means of each half.
    x: Distance forward of the aft perpendicular [m]
    y: Sheer [mm]
    values: [Za, Za0, Zf, Zf0, sheer_correction]
    lines:
      - label: Standard sheer
        dots: yes
        through: &standard
          - [0 m, 25 * k]
          - [L / 6, 11.1 * k]
          - [L / 3, 2.8 * k]
          - [L / 2, 0 mm]
          - [2 * L / 3, 5.6 * k]
          - [5 * L / 6, 22.2 * k]
          - [L, 50 * k]
      - label: Sheer of the deck
        applies_when: sheer is "measured"
        dots: yes
        through:
          - [0 m, sheer_ap]
          - [L / 6, sheer_aft_sixth]
          - [L / 3, sheer_aft_third]
          - [L / 2, 0 mm]
          - [2 * L / 3, sheer_forward_third]
          - [5 * L / 6, sheer_forward_sixth]
          - [L, sheer_fp]
      - {label: Sheer of the deck, applies_when: sheer is "standard", dots: yes, through: *standard}
      - {label: Sheer of the deck, applies_when: sheer is "none", dots: yes, through: [[0 m, 0 mm], [L, 0 mm]]}
      - label: "Mean of each half, standard"
        through: [[0 m, Za0], [L / 2, Za0], [L / 2, Zf0], [L, Zf0]]
      - label: "Mean of each half, actual with credits"
        through: [[0 m, Za], [L / 2, Za], [L / 2, Zf], [L, Zf]]

  load_line_mark:
    kind: mark
    title: Load line mark, starboard side
    clause: Regs 4 to 6
    note: >-
      Each line is read at its upper edge. WNA and LWNA are left off where they fall on the winter line. The letters
      are not to scale. Reading: the distance from the ring is taken to the near edge of the vertical line, and the
      length of a load line from the edge that it leaves.
    centre: summer_freeboard
    line_width: 25 mm
    deck_line: 300 mm
    ring: 300 mm
    bar: 450 mm
    load_line: 230 mm
    offset: 540 mm
    load_lines:
      - {label: TF, below_deck_line: tropical_fresh_water_freeboard, side: forward, towards: aft}
      - {label: F, below_deck_line: fresh_water_freeboard, side: forward, towards: aft}
      - {label: T, below_deck_line: tropical_freeboard, side: forward, towards: forward}
      - {label: S, below_deck_line: summer_freeboard, side: forward, towards: forward}
      - {label: W, below_deck_line: winter_freeboard, side: forward, towards: forward}
      - label: WNA
        applies_when: winter_north_atlantic_freeboard != winter_freeboard
        below_deck_line: winter_north_atlantic_freeboard
        side: forward
        towards: forward
      - {label: LTF, below_deck_line: timber_tropical_fresh_water_freeboard, side: aft, towards: forward}
      - {label: LF, below_deck_line: timber_fresh_water_freeboard, side: aft, towards: forward}
      - {label: LT, below_deck_line: timber_tropical_freeboard, side: aft, towards: aft}
      - {label: LS, below_deck_line: timber_summer_freeboard, side: aft, towards: aft}
      - {label: LW, below_deck_line: timber_winter_freeboard, side: aft, towards: aft}
      - label: LWNA
        applies_when: timber_winter_north_atlantic_freeboard != timber_winter_freeboard
        below_deck_line: timber_winter_north_atlantic_freeboard
        side: aft
        towards: aft
