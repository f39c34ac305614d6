format: 1
id: implied-product
version: 1.0.0
title: One mistake
status: proposed
symbols: {L: length}
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 0.07 L
