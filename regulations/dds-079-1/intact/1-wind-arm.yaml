# The heeling arm of a beam wind. It needs ../windage.yaml.
tables:
  wind_speeds:
    title: Wind speeds by service
    clause: 079-1-c(9)1.b, Table 4
    file: dds-079-1/wind-speed.csv
    lookup: keyed

rules:
  faces_storms:
    title: The ship may meet a storm in this loading condition
    clause: 079-1-c(9)7
    formula: not (given(ballasted_before_storms) and ballasted_before_storms)

  is_older_ship:
    title: The ship was specified before August 1975 and has served five years
    clause: 079-1-c(9)1.b, Table 4, footnotes
    note: "Reading: a ship specified on 1 August 1975 itself, or that leaves out either fact, takes the design wind."
    formula: >-
      given(specification_date) and given(years_in_service)
      and specification_date < 1975-08-01 and years_in_service >= 5 year

  wind_speed:
    title: Beam wind to be withstood
    clause: 079-1-c(9)1.b, Table 4
    unit: kn
    applies_when: faces_storms
    cases:
      - when: is_older_ship
        formula: wind_speeds.older_ships(service)
        jump: The table has two columns, and nothing between them.
      - otherwise: wind_speeds.design(service)

  wind_arm:
    title: Wind heeling arm, upright
    clause: 079-1-c(9)1.c
    unit: m
    applies_when: faces_storms
    formula: reference_wind_moment * (wind_speed / V0)^2 / Δ

assumptions:
  wind_does_not_govern:
    title: >-
      The wind arm is the first approximation, without the gradient. If wind governs, give `windage_layers` or
      `side_profile`.
    clause: 079-1-c(9)1.c
    applies_when: faces_storms and given(windage_area) and not uses_wind_gradient
  ballasted_condition_is_checked:
    title: Wind and ice are not checked in this condition. The ballasted one must be among the others.
    clause: 079-1-c(9)7
    applies_when: not faces_storms

with_hull:
  assumptions:
    wind_does_not_govern:
      applies_when: faces_storms and not uses_wind_gradient
