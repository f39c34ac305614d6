format: 1
id: limit-without-message
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 1 m
limits:
  long_enough:
    require: length >= 24 m
