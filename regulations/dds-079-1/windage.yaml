# The heeling moment of a nominal beam wind, which the intact and the damage criteria share.
symbols:
  T: draught

inputs:
  craft:
    default: '"monohull"'

tables:
  wind_gradient:
    title: Wind in each 5 ft layer above the waterline, for a nominal 100 knots
    clause: 079-1-c(9)1.c, Figure 9 and Table 5
    note: Reconstructed. Figure 9 was not at hand, so the speeds were fitted to the 317 legible cells of Table 5.
    file: dds-079-1/wind-gradient.csv

parameters:
  reference_wind:
    symbol: V0
    title: Nominal wind of the gradient
    clause: 079-1-c(9)1.c, Table 5
    value: 100 kn
  layer_height:
    title: Height of a layer of the gradient
    clause: 079-1-c(9)1.c, Table 5
    value: 5 ft
  gradient_top:
    title: Height above the waterline at which the gradient ends
    clause: 079-1-c(9)1.c, Table 5
    value: 100 ft

rules:
  uses_wind_gradient:
    title: The side area is given by height, so the wind's gradient is allowed for
    clause: 079-1-c(9)1.c
    formula: given(windage_layers) or given(side_profile)

  reference_wind_pressure:
    title: Wind pressure at a nominal 100 knots
    clause: 079-1-c(9)1.c
    unit: lb/ft2
    empirical: {V0: kn}
    cases:
      - when: uses_wind_gradient
        formula: 0.004 * V0^2
      - when: craft is not "monohull"
        clause: 079-1-d(6)1.b
        formula: 0.004 * V0^2
      - otherwise: 0.0035 * V0^2
        note: The first approximation, without the gradient.

  gradient_lever:
    title: Lever about half draught, times the square of the wind there over the nominal wind
    clause: 079-1-c(9)1.c, Table 5
    along: z [m]
    unit: m
    formula: (wind_gradient(floor(z, layer_height)) / V0)^2 * (z + T / 2)

  lever_aloft:
    title: The same above the top of the gradient
    clause: 079-1-c(9)1.c
    note: The sheet's table ends at 100 ft, so the wind above that is an input.
    along: z [m]
    unit: m
    formula: wind_ratio_aloft^2 * (z + T / 2)

  layer_lever:
    title: Mean lever of the layer, weighted for the gradient
    clause: 079-1-c(9)1.c, Table 5
    note: "Reading: a layer that is not one of the table's has its area spread evenly over its height."
    for_each: windage_layers
    unit: m
    cases:
      - when: windage_layer.top <= gradient_top
        formula: >-
          area(gradient_lever, windage_layer.bottom, windage_layer.top) / (windage_layer.top - windage_layer.bottom)
      - otherwise: >-
          (area(gradient_lever, windage_layer.bottom, gradient_top)
          + area(lever_aloft, max(windage_layer.bottom, gradient_top), windage_layer.top))
          / (windage_layer.top - windage_layer.bottom)

  exposed_length:
    title: Length of the side view at a height above the waterline
    clause: 079-1-c(9)1.c
    along: z [m]
    unit: m
    formula: side_profile(z + T)

  profile_height:
    title: Height of the side view above the waterline
    clause: 079-1-c(9)1.c
    unit: m
    applies_when: given(side_profile)
    formula: curve_end(side_profile) - T

  windage_moment:
    title: Moment of the side area about half draught, weighted for any gradient
    clause: 079-1-c(9)1.c
    unit: m3
    cases:
      - when: given(windage_layers)
        formula: sum(windage_layer.area * layer_lever)
      - when: given(side_profile) and profile_height <= gradient_top
        formula: area(exposed_length * gradient_lever, 0 m, profile_height)
      - when: given(side_profile)
        formula: >-
          area(exposed_length * gradient_lever, 0 m, gradient_top)
          + area(exposed_length * lever_aloft, gradient_top, profile_height)
      - otherwise: windage_area * windage_lever

  reference_wind_moment:
    title: Heeling moment of a nominal 100-knot wind, upright
    clause: 079-1-c(9)1.c, Table 5
    unit: t m
    formula: reference_wind_pressure * windage_moment

limits:
  one_source_of_windage:
    title: The side area by height is stated once
    clause: 079-1-c(9)1.c
    require: not (given(windage_layers) and given(side_profile))
    refuse: Both `windage_layers` and `side_profile` are given. Keep one.
  layer_has_height:
    title: The top of a layer is above its bottom
    clause: 079-1-c(9)1.c
    for_each: windage_layers
    applies_when: given(windage_layers)
    require: windage_layer.top > windage_layer.bottom
    refuse: A layer's `top` must be above its `bottom`. Both are heights above the waterline.
  windage_is_above_water:
    title: There is side area above the waterline
    clause: 079-1-c(9)1.c
    applies_when: uses_wind_gradient and (not given(windage_layers) or all(windage_layer.top > windage_layer.bottom))
    require: windage_moment > 0 m3
    refuse: No side area is above the waterline. Give at least one layer, or a profile with heights from the keel.

assumptions:
  side_area_allows_for_heel:
    title: The side area allows for the deck and underside that a wide craft shows to the wind as it heels.
    clause: 079-1-d(6)1.b
    applies_when: craft is one of ("air_cushion", "swath", "catamaran")
  foils_up_and_down:
    title: Each loading condition is given twice if the foils retract, with them up and with them down.
    clause: 079-1-d(5)5, d(6)1.b
    applies_when: craft is "hydrofoil"

with_hull:
  symbols:
    T: loaded_draught
