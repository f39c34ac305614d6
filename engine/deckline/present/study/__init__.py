"""What a study found: in the terminal, on a page and as data."""
