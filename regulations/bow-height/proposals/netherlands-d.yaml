# Read by bow-height-netherlands-d. The values carry their signs: form.yaml adds every term.
parameters:
  length_linear:
    symbol: f1
    title: Coefficient of the length
    clause: Report 1270-P, 4.4.1
    value: 6.173 m
  length_squared:
    symbol: f2
    title: Coefficient of the length squared
    clause: Report 1270-P, 4.4.1
    value: -2.093 m
  length_cubed:
    symbol: f3
    title: Coefficient of the length cubed
    clause: Report 1270-P, 4.4.1
    value: 0.253 m
  form_constant:
    symbol: g1
    title: Constant of the form factor
    clause: Report 1270-P, 4.4.1
    value: 2.143
  form_block:
    symbol: g2
    title: Weight of the block coefficient
    clause: Report 1270-P, 4.4.1
    value: 0.499
  form_waterplane:
    symbol: g5
    title: Weight of the forward waterplane coefficient
    clause: Report 1270-P, 4.4.1
    value: -1.613
  form_length_draught:
    symbol: g6
    title: Weight of the ratio of length to draught
    clause: Report 1270-P, 4.4.1
    value: -0.0093
  length_cap:
    title: Greatest length taken in F
    clause: Report 1270-P, 4.4.1
    value: 300 m
  longest_ship_fitted:
    title: Length of the longest ship to which the formula was fitted
    clause: Report 1270-P, 4.1
    value: 500 m
