format: 1
id: harbour
version: 1.0.0
title: An invented harbour's rules
status: guidance
source: Invented as a sample
keel_laid: {from: 1990-01-01}
per_condition: yes
include: [stability.yaml]
symbols: {L: length, T: draught}

parameters:
  least_clearance: {title: Least clearance, clause: Rule 1, value: 0.5 m}

tables:
  swell: {title: Allowance for swell, clause: Rule 2, file: swell.csv, lookup: [keyed, linear], above: [error, hold]}

rules:
  squat:
    title: Squat
    clause: Rule 3
    unit: mm
    empirical: {L: m}
    cases:
      - when: L < 50
        formula: 100
      - otherwise: 2 * L
  required_clearance:
    title: Required keel clearance
    clause: Rule 4
    unit: m
    formula: max(least_clearance, 0.1 * T) + swell(bottom, L) + squat
  dues_volume:
    title: Volume on which dues are paid
    clause: Rule 5
    unit: m3
    formula: 0.7 * L * breadth * T

checks:
  keel_clearance:
    title: The keel clears the bottom
    clause: Rule 6
    require: water_depth - T >= required_clearance

limits:
  fits_berth: {title: The ship fits the berth, clause: Rule 7, require: L <= 300 m, refuse: The berth is 300 m long.}

assumptions:
  moored: {title: The ship is properly moored, clause: Rule 8}

with_hull:
  rules:
    dues_volume:
      formula: volume(hull, T)

results: [required_clearance, dues_volume]
examples: [examples.yaml]
