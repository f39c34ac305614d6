# An invented frigate with its subdivision, for the Navy's damage criteria.
format: 1
name: 124 m frigate, subdivided
units: [m, m2, t]
hull: frigate-hull.csv
length_bp: 124
damage_category: I

# Placeholders. Read your own off Figures 19 and 16 of the data sheet.
damaged_wind_speed: 35 kn
damaged_roll_angle: 10 deg

topside_area: 420
topside_centre: 12.5

bulkheads:
  - {name: steering gear, x: 9}
  - {name: after stores, x: 19}
  - {name: after engine room, x: 30}
  - {name: main engine room, x: 42}
  - {name: generator room, x: 54}
  - {name: forward machinery, x: 66}
  - {name: messes, x: 76}
  - {name: magazine, x: 86}
  - {name: forward stores, x: 96}
  - {name: chain locker, x: 106}
  - {name: collision, x: 116}

permeability: 95 %
compartments:
  - {name: after engines, use: auxiliary_machinery, aft: 30, forward: 42}
  - {name: main engines, use: machinery, aft: 42, forward: 54}
  - {name: generators, use: auxiliary_machinery, aft: 54, forward: 66, outboard: 5.5}
  - {name: port wing, permeability: 95 %, aft: 54, forward: 66, side: port, inboard: 5.5}
  - {name: starboard wing, permeability: 95 %, aft: 54, forward: 66, side: starboard, inboard: 5.5}
  - {name: magazine, use: powder, aft: 86, forward: 96}

openings:
  - {name: engine air intake, x: 50, y: 3.5, z: 12.5}

conditions:
  - {name: full load, loading: full_load, displacement: 3900, kg: 5.3, free_surface_correction: 0.05}
  - {name: minimum operating, loading: minimum_operating, displacement: 3550, kg: 5.5, free_surface_correction: 0.1}
