# With GZ = a sin 2θ, a constant arm l is met at asin(l / a) / 2.
format: 1
examples:
  - name: A ferry
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      draught: 5 m
      displacement: 5000 t
      kg: 6 m
      passengers: 1000
      passenger_offset: 6 m
      speed: 20 kn
    checks:
      crowding_heel_is_small: pass
      turning_heel_is_small: pass
    expect:
      crowding_arm: [0.09, m, 0.00002]
      crowding_heel: [5.185, deg, 0.002]
      turning_arm: [0.07554, m, 0.00002]
      turning_heel: [4.345, deg, 0.002]

  - name: A fast and crowded ferry
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      draught: 5 m
      displacement: 5000 t
      kg: 6 m
      passengers: 2000
      passenger_mass: 80 kg
      passenger_offset: 6 m
      speed: 32 kn
    checks:
      crowding_heel_is_small: fail
      turning_heel_is_small: fail
    expect:
      crowding_arm: [0.192, m, 0.00002]
      crowding_heel: [11.291, deg, 0.002]
      turning_arm: [0.19338, m, 0.00002]
      turning_heel: [11.376, deg, 0.002]

  - name: The righting arm reaches neither arm
    origin: >-
      closed form; arms of 0.18 m and 0.19 m are above a = 0.1 m
    ship:
      gz_curve: gz-0.1.csv
      waterline_length: 100 m
      draught: 5 m
      displacement: 5000 t
      kg: 6 m
      passengers: 2000
      passenger_offset: 6 m
      speed: 32 kn
    checks:
      crowding_heel_is_small: fail
      turning_heel_is_small: fail
    warnings: [reaches_crowding_arm, reaches_turning_arm]

  - name: Twelve passengers do not make a passenger ship
    origin: >-
      SOLAS I/2
    ship:
      passengers: 12
    checks:
      crowding_heel_is_small: not-applicable
      turning_heel_is_small: not-applicable

  - name: Passengers without a number
    origin: >-
      the limit itself
    ship:
      passenger_offset: 6 m
    refused: passengers_are_counted

  - name: Passengers that are too light
    origin: >-
      the limit itself
    ship:
      passengers: 100
      passenger_mass: 70 kg
    refused: passengers_heavy_enough
