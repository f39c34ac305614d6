# Part A, 3.1: crowding and turning, each by itself and without wind.
# The numbers of the sub-paragraphs could not be confirmed, so only 3.1 is cited.
symbols:
  v: speed

inputs:
  passengers:
    default: 0
  passenger_mass:
    default: least_passenger_mass

parameters:
  least_passenger_mass: {title: Least mass of a passenger, clause: A 3.1, value: 75 kg}
  greatest_passenger_heel: {title: Greatest heel from crowding or turning, clause: A 3.1, value: 10 deg}

rules:
  is_passenger_ship:
    title: The ship is a passenger ship
    clause: SOLAS I/2(f)
    formula: passengers > 12

  crowding_arm:
    title: Heeling arm of the passengers at one side
    clause: A 3.1
    note: "Reading: the arm does not fall off with heel, which is on the safe side."
    applies_when: is_passenger_ship
    unit: m
    formula: passengers * passenger_mass * passenger_offset / Δ

  crowding_heel:
    title: Heel with the passengers at one side
    clause: A 3.1
    applies_when: is_passenger_ship
    unit: deg
    formula: crossing_up(GZ - crowding_arm, 0 deg, 90 deg)

  turning_arm:
    title: Heeling arm in a turn
    clause: A 3.1
    note: >-
      Reading: the arm does not fall off with heel, and KG is corrected for free surface. With G below half draught the
      ship heels inward, and that heel counts alike.
    applies_when: is_passenger_ship
    unit: m
    formula: 0.2 * v^2 / (g * Lwl) * abs(KGf - d / 2)

  turning_heel:
    title: Heel in a turn
    clause: A 3.1
    applies_when: is_passenger_ship
    unit: deg
    formula: crossing_up(GZ - turning_arm, 0 deg, 90 deg)

checks:
  crowding_heel_is_small:
    title: Heel with the passengers at one side
    clause: A 3.1
    applies_when: is_passenger_ship
    require: crowding_heel <= greatest_passenger_heel
  turning_heel_is_small:
    title: Heel in a turn
    clause: A 3.1
    applies_when: is_passenger_ship
    require: turning_heel <= greatest_passenger_heel

limits:
  passengers_are_counted:
    title: A ship that describes its passengers gives their number
    clause: A 3.1
    applies_when: given(passenger_offset) or given(passenger_mass)
    require: given(passengers)
    refuse: The passengers are described but not counted. Give `passengers`.
  passengers_heavy_enough:
    title: A passenger is taken as heavy enough
    clause: A 3.1
    applies_when: is_passenger_ship
    require: passenger_mass >= least_passenger_mass
    refuse: The Code allows no lighter passenger. Raise `passenger_mass`, or leave it out.
  reaches_crowding_arm:
    title: The ship finds a balance with the passengers at one side
    clause: A 3.1
    applies_when: is_passenger_ship
    require: maximum(GZ, 0 deg, 90 deg) > crowding_arm
    warn: The righting arm never reaches the heeling arm of the passengers, so their crowding capsizes the ship.
  reaches_turning_arm:
    title: The ship finds a balance in a turn
    clause: A 3.1
    applies_when: is_passenger_ship
    require: maximum(GZ, 0 deg, 90 deg) > turning_arm
    warn: The righting arm never reaches the heeling arm of the turn, so the turn capsizes the ship.

assumptions:
  passengers_in_kg:
    title: KG holds the passengers at 1.0 m above the deck if standing, and 0.3 m above the seat if sitting.
    clause: A 3.1
    applies_when: is_passenger_ship
