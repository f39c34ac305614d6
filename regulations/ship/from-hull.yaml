# What a hull supplies to every rule set. All that stands under `with_hull` is read only for a ship that has one.
format: 1
inputs:
  aft_perpendicular:
    title: Distance of the aft perpendicular forward of the hull's origin
    meaning: The axis of the rudder stock, which a hull does not show.
    unit: m
    range: [-600, 600]
  forward_perpendicular:
    title: Distance of the forward perpendicular forward of the hull's origin
    meaning: Where the summer waterline meets the stem.
    unit: m
    range: [-600, 1200]
  forward_perpendicular_85:
    title: Distance of the forward end of the load line length forward of the hull's origin
    unit: m
    range: [-600, 1200]
  hull_has_sheer:
    title: The hull shows the sheer of its deck
    meaning: A flat top may only be where the offsets stop, so it says nothing of the sheer.
    type: flag
  bow_is_covered:
    title: A superstructure stands on the hull's deck at the bow
    type: flag
  length_of_entrance:
    title: Length of entrance of the summer waterline
    meaning: From its fore end to where it reaches its greatest breadth.
    unit: m
    range: [0, 600]
    agrees_within: 5 %
  floating_draught:
    title: Mean draught at which the hull floats in this loading
    unit: m
    range: [0.001, 100]
  topside_area:
    title: Side area of all that stands above the hull's deck
    meaning: Superstructures, deckhouses, bulwarks, masts and deck cargo. A hull shows none of them.
    unit: m2
    range: [0, 100000]
  topside_centre:
    title: Height of the centre of that area above the keel
    unit: m
    range: [0.1, 200]
  bow_topside_area:
    title: Side area of enclosed superstructure within 0.15 L aft of the forward perpendicular
    unit: m2
    range: [0, 10000]

