format: 1
examples:
  - name: Three islands, excess sheer forward, short sheer aft
    origin: computed by a separate calculation
    ship:
      type: B
      length: 130 m
      breadth: 19 m
      moulded_depth: 10.5 m
      deck_thickness: 14 mm
      draught: 8 m
      block_coefficient_85: 0.72
      sheer: measured
      sheer_ap: 850 mm
      sheer_aft_sixth: 380 mm
      sheer_aft_third: 90 mm
      sheer_forward_third: 450 mm
      sheer_forward_sixth: 1800 mm
      sheer_fp: 4000 mm
      superstructures:
        - {kind: poop, length: 18 m, height: 2.5 m}
        - {kind: bridge, length: 20 m, height: 2.1 m, aft_end: 58 m}
        - {kind: forecastle, length: 14 m, height: 2.6 m}
    verdict: pass
    expect:
      superstructure_deduction: [269.34, mm, 0.01]
      sheer_correction: [-37.26, mm, 0.01]
      summer_freeboard: [2112, mm, 0]

  - name: A flat deck
    origin: computed by a separate calculation
    # At 120 m the standard ordinates are 1250, 555 and 140 mm aft, and twice those forward.
    ship: &hull
      type: B
      length: 120 m
      breadth: 18 m
      moulded_depth: 10 m
      deck_thickness: 12 mm
      block_coefficient_85: 0.72
      sheer: none
      superstructures: []
    expect:
      sheer_deficiency: [625.31, mm, 0.01]
      sheer_factor: [0.75, "", 0.000001]
      sheer_correction: [468.98, mm, 0.01]

  - name: Standard sheer
    origin: computed by a separate calculation
    ship: {<<: *hull, sheer: standard}
    expect:
      sheer_correction: [0, mm, 0]

  - name: The factor uses the enclosed length, not the effective length, and leaves out trunks
    origin: computed by a separate calculation
    ship:
      <<: *hull
      superstructures:
        - {kind: poop, length: 24 m, height: 1.8 m}
        - {kind: trunk, length: 60 m, height: 2.25 m, breadth: 12 m, aft_end: 24 m}
    expect:
      sheer_factor: [0.65, "", 0.000001]
      sheer_correction: [406.45, mm, 0.01]

  - name: Excess in both halves, with a bridge over 0.1 L each side of amidships
    origin: computed by a separate calculation
    ship: &sheered
      type: B
      length: 120 m
      breadth: 18 m
      moulded_depth: 10 m
      deck_thickness: 12 mm
      block_coefficient_85: 0.72
      sheer_ap: 1500 mm
      sheer_aft_sixth: 670 mm
      sheer_aft_third: 170 mm
      sheer_forward_third: 340 mm
      sheer_forward_sixth: 1330 mm
      sheer_fp: 3000 mm
      superstructures:
        - &bridge {kind: bridge, length: 24 m, height: 2.25 m, aft_end: 48 m}
    expect:
      counted_aft_excess: [85.62, mm, 0.01]
      counted_forward_excess: [167.5, mm, 0.01]
      sheer_correction: [-82.27, mm, 0.01]

  - name: A bridge that covers less earns part of the deduction
    origin: computed by a separate calculation
    ship: {<<: *sheered, superstructures: [{<<: *bridge, aft_end: 54 m}]}
    expect:
      sheer_correction: [-61.7, mm, 0.01]

  - name: So does a low bridge
    origin: computed by a separate calculation
    ship: {<<: *sheered, superstructures: [{<<: *bridge, height: 1.8 m}]}
    expect:
      sheer_correction: [-65.81, mm, 0.01]

  - name: With nothing amidships the excess earns no deduction
    origin: computed by a separate calculation
    ship: {<<: *sheered, superstructures: [{<<: *bridge, aft_end: 30 m}]}
    expect:
      sheer_deficiency: [-126.56, mm, 0.01]
      sheer_correction: [0, mm, 0]

  - name: The deduction stops at 125 mm per 100 m
    origin: computed by a separate calculation
    ship: {<<: *sheered, sheer_forward_third: 560 mm, sheer_forward_sixth: 2220 mm, sheer_fp: 5000 mm}
    expect:
      sheer_deficiency: [-459.69, mm, 0.01]
      sheer_correction: [-150, mm, 0.01]

  - name: An excess aft is ignored when the forward half is deficient
    origin: computed by a separate calculation
    ship: {<<: *sheered, sheer_forward_third: 220 mm, sheer_forward_sixth: 890 mm, sheer_fp: 2000 mm}
    expect:
      counted_aft_excess: [0, mm, 0]
      counted_forward_excess: [-167.5, mm, 0.01]
      sheer_correction: [54.44, mm, 0.01]

  - name: An excess forward counts in full with 80% of the standard aft
    origin: computed by a separate calculation
    ship: {<<: *sheered, sheer_ap: 1000 mm, sheer_aft_sixth: 444 mm, sheer_aft_third: 112 mm}
    expect:
      counted_forward_excess: [167.5, mm, 0.01]
      sheer_correction: [-27.34, mm, 0.01]

  - name: It counts in part with 60% of the standard aft
    origin: computed by a separate calculation
    ship: {<<: *sheered, sheer_ap: 750 mm, sheer_aft_sixth: 333 mm, sheer_aft_third: 84 mm}
    expect:
      counted_forward_excess: [67, mm, 0.01]
      sheer_correction: [32.42, mm, 0.01]

  - name: It is ignored with 40% of the standard aft
    origin: computed by a separate calculation
    ship: {<<: *sheered, sheer_ap: 500 mm, sheer_aft_sixth: 222 mm, sheer_aft_third: 56 mm}
    expect:
      counted_forward_excess: [0, mm, 0]
      sheer_correction: [81.29, mm, 0.01]

  - name: A high poop and a forecastle that rises toward the stem earn credit
    origin: computed by a separate calculation
    ship:
      <<: *hull
      superstructures:
        - {kind: poop, length: 24 m, height: 2.7 m}
        - {kind: forecastle, length: 12 m, height: 2.25 m, end_height: 2.85 m}
    expect:
      "sheer_credit[1]": [30, mm, 0.01]
      "sheer_credit[2]": [20, mm, 0.01]
      aft_sheer: [60, mm, 0.01]
      forward_sheer: [40, mm, 0.01]
      sheer_correction: [345.19, mm, 0.01]

  - name: The credit counts over no more than 0.5 L
    origin: computed by a separate calculation
    ship: {<<: *hull, superstructures: [{kind: forecastle, length: 80 m, height: 2.85 m}]}
    expect:
      "sheer_credit[1]": [100, mm, 0.01]

  - name: A quarterdeck, a low forecastle and an upper tier earn no credit
    origin: computed by a separate calculation
    ship:
      <<: *hull
      superstructures:
        - {kind: raised_quarterdeck, length: 24 m, height: 2.5 m}
        - {kind: forecastle, length: 12 m, height: 2 m, end_height: 2.6 m}
        - {kind: forecastle, length: 9 m, height: 2.6 m, tier: 2}
    expect:
      "sheer_credit[1]": [0, mm, 0]
      "sheer_credit[2]": [0, mm, 0]
      "sheer_credit[3]": [0, mm, 0]

  - name: The extra height of a full superstructure counts as sheer
    origin: computed by a separate calculation
    ship: {<<: *hull, superstructures: [{kind: full, length: 120 m, height: 3.05 m}]}
    expect:
      aft_sheer: [266.5, mm, 0.01]
      forward_sheer: [266.5, mm, 0.01]
      sheer_correction: [89.7, mm, 0.01]

  - name: Ordinates that a standard profile would override
    origin: Reg. 38(1)
    ship: {<<: *sheered, sheer: standard}
    refused: ordinates_need_measured_sheer
