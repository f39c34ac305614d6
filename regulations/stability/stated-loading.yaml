# Goes with righting-arm.yaml in a rule set that does not work the loading out for itself.
inputs:
  free_surface_correction:
    default: 0 m
  tcg:
    default: 0 m
