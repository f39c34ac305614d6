"""What `deckline hull` shows and writes."""
