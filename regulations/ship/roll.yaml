# What a ship may state of its roll in a beam storm, beyond what the Intact Stability Code asks.
format: 1
inputs:
  natural_roll_period:
    title: Natural period of small rolls
    meaning: In this loading, with the added mass. Give this or `roll_gyradius`, or neither.
    unit: s
    range: [1, 200]
    remembers: {kg: natural_roll_period_kg}
  roll_gyradius:
    title: Radius of gyration in roll
    meaning: Of the ship and its load, without the added mass.
    unit: m
    range: [0.2, 60]
  roll_failure_angle:
    title: Heel that counts as a failure of stability
    unit: deg
    range: [1, 90]

  # Filled in as the file is read, so that a later change of the loading cannot leave the period stale unseen.
  natural_roll_period_kg:
    title: KG for which the roll period was stated
    unit: m
    range: [0, 100]
