format: 1
id: replaces-nothing
version: 1.0.0
title: Invented rules
status: proposed
amends: bow-height-2005
rules:
  bow_height:
    clause: Rule 1
    unit: mm
    formula: L / 20
