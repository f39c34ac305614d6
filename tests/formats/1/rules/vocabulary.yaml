format: 1
inputs:
  water_depth:
    title: Depth of water at the berth
    meaning: At the lowest tide.
    unit: m
    range: [1, 50]
    also: [berth_depth]
  bottom:
    title: Nature of the bottom
    choices: [mud, rock]
    default: mud
  cranes:
    title: Cranes
    item: crane
    fields:
      load: {title: Safe working load, unit: t, range: [0, 500]}
      outreach: {title: Outreach from the centreline, unit: m}
