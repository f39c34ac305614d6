# Equations 2 to 8: the storm, the ship's coefficients, and the records of its roll.
symbols:
  GZ: code.righting_arm
  Δ: code.displacement
  Aw: code.windage_area
  lw: code.windage_lever
  g: code.gravity
  k: code.roll_factor_k
  X1: code.roll_factor_x1
  X2: code.roll_factor_x2

inputs:
  natural_roll_period:
    clause: Section 4
    note: "Reading: the paper gives no roll period, so the Intact Stability Code's is assumed."
    default: code.roll_period
  roll_failure_angle:
    clause: Equation 1
    note: "Reading: the paper gives no failure angle, so the Intact Stability Code's is assumed."
    default: min(code.flooding_angle, greatest_failure_angle)

parameters:
  wave_height: {symbol: Hs, title: Significant wave height, clause: Section 4, value: 11 m}
  peak_period_ratio: {title: Modal period of the waves over the roll period, clause: Section 4, value: 1}
  mean_wind_speed: {symbol: U, title: Mean wind speed, clause: Section 4, value: 26 m/s}
  kappa:
    title: Surface drag coefficient in Davenport's spectrum
    clause: Equation 6
    note: The paper gives none. This value for the open sea has not been checked against a source.
    value: 0.003
  air_density:
    symbol: ρ
    title: Density of air
    clause: Equation 4
    note: The paper gives none. This is the value of MSC.1/Circ.1200.
    value: 1.222 kg/m3
  drag_coefficient:
    symbol: c
    title: Drag coefficient of the ship's side
    clause: Equation 4
    note: The paper gives none. This one gives the weather criterion's 504 Pa at 26 m/s.
    value: 1.22
  added_mass_ratio:
    title: Added inertia in roll over the ship's own
    clause: Section 2
    note: It acts only with `roll_gyradius`, since a roll period already holds the added mass.
    value: 0.1
  damping_constant: {title: Constant of the quadratic damping, clause: Equation 7, value: 0.5}
  linear_damping_ratio: {title: Linear damping over the critical, clause: Equation 7, note: The paper has none., value: 0}
  greatest_failure_angle: {title: Greatest failure angle that is assumed, clause: IS Code A 2.3.1.4, value: 50 deg}
  record_length: {title: Length of a record after its discarded start, clause: Section 4, value: 1200 s}
  discarded_start: {title: Start of a record that is left out of the statistics, clause: Section 4, value: 28 s}
  record_count: {title: Number of records, clause: Numerical method, value: 20}
  seed: {title: Seed of the random phases, clause: Numerical method, value: 1}
  time_step: {title: Longest time step, clause: Numerical method, value: 0.5 s}
  steps_per_period: {title: Fewest time steps in a roll period, clause: Numerical method, value: 20}
  frequency_reach:
    title: Highest frequency of waves and gusts over the natural or the modal one
    clause: Numerical method
    value: 6
  least_frequency_reach: {title: Frequency that waves and gusts always reach, clause: Numerical method, value: 3 rad/s}