with_hull:
  inputs:
    # Where the ship lies in the hull's axes
    aft_perpendicular:
      default:
        - when: abs(hull_aft_end(hull)) <= 0.1 * (hull_fore_end(hull) - hull_aft_end(hull))
          note: The origin is near the stern, so it is taken to be on the rudder stock.
          formula: 0 m
    forward_perpendicular:
      fallback: waterline_fore_end(hull, draught)
    forward_perpendicular_85:
      fallback: waterline_fore_end(hull, 0.85 * least_moulded_depth)

    # Main dimensions
    least_moulded_depth:
      fallback:
        - when: given(moulded_depth)
          formula: min(stated(moulded_depth), least_deck_height(hull))
        - otherwise: least_deck_height(hull)
    waterline_length_85:
      fallback: forward_perpendicular_85 - waterline_aft_end(hull, 0.85 * least_moulded_depth)
    stem_to_rudder_stock:
      fallback: forward_perpendicular_85 - aft_perpendicular
    length:
      fallback: max(0.96 * waterline_length_85, stem_to_rudder_stock)
    length_bp:
      fallback: forward_perpendicular - aft_perpendicular
    waterline_length:
      fallback: forward_perpendicular - waterline_aft_end(hull, draught)
    breadth:
      fallback: section_breadth(hull, forward_perpendicular_85 - length / 2)
    moulded_depth:
      fallback: deck_height(hull, forward_perpendicular_85 - length / 2)
    draught:
      fallback:
        - when: given(summer_displacement)
          formula: level_draught(hull, stated(summer_displacement) / (1.025 t/m3))

    # Form at 85% of the least depth, on the load line length
    volume_85:
      fallback: volume(hull, 0.85 * least_moulded_depth)
    block_coefficient_85:
      fallback: volume_85 / (length * breadth * 0.85 * least_moulded_depth)
    waterplane_area_85:
      fallback: waterplane_area(hull, 0.85 * least_moulded_depth)
    waterplane_coefficient_85:
      fallback: waterplane_area_85 / (length * breadth)
    forward_waterplane_area_85:
      fallback: waterplane_area_forward(hull, 0.85 * least_moulded_depth, forward_perpendicular_85 - length / 2)
    forward_waterplane_coefficient_85:
      fallback: forward_waterplane_area_85 / (length / 2 * breadth)
    lcf_from_amidships_85:
      fallback: flotation_centre(hull, 0.85 * least_moulded_depth) - (forward_perpendicular_85 - length / 2)

    # Form at the summer draught on an even keel, on the length between perpendiculars
    volume_at_draught:
      fallback: volume(hull, draught)
    block_coefficient_at_draught:
      fallback: volume_at_draught / (length_bp * breadth * draught)
    forward_block_coefficient_at_draught:
      fallback: volume_forward(hull, draught, forward_perpendicular - length_bp / 2) / (length_bp / 2 * breadth * draught)
    lcb_from_amidships_at_draught:
      fallback: buoyancy_centre(hull, draught) - (forward_perpendicular - length_bp / 2)
    waterplane_area_at_draught:
      fallback: waterplane_area(hull, draught)
    waterplane_coefficient_at_draught:
      fallback: waterplane_area_at_draught / (length_bp * breadth)
    forward_waterplane_area_at_draught:
      fallback: waterplane_area_forward(hull, draught, forward_perpendicular - length_bp / 2)
    forward_waterplane_coefficient_at_draught:
      fallback: forward_waterplane_area_at_draught / (length_bp / 2 * breadth)
    lcf_from_amidships_at_draught:
      fallback: flotation_centre(hull, draught) - (forward_perpendicular - length_bp / 2)
    length_of_entrance:
      fallback: entrance_length(hull, draught)
    summer_displacement:
      fallback: volume_at_draught * 1.025 t/m3
    tonnes_per_cm:
      fallback: waterplane_area_at_draught * 1.025 t/m3

    # The deck
    hull_has_sheer:
      fallback: greatest_deck_height(hull) - least_deck_height(hull) > 1 mm
    sheer_ap:
      fallback:
        - when: hull_has_sheer
          formula: >-
            deck_height(hull, forward_perpendicular_85 - length)
            - deck_height(hull, forward_perpendicular_85 - length / 2)
    sheer_aft_sixth:
      fallback:
        - when: hull_has_sheer
          formula: >-
            deck_height(hull, forward_perpendicular_85 - length * 5 / 6)
            - deck_height(hull, forward_perpendicular_85 - length / 2)
    sheer_aft_third:
      fallback:
        - when: hull_has_sheer
          formula: >-
            deck_height(hull, forward_perpendicular_85 - length * 2 / 3)
            - deck_height(hull, forward_perpendicular_85 - length / 2)
    sheer_forward_third:
      fallback:
        - when: hull_has_sheer
          formula: >-
            deck_height(hull, forward_perpendicular_85 - length / 3)
            - deck_height(hull, forward_perpendicular_85 - length / 2)
    sheer_forward_sixth:
      fallback:
        - when: hull_has_sheer
          formula: >-
            deck_height(hull, forward_perpendicular_85 - length / 6)
            - deck_height(hull, forward_perpendicular_85 - length / 2)
    sheer_fp:
      fallback:
        - when: hull_has_sheer
          formula: >-
            deck_height(hull, forward_perpendicular_85)
            - deck_height(hull, forward_perpendicular_85 - length / 2)
    bow_topside_area:
      default:
        - when: not any(superstructure.kind is one of ("forecastle", "full"))
          formula: 0 m2
    bow_area:
      fallback: >-
        side_area_between(hull, draught, forward_perpendicular_85 - 0.15 * length, forward_perpendicular_85)
        + bow_topside_area
    # To a flat top, or to a forecastle that the hull does not show, a freeboard is only assumed.
    bow_is_covered:
      fallback: given(superstructures) and any(superstructure.kind is one of ("forecastle", "full"))
    freeboard_station_0:
      fallback:
        - when: hull_has_sheer and not bow_is_covered
          formula: deck_height(hull, forward_perpendicular) - draught
      default:
        - when: not bow_is_covered
          formula: deck_height(hull, forward_perpendicular) - draught
        - otherwise: >-
            deck_height(hull, forward_perpendicular) - draught
            + sum(superstructure.height where superstructure.kind is one of ("forecastle", "full"))
    freeboard_stem:
      fallback:
        - when: hull_has_sheer and not bow_is_covered
          formula: stem_head_height(hull) - draught
      default:
        - when: not bow_is_covered
          formula: stem_head_height(hull) - draught
        - otherwise: >-
            stem_head_height(hull) - draught
            + sum(superstructure.height where superstructure.kind is one of ("forecastle", "full"))
    freeboard_station_3:
      fallback:
        - when: hull_has_sheer and not bow_is_covered
          formula: deck_height(hull, forward_perpendicular - length_bp * 3 / 20) - draught
      default:
        - when: not bow_is_covered
          formula: deck_height(hull, forward_perpendicular - length_bp * 3 / 20) - draught

    # A loading condition
    displacement:
      fallback:
        - when: given(draught)
          formula: volume(hull, stated(draught)) * water_density
    lcg:
      default:
        - otherwise: buoyancy_centre(hull, level_draught(hull, displacement / water_density))
          note: The ship is taken to float on an even keel.
    floating_draught:
      fallback: mean_draught(hull, displacement / water_density, lcg, kg)
    km:
      fallback: metacentre_height(hull, displacement / water_density, lcg, kg)
    kn_curve:
      fallback: free_trim_kn(hull, displacement / water_density, lcg, kg)
    deck_edge_angle:
      fallback: deck_edge_heel(hull, displacement / water_density, lcg, kg)
    flooding_angle:
      fallback:
        - when: count(openings) = 0
          formula: 180 deg
        - otherwise: min(flooding_heel(hull, displacement / water_density, lcg, kg, opening.x, opening.y, opening.z))
    windage_area:
      fallback: side_area(hull, floating_draught) + topside_area
    windage_lever:
      fallback:
        - when: topside_area = 0 m2
          formula: side_area_centre(hull, floating_draught) - floating_draught / 2
        - otherwise: >-
            (side_area(hull, floating_draught) * side_area_centre(hull, floating_draught) + topside_area * topside_centre)
            / (side_area(hull, floating_draught) + topside_area) - floating_draught / 2
