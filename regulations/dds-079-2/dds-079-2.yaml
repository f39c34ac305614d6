format: 1
id: dds-079-2
version: 1.0.0
title: Minimum freeboard of U.S. naval surface ships
status: guidance
source: Design Data Sheet DDS 079-2, 1 March 1982
note: >-
  A model-labelled paraphrase of the methods for concept and preliminary design. It rests on a copy without the
  figures, so what Figures 3, 5 and 6 give is an input. The computed deck wetness of section d is not in this rule set.

symbols:
  LBP: length_bp
  LWL: waterline_length
  T: draught
  V: speed
  Δ: displacement

include:
  - c1-combatants.yaml
  - c2-destroyers.yaml
  - c3-auxiliaries.yaml
  - c4-elevators.yaml
  - e-bow-design.yaml
  - f-load-line.yaml
  - f-governing.yaml

working:
  - draught_length_ratio
  - displacement_length_ratio
  - speed_length_ratio
  - wetness_rating
  - freeboard_amidships

results:
  - freeboard_bales
  - freeboard_gale
  - flare_factor
  - freeboard_merchant
  - freeboard_research
  - freeboard_load_line
  - governing_freeboard
  - governing_method
  - freeboard_hangar

examples:
  - examples/published.yaml
  - examples/c1-c2-combatants.yaml
  - examples/c3-auxiliaries.yaml
  - examples/c4-elevators.yaml
  - examples/f-load-line.yaml
  - examples/box.yaml

with_hull:
  inputs:
    draught:
      fallback:
        - when: given(displacement)
          formula: level_draught(hull, stated(displacement) / water_density)
        - when: given(summer_displacement)
          formula: level_draught(hull, stated(summer_displacement) / (1.025 t/m3))
