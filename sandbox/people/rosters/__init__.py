"""Class lists: reading them, keeping them in a course, and the personal links of students."""
