format: 1
id: empirical-wrong-dimension
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    empirical: {length: t}
    formula: length / 15
