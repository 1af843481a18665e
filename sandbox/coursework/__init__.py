"""Homework, results, the gradebook and personal links."""
