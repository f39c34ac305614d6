format: 1
id: gap-after-a-curve
version: 1.0.0
title: Invented rules
status: proposed
vocabulary: none
inputs:
  gz: {title: Righting arms, columns: ["heel [deg]", "gz [m]"]}
rules:
  top:
    clause: Rule 1
    unit: m
    formula: maximum(gz, 0 deg, 90 deg)
  arm:
    clause: Rule 2
    along: heel [deg]
    unit: m
    cases:
      - when: top < 0.2 m
        formula: 0.1 m * cos(heel)
      - when: top > 0.3 m
        formula: 0.2 m * cos(heel)
checks:
  enough:
    clause: Rule 3
    require: arm(30 deg) <= 0.15 m
