format: 1
id: length-plus-mass
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: length + summer_displacement
