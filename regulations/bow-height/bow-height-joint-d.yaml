format: 1
id: bow-height-joint-d
version: 1.0.0
title: Minimum bow height, the joint proposal at the summer draught
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 5.1
note: Each coefficient is the mean of China's and the Netherlands', as the report rounds it.

include:
  - proposals/joint-d.yaml
  - proposals/form.yaml
  - proposals/at-summer-draught.yaml

working: [standard_bow_height, hull_form_factor]
results: [minimum_bow_height]

examples: [examples/joint-d.yaml, examples/box-d.yaml]
