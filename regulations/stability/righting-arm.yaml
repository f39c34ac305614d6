# The ship's own stability, on which every criterion rests. It is statics, and belongs to no regulation.
# Include stated-loading.yaml with it, or a chapter that works out the free surface and the list.
symbols:
  Δ: displacement
  KG: kg
  KM: km
  FSC: free_surface_correction

inputs:
  gz_curve_free_surface_correction:
    default: 0 m
  km:
    clause: Statics
    note: The slope of the cross curve upright. It is only as good as the curve's points are close.
    fallback: slope(cross_curve, 0 deg) * 1 rad

parameters:
  displacement_rounding:
    title: How far a displacement that is worked out may differ from the one for which a figure was stated
    clause: Statics
    note: Room for rounding. A stated displacement must agree exactly.
    value: 0.05 %
  km_agreement:
    title: How far a stated KM may differ from the one that the stated curves give
    clause: Statics
    note: Room for widely spaced points, which give the slope poorly. It is no regulation's figure.
    value: 5 %

rules:
  corrected_kg:
    symbol: KGf
    title: Height of the centre of gravity, corrected for free surface
    clause: Statics
    unit: m
    formula: KG + FSC

  cross_curve:
    symbol: KN
    title: Righting arm about the keel
    clause: Statics
    along: heel [deg]
    unit: m
    cases:
      - when: given(gz_curve)
        formula: gz_curve + (gz_curve_kg + gz_curve_free_surface_correction) * sin(heel)
      - otherwise: kn_curve(heel, Δ)

  righting_arm:
    symbol: GZ
    title: Righting arm
    clause: Statics
    note: Heel is positive toward the side of any list.
    along: heel [deg]
    unit: m
    cases:
      - when: given(gz_curve) and not given(KG)
        formula: gz_curve - (FSC - gz_curve_free_surface_correction) * sin(heel) - abs(tcg) * cos(heel)
      - otherwise: KN - KGf * sin(heel) - abs(tcg) * cos(heel)

  metacentric_height:
    symbol: GM
    title: Metacentric height, corrected for free surface
    clause: Statics
    unit: m
    cases:
      - when: given(gz_curve) and not (given(KM) and given(KG))
        note: The slope of the righting arms upright. It is only as good as the curve's points are close.
        formula: slope(GZ, 0 deg) * 1 rad
      - otherwise: KM - KGf

  resting_heel:
    title: Heel in still air, from list or loll
    clause: Statics
    unit: deg
    formula: crossing_up(GZ, 0 deg, 90 deg)

limits:
  one_source_of_righting_arms:
    title: The righting arms are stated once
    clause: Statics
    require: not (given(gz_curve) and given(kn_curve))
    refuse: Both `gz_curve` and `kn_curve` are given. Keep one; a blank value in a loading condition takes one away.
  list_counted_once:
    title: The list is stated once
    clause: Statics
    applies_when: given(gz_curve) and given(tcg)
    require: tcg = 0 m or abs(gz_curve(0 deg)) < 0.5 mm
    refuse: The righting arms already hold a list, so `tcg` would count it twice. Leave it out.
  heel_is_toward_list:
    title: Heel is positive toward the side of any list
    clause: Statics
    require: GZ(0 deg) < 0.5 mm
    refuse: The righting arm is positive upright, so the curve is that of the side away from the list. Give the other side.
  righting_arms_fit_displacement:
    title: The righting arms are those of this displacement
    clause: Statics
    applies_when: given(gz_curve_displacement)
    require: Δ = gz_curve_displacement
    refuse: The righting arms were stated for another displacement. Give them for this one, or give cross curves.
  cross_curve_fits_displacement:
    title: The cross curve is that of this displacement
    clause: Statics
    applies_when: given(kn_curve_displacement)
    require: abs(Δ - kn_curve_displacement) <= displacement_rounding * Δ and (Δ = kn_curve_displacement or not given(Δ))
    refuse: The cross curve was stated for another displacement. Give it for this one, or add a column of displacements.
  km_fits_displacement:
    title: KM is that of this displacement
    clause: Statics
    applies_when: given(km_displacement)
    require: abs(Δ - km_displacement) <= displacement_rounding * Δ and (Δ = km_displacement or not given(Δ))
    refuse: KM was stated for another displacement. Give it for this one, or leave it out to take it from the cross curves.
  km_fits_curves:
    title: KM agrees with the slope of the stated curves
    clause: Statics
    applies_when: given(KM) and (given(kn_curve) or (given(gz_curve) and given(KG)))
    require: abs(KM - slope(KN, 0 deg) * 1 rad) <= km_agreement * KM
    warn: The stated KM is used for GM, but the slope of the stated curves upright gives another. Check both, or leave `km` out.
  draught_fits_displacement:
    title: The draught is that of this displacement
    clause: Statics
    applies_when: given(draught_displacement)
    require: abs(Δ - draught_displacement) <= displacement_rounding * Δ and (Δ = draught_displacement or not given(Δ))
    warn: The draught was stated for another displacement. It is used as it stands.
  flooding_angle_fits_displacement:
    title: The flooding angle is that of this displacement
    clause: Statics
    applies_when: given(flooding_angle_displacement)
    require: abs(Δ - flooding_angle_displacement) <= displacement_rounding * Δ and (Δ = flooding_angle_displacement or not given(Δ))
    warn: The flooding angle was stated for another displacement. It is used as it stands.
  deck_edge_angle_fits_displacement:
    title: The deck edge angle is that of this displacement
    clause: Statics
    applies_when: given(deck_edge_angle_displacement)
    require: Δ = deck_edge_angle_displacement
    warn: The deck edge angle was stated for another displacement. It is used as it stands.
  windage_area_fits_displacement:
    title: The windage area is that of this displacement
    clause: Statics
    applies_when: given(windage_area_displacement)
    require: abs(Δ - windage_area_displacement) <= displacement_rounding * Δ and (Δ = windage_area_displacement or not given(Δ))
    warn: The windage area was stated for another displacement. It is used as it stands.

