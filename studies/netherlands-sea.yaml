# The wave climate and accepted probabilities for netherlands-study.yaml. As bundled, they are the report's.
format: 1
id: netherlands-sea
version: 1.0.0
title: The Dutch method, with the study's sea and probabilities
status: proposed
amends: wetness-ltp

# For another climate, name a CSV file of your own with the columns `height [m],period [s],count`.
tables:
  sea:
    title: Winter North Atlantic scatter diagram
    file: wetness/north-atlantic-winter-gl.csv

# At each speed, the accepted probability is the greater of two lines in the length.
parameters:
  short_intercept_at_rest: 6.44 %
  short_slope_at_rest: -0.02540 %/m
  long_intercept_at_rest: 3.02 %
  long_slope_at_rest: -0.00356 %/m
  short_intercept_under_way: 13.10 %
  short_slope_under_way: -0.05040 %/m
  long_intercept_under_way: 6.48 %
  long_slope_under_way: -0.01030 %/m
