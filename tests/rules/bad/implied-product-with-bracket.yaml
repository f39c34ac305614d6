format: 1
id: implied-product-with-bracket
version: 1.0.0
title: One mistake
status: proposed
rules:
  height:
    clause: Reg. 1
    unit: m
    formula: 2 (length + breadth)
