# An invented by-law, to show that the engine knows nothing of ships.
format: 1
id: oven-levy
version: 1.0.0
title: Levy on bakers' ovens
status: proposed
vocabulary: none

inputs:
  premises: {title: Kind of premises, choices: [shop, factory]}
  floor_area: {title: Floor area, unit: m2, symbol: A}
  opened: {title: Day of opening, type: date}
  ovens:
    title: Ovens
    item: oven
    fields:
      power: {title: Rated power, unit: kW}
      flue: {title: Height of the flue, unit: m}
      electric: {title: The oven is electric, type: flag}
  oven.electric: {default: no}

tables:
  points: {clause: Schedule 1, file: points.csv, above: hold}

rules:
  fired_power:
    clause: s. 1
    unit: kW
    formula: sum(oven.power where not oven.electric)
  levy_points:
    clause: s. 2
    cases:
      - when: premises is "shop" and opened < 1990-01-01
        formula: 0
      - otherwise: ceil(points(fired_power))
  least_flue:
    clause: s. 3
    for_each: ovens
    applies_when: not oven.electric
    unit: m
    empirical: {oven.power: kW}
    formula: 2 + sqrt(oven.power)

checks:
  flues_high_enough:
    clause: s. 3
    for_each: ovens
    require: oven.flue >= least_flue
  room_enough:
    clause: s. 4
    require: A >= count(ovens) * 10 m2

results: [levy_points]

examples:
  - name: A factory with no oven pays the basic levy
    origin: the first row of Schedule 1
    ship: {premises: factory, floor_area: 100 m2, ovens: []}
    expect:
      levy_points: [10, "", 0]
