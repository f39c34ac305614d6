# With GZ = a sin 2θ, a constant arm l is met at asin(l / a) / 2, and again as far short of 90 deg.
# The hull has X1 = 0.90, X2 = 0.97, r = 0.73 and C = 0.399.
format: 1
examples:
  - name: A ship that stands the weather
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      deck_edge_angle: 20 deg
      windage_area: 1000 m2
      windage_lever: 7 m
    verdict: pass
    checks:
      steady_heel_is_small: pass
      deck_edge_stays_dry: pass
      withstands_gust: pass
    expect:
      steady_wind_arm: [0.07193, m, 0.00002]
      roll_period: [11.97, s, 0.002]
      roll_factor_k: [1, "", 0.00002]
      roll_angle: [20.762, deg, 0.002]
      steady_heel: [4.135, deg, 0.002]
      failure_angle: [50, deg, 0.002]
      weather_area_a: [0.07808, m rad, 0.00002]
      weather_area_b: [0.2051, m rad, 0.00002]

  - name: Bilge keels, and an opening that floods early
    origin: >-
      closed form, a = 0.5 m; the keels are 2.25% of Lwl B
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 22 deg
      deck_edge_angle: 20 deg
      windage_area: 1000 m2
      windage_lever: 7 m
      bilge_keel_area: 33.75 m2
    checks:
      steady_heel_is_small: pass
      deck_edge_stays_dry: pass
      withstands_gust: fail
    expect:
      steady_wind_arm: [0.07193, m, 0.00002]
      roll_period: [11.97, s, 0.002]
      roll_factor_k: [0.835, "", 0.00002]
      roll_angle: [17.336, deg, 0.002]
      steady_heel: [4.135, deg, 0.002]
      failure_angle: [22, deg, 0.002]
      weather_area_a: [0.05677, m rad, 0.00002]
      weather_area_b: [0.03458, m rad, 0.00002]

  - name: A sharp bilge and a low deck edge
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: sharp
      flooding_angle: 60 deg
      deck_edge_angle: 5 deg
      windage_area: 1000 m2
      windage_lever: 7 m
    checks:
      steady_heel_is_small: pass
      deck_edge_stays_dry: fail
      withstands_gust: pass
    expect:
      steady_wind_arm: [0.07193, m, 0.00002]
      roll_period: [11.97, s, 0.002]
      roll_factor_k: [0.7, "", 0.00002]
      roll_angle: [14.533, deg, 0.002]
      steady_heel: [4.135, deg, 0.002]
      failure_angle: [50, deg, 0.002]
      weather_area_a: [0.04171, m rad, 0.00002]
      weather_area_b: [0.2051, m rad, 0.00002]

  - name: So much windage that the second crossing ends area b
    origin: >-
      closed form, a = 0.5 m
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      deck_edge_angle: 30 deg
      windage_area: 4600 m2
      windage_lever: 7 m
    checks:
      steady_heel_is_small: fail
      deck_edge_stays_dry: pass
      withstands_gust: fail
    expect:
      steady_wind_arm: [0.33086, m, 0.00002]
      roll_period: [11.97, s, 0.002]
      roll_factor_k: [1, "", 0.00002]
      roll_angle: [20.762, deg, 0.002]
      steady_heel: [20.716, deg, 0.002]
      failure_angle: [48.49, deg, 0.002]
      weather_area_a: [0.14034, m rad, 0.00002]
      weather_area_b: [0.0003, m rad, 0.00002]

  - name: The righting arm never reaches the gust arm
    origin: >-
      closed form; the gust arm of 0.108 m is above a = 0.1 m
    ship:
      gz_curve: gz-0.1.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      deck_edge_angle: 20 deg
      windage_area: 1000 m2
      windage_lever: 7 m
    verdict: fail
    checks:
      withstands_gust: fail
    warnings: [reaches_gust_arm, roll_formula_period]
    expect:
      gust_arm: [0.10789, m, 0.00002]

  - name: The righting arm never reaches the steady wind arm
    origin: >-
      closed form; the arm of 0.144 m is above a = 0.1 m
    ship:
      gz_curve: gz-0.1.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      deck_edge_angle: 20 deg
      windage_area: 2000 m2
      windage_lever: 7 m
    checks:
      steady_heel_is_small: fail
      deck_edge_stays_dry: fail
      withstands_gust: fail
    warnings: [reaches_steady_wind_arm]

  - name: Negative GM
    origin: >-
      closed form; GM = 2 x 0.5 m less a rise of G of 1.2 m
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      deck_edge_angle: 20 deg
      windage_area: 1000 m2
      windage_lever: 7 m
      gz_curve_kg: 3.8 m
    verdict: fail
    checks:
      steady_heel_is_small: fail
      deck_edge_stays_dry: fail
      withstands_gust: fail
      enough_gm: fail
    not_applicable: [roll_period]
    warnings: [stable_upright]
    expect:
      metacentric_height: [-0.2, m, 0.00002]

  - name: A heavy list
    origin: >-
      closed form; 0.5 sin 2θ = 0.3 cos θ where sin θ = 0.3, and the area loses 0.3 sin 30 deg
    ship:
      gz_curve: gz-0.5.csv
      waterline_length: 100 m
      breadth: 15 m
      draught: 5 m
      displacement: 5000 t
      block_coefficient_at_draught: 0.65
      kg: 5 m
      bilge: round
      flooding_angle: 60 deg
      deck_edge_angle: 20 deg
      windage_area: 1000 m2
      windage_lever: 7 m
      tcg: 0.3 m
    verdict: fail
    checks:
      steady_heel_is_small: fail
      enough_area_to_30: fail
    warnings: [floats_upright]
    expect:
      resting_heel: [17.458, deg, 0.002]
      area_to_30: [-0.025, m rad, 0.00002]

  - name: A hull outside the range of the roll formula
    origin: >-
      Table 2.3.4-1, whose end value is held
    ship:
      breadth: 20 m
      draught: 3 m
      kg: 6 m
    warnings: [roll_formula_breadth, roll_formula_kg]
    expect:
      roll_factor_x1: [0.8, "", 0.00002]
