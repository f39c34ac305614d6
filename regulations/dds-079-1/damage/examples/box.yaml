# A box of 100 m x 20 m x 10 m at 5 m. Flooded amidships it does not trim, and while it is wall-sided
# GZ = (y + I tan θ / V) cos θ + (T / 2 + I tan²θ / 2V - KG) sin θ, with y, I and T those of the waterplane that is left.
format: 1
examples:
  - name: The middle, and a wing compartment
    origin: Closed form; the opening goes under where tan θ = (9 m - T) / (10 m - y)
    ship: &box
      hull: box.csv
      displacement: 10250 t
      kg: 6 m
      lcg: 50 m
      windage_area: 500 m2
      windage_lever: 5 m
      damaged_wind_speed: 30 kn
      damaged_roll_angle: 5 deg
      permeability: 1
      bulkheads: [{x: 20 m}, {x: 40 m}, {x: 60 m}, {x: 80 m}]
      compartments:
        - {name: left, aft: 40 m, forward: 60 m, side: port, inboard: 5 m, permeability: 1}
        - {name: hold, aft: 40 m, forward: 60 m, outboard: 5 m, permeability: 1}
        - {name: right, aft: 40 m, forward: 60 m, side: starboard, inboard: 5 m, permeability: 1}
      openings: [{name: vent, x: 50 m, y: 10 m, z: 9 m}]
      damage_cases: [{name: middle, flooded: "left, hold, right"}, {flooded: right}]
    verdict: pass
    expect:
      case_heel[1]: [0.35518, deg, 0.002]
      case_margin_line_height[1]: [3.61174, m, 0.001]
      case_flooding_angle[1]: [15.3763, deg, 0.005]
      case_heel[2]: [8.47188, deg, 0.005]
      case_margin_line_height[2]: [3.07756, m, 0.001]
      case_flooding_angle[2]: [19.7732, deg, 0.005]
      worst_case: right

  - name: Counterflooding either wing
    origin: Closed form, with both wings flooded
    ship:
      <<: *box
      side_protective_system: yes
      port_counterflooding: left
      starboard_counterflooding: right
      damage_cases: [{flooded: right}, {flooded: left}]
    verdict: pass
    expect:
      case_corrected_heel[1]: [0.38332, deg, 0.002]
      case_corrected_heel[2]: [0.38332, deg, 0.002]
      case_corrected_margin_line_height[1]: [4.30124, m, 0.001]

  - name: Counterflooding that sinks the ship
    origin: With 60 m open, 8000 m3 are left for 10000 m3
    ship:
      <<: *box
      side_protective_system: yes
      bulkheads: [{x: 20 m}, {x: 80 m}]
      compartments:
        - {name: rest, aft: 20 m, forward: 80 m, side: port, permeability: 1}
        - {name: next, aft: 20 m, forward: 80 m, side: starboard, outboard: 8 m, permeability: 1}
        - {name: wing, aft: 20 m, forward: 80 m, side: starboard, inboard: 8 m, permeability: 1}
      damage_cases: [{flooded: wing, counterflooded: "rest, next"}]
    checks: {ship_does_not_sink: pass, list_is_corrected: fail}

  - name: One compartment at a time, with limiting draughts and V-lines
    origin: >-
      Closed form. For the middle 40 m, 5 m / 0.6 after flooding and 0.6 (10 m - 3 in) before it. The limit is set by 10 m
      to 30 m, where the trimmed prism has B under G. The V-lines start 1 mm short of it, and add 4 ft / cos 25 deg.
    ship: &divided
      <<: *box
      draught: 5 m
      merchant_conversion: wartime_cargo
      damaged_roll_angle: 10 deg
      bulkheads: [{x: 10 m}, {x: 30 m}, {x: 70 m}, {x: 90 m}]
      compartments: []
      openings: []
      damage_cases: null
    expect:
      damage_case_count: [5, "", 0]
      case_trim_line_height[3]: [1.59047, m, 0.001]
      case_limiting_draught[3]: [5.95428, m, 0.002]
      subdivision_draught: [5.00501, m, 0.001]
      bulkhead_v_line[2]: [9.68525, m, 0.001]
      deck_v_line[2]: [9.68525, m, 0.001]
    checks: {trim_line_is_below_margin_line: pass}

  - name: V-lines of a ship with a design trim start from her own displacement
    origin: Closed form; 5 m / 0.6, and 4 ft / cos 25 deg
    ship: {<<: *divided, trim: 0.5 m}
    expect:
      bulkhead_v_line[2]: [9.67857, m, 0.001]

  - name: V-lines of a ship that is deeper than her limit start from her own displacement
    origin: Closed form; 5.2 m / 0.6, and 4 ft / cos 25 deg
    ship: {<<: *divided, displacement: 10660 t, draught: 5.2 m}
    expect:
      bulkhead_v_line[2]: [10.01191, m, 0.001]

  - name: V-lines from the displacement that is assigned
    origin: Closed form; 5.2 m / 0.6, and 4 ft / cos 25 deg
    ship: {<<: *divided, subdivision_displacement_limit: 10660 t}
    expect:
      bulkhead_v_line[2]: [10.01191, m, 0.001]

  - name: A lower bulkhead deck
    origin: Closed form; 8 m - 3 in - 5 m / 0.6
    ship: {<<: *divided, bulkhead_deck_height: 8 m}
    verdict: fail
    expect:
      case_trim_line_height[3]: [-0.40953, m, 0.001]
    checks: {trim_line_is_below_margin_line: fail, margin_line_is_dry: fail}

  - name: An opening across the only bulkhead sinks the ship
    origin: Nothing is left to float on. The floodable length is 100 m (1 - 5 m / (10 m - 3 in)).
    ship: &halved {<<: *divided, merchant_conversion: none, damage_category: I, bulkheads: [{x: 50 m}]}
    verdict: fail
    expect:
      opening_length: [15, m, 0.001]
      damage_case_count: [3, "", 0]
      bulkhead_floodable_length[1]: [49.616, m, 0.05]
    checks: {ship_does_not_sink: fail}

  - name: The long, shallow opening of a catamaran
    origin: 15 m reach two of the compartments, and 50 m reach three, so there are 3 + 2 + 1 groups
    ship: {<<: *halved, craft: catamaran, equivalent_opening_length: 10 m, bulkheads: [{x: 30 m}, {x: 70 m}]}
    expect:
      damage_case_count: [6, "", 0]
    not_applicable: ["trim_line_ship[1]"]

  - name: A length that would shrink the damage to one compartment
    origin: By inspection; the box is 100 m long
    ship: {<<: *box, length_bp: 10 m}
    refused: length_is_of_this_hull

  - name: A waterline that would shrink the damage
    origin: By inspection
    ship: {<<: *box, craft: catamaran, waterline_length: 10 m}
    refused: waterline_is_of_this_hull

  - name: Lengths and a deck that hardly fit the hull
    origin: By inspection; the box is 100 m long and 10 m deep
    ship: {<<: *box, length_bp: 80 m, flotation_box_length: 30 m, bulkhead_deck_height: 26 m}
    warnings: [length_is_near_the_hull, flotation_box_is_of_this_hull, bulkhead_deck_is_in_the_hull]
