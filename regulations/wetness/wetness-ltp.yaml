format: 1
id: wetness-ltp
version: 1.0.0
title: Minimum bow height by the Dutch long-term probability of deck wetness
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 4
note: >-
  A model-labelled paraphrase. The seas are long-crested and from ahead. Swell-up is not computed: the accepted
  probabilities, which are those of ships built to the 1966 rule, are taken to allow for it.

include: [report.yaml, stated-responses.yaml, ltp-probabilities.yaml, ltp-figures.yaml]

tables:
  sea:
    title: Winter North Atlantic scatter diagram
    clause: Report 1270-P, Table 2
    file: wetness/north-atlantic-winter-gl.csv
    lookup: [keyed, keyed]

parameters:
  froude_at_rest:
    title: Froude number at rest
    clause: Report 1270-P, 4.2
    value: 0
  froude_under_way:
    title: Froude number under way
    clause: Report 1270-P, 4.2
    value: 0.1
  longest_ship_studied:
    title: Length of the longest ship in the study
    clause: Report 1270-P, 4.2
    value: 500 m
  highest_bow_sought:
    title: Height at which the search for the bow height ends
    clause: Report 1270-P, 4.3
    note: It is no part of the method. A height beyond it is left undetermined.
    value: 60 m

rules:
  stated_response_at_rest:
    title: Stated relative motion at the bow, at rest
    clause: Report 1270-P, 4.1
    along: ω [rad/s]
    formula: bow_response(ω, froude_at_rest)

  response_at_rest:
    title: Relative motion at the bow, at rest
    clause: Report 1270-P, 4.1
    along: ω [rad/s]
    formula: extended_response(stated_response_at_rest, stated_response_at_rest(0 rad/s), short_wave_response)

  accepted_probability_at_rest:
    title: Accepted long-term probability of deck wetness at rest
    clause: Report 1270-P, 4.3
    unit: "%"
    formula: max(short_intercept_at_rest + short_slope_at_rest * L, long_intercept_at_rest + long_slope_at_rest * L)

  exceedance_at_rest:
    title: Long-term probability that the water passes a height, at rest
    clause: Report 1270-P, 4.2
    along: h [m]
    unit: "%"
    formula: sum(q * exp(-h^2 / (2 * spectral_moment(response_at_rest, H, k * Tz)))) / N

  bow_height_at_rest:
    title: Bow height needed at rest
    clause: Report 1270-P, 4.3
    unit: mm
    formula: crossing_down(exceedance_at_rest - accepted_probability_at_rest, 0 m, highest_bow_sought)

  probability_at_rest:
    title: Long-term probability of deck wetness at rest
    clause: Report 1270-P, 4.2
    unit: "%"
    formula: exceedance_at_rest(bow_height)

  accepted_probability_under_way:
    title: Accepted long-term probability of deck wetness under way
    clause: Report 1270-P, 4.3
    unit: "%"
    formula: max(short_intercept_under_way + short_slope_under_way * L, long_intercept_under_way + long_slope_under_way * L)

  exceedance_under_way:
    title: Long-term probability that the water passes a height, under way
    clause: Report 1270-P, 4.2
    along: h [m]
    unit: "%"
    formula: sum(q * exp(-h^2 / (2 * spectral_moment(response_under_way, H, k * Tz)))) / N

  bow_height_under_way:
    title: Bow height needed under way
    clause: Report 1270-P, 4.3
    unit: mm
    formula: crossing_down(exceedance_under_way - accepted_probability_under_way, 0 m, highest_bow_sought)

  probability_under_way:
    title: Long-term probability of deck wetness under way
    clause: Report 1270-P, 4.2
    unit: "%"
    formula: exceedance_under_way(bow_height)

  minimum_bow_height:
    symbol: Fb
    title: Minimum bow height
    clause: Report 1270-P, 4.4
    unit: mm
    formula: (bow_height_at_rest + bow_height_under_way) / 2

  wetness_probability:
    title: Long-term probability of deck wetness, as the mean of both speeds
    clause: Report 1270-P, 4.2
    note: "Reading: the report averages heights, not probabilities. This mean is for information; the check is on the height."
    unit: "%"
    formula: (probability_at_rest + probability_under_way) / 2

limits:
  probabilities_are_possible:
    title: The accepted probabilities lie between 0 and 100%
    clause: Report 1270-P, 4.3
    require: 0 % < accepted_probability_at_rest < 100 % and 0 % < accepted_probability_under_way < 100 %
    refuse: At this length, a probability line gives a value that is not between 0 and 100%.
  response_at_rest_is_whole:
    title: The stated response at rest reaches short waves
    clause: Linear theory
    applies_when: given(bow_response)
    require: abs(stated_response_at_rest(curve_end(stated_response_at_rest)) - short_wave_response) <= short_wave_margin
    warn: The response at rest ends far from its value in short waves, which is taken from there on. Give higher frequencies.

with_hull:
  rules:
    stated_response_at_rest:
      applies_when: given(bow_response)
    motions_at_rest:
      title: Heave and pitch at rest
      clause: Report 1270-P, 4.1
      applies_when: not given(bow_response)
      formula: motions(hull, draught, froude_at_rest * sqrt(g * L), pitch_gyradius)
    response_at_rest:
      cases:
        - when: given(bow_response)
          formula: extended_response(stated_response_at_rest, stated_response_at_rest(0 rad/s), short_wave_response)
        - otherwise: relative_response(motions_at_rest, forward_perpendicular)

working: [accepted_probability_at_rest, accepted_probability_under_way]
results:
  - bow_height_at_rest
  - bow_height_under_way
  - minimum_bow_height
  - probability_at_rest
  - probability_under_way
  - wetness_probability

examples: [examples/ltp.yaml]
