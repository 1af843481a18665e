"""Homework and practice: a lesson that each student plays in a market of their own."""
