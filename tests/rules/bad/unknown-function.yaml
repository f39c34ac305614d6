format: 1
id: unknown-function
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: maxi(length, 1 m)
