figures:
  responses:
    kind: plot
    title: Relative motion at the bow
    clause: Report 1270-P, 4.1
    values: [froude_under_way]
    x: Wave frequency [rad/s]
    y: Relative motion / wave amplitude
    from: 0 rad/s
    to: 8 rad * sqrt(g / L)
    lines:
      - {label: At rest, curve: response_at_rest}
      - {label: Under way, curve: response_under_way}
  shares_at_rest:
    kind: grid
    title: Each sea state's share of the deck wetness at rest
    clause: Report 1270-P, 4.2
    note: For the bow height needed at this speed.
    values: [bow_height_at_rest, accepted_probability_at_rest]
    x: Zero-crossing period [s]
    y: Significant wave height [m]
    scale: Share of the wetness [%]
    across: together(Tz)
    up: together(H)
    shade: >-
      together(q / N * exp(-bow_height_at_rest^2 / (2 * spectral_moment(response_at_rest, H, k * Tz)))
      / accepted_probability_at_rest)
  shares_under_way:
    kind: grid
    title: Each sea state's share of the deck wetness under way
    clause: Report 1270-P, 4.2
    note: For the bow height needed at this speed.
    values: [bow_height_under_way, accepted_probability_under_way]
    x: Zero-crossing period [s]
    y: Significant wave height [m]
    scale: Share of the wetness [%]
    across: together(Tz)
    up: together(H)
    shade: >-
      together(q / N * exp(-bow_height_under_way^2 / (2 * spectral_moment(response_under_way, H, k * Tz)))
      / accepted_probability_under_way)
