# The numerical experiments of Bačkalov and Rudaković, on a generated stand-in for their container ship.
format: 1
title: Freeboard, GM and the probability of a stability failure in a beam storm
source: >-
  I. Bačkalov and S. Rudaković, Influence of Freeboard on Ship Stability in Rough Weather: a Probabilistic Analysis,
  FME Transactions 45(1), 2017, sections 3 and 4.
note: >-
  The paper gives the length, breadth, draught, displacement and windage areas of its ship, and no offsets. Its results can
  be followed in kind only. Each ship meets the same random phases.

assumed:
  - The hull has the U/V number 6 of the standard ship in netherlands-study, equally full halves and a round bilge, since no offsets are given.
  - It has no sheer, forecastle or poop, since none is described. They would add buoyancy at large heel.
  - It floats upright on an even keel in sea water, with no free surface, since no loading is given. GM is varied through KG.
  - Watertight hatch coamings are 18 m wide, for seven rows of containers, and 84 m long, for six bays of 40 ft.
  - >-
    Their top is 4 m above the water at every freeboard, since the paper holds the cargo space constant. That leaves a
    coaming of 1 m at the greatest freeboard, and one of 3 m at the least.
  - No opening floods, since the hatches are taken to be tight and no vent is described.
  - The windage is a rectangle as long as the ship, since only its area is given. Its lever is taken to half draught.
  - Each of the two bilge keels is a third of the ship's length and 0.5 m deep, which is a usual size. Together they have 40 m2.
  - GM runs from the Code's floor of 0.15 m to 3 m, which is twice the upper end of the safe range in the paper's text.
  - The failure angle, the roll period and the drag coefficient are those of roll-dead-ship, since the paper gives none.

variables: {case: text, deck_freeboard: m, gm: m}

stages:
  - name: ships
    title: The four cases at five freeboards
    note: This stage finds KM, from which the last sets KG. Its KG of 7 m bears on no later result.
    rules: is-code-2008
    ships:
      base:
        length_bp: 120 m
        breadth: 21.3 m
        draught: 7.14 m
        block_coefficient_at_draught: 0.7652  # 14,314 t in sea water
        generated_hull: yes
        uv_number: 6                          # assumed
        bilge: round                          # assumed
        generated_coaming_breadth: 18 m       # assumed
        generated_coaming_length: 84 m        # assumed
        openings: []                          # assumed
        kg: 7 m
      vary:
        deck_freeboard: 1:3:0.5 m
        cases:  # The area of the bilge keels is assumed.
          - {case: "Five tiers, bilge keels", windage_area: 1877 m2, bilge_keel_area: 40 m2}
          - {case: "Five tiers, no keels", windage_area: 1877 m2, bilge_keel_area: 0 m2}
          - {case: "Four tiers, bilge keels", windage_area: 1735 m2, bilge_keel_area: 40 m2}
          - {case: "Four tiers, no keels", windage_area: 1735 m2, bilge_keel_area: 0 m2}
      tie:
        moulded_depth: draught + deck_freeboard
        generated_coaming_height: 4 m - deck_freeboard               # assumed
        windage_lever: windage_area / length_bp / 2 + draught / 2    # assumed
    keep: [upright_km: km]

  - name: code-limit
    title: The least GM by the Intact Stability Code
    rules: is-code-2008
    ships: {from: ships}
    solve: {for: kg, between: 6:10 m, limit: greatest}
    keep: [least_gm: metacentric_height]

  - name: at-code-limit
    title: At the Code's least GM
    rules: roll-dead-ship
    ships: {from: code-limit}
    keep: [metacentric_height, failure_probability, failed_records]

  - name: storm
    title: The probability of failure against GM
    note: >-
      The band is the 95% interval of equation 1, which takes the roll to be Gaussian. It is left out where the rate of
      failed records puts the curve above it. The table of ships has the far wider interval that does without that trust.
    rules: roll-dead-ship
    ships:
      from: ships
      vary: {gm: 0.15:3:0.15 m}
      tie: {kg: upright_km - gm}
    keep:
      - metacentric_height
      - failure_probability
      - failure_probability_low
      - failure_probability_high
      - equation_1_low: extrapolated_probability_low
      - equation_1_high: extrapolated_probability_high
      - accepted_probability
      - failed_records
      - failure_angle
      - roll_deviation
    curves:
      x: metacentric_height
      y: failure_probability
      each: deck_freeboard
      panel: case
      scale: log
      band: [equation_1_low, equation_1_high]
      threshold: accepted_probability
      marks: at-code-limit
