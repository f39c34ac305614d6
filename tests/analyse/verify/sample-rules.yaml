# Invented rules that use every construct. sample-record.json was made from them and sample-ship.yaml.
format: 1
id: sample
version: 1.0.0
title: Invented rules for barges
status: proposed
vocabulary: none
inputs:
  span: {title: Span, unit: m}
  width: {title: Width, unit: m, fallback: span / 5}
  height: {title: Height, unit: m, fallback: mast / 2, default: 2 m}
  mast: {title: Mast, unit: m}
  grade: {title: Grade, choices: [A, B]}
  built: {title: Built, type: date}
  open: {title: Open, type: flag}
  arms: {title: Arms, columns: ["heel [deg]", "arm [m]"], symmetry: odd}
  tanks:
    title: Tanks
    item: tank
    fields:
      size: {title: Size, unit: m3}
      full: {title: Full, type: flag}
  tank.full: {default: no}
tables:
  base:
    title: Base allowance
    lookup: [keyed, linear]
    above: [error, hold]
    rows: |
      grade,span [m],base [mm]
      A,10,100
      A,50,200
      B,10,150
      B,30,250
      B,50,400
parameters:
  margin: {value: 50 mm}
rules:
  rate:
    clause: Rule 1
    unit: mm/m
    empirical: {span: m}
    cases:
      - {when: span < 20, formula: 10}
      - {when: 20 <= span < 40 and built >= 2005-01-01, formula: span / 2, clause: Rule 1(b)}
      - {otherwise: 25}
  is_largest: {for_each: tanks, formula: not any(other(tank.size) > tank.size)}
  slack: {unit: m3, formula: sum(tank.size where is_largest or not tank.full)}
  cover: {unit: mm, applies_when: open, formula: 20 mm}
  reach: {unit: m, formula: mast + 1 m}
  allowance:
    clause: Rule 2
    symbol: F
    unit: mm
    formula: round(base(grade, span) + rate * height + slack / (span * width) + margin, 1 mm)
  reserve: {unit: m deg, formula: "area(arms, 0 deg, 40 deg)"}
results: [allowance]
checks:
  enough: {clause: Rule 3, require: allowance >= 0.01 * span and reserve > 2 m deg}
  small_tanks: {for_each: tanks, require: tank.size <= 20 m3}
  covered: {require: not applies(cover) or given(mast)}
limits:
  usual: {require: grade is "A", warn: Grade B is unusual.}
assumptions:
  calm: {title: The water is calm}
