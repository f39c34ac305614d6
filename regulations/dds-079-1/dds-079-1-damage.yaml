format: 1
id: dds-079-1-damage
version: 1.0.0
title: U.S. Navy damage stability and reserve buoyancy, DDS 079-1
status: guidance
source: Design Data Sheet 079-1, Stability and Buoyancy of U.S. Naval Surface Ships, 1975
note: >-
  A model-labelled paraphrase, from a scan that has lost its figures. The wind and the roll after damage are inputs, as
  are the length of hit for an equivalent monohull and the permeabilities that Table 8 leaves in doubt.
per_condition: yes

include:
  - ../stability/righting-arm.yaml
  - loading.yaml
  - margins.yaml
  - windage.yaml
  - damage/extent.yaml
  - damage/subdivision.yaml
  - damage/flooding.yaml
  - damage/criteria.yaml
  - damage/counterflooding.yaml
  - damage/reserve-buoyancy.yaml
  - damage/worst-case.yaml
  - damage/figures.yaml

working:
  - displacement
  - kg
  - free_surface_correction
  - kg_margin
  - intact_gm
  - intact_heel
  - subdivided_length
  - compartment_standard
  - opening_length
  - shallow_opening_length
  - damaged_wind_arm
  - damaged_roll
  - subdivision_draught_aft
  - subdivision_draught_forward
  - v_line_angle
  - highest_v_line

results:
  - damage_case_count
  - worst_case
  - sinking_cases
  - capsizing_cases
  - weights_kg
  - weights_free_surface_moment
  - full_load_kg
  - full_load_kg_with_margins
  - displacement_with_margins

examples:
  - ../stability/examples/righting-arm.yaml
  - examples/loading.yaml
  - examples/margins.yaml
  - examples/windage.yaml
  - damage/examples/extent.yaml
  - damage/examples/stated-curves.yaml
  - damage/examples/box.yaml
  - ../stability/examples/box.yaml
  - examples/box.yaml
