format: 1
id: short-version
version: 1.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 1 m
