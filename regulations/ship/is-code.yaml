# What the Intact Stability Code asks of a ship, beyond its loading and its righting arms.
format: 1
inputs:
  bilge:
    title: Shape of the bilge
    choices: [round, sharp]
  bilge_keel_area:
    title: Total area of the bilge keels
    meaning: Both sides together, with the side area of any bar keel. Stabilisers do not count.
    unit: m2
    range: [0, 2000]
  wide_hull_alternative:
    title: The Administration allows the alternative criteria for a wide, shallow hull
    type: flag
  passengers:
    title: Number of passengers
    whole: true
    range: [0, 20000]
  passenger_mass:
    title: Mass of one passenger
    meaning: Without luggage.
    unit: kg
    range: [20, 250]
  passenger_offset:
    title: Distance from the centreline to the centre of the passengers when they crowd to one side
    meaning: In the worst practicable distribution, at four persons to the square metre.
    unit: m
    range: [0.05, 50]
