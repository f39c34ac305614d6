format: 1
id: unused
version: 1.0.0
title: Invented rules
status: proposed
inputs:
  mast: {title: Height of the mast, unit: m}
parameters:
  margin: 50 mm
tables:
  heights:
    clause: Rule 2
    rows: |
      length [m],height [mm]
      10,100
      20,115
rules:
  height:
    clause: Rule 1
    unit: mm
    formula: length / 100
  spare:
    clause: Rule 3
    formula: 2
results: [height]
