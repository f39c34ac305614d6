"""The report of one ship: what it holds, and that as HTML, as Markdown and in a notebook."""
