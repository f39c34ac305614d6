# A 3,700 TEU container ship, for the Load Line rule sets.
# The figures are from M.-I. Roh's 2017 lecture on freeboard, Seoul National University, but for the bow area.
format: 1
name: 3,700 TEU container ship
type: B

waterline_length_85: 250.294 m
stem_to_rudder_stock: 245.279 m
breadth: 32.2 m
moulded_depth: 15.588 m
deck_thickness: 13 mm
draught: 12.5 m
block_coefficient_85: 0.6705
forward_waterplane_area_85: 2669.5 m2

sheer: none
superstructures:
  - {kind: raised_quarterdeck, length: 11.2 m, height: 1.24 m}
  - {kind: forecastle, length: 225.28 m, height: 3.71 m}
  - {kind: forecastle, length: 25.3 m, height: 3.2 m, tier: 2}

# ASSUMED: the lecture gives no bow area. This is a plain box from the summer waterline to the top of both forecastles:
# 36.8 m x (3.1 m + 3.71 m) + 25.3 m x 3.2 m, rounded down.
bow_area: 330 m2
