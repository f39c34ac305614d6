format: 1
id: bow-height-china-d
version: 1.0.0
title: Minimum bow height, China's proposal at the summer draught
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 3.4.1
note: Fitted to a joint probability of deck wetness on 336 ships.

include:
  - proposals/china-d.yaml
  - proposals/form.yaml
  - proposals/at-summer-draught.yaml

working: [standard_bow_height, hull_form_factor]
results: [minimum_bow_height]

examples: [examples/china-d.yaml, examples/box-d.yaml]
