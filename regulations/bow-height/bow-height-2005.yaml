format: 1
id: bow-height-2005
version: 1.0.0
title: Minimum bow height, Load Lines as amended in 2003
status: in-force
source: Annex I as revised by resolution MSC.143(77), Regs 3 and 39(1)
note: >-
  The same chapter files as icll-2005, without the rest of the Convention. The formula is none of the six proposals of
  2001: it takes China's F(L) and the joint G for d1, and drops their cap of 300 m.
keel_laid: {from: 2005-01-01}
amends: bow-height-1966

include:
  - ../icll/2005/03-dimensions.yaml
  - ../icll/2005/39-minimum-bow-height.yaml

examples: [examples/2005.yaml]
