# An invented destroyer whose loading conditions are worked out from her weights, for dds-079-1-intact.
format: 1
name: Destroyer with a list of weights
specification_date: 1985-06-30
years_in_service: 5 year
below_destroyer_size: no
service: ocean_weathering_cyclones

units: [m, t, t m]
weights:
  - {kind: lightship, weight: 3200, vcg: 6.4}
  - {kind: crew, weight: 30, vcg: 9}
  - {kind: ammunition, weight: 90, vcg: 6, part_vcg: 7.5}
  - {kind: stores, weight: 60, vcg: 5}
  - {kind: lube_oil, weight: 30, vcg: 2, free_surface_moment: 10}
  - {kind: fresh_water, weight: 90, vcg: 2, free_surface_moment: 30}
  - {kind: diesel_oil, weight: 30, vcg: 2, free_surface_moment: 15}
  - {kind: service_fuel, weight: 100, vcg: 3, part_vcg: 2.4, free_surface_moment: 40}
  - {kind: storage_fuel, weight: 400, vcg: 1.5, free_surface_moment: 150}
  - {kind: storage_fuel, weight: 100, vcg: 2, free_surface_moment: 50, emptied_first: yes}
  - {kind: clean_ballast, weight: 150, vcg: 1}

inclining_allowance: 0.25 ft
service_life_kg_margin: 0.5 ft
growth_kg_margin: 0.1 ft
growth_displacement_margin: 50 t
strength_displacement_limit: 4400 t

kn_curve:
  displacement [t]: [3600, 3600, 3600, 3600, 3600, 3600, 3600, 3600, 3600, 3600, 3600,
                     4400, 4400, 4400, 4400, 4400, 4400, 4400, 4400, 4400, 4400, 4400]
  heel [deg]: [0, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90,
               0, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90]
  kn [m]: [0.000, 0.653, 1.299, 2.538, 3.663, 4.625, 5.390, 5.932, 6.244, 6.328, 6.200,
           0.000, 0.636, 1.264, 2.472, 3.570, 4.512, 5.264, 5.802, 6.118, 6.213, 6.100]

conditions:
  - name: full load
    loading: full_load
    draught: 4.6 m
    draught_displacement: 3950 t
    windage_area: 1100 m2
    windage_area_displacement: 3950 t
    windage_lever: 7.3 m
  - name: minimum operating
    loading: minimum_operating
    clean_ballast_fraction: 100 %
    draught: 4.4 m
    draught_displacement: 3710 t
    windage_area: 1126 m2
    windage_area_displacement: 3710 t
    windage_lever: 7.3 m
