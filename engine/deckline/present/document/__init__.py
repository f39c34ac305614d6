"""A whole rule set as a document to read and print."""
