figures:
  roll_record:
    kind: plot
    title: The worst record
    clause: Equation 2
    applies_when: can_roll
    values: [failed_records, mean_heel, roll_deviation]
    x: Time [s]
    y: Heel [deg]
    variable: time
    lines:
      - {label: Heel, curve: worst_record(records)}
      - {label: Failure angle to leeward, curve: φf}
      - {label: Failure angle to windward, curve: -φf}
    verticals:
      - {label: End of the discarded start, x: discarded_start}

  righting_arms:
    kind: plot
    title: Righting arms and the failure angle
    clause: Equation 8
    values: [metacentric_height, failure_probability]
    x: Heel [deg]
    y: Arm [m]
    variable: heel
    from: 0 deg
    to: min(curve_end(GZ), 70 deg)
    lines:
      - {label: Righting arm GZ, curve: GZ}
      - {label: Arm of the mean wind, curve: mean_wind_arm}
    points:
      - {label: Heel in the mean wind, x: mean_wind_heel, y: mean_wind_arm, applies_when: has_balance}
    verticals:
      - {label: Failure angle, x: φf, applies_when: has_balance}
