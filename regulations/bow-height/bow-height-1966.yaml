format: 1
id: bow-height-1966
version: 1.0.0
title: Minimum bow height, Load Line Convention of 1966
status: superseded
source: Annex I, Regs 3 and 39(1)
note: The same chapter files as icll-1966, without the rest of the Convention.
keel_laid: {until: 2004-12-31}

include:
  - ../icll/1966/03-dimensions.yaml
  - ../icll/1966/39-minimum-bow-height.yaml

results: [minimum_bow_height]

examples: [examples/1966.yaml]
