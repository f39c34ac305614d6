"""YAML and CSV as people save them, with positions; units; errors."""
