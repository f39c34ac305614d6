format: 1
id: colon-in-title
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    title: Height: the least
    formula: 1 m
