figures:
  righting_arms:
    kind: plot
    title: Righting arms and the general criteria
    clause: A 2.2
    values: [metacentric_height, area_to_30, area_to_40, area_30_to_40]
    x: Heel [deg]
    y: Arm [m]
    from: 0 deg
    to: max(60 deg, min(90 deg, curve_end(GZ), crossing_down(GZ, φmax, 90 deg)))
    lines:
      - {label: Righting arm GZ, curve: GZ}
      - label: Tangent upright, to GM at 1 rad
        through: [[0 deg, 0 m], [1 rad, GM]]
    points:
      - {label: Greatest righting arm, x: φmax, y: GZ(φmax)}
      - {label: At rest, x: resting_heel, y: 0 m, applies_when: resting_heel > 0 deg}
    verticals:
      - {label: Flooding angle, x: flooding_angle, applies_when: flooding_angle <= 90 deg}
    areas:
      - {label: Area to 30 deg, between: [GZ], from: 0 deg, to: 30 deg}
      - {label: Area beyond 30 deg, between: [GZ], from: 30 deg, to: area_limit, applies_when: area_limit > 30 deg}

  weather_criterion:
    kind: plot
    title: Severe wind and rolling
    clause: A 2.3
    values: [roll_angle, weather_area_a, weather_area_b]
    x: Heel [deg]
    y: Arm [m]
    variable: heel
    from: -25 deg
    to: 55 deg
    lines:
      - {label: Righting arm GZ, curve: GZ}
      - {label: Steady wind arm lw1, curve: lw1}
      - {label: Gust arm lw2, curve: lw2}
    points:
      - {label: Steady heel, x: φ0, y: lw1}
      - {label: Balance in the gust, x: φg, y: lw2}
      - {label: End of the roll to windward, x: windward_heel, y: GZ(windward_heel)}
    verticals:
      - {label: Limit of area b, x: φ2}
    areas:
      - {label: Area a, between: [lw2, GZ], from: windward_heel, to: φg, applies_when: has_weather_areas}
      - {label: Area b, between: [GZ, lw2], from: φg, to: φ2, applies_when: has_weather_areas}

  passenger_heel:
    kind: plot
    title: Crowding and turning
    clause: A 3.1
    applies_when: is_passenger_ship
    values: [crowding_arm, turning_arm]
    x: Heel [deg]
    y: Arm [m]
    variable: heel
    from: 0 deg
    to: 20 deg
    lines:
      - {label: Righting arm GZ, curve: GZ}
      - {label: Crowding arm, curve: crowding_arm}
      - {label: Turning arm, curve: turning_arm}
    points:
      - {label: Heel from crowding, x: crowding_heel, y: crowding_arm}
      - {label: Heel in a turn, x: turning_heel, y: turning_arm}
    verticals:
      - {label: Greatest heel allowed, x: greatest_passenger_heel}
