format: 1
id: bow-height-joint-d1
version: 1.0.0
title: Minimum bow height, the joint proposal at 85% of the depth
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 5.2
note: Each coefficient is the mean of China's and the Netherlands', as the report rounds it.
keel_laid: {}
amends: bow-height-1966

include:
  - proposals/joint-d1.yaml
  - proposals/form.yaml
  - proposals/at-85-percent.yaml
  - proposals/approximation-85.yaml

working: [standard_bow_height, hull_form_factor]
results: [minimum_bow_height]

examples: [examples/joint-d1.yaml, examples/box-d1.yaml]
