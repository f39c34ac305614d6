"""Rule files to a checked, immutable rulebook; amendments; the catalogue."""
