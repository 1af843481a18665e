"""Lessons: their file format, dealing a class into them, and running them."""
