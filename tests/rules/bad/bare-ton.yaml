format: 1
id: bare-ton
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: t
    formula: 5 ton
