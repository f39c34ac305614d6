format: 1
id: icll-1966
version: 1.0.0
title: International Convention on Load Lines, 1966
status: superseded
source: Annex I, Regs 3 and 27 to 45
note: >-
  A model-labelled paraphrase. It rests mostly on the United States' enactment, 46 CFR part 42, converted to metric
  units, so its paragraph numbers are less certain than its figures. Those of Reg. 27 are unverified. It also serves
  ships under the 1988 Protocol before 2005; that the Protocol kept this arithmetic is unverified.
keel_laid: {until: 2004-12-31}

include:
  - 1966/03-dimensions.yaml
  - 1966/03-definitions.yaml
  - 1966/27-types.yaml
  - 1966/29-corrections.yaml
  - 1966/33-superstructures.yaml
  - 1966/37-deduction.yaml
  - 1966/38-sheer.yaml
  - 1966/39-minimum-bow-height.yaml
  - 1966/39-bow-height.yaml
  - 1966/40-freeboards.yaml
  - 1966/41-timber.yaml
  - 1966/figures.yaml

working:
  - length
  - depth_for_freeboard
  - tabular_freeboard
  - type_correction
  - short_ship_increase
  - block_coefficient_correction
  - depth_correction
  - superstructure_deduction
  - sheer_correction
  - corrected_freeboard
  - minimum_bow_height
  - governing_requirement

results:
  - summer_freeboard
  - tropical_freeboard
  - winter_freeboard
  - winter_north_atlantic_freeboard
  - fresh_water_freeboard
  - tropical_fresh_water_freeboard
  - fresh_water_allowance
  - maximum_draught
  - timber_summer_freeboard
  - timber_tropical_freeboard
  - timber_winter_freeboard
  - timber_winter_north_atlantic_freeboard
  - timber_fresh_water_freeboard
  - timber_tropical_fresh_water_freeboard

examples:
  - examples/1966/03-definitions.yaml
  - examples/1966/27-types.yaml
  - examples/1966/29-corrections.yaml
  - examples/1966/33-superstructures.yaml
  - examples/1966/37-deduction.yaml
  - examples/1966/38-sheer.yaml
  - examples/1966/39-bow-height.yaml
  - examples/1966/40-freeboards.yaml
  - examples/1966/41-timber.yaml
  - examples/1966/box.yaml
