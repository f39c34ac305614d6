# With GZ = a sin 2θ and an arm L cos θ: sin C = L / 2a. Up to a heel E the reserve is
# a (cos 2C - cos 2E) / 2 - L (sin E - sin C), and the whole area is a (1 - cos 2E) / 2. Here a is 0.5 m.
format: 1
examples:
  - name: A lift within the limits
    origin: Closed form. The boom is level with G, which so stays where it is.
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      lifted_weight: 50 t
      lift_height: 5 m
      lift_outreach: 4 m
    verdict: pass
    expect:
      lifting_arm: [0.190476, m, 0.0001]
      lifting_heel: [10.9806, deg, 0.005]
      lifting_arm_ratio: [0.373978, "", 0.0002]
      lifting_reserve_ratio: [0.655329, "", 0.0003]

  - name: A lift too far out
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      lifted_weight: 50 t
      lift_height: 5 m
      lift_outreach: 10 m
    verdict: fail
    expect:
      lifting_arm: [0.47619, m, 0.0002]
      lifting_heel: [28.4369, deg, 0.005]
      lifting_arm_ratio: [0.837469, "", 0.0004]
      lifting_reserve_ratio: [0.274376, "", 0.0001]
    checks:
      lifting_arm_is_reached: pass
      lifting_heel_is_small: fail
      lifting_arm_is_small: fail
      lifting_reserve_is_enough: fail

  - name: A lift that capsizes the ship
    origin: The arm upright is more than 2a
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      lifted_weight: 50 t
      lift_height: 5 m
      lift_outreach: 25 m
    verdict: fail
    checks:
      lifting_arm_is_reached: fail
      lifting_heel_is_small: fail

  - name: A lift read from the cross curves of its own displacement
    origin: Closed form, with a = 0.45 m at 1050 t
    ship:
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      lifted_weight: 50 t
      lift_height: 5 m
      lift_outreach: 4 m
      kn_curve: sine-family.csv
    verdict: pass
    expect:
      lifting_arm: [0.190476, m, 0.0001]
      lifting_heel: [12.2185, deg, 0.005]
      lifting_arm_ratio: [0.413692, "", 0.0002]
      lifting_reserve_ratio: [0.621511, "", 0.0003]

  - name: A high boom raises G
    origin: G rises 50 x 4.2 / 1050 = 0.2 m, so GZ = sin θ (cos θ - 0.2) m; roots found numerically
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      lifted_weight: 50 t
      lift_height: 9.2 m
      lift_outreach: 2 m
    verdict: pass
    expect:
      lifting_rise_of_g: [0.2, m, 0.0001]
      lifting_range_end: [78.463, deg, 0.005]
      lifting_heel: [6.84951, deg, 0.005]
      lifting_reserve_ratio: [0.726783, "", 0.0004]

  - name: A lift that is half stated
    origin: The outreach is missing
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      lifted_weight: 50 t
      lift_height: 5 m
    verdict: undetermined
    undetermined: [lifting_heel]

  - name: A tug within the limits
    origin: Closed form, to 40 deg. (2700 x 10)^(2/3) is 900.
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      propellers: 2
      shaft_power: 2700 hp
      propeller_diameter: 10 ft
      towing_bitts_height: 10 ft
    verdict: pass
    expect:
      towline_arm: [0.161365, m, 0.00008]
      towline_heel: [9.28616, deg, 0.005]
      towline_arm_ratio: [0.323415, "", 0.0002]
      towline_reserve_ratio: [0.560941, "", 0.0003]

  - name: A tug with high bitts and an early flooding angle
    origin: Closed form, to 30 deg
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      propellers: 2
      shaft_power: 2700 hp
      propeller_diameter: 10 ft
      towing_bitts_height: 20 ft
      slipstream_fraction: 0.6
      flooding_angle: 30 deg
    verdict: fail
    expect:
      towline_arm: [0.35207, m, 0.0002]
      towline_heel: [20.614, deg, 0.005]
      towline_arm_ratio: [0.761013, "", 0.0004]
      towline_reserve_ratio: [0.0875333, "", 0.00004]
    checks:
      towline_arm_is_reached: pass
      towline_heel_is_small: fail
      towline_arm_is_small: fail
      towline_reserve_is_enough: fail

  - name: A catamaran that the towline pulls over
    origin: The arm upright is more than 2a
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      craft: catamaran
      tested_roll_angle: 10 deg
      towline_moment: 1200 t m
    verdict: fail
    expect:
      towline_arm: [1.2, m, 0.0006]
    checks:
      towline_arm_is_reached: fail
      towline_heel_is_small: fail

  - name: A crowd within the limits
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      crowd_offset: 5 m
      crowd_weight: 40 t
    verdict: pass
    expect:
      crowding_arm: [0.2, m, 0.0001]
      crowding_heel: [11.537, deg, 0.005]
      crowding_arm_ratio: [0.391918, "", 0.0002]
      crowding_reserve_ratio: [0.64, "", 0.0003]

  - name: Too great a crowd
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      crowd_offset: 5 m
      crowd_weight: 100 t
    verdict: fail
    expect:
      crowding_arm: [0.5, m, 0.0003]
      crowding_heel: [30, deg, 0.005]
      crowding_arm_ratio: [0.866025, "", 0.0004]
      crowding_reserve_ratio: [0.25, "", 0.0001]
    checks:
      crowding_arm_is_reached: pass
      crowding_heel_is_small: fail
      crowding_arm_is_small: fail
      crowding_reserve_is_enough: fail

  - name: A crowd that capsizes the ship
    origin: The arm upright is more than 2a
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      crowd_offset: 5 m
      crowd_weight: 240 t
    verdict: fail
    checks:
      crowding_arm_is_reached: fail
      crowding_heel_is_small: fail

  - name: A turn within the limits
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      turn_speed: 20 kn
      tactical_diameter: 400 m
    verdict: pass
    expect:
      turning_arm: [0.161923, m, 0.00008]
      turning_heel: [9.31851, deg, 0.005]
      turning_arm_ratio: [0.319572, "", 0.0002]
      turning_reserve_ratio: [0.702374, "", 0.0004]

  - name: Too tight a turn
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      turn_speed: 20 kn
      tactical_diameter: 130 m
    verdict: fail
    expect:
      turning_arm: [0.498223, m, 0.0002]
      turning_heel: [29.8825, deg, 0.005]
      turning_arm_ratio: [0.863968, "", 0.0004]
      turning_reserve_ratio: [0.25178, "", 0.0001]
    checks:
      turning_arm_is_reached: pass
      turning_heel_is_small: fail
      turning_arm_is_small: fail
      turning_reserve_is_enough: fail

  - name: A turn that capsizes the ship
    origin: The arm upright is more than 2a
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      turn_speed: 20 kn
      tactical_diameter: 50 m
    verdict: fail
    checks:
      turning_arm_is_reached: fail
      turning_heel_is_small: fail

  - name: A ship with G below half draught heels inward
    origin: Closed form, with a lever of 1 m
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 1 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      turn_speed: 20 kn
      tactical_diameter: 400 m
    verdict: pass
    expect:
      turning_arm: [0.0539742, m, 0.00003]
      turning_heel: [3.094, deg, 0.005]
      turning_arm_ratio: [0.107791, "", 0.00005]
      turning_reserve_ratio: [0.894965, "", 0.0004]

  - name: A curve that is stated only as far as it vanishes
    origin: GZ = 0.5 m sin 3θ ends at 60 deg, so nothing is lacking
    ship:
      gz_curve:
        heel [deg]: [0, 10, 20, 30, 40, 50, 60]
        gz [m]: [0, 0.25, 0.433, 0.5, 0.433, 0.25, 0]
      displacement: 1000 t
      kg: 5 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      crowd_offset: 5 m
      crowd_weight: 20 t
    verdict: pass
    expect:
      range_end: [60, deg, 0.005]
      wind_range_end: [60, deg, 0.005]
