format: 1
id: icll-roh-2017
version: 1.0.0
title: Load Lines as worked in a 2017 lecture on ship design
status: guidance
source: M.-I. Roh, Innovative Ship and Offshore Plant Design, part I, chapter 5, Seoul National University, 2017
note: The lecture is not the Convention. This amendment reproduces its method, so that the two can be compared.
amends: icll-2005

tables:
  table_b:
    title: Freeboard table for Type B ships, as the lecture prints it
    clause: Lecture, slide 25
    file: icll/table-b-roh-2017.csv
    note: The lecture prints these figures against 240 to 250 m. In the Convention they are the rows for 227 to 237 m.

rules:
  depth_correction:
    clause: Lecture, slide 27
    note: The lecture makes no reduction for a shallow hull, where Reg. 31(2) allows one under a long superstructure.
    formula: max(D - L / 15, 0 m) * R

  earns_sheer_credit:
    clause: Lecture, slide 40
    note: The lecture credits the uppermost forecastle alone. The Convention credits the one on the freeboard deck.
    formula: >-
      kind is one of ("poop", "forecastle") and enclosed and not is_full_superstructure
      and not any(other(kind) is kind and other(tier) > tier)

  excess_end_height:
    clause: Lecture, slide 40
    note: The slide prints min where its example works with max.
    formula: max(he - Hs, 0 m)

  aft_sheer_credit:
    clause: Lecture, slide 40
    note: &once The lecture adds the credit once to its half, so the ship's mean sheer gains half of what the Convention gives.
    formula: sum(s where kind is not "forecastle")

  forward_sheer_credit:
    clause: Lecture, slide 40
    note: *once
    formula: sum(s where kind is "forecastle")

  sheer_factor:
    clause: Lecture, slide 37
    note: The lecture uses the effective length E, where the Convention uses the enclosed length S.
    formula: 0.75 - 0.5 * E / L

  minimum_bow_height:
    clause: Lecture, slide 43
    empirical: {L: m, D: m}
    note: The lecture divides L by the depth for freeboard, where the Convention divides it by d1.
    formula: >-
      (6075 * (L / 100) - 1875 * (L / 100)^2 + 200 * (L / 100)^3)
      * (2.08 + 0.609 * Cb - 1.603 * Cwf - 0.0129 * (L / D))

limits:
  within_lecture:
    title: The lecture's table covers the ship
    clause: Lecture, slide 25
    require: type is "B" and 240 m <= L <= 250 m
    refuse: The lecture prints its table only for Type B ships of 240 to 250 m. Use icll-2005 for any other ship.

remove: [covers_midship_part, midship_structure_share, continuous_structure_share, enclosed_length]

examples: [examples/roh-2017.yaml]
