"""The page "Who is who": a course's firms, their identifiers, and who sits where."""
