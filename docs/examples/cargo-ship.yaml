# An invented cargo ship, described by its hull. No dimension, coefficient or curve of the hull is typed here.
format: 1
name: Cargo ship
hull: cargo-hull.csv
aft_perpendicular: 0 m
draught: 6 m

# For load lines
keel_laid: 2015-06-30
type: B
sheer: none
deck_thickness: 12 mm
superstructures:
  - {kind: forecastle, length: 10 m, height: 2.5 m}
  - {kind: poop, length: 20 m, height: 2.3 m}
bow_topside_area: 25 m2

# For the Navy's rules, as an auxiliary. She has far less freeboard forward than they ask for.
naval_type: auxiliary
service: ocean_avoiding_cyclones

# For stability: what the hull does not show
bilge: round
bilge_keel_area: 18 m2
topside_area: 260 m2
topside_centre: 13 m
openings:
  - {name: engine room vent, x: 14 m, y: 4 m, z: 13 m}
  - {name: hold vent, x: 55 m, y: 5.5 m, z: 11.5 m}

conditions:
  - {name: loaded departure, displacement: 6800 t, kg: 5.6 m, lcg: 50 m, free_surface_correction: 0.05 m}
  - {name: ballast arrival, displacement: 4200 t, kg: 5.3 m, lcg: 49 m, free_surface_correction: 0.15 m}
