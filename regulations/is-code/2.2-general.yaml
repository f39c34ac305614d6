# Part A, 2.2: what the curve of righting arms must show.
symbols:
  B: breadth
  D: moulded_depth
  φf: flooding_angle

inputs:
  wide_hull_alternative:
    default: no

rules:
  area_limit:
    title: Heel up to which the areas count
    clause: A 2.2.1
    note: A ship with no opening to flood states a flooding angle of 180 deg. None is assumed.
    unit: deg
    formula: min(40 deg, φf)

  area_to_30:
    title: Area under the righting arms to 30 deg
    clause: A 2.2.1
    note: "Reading: areas run from upright, so the negative arms of a list or loll count against the ship."
    unit: m rad
    formula: area(GZ, 0 deg, 30 deg)

  area_to_40:
    title: Area to 40 deg or the flooding angle
    clause: A 2.2.1
    unit: m rad
    formula: area(GZ, 0 deg, area_limit)

  area_30_to_40:
    title: Area from 30 deg to 40 deg or the flooding angle
    clause: A 2.2.1
    note: "Reading: a ship that floods before 30 deg has no such area, and fails."
    unit: m rad
    formula: area(GZ, 30 deg, area_limit)

  maximum_gz_from_30:
    title: Greatest righting arm at 30 deg or more
    clause: A 2.2.2
    note: "Reading: the curve counts up to 90 deg, and is not cut off at the flooding angle."
    unit: m
    formula: maximum(GZ, 30 deg, 90 deg)

  angle_of_maximum_gz:
    symbol: φmax
    title: Heel at the greatest righting arm
    clause: A 2.2.3
    note: "Reading: of two peaks the higher counts, up to 90 deg and whatever the flooding angle."
    unit: deg
    formula: maximum_at(GZ, 0 deg, 90 deg)

  wide_hull_angle:
    title: Heel up to which a wide hull's area counts
    clause: A 2.2.3, alternative
    applies_when: wide_hull_alternative
    unit: deg
    formula: clamp(φmax, 15 deg, 30 deg)

  area_to_maximum:
    title: Area up to the greatest righting arm
    clause: A 2.2.3, alternative
    applies_when: wide_hull_alternative
    unit: m rad
    formula: area(GZ, 0 deg, wide_hull_angle)

  required_area_to_maximum:
    title: Least area up to the greatest righting arm
    clause: A 2.2.3, alternative
    applies_when: wide_hull_alternative
    unit: m rad
    empirical: {wide_hull_angle: deg}
    formula: 0.055 + 0.001 * (30 - wide_hull_angle)

checks:
  enough_area_to_30:
    title: Area to 30 deg
    clause: A 2.2.1
    require: area_to_30 >= 0.055 m rad
  enough_area_to_40:
    title: Area to 40 deg or the flooding angle
    clause: A 2.2.1
    require: area_to_40 >= 0.09 m rad
  enough_area_30_to_40:
    title: Area from 30 deg to 40 deg or the flooding angle
    clause: A 2.2.1
    require: area_30_to_40 >= 0.03 m rad
  enough_righting_arm:
    title: Righting arm at 30 deg or more
    clause: A 2.2.2
    require: maximum_gz_from_30 >= 0.2 m
  maximum_late_enough:
    title: Heel at the greatest righting arm
    clause: A 2.2.3
    applies_when: not wide_hull_alternative
    require: φmax >= 25 deg
  wide_hull_maximum_late_enough:
    title: Heel at the greatest righting arm of a wide hull
    clause: A 2.2.3, alternative
    note: "Reading: the alternative takes the place of 2.2.3 alone. The other criteria stand."
    applies_when: wide_hull_alternative
    require: φmax >= 15 deg
  wide_hull_enough_area:
    title: Area up to the greatest righting arm of a wide hull
    clause: A 2.2.3, alternative
    applies_when: wide_hull_alternative
    require: area_to_maximum >= required_area_to_maximum
  enough_gm:
    title: Initial metacentric height
    clause: A 2.2.4
    require: GM >= 0.15 m
  hull_is_wide:
    title: The hull is wide enough for the alternative
    clause: A 2.2.3, alternative
    applies_when: wide_hull_alternative
    require: B / D > 2.5
