# The Dutch method with limits on the wave frequencies, for the trials of small-ship-study.yaml.
format: 1
id: small-ship-sea
version: 1.0.0
title: The Dutch method, over a limited range of frequencies
status: proposed
amends: wetness-ltp

inputs:
  formula_bow_height: {title: Bow height by the published formula, unit: mm, range: [100, 20000]}

parameters:
  lowest_frequency: {title: Lowest wave frequency that counts, clause: A trial, value: 0 rad/s}
  frequency_limit: {title: Highest wave frequency that counts, clause: A trial, value: 100 rad/s}
  shortest_wave: {title: "Shortest wave that counts, over the ship's length", clause: A trial, value: 0.0001}

rules:
  highest_frequency:
    title: The lower of the two limits
    clause: A trial
    unit: rad/s
    formula: min(frequency_limit, 1 rad * sqrt(2 * pi * g / (shortest_wave * L)))
  exceedance_at_rest:
    formula: >-
      sum(q * exp(-h^2 / (2 * spectral_moment_between(response_at_rest, H, k * Tz, lowest_frequency, highest_frequency)))) / N
  exceedance_under_way:
    formula: >-
      sum(q * exp(-h^2 / (2 * spectral_moment_between(response_under_way, H, k * Tz, lowest_frequency, highest_frequency)))) / N
  gap:
    title: Excess over the published formula
    clause: A trial
    unit: "%"
    formula: minimum_bow_height / formula_bow_height - 1

remove: [bow_is_high_enough]
