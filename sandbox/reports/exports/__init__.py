"""A market's record as CSV and xlsx."""
