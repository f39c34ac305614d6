# Part A, 2.3: a steady beam wind, a roll to windward, and then a gust.
symbols:
  A: windage_area
  Z: windage_lever

parameters:
  wind_pressure:
    symbol: P
    title: Wind pressure
    clause: A 2.3.2
    note: Where the Administration grants a lower one for restricted service, give it as an override.
    value: 504 Pa
  gravity: {symbol: g, title: Acceleration of gravity, clause: A 2.3.2, value: 9.81 m/s2}
  gust_factor: {title: Gust arm over steady wind arm, clause: A 2.3.2, value: 1.5}

rules:
  steady_wind_arm:
    symbol: lw1
    title: Heeling arm of the steady wind
    clause: A 2.3.2
    unit: m
    formula: P * A * Z / (g * Δ)

  gust_arm:
    symbol: lw2
    title: Heeling arm of the gust
    clause: A 2.3.2
    unit: m
    formula: gust_factor * lw1

  steady_heel:
    symbol: φ0
    title: Heel in the steady wind
    clause: A 2.3.1.2
    note: "Reading: the wind heels the ship toward any list, and the heel counts from upright."
    unit: deg
    formula: crossing_up(GZ - lw1, 0 deg, 90 deg)

  windward_heel:
    title: Heel at the end of the roll to windward
    clause: A 2.3.1.2
    unit: deg
    formula: φ0 - φ1

  gust_heel:
    symbol: φg
    title: Heel at which the righting arm first meets the gust arm
    clause: A 2.3.1.4
    unit: deg
    formula: crossing_up(GZ - lw2, 0 deg, 90 deg)

  second_gust_crossing:
    symbol: φc
    title: Heel at which the righting arm falls below the gust arm again
    clause: A 2.3.1.4
    unit: deg
    formula: crossing_down(GZ - lw2, φg, 180 deg)

  failure_angle:
    symbol: φ2
    title: Heel up to which area b counts
    clause: A 2.3.1.4
    unit: deg
    formula: min(flooding_angle, 50 deg, φc)

  gust_arm_is_reached:
    title: The righting arm reaches the gust arm
    clause: A 2.3.1.4
    formula: maximum(GZ, 0 deg, 90 deg) > lw2

  has_weather_areas:
    title: The ship has a roll period and a balance in the gust
    clause: A 2.3.1.4
    formula: GM > 0 m and gust_arm_is_reached

  weather_area_a:
    title: Area a, the work of the gust
    clause: A 2.3.1.4
    applies_when: has_weather_areas
    unit: m rad
    formula: area(lw2 - GZ, windward_heel, φg)

  weather_area_b:
    title: Area b, the reserve against it
    clause: A 2.3.1.4
    applies_when: has_weather_areas
    unit: m rad
    formula: area(GZ - lw2, φg, φ2)

checks:
  steady_heel_is_small:
    title: Heel in the steady wind
    clause: A 2.3.1.2
    require: φ0 <= 16 deg
  deck_edge_stays_dry:
    title: Heel in the steady wind, against 80% of that at which the deck edge goes under
    clause: A 2.3.1.2
    require: φ0 <= 0.8 * deck_edge_angle
  withstands_gust:
    title: Area b is at least area a
    clause: A 2.3.1.4
    note: "Reading: a ship without positive GM has no roll period, and fails."
    require: has_weather_areas and weather_area_b >= weather_area_a

limits:
  stable_upright:
    title: The ship is stable upright
    clause: A 2.3.4
    require: GM > 0 m
    warn: GM is not positive, so the ship lolls or capsizes. It has no roll period, and fails the weather criterion.
  reaches_steady_wind_arm:
    title: The ship finds a balance in the steady wind
    clause: A 2.3.1.2
    require: maximum(GZ, 0 deg, 90 deg) > lw1
    warn: The righting arm never reaches the heeling arm of the steady wind, so that wind capsizes the ship.
  reaches_gust_arm:
    title: The ship finds a balance in the gust
    clause: A 2.3.1.4
    require: gust_arm_is_reached
    warn: The righting arm never reaches the heeling arm of the gust, so the gust capsizes the ship.
  floats_upright:
    title: The ship has no list
    clause: A 2.3.1.2
    require: GZ(0 deg) > -0.5 mm
    warn: The ship has a list. Heel and areas count from upright, so the list uses up part of every allowance.
