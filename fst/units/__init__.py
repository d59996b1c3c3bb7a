"""The small units that a word's analyses come from. `Analyzer` asks them in turn."""
