format: 1
id: symbol-for-unknown-name
version: 1.0.0
title: One mistake
status: proposed
symbols: {L: lenght}
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: L
