format: 1
id: icll-2005
version: 1.0.0
title: Load Lines, 1988 Protocol as amended in 2003
status: in-force
source: Annex I as revised by resolution MSC.143(77)
note: >-
  A model-labelled paraphrase. It rests on the consolidated treaty text published by the Dutch government and on the
  Russian Register's guidelines of 2024.
keel_laid: {from: 2005-01-01}
amends: icll-1966

include:
  - 2005/03-dimensions.yaml
  - 2005/03-definitions.yaml
  - 2005/27-types.yaml
  - 2005/29-corrections.yaml
  - 2005/33-superstructures.yaml
  - 2005/37-deduction.yaml
  - 2005/38-sheer.yaml
  - 2005/39-minimum-bow-height.yaml
  - 2005/39-bow-height.yaml
  - 2005/40-freeboards.yaml
  - 2005/41-timber.yaml
  - 2005/figures.yaml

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
  - recess_correction
  - corrected_freeboard
  - minimum_bow_height
  - governing_requirement

examples:
  - examples/2005/whole-ships.yaml
  - examples/2005/03-hull.yaml
  - examples/2005/33-superstructures.yaml
  - examples/2005/39-bow-height.yaml
  - examples/2005/41-timber.yaml
