format: 1
id: tower-of-powers
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    formula: 9^9^9
