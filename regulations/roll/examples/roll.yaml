# The ship of the Code's weather examples: GZ = 0.5 m sin 2θ, GM = 1 m, k = 1, X1 = 0.90, X2 = 0.97 and C = 0.399.
format: 1
examples:
  - name: The coefficients, with the Code's period and failure angle
    origin: >-
      Closed form. The damping is 0.5 / (0.90 x 0.97)^2, the period 2 x 0.399 x 15, and the heel asin(arm / 0.5 m) / 2.
    ship: &ship
      gz_curve: ../../is-code/examples/gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      windage_area: 1000 m2
      windage_lever: 7 m
    expect:
      quadratic_damping: [0.65606, "", 0.00001]
      roll_period: [11.97, s, 0.002]
      mean_wind_arm: [0.071913, m, 0.000001]
      mean_wind_heel: [4.1346, deg, 0.001]
      failure_angle: [50, deg, 0]

  - name: Linear roll in waves and gusts
    origin: >-
      The spectral solution by quadrature, with the wind's moment linear in the gust. The tolerances are 3%. With no
      failure in 24,000 s, the upper bound for 7,200 s is 1 - 0.025^0.3.
    ship:
      <<: *ship
      gz_curve: {"heel [deg]": [0, 30, 60, 90], "gz [m]": [0, 0.5235988, 1.0471976, 1.5707963]}
      natural_roll_period: 12 s
      overrides:
        wave_height: {value: 4 m, reason: Example}
        damping_constant: {value: 0, reason: Example}
        linear_damping_ratio: {value: 0.1, reason: Example}
    verdict: pass
    expect:
      mean_heel: [4.185, deg, 0.12]
      roll_deviation: [5.153, deg, 0.15]
      roll_cycles: [659, "", 19]
      failed_records: [0, "", 0]
      observed_probability_low: [0, "", 0]
      failure_probability_high: [0.66934, "", 0.00001]

  - name: A very small probability keeps its digits
    origin: Equation 1 by hand, 600 exp(-(48 / 5.8)^2 / 2)
    ship:
      <<: *ship
      overrides:
        wave_height: {value: 2 m, reason: Example}
        mean_heel: {value: 2 deg, reason: Example}
        roll_deviation: {value: 5.8 deg, reason: Example}
        roll_cycles: {value: 600, reason: Example}
    verdict: pass
    expect:
      failure_probability: [8.04933e-13, "", 1.0e-17]

  - name: Failed records count, however calm the others are
    origin: Three failures in three storms give 1 - exp(-1). Garwood's 95% limits for a count of 3 are 0.6187 and 8.7673.
    ship:
      <<: *ship
      overrides:
        wave_height: {value: 1 m, reason: Example}
        failed_records: {value: 3, reason: Example}
        storms_observed: {value: 3, reason: Example}
    verdict: fail
    expect:
      failure_probability: [0.63212, "", 0.00001]
      failure_probability_low: [0.18636, "", 0.00005]
      failure_probability_high: [0.94620, "", 0.00005]

  - name: Every record floods
    origin: By inspection. The opening is 6 deg beyond the mean heel, in waves of 11 m.
    ship: {<<: *ship, flooding_angle: 10 deg}
    verdict: fail
    not_applicable: [roll_deviation]
    expect:
      failure_angle: [10, deg, 0]
      failed_records: [20, "", 0]
      failure_probability: [1, "", 0.000001]

  - name: A radius of gyration gives the period
    origin: Closed form, 2 pi x 6 m x sqrt(1.1 / (9.81 x 1))
    ship: {<<: *ship, roll_gyradius: 6 m, roll_failure_angle: 35 deg}
    expect:
      roll_period: [12.624, s, 0.002]
      failure_angle: [35, deg, 0]

  - name: A stated failure angle gives way to that of vanishing stability
    origin: Closed form. With 0.5 m more of KG, GZ = sin θ (cos θ - 0.5), which vanishes at 60 deg.
    ship: {<<: *ship, gz_curve_kg: 4.5 m, roll_failure_angle: 80 deg}
    expect:
      failure_angle: [60, deg, 0.001]

  - name: Negative GM fails
    origin: By inspection. KG is 1.1 m above that of the curve, whose GM is 1 m.
    ship: {<<: *ship, gz_curve_kg: 3.9 m}
    verdict: fail
    checks: {stable_upright: fail, failure_is_unlikely: fail}
    not_applicable: [failed_records]
    expect:
      failure_probability: [1, "", 0]
      failure_probability_low: [1, "", 0]

  - name: The mean wind alone capsizes the ship
    origin: By inspection. The wind's arm is 0.72 m, and the greatest righting arm 0.5 m.
    ship: {<<: *ship, windage_area: 10000 m2}
    verdict: fail
    checks: {stable_upright: pass, stands_in_mean_wind: fail}
    expect:
      failure_probability: [1, "", 0]

  - name: A period for another KG, and records that are too short
    origin: By inspection
    ship:
      <<: *ship
      gz_curve: {"heel [deg]": [0, 30, 60, 90], "gz [m]": [0, 0.05235988, 0.10471976, 0.15707963]}
      windage_area: 100 m2
      natural_roll_period: 40 s
      natural_roll_period_kg: 4 m
      overrides:
        record_length: {value: 350 s, reason: Example}
    warnings: [roll_period_fits_kg, record_is_long]

  - name: A period stated twice
    origin: By inspection
    ship: {<<: *ship, natural_roll_period: 12 s, roll_gyradius: 6 m}
    refused: one_source_of_roll_period

  - name: No time in the storm is no pass
    origin: By inspection
    ship: {<<: *ship, overrides: {exposure_time: {value: -1 s, reason: Example}}}
    refused: storm_is_real

  - name: One record gives no interval
    origin: By inspection
    ship: {<<: *ship, overrides: {record_count: {value: 1, reason: Example}}}
    refused: interval_is_possible

  - name: Waves too steep to stand
    origin: By inspection. A wave of 6 s is 56 m long, and 11 m is a fifth of that.
    ship: {<<: *ship, natural_roll_period: 6 s, overrides: {record_length: {value: 100 s, reason: Example}}}
    warnings: [sea_is_possible]

  - name: A verdict that another seed could change
    origin: By hand. Equation 1 gives 600 exp(-z^2 / 2), for z of 5 - 0.2 and 5 + 0.2.
    ship:
      <<: *ship
      overrides:
        wave_height: {value: 2 m, reason: Example}
        mean_heel: {value: 5 deg, reason: Example}
        roll_deviation: {value: 9 deg, reason: Example}
        roll_cycles: {value: 600, reason: Example}
        margin_error: {value: 0.2, reason: Example}
    warnings: [verdict_is_clear]
    expect:
      extrapolated_probability_low: [0.000806, "", 0.000001]
      extrapolated_probability_high: [0.005940, "", 0.000001]

  - name: Records that end before the ship has begun to roll
    origin: By inspection; the roll period is 12 s
    ship: {<<: *ship, overrides: {record_length: {value: 3 s, reason: Example}}}
    refused: record_has_rolls

  - name: A roll period ten times too long
    origin: By hand; 120 s at a GM of 1 m means a radius of gyration of 60 m
    ship: {<<: *ship, natural_roll_period: 120 s}
    refused: roll_period_is_possible

  - name: A roll period twice the usual
    origin: By hand; 24 s means 12 m, or 0.8 of the breadth
    ship: {<<: *ship, natural_roll_period: 24 s}
    warnings: [roll_period_is_usual]

  - name: An accepted probability that any ship would meet
    origin: By inspection
    ship: {<<: *ship, overrides: {accepted_probability: {value: 5, reason: Example}}}
    refused: accepted_probability_is_possible
