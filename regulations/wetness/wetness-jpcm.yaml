format: 1
id: wetness-jpcm
version: 1.0.0
title: Minimum bow height by China's joint probability of deck wetness
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 3
note: >-
  A model-labelled paraphrase. The bow may be wet in more than a set share of the waves in only a set share of the
  sea states. The seas are long-crested and from ahead, with no dynamic swell-up and no green water above the deck.

include: [report.yaml, stated-responses.yaml]

symbols:
  B: breadth
  Le: length_of_entrance

tables:
  sea:
    title: Winter North Atlantic scatter diagram
    clause: Report 1270-P, 3.1
    file: wetness/north-atlantic-winter-china.csv
    lookup: [keyed, keyed]

parameters:
  short_term_probability:
    symbol: Ps
    title: Accepted probability of deck wetness in one sea state
    clause: Report 1270-P, 3.2
    value: 40 %
  encounter_probability:
    symbol: Pc
    title: Accepted share of sea states in which that is exceeded
    clause: Report 1270-P, 3.2
    value: 1.5 %
  froude_under_way:
    symbol: Fn
    title: Froude number
    clause: Report 1270-P, 3.1
    value: 0.1
  swell_up_coefficient:
    title: Coefficient of Tasaki's formula
    clause: Report 1270-P, 3.2
    value: 0.75
  longest_ship_studied:
    title: Length of the longest ship in the study
    clause: Report 1270-P, 3.1
    value: 400 m

rules:
  static_swell_up:
    symbol: hs
    title: Static swell-up at the bow, by Tasaki's formula
    clause: Report 1270-P, 3.2
    note: "Reading: the length of the ship, here and in the Froude number, is that between perpendiculars."
    unit: mm
    formula: swell_up_coefficient * B * L / Le * Fn^2

  rayleigh_factor:
    symbol: c
    title: Amplitude that is exceeded with the accepted probability, in standard deviations
    clause: Report 1270-P, 3.2
    formula: sqrt(-2 * ln(Ps))

  motion_height:
    title: Bow height for relative motion in the governing sea state
    clause: Report 1270-P, 3.2
    note: >-
      Reading: the share of sea states falls in steps, so it seldom equals Pc. This is the least height at which it is
      no more than Pc, with no interpolation between sea states.
    unit: mm
    formula: quantile(c * sqrt(spectral_moment(response_under_way, H, k * Tz)), q, 1 - Pc)

  minimum_bow_height:
    symbol: Fb
    title: Minimum bow height
    clause: Report 1270-P, 3.2
    unit: mm
    formula: motion_height + hs

  wetness_probability:
    title: Share of sea states in which the ship's bow is wet too often
    clause: Report 1270-P, 3.2
    note: It is the report's encountering probability, to be set beside Pc.
    unit: "%"
    formula: sum(q where c * sqrt(spectral_moment(response_under_way, H, k * Tz)) + hs > bow_height) / N

limits:
  has_entrance:
    title: The waterline has an entrance
    clause: Report 1270-P, 3.2
    require: Le > 0 m
    refuse: Tasaki's formula divides by the length of entrance, so it cannot be used for a square bow.
  probabilities_are_possible:
    title: The accepted probabilities lie between 0 and 100%
    clause: Report 1270-P, 3.2
    require: 0 % < Ps < 100 % and 0 % <= Pc < 100 %
    refuse: Ps must be above 0 and below 100%, and Pc from 0 to below 100%.

figures:
  responses:
    kind: plot
    title: Relative motion at the bow
    clause: Report 1270-P, 3.1
    values: [froude_under_way]
    x: Wave frequency [rad/s]
    y: Relative motion / wave amplitude
    from: 0 rad/s
    to: 8 rad * sqrt(g / L)
    lines:
      - {label: Under way, curve: response_under_way}
  heights:
    kind: grid
    title: Bow height that each sea state needs
    clause: Report 1270-P, 3.2
    values: [short_term_probability, minimum_bow_height]
    x: Zero-crossing period [s]
    y: Significant wave height [m]
    scale: Bow height [m]
    across: together(Tz)
    up: together(H)
    shade: together(c * sqrt(spectral_moment(response_under_way, H, k * Tz)) + hs)
  shares:
    kind: grid
    title: Sea states that need more than the minimum bow height
    clause: Report 1270-P, 3.2
    note: Each is shaded by its share of all sea states. Together they stay within the accepted share.
    values: [encounter_probability]
    x: Zero-crossing period [s]
    y: Significant wave height [m]
    scale: Share of all sea states [%]
    across: together(Tz)
    up: together(H)
    # The second factor is 1 where a sea state needs more, and 0 elsewhere.
    shade: >-
      together(q / N * ceil(clamp((c * sqrt(spectral_moment(response_under_way, H, k * Tz)) + hs) / Fb - 1, 0, 1)))

working: [static_swell_up, motion_height]
results: [minimum_bow_height, wetness_probability]

examples: [examples/jpcm.yaml]
