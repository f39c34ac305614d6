"""A fit in the terminal, as data and on a page."""
