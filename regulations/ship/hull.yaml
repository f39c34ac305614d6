# The hull's geometry, and what is needed to float it.
format: 1
inputs:
  hull:
    title: Hull
    meaning: A file of offsets or an STL mesh, moulded, up to the freeboard deck.
    type: hull
  lcg:
    title: Distance of the centre of gravity forward of the hull's origin
    meaning: Along the x axis of the hull. It sets the trim.
    unit: m
    range: [-600, 600]
  water_density:
    title: Density of the water in which the ship floats
    unit: t/m3
    range: [0.95, 1.3]
    default: 1.025 t/m3
  openings:
    title: Openings that cannot be closed weathertight
    meaning: Each stands for a pair, one on either side of the ship.
    item: opening
    named_by: name
    fields:
      name:
        title: Name of the opening
        type: text
      x:
        title: Distance of its lowest point forward of the hull's origin
        unit: m
        range: [-600, 600]
      y:
        title: Distance of that point from the centreline
        unit: m
        range: [-100, 100]
      z:
        title: Height of that point above the keel
        unit: m
        range: [0, 150]
