format: 1
id: bow-height-netherlands-d
version: 1.0.0
title: Minimum bow height, the Netherlands' proposal at the summer draught
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 4.4.1
note: Fitted to a long-term probability of deck wetness.

include:
  - proposals/netherlands-d.yaml
  - proposals/form.yaml
  - proposals/at-summer-draught.yaml

working: [standard_bow_height, hull_form_factor]
results: [minimum_bow_height]

examples: [examples/netherlands-d.yaml, examples/box-d.yaml]
