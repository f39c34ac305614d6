"""Redoes a record from its own content. Only the parser and the table of units are shared with the evaluator."""
