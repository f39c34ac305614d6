format: 1
id: bow-height-netherlands-d1
version: 1.0.0
title: Minimum bow height, the Netherlands' proposal at 85% of the depth
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 4.4.2
note: Fitted to a long-term probability of deck wetness.
keel_laid: {}
amends: bow-height-1966

include:
  - proposals/netherlands-d1.yaml
  - proposals/form.yaml
  - proposals/at-85-percent.yaml
  - proposals/approximation-85.yaml

working: [standard_bow_height, hull_form_factor]
results: [minimum_bow_height]

examples: [examples/netherlands-d1.yaml, examples/box-d1.yaml]
