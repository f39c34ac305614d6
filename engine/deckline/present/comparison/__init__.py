"""A comparison of rule sets in the terminal, on a page, as a plot and as data."""
