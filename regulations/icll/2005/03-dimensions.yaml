inputs:
  rudder_stock:
    default: yes
  length:
    clause: Reg. 3(1)
    fallback:
      - when: rudder_stock
        formula: max(0.96 * waterline_length_85, stem_to_rudder_stock)
      - when: not rudder_stock
        formula: 0.96 * waterline_length_85
  forward_waterplane_coefficient_85:
    fallback: forward_waterplane_area_85 / (L / 2 * B)
