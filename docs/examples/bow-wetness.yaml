# China's standard ship of 2001 at 150 m, on a generated hull, for the deck wetness methods. The freeboards are invented.
format: 1
name: Standard ship of 150 m
generated_hull: yes
length_bp: 150 m
breadth: 21.43 m
draught: 7.73 m
moulded_depth: 12 m
block_coefficient_at_draught: 0.68
uv_number: 6
bow_height: 6.5 m

# For Bales' method. The data sheet gives none of these, and they are invented too.
operating_wave_height: 4 m
operating_speed: 12 kn
accepted_wetness: 5 %
bow_stations:
  - {station: 0, freeboard: 7.6 m, sinkage: 0.15 m, bow_wave: 0.9 m}
  - {station: 1.5, freeboard: 7.0 m, sinkage: 0.14 m, bow_wave: 0.7 m}
  - {station: 3, freeboard: 6.2 m, sinkage: 0.13 m, bow_wave: 0.2 m}
