format: 1
id: check-that-is-a-number
version: 1.0.0
title: One mistake
status: proposed
checks:
  long_enough:
    require: length - 24 m
