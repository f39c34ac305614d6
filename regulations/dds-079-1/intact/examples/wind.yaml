# With GZ = a sin 2θ and an arm L cos²θ: tan C = L / 2a, and the area between them from x to y is F(y) - F(x),
# where F(θ) = -a cos(2θ) / 2 - L (θ/2 + sin(2θ) / 4). The two meet again at 90 deg. Here a is 0.5 m.
format: 1
examples:
  - name: Small cargo ship in an 80-knot beam wind and in a turn
    origin: Inputs from Biran 2003, section 8.3; results computed separately with a cubic spline
    ship:
      displacement: 2625 t
      draught: 4.32 m
      km: 5.16 m
      kg: 5.0 m
      free_surface_correction: 0.04 m
      kn_curve: cargo-ship.csv
      service: ocean_avoiding_cyclones
      windage_area: 175 m2
      windage_lever: 4.19 m
      turn_speed: 10.4 kn
      tactical_diameter: 377 m
    verdict: pass
    expect:
      maximum_gz: [0.3024, m, 0.004]
      wind_arm: [0.03055, m, 0.0002]
      wind_heel: [7.37, deg, 0.3]
      wind_area_ratio: [10.03, "", 0.5]
      turning_heel: [10.09, deg, 0.3]
      turning_reserve_ratio: [0.845, "", 0.01]

  - name: A 100-knot wind is withstood
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
    verdict: pass
    expect:
      wind_arm: [0.170885, m, 0.00009]
      wind_heel: [9.69732, deg, 0.005]
      wind_arm_ratio: [0.332073, "", 0.0002]
      wind_area_ratio: [4.05131, "", 0.002]
      maximum_gz: [0.5, m, 0.0003]
    not_applicable: [lifting_heel, towline_heel, crowding_heel, turning_heel, greatest_icing_wind]

  - name: Too much side area
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 500 m2
      windage_lever: 5 m
    verdict: fail
    expect:
      wind_arm: [0.427212, m, 0.0002]
      wind_heel: [23.1328, deg, 0.005]
      wind_arm_ratio: [0.722552, "", 0.0004]
      wind_area_ratio: [2.48991, "", 0.001]
    checks:
      wind_arm_is_reached: pass
      wind_arm_is_small: fail

  - name: An early flooding angle cuts area A1 short
    origin: Closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      flooding_angle: 35 deg
    verdict: fail
    expect:
      wind_arm: [0.170885, m, 0.00009]
      wind_heel: [9.69732, deg, 0.005]
      wind_arm_ratio: [0.332073, "", 0.0002]
      wind_area_ratio: [0.922856, "", 0.0005]
    checks:
      wind_arm_is_small: pass
      wind_area_is_enough: fail

  - name: The wind arm is never reached
    origin: With G 0.8 m higher, GZ = sin θ (cos θ - 0.8) m is at most 0.053 m, and ends at acos 0.8
    ship:
      displacement: 1000 t
      kg: 5.8 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      kn_curve: sine-family.csv
    verdict: fail
    expect:
      wind_range_end: [36.8699, deg, 0.005]
    checks:
      wind_arm_is_reached: fail
    not_applicable: [wind_area_ratio]

  - name: A list adds to the heel
    origin: GZ = 0.5 sin 2θ - 0.05 cos θ; roots found numerically, areas in closed form
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      tcg: -0.05 m
    verdict: pass
    expect:
      wind_arm: [0.170885, m, 0.00009]
      wind_heel: [12.5223, deg, 0.005]
      wind_arm_ratio: [0.350246, "", 0.0002]
      wind_area_ratio: [3.5826, "", 0.002]
      resting_heel: [2.86598, deg, 0.005]

  - name: A ship that lolls
    origin: Root found numerically, areas by quadrature
    ship:
      gz_curve: loll.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: harbour
      windage_area: 200 m2
      windage_lever: 5 m
    verdict: pass
    expect:
      resting_heel: [7.97118, deg, 0.005]
      wind_heel: [18.9444, deg, 0.005]
      wind_area_ratio: [21.0016, "", 0.01]
    warnings: [ship_does_not_loll]

  - name: A curve that ends too soon proves nothing
    origin: To 30 deg, A1 is less than 1.4 A2 and GZ is still rising
    ship:
      gz_curve: sine-to-30.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
    verdict: undetermined
    checks:
      wind_arm_is_reached: pass
      wind_area_is_enough: undetermined

  - name: An older ship takes the lower wind
    origin: Table 4
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      specification_date: 1975-07-31
      years_in_service: 5 year
    expect:
      wind_speed: [90, kn, 0.05]

  - name: An older ship in its first five years does not
    origin: Table 4
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      specification_date: 1975-07-31
      years_in_service: 4 year
    expect:
      wind_speed: [100, kn, 0.05]

  - name: A later ship never does
    origin: Table 4
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      specification_date: 1975-08-02
      years_in_service: 30 year
    expect:
      wind_speed: [100, kn, 0.05]

  - name: A condition that is ballasted before a storm
    origin: 079-1-c(9)7
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      ballasted_before_storms: yes
    verdict: pass
    not_applicable: [wind_heel]

  - name: An air cushion craft
    origin: Closed form, with 0.004 and a roll of 15 deg
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      craft: air_cushion
    verdict: pass
    expect:
      wind_arm: [0.195297, m, 0.0001]
      wind_heel: [11.0506, deg, 0.005]
      wind_arm_ratio: [0.376244, "", 0.0002]
      wind_area_ratio: [10.5481, "", 0.005]

  - name: A hydrofoil with a tested roll
    origin: Closed form, with 0.004
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      craft: hydrofoil
      tested_roll_angle: 20 deg
    verdict: pass
    expect:
      wind_arm: [0.195297, m, 0.0001]
      wind_heel: [11.0506, deg, 0.005]
      wind_arm_ratio: [0.376244, "", 0.0002]
      wind_area_ratio: [5.97224, "", 0.003]

  - name: A SWATH must state its roll
    origin: 079-1-d(6)1.c
    ship:
      gz_curve: sine.csv
      displacement: 1000 t
      kg: 5 m
      draught: 4 m
      service: ocean_weathering_cyclones
      windage_area: 200 m2
      windage_lever: 5 m
      craft: swath
    verdict: undetermined
    undetermined: [wind_area_ratio]
