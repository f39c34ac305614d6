format: 1
id: empirical-name-unused
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    empirical: {L: m}
    formula: length / 15
