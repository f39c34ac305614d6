# The standard loading conditions.
rules: {}
