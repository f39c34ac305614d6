# The wave climate and accepted probabilities for china-study.yaml. As bundled, they are the report's.
format: 1
id: china-sea
version: 1.0.0
title: China's method, with the study's sea and probabilities
status: proposed
amends: wetness-jpcm

# For another climate, name a CSV file of your own with the columns `height [m],period [s],count`.
tables:
  sea:
    title: Winter North Atlantic scatter diagram
    file: wetness/north-atlantic-winter-china.csv

parameters:
  short_term_probability: 40 %
  encounter_probability: 1.5 %

# The ships of the series have no bows of their own to judge.
remove: [bow_is_high_enough]