assumptions:
  km_from_slope:
    title: KM is not stated, so GM is the slope of the curve upright, which widely spaced points give poorly.
    clause: Statics
    applies_when: not given(KM) and (given(gz_curve) or given(kn_curve))

with_hull:
  inputs:
    km:
      fallback: metacentre_height(hull, Δ / water_density, lcg, KG)
  rules:
    draught_is_of_this_loading:
      title: The draught was stated together with this displacement
      clause: Statics
      formula: given(draught_displacement) and abs(Δ - draught_displacement) <= displacement_rounding * Δ
    loaded_draught:
      title: Mean draught in this loading
      clause: Statics
      note: Any other stated draught, such as the summer one, gives way to that at which the hull floats.
      unit: m
      cases:
        - when: draught_is_of_this_loading
          formula: stated(draught)
        - otherwise: floating_draught
  limits:
    draught_fits_displacement:
      applies_when: draught_is_of_this_loading
      require: abs(loaded_draught - floating_draught) <= 1 % * floating_draught
      warn: The stated draught is used, but the hull floats at another with this displacement. Leave `draught` out.
    opening_is_on_the_ship:
      title: An opening lies between the ends of the hull
      clause: Geometry
      for_each: openings
      applies_when: given(openings)
      require: >-
        abs(opening.x - (hull_aft_end(hull) + hull_fore_end(hull)) / 2) <= 55 % * (hull_fore_end(hull) - hull_aft_end(hull))
      refuse: An opening lies well beyond an end of the hull. Give its `x` forward of the hull's origin.
    opening_is_within_the_breadth:
      title: An opening lies between the sides of the hull
      clause: Geometry
      for_each: openings
      applies_when: given(openings)
      require: abs(opening.y) <= 55 % * section_breadth(hull, (hull_aft_end(hull) + hull_fore_end(hull)) / 2)
      warn: An opening lies outboard of the hull's side amidships. Check that its `y` is from the centreline.
    topsides_are_above_the_deck:
      title: The centre of the topsides is above the deck
      clause: Geometry
      applies_when: given(topside_centre) and given(topside_area) and topside_area > 0 m2
      require: topside_centre > least_deck_height(hull)
      refuse: "`topside_centre` is not above the hull's deck. Measure it from the keel, and check the hull's unit."
  assumptions:
    km_from_slope:
      applies_when: given(gz_curve) and not (given(KM) and given(KG))
    hull_is_all_the_buoyancy:
      title: The hull is weathertight up to its deck, and nothing above it gives buoyancy.
      clause: Statics
      applies_when: not given(gz_curve) and not given(kn_curve)
