# GZ = 0.5 m sin 2θ - c cos θ, with c in the file's name. Less the allowance of 0.01524 m, sin C = (c + 0.01524 m) / 1 m.
# The wind arm is k 30² lb/ft2 on 1000 m3, over 1000 t. Point D is found numerically, and the areas by quadrature.
format: 1
examples:
  - name: Two cases from another program
    origin: Closed form
    ship: &ship
      displacement: 1000 t
      windage_area: 200 m2
      windage_lever: 5 m
      damaged_wind_speed: 30 kn
      damaged_roll_angle: 10 deg
      damage_cases:
        - {name: even, gz_curve: ../../intact/examples/sine.csv, deck_clearance: 1 m}
        - {name: listed, gz_curve: list-2.csv, deck_clearance: 1 m}
    verdict: pass
    expect:
      damaged_wind_arm: [0.0153796, m, 0.0000001]
      case_heel[1]: [0.87322, deg, 0.001]
      case_area_ratio[1]: [15.1817, "", 0.002]
      case_heel[2]: [12.4296, deg, 0.001]
      case_wind_heel[2]: [13.3092, deg, 0.001]
      case_area_ratio[2]: [7.6753, "", 0.002]
      case_margin_line_height[2]: [0.9238, m, 0.00001]
      worst_case: listed
    not_applicable: [sinking_cases, capsizing_cases, subdivision_draught]

  - name: Too much heel
    origin: Closed form
    ship: &heeled
      <<: *ship
      damage_cases: [{name: wing, gz_curve: list-3.csv, deck_clearance: 1 m}]
    verdict: fail
    expect:
      case_heel[1]: [18.3753, deg, 0.001]
    checks: {damaged_heel_is_small: fail, damaged_area_is_enough: pass, margin_line_is_dry: pass}

  - name: The same heel is within the design limit in Case I
    origin: 079-1-c(10)4.d(1)
    ship: {<<: *heeled, loading: minimum_operating, loading_case: I}
    verdict: pass

  - name: The margin line is under water, though the deck is not
    origin: 2 in less 3 in
    ship: {<<: *ship, damage_case_1_deck_clearance: 2 in, damage_cases: [{name: deep, gz_curve: list-2.csv}]}
    verdict: fail
    expect:
      case_margin_line_height[1]: [-1, in, 0.0001]
    checks: {margin_line_is_dry: fail}

  - name: An early flooding angle cuts area A1 short
    origin: Closed form, to 24 deg
    ship: {<<: *ship, damage_case_2_flooding_angle: 24 deg}
    verdict: fail
    expect:
      case_area_ratio[2]: [1.0495, "", 0.001]
    checks: {damaged_area_is_enough: fail, damaged_heel_is_small: pass}

  - name: The ship floods before it comes to rest
    origin: Curve A ends at 10 deg, before point C
    ship: {<<: *ship, damage_case_2_flooding_angle: 10 deg}
    verdict: fail
    expect:
      case_area_ratio[2]: [0, "", 0]

  - name: The intact flooding angle does not serve
    origin: The damaged ship floats deeper
    ship: {<<: *ship, flooding_angle: 60 deg}
    verdict: undetermined
    checks: {damaged_area_is_enough: undetermined}

  - name: A case that sinks the ship
    origin: As stated
    ship: {<<: *ship, damage_case_3_name: fore end, damage_case_3_sinks: yes}
    verdict: fail
    expect: {worst_case: fore end, sinking_cases: fore end}
    checks: {ship_does_not_sink: fail}

  - name: A higher G capsizes it
    origin: With G 0.9 m higher, GZ = sin θ (cos θ - 0.9) - 0.215 cos θ is nowhere positive; without the list it is
    ship: {<<: *ship, kg: 5.9 m, damage_cases_kg: 5 m}
    verdict: fail
    expect: {worst_case: listed, capsizing_cases: listed}
    checks: {ship_does_not_capsize: fail, ship_does_not_sink: pass}
    warnings: [stated_clearances_fit_kg]

  - name: The margins on KG come off the stated arms
    origin: Closed form, less 0.75 ft sin θ
    ship:
      <<: *ship
      kg: 5 m
      growth_kg_margin: 0 m
      full_load_displacement: 1000 t
      damage_cases: [{name: even, gz_curve: ../../intact/examples/sine.csv, deck_clearance: 1 m}]
    expect:
      case_heel[1]: [1.13209, deg, 0.001]
      case_area_ratio[1]: [13.9572, "", 0.002]

  - name: A hydrofoil
    origin: Closed form, with 0.004 and a roll of 15 deg
    ship: {<<: *ship, craft: hydrofoil}
    verdict: pass
    expect:
      least_damaged_area_ratio: [1.4, "", 0]
      case_heel[2]: [12.4296, deg, 0.001]
      case_area_ratio[2]: [3.3603, "", 0.001]
      case_surplus_arm[2]: [0.33901, m, 0.0001]

  - name: An air cushion craft with a tested roll
    origin: Closed form, with no allowance
    ship: {<<: *ship, craft: air_cushion, tested_roll_angle: 12 deg}
    verdict: pass
    expect:
      least_damaged_area_ratio: [1, "", 0]
      case_heel[2]: [11.5370, deg, 0.001]
      case_area_ratio[2]: [5.5916, "", 0.001]

  - name: An air cushion craft with too little arm
    origin: sin θ (cos θ - 0.75) less the wind arm is at most 0.05185 m
    ship:
      <<: *ship
      craft: air_cushion
      tested_roll_angle: 5 deg
      kg: 5.75 m
      damage_cases_kg: 5 m
      damage_cases: [{name: even, gz_curve: ../../intact/examples/sine.csv, deck_clearance: 1 m}]
    verdict: fail
    expect:
      case_surplus_arm[1]: [0.05185, m, 0.0001]
    checks: {damaged_arm_is_enough: fail, damaged_area_is_enough: pass}

  - name: A SWATH may heel 20 degrees, and counterfloods to 15
    origin: Closed form
    ship: &swath
      <<: *heeled
      craft: swath
      aircraft_carrier_mission: no
      damage_case_1_counterflooded_heel: 15 deg
      damage_case_1_counterflooded_deck_clearance: 1 m
    verdict: pass
    expect:
      case_heel[1]: [17.4576, deg, 0.001]
      case_area_ratio[1]: [2.3318, "", 0.001]

  - name: A SWATH carrier must counterflood to 5 degrees
    origin: 079-1-d(7)2.c(4)(c)
    ship: {<<: *swath, aircraft_carrier_mission: yes}
    verdict: fail
    checks: {swath_list_is_corrected: fail}

  - name: A side protective system
    origin: 18.4 deg is within 20 deg, and 0.87 deg needs no counterflooding
    ship: &protected
      <<: *ship
      side_protective_system: yes
      damage_cases:
        - {name: even, gz_curve: ../../intact/examples/sine.csv, deck_clearance: 1 m}
        - {name: two hits, gz_curve: list-3.csv, deck_clearance: 1 m, counterflooded_heel: 4 deg, counterflooded_deck_clearance: 2 m}
    verdict: pass
    expect: {worst_case: two hits}

  - name: It fails past 20 degrees, at 5 degrees after counterflooding, and with the margin line under
    origin: asin 0.41524 is 24.5344 deg; the corrected list must be less than 5 deg
    ship:
      <<: *protected
      damage_cases:
        - {name: four hits, gz_curve: list-4.csv, deck_clearance: 1 m, counterflooded_heel: 5 deg, counterflooded_deck_clearance: 0 m}
    expect:
      case_heel[1]: [24.5344, deg, 0.001]
    checks: {damaged_heel_is_small: fail, list_is_corrected: fail, margin_line_stays_dry: fail}

  - name: No cases
    origin: A slip in the ship file
    ship: {damage_cases: []}
    refused: some_damage_is_stated

  - name: A curve and compartments together
    origin: A slip in the ship file
    ship: {damage_cases: [{gz_curve: list-2.csv, flooded: engines}]}
    refused: case_has_one_source

  - name: A curve of the side away from the list
    origin: A slip in the ship file
    ship: {damage_cases: [{gz_curve: {"heel [deg]": [-20, 0, 20, 45], "gz [m]": [-0.2, 0.1, 0.4, 0.5]}}]}
    refused: damaged_heel_is_toward_list

  - name: Curves of another displacement
    origin: A slip in the ship file
    ship: {<<: *ship, damage_cases_displacement: 1100 t}
    refused: damaged_arms_fit_displacement
