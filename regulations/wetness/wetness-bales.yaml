format: 1
id: wetness-bales
version: 1.0.0
title: Freeboard forward by Bales' deck wetness method
status: guidance
source: Design Data Sheet DDS 079-2, 1 March 1982, section d
note: >-
  A model-labelled paraphrase. The data sheet gives no wave height, speed, probability, sinkage or bow wave, so each
  is an input. It calls the method strictly valid for combatants only.

include: [stated-responses.yaml]

symbols:
  Hs: operating_wave_height
  V: operating_speed
  T0: modal_period.period
  n: bow_station.station
  Pw: bow_station.accepted_wetness
  δr: bow_station.motion_correction
  δ1F: bow_station.sinkage
  δ2F: bow_station.bow_wave

parameters:
  shortest_modal_period:
    title: Shortest modal period
    clause: 079-2-d
    value: 5 s
  longest_modal_period:
    title: Longest modal period
    clause: 079-2-d
    value: 17 s
  modal_period_step:
    title: Step between modal periods
    clause: 079-2-d
    note: "Reading: the data sheet suggests the range, and no step."
    value: 1 s
  last_bow_station:
    title: Last station that is worked out, if the ship lists none
    clause: 079-2-d
    note: "Reading: the data sheet names no stations. Section e would have a bulwark reach station 3."
    value: 3

inputs:
  modal_periods:
    fallback: (longest_modal_period - shortest_modal_period) / modal_period_step + 1
  modal_period.period:
    fallback: shortest_modal_period + (position(modal_periods) - 1) * modal_period_step
  bow_stations:
    fallback: last_bow_station + 1
  bow_station.station:
    fallback:
      - when: not given(bow_stations)
        formula: position(bow_stations) - 1
  bow_station.accepted_wetness:
    fallback: accepted_wetness
  bow_station.sinkage:
    fallback:
      - when: V = 0 kn
        formula: 0 m
  bow_station.bow_wave:
    fallback:
      - when: V = 0 kn
        formula: 0 m
  bow_station.motion_correction:
    clause: 079-2-d
    note: "Reading: the data sheet gives no values for δ1r and δ2r. Unless they are stated, the motion is kinematic alone."
    default: 0 m
  bow_station.freeboard:
    fallback:
      - when: n = 0 and given(bow_height) and not given(freeboard_station_0)
        formula: bow_height
      - when: n = 0
        formula: freeboard_station_0
      - when: n = 3
        formula: freeboard_station_3

rules:
  station_response:
    title: Relative motion at the station
    clause: 079-2-d
    for_each: bow_stations
    along: ω [rad/s]
    formula: extended_response(bow_station.response, bow_station.response(0 rad/s), short_wave_response)

  greatest_variance:
    symbol: m0
    title: Greatest variance of relative motion over the modal periods
    clause: 079-2-d
    for_each: bow_stations
    note: "Reading: the data sheet names no spectrum or heading. The seas are Bretschneider's, long-crested and from ahead."
    unit: m2
    formula: max(spectral_moment(station_response, Hs, T0))

  governing_period:
    title: Modal period that gives it
    clause: 079-2-d
    for_each: bow_stations
    unit: s
    formula: min(T0 where spectral_moment(station_response, Hs, T0) = m0)

  significant_motion:
    symbol: r
    title: Significant amplitude of relative motion
    clause: 079-2-d
    for_each: bow_stations
    note: "Reading: it is a single amplitude, since only then is the probability of section b Rayleigh's."
    unit: m
    formula: 2 * sqrt(m0) + δr

  motion_freeboard:
    symbol: Fr
    title: Freeboard for relative motion
    clause: 079-2-d
    for_each: bow_stations
    unit: m
    formula: r * sqrt(-0.5 * ln(Pw))

  required_freeboard:
    symbol: FG
    title: Required freeboard
    clause: 079-2-d
    for_each: bow_stations
    note: The data sheet leaves out δ3F, for flare and knuckles. Its first equation prints "= δ3F" for "+ δ3F".
    unit: m
    formula: Fr + δ1F + δ2F

  station_probability:
    title: Probability of deck wetness in each cycle, at the governing period
    clause: 079-2-b
    for_each: bow_stations
    unit: "%"
    formula: exp(-2 * (max(bow_station.freeboard - δ1F - δ2F, 0 m) / r)^2)

  minimum_bow_height:
    title: Required freeboard at station 0
    clause: 079-2-d
    applies_when: any(n = 0)
    unit: m
    formula: max(FG where n = 0)

  greatest_required_freeboard:
    title: Greatest required freeboard
    clause: 079-2-d
    unit: m
    formula: max(FG)

  wetness_probability:
    title: Probability of deck wetness in each cycle, at the wettest station
    clause: 079-2-b
    unit: "%"
    formula: max(station_probability)

