# The FFG 7 frigate with its bulwark, from the examples of DDS 079-2. Its bow is a little too low for Bales' formula.
format: 1
name: FFG 7 frigate, with bulwark
use: warship
naval_type: destroyer

length_bp: 408 ft
draught: 14.35 ft
displacement: 3605 LT

# Without the bulwark, the first two are 4 ft less.
freeboard_station_0: 29.15 ft
freeboard_stem: 31.48 ft
freeboard_station_3: 21.15 ft
flare_station_3: 9 ft

# To rate the flare factor, read `flare_factor_good` off Figure 3 of the data sheet and add it here.
