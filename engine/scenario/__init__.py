"""The scenario notation: `parse` reads it, `play` runs it, `write` writes it, `explain` says why.

`transcript` prints a played file back, and compares it with what the file expected.
"""
