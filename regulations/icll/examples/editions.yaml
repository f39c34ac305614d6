format: 1
examples:
  - name: With no keel date the edition is not known
    origin: Reg. 2(7) and 2(8) of the 2005 edition
    ship: &coaster
      type: B
      length: 100 m
      breadth: 16 m
      moulded_depth: 8 m
      deck_thickness: 10 mm
      draught: 5.7 m
      block_coefficient_85: 0.74
      forward_waterplane_coefficient_85: 0.82
      bow_area: 55 m2
      sheer: none
      superstructures:
        - {kind: forecastle, length: 7 m, height: 2.05 m}
        - {kind: poop, length: 20 m, height: 2.05 m}
    verdict: undetermined

  - name: A keel laid on the last day of 2004 is under the 1966 text
    origin: computed by a separate calculation
    ship: {<<: *coaster, keel_laid: 2004-12-31}
    verdict: pass
    expect:
      superstructure_deduction: [127.59, mm, 0.01]
      minimum_bow_height: [4290.7, mm, 0.01]
      summer_freeboard: [2241, mm, 0]

  - name: A keel laid a day later is under the 2005 edition
    origin: computed by a separate calculation
    ship: {<<: *coaster, keel_laid: 2005-01-01}
    verdict: fail
    expect:
      superstructure_deduction: [178.63, mm, 0.01]
      minimum_bow_height: [4516.57, mm, 0.01]
      summer_freeboard: [2467, mm, 0]
