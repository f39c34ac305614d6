# Figures claimed for the container ship, for `verify --claims`.
# They are from M.-I. Roh's 2017 lecture on freeboard, Seoul National University.
tabular_freeboard: 3770 mm
superstructure_deduction: 1004 mm
sheer_correction: 311 mm
minimum_bow_height: 7899 mm
summer_freeboard: 3077 mm
maximum_draught: 12.524 m
