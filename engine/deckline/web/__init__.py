"""The workbench that `deckline serve` opens. Its routes are internal, and may change in any release."""
