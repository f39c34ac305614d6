"""What `solve` found, as text, data and a plot."""
