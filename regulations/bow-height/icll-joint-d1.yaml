format: 1
id: icll-joint-d1
version: 1.0.0
title: Load Lines with the joint bow height proposal at 85% of the depth
status: proposed
source: Journée, Zhu, de Kat and Vermeer, Report 1270-P, Delft University of Technology, 2001, section 5.2
note: >-
  icll-2005 with the formula of bow-height-joint-d1 in Reg. 39(1). The report's approximation for Cwf is left out, so
  the ship states Cwf or the area, as under the Convention. Reading: Cwf is the Convention's, over L / 2, where the
  report takes half the length between perpendiculars.
amends: icll-2005

include:
  - proposals/joint-d1.yaml
  - proposals/form.yaml
  - proposals/at-85-percent.yaml

examples: [examples/icll-joint-d1.yaml]
