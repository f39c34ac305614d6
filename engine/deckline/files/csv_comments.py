"""The remarks at the head of a CSV file."""

import re


def comment_lines(text: str) -> list[str]:
    """A spreadsheet splits these into cells like any other line, and none of those may become a formula."""
    return ["# " + re.sub(r'([,;\t][ "]*)(?=[=+@]|-(?!\d))', r"\1'", line) for line in text.splitlines()]
