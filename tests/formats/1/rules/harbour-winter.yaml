format: 1
id: harbour-winter
version: 1.0.0
title: The harbour's rules in winter
status: proposed
amends: harbour@1.0.0
remove: [moored]
parameters:
  least_clearance: 1 m
