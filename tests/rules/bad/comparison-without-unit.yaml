format: 1
id: comparison-without-unit
version: 1.0.0
title: One mistake
status: proposed
checks:
  long_enough:
    require: length >= 24
