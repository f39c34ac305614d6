rules:
  crane_moment:
    title: Heeling moment of a crane
    clause: Rule 9
    for_each: cranes
    unit: t m
    formula: crane.load * crane.outreach
  crane_arm:
    title: Heeling arm of all the cranes
    clause: Rule 9
    applies_when: given(cranes)
    unit: m
    formula: sum(crane_moment) / displacement
  crane_heel:
    title: Heel under the cranes
    clause: Rule 10
    applies_when: given(cranes)
    unit: deg
    formula: crossing_up(gz_curve - crane_arm, 0 deg, 30 deg)

checks:
  small_heel:
    title: The cranes heel the ship little
    clause: Rule 10
    applies_when: given(cranes)
    require: crane_heel <= 5 deg
