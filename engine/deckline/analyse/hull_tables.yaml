# What `deckline hull` asks of a ship. It goes through the vocabulary, so it floats the hull as every rule set does.
format: 1
id: hull
version: 1.0.0
title: Hydrostatics
status: guidance
per_condition: yes
inputs:
  free_surface_correction:
    default: 0 m
rules:
  volume_to_float:
    title: Volume that the loading displaces
    unit: m3
    formula: displacement / water_density
  fluid_kg:
    title: KG with the free surface correction
    unit: m
    formula: kg + free_surface_correction
  distance_to_gravity:
    title: Distance of the centre of gravity forward of the hull's origin
    unit: m
    formula: lcg
  draught_on_hull:
    title: Summer draught, where there is a hull
    unit: m
    applies_when: hull_fore_end(hull) > hull_aft_end(hull)
    formula: draught
results: [volume_to_float, fluid_kg, distance_to_gravity, draught_on_hull]
