"""Seeded random days, played on the engine and on the reference market side by side."""
