# The closed forms are those of wind.yaml. A rise b of G takes b sin θ from the righting arm.
format: 1
examples:
  - name: Ice level with G
    origin: Closed form. The greatest wind has sin 2C = 0.6, so L = 1/3 m.
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      ice_weight: 50 t
      ice_kg: 5 m
      icing_wind_speed: 70 kn
    verdict: pass
    expect:
      icing_arm: [0.0797463, m, 0.00004]
      icing_heel: [4.55948, deg, 0.005]
      icing_arm_ratio: [0.158485, "", 0.00008]
      icing_area_ratio: [4.8184, "", 0.002]
      greatest_icing_wind: [143.114, kn, 0.05]

  - name: Six inches of ice on two surfaces
    origin: 3950 ft2 x 0.5 ft / 39.5 is 50 LT, at 12 m. Roots found numerically, areas in closed form.
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      iced_areas: [{area: 2962.5 ft2, height: 10 m}, {area: 987.5 ft2, height: 18 m}]
      icing_wind_speed: 50 kn
    verdict: pass
    expect:
      icing_displacement: [1050.8, t, 0.5]
      icing_rise_of_g: [0.338424, m, 0.0002]
      icing_arm: [0.0406558, m, 0.00002]
      icing_heel: [3.51997, deg, 0.005]
      icing_arm_ratio: [0.146234, "", 0.00007]
      icing_area_ratio: [3.1806, "", 0.002]
      greatest_icing_wind: [104.855, kn, 0.05]

  - name: The same in too much wind
    origin: As the last
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      iced_areas: [{area: 2962.5 ft2, height: 10 m}, {area: 987.5 ft2, height: 18 m}]
      icing_wind_speed: 110 kn
    verdict: fail
    expect:
      icing_arm: [0.196774, m, 0.0001]
      icing_heel: [16.9351, deg, 0.005]
      icing_arm_ratio: [0.65017, "", 0.0003]
      icing_area_ratio: [1.52999, "", 0.0008]
    checks:
      icing_arm_is_reached: pass
      icing_arm_is_small: fail

  - name: Ice with an early flooding angle
    origin: Closed form; the greatest wind by bisection
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      ice_weight: 50 t
      ice_kg: 5 m
      icing_wind_speed: 100 kn
      flooding_angle: 35 deg
    verdict: fail
    expect:
      icing_arm: [0.162748, m, 0.00008]
      icing_heel: [9.24371, deg, 0.005]
      icing_arm_ratio: [0.317096, "", 0.0002]
      icing_area_ratio: [0.957716, "", 0.0005]
      greatest_icing_wind: [66.9376, kn, 0.05]
    checks:
      icing_arm_is_small: pass
      icing_area_is_enough: fail

  - name: Ice, cross curves and a flooding angle
    origin: Closed form, with a = 0.45 m at 1050 t; the greatest wind by bisection
    ship:
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      ice_weight: 50 t
      ice_kg: 5 m
      icing_wind_speed: 40 kn
      kn_curve: sine-family.csv
      flooding_angle: 40 deg
    verdict: pass
    expect:
      icing_arm: [0.0260396, m, 0.00001]
      icing_heel: [1.65727, deg, 0.005]
      icing_arm_ratio: [0.0578174, "", 0.00003]
      icing_area_ratio: [2.10697, "", 0.001]
      greatest_icing_wind: [89.722, kn, 0.05]

  - name: Ice that capsizes the ship
    origin: G rises 50 x 25.2 / 1050 = 1.2 m, and GZ = sin θ (cos θ - 1.2) m is nowhere above zero
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      ice_weight: 50 t
      ice_kg: 30.2 m
      icing_wind_speed: 40 kn
    verdict: fail
    expect:
      greatest_icing_wind: [0, kn, 0.05]
    checks:
      icing_arm_is_reached: fail

  - name: An empty list of iced areas
    origin: A slip in the ship file
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      iced_areas: []
    refused: some_area_is_iced

  - name: Ice that floods the ship in still air
    origin: The list is asin(0.21 / 1.05), or 11.5 deg, which is past the flooding angle
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      tcg: 0.21 m
      flooding_angle: 5 deg
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
      ice_weight: 50 t
      ice_kg: 5 m
      icing_wind_speed: 10 kn
    verdict: fail
    expect:
      icing_resting_heel: [11.537, deg, 0.005]
      greatest_icing_wind: [0, kn, 0.05]
