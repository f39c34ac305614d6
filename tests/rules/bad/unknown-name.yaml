format: 1
id: unknown-name
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: lenght / 15
