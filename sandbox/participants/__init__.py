"""Who takes part: instructors, courses, firms, their identifiers, and traders."""
