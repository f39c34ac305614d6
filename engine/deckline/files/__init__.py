"""YAML, CSV and workbooks as people save them, with positions; units; errors; atomic writing."""
