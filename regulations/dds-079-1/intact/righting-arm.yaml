# What the criteria share: the righting arm with its margin, and the limits that recur.
symbols:
  T: draught

parameters:
  greatest_heel:
    title: Greatest steady heel
    clause: 079-1-c(9)2.c(1), 3.c, 4.c(1), 5.b(1)
    value: 15 deg
  greatest_arm_ratio:
    title: Greatest heeling arm at point C, over the maximum righting arm
    clause: 079-1-c(9)1.d(1), 2.c(2), 3.c, 4.c(2), 5.b(2)
    value: 0.6
  least_reserve_ratio:
    title: Least reserve of dynamic stability, over the whole area under the righting arm
    clause: 079-1-c(9)2.c(3), 3.c, 4.c(3), 5.b(3)
    value: 0.4
  last_heel:
    title: Heel beyond which no righting arm is counted
    clause: 079-1-c(9)
    note: "Reading: the sheet sets no end to a curve that stays positive. Nothing is credited past the beam ends."
    value: 90 deg

rules:
  has_flooding_angle:
    title: The ship has a flooding angle
    clause: 079-1-c(9)1.d, 3.c
    formula: given(flooding_angle)

  intact_righting_arm:
    title: Righting arm, with any margin on KG
    clause: 079-1-c(9)
    along: heel [deg]
    unit: m
    formula: GZ - kg_margin * sin(heel)

  intact_resting_heel:
    title: Heel at rest, with any margin on KG
    clause: 079-1-c(9)
    unit: deg
    formula: crossing_up(intact_righting_arm, 0 deg, last_heel)

  range_end:
    title: Heel at which the righting arm ends
    clause: 079-1-c(9)
    note: "Reading: only area A1 and the towline criteria stop at the flooding angle."
    unit: deg
    cases:
      - when: abs(intact_righting_arm(curve_end(intact_righting_arm))) < 0.5 mm
        note: The data stop just where the arm vanishes, to the nearest millimetre.
        formula: >-
          min(last_heel, curve_end(intact_righting_arm),
          crossing_down(intact_righting_arm, intact_resting_heel, last_heel))
      - otherwise: min(last_heel, crossing_down(intact_righting_arm, intact_resting_heel, last_heel))

  maximum_gz:
    title: Maximum righting arm
    clause: 079-1-c(9)
    unit: m
    formula: maximum(intact_righting_arm, 0 deg, range_end)

limits:
  ship_does_not_loll:
    title: The ship is stable upright
    clause: 079-1-c(9)
    require: GM >= 0 m
    warn: GM is below zero, so the ship lolls. The sheet sets no least GM; each heel includes the loll.

with_hull:
  symbols:
    T: loaded_draught
  rules:
    has_flooding_angle:
      formula: given(flooding_angle) or given(openings)