rules:
  metacentric_height:
    symbol: GM
    title: Metacentric height, corrected for free surface
    clause: Equation 8
    unit: m
    formula: code.metacentric_height

  roll_period:
    symbol: T
    title: Natural roll period
    clause: Equation 3
    applies_when: GM > 0 m
    unit: s
    cases:
      - when: given(roll_gyradius)
        formula: 2 * pi * roll_gyradius * sqrt((1 + added_mass_ratio) / (g * GM))
      - otherwise: natural_roll_period

  quadratic_damping:
    title: Quadratic damping over the inertia, for each radian
    clause: Equation 7
    formula: damping_constant / (k * X1 * X2)^2

  mean_wind_arm:
    title: Heeling arm of the mean wind
    clause: Equation 4
    unit: m
    formula: ρ * Aw * c * lw * U^2 / (2 * g * Δ)

  has_balance:
    title: The ship is stable upright, and its righting arm reaches that of the mean wind
    clause: Equation 2
    formula: GM > 0 m and maximum(GZ, 0 deg, 90 deg) > mean_wind_arm

  mean_wind_heel:
    title: Heel in the mean wind, at which each record starts
    clause: Equation 2
    note: "Reading: the wind heels the ship toward any list."
    applies_when: has_balance
    unit: deg
    formula: crossing_up(GZ - mean_wind_arm, 0 deg, 90 deg)

  failure_angle:
    symbol: φf
    title: Heel at which a record fails
    clause: Equation 1
    note: "Reading: it is never beyond the angle of vanishing stability, so a capsized ship has always failed."
    applies_when: has_balance
    unit: deg
    formula: min(roll_failure_angle, crossing_down(GZ, mean_wind_heel, 180 deg))

  can_roll:
    title: The ship rests in the mean wind short of its failure angle
    clause: Equation 2
    formula: has_balance and mean_wind_heel < φf

  storm:
    title: Waves and gusts
    clause: Equations 3 to 6
    applies_when: can_roll
    formula: beam_storm(Hs, peak_period_ratio * T, U, kappa, highest_frequency, g, seed)

  highest_frequency:
    title: Highest frequency of waves and gusts
    clause: Numerical method
    unit: rad/s
    formula: max(least_frequency_reach, frequency_reach * 360 deg / (min(1, peak_period_ratio) * T))

  equation:
    title: Equation of roll
    clause: Equation 2
    note: "Reading: the righting arm is the ship's own curve, in place of the polynomial of equation 9."
    applies_when: can_roll
    formula: roll_equation(GZ, GM, T, 4 * pi * linear_damping_ratio / T, quadratic_damping, mean_wind_arm)

  records:
    title: Records of roll
    clause: Section 4
    applies_when: can_roll
    formula: >-
      roll_records(equation, storm, mean_wind_heel, φf, record_count, record_length, discarded_start,
      min(time_step, T / steps_per_period))

limits:
  one_source_of_roll_period:
    title: The roll period is stated once
    clause: Equation 3
    require: not (given(natural_roll_period) and given(roll_gyradius))
    refuse: Both `natural_roll_period` and `roll_gyradius` are given. Keep one.
  roll_period_fits_kg:
    title: The roll period is that of this KG
    clause: Equation 3
    applies_when: given(natural_roll_period_kg) and given(natural_roll_period)
    require: kg = natural_roll_period_kg
    warn: The roll period was stated for another KG. It is used as it stands; `roll_gyradius` would follow GM.
  storm_is_real:
    title: The storm has waves and a duration, and its wind heels the ship
    clause: Section 4
    require: Hs > 0 m and exposure_time > 0 s and ρ > 0 t/m3 and c > 0
    refuse: "`wave_height`, `exposure_time`, `air_density` and `drag_coefficient` must be above zero."
  sea_is_possible:
    title: The waves are no steeper than a sea can be
    clause: Section 4
    note: The bound is the steepness at which a regular wave breaks. It is not the paper's.
    applies_when: can_roll
    require: 2 * pi * Hs / (g * (peak_period_ratio * T)^2) <= 1 / 7
    warn: At so short a period, waves of this height would break. Give a lower `wave_height` for this ship.
  roll_period_is_possible:
    title: The roll period can be that of this ship
    clause: Equation 3
    note: The period and GM give a radius of gyration. A long period would meet only gentle waves.
    applies_when: GM > 0 m and (given(natural_roll_period) or given(roll_gyradius))
    require: T * sqrt(g * GM) / (2 * pi) <= breadth
    refuse: The roll period means a radius of gyration greater than the breadth. Check `natural_roll_period` or `roll_gyradius`.
  roll_period_is_usual:
    title: The roll period is usual for this breadth and GM
    clause: Equation 3
    note: The bounds are not the paper's. The Code's period gives about 0.4 of the breadth.
    applies_when: GM > 0 m and (given(natural_roll_period) or given(roll_gyradius))
    require: 0.15 * breadth <= T * sqrt(g * GM) / (2 * pi) <= 0.6 * breadth
    warn: The roll period is unusual for this breadth and GM. Check `natural_roll_period` or `roll_gyradius`.
  record_has_rolls:
    title: A record is long enough for the roll to build up
    clause: Numerical method
    note: A record starts at rest, so a short one looks calm.
    applies_when: can_roll
    require: record_length >= min(10 * T, 300 s)
    refuse: The records are too short for the roll to build up. Give a `record_length` of ten roll periods or more.
  record_is_long:
    title: A record holds many rolls
    clause: Numerical method
    applies_when: can_roll
    require: record_length >= 10 * T
    warn: A record is shorter than ten roll periods, so its statistics are poor. Raise `record_length`.

assumptions:
  roll_alone:
    title: The ship lies beam on and only rolls. Water on deck and shifting cargo are left out.
    clause: Sections 2 and 5