checks:
  station_is_dry_enough:
    title: The freeboard is at least that required
    clause: 079-2-d
    for_each: bow_stations
    require: bow_station.freeboard >= required_freeboard

limits:
  has_stations:
    title: There is a station to work out
    clause: 079-2-d
    require: count(bow_stations) > 0
    refuse: The list of bow stations is empty. Give one, or leave the list out.
  has_periods:
    title: There is a modal period to work out
    clause: 079-2-d
    require: count(modal_periods) > 0
    refuse: The list of modal periods is empty. Give one, or leave the list out.
  periods_reach_the_range:
    title: A listed modal period lies in the range that the data sheet suggests
    clause: 079-2-d
    applies_when: given(modal_periods) and count(modal_periods) > 0
    require: any(shortest_modal_period <= T0 <= longest_modal_period)
    warn: No listed modal period is in the range that the data sheet suggests, so the worst sea may be missed.
  stations_reach_the_bow:
    title: A listed station lies at the bow
    clause: 079-2-d
    applies_when: given(bow_stations) and count(bow_stations) > 0
    require: min(n) <= last_bow_station
    warn: No listed station is near the bow, so the verdict says nothing of it. Station 0 is the forward perpendicular.
  motion_is_positive:
    title: The correction leaves some relative motion
    clause: 079-2-d
    for_each: bow_stations
    require: r > 0 m
    refuse: The motion correction takes away all the relative motion.
  response_is_whole:
    title: The stated response reaches short waves
    clause: Linear theory
    for_each: bow_stations
    applies_when: given(bow_station.response)
    require: abs(bow_station.response(curve_end(bow_station.response)) - short_wave_response) <= short_wave_margin
    warn: The response ends far from its value in short waves, which is taken from there on. Give higher frequencies.

assumptions:
  response_is_extended:
    title: Beyond its last frequency, a stated response is that of a ship that does not move.
    clause: Linear theory
    applies_when: any(given(bow_station.response))

figures:
  stations:
    kind: table
    title: Freeboard by station
    clause: 079-2-d
    values: [operating_wave_height, operating_speed]
    for_each: bow_stations
    columns:
      - {label: Station, value: n, decimals: 1}
      - {label: "Period [s]", value: governing_period, decimals: 1}
      - {label: "Motion [m]", value: Fr, decimals: 2}
      - {label: "Sinkage [m]", value: δ1F, decimals: 2}
      - {label: "Bow wave [m]", value: δ2F, decimals: 2}
      - {label: "Required [m]", value: FG, decimals: 2}
      - {label: "Actual [m]", value: bow_station.freeboard, decimals: 2}
      - {label: "Wetness [%]", value: station_probability, decimals: 2}
      - {label: Check, value: station_is_dry_enough}
  responses:
    kind: plot
    title: Relative motion at each station
    clause: 079-2-d
    for_each: bow_stations
    columns:
      - {label: Station, value: n, decimals: 1}
    x: Wave frequency [rad/s]
    y: Motion / wave
    from: 0 rad/s
    to: 2.5 rad/s
    lines:
      - {label: Relative motion over wave amplitude, curve: station_response}
    verticals:
      - {label: Peak of the governing sea, x: 360 deg / governing_period}

with_hull:
  inputs:
    bow_station.freeboard:
      default:
        - when: not bow_is_covered
          formula: deck_height(hull, station_position) - draught
  rules:
    station_position:
      title: Distance of the station forward of the hull's origin
      clause: 079-2-d
      for_each: bow_stations
      unit: m
      formula: forward_perpendicular - length_bp * n / 20
    operating_motions:
      title: Heave and pitch at the operating speed
      clause: 079-2-d
      applies_when: not all(given(bow_station.response))
      formula: motions(hull, draught, V, pitch_gyradius)
    station_response:
      cases:
        - when: given(bow_station.response)
          formula: extended_response(bow_station.response, bow_station.response(0 rad/s), short_wave_response)
        - otherwise: relative_response(operating_motions, station_position)

results: [minimum_bow_height, greatest_required_freeboard, wetness_probability]

examples: [examples/bales.yaml]
