"""Formula text to tree, to sympy, to a numpy kernel; with kinds, dimensions and printing."""
