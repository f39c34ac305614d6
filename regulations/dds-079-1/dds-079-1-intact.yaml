format: 1
id: dds-079-1-intact
version: 1.0.0
title: U.S. Navy intact stability, DDS 079-1
status: guidance
source: Design Data Sheet 079-1, Stability and Buoyancy of U.S. Naval Surface Ships, 1975
note: >-
  A model-labelled paraphrase, from a scan that has lost its figures. The wind gradient is reconstructed from Table 5.
  Lifting, towing, crowding, turning and icing are checked only for a ship that states them.
per_condition: yes

include:
  - ../stability/righting-arm.yaml
  - loading.yaml
  - margins.yaml
  - windage.yaml
  - intact/righting-arm.yaml
  - intact/1-wind-arm.yaml
  - intact/1-wind.yaml
  - intact/2-lifting.yaml
  - intact/3-towline.yaml
  - intact/4-crowding.yaml
  - intact/5-turning.yaml
  - intact/6-icing.yaml
  - intact/6-icing-greatest-wind.yaml

working:
  - displacement
  - kg
  - free_surface_correction
  - kg_margin
  - wind_kg_margin
  - resting_heel
  - wind_speed
  - wind_arm
  - lifting_rise_of_g
  - icing_rise_of_g
  - greatest_icing_wind

results:
  - metacentric_height
  - maximum_gz
  - wind_heel
  - wind_area_ratio
  - weights_kg
  - weights_free_surface_moment
  - full_load_kg
  - full_load_kg_with_margins
  - full_load_kg_with_wind_margins
  - displacement_with_margins

examples:
  - ../stability/examples/righting-arm.yaml
  - examples/loading.yaml
  - examples/margins.yaml
  - examples/windage.yaml
  - intact/examples/wind.yaml
  - intact/examples/operations.yaml
  - intact/examples/icing.yaml
  - ../stability/examples/box.yaml
  - examples/box.yaml
  - intact/examples/box.yaml
