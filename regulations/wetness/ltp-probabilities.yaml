# The accepted long-term probability is the greater of two lines in the length. The slopes carry their signs.
parameters:
  short_intercept_at_rest:
    title: Probability line for short ships at rest, at zero length
    clause: Report 1270-P, 4.3
    value: 6.44 %
  short_slope_at_rest:
    title: Slope of that line for short ships at rest
    clause: Report 1270-P, 4.3
    value: -0.02540 %/m
  long_intercept_at_rest:
    title: Probability line for long ships at rest, at zero length
    clause: Report 1270-P, 4.3
    value: 3.02 %
  long_slope_at_rest:
    title: Slope of that line for long ships at rest
    clause: Report 1270-P, 4.3
    value: -0.00356 %/m
  short_intercept_under_way:
    title: Probability line for short ships under way, at zero length
    clause: Report 1270-P, 4.3
    value: 13.10 %
  short_slope_under_way:
    title: Slope of that line for short ships under way
    clause: Report 1270-P, 4.3
    value: -0.05040 %/m
  long_intercept_under_way:
    title: Probability line for long ships under way, at zero length
    clause: Report 1270-P, 4.3
    value: 6.48 %
  long_slope_under_way:
    title: Slope of that line for long ships under way
    clause: Report 1270-P, 4.3
    value: -0.01030 %/m
