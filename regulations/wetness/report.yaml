# What the two methods of Report 1270-P share. Each gives its own table `sea`, and its own `froude_under_way`.
symbols:
  L: length_bp
  H: sea.height
  Tz: sea.period
  q: sea.count

parameters:
  gravity:
    symbol: g
    title: Acceleration of gravity
    clause: Report 1270-P, 3.1 and 4.2
    value: 9.81 m/s2
  shortest_ship_studied:
    title: Length of the shortest ship in the study
    clause: Report 1270-P, 3.1 and 4.1
    value: 24 m

rules:
  observations:
    symbol: N
    title: Sum of the scatter diagram
    clause: Report 1270-P, 3.1 and 4.2
    note: Each diagram is divided by its own sum. China's is 100,000, and Germanischer Lloyd's is 999,995.
    formula: sum(q)

  peak_period_ratio:
    symbol: k
    title: Peak period over mean zero-crossing period
    clause: Report 1270-P, 3.1 and 4.1
    note: Of the Bretschneider spectrum, which is the ITTC's with two parameters.
    formula: (1.25 * pi)^0.25

  stated_response_under_way:
    title: Stated relative motion at the bow, under way
    clause: Report 1270-P, 3.1 and 4.1
    along: ω [rad/s]
    formula: bow_response(ω, froude_under_way)

  response_under_way:
    title: Relative motion at the bow, under way
    clause: Report 1270-P, 3.1 and 4.1
    along: ω [rad/s]
    formula: extended_response(stated_response_under_way, stated_response_under_way(0 rad/s), short_wave_response)

checks:
  bow_is_high_enough:
    title: The bow is at least as high as the minimum
    clause: Report 1270-P, 3.2 and 4.3
    unit: mm
    require: bow_height >= minimum_bow_height

limits:
  sea_is_possible:
    title: The scatter diagram holds possible sea states
    clause: Report 1270-P, 3.1 and 4.2
    require: min(q) >= 0 and min(H) >= 0 m and min(Tz) > 0 s and N > 0
    refuse: >-
      The table `sea` has a negative count or height, a period that is not above zero, or no count above zero.
      Mend the table.
  within_study:
    title: The ship's length is within those studied
    clause: Report 1270-P, 3.1 and 4.1
    require: shortest_ship_studied <= L <= longest_ship_studied
    warn: The accepted probabilities were not chosen for a ship of this length.
  response_under_way_is_whole:
    title: The stated response under way reaches short waves
    clause: Linear theory
    applies_when: given(bow_response)
    require: abs(stated_response_under_way(curve_end(stated_response_under_way)) - short_wave_response) <= short_wave_margin
    warn: The response under way ends far from its value in short waves, which is taken from there on. Give higher frequencies.

assumptions:
  response_is_extended:
    title: Beyond its last frequency, the stated response is that of a ship that does not move.
    clause: Linear theory
    applies_when: given(bow_response)
  one_response_serves:
    title: The stated response has no Froude number, and is taken to hold at every speed of the method.
    clause: Report 1270-P, 3.1 and 4.2
    applies_when: given(single_bow_response)

with_hull:
  rules:
    stated_response_under_way:
      applies_when: given(bow_response)
    motions_under_way:
      title: Heave and pitch under way
      clause: Report 1270-P, 3.1 and 4.1
      applies_when: not given(bow_response)
      formula: motions(hull, draught, froude_under_way * sqrt(g * L), pitch_gyradius)
    response_under_way:
      cases:
        - when: given(bow_response)
          formula: extended_response(stated_response_under_way, stated_response_under_way(0 rad/s), short_wave_response)
        - otherwise: relative_response(motions_under_way, forward_perpendicular)
