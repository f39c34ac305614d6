format: 1
id: loop
version: 1.0.0
title: One mistake
status: proposed
rules:
  first:
    formula: second + 1
  second:
    formula: third + 1
  third:
    formula: first + 1
