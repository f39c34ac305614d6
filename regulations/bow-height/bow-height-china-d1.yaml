format: 1
id: bow-height-china-d1
version: 1.0.0
title: Minimum bow height, China's proposal at 85% of the depth
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 3.4.2
note: Fitted to a joint probability of deck wetness on 336 ships.
keel_laid: {}
amends: bow-height-1966

include:
  - proposals/china-d1.yaml
  - proposals/form.yaml
  - proposals/at-85-percent.yaml
  - proposals/approximation-85.yaml

working: [standard_bow_height, hull_form_factor]
results: [minimum_bow_height]

examples: [examples/china-d1.yaml, examples/box-d1.yaml]
