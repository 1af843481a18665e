"""Robots: seeded traders that use the same door as students."""
