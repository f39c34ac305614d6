# An invented box-shaped ship, 80 m x 14 m x 8 m, whose hydrostatics can be checked by hand.
# Her upperworks have 400 m2 of side area, with its centre 12 m above the keel.
# She floods through a vent 6 m from the centreline and 11 m above the keel.
name: Box ship
length: 80 m
length_bp: 80 m
waterline_length: 80 m
breadth: 14 m
moulded_depth: 8 m
block_coefficient_at_draught: 1.0
bilge: sharp
kn_curve: box-ship-cross-curves.csv

conditions:
  - name: loaded departure
    displacement: 6900 t
    draught: 6.010 m
    kg: 4.4 m
    free_surface_correction: 0.05 m
    km: 5.723 m
    deck_edge_angle: 15.9 deg
    flooding_angle: 35.6 deg
    windage_area: 559 m2
    windage_lever: 7.57 m
  - name: loaded arrival
    displacement: 6600 t
    draught: 5.749 m
    kg: 4.7 m
    free_surface_correction: 0.12 m
    km: 5.716 m
    deck_edge_angle: 17.8 deg
    flooding_angle: 37.4 deg
    windage_area: 580 m2
    windage_lever: 7.53 m
  - name: part load
    displacement: 5000 t
    draught: 4.355 m
    kg: 5.2 m
    free_surface_correction: 0.1 m
    km: 5.928 m
    deck_edge_angle: 27.5 deg
    flooding_angle: 46.6 deg
    windage_area: 692 m2
    windage_lever: 7.37 m
