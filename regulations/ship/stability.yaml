# The loading, the righting arms and the windage, which all the stability rule sets share.
format: 1
inputs:
  displacement:
    title: Displacement
    unit: t
    range: [0.01, 3000000]
  kg:
    title: Height of the centre of gravity above the keel
    meaning: Solid, so without the free surface correction.
    unit: m
    range: [0, 100]
    also: [vcg]
  tcg:
    title: Distance of the centre of gravity from the centreline
    meaning: Positive to starboard, negative to port. It gives the ship a list, and every heeling arm is taken to act the same way.
    unit: m
    range: [-50, 50]
  free_surface_correction:
    title: Virtual rise of the centre of gravity for free surface
    unit: m
    range: [0, 20]
    also: [fsc]
  km:
    title: Height of the transverse metacentre above the keel
    unit: m
    range: [0.05, 1000]
    agrees_within: 1 %
    also: [kmt]
    remembers: {displacement: km_displacement}
  gz_curve:
    title: Righting arms
    meaning: Corrected for free surface. Give this or `kn_curve`.
    columns: ["heel [deg]", "gz [m]"]
    symmetry: odd
    range: [-60, 60]
    remembers:
      displacement: gz_curve_displacement
      kg: gz_curve_kg
      free_surface_correction: gz_curve_free_surface_correction
  kn_curve:
    title: Cross curves
    meaning: Righting arms about the keel. With a column of displacements, they serve all that lie between.
    columns: ["heel [deg]", "kn [m]", "displacement [t]"]
    symmetry: odd
    range: [-100, 100]
    also: [cross_curves]
    remembers: {displacement: kn_curve_displacement, kn_curve: single_kn_curve}
  flooding_angle:
    title: Heel at which an opening that cannot be closed weathertight goes under
    unit: deg
    range: [1, 180]
    agrees_within: 1 deg
    also: [downflooding_angle, down_flooding_angle]
    remembers: {displacement: flooding_angle_displacement}
  deck_edge_angle:
    title: Heel at which the deck edge goes under
    unit: deg
    range: [0, 90]
    agrees_within: 1 deg
    remembers: {displacement: deck_edge_angle_displacement}
  windage_area:
    title: Side area above the waterline
    meaning: With the deck cargo.
    unit: m2
    range: [0.01, 100000]
    agrees_within: 2 %
    also: [sail_area]
    remembers: {displacement: windage_area_displacement}
  windage_lever:
    title: Height of the centre of that area above half draught
    meaning: Or above the centre of the underwater side area.
    unit: m
    range: [0.01, 150]
    agrees_within: 2 %

  # Filled in as the file is read, so that a later change of the loading cannot leave a figure stale unseen.
  draught_displacement:
    title: Displacement for which the draught was stated
    unit: t
    range: [0.01, 3000000]
  flooding_angle_displacement:
    title: Displacement for which the flooding angle was stated
    unit: t
    range: [0.01, 3000000]
  deck_edge_angle_displacement:
    title: Displacement for which the deck edge angle was stated
    unit: t
    range: [0.01, 3000000]
  windage_area_displacement:
    title: Displacement for which the windage area was stated
    unit: t
    range: [0.01, 3000000]
  km_displacement:
    title: Displacement for which KM was stated
    unit: t
    range: [0.01, 3000000]
  gz_curve_displacement:
    title: Displacement for which the righting arms were stated
    unit: t
    range: [0.01, 3000000]
  gz_curve_kg:
    title: KG for which the righting arms were stated
    unit: m
    range: [0, 100]
  gz_curve_free_surface_correction:
    title: Free surface correction that the stated righting arms hold
    unit: m
    range: [0, 20]
  kn_curve_displacement:
    title: Displacement for which a single cross curve was stated
    unit: t
    range: [0.01, 3000000]
  single_kn_curve:
    title: The cross curve, if it was stated without a column of displacements
    columns: ["heel [deg]", "kn [m]"]
    symmetry: odd
    range: [-100, 100]
