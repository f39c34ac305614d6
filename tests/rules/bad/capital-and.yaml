format: 1
id: capital-and
version: 1.0.0
title: One mistake
status: proposed
checks:
  fits:
    require: length > 24 m AND breadth > 5 m
